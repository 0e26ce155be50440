"""A score as the beam's table of events."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.follow.beam.records import EVENT, Records
from bridge.listen.frame import HOP_SECONDS
from bridge.score.model import VOWELS, Score
from bridge.score.onsets import Onset

FERMATA_STRETCH, FERMATA_DOUBT = 1.7, 0.3**2
TEMPO_CHANGE_DOUBT = 0.1**2
PAUSE, LONG_NOTE_PAUSE = 0.04, 0.12  # phrases end, and singers breathe, on the longer notes
# By what leads into a note: how plainly it begins, and the odds of that with and without a gap.
LEAD_INS = {None: (1, 1, 1), "none": (0.25, 0.7, 1), "voiced": (1, 1, 1), "unvoiced": (1, 3, 0.3)}
BAR_LINE_LANDING, PHRASE_LANDING = 3.0, 3.0  # singers go back to these rather than to any note
REHEARSALS = 8  # only the latest takes count, since a reading changes
UNREHEARSED_TAKES = 0.3  # the written timing weighs as much as this many takes


def onsets_to_events(score: Score, onsets: list[Onset], *, by_vowel: bool) -> Records:
    events = np.zeros(len(onsets), EVENT)
    usual = np.median([onset.next - onset.beat for onset in onsets])
    first_pass: dict[tuple[int, float], int] = {}
    last_pass: dict[tuple[int, float], int] = {}
    for i, (onset, event) in enumerate(zip(onsets, events, strict=True)):
        before = onsets[max(0, i - 1)]
        top = max(onset.notes, key=lambda note: note.pitch)
        bar = score.bar_at(onset.beat)
        beats = max(onset.next - onset.beat, 1 / 32)
        held = sum(f.end - f.beat for f in score.fermatas if onset.beat < f.end <= onset.next)
        bpm = score.bpm_at(onset.beat)
        seconds = _seconds(score, onset.beat, onset.beat + beats)
        seconds += (FERMATA_STRETCH - 1) * held * 60 / bpm
        event["beat"], event["beats"], event["bpm"] = onset.beat, beats, bpm
        event["frames"] = math.log(seconds / HOP_SECONDS)
        event["doubt"] = FERMATA_DOUBT * min(1, held / beats) ** 2
        event["doubt"] += TEMPO_CHANGE_DOUBT * (abs(bpm / score.bpm_at(before.beat) - 1) > 0.1)
        event["pause"] = LONG_NOTE_PAUSE if beats > 1.4 * usual else PAUSE
        event["sounding"] = (onset.end - onset.beat) / beats
        event["pitch"] = top.pitch
        event["attack"], event["after_gap"], event["legato"] = LEAD_INS[top.consonant]
        if before.end < onset.beat or i == 0 or not by_vowel:
            event["after_gap"] = event["legato"] = 1
        event["vowel"] = VOWELS.index(top.vowel) if top.vowel and by_vowel else -1
        event["timed"] = onset.interlude
        event["landing"] = BAR_LINE_LANDING if before.beat < bar.beat or i == 0 else 1
        if i == 0 or before.end < onset.beat - 0.25 or onset.beat - before.beat > 1.9 * usual:
            event["landing"] *= PHRASE_LANDING
        place = (bar.number, round(onset.beat - bar.beat, 3))
        event["twin"] = first_pass.get(place, -1)
        first_pass.setdefault(place, i)
        if place in last_pass:
            events[last_pass[place]]["twin"] = i
        last_pass[place] = i
    return events


def rehearse(events: Records, logs: Floats) -> float:
    """Time the events as they were sung, given logs of seconds by take. Returns the usual pace."""
    ratios = np.ma.masked_invalid(logs[-REHEARSALS:] - math.log(HOP_SECONDS) - events["frames"])
    if not ratios.count():
        return 0.0
    paces = np.ma.median(ratios, axis=1, keepdims=True)
    takes = ratios.count(axis=0)
    habits = np.ma.median(ratios - paces, axis=0).filled(0)
    events["frames"] += habits * takes / (takes + UNREHEARSED_TAKES)
    doubts = (ratios - paces).var(axis=0).filled(0) + (habits / (1 + 2 * takes)) ** 2
    events["doubt"] = np.where(takes > 0, doubts, events["doubt"])
    events["timed"] |= takes > 0
    return float(np.ma.median(paces))


def _seconds(score: Score, start: float, end: float) -> float:
    steps = np.linspace(start, end, 2 * math.ceil(end - start) + 1)[1::2]
    return (end - start) * sum(60 / score.bpm_at(beat) for beat in steps) / len(steps)
