"""Takes spliced so that the singer goes back or skips ahead, and whether the band finds them."""

from dataclasses import replace

import numpy as np

from benchmarks.cases import Case, scorer

BARS = range(2, 9)
DISTINCT_NOTES = 4  # from the landing on: their pitches and lengths occur nowhere else
CONSONANT_SECONDS = 0.06  # each side is cut this far before a note, with no pause between
FOUND_SECONDS, ALLOWED_SECONDS, ALLOWED_NOTES = 0.3, 3.0, 4


def splice(case: Case, rng: np.random.Generator, *, back: bool) -> Case | None:
    """From a bar line to another. The truth holds only the notes after the leap."""
    notes, (seconds, beats) = case.score.solo.notes, case.truth.T
    shapes = [
        [(note.pitch % 12, round(note.length, 2)) for note in notes[i : i + DISTINCT_NOTES]]
        for i in range(len(notes))
    ]
    distinct = {n.beat for n, shape in zip(notes, shapes, strict=True) if shapes.count(shape) == 1}
    bars = {bar.beat: i for i, bar in enumerate(case.score.bars)}
    lines = [i for i, beat in enumerate(beats) if beat in bars]
    choices = [
        (cut, landing)
        for cut in lines
        for landing in lines
        if (bars[beats[cut]] - bars[beats[landing]]) * (1 if back else -1) in BARS
        and cut >= 6
        and landing < len(beats) - 8
        and beats[landing] in distinct
    ]
    if not choices:
        return None
    cut, landing = choices[rng.integers(len(choices))]
    end, start = (
        round(max(0, seconds[i] - CONSONANT_SECONDS) * case.sample_rate) for i in (cut, landing)
    )
    samples = np.concatenate([case.samples[:end], case.samples[start:]])
    truth = case.truth[landing:] + np.array([(end - start) / case.sample_rate, 0])
    return replace(case, samples=samples, truth=truth)


def is_found(curve: list[tuple[float, float]], truth: list[tuple[float, float]]) -> bool:
    """Two notes running are in time, the first of them soon enough after the landing."""
    in_time = [abs(error) <= FOUND_SECONDS for error in scorer().asynchronies(curve, truth)]
    return any(
        in_time[i] and in_time[i + 1]
        for i in range(len(truth) - 1)
        if i <= ALLOWED_NOTES or truth[i][0] - truth[0][0] <= ALLOWED_SECONDS
    )
