"""What every engine answers, and the interface that it answers through."""

from typing import NamedTuple, Protocol, runtime_checkable

from bridge.listen.frame import Frame


class Estimate(NamedTuple):
    """Where the soloist is at `seconds`. It may jump about; the conductor smooths it."""

    seconds: float
    beat: float  # stays at or before a note until that note is heard or taken for sung
    bpm: float
    confidence: float  # 0 to 1; under 0.5 the conductor does not leap
    started: bool = True  # False until the soloist's first note since the last `locate`
    silent_seconds: float = 0.0  # how long the soloist has made no sound
    due_seconds: float | None = None  # how soon the next note is expected, if the engine can say
    tuning: float = 0.0  # semitones above the written key, within ±6


class Engine(Protocol):
    """Built as `Engine(score, options)`, with its kernels warm; it starts at beat 0."""

    def follow(self, frame: Frame) -> Estimate:
        """Take in the next frame."""

    def locate(self, beat: float, bpm: float | None = None) -> None:
        """Forget the position; expect the first note at or after `beat`, at `bpm` if given."""


@runtime_checkable
class TappedEngine(Protocol):
    def tap(self) -> None:
        """A beat was tapped since the last frame."""


@runtime_checkable
class NoteEngine(Protocol):
    def hear_note(self, pitch: int, velocity: int) -> None:
        """A key went down since the last frame, or up if `velocity` is 0."""
