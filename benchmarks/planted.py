"""Mistakes with known truth: the score is changed under a real take."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bridge.review.events import is_chordal, score_to_events
from bridge.review.verdicts import Played, Verdict
from bridge.score.model import Note, Score, in_order

SHARE = 0.1
KINDS = (Verdict.WRONG, Verdict.MISSING, Verdict.EXTRA)
SLIPS = (-2, -1, 1, 2)  # semitones, for a changed note
ADDITIONS = (-7, -5, -4, -3, -2, 2, 3, 4, 5, 7)  # semitones, for an added one
NEAR_SECONDS = 0.15  # an extra note is found if one is reported this close to it


class Planted(NamedTuple):
    kind: Verdict
    note: Note  # as the changed score has it; for an extra note, as the true score had it


def plant(score: Score, seed: int) -> tuple[Score, list[Planted]]:
    """Change a tenth of the notes, a third for each kind.

    A note whose pitch is changed is played wrong. A note that is added, to a chord or in the
    second half of a note in a line, is missing. A note that is replaced by a rest is extra.
    """
    random = np.random.default_rng(seed)
    chordal = is_chordal(score_to_events(score))
    notes: list[Note | None] = list(score.solo.notes)
    eligible = [n for n, note in enumerate(score.solo.notes) if note.length]
    planted = []
    for turn, n in enumerate(random.permutation(eligible)[: round(SHARE * len(notes))], seed):
        note, kind = score.solo.notes[n], KINDS[turn % len(KINDS)]
        sounding = {each.pitch for each in notes if each and each.beat <= note.beat < each.end}
        steps = SLIPS if kind == Verdict.WRONG else ADDITIONS
        pitch = int(random.choice([p for s in steps if (p := note.pitch + s) not in sounding]))
        if kind == Verdict.WRONG:
            note = notes[n] = replace(note, pitch=pitch)
        elif kind == Verdict.EXTRA:
            notes[n] = None
        else:
            half = 0.0 if chordal else note.length / 2
            notes[n] = replace(note, length=note.length - half)
            note = replace(note, beat=note.beat + half, length=note.length - half, pitch=pitch)
            notes.append(note)
        planted.append(Planted(kind, note))
    solo = replace(score.solo, notes=in_order(note for note in notes if note))
    return replace(score, solo=solo), planted


def tally(
    planted: Sequence[Planted], notes: Sequence[Played], truth: np.ndarray, key: float
) -> Counter[tuple[Verdict, str]]:
    """For each kind, how many were `planted`, `reported` and `found`."""
    counts: Counter[tuple[Verdict, str]] = Counter((each.verdict, "reported") for each in notes)
    unclaimed = [each for each in notes if each.verdict in KINDS]
    for kind, note in planted:
        counts[kind, "planted"] += 1
        seconds = np.interp(note.beat, truth[:, 1], truth[:, 0])
        for each in unclaimed:
            is_near = abs(each.onset - seconds) < NEAR_SECONDS
            is_heard = is_near and abs(each.pitch - key - note.pitch) < 1
            if each.verdict == kind and (is_heard if kind == Verdict.EXTRA else each.note is note):
                counts[kind, "found"] += 1
                unclaimed = [other for other in unclaimed if other is not each]
                break
    return counts


def f1(counts: Counter[tuple[Verdict, str]], kind: Verdict) -> float:
    return 2 * counts[kind, "found"] / max(1, counts[kind, "planted"] + counts[kind, "reported"])
