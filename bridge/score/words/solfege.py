"""Fixed-do syllables for a tune."""

from collections import Counter
from collections.abc import Sequence

NAMES_BY_FIFTHS = ("do", "sol", "re", "la", "mi", "si", "fa")  # from C; a sharp or flat keeps it
SYLLABLES = {*NAMES_BY_FIFTHS, "ut", "so", "ti", "doh", "soh", "fah", "lah", "di", "ri", "fi", "te"}


def name_pitches(pitches: Sequence[int]) -> list[str]:
    """A black key is spelled by the key signature that fits the tune best: F♯ is fa, B♭ is si."""
    counts = Counter(pitch % 12 for pitch in pitches)

    def fit(sharps: int) -> tuple[int, int]:
        return sum(counts[7 * fifth % 12] for fifth in range(sharps - 1, sharps + 6)), -abs(sharps)

    sharps = max(range(-5, 7), key=fit)
    # In C, the twelve notes run from E♭ to G♯ along the line of fifths.
    names = {7 * fifth % 12: NAMES_BY_FIFTHS[fifth % 7] for fifth in range(sharps - 3, sharps + 9)}
    return [names[pitch % 12] for pitch in pitches]
