"""The three spectrum models, and chroma: how well each particle's chords explain the sound."""

from collections.abc import Generator

import numpy as np

from bridge.arrays import Floats, Ints
from bridge.follow.particle.lha import HARMONICS, fit_stretches
from bridge.follow.particle.stretches import Stretches, match
from bridge.follow.particle.window import BIN_HZ, BINS, TINY, Observation
from bridge.follow.pitch_classes import unit

ROLL_OFF, PEAK_VARIANCE, FLOOR = 0.2, 0.8, 0.1  # of the fixed template, (38); variance in bins²
# Quanta are far from independent. Taken as such, one particle gets all of the weight, and the
# confidence is always 1; so a likelihood of counts is raised to this power.
TEMPERING = 0.004
SLICES = 8  # frames over which the fitting is spread, so that the band never waits for it

# A piece of work that may pause until the next frame, and returns a log weight for each particle.
Weighing = Generator[None, None, Floats]

_FUNDAMENTALS = 440 * 2 ** ((np.arange(128) - 69) / 12) / BIN_HZ
_ORDERS = np.arange(1, HARMONICS + 1)
_OFFSETS = np.arange(BINS)[:, None] - _FUNDAMENTALS[:, None, None] * _ORDERS
_TIMBRES = np.exp(-(_OFFSETS**2) / (2 * PEAK_VARIANCE)) @ ROLL_OFF ** (_ORDERS - 1)
_CLASSES = np.eye(12)[np.arange(128) % 12]


def weigh_spectrum(model: str, heard: Observation, stretches: Stretches) -> Weighing:
    keys, spans = stretches.keys, stretches.spans
    if model == "lha":
        bounds = []
        for some in np.array_split(spans, SLICES):
            yield
            bounds.append(fit_stretches(heard.counts, keys, _FUNDAMENTALS, some))
        return TEMPERING * stretches.by_particle(np.concatenate(bounds))
    if model == "poisson":
        # Each frame's means sum to its own total, so of (41) only Σ count · log mean is left.
        return TEMPERING * stretches.by_particle(match(heard.counts, _log_templates(keys), spans))
    cross = stretches.by_particle(match(heard.shapes, _log_templates(keys), spans))
    divergence = np.maximum(0, -cross - heard.entropy)
    return np.log1p(divergence) - divergence


def weigh_chroma(heard: Observation, stretches: Stretches) -> Floats:
    """The log of (45)."""
    templates = unit(np.minimum(1, stretches.keys @ _CLASSES))
    return np.log(stretches.by_particle(match(heard.chroma, templates, stretches.spans)) + 1e-3)


def _log_templates(keys: Ints) -> Floats:
    peaks = keys @ _TIMBRES
    templates = (1 - FLOOR) * peaks / (peaks.sum(axis=1, keepdims=True) + TINY) + FLOOR / BINS
    return np.log(templates / templates.sum(axis=1, keepdims=True))
