"""The beats that a musician taps or counts."""

import math
from dataclasses import replace

from bridge.score.model import Bar, Note, Part, Score


def pulse_beats(bar: Bar) -> float:
    """One of them in quarter notes: a half note in 2/2, a dotted quarter in 6/8."""
    compound = bar.denominator >= 8 and bar.numerator > 3 and bar.numerator % 3 == 0
    return (12 if compound else 4) / bar.denominator


def next_pulse(score: Score, beat: float) -> float:
    """The first at or after `beat`. A pickup's are counted back from its bar line."""
    bar = score.bar_at(beat)
    downbeat = bar.beat - (score.padding_beats if bar.beat == 0 else 0.0)
    pulse = downbeat + math.ceil((beat - downbeat) / pulse_beats(bar) - 1e-6) * pulse_beats(bar)
    end = bar.beat + bar.length
    return min(pulse, end) if beat <= end else pulse


def with_pulses_as_solo(score: Score) -> Score:
    """The score as one who taps performs it: a note on every pulse, from the first sound on."""
    notes = []
    first = min(part.notes[0].beat for part in (score.solo, *score.band) if part.notes)
    beat, end = next_pulse(score, first), score.end_beat
    while beat < end:
        following = next_pulse(score, beat + 1e-3)
        notes.append(Note(beat, min(following, end) - beat, 60))
        beat = following
    return replace(score, solo=Part("taps", tuple(notes))) if notes else score
