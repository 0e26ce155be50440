"""What the band plays next: the one value that every output reads."""

import math
from enum import StrEnum
from typing import NamedTuple


class State(StrEnum):
    WAITING = "waiting"  # for the soloist's entry
    COUNTING = "counting"  # a count-in: the clock stands, and `count` says which beat of it
    PLAYING = "playing"
    HOLDING = "holding"  # for a fermata, a late soloist or the hold command
    STOPPED = "stopped"  # the soloist has stopped, or the user stopped the band
    ENDED = "ended"


class Timeline(NamedTuple):
    """A line from seconds to beats, good from `seconds` until the next one replaces it.

    The clock waits *at* a beat and sounds it by passing it. Each line starts where the one before
    it had got to, unless `cue` has changed: that is a relocation, and it lands on a sixteenth.
    """

    seconds: float
    beat: float
    speed_bpm: float  # the line's slope, catching up included; 0 unless the state is PLAYING
    limit_beat: float  # the line flattens here
    bpm: float  # the musical tempo, steady enough to show or to send
    state: State
    heard_beat: float = 0.0
    confidence: float = 0.0
    cue: int = 0  # how many relocations there have been
    count_in: int = 0  # during a count-in, its beat, from 1
    tuning: float = 0.0  # semitones that the soloist is above the written key, within ±6
    held: bool = False  # by the hold command
    following: bool = True  # False while the follow command has it keep its own tempo
    loop: tuple[float, float] | None = None  # the beats between which it goes round

    def beat_at(self, seconds: float) -> float:
        ahead = self.beat + max(0.0, seconds - self.seconds) * self.speed_bpm / 60
        return max(self.beat, min(ahead, self.limit_beat))

    def seconds_at(self, beat: float) -> float:
        """When the line passes `beat`: `seconds` if it has already, infinity if it never will."""
        if beat < self.beat:
            return self.seconds
        if self.speed_bpm <= 0 or beat >= self.limit_beat:
            return math.inf
        return self.seconds + (beat - self.beat) * 60 / self.speed_bpm
