"""A part's syllables, broken into lines that can be read from a distance."""

import math
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bridge.score.model import Note

WIDTH = 30  # letters in a line, at a size that fills a laptop's screen
SHORTEST = 8  # a line of fewer letters looks like a mistake
BREAK_BEATS = 2.0  # a rest that always ends a line
PUNCTUATION = tuple(",.;:!?…—、。，！？")
PUNCTUATION_BEATS = 4.0  # as good a place to break as a note this long
LATE_BEATS = 0.02  # for each letter: of two equal places, the later is chosen


class Syllable(NamedTuple):
    text: str  # with a space after it, where it ends a word of a script that has spaces
    beat: float
    end: float  # of its melisma
    starts_line: bool
    joins_next: bool


def notes_to_lines(notes: Sequence[Note]) -> list[list[Syllable]]:
    syllables, lines, first = _syllables(notes), [], 0
    while first < len(syllables):
        _, after = max(_breaks(syllables, first))
        lines.append(syllables[first:after])
        first = after
    return lines


def _syllables(notes: Sequence[Note]) -> list[Syllable]:
    syllables: list[Syllable] = []
    for note in notes:
        if text := note.syllable:
            text += " " * (not note.joins_next and not _is_unspaced(text[-1]))
            syllables.append(Syllable(text, note.beat, note.end, note.starts_line, note.joins_next))
        elif syllables and note.beat < syllables[-1].end + BREAK_BEATS:
            syllables[-1] = syllables[-1]._replace(end=max(note.end, syllables[-1].end))
    return syllables


def _breaks(syllables: list[Syllable], first: int) -> Iterator[tuple[float, int]]:
    """How good each end for the line that begins at `first` is, and where the next would begin."""
    width = 0
    for after in range(first + 1, len(syllables) + 1):
        last = syllables[after - 1]
        width += sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in last.text)
        if width > WIDTH + 1 and after > first + 1:
            return
        rest = syllables[after].beat - last.end if after < len(syllables) else math.inf
        if rest >= BREAK_BEATS or syllables[after].starts_line:
            yield math.inf, after
            return
        pause = last.end - last.beat + 4 * rest
        pause += PUNCTUATION_BEATS * last.text.rstrip().endswith(PUNCTUATION)
        is_awkward = last.joins_next or width < SHORTEST
        yield -1 / width if is_awkward else pause + LATE_BEATS * width, after


def _is_unspaced(letter: str) -> bool:
    """Chinese and Japanese are written without spaces; Korean is not."""
    return unicodedata.east_asian_width(letter) in "WF" and not "가" <= letter <= "힣"
