"""What marks a beat: attacks in five registers, a change of harmony and a new bass note."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.bands import BANDS
from bridge.listen.semitones import SEMITONES

REGISTERS = (0, 2, 6, 14, 23, BANDS)  # edges, in mel bands: about 200, 500, 1500 and 3600 Hz
HARMONY, BASS, MARKS = 5, 6, 7  # the marks that follow the registers' attacks, and how many in all
# How well each mark tells a beat from the notes between beats. Chords and the bass carry music
# without drums; the top register counts for little, because cymbals so often play off the beat.
WEIGHTS = (1.1, 0.2, 0.4, 0.7, 0.4, 1.0, 0.3)
BASS_SEMITONES = 18
DELAY_FRAMES = 16  # a chord needs this long to be heard; the next beat is further off than that
ATTACK_AGES, ATTACK_SHAPE = (12, 13, 14, 15, 16), (1, 2, 3, 2, 1)  # once it has filled a window
AFTER_FRAMES, BEFORE_FRAMES = (0, 12), (14, 38)  # the ages of the chords on either side
MEMORY_FRAMES = 400  # a mark is large or small beside those of the last two bars
LARGEST = 5.0  # standard deviations: one crash must not outweigh all that


class Accents:
    def __init__(self) -> None:
        self.amplitudes = np.zeros((BEFORE_FRAMES[1], BANDS))  # compressed, newest first
        self.peaks = np.zeros((BEFORE_FRAMES[1], SEMITONES))
        self.marks = np.zeros(MARKS + 1)  # in standard deviations; the last is the accent
        self._moments = np.zeros((2, MARKS + 1))
        self._frames = 0

    def forget(self) -> None:
        """What was large in the last piece says nothing of this one."""
        self._frames = 0

    def hear(self, bands: Floats, peaks: Floats) -> float:
        """The accent DELAY_FRAMES ago, given bands in dB and semitone peaks at unit length."""
        self._frames += 1
        rate = 1 / min(self._frames, MEMORY_FRAMES)
        return _accent(bands, peaks, self.amplitudes, self.peaks, self.marks, self._moments, rate)


@kernel
def _accent(
    bands: Floats, newest: Floats, amplitudes: Floats, peaks: Floats,
    marks: Floats, moments: Floats, rate: float,
) -> float:  # fmt: skip
    push_row(amplitudes, bands)
    push_row(peaks, newest)
    for band in range(BANDS):
        amplitudes[0, band] = 10 ** (bands[band] / 40)
    for register in range(HARMONY):
        marks[register] = _attack(amplitudes, REGISTERS[register], REGISTERS[register + 1])
    marks[HARMONY], marks[BASS] = _changes(peaks)
    marks[MARKS] = 0.0
    for i in range(MARKS + 1):
        moments[0, i] += rate * (marks[i] - moments[0, i])
        deviation = marks[i] - moments[0, i]
        moments[1, i] += rate * (deviation**2 - moments[1, i])
        marks[i] = min(deviation / math.sqrt(moments[1, i] + 1e-9), LARGEST)
        if i < MARKS:
            marks[MARKS] += WEIGHTS[i] * marks[i]
    return marks[MARKS]


@kernel
def push_row(history: Floats, newest: Floats) -> None:
    for age in range(len(history) - 1, 0, -1):
        for i in range(history.shape[1]):
            history[age, i] = history[age - 1, i]
    for i in range(history.shape[1]):
        history[0, i] = newest[i]


@kernel
def _attack(amplitudes: Floats, lowest: int, highest: int) -> float:
    total = 0.0
    for i in range(len(ATTACK_AGES)):
        age = ATTACK_AGES[i]
        for band in range(lowest, highest):
            before = max(amplitudes[age + 2, band], amplitudes[age + 3, band])
            total += ATTACK_SHAPE[i] * max(0.0, amplitudes[age, band] - before)
    return total


@kernel
def _changes(peaks: Floats) -> tuple[float, float]:
    """The cosine distance between the pitch classes before and after, and what is new low down."""
    classes = np.zeros((2, 12))
    bass = 0.0
    for pitch in range(SEMITONES):
        after, before = (
            mean_over(peaks, pitch, AFTER_FRAMES),
            mean_over(peaks, pitch, BEFORE_FRAMES),
        )
        classes[0, pitch % 12] += after**2
        classes[1, pitch % 12] += before**2
        if pitch < BASS_SEMITONES:
            bass += max(0.0, after - before)
    shared, now, then = 0.0, 1e-12, 1e-12
    for i in range(12):
        shared += classes[0, i] * classes[1, i]
        now += classes[0, i] ** 2
        then += classes[1, i] ** 2
    return 1 - shared / math.sqrt(now * then), bass


@kernel
def mean_over(history: Floats, column: int, ages: tuple[int, int]) -> float:
    total = 0.0
    for age in range(ages[0], ages[1]):
        total += history[age, column]
    return total / (ages[1] - ages[0])
