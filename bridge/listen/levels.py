"""The soloist's loudness and the room's, tracked so that no cue depends on the input's gain."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel

PEAK, ROOM, AGE, HEARD = range(4)
QUIETEST_PEAK_DB = -70.0
LOUDEST_START_DB = -50.0  # a take that opens louder than this opens with music, not with the room
SETTLING_FRAMES = 4  # until the first window is full
VOICED = 0.7
PEAK_FALL_DB, PEAK_CREEP_DB = 0.01, 0.15  # a frame; a cough or a knock only creeps
ROOM_FALL, ROOM_RISE_DB, ROOM_CREEP_DB = 0.1, 0.05, 0.002  # a share of the gap; dB a frame
RANGE_DB = 27.0  # a sound this far under the peak is a breath, an echo or someone else
ABOVE_ROOM_DB = 6.0
OPENING_DB = -33.0  # until the soloist has been heard, a sound under this is taken for a noise,
OPENING_FRAMES = 10  # unless it holds a pitch for this long
OPENING_FALL = 0.9  # of that count, in a frame without one
SOFTNESS_DB = 2.5


def make_levels() -> Floats:
    return np.array([QUIETEST_PEAK_DB, LOUDEST_START_DB, 0.0, 0.0])


@kernel
def track_levels(levels: Floats, level_db: float, voicing: float) -> float:
    """Update `levels`, and return how surely this frame is loud enough to be the soloist, 0–1."""
    voiced = voicing > VOICED
    reach = level_db if voiced else min(level_db, levels[PEAK] + PEAK_CREEP_DB)
    levels[PEAK] = max(levels[PEAK] - PEAK_FALL_DB, reach, QUIETEST_PEAK_DB)
    levels[AGE] += 1
    gap = level_db - levels[ROOM]
    if levels[AGE] == SETTLING_FRAMES:
        levels[ROOM] = min(level_db, LOUDEST_START_DB)
    elif gap < 0:
        levels[ROOM] += ROOM_FALL * gap
    else:
        levels[ROOM] += min(gap, ROOM_CREEP_DB if voicing > 0.5 else ROOM_RISE_DB)
    gate = max(levels[PEAK] - RANGE_DB, levels[ROOM] + ABOVE_ROOM_DB)
    if levels[HEARD] < OPENING_FRAMES:
        if level_db > gate + ABOVE_ROOM_DB and voicing > 0.5:
            levels[HEARD] += 3 if level_db > OPENING_DB else voicing**2
        else:
            levels[HEARD] *= OPENING_FALL
        gate = max(gate, OPENING_DB)
    return 1 / (1 + math.exp((gate - level_db) / SOFTNESS_DB))
