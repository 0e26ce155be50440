"""Folding a spectrum into the twelve pitch classes."""

import numpy as np

from bridge.arrays import Floats


def chroma_filters(bins_hz: Floats, octaves: range) -> Floats:
    """Shape (12, bins), from C: triangles that peak at a note and end at its neighbours."""
    pitches = np.arange(12 * (octaves.start + 1), 12 * (octaves.stop + 1))
    places = 69 + 12 * np.log2(np.maximum(bins_hz, 1) / 440)
    triangles = np.maximum(0, 1 - np.abs(places - pitches[:, None]))
    return triangles.reshape(len(octaves), 12, -1).sum(axis=0)


def unit(rows: Floats) -> Floats:
    """Each row at length 1, or at 0 if it is empty."""
    return rows / (np.linalg.norm(rows, axis=-1, keepdims=True) + np.finfo(np.float32).tiny)
