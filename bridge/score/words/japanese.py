"""Japanese vowels, from kana and from the readings of kanji."""

import re
import unicodedata
from collections.abc import Sequence

from bridge.score.words.spelling import spell_word
from bridge.score.words.syllables import Sound

KANA = re.compile("[ぁ-ゖァ-ヺｦ-ﾟ]")
KANJI = re.compile("[一-鿿㐀-䶿々]")
RUBY = re.compile(r"[一-鿿㐀-䶿々]+[(\[《]([ぁ-ヺー]+)[)\]》]")  # a reading, given in brackets
MORA = re.compile("[ぁ-ゖァ-ヺー][ぁぃぅぇぉゃゅょゎァィゥェォャュョヮっッ]*|[a-zāīūēōâîûêô]+")


def read_morae(syllables: Sequence[str]) -> list[list[str]]:
    """The morae in each of a song's syllables. A kanji's reading depends on its neighbours."""
    texts = [RUBY.sub(r"\1", unicodedata.normalize("NFKC", text).lower()) for text in syllables]
    if any(KANJI.search(text) for text in texts):
        readings = iter(_readings("".join(texts)))
        texts = ["".join(next(readings, "") for _ in text) for text in texts]
    return [MORA.findall(text) for text in texts]


def sound_mora(mora: str, vowel_before: str | None) -> Sound:
    if mora[0] in "ーっッ":  # these prolong the last vowel
        return Sound(vowel_before)
    # Unicode names each kana by its sound: "KATAKANA LETTER SMALL YO".
    names = [
        unicodedata.name(kana).split()[-1].lower() for kana in KANA.findall(mora.rstrip("っッ"))
    ]
    romaji = names[0][:-1] + names[-1] if len(names) > 1 else "".join(names) or mora
    return spell_word(["o" if mora == "を" else romaji], "japanese")[0]


def _readings(text: str) -> list[str]:
    """The kana for each character."""
    import pykakasi  # a second and 130 MB, so only for songs that need it

    readings = list(text)
    at = 0
    for word in pykakasi.kakasi().convert(text):
        written = word["orig"]
        if (start := text.find(written, at)) < 0:
            continue
        at = start + len(written)
        kanji = [start + found.start() for found in KANJI.finditer(written)]
        # The kana within a word stand for themselves; the kanji share what is left.
        pattern = "".join("(.+)" if KANJI.match(run) else re.escape(run) for run in _runs(written))
        fitted = re.fullmatch(pattern, word["hira"])
        morae = MORA.findall("".join(fitted.groups()) if fitted else word["hira"])
        for place, index in enumerate(kanji):
            first, last = (-(-len(morae) * n // len(kanji)) for n in (place, place + 1))
            readings[index] = "".join(morae[first:last])
    return readings


def _runs(text: str) -> list[str]:
    return re.findall(f"{KANJI.pattern}+|.", text)
