"""The score as a row of chords, and the stretches of sound that particles lay each chord on."""

from typing import NamedTuple

import numpy as np

from bridge.arrays import Floats, Ints
from bridge.follow.particle.window import BLOCK_SECONDS
from bridge.score.model import Note

FRAMES_A_BEAT = 12


class Chords(NamedTuple):
    beats: Floats  # (chords + 1,): where each begins, from minus infinity, and then infinity
    keys: Ints  # (chords, 128): 1 where a MIDI pitch sounds


def notes_to_chords(notes: tuple[Note, ...]) -> Chords:
    starts = np.rint([note.beat * FRAMES_A_BEAT for note in notes])
    ends = np.maximum(starts + 1, np.rint([note.end * FRAMES_A_BEAT for note in notes]))
    frames = np.unique([-np.inf, *starts, *ends, np.inf])
    keys = np.zeros((len(frames) - 1, 128), np.uint8)
    for note, first, last in zip(notes, *np.searchsorted(frames, (starts, ends)), strict=True):
        keys[first:last, note.pitch] = 1
    return Chords(frames / FRAMES_A_BEAT, keys)


class Stretches(NamedTuple):
    """Each different (chord, first block, last block) once, however many particles claim it."""

    keys: Ints  # (chords in reach, 128)
    spans: Ints  # (stretches, 3): the chord, and the ages in blocks at which it ends and begins
    claimants: Ints  # (claims,): the particle that makes each claim
    claimed: Ints  # (claims,): and the stretch that it claims

    def by_particle(self, values: Floats) -> Floats:
        """The sum, for each particle, of the values of its stretches."""
        return np.asarray(np.bincount(self.claimants, values[self.claimed]), float)


def particles_to_stretches(chords: Chords, beats: Floats, bpms: Floats, window: int) -> Stretches:
    """Each particle is at its beat now, and has kept its tempo for the `window` of blocks."""
    beats_a_block = bpms / 60 * BLOCK_SECONDS
    reach = np.min(beats - window * beats_a_block), beats.max()
    first, last = np.searchsorted(chords.beats, reach, side="right")
    ages = (beats[:, None] - chords.beats[first - 1 : last + 1]) / beats_a_block[:, None]
    blocks = np.rint(ages.clip(0, window)).astype(int)
    claimants, chord = np.nonzero(blocks[:, :-1] > blocks[:, 1:])
    shape = blocks.shape[1], window + 1, window + 1
    claims = chord, blocks[claimants, chord + 1], blocks[claimants, chord]
    codes, claimed = np.unique(np.ravel_multi_index(claims, shape), return_inverse=True)
    spans = np.column_stack(np.unravel_index(codes, shape))
    return Stretches(chords.keys[first - 1 : last], spans, claimants, claimed)


def match(running: Floats, templates: Floats, spans: Ints) -> Floats:
    """For each stretch, the product of what was heard in it with its chord's template."""
    chord, newest, oldest = spans.T
    products = running @ templates.T
    return products[oldest, chord] - products[newest, chord]
