"""Sharpened chroma, and onsets by high-frequency content: (1) to (4)."""

from collections import deque
from statistics import median

import numpy as np

from bridge.arrays import Floats
from bridge.follow.pitch_classes import chroma_filters
from bridge.listen.frame import HISTORY, HOP_SECONDS, RATE_HZ

SIZE = round(4096 / 44_100 * RATE_HZ)  # samples
PEAK_FRAMES = 4  # a peak is the highest for this long on each side
MEDIAN_FRAMES, OVER_MEDIAN = 30, 1.3
RISE_FRAMES, LEAST_RISE = 4, 0.02  # a share of the content: a held tone ripples by less
LAG_SECONDS = SIZE / 2 / RATE_HZ + (RISE_FRAMES / 2 + PEAK_FRAMES) * HOP_SECONDS

_HANN = np.hanning(SIZE)
_HZ = np.fft.rfftfreq(HISTORY, 1 / RATE_HZ)
_FILTERS = chroma_filters(_HZ, range(3, 8))
_OWN = np.eye(12)
_BESIDE = np.roll(_OWN, 1, axis=0) + np.roll(_OWN, -1, axis=0)
_SHARPEN = np.hstack((-_OWN - _BESIDE, 6 * _OWN - 2 * _BESIDE, 3 * _OWN - _BESIDE))


def sharpen(chromas: Floats) -> Floats:
    """The middle one of three frames, oldest first, less its neighbours in pitch and its past."""
    return np.maximum(0, _SHARPEN @ np.ravel(chromas))


class Features:
    def __init__(self) -> None:
        self._chromas: deque[Floats] = deque([np.zeros(12)] * 3, maxlen=3)
        self._spectra = deque([np.zeros(len(_HZ))], maxlen=RISE_FRAMES)
        self._contents = deque([0.0] * MEDIAN_FRAMES, maxlen=MEDIAN_FRAMES)

    def hear(self, samples: Floats) -> tuple[Floats, bool]:
        """The chroma, and whether there was an onset LAG_SECONDS ago."""
        spectrum = np.abs(np.fft.rfft(samples[-SIZE:] * _HANN, HISTORY))
        self._chromas.append(_FILTERS @ spectrum)  # of power, the loudest part would be all
        # The content of what has risen: that of the whole spectrum peaks in mid-note when bowed.
        self._contents.append(float(_HZ @ np.maximum(0, spectrum - self._spectra[0])))
        self._spectra.append(spectrum)
        around = list(self._contents)[-2 * PEAK_FRAMES - 1 :]
        peak = around[PEAK_FRAMES]
        least = max(OVER_MEDIAN * median(self._contents), LEAST_RISE * float(_HZ @ spectrum))
        is_onset = peak == max(around) and peak > least
        return sharpen(np.array(self._chromas)), is_onset
