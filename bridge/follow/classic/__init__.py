"""Following by vowel and pitch at sync points.

Azuma and Hashimoto, "Tempo Extraction of Human Singing Using Vowel Recognition and Pitch Detection
III". Their conductor is `bridge.conduct.ticks`.
"""

from bridge.follow.classic.engine import ClassicEngine

__all__ = ["ClassicEngine"]
