"""A band for a score that has only a melody: a click, and the tune played softly."""

from collections.abc import Iterator
from dataclasses import replace

from bridge.score.model import Note, Part, Score
from bridge.score.pulses import pulse_beats
from bridge.send.meter import Meter

HIGH, LOW = (76, 100), (77, 76)  # General MIDI's wood blocks, each with its velocity
GUIDE_VELOCITY = 48
CLICK_BEATS = 1 / 8
VIBRAPHONE = 11


def with_guide(score: Score) -> Score:
    """The score itself if it has a band."""
    if any(part.notes for part in score.band):
        return score
    tune = (replace(note, velocity=GUIDE_VELOCITY) for note in score.solo.notes if note.length)
    clicks = (Note(beat, CLICK_BEATS, *(HIGH if first else LOW)) for beat, first in pulses(score))
    click = Part("Click", tuple(clicks), is_drums=True)
    return replace(score, band=(click, Part("Guide", tuple(tune), VIBRAPHONE)))


def pulses(score: Score) -> Iterator[tuple[float, bool]]:
    """Each beat that a conductor gives, dotted in compound time, and whether it opens a bar."""
    meter, end = Meter(score), score.end_beat
    for bar in score.bars:
        beat = meter.place(bar.beat).begins
        while beat < min(end, bar.beat + bar.length) - 1e-6:
            if beat >= bar.beat - 1e-6:
                yield max(0.0, beat), meter.place(beat).beat == 1
            beat += pulse_beats(bar)
