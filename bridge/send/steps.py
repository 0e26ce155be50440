"""Step cues for a robot or a figure that walks in time (Murata and others, 2009)."""

from typing import NamedTuple

QUICKEST_SECONDS = 0.5  # their robot's limit, and a brisk march
HURRIED_SECONDS = 0.45  # a stride is kept down to this, so that 120 BPM does not flicker


class Step(NamedTuple):
    foot: str
    seconds: float  # until the next


class Steps:
    """A step on every beat, or on every other one where the music is too quick to walk to."""

    def __init__(self) -> None:
        self._foot = "right"
        self._stride = 1  # beats a step
        self._beats_left = 0

    def on_beat(self, beat_seconds: float) -> Step | None:
        self._beats_left -= 1
        if self._beats_left > 0:
            return None
        limit = HURRIED_SECONDS if self._stride == 1 else QUICKEST_SECONDS
        self._beats_left = self._stride = 1 if beat_seconds >= limit else 2
        self._foot = "left" if self._foot == "right" else "right"
        return Step(self._foot, self._stride * beat_seconds)
