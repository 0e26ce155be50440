"""Which vowel is being sung, after Azuma and Hashimoto, but for any voice.

Each vowel is a bell curve over cepstra. It begins as that of a typical voice at the same pitch, and
becomes this singer's as frames of it are counted in, from a profile or during the song.
"""

import math
from itertools import cycle

import numpy as np

from bridge.arrays import Floats
from bridge.files import PathLike
from bridge.kernel import kernel, lean_kernel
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
        self._factors, self._turns = np.zeros((COUNT, TERMS, TERMS)), cycle(range(COUNT))
        self._factors[:] = np.eye(TERMS)
        for _ in VOWELS:  # this also loads the kernels before the first sample
            self._weigh(np.zeros(WINDOW // 2 + 1, np.float32), MIDDLE_PITCH, self._colour.copy())
        _count(self._moments, self._terms, 0, 0.0)
        self._voiced = False

    @property
    def profile(self) -> Profile:
        """All that has been learnt of the singer."""
        return Profile(self._moments.copy())

    def hear(self, frame: Frame) -> Floats:
        """The log likelihood ratio of each of VOWELS to any, from -3 to 1.6; 0 if unvoiced."""
        self._voiced = is_voiced(frame)
        if not self._voiced:
            return np.zeros(COUNT)
        return self._weigh(frame.spectrum, frame.pitch, self._colour)

    def adapt(self, vowel: int, weight: float) -> None:
        """Count the last frame as `weight` (0 to 1) of a frame of VOWELS[vowel]; -1 is no vowel."""
        if self._voiced and vowel >= 0 and weight > 0:
            _count(self._moments, self._terms, vowel, weight)

    def _weigh(self, spectrum: Floats, pitch: float, colour: Floats) -> Floats:
        model = self._means, self._covariances, self._moments, self._factors
        return _weigh(spectrum, pitch, *model, colour, self._terms, next(self._turns))


def is_voiced(frame: Frame) -> bool:
    """Whether the frame can show a vowel."""
    return frame.voicing > VOICED and frame.presence > PRESENT


@kernel
def _weigh(
    spectrum: Floats, pitch: float, means: Floats, covariances: Floats,
    moments: Floats, factors: Floats, colour: Floats, terms: Floats, turn: int,
) -> Floats:  # fmt: skip
    """The bell curves change slowly, so only that of the vowel whose `turn` it is is made anew."""
    cepstrum = spectrum_to_cepstrum(spectrum, pitch)
    row = min(max(round((pitch - LOWEST_PITCH) / PITCH_STEP), 0), PITCHES - 1)
    _blend(factors[turn], moments[turn], covariances[row, turn], colour)
    _factorise(factors[turn])
    fits, errors = np.empty(COUNT), np.empty(TERMS)
    total = 1e-300
    for vowel in range(COUNT):
        terms[vowel, 0], terms[vowel, 1] = 1.0, (pitch - MIDDLE_PITCH) / 12
        for i in range(COEFFICIENTS):
            terms[vowel, 2 + i] = cepstrum[i] - means[row, vowel, i]
        fits[vowel] = math.exp(TEMPER * _log_fit(factors[vowel], terms[vowel], errors))
        total += fits[vowel]
    # The colour of the voice and the microphone is shared by all vowels, so it needs no labels.
    for i in range(TERMS):
        colour[i] *= 1 - 1 / COLOUR_MEMORY_FRAMES
        for vowel in range(COUNT):
            colour[i] += fits[vowel] / total * terms[vowel, i]
    for vowel in range(COUNT):
        fits[vowel] = math.log(DOUBT + (1 - DOUBT) * COUNT * fits[vowel] / total)
    return fits


@lean_kernel
def _blend(blend: Floats, moments: Floats, covariance: Floats, colour: Floats) -> None:
    """Mean moments of the singer's frames and imagined ones of a typical voice of that colour."""
    shrink, each = 1 / (colour[0] + COLOUR_FRAMES), 1 / (moments[0, 0] + SPREAD_FRAMES)
    for i in range(TERMS):
        for j in range(i + 1):
            blend[i, j] = each * moments[i, j]
    blend[0, 0] += each * MEAN_FRAMES
    blend[1, 1] += each * SLOPE_FRAMES
    for i in range(2, TERMS):
        centre = MEAN_FRAMES * shrink * colour[i]
        blend[i, 0] += each * centre
        for j in range(2, i + 1):
            imagined = centre * shrink * colour[j] + SPREAD_FRAMES * covariance[i - 2, j - 2]
            blend[i, j] += each * imagined


@lean_kernel
def _factorise(blend: Floats) -> None:
    """Cholesky, in place, with reciprocals on the diagonal."""
    for i in range(TERMS):
        for j in range(i + 1):
            rest = blend[i, j]
            for k in range(j):
                rest -= blend[i, k] * blend[j, k]
            blend[i, j] = 1 / math.sqrt(rest) if i == j else rest * blend[j, j]


@lean_kernel
def _log_fit(factor: Floats, terms: Floats, errors: Floats) -> float:
    """The log density of a frame's cepstrum given its pitch, but for a constant.

    The factor regresses each term on those before it, which leaves independent errors.
    """
    height, distance = 1.0, 0.0
    for i in range(TERMS):
        rest = terms[i]
        for k in range(i):
            rest -= factor[i, k] * errors[k]
        errors[i] = rest * factor[i, i]
        if i >= 2:
            height *= factor[i, i]
            distance += errors[i] ** 2
    return math.log(height) - (TAIL + COEFFICIENTS) / 2 * math.log(1 + distance / TAIL)


@kernel
def _count(moments: Floats, terms: Floats, vowel: int, weight: float) -> None:
    keep = min(1.0, MEMORY_FRAMES / (moments[vowel, 0, 0] + weight + 1e-9))
    for i in range(TERMS):
        for j in range(TERMS):
            moments[vowel, i, j] += weight * (terms[vowel, i] * terms[vowel, j])
            moments[vowel, i, j] *= keep
