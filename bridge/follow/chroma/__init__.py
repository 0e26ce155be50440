"""Onsets matched by chroma, with a switching Kalman filter for the tempo: patent JP5582915.

Equation numbers are the patent's.
"""

from bridge.follow.chroma.engine import ChromaEngine

__all__ = ["ChromaEngine"]
