"""What each vowel sounds like in a voice that has not been heard yet.

A crowd of imagined singers, each a buzz through resonances (Fant's source-filter model), sings
every vowel at every pitch. The mean and spread of their cepstra are the recogniser's defaults.
"""

import math
from functools import cache

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.cepstrum import COEFFICIENTS, harmonics_to_cepstrum, pitch_to_harmonics

# A man's first three formants in Hz, then how far the second varies among languages, as a log.
FORMANTS = np.array(
    [
        (800, 1400, 2600, 0.10),  # a
        (500, 1800, 2550, 0.10),  # e
        (300, 2250, 2950, 0.06),  # i
        (500, 950, 2600, 0.10),  # o
        (330, 1050, 2350, 0.22),  # u, from the rounded one of Italian to the Japanese one
    ]
)
UPPER_FORMANTS_HZ = np.array([3400.0, 4400.0, 5500.0, 6500.0, 7500.0])
BANDWIDTHS_HZ = np.array([200.0, 230, 350, 520, 620, 830, 1040, 1250])  # as the window blurs them
FIRST_SPREAD, UPPER_SPREAD, TRACT_SPREAD = 0.1, 0.05, 0.09  # logs of frequency
MAN_PITCH, WOMAN_PITCH, WOMAN_RISE = 50.0, 66.0, 0.2  # a higher voice has a shorter tract
TILT_DB, TILT_SPREAD_DB = 6.0, 2.5  # an octave, from a pressed voice to a breathy one
LOST_POLES_DB = 18.0  # at 4 kHz: what the formants above these would add
RING_HZ, RING_WIDTH_HZ, RING_SPREAD_DB = 3200.0, 700.0, 6.0  # the singer's formant
FUNDAMENTAL_SPREAD_DB = 3.0
BREATH_DB, BREATH_SPREAD_DB = 48.0, 6.0  # under the strongest harmonic
RIPPLE_DB, RIPPLE_FALL = 12.0, 0.4  # microphones and rooms: coefficient k varies by DB / k ** FALL
LOWEST_PITCH, PITCH_STEP, PITCHES = 44.0, 2.0, 21  # the rows of the table: up to a soprano's top C
SINGERS = 100


@cache
def typical_vowels() -> tuple[Floats, Floats]:
    """Means (PITCHES, 5, COEFFICIENTS) and covariances (PITCHES, 5, COEFFICIENTS, COEFFICIENTS)."""
    traits = np.random.RandomState(0).standard_normal((SINGERS // 2, 14))  # a frozen generator
    traits = traits @ np.linalg.inv(np.linalg.cholesky(traits.T @ traits / len(traits))).T
    cepstra = _sing_all(np.concatenate([traits, -traits]))
    means = cepstra.mean(axis=2)
    cepstra -= means[:, :, None]
    ripple = RIPPLE_DB / np.arange(1, COEFFICIENTS + 1) ** RIPPLE_FALL
    return means, cepstra.swapaxes(2, 3) @ cepstra / SINGERS + np.diag(ripple**2)


@kernel
def _sing_all(singers: Floats) -> Floats:
    cepstra = np.empty((PITCHES, len(FORMANTS), len(singers), COEFFICIENTS))
    for row in range(PITCHES):
        for vowel in range(len(FORMANTS)):
            for singer in range(len(singers)):
                cepstrum = _sing(vowel, LOWEST_PITCH + PITCH_STEP * row, singers[singer])
                for i in range(COEFFICIENTS):
                    cepstra[row, vowel, singer, i] = cepstrum[i]
    return cepstra


@kernel
def _sing(vowel: int, pitch: float, traits: Floats) -> Floats:
    """`traits` are standard normal: one for each formant, and then the six named here."""
    detune, size, tilt, ring, fundamental, breath = traits[len(BANDWIDTHS_HZ) :]
    harmonics = pitch_to_harmonics(pitch + 0.3 * PITCH_STEP * detune)
    woman = min(1.0, max(0.0, (pitch - MAN_PITCH) / (WOMAN_PITCH - MAN_PITCH)))
    scale = math.exp(WOMAN_RISE * woman + TRACT_SPREAD * size)
    powers = np.empty(len(harmonics))
    for k, hz in enumerate(harmonics):
        db = LOST_POLES_DB * (hz / scale / 4000) ** 2
        db -= (TILT_DB + TILT_SPREAD_DB * tilt) * math.log2(hz)
        db += RING_SPREAD_DB * ring / (1 + ((hz / scale - RING_HZ) / RING_WIDTH_HZ) ** 4)
        db += FUNDAMENTAL_SPREAD_DB * fundamental * (k == 0)
        powers[k] = 1e12 * math.exp(db * math.log(10) / 10)
    for n, width in enumerate(BANDWIDTHS_HZ):
        spread = FIRST_SPREAD if n == 0 else FORMANTS[vowel, 3] if n == 1 else UPPER_SPREAD
        centre = FORMANTS[vowel, n] if n < 3 else UPPER_FORMANTS_HZ[n - 3]
        # On a high note a singer opens the jaw, to keep the first formant above the pitch.
        centre = max(harmonics[0], centre * scale * math.exp(spread * traits[n]))
        for k, hz in enumerate(harmonics):
            powers[k] /= (1 - (hz / centre) ** 2) ** 2 + (hz * width / centre**2) ** 2
    depth = 10 ** (-(BREATH_DB + BREATH_SPREAD_DB * breath) / 10)
    return harmonics_to_cepstrum(powers, harmonics[0], depth)
