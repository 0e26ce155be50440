"""The solo as a row of events: the notes that begin together."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from bridge.arrays import Floats
from bridge.score.model import Note, Score

TOGETHER_SECONDS = 0.03  # a score that was played in has chords spread this much
GRACE_SECONDS = 0.08  # how long before its main note a grace note is looked for
CHORDAL_SHARE = 0.15  # with fewer chords than this, the solo is a line with a few double stops


class Event(NamedTuple):
    beat: float
    seconds: float  # at the score's own tempo
    length_seconds: float
    notes: tuple[Note, ...]
    sounding: tuple[int, ...]  # their pitches, and those of the notes still held

    @property
    def top(self) -> Note:
        return max(self.notes, key=lambda note: note.pitch)


def score_to_events(score: Score, from_beat: float = 0.0) -> list[Event]:
    notes = [note for note in score.solo.notes if note.beat >= from_beat - 1e-6]
    seconds = written_seconds(score, np.array([note.beat for note in notes]))
    timed: list[tuple[float, Note]] = []
    for at, group in groupby(zip(seconds, notes, strict=True), key=lambda pair: pair[0]):
        together = [note for _, note in group]
        graces = [note for note in together if not note.length]
        room = (at - timed[-1][0]) / (len(graces) + 1) if timed else GRACE_SECONDS
        step = min(GRACE_SECONDS, room)
        timed += [(at - step * (len(graces) - n), note) for n, note in enumerate(graces)]
        timed += [(at, note) for note in together if note.length]

    events: list[Event] = []
    held: list[Note] = []
    for at, note in timed:
        begun: tuple[Note, ...] = ()
        if events and at - events[-1].seconds < TOGETHER_SECONDS:
            _, at, _, begun, _ = events.pop()
        begun += (note,)
        held = [*(n for n in held if n.end > note.beat + n.length / 4 or n in begun), note]
        beat = begun[0].beat if any(n.length for n in begun) else note.beat
        length = max(n.length for n in begun) * 60 / score.bpm_at(beat)
        events.append(Event(beat, at, length, begun, tuple(sorted({n.pitch for n in held}))))
    return events


def is_chordal(events: Sequence[Event]) -> bool:
    return sum(len(event.sounding) > 1 for event in events) > CHORDAL_SHARE * len(events)


def written_seconds(score: Score, beats: Floats) -> Floats:
    """When each beat falls at the score's own tempo."""
    marks = np.array([tempo.beat for tempo in score.tempos])
    periods = np.array([60 / tempo.bpm for tempo in score.tempos])
    starts = np.concatenate([[0], np.cumsum(np.diff(marks) * periods[:-1])])
    index = np.maximum(0, np.searchsorted(marks, beats, side="right") - 1)
    return starts[index] + (beats - marks[index]) * periods[index]
