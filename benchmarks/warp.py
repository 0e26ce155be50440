"""Bending a take in time and pitch, by overlapping and adding grains that match (WSOLA)."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from benchmarks.cases import Case
from bridge.arrays import Floats

GRAIN_SECONDS, SLACK_SECONDS = 0.03, 0.005  # so the truth moves by no more than the slack
Curve = Callable[[Floats], Floats]  # of the original take's seconds


def warp(case: Case, stretch: Curve, semitones: Curve = np.zeros_like) -> Case:
    rate, source = case.sample_rate, case.samples
    before = np.arange(0, len(source) / rate, 0.01)
    after = np.concatenate([[0], np.cumsum(0.01 * stretch(before)[:-1])])
    hop, slack = round(GRAIN_SECONDS * rate / 2), round(SLACK_SECONDS * rate)
    centres = np.interp(np.arange(0, after[-1], hop / rate), after, before)
    offsets, window = np.arange(-hop - slack, 2 * hop + slack), np.hanning(2 * hop + 1)[:-1]
    out, sequel = np.zeros((len(centres) + 2) * hop, np.float32), np.zeros(2 * hop)
    for i, (centre, ratio) in enumerate(zip(centres, 2 ** (semitones(centres) / 12), strict=True)):
        places = np.clip(centre * rate + ratio * offsets, 0, len(source) - 2)
        whole = places.astype(int)
        around = source[whole] + (source[whole + 1] - source[whole]) * (places - whole)
        start = int(np.correlate(around[: 2 * hop + 2 * slack], sequel * window).argmax())
        out[i * hop : (i + 2) * hop] += around[start : start + 2 * hop] * window
        sequel = around[start + hop : start + 3 * hop]
    truth = np.column_stack([np.interp(case.truth[:, 0], before, after), case.truth[:, 1]])
    return replace(case, samples=out[hop:], truth=truth)


def wander(rng: np.random.Generator, depth: float, every_seconds: float) -> Curve:
    """A line through points drawn evenly from ±`depth`."""
    points = rng.uniform(-depth, depth, 2000)
    return lambda seconds: np.interp(seconds / every_seconds, np.arange(len(points)), points)
