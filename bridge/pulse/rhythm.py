"""Which beat lengths fit the way that the accents repeat."""

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.pulse.accents import BASS

MEMORY_FRAMES = 300
# A beat is a length at which music repeats, and whose half, double and bar it repeats at too.
MULTIPLES, SHARES = (0.5, 1.0, 2.0, 4.0), (1 / 7, 2 / 7, 2 / 7, 2 / 7)


class Rhythm:
    """Each mark is matched with its own past, so a bass drum does not pass for a snare."""

    def __init__(self, periods: range) -> None:
        lags = round(MULTIPLES[-1] * (periods[-1] + 1))
        self._shortest = periods[0]
        self._past = np.zeros((BASS, lags), np.float32)
        self._matches = np.zeros(lags, np.float32)
        self._fits = np.zeros(len(periods))

    def hear(self, marks: Floats) -> Floats:
        """For each period, a correlation above the mean of all: about 0.3 at a band's beat."""
        _fit(marks, self._past, self._matches, self._shortest, self._fits)
        return self._fits


@kernel
def _fit(marks: Floats, past: Floats, matches: Floats, shortest: int, fits: Floats) -> None:
    for lag in range(len(matches)):
        matches[lag] *= 1 - 1 / MEMORY_FRAMES
    for mark in range(len(past)):
        row = past[mark]
        for lag in range(len(row) - 1, 0, -1):
            row[lag] = row[lag - 1]
        row[0] = newest = np.float32(marks[mark])
        for lag in range(len(row)):
            matches[lag] += newest * row[lag]
    mean = 0.0
    for i in range(len(fits)):
        fits[i] = 0.0
        for m in range(len(MULTIPLES)):
            # A period is rounded to a frame, and its multiples are the more uncertain.
            lag, slack = round(MULTIPLES[m] * (shortest + i)), int(MULTIPLES[m] / 2)
            best = matches[lag]
            for near in range(lag - slack, lag + slack + 1):
                best = max(best, matches[near])
            fits[i] += SHARES[m] * best / (matches[0] + 1e-6)
        mean += fits[i] / len(fits)
    for i in range(len(fits)):
        fits[i] -= mean
