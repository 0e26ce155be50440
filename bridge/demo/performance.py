"""How the synthesised singer takes the song. The follower is told none of this."""

from functools import partial

import numpy as np

from bridge.arrays import Floats
from bridge.score.model import Score
from bridge.sound.singer import SungNote, time_notes

# Beats, and the tempo at each: late in, pressing on to the high note, and broad at the end.
RUBATO = (
    *((0, 84), (4, 84), (5, 72), (9, 80), (13, 90), (16, 78), (19, 88), (22, 82), (24, 66)),
    *((27, 76), (29, 84), (33, 102), (37, 98), (40, 80), (43, 78), (46, 66), (48, 58), (54, 56)),
)
WAITS = {5: 0.6, 27: 1.1}  # seconds spent before these beats: a late entry, and the fermata
BREATHS = {17, 41}  # beats that the singer breathes before
BREATH_SECONDS = 0.25
SCATTER_SECONDS, SCATTER_SEMITONES = 0.012, 0.09
GRID = np.arange(0, 54, 1 / 16)


def tempo_at(beats: Floats) -> Floats:
    marks, tempos = np.transpose(RUBATO)
    return np.asarray(np.interp(beats, marks, tempos))


def beat_to_seconds(beats: Floats | float) -> Floats:
    lengths = np.diff(GRID) * 60 / tempo_at(GRID[1:]) + [WAITS.get(beat, 0) for beat in GRID[1:]]
    return np.asarray(np.interp(beats, GRID, [0, *lengths.cumsum()]))


def perform(score: Score) -> list[SungNote]:
    """A little out of time and out of tune, and louder on the high notes."""
    scatter = partial(np.random.default_rng(0).normal, 0)
    notes = time_notes(score.solo.notes, lambda beat: float(beat_to_seconds(beat)))
    sung = []
    for written, note in zip(score.solo.notes, notes, strict=True):
        breathes = written.end in BREATHS
        sung.append(
            note._replace(
                seconds=note.seconds + scatter(SCATTER_SECONDS),
                length=note.length + (-BREATH_SECONDS if breathes else 3 * SCATTER_SECONDS),
                pitch=note.pitch + scatter(SCATTER_SEMITONES),
                loudness=1.2 * 1.03 ** (note.pitch - 67),
            )
        )
    return sung
