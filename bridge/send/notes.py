"""The band as MIDI notes, for any host or keyboard."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from mido import Message

from bridge.score.model import Part, Score
from bridge.send.playhead import ROUNDING_BEATS, Span
from bridge.send.sender import Sender, Timed

DRUMS = 9  # General MIDI's channel 10
MELODIC = tuple(channel for channel in range(16) if channel != DRUMS)
GRACE_BEATS = 1 / 8  # how long a note with no written length sounds
COUNT_PITCH, COUNT_VELOCITY, FIRST_COUNT_VELOCITY = 37, 80, 115  # a side stick
BANKS, SUSTAIN, PEDALS, ALL_NOTES_OFF = (0, 32), 64, (64, 66, 67), 123
# What a controller is before the score first sets it. The rest have no agreed value.
RESTING = {1: 0, 7: 100, 10: 64, 11: 127} | dict.fromkeys(PEDALS, 0)
OFF, CONTROL, ON = range(3)  # the order of events that share a beat


class _Event(NamedTuple):
    beat: float
    kind: int
    channel: int
    number: int
    value: int
    since: float = 0.0  # for a note's end, where it began


def part_channels(score: Score) -> list[int]:
    """A channel for each band part. With more than fifteen, parts of one program share."""
    crowded = sum(not part.is_drums for part in score.band) > len(MELODIC)
    taken: dict[int, int] = {}
    return [
        DRUMS
        if part.is_drums
        else taken.setdefault(part.program if crowded else i, MELODIC[len(taken) % len(MELODIC)])
        for i, part in enumerate(score.band)
    ]


class NoteSender(Sender):
    """After a jump or a stop, programs, controllers and pedals are as the score has them there."""

    def __init__(self, score: Score) -> None:
        parts = list(zip(part_channels(score), score.band, strict=True))
        self._programs = {channel: part.program for channel, part in reversed(parts)}
        events = (event for channel, part in parts for event in _events(channel, part))
        self._events = sorted(events, key=lambda event: (round(event.beat, 6), event.kind))
        self._controls = [event for event in self._events if event.kind == CONTROL]
        self._next = 0
        self._sounding: Counter[tuple[int, int]] = Counter()
        self._sounding_since = 0.0  # notes that began earlier were skipped or released
        self._silent = False
        self._count = 0

    def play(self, span: Span) -> Iterator[Timed]:
        for message in self._changes(span):
            yield span.start, message
        while self._next < len(self._events) and span.passes(self._events[self._next].beat):
            event = self._events[self._next]
            self._next += 1
            for message in self._sound(event):
                yield span.seconds_at(event.beat), message

    def _changes(self, span: Span) -> Iterator[Message]:
        beat = span.from_beat - ROUNDING_BEATS
        if span.jumped or (span.silent and not self._silent):
            self._sounding_since = beat
            yield from self._release()
        if span.jumped:
            self._next = bisect_left(self._events, beat, key=lambda event: event.beat)
        if not span.silent and (span.jumped or self._silent):
            yield from self._chase(beat)
        self._silent = span.silent
        if (count := span.line.count_in) and count != self._count:
            velocity = FIRST_COUNT_VELOCITY if count == 1 else COUNT_VELOCITY
            yield Message("note_on", channel=DRUMS, note=COUNT_PITCH, velocity=velocity)
            yield Message("note_off", channel=DRUMS, note=COUNT_PITCH)
        self._count = count

    def _sound(self, event: _Event) -> Iterator[Message]:
        """Two voices may share a key: it is struck for each, and released by the last."""
        key = channel, number = event.channel, event.number
        if event.kind == CONTROL:
            yield _control(channel, number, event.value)
        elif event.kind == ON:
            if self._sounding[key]:
                yield Message("note_off", channel=channel, note=number)
            self._sounding[key] += 1
            yield Message("note_on", channel=channel, note=number, velocity=event.value)
        elif event.since >= self._sounding_since:
            self._sounding[key] -= 1
            if not self._sounding[key]:
                yield Message("note_off", channel=channel, note=number)

    def _release(self) -> Iterator[Message]:
        for channel, pitch in +self._sounding:
            yield Message("note_off", channel=channel, note=pitch)
        self._sounding.clear()
        pedals = {(e.channel, e.number) for e in self._controls if e.number in PEDALS}
        for channel, number in sorted(pedals | {(channel, SUSTAIN) for channel in self._programs}):
            yield _control(channel, number, 0)
        for channel in self._programs:  # for notes left by a sender that crashed
            yield _control(channel, ALL_NOTES_OFF, 0)

    def _chase(self, beat: float) -> Iterator[Message]:
        values: dict[tuple[int, int], int] = {}
        for event in self._controls:
            if event.beat < beat + 2 * ROUNDING_BEATS:
                values[event.channel, event.number] = event.value
            elif event.number in RESTING:
                values.setdefault((event.channel, event.number), RESTING[event.number])
        controls = [_control(*key, value) for key, value in values.items()]
        yield from (message for message in controls if message.control in BANKS)
        for channel, program in self._programs.items():
            yield Message("program_change", channel=channel, program=program)
        yield from (message for message in controls if message.control not in BANKS)


def _events(channel: int, part: Part) -> Iterator[_Event]:
    for control in part.controls:
        yield _Event(control.beat, CONTROL, channel, control.number, control.value)
    for note in part.notes:
        if 0 <= note.pitch <= 127:
            end = note.end if note.length > 10 * ROUNDING_BEATS else note.beat + GRACE_BEATS
            yield _Event(note.beat, ON, channel, note.pitch, min(127, max(1, note.velocity)))
            yield _Event(end, OFF, channel, note.pitch, 0, note.beat)


def _control(channel: int, number: int, value: int) -> Message:
    return Message("control_change", channel=channel, control=number, value=value)
