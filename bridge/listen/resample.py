"""Any sample rate to the listener's own, causally, and the same whatever the block size."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.frame import RATE_HZ

PHASES = 512  # fractional delays in the filter table
TAPS = 24  # filter length at the lower of the two rates: it delays the sound by under 1 ms
PASSBAND = 0.9  # of that rate's Nyquist frequency
RUMBLE_POLE = 0.975  # a high-pass at 65 Hz, against hum, footfall and offset
LOUDEST = 1e3  # a sample past this, or not a number, is a fault and is heard as silence


class Resampler:
    def __init__(self, sample_rate: float) -> None:
        self._ratio = sample_rate / RATE_HZ
        stretch = max(1.0, self._ratio)
        taps = math.ceil(TAPS * stretch)
        offsets = np.arange(taps) - taps / 2 + 1 - np.arange(PHASES)[:, None] / PHASES
        table = np.sinc(PASSBAND * offsets / stretch) * np.cos(np.pi * offsets / taps) ** 2
        self._table = (table / table.sum(axis=1, keepdims=True)).astype(np.float32)
        self._tail = np.zeros(taps, np.float32)
        self._rumble = np.zeros(1)
        self._taken = self._given = 0

    def resample(self, samples: Floats) -> Floats:
        """Every output sample that this mono block completes, as float32."""
        block = np.ascontiguousarray(samples, np.float32)
        out = _resample(block, self._tail, self._table, self._ratio, self._taken, self._given)
        self._taken += len(block)
        self._given += len(out)
        _remove_rumble(out, self._rumble)
        return out


@kernel
def _resample(
    block: Floats, tail: Floats, table: Floats, ratio: float, taken: int, given: int
) -> Floats:
    taps = len(tail)
    joined = np.empty(taps + len(block), np.float32)
    for i in range(taps):
        joined[i] = tail[i]
    for i in range(len(block)):
        joined[taps + i] = block[i] if abs(block[i]) < LOUDEST else 0.0
    out = np.empty(int(len(block) / ratio) + 2, np.float32)
    count = 0
    for _ in range(len(out)):
        position = (given + count) * ratio
        if position >= taken + len(block):
            break
        weights = table[int((position - int(position)) * PHASES)]
        recent = joined[int(position) - taken + 1 :]
        total = np.float32(0)
        for i in range(taps):
            total += weights[i] * recent[i]
        out[count] = total
        count += 1
    for i in range(taps):
        tail[i] = joined[len(block) + i]
    return out[:count]


@kernel
def _remove_rumble(samples: Floats, rumble: Floats) -> None:
    for i in range(len(samples)):
        samples[i] -= rumble[0]
        rumble[0] += (1 - RUMBLE_POLE) * samples[i] + 1e-20  # clear of slow subnormal numbers
