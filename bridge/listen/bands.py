"""A spectrum in mel bands."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.frame import RATE_HZ, WINDOW

BANDS = 32
LOWEST_HZ, HIGHEST_HZ = 60.0, 7600.0
SILENCE = 1e-12  # power: -120 dB

_mels = np.linspace(math.log1p(LOWEST_HZ / 700), math.log1p(HIGHEST_HZ / 700), BANDS + 2)
EDGES_HZ = 700 * np.expm1(_mels)  # band k is a triangle over edges k, k + 1 and k + 2
_PLACES = np.interp(np.fft.rfftfreq(WINDOW, 1 / RATE_HZ), EDGES_HZ, np.arange(BANDS + 2))


def lopsided_window(size: int, fall: int) -> Floats:
    """A slow rise and a quick fall, so that the newest samples count. A full-scale sine is 0 dB."""
    rise = size - fall
    window = np.concatenate([np.hanning(2 * rise)[:rise], np.hanning(2 * fall)[fall:]])
    return (2 * window / math.sqrt(size * np.sum(window**2))).astype(np.float32)


@kernel
def transform_to_bands(transform: np.ndarray) -> tuple[Floats, Floats, float]:
    """From a frame's complex FFT: its power spectrum, its bands in dB and its level in dB."""
    spectrum = np.empty(len(transform), np.float32)
    sums = np.zeros(BANDS + 3)
    for k in range(len(transform)):
        spectrum[k] = transform[k].real ** 2 + transform[k].imag ** 2
        below = int(_PLACES[k])
        share = _PLACES[k] - below
        sums[below] += (1 - share) * spectrum[k]
        sums[below + 1] += share * spectrum[k]
    bands = np.empty(BANDS, np.float32)
    total = SILENCE
    for band in range(BANDS):
        bands[band] = 10 * math.log10(sums[band + 1] + SILENCE)
        total += sums[band + 1]
    return spectrum, bands, 10 * math.log10(total)
