"""The shape of a voice's spectrum, whatever its pitch and loudness.

The envelope is drawn through the peaks of the harmonics. Fixed bands would fall between the
harmonics of a high voice, and describe its pitch instead of its vowel.
"""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.frame import RATE_HZ, WINDOW

COEFFICIENTS = 12  # after the zeroth, which is loudness
POINTS, LOWEST_HZ, HIGHEST_HZ = 24, 200.0, 4500.0  # of the envelope, evenly spaced in mels
CLOSEST_HZ = 110.0  # the window cannot part harmonics that are closer than this
DEPTH = 1e-6  # power: what lies 60 dB under the strongest harmonic is noise
PEAK_REACH = 0.45  # of the way to the next harmonic

_mels = np.linspace(math.log1p(LOWEST_HZ / 700), math.log1p(HIGHEST_HZ / 700), POINTS)
_POINTS_HZ = 700 * np.expm1(_mels)
_COSINES = math.sqrt(2 / POINTS) * np.cos(
    np.pi / POINTS * np.outer(np.arange(POINTS) + 0.5, np.arange(1, COEFFICIENTS + 1))
)


@kernel
def pitch_to_harmonics(pitch: float) -> Floats:
    """The frequencies in Hz that the envelope is drawn through."""
    hz = max(CLOSEST_HZ, 440 * 2 ** ((pitch - 69) / 12))
    return hz * np.arange(1, int(HIGHEST_HZ / hz) + 2)


@kernel
def spectrum_to_cepstrum(spectrum: Floats, pitch: float) -> Floats:
    """Shape (COEFFICIENTS,), in dB, from a frame's power spectrum and MIDI pitch."""
    harmonics = pitch_to_harmonics(pitch)
    powers = np.zeros(len(harmonics))
    bins = harmonics[0] * WINDOW / RATE_HZ
    for k in range(len(powers)):
        first, last = round((k + 1 - PEAK_REACH) * bins), round((k + 1 + PEAK_REACH) * bins)
        for i in range(first, min(last + 1, len(spectrum))):
            powers[k] = max(powers[k], spectrum[i])
    return harmonics_to_cepstrum(powers, harmonics[0], DEPTH)


@kernel
def harmonics_to_cepstrum(powers: Floats, hz: float, depth: float) -> Floats:
    """From the power of each harmonic of `hz`, over a floor of `depth` times the strongest."""
    floor = 1e-15
    for power in powers:
        floor = max(floor, depth * power)
    levels = np.empty(len(powers))
    for k in range(len(powers)):
        levels[k] = 10 / math.log(10) * math.log(powers[k] + floor)
    cepstrum = np.zeros(COEFFICIENTS)
    for point in range(POINTS):
        place = max(0.0, _POINTS_HZ[point] / hz - 1)
        below = int(place)
        level = levels[below] + (place - below) * (levels[below + 1] - levels[below])
        for i in range(COEFFICIENTS):
            cepstrum[i] += level * _COSINES[point, i]
    return cepstrum
