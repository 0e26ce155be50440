"""How fast the band moves, and where it must wait, so as to meet the soloist's next note."""

import math
from bisect import bisect_right

from bridge.conduct.pulse import Pulse
from bridge.follow.estimate import Estimate
from bridge.options import Options
from bridge.score.onsets import Onset

# Pairs are for the steadiest and the tightest character; the default lies midway.
EVENNESS = 1.14, 1.8  # the most that one sixteenth may differ from the last
RUSH = 1.5, 4.5  # the most that the band hurries, as a multiple of the tempo
DRAG = 0.6, 0.0  # and the least that it moves, short of waiting
CLOSING_SECONDS = 0.3, 0.1  # in which it makes up a gap within a note
LATE_SECONDS = 0.2, 0.02  # it gives up evenness when it would be this late
PATIENCE_SECONDS = 0.5, 0.0  # it plays on unheard if the note is due within this
AHEAD_BEATS = 1.0, 0.0  # but no further than this past it
CATCH_SECONDS = 0.015  # in which it tries to reach a note that has been sung
LEAD_SECONDS = 0.0  # it aims this far ahead of the next note
BREATH_SECONDS = 0.25  # after this much silence it waits for the entry
FRAME_SECONDS = 0.01


class Pace:
    def __init__(self, onsets: list[Onset], options: Options) -> None:
        def character(pair: tuple[float, float]) -> float:
            return pair[0] + options.tightness * (pair[1] - pair[0])

        self.pulse = Pulse(character(EVENNESS))
        self._onsets = onsets
        self._beats = [onset.beat for onset in onsets]
        self._rush, self._drag = character(RUSH), character(DRAG)
        self._closing, self._late = character(CLOSING_SECONDS), character(LATE_SECONDS)
        self._patience = character(PATIENCE_SECONDS)
        self._ahead = 0.0 if options.practice else character(AHEAD_BEATS)

    def onset_at(self, beat: float) -> int:
        """The index of the last onset at or before `beat`, or else the first."""
        return max(0, bisect_right(self._beats, beat + 1e-9) - 1)

    def steer(self, clock: float, heard: Estimate, tempo: float) -> tuple[float, float]:
        """The speed, like `tempo` in beats a second, and the beat at which to wait."""
        index = self.onset_at(heard.beat)
        note = self._onsets[index]
        to_go = max(0.0, note.next - heard.beat)
        due = to_go / tempo if heard.due_seconds is None else heard.due_seconds
        due = max(due - LEAD_SECONDS, FRAME_SECONDS)
        left, fewest, most = self.pulse.window(heard.seconds, clock, tempo)
        limit = note.next

        if clock <= note.beat:
            speed = tempo + (heard.beat - clock) / CATCH_SECONDS
            late = (heard.beat - note.beat + max(0.0, note.beat - clock - left)) / tempo
            if late + fewest > self._late:
                fewest = 0.0
        elif note.interlude and clock >= note.end or index == len(self._onsets) - 1:
            return tempo, limit
        elif clock <= note.next:
            speed = to_go / due + (heard.beat - clock) / min(due, self._closing)
        else:
            speed = 0.0

        expected = due < self._patience and heard.silent_seconds < BREATH_SECONDS
        if clock > note.next or (expected and most > 0 and self._ahead):
            limit = min(
                note.next + self._ahead,
                self._onsets[index + 1].next if index + 1 < len(self._onsets) else math.inf,
            )
            if most < math.inf:
                speed = max(speed, left / max(most, FRAME_SECONDS))
        elif most > 0 and clock + left < note.next:
            speed = max(speed, left / max(most, FRAME_SECONDS))
        if fewest > 0:
            speed = min(speed, left / fewest)
        return min(max(speed, self._drag * tempo), self._rush * tempo), limit
