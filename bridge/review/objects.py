"""A note as an object on the spectrogram: harmonic Gaussians under a mixture of Gaussians in time.

After Takeuchi, Kameoka, Saito, Fukayama and Sagayama, "Time Warped-Harmonic Temporal Clustering
for Score Alignment to Music Signal". Times are in frames and pitches in semitones.
"""

import math
from dataclasses import dataclass

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.review.spectrogram import BINS, BINS_PER_SEMITONE, LOWEST_PITCH, WIDTH

PARTIALS = 16
INTERVALS = 12 * np.log2(np.arange(1, PARTIALS + 1))
PLAIN_TIMBRE = np.arange(1.0, PARTIALS + 1) ** -1.3 / (np.arange(1.0, PARTIALS + 1) ** -1.3).sum()
SPACING = 3  # frames between the envelope's Gaussians, and the deviation of each
LEAD = 3 * SPACING  # frames that an object reaches before its onset
ATTACK = 3  # the Gaussians that say where the onset is
ONSET_PULL = 0.3  # towards the time warp, against the attack's own evidence at 1
FAINT = 0.005  # of its peak: below this an object is silent, and costs no work

_REACH, _STEPS = 5, 16  # a partial covers this many bins each way, placed to a 16th of a bin
_OFFSETS = (
    np.arange(-_REACH, _REACH + 1) - np.arange(_STEPS)[:, None] / _STEPS
) / BINS_PER_SEMITONE
_BELLS = np.exp(-0.5 * (_OFFSETS / WIDTH) ** 2)
_BELLS /= _BELLS.sum(1, keepdims=True)


@dataclass(frozen=True)
class Stiffness:
    """How hard the penalties hold a kind of note, each against its evidence at 1."""

    pitch: float
    bend: float  # semitones that it may stray
    timbre: float
    tail: int  # frames that it may ring on


LINE = Stiffness(pitch=0.02, bend=6.0, timbre=0.05, tail=12)  # a voice scoops, and changes vowel
CHORDS = Stiffness(pitch=0.3, bend=0.45, timbre=1.0, tail=150)  # the pedal holds notes on


