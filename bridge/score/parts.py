"""Which part is the solo, and which are the band."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace

from bridge.errors import CollaVoceError
from bridge.score.model import Note, Part, in_order

ALL = "all"
STRAY_WORDS = 0.03  # syllables a note; so few are remarks, typed in as lyrics
SOLO_NAMES = re.compile(
    r"\b(solo|soloist|solist\w*|voice|voices|vocals?|vox|voix|voce|voci|voz|singer|melod\w+|"
    r"singstimme|stimme|gesang|chant|canto|cantus|tune|lead|ses|vokal|şan)\b|歌|ボーカル|ヴォーカル|"
    r"メロディ|旋律|独唱"
)
# "Soprano" is a singer, but "Soprano Saxophone" is not, and a "Bass" is mostly a double bass.
SINGER_NAMES = re.compile(
    r"(mezzo\W?)?(s|sopran[oe]?|mezzo|contralto|alto?|countertenor|t[eé]nore?|barit[oe]n[eo]?|"
    r"ソプラノ|アルト|テノール|バリトン)[\W\di]*"
)
NOT_SOLO_NAMES = re.compile(r"back(ing|ground|up)|counter\W?melody|synth")


def choose_parts(parts: Sequence[Part], wanted: str | None) -> tuple[Part, tuple[Part, ...], str]:
    """The solo, the band, and a line that tells the user of the choice."""
    parts = parts or [Part("Part 1", ())]
    if wanted is None:
        index, reason = _find_solo(parts)
    else:
        index, reason = _find_named(parts, wanted), "as asked"
    sounding = [part for part in parts if part.notes]
    if index is None:
        pitched = [part for part in sounding if not part.is_drums]
        band = sounding if len(pitched) > 1 else [part for part in sounding if part.is_drums]
        return _merge(pitched), tuple(band), f"Following all parts, {reason}."
    solo = parts[index]
    band = [part for part in sounding if part is not solo]
    return solo, tuple(band), f"Following part {index + 1}, {solo.name}, {reason}."


def _find_solo(parts: Sequence[Part]) -> tuple[int | None, str]:
    pitched = [i for i, part in enumerate(parts) if part.notes and not part.is_drums]
    if len(pitched) <= 1:
        sounding = [i for i, part in enumerate(parts) if part.notes]
        return [*pitched, *sounding, 0][0], "the only one"
    words = {i: sum(note.syllable is not None for note in parts[i].notes) for i in pitched}
    most = max(words.values())
    # The voices of a choir have about as many words each, and the top one has the tune.
    sung = [i for i in pitched if words[i] > max(most / 2, STRAY_WORDS * len(parts[i].notes))]
    names = {i: _fold(parts[i].name) for i in sung or pitched}
    named = [i for i, n in names.items() if SOLO_NAMES.search(n) and not NOT_SOLO_NAMES.search(n)]
    if sung:
        return (named or sung)[0], "which has the words"
    # One "Alto" among strings is a French viola; one "Soprano" is a singer.
    singers = [i for i, name in names.items() if SINGER_NAMES.fullmatch(name)]
    if any(name.startswith("violon") for name in names.values()):
        singers = [i for i in singers if not names[i].startswith("alt")]
    if named or singers:
        return (named or singers)[0], "by its name"
    return None, "as none has words or is named as a voice or solo; --part picks one"


def _find_named(parts: Sequence[Part], wanted: str) -> int | None:
    key = _fold(wanted)
    if key == ALL:
        return None
    if key in (numbers := [str(i + 1) for i in range(len(parts))]):
        return numbers.index(key)
    names = [_fold(part.name) for part in parts]
    found = [i for i, name in enumerate(names) if key == name]
    if not found and key and not key.isdecimal():
        found = [i for i, name in enumerate(names) if key in name]
    if len(found) == 1:
        return found[0]
    listed = ", ".join(f"{i + 1} {part.name}" for i, part in enumerate(parts))
    cause = f"several parts are called {wanted!r}" if found else f"there is no part {wanted!r}"
    raise CollaVoceError(f"{cause}; choose by name or number from {listed}, or {ALL}")


def _merge(parts: Sequence[Part]) -> Part:
    """One part with the notes of all, a unison counted once."""
    notes: dict[tuple[float, int], Note] = {}
    for note in (note for part in parts for note in part.notes):
        kept = notes.setdefault((note.beat, note.pitch), note)
        if note.length > kept.length:
            notes[note.beat, note.pitch] = replace(kept, length=note.length)
    return Part(ALL, in_order(notes.values()), parts[0].program if parts else 0)


def _fold(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().replace("_", " ").split())
