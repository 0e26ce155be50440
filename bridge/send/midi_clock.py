"""MIDI clock, with Start, Stop, Continue and Song Position."""

from collections.abc import Iterator

from mido import Message

from bridge.score.model import Score
from bridge.send.addresses import TICKS_PER_BEAT
from bridge.send.playhead import Span
from bridge.send.sender import Sender, Ticks, Timed

TICKS_PER_SIXTEENTH = TICKS_PER_BEAT // 4
SONG_POSITIONS = 1 << 14  # in sixteenths; past them the position wraps, which keeps the phase
GAP_SECONDS = 0.2  # a longer wait is sent as a stop, before Ardour's 250 ms makes it one
GAP_TICKS = 1.5  # but at a very slow tempo, an ordinary interval is no wait


class ClockSender(Sender):
    """The first clock after Start or Continue is the cued position itself."""

    def __init__(self, score: Score) -> None:
        self._ticks = Ticks(score.padding_beats)
        self._running: bool | None = None  # None until the receiver has been told anything
        self._clock_seconds = 0.0

    def play(self, span: Span) -> Iterator[Timed]:
        if span.jumped:
            self._ticks.locate(span.from_beat, multiple=TICKS_PER_SIXTEENTH)
            if self._running is not None or self._ticks.next > 0:  # else Start will say it all
                yield from self._stop(span.start)
        for seconds, tick in self._ticks.passed(span):
            if not self._running:
                yield seconds, Message("continue" if tick else "start")
            self._running, self._clock_seconds = True, seconds
            yield seconds, Message("clock")
        gap = max(GAP_SECONDS, GAP_TICKS * 60 / (TICKS_PER_BEAT * max(span.line.bpm, 1.0)))
        if self._running and (span.silent or span.end - self._clock_seconds > gap):
            yield from self._stop(span.end)

    def _stop(self, seconds: float) -> Iterator[Timed]:
        """Stop, and name the place if it has a name, so that the receiver can make ready."""
        if self._running is not False:
            yield seconds, Message("stop")
        self._running = False
        sixteenths, rest = divmod(self._ticks.next, TICKS_PER_SIXTEENTH)
        if rest == 0:
            yield seconds, Message("songpos", pos=sixteenths % SONG_POSITIONS)