class NoteObject:
    def __init__(
        self, onset: int, end: int, pitch: float, stiffness: Stiffness, *, in_score: bool
    ) -> None:
        self.in_score, self.stiffness, self.expected_pitch = in_score, stiffness, pitch
        self.onset = self.expected_onset = float(onset)
        self.first = onset - LEAD
        self.body = max(1, math.ceil((end - onset) / SPACING))  # Gaussians before the release
        release = np.exp(-np.linspace(1, 4, stiffness.tail // SPACING))
        self.weights = np.concatenate([np.ones(self.body), release])
        self.timbre = PLAIN_TIMBRE
        self.pitches = np.full(SPACING * len(self.weights) + 2 * LEAD, float(pitch))

    @property
    def strength(self) -> float:
        """Its magnitude just after the attack."""
        return float(self.weights[1 : 2 * ATTACK].sum()) / (2 * ATTACK - 1) / SPACING

    def envelope(self) -> Floats:
        """Its magnitude, summed over its partials, in each frame from `first`."""
        return _envelope(self.weights, self.onset - self.first, len(self.pitches))

    def draw(self, canvas: Floats, start: int = 0) -> None:
        """Add it to a spectrogram that begins at frame `start`."""
        _draw(canvas, self.first - start, self.envelope(), self.pitches, self.timbre)

    def refit(self, ratio: Floats, timbre: Floats, shrink: float) -> None:
        """One step down the I-divergence. `ratio` is the spectrogram over the whole model."""
        envelope, held = self.envelope(), self.stiffness
        gains, bends, partials = _gather(ratio, self.first, envelope, self.pitches, self.timbre)
        shift = _reweigh(self.weights, self.onset - self.first, gains, self.body, shrink)
        self.onset = (self.onset + shift + ONSET_PULL * self.expected_onset) / (1 + ONSET_PULL)
        self.timbre = (partials / partials.sum() + held.timbre * timbre) / (1 + held.timbre)
        mass = envelope * gains
        off = (self.pitches - self.expected_pitch + bends) * mass
        off /= mass + held.pitch * mass.max() + 1e-30
        self.pitches = self.expected_pitch + np.clip(off, -held.bend, held.bend)

    def move(self, frames: int) -> None:
        self.first += frames
        self.onset += frames
        self.expected_onset += frames


@kernel
def _bell(frames: float) -> float:
    return math.exp(-0.5 * (frames / SPACING) ** 2) / (SPACING * math.sqrt(2 * math.pi))


@kernel
def _envelope(weights: Floats, onset: float, frames: int) -> Floats:
    envelope = np.zeros(frames)
    for offset in range(-LEAD, LEAD + 1):
        bell = _bell(round(onset) + offset - onset)
        for index in range(len(weights)):
            frame = round(onset) + offset + SPACING * index
            if 0 <= frame < frames:
                envelope[frame] += weights[index] * bell
    return envelope * (envelope > FAINT * envelope.max())


@kernel
def _reweigh(weights: Floats, onset: float, gains: Floats, body: int, shrink: float) -> float:
    """Scale each Gaussian by the gain under it, and return how far the attack wants to move."""
    scales = np.zeros(len(weights))
    moment, mass = 0.0, 1e-30
    for offset in range(-LEAD, LEAD + 1):
        away = round(onset) + offset - onset
        bell = _bell(away)
        for index in range(len(weights)):
            frame = round(onset) + offset + SPACING * index
            if 0 <= frame < len(gains):
                scales[index] += bell * gains[frame]
                if index < ATTACK:
                    moment += weights[index] * bell * gains[frame] * away
                    mass += weights[index] * bell * gains[frame]
    for index in range(len(weights)):
        weights[index] *= scales[index] / (1 + shrink)
        if index >= body:  # a release never swells: that would be another note
            weights[index] = min(weights[index], weights[index - 1])
    return moment / mass


@kernel
def _place(pitch: float) -> tuple[int, np.uint64]:
    """A partial's lowest bin, and its row of bells. Unsigned indices are quicker in numba."""
    position = math.floor((pitch - LOWEST_PITCH) * BINS_PER_SEMITONE * _STEPS + 0.5)
    return position // _STEPS - _REACH, np.uint64(position % _STEPS)


@kernel
def _draw(canvas: Floats, first: int, envelope: Floats, pitches: Floats, timbre: Floats) -> None:
    for frame in range(max(0, -first), min(len(envelope), len(canvas) - first)):
        if envelope[frame] == 0:
            continue
        line = canvas[first + frame]
        for partial in range(PARTIALS):
            low, row = _place(pitches[frame] + INTERVALS[partial])
            height = envelope[frame] * timbre[partial]
            for at in range(max(0, -low), min(2 * _REACH + 1, BINS - low)):
                line[np.uint64(low + at)] += height * _BELLS[row, np.uint64(at)]


@kernel
def _gather(
    ratio: Floats, first: int, envelope: Floats, pitches: Floats, timbre: Floats
) -> tuple[Floats, Floats, Floats]:
    """What the object is responsible for: a gain and a bend by frame, and a mass by partial."""
    gains, bends, partials = np.zeros(len(envelope)), np.zeros(len(envelope)), 1e-30 * timbre
    for frame in range(max(0, -first), min(len(envelope), len(ratio) - first)):
        if envelope[frame] == 0:
            continue
        line, seen = ratio[first + frame], 1e-30
        for partial in range(PARTIALS):
            low, row = _place(pitches[frame] + INTERVALS[partial])
            cover = mass = moment = 0.0
            for at in range(max(0, -low), min(2 * _REACH + 1, BINS - low)):
                bell = _BELLS[row, np.uint64(at)]
                share = line[np.uint64(low + at)] * bell
                cover += bell
                mass += share
                moment += share * _OFFSETS[row, np.uint64(at)]
            seen += cover * timbre[partial]
            gains[frame] += mass * timbre[partial]
            bends[frame] += moment * timbre[partial]
            partials[partial] += (mass + 1 - cover) * timbre[partial] * envelope[frame]
        bends[frame] /= gains[frame] + 1e-30
        gains[frame] /= seen
    return gains, bends, partials
