"""Fitting note objects, a noise floor and the time warp to a spectrogram, by turns."""

from collections.abc import Iterable

import numpy as np
from scipy import ndimage

from bridge.arrays import Floats, Ints
from bridge.kernel import kernel
from bridge.review.objects import PLAIN_TIMBRE, SPACING, NoteObject
from bridge.review.spectrogram import BINS, FRAME_HZ, OCTAVE_BINS

WARP_REACH = 5  # frames either way
WARP_COST = 0.06  # of a step off the diagonal, in frames' worth of the usual magnitude
NOTE_SHARE = 0.1  # of the spectrum's summed magnitude, for a usual note in a chord
OUTSIDER_START = 0.3  # a note outside the score starts this much weaker than one in it
SCORE_SPARSITY, OUTSIDE_SPARSITY = (0.01, 0.5), (0.03, 0.0)  # (weight, exponent) on a note's energy
TIMBRE_REACH = 1.0  # semitones over which an instrument's timbre is pooled
TINY = 1e-9

# Octave-wide bands with a gain in every frame take up breath, hammers and the room.
_CENTRES = np.arange(0, BINS + 1, OCTAVE_BINS // 2)[:, None]
_BANDS = np.maximum(0, 1 - abs(np.arange(BINS) - _CENTRES) / (OCTAVE_BINS // 2))
_BANDS = (_BANDS / _BANDS.sum(1, keepdims=True)).astype(np.float32)


class Model:
    """Note objects over a noise floor, fitted to `magnitudes` in place."""

    def __init__(self, magnitudes: Floats) -> None:
        self._magnitudes, self._canvas = magnitudes, np.empty_like(magnitudes)
        self._noise = magnitudes @ _BANDS.T * (0.15 * OCTAVE_BINS)
        self._objects: dict[NoteObject, float] = {}  # each with the strength of a usual note there
        total = magnitudes.sum(1)
        nearby = ndimage.uniform_filter1d(ndimage.maximum_filter1d(total, FRAME_HZ), 2 * FRAME_HZ)
        self._usual = np.maximum(nearby, 0.03 * total.max() + TINY)

    def add(self, objects: Iterable[NoteObject]) -> None:
        for each in objects:
            self._objects[each] = NOTE_SHARE * float(self._usual[self._frame(each)])
            each.weights *= SPACING * self._objects[each] * (1 if each.in_score else OUTSIDER_START)

    def refit(self) -> None:
        """One step for every object and for the noise, with the time warp held."""
        ratio = np.divide(self._magnitudes, self._draw(), out=self._canvas)
        timbres = _timbres(self._objects)
        for each, usual in self._objects.items():
            weight, exponent = SCORE_SPARSITY if each.in_score else OUTSIDE_SPARSITY
            shrink = weight * (each.strength / usual + 1e-3) ** (exponent - 1)
            each.refit(ratio, timbres[_key(each)], shrink)
        self._noise *= ratio @ _BANDS.T

    def warp(self) -> None:
        """Move the objects by the time warp that fits best, with their shapes held."""
        totals = self._draw().sum(1)
        logs = np.log(self._canvas, out=self._canvas)
        shifts = _cheapest_shifts(self._magnitudes, logs, totals, self._usual, WARP_COST)
        for each in self._objects:
            each.move(int(shifts[self._frame(each)]))

    def unexplained(self) -> Floats:
        """The spectrogram less the model. It is good until the next step."""
        return np.subtract(self._magnitudes, self._draw(), out=self._canvas)

    def _draw(self) -> Floats:
        np.matmul(self._noise, _BANDS, out=self._canvas)
        self._canvas += TINY
        for each in self._objects:
            each.draw(self._canvas)
        return self._canvas

    def _frame(self, note: NoteObject) -> int:
        return min(max(round(note.onset), 0), len(self._usual) - 1)


def _key(note: NoteObject) -> int:
    return min(max(round(note.expected_pitch), 0), 127)


def _timbres(objects: Iterable[NoteObject]) -> Floats:
    """The instrument's timbre at each MIDI pitch, as the score's own notes show it."""
    sums = np.zeros((128, len(PLAIN_TIMBRE)))
    for each in objects:
        if each.in_score:
            sums[_key(each)] += each.timbre
    sums = ndimage.gaussian_filter1d(sums, TIMBRE_REACH, axis=0) + 0.1 * PLAIN_TIMBRE
    return sums / sums.sum(1, keepdims=True)


@kernel
def _cheapest_shifts(
    magnitudes: Floats, logs: Floats, totals: Floats, usual: Floats, toll: float
) -> Ints:
    """Dynamic programming on the I-divergence, with slopes of 1/2, 1 and 2."""
    frames, width = len(logs), 2 * WARP_REACH + 1
    came = np.zeros((frames, width), np.int8)
    costs = np.zeros(width)
    for frame in range(frames):
        before = costs.copy()
        for shift in range(width):
            for step in (-1, 1):
                if 0 <= shift + step < width and before[shift + step] + toll < costs[shift]:
                    costs[shift], came[frame, shift] = before[shift + step] + toll, step
            drawn = min(max(frame - shift + WARP_REACH, 0), frames - 1)
            match = np.float32(0)
            for at in range(BINS):
                match += magnitudes[frame, at] * logs[drawn, at]
            costs[shift] += (totals[drawn] - match) / usual[frame]
    shifts = np.empty(frames, np.int64)
    shift = int(costs.argmin())
    for frame in range(frames - 1, -1, -1):
        shifts[frame] = shift - WARP_REACH
        shift += came[frame, shift]
    return shifts
