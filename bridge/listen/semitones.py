"""A spectrum by semitones, for music with chords."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.fourier import lopsided_window, power_spectrum
from bridge.listen.frame import HISTORY, RATE_HZ

LOWEST_PITCH, SEMITONES = 40, 64  # 82 Hz to 3.1 kHz
COMPRESSION = 0.35  # the power of each semitone's energy, so that inner voices count
RISE_FRAMES = 4

_WINDOW = lopsided_window(HISTORY, 384)
_HZ = np.fft.rfftfreq(HISTORY, 1 / RATE_HZ).clip(1)
_PLACES = np.round(69 + 12 * np.log2(_HZ / 440) - LOWEST_PITCH).astype(np.int32)


class Semitones:
    def __init__(self) -> None:
        self._past = np.zeros((RISE_FRAMES, SEMITONES), np.float32)
        self._frames = 0

    def hear(self, samples: Floats) -> Floats:
        """Shape (2, SEMITONES): the peaks of the spectrum at unit length, and what has risen."""
        self._frames += 1
        return _fold(samples, self._past[self._frames % RISE_FRAMES])


@kernel
def _fold(samples: Floats, past: Floats) -> Floats:
    power = power_spectrum(samples, _WINDOW)
    now = np.zeros(SEMITONES, np.float32)
    for k in range(len(power)):
        if 0 <= _PLACES[k] < SEMITONES:
            now[_PLACES[k]] = max(now[_PLACES[k]], power[k])
    for i in range(SEMITONES):
        now[i] **= COMPRESSION
    spectra = np.zeros((2, SEMITONES), np.float32)
    peaks, energy = 1e-12, 1e-12
    for i in range(SEMITONES):
        floor = now[i]
        for j in range(max(0, i - 2), min(SEMITONES, i + 3)):
            floor = min(floor, now[j])
        spectra[0, i] = now[i] - floor
        spectra[1, i] = max(0.0, now[i] - past[i])
        past[i] = now[i]
        peaks += spectra[0, i] ** 2
        energy += now[i] ** 2
    for i in range(SEMITONES):
        spectra[0, i] /= math.sqrt(peaks)
        spectra[1, i] /= math.sqrt(energy)
    return spectra
