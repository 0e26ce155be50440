"""The last few seconds of sound, as the particles see it."""

from typing import NamedTuple

import numpy as np

from bridge.arrays import Floats
from bridge.follow.pitch_classes import chroma_filters, unit
from bridge.listen.frame import HOP_SECONDS, RATE_HZ
from bridge.options import SLOWEST_BPM

SIZE = 768  # samples: 48 ms, for the patent's 2048 at 44.1 kHz
LAG_SECONDS = SIZE / 2 / RATE_HZ
BIN_HZ = RATE_HZ / SIZE
BINS = round(6000 / BIN_HZ)
MEL_BANDS = 64
PERIODICITY_FRAMES = 250
BLOCK_FRAMES = 5  # chords change on this grid, so that particles can share their stretches
BLOCK_SECONDS = BLOCK_FRAMES * HOP_SECONDS
QUANTA = 200  # in a frame of the window's mean loudness: ΔA follows the input's gain
KEPT_FRAMES = PERIODICITY_FRAMES + round(60 / SLOWEST_BPM / HOP_SECONDS) + 1
TINY = 1e-20

_HANN = np.hanning(SIZE)
_HZ = BIN_HZ * np.arange(BINS)
_MELS = np.log1p(_HZ / 700) / np.log1p(_HZ[-1] / 700) * MEL_BANDS
_MEL_FILTERS = np.maximum(0, 1 - np.abs(_MELS - np.arange(1, MEL_BANDS + 1)[:, None]))  # (6)
_CHROMA_FILTERS = chroma_filters(_HZ, range(3, 7))  # (42)


class Observation(NamedTuple):
    """Newest first. Row n of a running total sums the newest n blocks."""

    changes: Floats  # (KEPT_FRAMES, MEL_BANDS): how far each band strayed from a steady tone
    counts: Floats  # (blocks + 1, BINS), running: the quantised amplitudes
    shapes: Floats  # the same for amplitudes that sum to 1 in each frame, over `frames`
    chroma: Floats  # (blocks + 1, 12), running: unit chroma, over `frames`
    entropy: float  # the mean of the frames' entropies
    frames: int  # the window's length

    def periodicity(self, bpms: Floats) -> Floats:
        """The normalised autocorrelation of the changes, at each tempo's beat: (8)."""
        now = self.changes[:PERIODICITY_FRAMES].ravel()
        lags = np.rint(60 / bpms / HOP_SECONDS).astype(int)
        pasts = (self.changes[lag:][:PERIODICITY_FRAMES].ravel() for lag in lags)
        return np.array([now @ past / np.sqrt(now @ now * (past @ past) + TINY) for past in pasts])


class Window:
    def __init__(self, frames: int) -> None:
        self._frames = frames
        self._fresh: list[Floats] = []
        self._spectra = np.zeros((frames, BINS), complex)
        self._changes = np.zeros((KEPT_FRAMES, MEL_BANDS))

    def hear(self, samples: Floats) -> None:
        self._fresh.append(samples[-SIZE:])

    def observe(self) -> Observation:
        fresh = np.fft.rfft(np.array(self._fresh[::-1]) * _HANN)[:, :BINS]
        self._fresh.clear()
        spectra = np.concatenate((fresh, self._spectra))
        last, before = spectra[1 : len(fresh) + 1], spectra[2 : len(fresh) + 2]
        turn = last * before.conj()
        changes = np.abs(fresh - last * turn / (np.abs(turn) + TINY))  # (2), (3)
        self._changes = np.concatenate((changes @ _MEL_FILTERS.T, self._changes))[:KEPT_FRAMES]
        self._spectra = spectra[: self._frames]

        amplitudes = np.abs(self._spectra)
        totals = amplitudes.sum(axis=1, keepdims=True)
        quantum = totals.sum() / max(1, np.count_nonzero(totals)) / QUANTA
        shapes = amplitudes / (totals + TINY)
        return Observation(
            self._changes,
            _running(np.floor(amplitudes / (quantum + TINY))),
            _running(shapes) / self._frames,
            _running(unit(amplitudes @ _CHROMA_FILTERS.T)) / self._frames,
            -float(np.sum(shapes * np.log(shapes + TINY))) / self._frames,
            self._frames,
        )


def _running(frames: Floats) -> Floats:
    blocks = frames.reshape(-1, BLOCK_FRAMES, frames.shape[1]).sum(axis=1)
    return np.concatenate((np.zeros_like(blocks[:1]), blocks.cumsum(axis=0)))
