"""The signs that steer a player through the bars: repeats, endings, segni, codas and jumps.

They are read from the tree, as music21 drops the `<sound>` attributes that say where a jump goes.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from bridge.score.musicxml.document import number_in

JUMPS = ("dacapo", "dalsegno")
SOUND_MARKS = (*JUMPS, "segno", "coda", "tocoda", "fine")
# For files that print a jump and do not encode it. The first that fits is taken.
WORDS = {
    "dacapo": r"\b(d\. ?c\b|dc al\b|da ?capo)",
    "dalsegno": r"\b(d\. ?s\b|ds al\b|dal ?segno|dal ?𝄋)",
    "tocoda": r"^\W*(to|al|alla|zur|à la) (coda\b|𝄌)",
    "fine": r"^\W*(fine|fin)\W*$",
    "coda": r"^\W*coda\W*$",
}
WITH_REPEATS = r"(with|con|mit|avec) (rep|rip|wied)"


@dataclass
class Signs:
    """One printed bar's. A segno or coda stands at its start; jumps and Fine act at its end."""

    opens_repeat: bool = False
    closes_repeat: bool = False
    times: int | None = None  # that the repeat is played, if the file says
    repeats_after_jump: bool = False
    ending: frozenset[int] = frozenset()  # the passes that play this bar; empty for all
    opens_ending: bool = False
    marks: dict[str, str] = field(default_factory=dict)  # of SOUND_MARKS, with their labels


def read_signs(parts: Sequence[Sequence[Element]]) -> list[Signs]:
    """Signs hold for all parts, whichever of them prints one."""
    signs = [Signs() for _ in range(max(map(len, parts)) + 1)]  # one more, for a last bar line
    for measures in parts:
        _read_bar_lines(measures, signs)
        for index in range(len(measures)):
            _read_marks(measures, index, signs)
    codas = [index for index, bar in enumerate(signs) if "coda" in bar.marks]
    if len(codas) > 1 and not any("tocoda" in bar.marks for bar in signs):
        # The same sign is printed twice: where to leave, then where to go on.
        del signs[codas[0]].marks["coda"]
        signs[max(0, codas[0] - 1)].marks["tocoda"] = ""
    _lengthen_endings(signs)
    return signs[:-1]


def _read_bar_lines(measures: Sequence[Element], signs: list[Signs]) -> None:
    ending: frozenset[int] = frozenset()
    for index, measure in enumerate(measures):
        bar, is_ending_over = signs[index], False
        for line in measure.iterfind("barline"):
            for bracket in line.iterfind("ending"):
                if bracket.get("type") == "start":
                    ending, bar.opens_ending = _passes(bracket), True
                else:
                    is_ending_over = True
            for repeat in line.iterfind("repeat"):
                if repeat.get("direction") == "forward":
                    is_at_end = line.get("location") == "right"
                    signs[index + is_at_end].opens_repeat = True
                else:
                    bar.closes_repeat = is_ending_over = True
                    bar.times = int(number_in(repeat.get("times"))) or bar.times
                    bar.repeats_after_jump |= repeat.get("after-jump") == "yes"
        bar.ending = bar.ending or ending
        if is_ending_over:
            ending = frozenset()


def _passes(bracket: Element) -> frozenset[int]:
    """The numbers over an ending: "1, 2", or "1.–3." where only the printed text has the range."""
    passes: set[int] = set()
    for text in (bracket.get("number", ""), bracket.text or ""):
        for first, last in re.findall(r"(\d{1,2})(?:\.?\s*[-–]\s*(\d{1,2}))?", text):
            passes.update(range(int(first), int(last or first) + 1))
    return frozenset(passes)


def _read_marks(measures: Sequence[Element], index: int, signs: list[Signs]) -> None:
    tags = [element.tag for element in measures[index]]
    # The first voice runs from the first note to the first backup.
    voice = tags[: tags.index("backup")] if "backup" in tags else tags
    last_note = max((place for place, tag in enumerate(voice) if tag == "note"), default=len(tags))
    # Long words begin a bar ahead of the double bar that they belong to.
    is_early = [_is_closed(measure) for measure in measures[index : index + 2]] == [False, True]
    for place, element in enumerate(measures[index]):
        if element.tag not in ("direction", "sound", "barline"):
            continue
        words = " ".join(each.text or "" for each in element.iter("words")).lower()
        words = " ".join(re.sub(r"<[^<>]*>", "", words).split())
        sounds = [sound.attrib for sound in element.iter("sound")]
        marks = {k: s[k] for s in sounds for k in SOUND_MARKS if s.get(k, "no") != "no"}
        printed = [kind for kind, pattern in WORDS.items() if re.search(pattern, words)]
        printed += [kind for kind in ("segno", "coda") if element.find(f".//{kind}") is not None]
        for kind, label in (marks or dict.fromkeys(printed[:1], "")).items():
            if kind in ("segno", "coda"):
                is_at_end = last_note < place < len(voice) or element.get("location") == "right"
                bar = signs[index + is_at_end]
            else:
                bar = signs[index + (kind in JUMPS and is_early and not (marks or "coda" in words))]
            bar.marks[kind] = bar.marks.get(kind) or label
            bar.repeats_after_jump |= kind in JUMPS and bool(re.search(WITH_REPEATS, words))


def _is_closed(measure: Element) -> bool:
    return any(line.get("location") != "left" for line in measure.iterfind("barline"))


def _lengthen_endings(signs: list[Signs]) -> None:
    """An ending lasts until its repeat sign, though its bracket may be drawn shorter."""
    last = None  # the latest bar under a bracket, while its repeat sign is still to come
    for index, bar in enumerate(signs[:-1]):
        after = signs[index + 1].ending
        if bar.ending or bar.opens_repeat:
            last = index if bar.ending and not bar.closes_repeat else None
        elif bar.closes_repeat and last is not None:
            if after and min(after) > min(signs[last].ending):
                for each in signs[last + 1 : index + 1]:
                    each.ending = signs[last].ending
            last = None
