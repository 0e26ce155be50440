"""Driving a host that takes a tempo and no clock: its phase is steered by that tempo."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from bridge.score.model import Score
from bridge.send.osc import Osc
from bridge.send.playhead import Span
from bridge.send.sender import Sender, Timed

LOST_BEATS = 1.0  # further off than this, the host is put in place instead of steered
HOLD_SECONDS = 0.2  # a shorter wait is taken by slowing down, so that notes ring on
SETTLE_SECONDS = 0.4  # after a move, reports may still be of the old place
TRUST = 0.5  # the share of a report that is believed: one may be a screen refresh old
SMALL_CHANGE_BPM = 0.02  # not worth a message, nor a step in the host's undo history


@dataclass(frozen=True, kw_only=True)
class Remote:
    """A host's remote control, as the addresses and limits that steering needs."""

    play: str
    stop: str
    place: str
    tempo: str
    report: str  # where it says its position
    ask: str | None = None  # what makes it say so, if it does not unasked
    slowest: float
    fastest: float
    by_rate: bool = False  # places are seconds and tempos are play rates, of the exported project
    steer_seconds: float = 0.05  # between changes of tempo
    closing_seconds: float = 0.3  # to make up a gap; several times the host's delay, or it hunts


REAPER = Remote(
    play="/play",
    stop="/stop",
    place="/time",
    tempo="/playrate/raw",  # /tempo/raw would edit one marker of the tempo map
    report="/time",
    slowest=0.25,
    fastest=4.0,
    by_rate=True,
)
ABLETON_OSC = Remote(
    play="/live/song/continue_playing",
    stop="/live/song/stop_playing",
    place="/live/song/set/current_song_time",
    tempo="/live/song/set/tempo",
    report="/live/song/get/current_song_time",
    ask="/live/song/get/current_song_time",
    slowest=20.0,
    fastest=999.0,
    steer_seconds=0.1,  # it reads its messages ten times a second
    closing_seconds=0.5,
)
LINK = Remote(
    play="play", stop="stop", place="place", tempo="tempo", report="beat", slowest=20, fastest=999
)


def project_bpm(score: Score) -> float:
    """The one tempo of an exported project, which a play rate or a varispeed multiplies."""
    return round(score.bpm_at(0.0), 2)


class SteeringSender(Sender):
    """Reckons the host's position from the tempos sent, and corrects that by its reports."""

    def __init__(self, remote: Remote, score: Score) -> None:
        self._remote = remote
        self._padding_beats = score.padding_beats
        self._bpm_per_unit = project_bpm(score) if remote.by_rate else 1.0
        self._beats_per_unit = project_bpm(score) / 60 if remote.by_rate else 1.0
        self._playing: bool | None = None  # None until the host has been told anything
        self._host_beat = 0.0
        self._host_bpm = 0.0
        self._moved_seconds = self._placed_seconds = self._steer_seconds = -math.inf

    def hear(self, seconds: float, message: Osc) -> None:
        if message.path != self._remote.report or seconds < self._placed_seconds + SETTLE_SECONDS:
            return
        match message.arguments:
            case [int() | float() as place] if math.isfinite(place):
                reported = place * self._beats_per_unit - self._padding_beats
                self._host_beat += TRUST * (reported - self._host_beat)

    def play(self, span: Span) -> Iterator[Timed]:
        for message in self._messages(span):
            yield span.start, message
        if self._playing:
            self._host_beat += (span.end - span.start) * self._host_bpm / 60

    def _messages(self, span: Span) -> Iterator[Osc]:
        moving = span.to_beat > span.from_beat
        if moving:
            self._moved_seconds = span.end
        elif span.jumped or span.silent or span.end > self._moved_seconds + HOLD_SECONDS:
            if self._playing is not False:
                yield Osc(self._remote.stop)
            if self._playing is not False or span.jumped:
                yield self._place(span)
            self._playing = False
        if moving and not self._playing:
            self._playing, self._host_beat = True, span.from_beat
            yield from self._steer(span)
            yield Osc(self._remote.play)
            yield self._place(span)  # after, since a host may resume from where it stopped
        elif self._playing:
            if span.jumped or abs(span.from_beat - self._host_beat) > LOST_BEATS:
                yield self._place(span)
            if span.start >= self._steer_seconds:
                yield from self._steer(span)

    def _place(self, span: Span) -> Osc:
        self._host_beat, self._placed_seconds = span.from_beat, span.start
        place = (span.from_beat + self._padding_beats) / self._beats_per_unit
        return Osc(self._remote.place, (float(place),))

    def _steer(self, span: Span) -> Iterator[Osc]:
        remote = self._remote
        self._steer_seconds = span.start + remote.steer_seconds
        speed_bpm = span.line.speed_bpm if span.to_beat > span.from_beat else 0.0
        wanted = speed_bpm + 60 * (span.from_beat - self._host_beat) / remote.closing_seconds
        value = min(max(wanted / self._bpm_per_unit, remote.slowest), remote.fastest)
        if abs(value * self._bpm_per_unit - self._host_bpm) > SMALL_CHANGE_BPM:
            self._host_bpm = value * self._bpm_per_unit
            yield Osc(remote.tempo, (float(value),))
        if remote.ask:
            yield Osc(remote.ask)
