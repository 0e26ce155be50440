"""Where particles go next: to tempos that the sound repeats at, and to places where onsets meet."""

import numpy as np

from bridge.arrays import Floats
from bridge.follow.particle.window import Observation
from bridge.listen.frame import HOP_SECONDS

GRID_BEATS = 1 / 24
REACH_BEATS = 1.5  # on each side of where a particle's tempo takes it: 3σ of a step
EVEN_SHARE = 0.05  # of a typical value, added to all so that nothing is impossible
_BLUR = np.hanning(7)  # frames, about one step of the grid


def propose_tempos(
    periodicity: Floats, count: int, random: np.random.Generator
) -> tuple[np.ndarray, Floats]:
    """An index into `periodicity` for each particle, and the chance of that choice."""
    chances = periodicity / periodicity.sum()
    choices = random.choice(len(chances), count, p=chances)
    return choices, chances[choices]


def propose_beats(
    heard: Observation,
    onsets: Floats,
    bpms: Floats,
    choices: np.ndarray,
    centres: Floats,
    random: np.random.Generator,
) -> tuple[Floats, Floats]:
    """A beat near its centre for each particle, at the tempo it chose, and its chance: (13)."""
    width = round(2 * REACH_BEATS / GRID_BEATS)
    lowest = np.rint((centres - REACH_BEATS) / GRID_BEATS).astype(int)
    grid = GRID_BEATS * np.arange(lowest.min(), lowest.max() + width + 1)
    alignment = _alignment(heard, onsets, bpms, grid).ravel()
    running = np.concatenate(([0], alignment.cumsum()))
    first = choices * len(grid) + lowest - lowest.min()
    totals = running[first + width] - running[first]
    draws = running[first] + totals * random.random(len(first))
    drawn = np.searchsorted(running, draws, side="right") - 1
    return grid[drawn % len(grid)], alignment[drawn] / totals


def _alignment(heard: Observation, onsets: Floats, bpms: Floats, grid: Floats) -> Floats:
    """Shape (tempos, grid): the change that was heard at the moments of the score's onsets."""
    changes = np.convolve(heard.changes[: heard.frames].sum(axis=1), _BLUR, "same")  # (14)
    changes = np.append(changes / (changes.mean() or 1), 0)
    frames_a_beat = 60 / bpms[:, None] / HOP_SECONDS
    reach = grid[0] - heard.frames / frames_a_beat.min(), grid[-1]
    alignment = np.full((len(bpms), len(grid)), EVEN_SHARE)
    for onset in onsets[slice(*np.searchsorted(onsets, reach))]:
        ages = np.rint((grid - onset) * frames_a_beat).astype(int)
        alignment += changes[ages.clip(-1, heard.frames)]  # both ends index the appended 0
    return alignment
