"""The order in which the printed bars are played."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from bridge.score.limits import MAX_BARS, check_count
from bridge.score.musicxml.signs import JUMPS, Signs


class Repeat(NamedTuple):
    """What a repeat sign or an ending belongs to."""

    start: int
    endings: list[int]  # the bars under its brackets


def find_route(signs: Sequence[Signs], last_verses: Sequence[int]) -> list[int]:
    """Indices of bars. `last_verses` holds the highest line of words under each bar."""
    repeats = _find_repeats(signs)
    has_jumps = any(kind in bar.marks for bar in signs for kind in JUMPS)
    passes: dict[int, int] = defaultdict(lambda: 1)  # by the repeat's start
    route: list[int] = []
    jump: int | None = None  # the bar of the D.C. or D.S. that is being obeyed
    spent: set[int] = set()
    index = steps = 0
    while index < len(signs):
        bar, repeat = signs[index], repeats.get(index, Repeat(index, []))
        check_count(max(len(route), (steps := steps + 1) / 10), MAX_BARS, "bars once unfolded")
        # After a jump, repeats are left out and the last ending is taken.
        is_repeating = jump is None or any(
            signs[i].repeats_after_jump for i in (jump, index, *repeat.endings)
        )
        turn = passes[repeat.start] if is_repeating else _last_pass(signs, repeat)
        if bar.ending and turn not in bar.ending:
            index += 1
            continue
        route.append(index)
        if bar.closes_repeat and is_repeating:
            times = _last_pass(signs, repeat) if bar.ending else bar.times
            if turn < (times or (2 if has_jumps else _verses(last_verses, repeat.start, index))):
                passes[repeat.start] += 1
                for inner in [start for start in passes if start > repeat.start]:
                    del passes[inner]
                index = repeat.start
                continue
        target = _jump_target(signs, index) if index not in spent else None
        if jump is not None and "fine" in bar.marks:
            break
        if jump is not None and (coda := _coda(signs, index, jump)) is not None:
            index, jump = coda, None
        elif target is not None:
            spent.add(index)
            passes.clear()
            index, jump = target, index
        else:
            index, jump = index + 1, None if index == jump else jump
    check_count(len(route), MAX_BARS, "bars once unfolded")
    return route


def _find_repeats(signs: Sequence[Signs]) -> dict[int, Repeat]:
    """Pair the signs like brackets. With none to open it, a repeat begins where the last ended."""
    repeats: dict[int, Repeat] = {}
    opened: list[int] = []
    floor = 0
    for index, bar in enumerate(signs):
        before = signs[index - 1].ending if index else frozenset()
        is_new = bar.opens_ending and bool(bar.ending & before)
        if bar.opens_repeat:
            opened.append(index)
        if bar.ending and before and not is_new:
            repeats[index] = repeats[index - 1]
        elif bar.ending or bar.closes_repeat:
            repeats[index] = Repeat(opened.pop() if opened else floor, [])
        else:
            continue
        if bar.ending:
            repeats[index].endings.append(index)
        floor = index + 1
    return repeats


def _last_pass(signs: Sequence[Signs], repeat: Repeat) -> int:
    if not repeat.endings:
        return 1
    final = repeat.endings[-1]
    highest = max(max(signs[index].ending) for index in repeat.endings)
    # A last ending that has a repeat sign is followed by a pass that has no bracket.
    return highest + (signs[final].closes_repeat and (highest == 1 or final + 1 < len(signs)))


def _verses(last_verses: Sequence[int], start: int, end: int) -> int:
    """A plain repeat sign around three or more verses means once for each."""
    inside, outside = last_verses[start : end + 1], [*last_verses[:start], *last_verses[end + 1 :]]
    sung = sorted(verse for verse in inside if verse > 1) or [2]
    is_strophic = 2 * sum(verse > 1 for verse in outside) < len(sung)
    return sung[len(sung) // 2] if is_strophic else 2


def _jump_target(signs: Sequence[Signs], index: int) -> int | None:
    marks = signs[index].marks
    if "dalsegno" in marks:
        return _labelled(signs, range(index, -1, -1), "segno", marks["dalsegno"])
    return 0 if "dacapo" in marks else None


def _coda(signs: Sequence[Signs], index: int, jump: int) -> int | None:
    label = signs[index].marks.get("tocoda")
    later = range(max(index, jump) + 1, len(signs))
    return None if label is None else _labelled(signs, later, "coda", label)


def _labelled(signs: Sequence[Signs], bars: range, kind: str, label: str) -> int | None:
    """The first of `bars` with that mark, preferring one with the same label."""
    found = [index for index in bars if kind in signs[index].marks]
    return min(found, key=lambda index: signs[index].marks[kind] != label, default=None)
