"""Pitch and voicing by YIN (de Cheveigné and Kawahara, 2002), anchored at the newest sample."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.frame import RATE_HZ

SPAN = 288  # newest samples compared with their past: 18 ms, so a new note shows early
SHORTEST_LAG, LONGEST_LAG = 7, 256  # 2.3 kHz down to 62 Hz
TOLERANCE = 0.1  # the shortest period that fits within this of the best one is taken


@kernel
def samples_to_pitch(samples: Floats) -> tuple[float, float]:
    """The fractional MIDI pitch and the voicing, 0 to 1, at the end of `samples`."""
    start = len(samples) - SPAN
    newest = samples[start:]
    energy = 1e-12
    for i in range(SPAN):
        energy += newest[i] * newest[i]
    raw = np.ones(LONGEST_LAG + 1)
    misfit = np.ones(LONGEST_LAG + 1)
    past_energy, total, best = energy, 1e-12, 1.0
    for lag in range(1, LONGEST_LAG + 1):
        past = samples[start - lag :]
        past_energy += past[0] * past[0] - past[SPAN] * past[SPAN]
        product = np.float32(0)
        for i in range(SPAN):
            product += newest[i] * past[i]
        # Normalised, so that a swelling note still matches its quieter past.
        raw[lag] = 1 - product / math.sqrt(energy * max(past_energy, 1e-4 * energy))
        total += raw[lag]
        misfit[lag] = raw[lag] * lag / total
        if lag >= SHORTEST_LAG:
            best = min(best, misfit[lag])
    for lag in range(SHORTEST_LAG, LONGEST_LAG):
        before, here, after = raw[lag - 1], raw[lag], raw[lag + 1]
        if before > here <= after:
            shift = 0.5 * (before - after) / (before - 2 * here + after)
            depth = misfit[lag] - 0.25 * (before - after) * shift
            if depth < best + TOLERANCE:
                pitch = 69 + 12 * math.log2(RATE_HZ / (lag + shift) / 440)
                return pitch, min(1.0, max(0.0, 1 - depth))
    return 0.0, 0.0
