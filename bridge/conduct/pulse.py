"""Keeping the band's pulse even: a sixteenth that is unlike the last is heard as a lurch."""

import math

SIXTEENTH = 0.25  # beats


class Pulse:
    """Watches the clock, and says between which speeds the sixteenth under way stays even."""

    def __init__(self, ratio: float) -> None:
        self._ratio = ratio
        self.forget()

    def forget(self) -> None:
        self._began = self._last_length = math.nan

    def moved(self, start: float, from_beat: float, end: float, to_beat: float) -> None:
        for line in range(math.ceil(from_beat / SIXTEENTH), math.ceil(to_beat / SIXTEENTH)):
            seconds = start + (end - start) * (line * SIXTEENTH - from_beat) / (to_beat - from_beat)
            self._last_length, self._began = seconds - self._began, seconds

    def window(self, seconds: float, beat: float, tempo: float) -> tuple[float, float, float]:
        """The beats left in this sixteenth, and the fewest and most seconds that they may take."""
        left = math.ceil(beat / SIXTEENTH) * SIXTEENTH - beat
        usual = SIXTEENTH / tempo
        if not usual / 2 < self._last_length < usual * 2:  # after a wait or a rush, start afresh
            return left, 0.0, math.inf
        spent = seconds - self._began
        return (
            left,
            self._last_length / self._ratio - spent,
            self._last_length * self._ratio - spent,
        )
