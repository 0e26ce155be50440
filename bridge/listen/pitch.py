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
    raw = _mismatch(samples)
    misfit = np.ones(LONGEST_LAG + 1, np.float32)
    total, best = np.float32(1e-12), np.float32(1)
    for lag in range(1, LONGEST_LAG + 1):
        total += raw[lag]
        misfit[lag] = raw[lag] * np.float32(lag) / total
        if lag >= SHORTEST_LAG and misfit[lag] < best:
            best = misfit[lag]
    for lag in range(SHORTEST_LAG, LONGEST_LAG):
        before, here, after = raw[lag - 1], raw[lag], raw[lag + 1]
        if before > here <= after:
            shift = 0.5 * (before - after) / (before - 2 * here + after)
            depth = misfit[lag] - 0.25 * (before - after) * shift
            if depth < best + TOLERANCE:
                pitch = 69 + 12 * math.log2(RATE_HZ / (lag + shift) / 440)
                return pitch, min(1.0, max(0.0, 1 - depth))
    return 0.0, 0.0


@kernel
def _mismatch(samples: Floats) -> Floats:
    """One minus the correlation at each lag, scaled so that a swelling note matches its past."""
    past = samples[: -SPAN - LONGEST_LAG - 3 : -1].copy()  # newest first
    products = np.zeros(LONGEST_LAG + 1, np.float32)
    for i in range(0, SPAN, 8):  # every other sample is enough, and four at a time is quickest
        a, b, c, d = past[i], past[i + 2], past[i + 4], past[i + 6]
        then = past[i:]
        for lag in range(LONGEST_LAG + 1):
            products[lag] += (
                a * then[lag] + b * then[lag + 2] + c * then[lag + 4] + d * then[lag + 6]
            )
    energies = np.empty(LONGEST_LAG + 3, np.float32)
    for parity in range(2):
        energy = 1e-14
        for i in range(parity, SPAN, 2):
            energy += float(past[i]) ** 2
        for lag in range(parity, LONGEST_LAG + 1, 2):
            energies[lag] = energy
            energy += float(past[lag + SPAN]) ** 2 - float(past[lag]) ** 2
    least = np.float32(1e-4) * energies[0]
    for lag in range(LONGEST_LAG + 1):
        scale = np.sqrt(energies[0] * max(energies[lag], least))
        products[lag] = np.float32(1) - products[lag] / scale
    return products
