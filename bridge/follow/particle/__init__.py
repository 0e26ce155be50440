"""A particle filter over position and tempo: patent JP5924968, "Score position estimation".

Equation numbers are the patent's.
"""

from bridge.follow.particle.engine import ParticleEngine

__all__ = ["ParticleEngine"]
