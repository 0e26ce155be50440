"""Which of the score's onsets a heard onset is: (5) to (7) and (11) to (14)."""

import numpy as np

from bridge.arrays import Floats
from bridge.follow.pitch_classes import unit
from bridge.score.model import Score
from bridge.score.onsets import Onset

SPREAD_BARS = 0.5  # σ: 24 of a bar's 48 frames
REACH_BARS = 2.0


def rareness(chroma: Floats, beats: Floats, bar_beats: Floats) -> Floats:
    """Shape (onsets, 12): bits of surprise at each pitch class, in the two bars round an onset."""
    running = np.vstack((np.zeros(12), chroma.cumsum(axis=0)))
    first = np.searchsorted(beats, beats - bar_beats)
    last = np.searchsorted(beats, beats + bar_beats, side="right")
    counts = running[last] - running[first]
    fewest = np.where(counts > 0, counts, np.inf).min(axis=1, keepdims=True)
    # A passage on one note has no bits at all, and could never be matched: hence the 1.
    return np.log2((counts.sum(axis=1, keepdims=True) + 1) / np.maximum(counts, fewest))


class Matcher:
    def __init__(self, score: Score, onsets: list[Onset], *, use_rareness: bool) -> None:
        self.beats = np.array([onset.beat for onset in onsets])
        self._bar_beats = np.array([score.bar_at(onset.beat).meter_beats for onset in onsets])
        chroma = np.zeros((len(onsets), 12))
        for row, onset in zip(chroma, onsets, strict=True):
            row[[note.pitch % 12 for note in onset.notes]] = 1
        weights = rareness(chroma, self.beats, self._bar_beats) if use_rareness else 1
        # At unit length, or a full chord would outscore any single note.
        self._templates = unit(weights * chroma)

    def similarities(self, chroma: Floats) -> Floats:
        """Of each of the score's onsets to the chroma summed since a heard one."""
        return self._templates @ unit(chroma)

    def step(self, last: int, beats: float, similarities: Floats) -> int:
        """The best onset, when the tempo says that `beats` have gone by since the onset `last`."""
        bars = (self.beats - self.beats[last]) / self._bar_beats[last]
        errors = (bars - beats / self._bar_beats[last]) / SPREAD_BARS
        fits = np.exp(-(errors**2) / 2) * (similarities + 1e-9)
        return int(np.argmax(np.where(np.abs(bars) <= REACH_BARS, fits, -1)))
