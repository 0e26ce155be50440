"""A windowed power spectrum that a kernel can call: numpy's costs more to call than to run."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.frame import HISTORY

# A stage that joins halves of n points finds its n twiddles from index n.
_ANGLES = np.concatenate([[0.0], *(-np.pi * np.arange(n) / n for n in 2 ** np.arange(11))])
_COS, _SIN = np.cos(_ANGLES).astype(np.float32), np.sin(_ANGLES).astype(np.float32)
_REVERSED = np.array([int(f"{i:010b}"[::-1], 2) for i in range(HISTORY // 2)], np.uint32)


def lopsided_window(size: int, fall: int) -> Floats:
    """A slow rise and a quick fall, so that the newest samples count. Powers sum to 2 × RMS²."""
    rise = size - fall
    window = np.concatenate([np.hanning(2 * rise)[:rise], np.hanning(2 * fall)[fall:]])
    return (2 * window / math.sqrt(size * np.sum(window**2))).astype(np.float32)


@kernel
def power_spectrum(samples: Floats, window: Floats) -> Floats:
    """Of the newest samples under `window`, whose length is a power of two up to HISTORY."""
    half, newest = len(window) // 2, samples[len(samples) - len(window) :]
    real, imag = np.empty(half, np.float32), np.empty(half, np.float32)
    stride = len(_REVERSED) // half
    for i in range(half):  # even samples are the real parts, and odd ones the imaginary
        j = 2 * _REVERSED[i * stride]
        real[i], imag[i] = newest[j] * window[j], newest[j + 1] * window[j + 1]
    _transform(real, imag)
    power = np.empty(half + 1, np.float32)
    for k in range(1, half):
        even_real, even_imag = real[k] + real[half - k], imag[k] - imag[half - k]
        odd_real, odd_imag = imag[k] + imag[half - k], real[half - k] - real[k]
        x = even_real + _COS[half + k] * odd_real - _SIN[half + k] * odd_imag
        y = even_imag + _COS[half + k] * odd_imag + _SIN[half + k] * odd_real
        power[k] = (x * x + y * y) / 4
    power[0], power[half] = (real[0] + imag[0]) ** 2, (real[0] - imag[0]) ** 2
    return power


@kernel
def _transform(real: Floats, imag: Floats) -> None:
    """Radix 2, in place, from bit-reversed order. Unsigned indices spare numba a check on each."""
    n = np.uint64(1)
    while n < len(real):
        for start in range(0, len(real), 2 * int(n)):
            for k in range(n):
                a = np.uint64(start) + k
                x = _COS[n + k] * real[a + n] - _SIN[n + k] * imag[a + n]
                y = _COS[n + k] * imag[a + n] + _SIN[n + k] * real[a + n]
                real[a + n], imag[a + n] = real[a] - x, imag[a] - y
                real[a], imag[a] = real[a] + x, imag[a] + y
        n += n
