"""A syllable as it is printed, and as it sounds."""

import re
from typing import NamedTuple

from bridge.score.model import Consonant

VERSE_NUMBER = re.compile(r"^\d+[.)](\s*[-–,]?\s*\d+[.)])*[\s‿]*")
LINES = " -_–—‿"  # hyphens and extenders, typed in as text


class Sound(NamedTuple):
    vowel: str | None  # None for a hummed or unreadable syllable
    consonant: Consonant = "none"


def clean_syllable(text: str) -> str:
    """Without its verse number and its lines; empty if nothing is left to sing."""
    text = VERSE_NUMBER.sub("", text).strip(LINES)
    return text if any(letter.isalnum() for letter in text) else ""
