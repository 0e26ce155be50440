"""Finding the place anywhere in the score, for a start in mid-song or after losing it.

The patent's step looks two bars each way, so it cannot find a place that is further off. This
makes the same step from every onset at once, and keeps the best chain of matches into each.
"""

import numpy as np

from bridge.arrays import Floats
from bridge.follow.chroma.matching import Matcher

STEPS = np.arange(9)  # onsets by which a chain may move on
SPREAD_BEATS = 0.7
EVIDENCE = 25.0  # nats for a second of sound and a unit of similarity
LONGEST_SECONDS = 0.5  # a long note says no more than this much of one
CONVINCING, HOPELESS = 8.0, 12.0  # nats by which one chain leads another
SLACK, MARGIN_A_BEAT = 0.5, 0.3  # nats: a nearby onset needs less of a lead
NEAR_BEATS = 2.0


class Finder:
    def __init__(self, matcher: Matcher, first: int) -> None:
        self._beats = matcher.beats
        self._sources = np.maximum(0, np.arange(len(self._beats)) - STEPS[:, None])
        self._gaps = self._beats - self._beats[self._sources]
        self._chains = np.full(len(self._beats), -CONVINCING)
        self._chains[first] = 0.0

    def extend(self, beats: float, seconds: float, similarities: Floats) -> None:
        """Add an onset, heard `beats` after the one before it, whose sound lasted `seconds`."""
        errors = (self._gaps - beats) / SPREAD_BEATS
        chains = (self._chains[self._sources] - np.log1p(errors**2)).max(axis=0)
        chains += EVIDENCE * min(seconds, LONGEST_SECONDS) * similarities
        self._chains = np.maximum(chains - chains.max(), -HOPELESS)

    def judge(self, onset: int) -> tuple[int, float]:
        """That onset, or another that is convincingly better; and the confidence in it, 0 to 1."""
        distances = np.abs(self._beats - self._beats[onset])
        margins = np.minimum(CONVINCING, SLACK * (distances > 0) + MARGIN_A_BEAT * distances)
        best = int(np.argmax(self._chains - margins))
        near = np.abs(self._beats - self._beats[best]) <= NEAR_BEATS
        return best, float(np.average(near, weights=np.exp(self._chains)))
