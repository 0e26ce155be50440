"""A score as the beam's table of events."""

import math

import numpy as np

from bridge.follow.beam.records import EVENT, Records
from bridge.listen.frame import HOP_SECONDS
from bridge.score.model import VOWELS, Score
from bridge.score.onsets import Onset

FERMATA_STRETCH, FERMATA_DOUBT = 1.7, 0.3**2
TEMPO_CHANGE_DOUBT = 0.1**2
PAUSE, LONG_NOTE_PAUSE = 0.04, 0.12  # phrases end, and singers breathe, on the longer notes
MELISMA_ATTACK = 0.5  # with no consonant, a note may begin by pitch alone
BAR_LINE_LANDING, PHRASE_LANDING = 3.0, 3.0  # singers go back to these rather than to any note


def onsets_to_events(score: Score, onsets: list[Onset]) -> Records:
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
        event["attack"] = MELISMA_ATTACK if top.consonant == "none" else 1
        event["vowel"] = VOWELS.index(top.vowel) if top.vowel else -1
        event["interlude"] = onset.interlude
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


def _seconds(score: Score, start: float, end: float) -> float:
    steps = np.linspace(start, end, 2 * math.ceil(end - start) + 1)[1::2]
    return (end - start) * sum(60 / score.bpm_at(beat) for beat in steps) / len(steps)
