"""Which line of words is sung on each pass."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from bridge.score.musicxml.printed import Measure, PrintedNote, Word
from bridge.score.musicxml.signs import Signs

REFRAIN_SYLLABLES = 3  # fewer, printed for another verse only, are a melisma in this one


def choose_verses(
    measures: Sequence[Measure], signs: Sequence[Signs], route: list[int]
) -> list[int]:
    """For each bar of the route. Bars that are played together take their lines in turn."""
    times = Counter(route)
    lines: dict[int, list[int]] = {}
    for _, stretch in groupby(range(len(signs)), key=lambda i: (times[i], signs[i].ending)):
        bars = list(stretch)
        found = sorted({verse for i in bars for note in measures[i].notes for verse in note.words})
        ending = sorted(signs[bars[0]].ending)
        if len(found) > times[bars[0]] and set(ending) & set(found):
            found = ending  # a bracket that shows the words of other passes too
        lines |= dict.fromkeys(bars, found or [1])
    visits: Counter[int] = Counter()
    verses = []
    for index in route:
        verses.append(lines[index][visits[index] % len(lines[index])])
        visits[index] += 1
    return verses


def notes_of_verse(measure: Measure, verse: int) -> list[PrintedNote]:
    """Where verses differ in rhythm, each has a voice of its own: leave out the others'."""
    ours = [note for note in measure.notes if verse in note.words]
    theirs = {note.voice for note in measure.notes if note.words} - {note.voice for note in ours}
    if not ours or not theirs:
        return measure.notes
    kept = [note for note in measure.notes if note.voice not in theirs]
    return kept + [
        note
        for note in measure.notes
        if note.voice in theirs and not any(_overlap(note, other) for other in kept)
    ]


def choose_words(notes: Sequence[tuple[float, int, PrintedNote]]) -> list[Word | None]:
    """For notes in order, each with its beat and verse. One printed refrain serves all verses."""
    words = [note.words.get(verse) for _, verse, note in notes]
    runs = groupby(range(len(notes)), key=lambda index: words[index] is None)
    for run in [list(run) for is_bare, run in runs if is_bare]:
        printed = {i: others[min(others)] for i in run if (others := notes[i][2].words)}
        is_sung = len(printed) >= REFRAIN_SYLLABLES
        for index in run:
            beat, _, before = notes[index - 1]
            # No melisma begins after a rest.
            is_sung |= index == 0 or beat + before.length < notes[index][0] - 1e-6
            words[index] = printed.get(index) if is_sung else None
    return words


def _overlap(a: PrintedNote, b: PrintedNote) -> bool:
    return a.offset < b.offset + b.length - 1e-6 and b.offset < a.offset + a.length - 1e-6
