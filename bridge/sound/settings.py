"""How the band sounds: the choices that a render and a live run share."""

from bisect import bisect_right
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from bridge.errors import CollaVoceError
from bridge.score.model import Part

MAX_SEMITONES = 24
QUIETEST_DB, LOUDEST_DB = -60.0, 20.0


class Backing(NamedTuple):
    """An audio file, and the second of it at which each of some beats falls."""

    path: Path
    beats: tuple[float, ...]
    seconds: tuple[float, ...]

    def seconds_at(self, beat: float) -> tuple[float, float]:
        """The track's second at a beat, and its seconds a beat there."""
        _, beats, seconds = self
        at = min(max(1, bisect_right(beats, beat)), len(beats) - 1)
        pace = (seconds[at] - seconds[at - 1]) / (beats[at] - beats[at - 1])
        return seconds[at] + (beat - beats[at]) * pace, pace


@dataclass(frozen=True, kw_only=True)
class Sound:
    instrument: str | None = None  # a built-in's name, a SoundFont or a plug-in; None by program
    effects: tuple[str, ...] | None = None  # None is a small room for the built-in instruments
    transpose: int | Literal["auto"] = 0  # semitones, or to the singer's key
    gain_db: float = 0.0
    backing: Backing | None = None  # played instead of the score's band
    sing: Part | Literal["solo", "scat"] | None = None  # what a synthesised voice sings

    def __post_init__(self) -> None:
        if self.transpose != "auto" and abs(self.transpose) > MAX_SEMITONES:
            legal = f"-{MAX_SEMITONES} to {MAX_SEMITONES} semitones, or auto"
            raise CollaVoceError(f"cannot transpose by {self.transpose}; choose {legal}")
        if not QUIETEST_DB <= self.gain_db <= LOUDEST_DB:
            legal = f"{QUIETEST_DB:g} to {LOUDEST_DB:g} dB"
            raise CollaVoceError(f"a gain of {self.gain_db:g} is out of range; choose {legal}")
        if self.backing and self.instrument:
            raise CollaVoceError("a backing track replaces the instrument; choose one of them")
