"""A spectrum in mel bands."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.frame import RATE_HZ, WINDOW

BANDS = 32
LOWEST_HZ, HIGHEST_HZ = 60.0, 7600.0
SILENCE = 1e-12  # power: -120 dB
DB = 10 / math.log(10)  # of a natural log of power

_mels = np.linspace(math.log1p(LOWEST_HZ / 700), math.log1p(HIGHEST_HZ / 700), BANDS + 2)
EDGES_HZ = 700 * np.expm1(_mels)  # band k is a triangle over edges k, k + 1 and k + 2
_PLACES = np.interp(np.fft.rfftfreq(WINDOW, 1 / RATE_HZ), EDGES_HZ, np.arange(BANDS + 2))
_BELOW, _SHARES = _PLACES.astype(np.uint32), (_PLACES % 1).astype(np.float32)


@kernel
def spectrum_to_bands(spectrum: Floats) -> tuple[Floats, float]:
    """A frame's bands and its level, in dB."""
    sums = np.zeros(BANDS + 3, np.float32)
    for k in range(len(spectrum)):
        sums[_BELOW[k]] += spectrum[k] - _SHARES[k] * spectrum[k]
        sums[_BELOW[k] + 1] += _SHARES[k] * spectrum[k]
    bands = np.empty(BANDS, np.float32)
    total = SILENCE
    for band in range(BANDS):
        bands[band] = DB * math.log(sums[band + 1] + np.float32(SILENCE))
        total += sums[band + 1]
    return bands, DB * math.log(total)
