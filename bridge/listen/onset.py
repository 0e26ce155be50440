"""The odds that a note has just begun, from what a consonant or a change of pitch leaves behind.

A sung note begins with its vowel: the formants rise out of a dip, often on a new pitch. Each sign
of that is a number, and their weighted sum is the log odds. `python -m benchmarks.onsets` fits the
weights.
"""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.bands import BANDS

MEMORY = 25  # frames
FORMANT_DB, PITCH = BANDS, BANDS + 1  # columns after the bands
FIRST_FORMANT, UPPER_FORMANTS, VOICE, HISS = (4, 14), (12, 25), (0, 26), (25, 32)  # spans of bands
DEPTH_DB = 55.0  # nothing further than this under the soloist's peak is heard
CLEAR_VOICING = 0.75

ONSET_PRIOR, WARNING_PRIOR = -2.8, -1.4  # the log odds of each in any frame, before listening

# The weight of each sign in the odds of an onset in the last 35 ms, and of one in the next 120.
WEIGHTS = {
    "always": (-10.40, -4.63),
    "first formant rises": (0.43, 0),
    "upper formants dipped": (0.27, 0),
    "voiced flux": (1.80, 0.79),
    "slow flux of the first formant": (0.55, 0.36),
    "upper formants fall": (0.55, 0),
    "first formant falls, voiced": (0.10, 0.71),
    "pitch moves": (0, -1.50),
    "pitch moves, voiced": (2.81, 0),
    "pitch leaps": (-1.13, 1.14),
    "pitch is new": (0.50, 0.55),
    "under the peak": (0.66, 0),
    "far under the peak": (-0.53, 0.29),
    "hiss rises": (-0.15, 0),
    "first formant has sunk": (0.27, 0.24),
    "upper formants have sunk": (0, 0.40),
    "rough": (1.89, 1.38),
}
_WEIGHTS = np.array(list(WEIGHTS.values()), float)


def make_memory() -> Floats:
    """Newest frame first."""
    return np.full((MEMORY, BANDS + 2), -120.0, np.float32)


@kernel
def onset_odds(signs: Floats) -> tuple[float, float]:
    """The log odds that a note has just begun, and that one is about to."""
    onset = warning = 0.0
    for i in range(len(signs)):
        onset += _WEIGHTS[i, 0] * signs[i]
        warning += _WEIGHTS[i, 1] * signs[i]
    return onset, warning


@kernel
def onset_signs(
    memory: Floats,
    bands: Floats,
    under_peak_db: float,
    peak_db: float,
    pitch: float,
    voicing: float,
) -> Floats:
    """Remember this frame, and return a number for each of WEIGHTS."""
    _remember(memory, bands, peak_db - DEPTH_DB)
    if voicing > CLEAR_VOICING and under_peak_db < 30:
        memory[0, PITCH] = pitch

    rise = memory[0, FORMANT_DB] - _least(memory, FORMANT_DB, 0, 6)
    dip = 0.0
    for band in range(*UPPER_FORMANTS):
        dip += _most(memory, band, 8, MEMORY) - _least(memory, band, 0, 7)
    flux = _growth(memory[0], memory[2], VOICE)
    moves, new = _interval(memory, 5), _interval(memory, 20)
    under = min(under_peak_db, 40.0) / 10
    signs = (
        1.0,
        math.sqrt(float(rise)),
        math.sqrt(max(0.0, dip / (UPPER_FORMANTS[1] - UPPER_FORMANTS[0]))),
        flux * voicing,
        _growth(memory[0], memory[4], FIRST_FORMANT),
        _growth(memory[3], memory[0], UPPER_FORMANTS),
        _growth(memory[3], memory[0], FIRST_FORMANT) * voicing,
        moves,
        moves * voicing,
        moves**2,
        new,
        under,
        max(0.0, under - 1.5),
        _growth(memory[0], memory[10], HISS),
        _growth(memory[15], memory[0], FIRST_FORMANT),
        _growth(memory[15], memory[0], UPPER_FORMANTS),
        math.sqrt(1 - voicing),
    )
    return np.array(signs)


@kernel
def _remember(memory: Floats, bands: Floats, floor_db: float) -> None:
    for age in range(MEMORY - 1, 0, -1):
        for column in range(BANDS + 2):
            memory[age, column] = memory[age - 1, column]
        for band in range(BANDS):
            memory[age, band] = max(memory[age, band], floor_db)
    power = 0.0
    for band in range(BANDS):
        memory[0, band] = max(bands[band], floor_db)
    for band in range(*FIRST_FORMANT):
        power += math.exp(memory[0, band] * (math.log(10) / 10))
    memory[0, FORMANT_DB] = 10 * math.log10(power)


@kernel
def _growth(after: Floats, before: Floats, span: tuple[int, int]) -> float:
    total = 0.0
    for band in range(*span):
        total += max(0.0, after[band] - before[band])
    return math.sqrt(total / (span[1] - span[0]))


@kernel
def _interval(memory: Floats, frames: int) -> float:
    semitones = abs((memory[0, PITCH] - memory[frames, PITCH] + 6) % 12 - 6)
    return math.sqrt(min(semitones, 3.0))


@kernel
def _most(memory: Floats, column: int, start: int, end: int) -> float:
    most = memory[start, column]
    for age in range(start, end):
        most = max(most, memory[age, column])
    return float(most)


@kernel
def _least(memory: Floats, column: int, start: int, end: int) -> float:
    least = memory[start, column]
    for age in range(start, end):
        least = min(least, memory[age, column])
    return float(least)
