"""The OSC messages of `addresses.OUTGOING`."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from bridge.conduct.timeline import State
from bridge.score.model import Score
from bridge.send.addresses import OUTGOING, TICKS_PER_BEAT
from bridge.send.meter import Meter, Place
from bridge.send.playhead import ROUNDING_BEATS, Span
from bridge.send.sender import Sender, Ticks, Timed
from bridge.send.steps import Steps

REPORT_SECONDS = 0.05  # between reports of tempo, position and confidence: smooth on a display
TYPES = {"i": int, "f": float, "s": str}


class Osc(NamedTuple):
    path: str
    arguments: tuple[int | float | str, ...] = ()


def osc(name: str, *values: float | str) -> Osc:
    """The table's message `name`, with its arguments in the table's types."""
    address = OUTGOING[name]
    typed = (TYPES[tag](value) for tag, value in zip(address.tags, values, strict=True))
    return Osc(address.path, tuple(typed))


class OscSender(Sender):
    def __init__(self, score: Score) -> None:
        self._padding_beats = score.padding_beats
        self._meter = Meter(score)
        self._ticks = Ticks(score.padding_beats)
        self._steps = Steps()
        self._state: State | None = None
        self._count = 0
        self._bar: int | None = None
        self._place: Place | None = None
        self._report_seconds = -math.inf

    def play(self, span: Span) -> Iterator[Timed]:
        for message in self._changes(span):
            yield span.start, message
        for seconds, tick in self._ticks.passed(span):
            yield seconds, osc("tick", tick)  # first: it is the one that makes a sound
            for message in self._counted(tick, span.line.bpm):
                yield seconds, message
        if span.jumped or span.end >= self._report_seconds:
            self._report_seconds = span.end + REPORT_SECONDS
            yield span.end, osc("tempo", span.line.bpm)
            yield span.end, osc("position", span.to_beat + self._padding_beats)
            yield span.end, osc("confidence", span.line.confidence)

    def _changes(self, span: Span) -> Iterator[Osc]:
        if span.jumped or (span.silent and span.state != self._state):
            yield osc("flush")
        if span.jumped:
            self._ticks.locate(span.from_beat)
            self._bar, self._place = self._meter.place(span.from_beat).bar, None
            yield osc("locate", self._ticks.next)
            yield osc("bar", self._bar)
        if span.state != self._state:
            self._state = span.state
            yield osc("state", span.state)
        if span.line.count_in and span.line.count_in != self._count:
            yield osc("count", span.line.count_in)
        self._count = span.line.count_in

    def _counted(self, tick: int, bpm: float) -> Iterator[Osc]:
        """The bar, the beat and the step, if one begins with this tick."""
        beat = tick / TICKS_PER_BEAT - self._padding_beats
        before, place = self._place, self._meter.place(beat)
        self._place = place
        if place.bar != self._bar or (before and place != before and place.beat == 1):
            self._bar = place.bar
            yield osc("bar", place.bar)
        if place != before and beat - place.begins < 1 / TICKS_PER_BEAT - ROUNDING_BEATS:
            yield osc("beat", place.beat)
            if bpm > 0 and (step := self._steps.on_beat(place.length * 60 / bpm)):
                yield osc("step", *step)
