"""Listening, tracking and keeping time, joined: samples in, timelines out, with no score."""

from bridge.arrays import Floats
from bridge.conduct.commands import Command
from bridge.conduct.timeline import Timeline
from bridge.listen.frame import Frame
from bridge.listen.listener import Listener
from bridge.pulse.clock import BeatClock
from bridge.pulse.methods import make_tracker
from bridge.pulse.tracker import TempoRange


class Timekeeper:
    """What an `Accompanist` is to a soloist, this is to a band or a record."""

    def __init__(
        self, sample_rate: float, *, method: str = "grid", tempo_range: TempoRange | None = None
    ) -> None:
        self.frame: Frame | None = None
        self._listener = Listener(sample_rate)
        self._tracker = make_tracker(method, tempo_range)
        self._clock = BeatClock()

    @property
    def timeline(self) -> Timeline:
        return self._clock.timeline

    def hear(self, samples: Floats, reference: Floats | None = None) -> list[Timeline]:
        """A timeline for each 10 ms completed. `reference` is our own sound, to be cancelled."""
        return [self._conduct(frame) for frame in self._listener.hear(samples, reference)]

    def hear_note(self, pitch: int, velocity: int) -> None:
        """Only sound is tracked."""

    def obey(self, command: Command) -> None:
        self._clock.obey(command)

    def _conduct(self, frame: Frame) -> Timeline:
        self.frame = frame
        return self._clock.conduct(self._tracker.track(frame))
