"""The soloist's onsets: the places where a band can be with them, or not."""

from typing import NamedTuple

from bridge.score.model import Note, Score

TOGETHER_SECONDS = 0.05  # notes that begin closer than this, as in a played-in chord, are one onset
INTERLUDE_BEATS = 2.0  # a rest this long, with the band playing, is the band's to time


class Onset(NamedTuple):
    beat: float
    end: float  # where the soloist falls silent, or else the next onset
    next: float  # the next onset, or the end of the piece
    notes: tuple[Note, ...]
    interlude: bool  # the band plays alone from `end` to `next`


def score_to_onsets(score: Score) -> list[Onset]:
    groups: list[list[Note]] = []
    for note in [note for note in score.solo.notes if note.length] or score.solo.notes:
        near = TOGETHER_SECONDS * score.bpm_at(note.beat) / 60
        if groups and note.beat - groups[-1][0].beat < near:
            groups[-1].append(note)
        else:
            groups.append([note])
    band = sorted({note.beat for part in score.band for note in part.notes}, reverse=True)
    nexts = [*(group[0].beat for group in groups[1:]), score.end_beat]
    onsets, sounding = [], 0.0
    for group, following in zip(groups, nexts, strict=False):
        sounding = max(sounding, *(note.end for note in group))
        end = min(sounding, following)
        while band and band[-1] < end:
            band.pop()
        alone = bool(band) and band[-1] < following and following - end >= INTERLUDE_BEATS
        onsets.append(Onset(group[0].beat, end, following, tuple(group), alone))
    return onsets
