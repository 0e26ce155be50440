"""Deciding that a note has been sung: by its vowel, its pitch, or both."""

import math

from bridge.follow.classic.sounds import Run
from bridge.options import Options
from bridge.score.model import VOWELS
from bridge.score.onsets import Onset

STEADY_FRAMES, STALE_FRAMES = 3, 30  # a run of frames is news between these lengths
IN_TUNE = 0.75  # semitones, in any octave
ENTRY_FRAMES = 4
KEY_FRAMES = 15  # a first note that is held this long at another pitch sets the key
RETUNING = 0.15  # the share of a note's error that moves the key
# The paper looks "near" a sync point. Here a sound is the cheapest note that costs little enough.
LOOK_AHEAD = 8  # notes
MOST_COST, ONE_CUE_COST, SKIP_COST = 4.0, 2.0, 0.7
SAME_COST = 1.0
EARLY_COST, LATE_COST, MOST_LATE_COST = 1.5, 0.7, 1.2
SLACK_SECONDS, SLACK_SHARE = 0.05, 0.25  # of the expected wait


class Matcher:
    def __init__(self, onsets: list[Onset], options: Options) -> None:
        self.tuning = 0.0
        self._onsets, self._both = onsets, options.match == "both"
        self._by_pitch, self._by_vowel = "pitch" in options.cues, "vowel" in options.cues

    def is_entry(self, index: int, vowel: Run, pitch: Run) -> bool:
        """Whether the singer has begun with that onset, in the key so far or in a new one."""
        agreed = [agrees for _, agrees in self._verdicts(index, vowel, pitch)]
        if self._by_pitch and pitch.frames >= KEY_FRAMES:
            self.take_key(index, pitch)
        return pitch.frames >= ENTRY_FRAMES and (all(agreed) if self._both else any(agreed))

    def take_key(self, index: int, pitch: Run) -> None:
        """That onset is being held at this pitch."""
        self.tuning = _fold(self.tuning + self._error(index, pitch))

    def match(
        self, last: int, since: float, seconds_a_beat: float, vowel: Run, pitch: Run
    ) -> tuple[int, float] | None:
        """The onset now sung and when it began, given that onset `last` began at `since`."""
        if not any(STEADY_FRAMES <= run.frames <= STALE_FRAMES for run in (vowel, pitch)):
            return None
        choices = []
        held = sum(agrees for _, agrees in self._verdicts(last, vowel, pitch))
        for index in range(last + 1, min(last + 1 + LOOK_AHEAD, len(self._onsets))):
            verdicts = self._verdicts(index, vowel, pitch)
            starts = [run.seconds for run, agrees in verdicts if agrees]
            news = [run for run, agrees in verdicts if agrees and run.frames <= STALE_FRAMES]
            doubts = len(verdicts) - len(starts)
            if not news or max(starts) <= since or (doubts and self._both):
                continue
            expected = (self._onsets[index].beat - self._onsets[last].beat) * seconds_a_beat
            cost = _timing_cost(max(starts) - since, expected)
            cost += ONE_CUE_COST * doubts + SKIP_COST * (index - last - 1)
            # A sound that the last note explains as well may be no more than a wobble in it.
            cost += SAME_COST * (held >= len(starts))
            choices.append((cost, index, max(starts)))
        cost, index, seconds = min(choices, default=(math.inf, 0, 0.0))
        if cost > MOST_COST:
            return None
        if abs(error := self._error(index, pitch)) < IN_TUNE:
            self.tuning = _fold(self.tuning + RETUNING * error)
        return index, seconds

    def _verdicts(self, index: int, vowel: Run, pitch: Run) -> list[tuple[Run, bool]]:
        """For each cue in use, whether it is that onset's. A note with no vowel goes by pitch."""
        written = self._onsets[index].notes[-1].vowel if self._by_vowel else None
        verdicts = [(vowel, vowel.value == VOWELS.index(written))] if written else []
        if self._by_pitch or not written:
            verdicts.append((pitch, abs(self._error(index, pitch)) < IN_TUNE))
        return [(run, agrees and run.frames >= STEADY_FRAMES) for run, agrees in verdicts]

    def _error(self, index: int, pitch: Run) -> float:
        notes = self._onsets[index].notes
        return min((_fold(pitch.value - self.tuning - note.pitch) for note in notes), key=abs)


def _fold(semitones: float) -> float:
    return (semitones + 6) % 12 - 6


def _timing_cost(waited: float, expected: float) -> float:
    surprise = ((waited - expected) / (SLACK_SECONDS + SLACK_SHARE * expected)) ** 2
    return EARLY_COST * surprise if waited < expected else min(LATE_COST * surprise, MOST_LATE_COST)
