"""A syllable as it is printed, and as it sounds."""

import re
from typing import NamedTuple

from bridge.score.model import Consonant

VERSE_NUMBER = re.compile(r"^\d+[.)](\s*[-–,]?\s*\d+[.)])*[\s‿]*")
FIGURED_BASS = re.compile(r"[b\d\W]+")  # some editions type it in as words
LONGEST = 200  # characters; a karaoke file may put a whole line on one note
LINES = " -_–—‿"  # hyphens and extenders, typed in as text


class Sound(NamedTuple):
    vowel: str | None  # None for a hummed or unreadable syllable
    consonant: Consonant = "none"


def clean_syllable(text: str) -> str:
    """Without its verse number and its lines; empty if nothing is left to sing."""
    text = VERSE_NUMBER.sub("", text).strip(LINES)
    is_sung = any(map(str.isalpha, text)) and not FIGURED_BASS.fullmatch(text)
    return text[:LONGEST] if is_sung else ""
