"""The vowel and the pitch that are being held, and since when."""

import math
from dataclasses import dataclass

from bridge.follow.classic.pitch import cepstral_pitch
from bridge.listen.frame import Frame
from bridge.listen.vowels import VowelRecogniser
from bridge.options import Options

PRESENT, VOICED = 0.5, 0.5
CONSONANT_DB, FADE_DB = 6.0, 0.3  # a dip under the level just before; which is forgotten, a frame
CLEAR_VOWEL = 0.5  # the log likelihood ratio that the best vowel must pass
SAME_PITCH = 0.7  # semitones


@dataclass
class Run:
    """Frames on end with one vowel (an index into VOWELS) or one pitch."""

    value: float = math.nan
    seconds: float = 0.0  # of the first
    frames: int = 0

    def extend(self, seconds: float, value: float) -> None:
        """A value that is not a number ends the run."""
        if abs(value - self.value) < SAME_PITCH:
            self.frames += 1
            self.value += (value - self.value) / self.frames
        else:
            self.value, self.seconds, self.frames = value, seconds, int(math.isfinite(value))


class Sounds:
    def __init__(self, options: Options) -> None:
        self.vowel, self.pitch = Run(), Run()
        self.silent_seconds = 0.0
        self._vowels = VowelRecogniser(options.profile)
        self._recent_db, self._sounded_seconds = -math.inf, 0.0

    def hear(self, frame: Frame) -> None:
        vowel = pitch = math.nan
        self._recent_db = max(frame.level_db, self._recent_db - FADE_DB)
        if frame.presence > PRESENT and frame.voicing > VOICED:
            self._sounded_seconds = frame.seconds
            if frame.level_db > self._recent_db - CONSONANT_DB:
                fits, pitch = self._vowels.hear(frame), cepstral_pitch(frame.samples)
                vowel = float(fits.argmax()) if fits.max() > CLEAR_VOWEL else math.nan
        self.silent_seconds = frame.seconds - self._sounded_seconds
        self.vowel.extend(frame.seconds, vowel)
        self.pitch.extend(frame.seconds, pitch)
