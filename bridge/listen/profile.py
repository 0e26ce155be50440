"""A singer's vowels, and the file that keeps them."""

import json
from dataclasses import dataclass, field

import numpy as np

from bridge.arrays import Floats
from bridge.errors import CollaVoceError
from bridge.files import PathLike, atomic_path
from bridge.listen.cepstrum import COEFFICIENTS
from bridge.score.model import VOWELS
from bridge.text import read_text

FORMAT = "collavoce-profile"
VERSION = 1  # raise it with any change to the cepstrum or to the typical voice
TERMS = 2 + COEFFICIENTS  # 1, octaves above middle C, and the cepstrum less the typical voice's
MAX_BYTES = 1_000_000
MAX_MOMENT = 1e10  # far more than the longest memory of the strangest sound
ROUNDING = 1e-3  # how far below zero rounding may leave a variance

_SHAPE = (len(VOWELS), TERMS, TERMS)
_CURE = "make another with `collavoce enrol`"


@dataclass(frozen=True, eq=False)
class Profile:
    """For each vowel, the sum over its frames of the products of each pair of TERMS."""

    moments: Floats = field(default_factory=lambda: np.zeros(_SHAPE))

    @property
    def frames(self) -> Floats:
        """How many frames of each vowel it rests on."""
        return self.moments[:, 0, 0]


def write_profile(profile: Profile, path: PathLike) -> None:
    vowels = dict(zip(VOWELS, profile.moments.tolist(), strict=True))
    text = json.dumps({"format": FORMAT, "version": VERSION, "vowels": vowels})
    with atomic_path(path) as scratch:
        scratch.write_text(text + "\n", encoding="utf-8")


def read_profile(path: PathLike) -> Profile:
    try:
        stored = json.loads(read_text(path, "profile", max_bytes=MAX_BYTES))
    except (ValueError, RecursionError):
        stored = None
    if not isinstance(stored, dict) or stored.get("format") != FORMAT:
        raise CollaVoceError(f"{path} is not a singer's profile, or is damaged; {_CURE}")
    if stored.get("version") != VERSION:
        raise CollaVoceError(f"the profile {path} is not of version {VERSION}; {_CURE}")
    try:
        moments = np.array([stored["vowels"][vowel] for vowel in VOWELS], float)
    except (KeyError, TypeError, ValueError, OverflowError):
        moments = np.zeros(0)
    if not _are_moments(moments):
        raise CollaVoceError(f"the profile {path} is damaged; {_CURE}")
    return Profile(moments)


def _are_moments(moments: Floats) -> bool:
    return bool(
        moments.shape == _SHAPE
        and (np.abs(moments) < MAX_MOMENT).all()
        and np.allclose(moments, moments.swapaxes(1, 2))
        and np.linalg.eigvalsh(moments).min() > -ROUNDING
    )
