"""Which vowel is being sung, after Azuma and Hashimoto, but for any voice.

Each vowel is a bell curve over cepstra. It begins as that of a typical voice at the same pitch, and
becomes this singer's as frames of it are counted in, from a profile or during the song.
"""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.files import PathLike
from bridge.kernel import kernel
from bridge.listen.cepstrum import COEFFICIENTS, spectrum_to_cepstrum
from bridge.listen.formants import LOWEST_PITCH, PITCH_STEP, PITCHES, typical_vowels
from bridge.listen.frame import WINDOW, Frame
from bridge.listen.profile import TERMS, Profile, read_profile
from bridge.score.model import VOWELS

VOICED, PRESENT = 0.5, 0.1  # a frame with less voicing or presence says nothing
MIDDLE_PITCH = 60.0
# How many frames of the singer outweigh the typical voice, in each thing that is learnt.
COLOUR_FRAMES, MEAN_FRAMES, SLOPE_FRAMES, SPREAD_FRAMES = 20.0, 30.0, 100.0, 100.0
MEMORY_FRAMES, COLOUR_MEMORY_FRAMES = 3000.0, 1000.0
TAIL = 10.0  # Student's degrees of freedom
TEMPER = 0.7  # the coefficients are not as independent as the model has them
DOUBT = 0.05  # the chance that a frame is no guide: a nasal, a glide, another language's vowel
COUNT = len(VOWELS)

_NOTHING = np.zeros(COUNT)
_NOTHING.flags.writeable = False


class VowelRecogniser:
    def __init__(self, profile: Profile | PathLike | None = None) -> None:
        """`profile` is a singer's enrolled vowels, or the path of them."""
        if not isinstance(profile, Profile):
            profile = Profile() if profile is None else read_profile(profile)
        self._means, self._covariances = typical_vowels()
        self._moments = profile.moments.copy()
        self._colour = profile.moments[:, 0].sum(axis=0)
        self._colour *= min(1.0, COLOUR_MEMORY_FRAMES / max(1.0, self._colour[0]))
        self._terms = np.zeros((COUNT, TERMS))
        # Load the kernels before the first sample.
        self._weigh(np.zeros(WINDOW // 2 + 1, np.float32), MIDDLE_PITCH, self._colour.copy())
        _count(self._moments, self._terms, 0, 0.0)
        self._voiced = False

    @property
    def profile(self) -> Profile:
        """All that has been learnt of the singer."""
        return Profile(self._moments.copy())

    def hear(self, frame: Frame) -> Floats:
        """The log likelihood ratio of each of VOWELS to any vowel, from -3 to 1.6; 0 if unvoiced."""
        self._voiced = is_voiced(frame)
        return self._weigh(frame.spectrum, frame.pitch, self._colour) if self._voiced else _NOTHING

    def adapt(self, vowel: int, weight: float) -> None:
        """Count the last frame as `weight` (0 to 1) of a frame of VOWELS[vowel]; -1 is no vowel."""
        if self._voiced and vowel >= 0 and weight > 0:
            _count(self._moments, self._terms, vowel, weight)

    def _weigh(self, spectrum: Floats, pitch: float, colour: Floats) -> Floats:
        return _weigh(
            spectrum, pitch, self._means, self._covariances, self._moments, colour, self._terms
        )


def is_voiced(frame: Frame) -> bool:
    """Whether the frame can show a vowel."""
    return frame.voicing > VOICED and frame.presence > PRESENT


@kernel
def _weigh(
    spectrum: Floats, pitch: float, means: Floats, covariances: Floats,
    moments: Floats, colour: Floats, terms: Floats,
) -> Floats:  # fmt: skip
    cepstrum = spectrum_to_cepstrum(spectrum, pitch)
    row = min(max(round((pitch - LOWEST_PITCH) / PITCH_STEP), 0), PITCHES - 1)
    fits = np.empty(COUNT)
    scratch = np.empty((TERMS + 1, TERMS))
    total = 1e-300
    for vowel in range(COUNT):
        terms[vowel, 0], terms[vowel, 1] = 1.0, (pitch - MIDDLE_PITCH) / 12
        for i in range(COEFFICIENTS):
            terms[vowel, 2 + i] = cepstrum[i] - means[row, vowel, i]
        _blend(scratch, moments[vowel], covariances[row, vowel], colour)
        fits[vowel] = math.exp(TEMPER * _log_fit(scratch, terms[vowel], moments[vowel, 0, 0]))
        total += fits[vowel]
    # The colour of the voice and the microphone is shared by all vowels, so it needs no labels.
    for i in range(TERMS):
        colour[i] *= 1 - 1 / COLOUR_MEMORY_FRAMES
        for vowel in range(COUNT):
            colour[i] += fits[vowel] / total * terms[vowel, i]
    for vowel in range(COUNT):
        fits[vowel] = math.log(DOUBT + (1 - DOUBT) * COUNT * fits[vowel] / total)
    return fits


@kernel
def _blend(blend: Floats, moments: Floats, covariance: Floats, colour: Floats) -> None:
    """The singer's moments plus imagined frames of a typical voice of the singer's colour."""
    centre = blend[TERMS]
    for i in range(TERMS):
        centre[i] = colour[i] / (colour[0] + COLOUR_FRAMES)
    centre[0], centre[1] = 1.0, 0.0
    for i in range(TERMS):
        for j in range(i + 1):
            blend[i, j] = moments[i, j] + MEAN_FRAMES * centre[i] * centre[j]
        for j in range(2, i + 1):
            blend[i, j] += SPREAD_FRAMES * covariance[i - 2, j - 2]
    blend[1, 1] += SLOPE_FRAMES


@kernel
def _log_fit(blend: Floats, terms: Floats, frames: float) -> float:
    """The log density of a frame's cepstrum given its pitch, but for a constant.

    Factoring the moments (Cholesky, in place) regresses each term on those before it, so the frame,
    carried along as a last row, comes out as independent errors.
    """
    for i in range(TERMS):
        blend[TERMS, i] = terms[i]
    frames += SPREAD_FRAMES
    volume, distance = 1.0, 0.0
    for j in range(TERMS):
        for i in range(j, TERMS + 1):
            rest = blend[i, j]
            for k in range(j):
                rest -= blend[i, k] * blend[j, k]
            blend[i, j] = math.sqrt(rest) if i == j else rest / blend[j, j]
        if j >= 2:
            volume *= blend[j, j] ** 2 / frames
            distance += blend[TERMS, j] ** 2 * frames
    return -0.5 * (math.log(volume) + (TAIL + COEFFICIENTS) * math.log1p(distance / TAIL))


@kernel
def _count(moments: Floats, terms: Floats, vowel: int, weight: float) -> None:
    keep = min(1.0, MEMORY_FRAMES / (moments[vowel, 0, 0] + weight + 1e-9))
    for i in range(TERMS):
        for j in range(TERMS):
            moments[vowel, i, j] += weight * (terms[vowel, i] * terms[vowel, j])
            moments[vowel, i, j] *= keep
