"""What a frame's vowel says about the place, given that the recogniser can be wrong for a while."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import lean_kernel
from bridge.score.model import VOWELS

NEIGHBOURS = ("ae", "ei", "iu", "uo", "oa")
MISHEARD = 0.2  # the chance that a vowel is heard as one of its two neighbours
STALE = 0.1  # the worth of a frame that only repeats the last ones: a held vowel errs throughout
RATE, SILENT_RATE = 0.05, 0.2  # each frame, at which what is heard becomes the usual

_BESIDE = np.array([[a + b in NEIGHBOURS or b + a in NEIGHBOURS for b in VOWELS] for a in VOWELS])
_CONFUSION = (1 - MISHEARD) * np.eye(len(VOWELS)) + MISHEARD / 2 * _BESIDE


@lean_kernel
def weigh_vowels(fits: Floats, usual: Floats, log_ratios: Floats, weight: float) -> None:
    """Fill `fits` with each written vowel's likelihood ratio. `usual` holds the recent ones."""
    count, news, voiced = len(fits), 0.0, False
    for vowel in range(count):
        voiced |= log_ratios[vowel] != 0
        fits[vowel] = 0.0
    for heard in range(count):
        ratio = math.exp(log_ratios[heard])
        news += abs(ratio - usual[heard]) / (2 * count)
        usual[heard] += (RATE if voiced else SILENT_RATE) * (ratio - usual[heard])
        for written in range(count):
            fits[written] += _CONFUSION[written, heard] * ratio
    worth = weight * (STALE + (1 - STALE) * news) if voiced else 0.0
    for written in range(count):
        fits[written] **= worth
