"""Pitch from the peaks of twelve harmonics, in a spectrum with its envelope taken out."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.listen.frame import RATE_HZ, WINDOW

HARMONICS = 12
LOWEST_HZ, HIGHEST_HZ = 80.0, 950.0  # a little past the paper's F2 to A5
SIZE = 2 * WINDOW
BIN_HZ = RATE_HZ / SIZE
ENVELOPE = 14  # quefrencies, in samples, under which the cepstrum is the envelope's
DEPTH = 0.003  # amplitude: what lies 50 dB under the strongest harmonic is noise
REACH = 0.3  # of the way to the next harmonic, within which a peak is sought
STEPS_A_SEMITONE = 3

_WINDOW = np.hamming(WINDOW)
_LIFTER = np.minimum(np.arange(SIZE), SIZE - np.arange(SIZE)) >= ENVELOPE
_ORDERS = np.arange(1, HARMONICS + 1)
_GUESSES = 2 ** np.arange(
    math.log2(LOWEST_HZ / BIN_HZ), math.log2(HIGHEST_HZ / BIN_HZ), 1 / 12 / STEPS_A_SEMITONE
)
# For each guess, a comb that is high on its harmonics and low between them.
_PLACES = np.arange(SIZE // 2 + 1) / _GUESSES[:, None]
_COMBS = np.cos(2 * np.pi * _PLACES) * (_PLACES > 0.4) * (_PLACES < HARMONICS + 0.25)
_COMBS /= np.maximum(1, _PLACES) ** 0.5
_COMBS /= np.linalg.norm(_COMBS, axis=1, keepdims=True)


def cepstral_pitch(samples: Floats) -> float:
    """The fractional MIDI pitch at the end of `samples`, by f1 = Σ fk / Σ k."""
    spectrum = np.abs(np.fft.rfft(samples[-WINDOW:] * _WINDOW, SIZE))
    cepstrum = np.fft.irfft(np.log(spectrum + DEPTH * spectrum.max() + 1e-12))
    fine = np.fft.rfft(cepstrum * _LIFTER).real
    spacing = _GUESSES[np.argmax(_COMBS @ fine)]  # which peak is which harmonic
    orders = _ORDERS[(_ORDERS + REACH) * spacing < len(fine) - 1]
    reach = int(REACH * spacing)
    around = np.rint(orders * spacing).astype(int)[:, None] + np.arange(-reach, reach + 1)
    peaks = around[:, 0] + fine[around].argmax(axis=1)
    return 69 + 12 * math.log2(BIN_HZ * peaks.sum() / orders.sum() / 440)
