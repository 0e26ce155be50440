"""Learning a singer's vowels from frames whose vowels are known, or can be worked out."""

from collections.abc import Iterable, Sequence
from itertools import pairwise, permutations

import numpy as np

from bridge.listen.cepstrum import spectrum_to_cepstrum
from bridge.listen.frame import Frame
from bridge.listen.profile import Profile
from bridge.listen.vowels import VowelRecogniser, is_voiced
from bridge.score.model import VOWELS

FEWEST_FRAMES = 25  # of a vowel, to learn anything of it
BREATH_SECONDS = 0.12  # a shorter gap does not end a vowel
CUTS = 300  # places at which vowels sung in one breath may be parted
SURELY_BETTER = 3.0  # in the sum of the five mean log likelihood ratios

Example = tuple[Frame, int]  # with an index into VOWELS


def learn_profile(examples: Iterable[Example], profile: Profile | None = None) -> Profile:
    """A new profile, or `profile` with these frames added."""
    recogniser = VowelRecogniser(profile)
    for frame, vowel in examples:
        recogniser.hear(frame)
        recogniser.adapt(vowel, 1.0)
    return recogniser.profile


def split_vowels(frames: Sequence[Frame]) -> list[list[Frame]]:
    """The voiced frames of five vowels in a row: parted at breaths, or where the sound changes."""
    voiced = [frame for frame in frames if is_voiced(frame)]
    gaps = np.flatnonzero(np.diff([frame.seconds for frame in voiced]) > BREATH_SECONDS) + 1
    runs = [voiced[start:end] for start, end in pairwise([0, *gaps, len(voiced)])]
    runs = [run for run in runs if len(run) >= FEWEST_FRAMES]
    if len(runs) == len(VOWELS):
        return runs
    voiced = [frame for run in runs for frame in run]
    if len(voiced) < len(VOWELS) * FEWEST_FRAMES:
        return []
    return [voiced[start:end] for start, end in pairwise(_changes(voiced))]


def likeliest_order(sung: Sequence[Sequence[Frame]], order: str) -> str:
    """The vowels that these five sounds are: `order`, unless another fits plainly better."""
    recogniser = VowelRecogniser()
    fits = [np.mean([recogniser.hear(frame) for frame in frames], axis=0) for frames in sung]

    def fit(vowels: Sequence[str]) -> float:
        return sum(each[VOWELS.index(vowel)] for each, vowel in zip(fits, vowels, strict=True))

    best = max(permutations(VOWELS), key=fit)
    return "".join(best) if fit(best) > fit(order) + SURELY_BETTER else order


def _changes(frames: Sequence[Frame]) -> list[int]:
    """The edges of the five stretches whose cepstra lie closest about their own means."""
    cepstra = [spectrum_to_cepstrum(frame.spectrum, frame.pitch) for frame in frames]
    edges = np.linspace(0, len(frames), min(CUTS, len(frames)) + 1).astype(int)
    sums = np.cumsum([np.zeros_like(cepstra[0]), *cepstra], axis=0)[edges]
    lengths = edges - edges[:, None]  # [first edge, last edge]
    explained = ((sums - sums[:, None]) ** 2).sum(axis=2) / lengths.clip(1)
    explained[lengths < FEWEST_FRAMES] = -np.inf
    best, starts = explained[0], []
    for _ in VOWELS[1:]:
        totals = best[:, None] + explained
        best = totals.max(axis=0)
        starts.append(totals.argmax(axis=0))
    path = [len(edges) - 1]
    for start in reversed(starts):
        path.append(int(start[path[-1]]))
    return [0, *edges[path[::-1]]]
