"""Learning the path from the loudspeaker to the microphone, while the soloist sings.

Semi-blind ICA, as Murata and others use it: at each frequency, the microphone less a weighted sum
of the loudspeaker's last frames is to be independent of them. For a soloist whose power varies
with time and frequency, the likeliest weights are those of least squares with each frame divided
by that power. They are solved for outright, as gradient steps take too long on held notes.
"""

from itertools import cycle

import numpy as np
from numpy.fft import irfft, rfft

from bridge.arrays import Floats
from bridge.listen.equations import LANES, accumulate, complex_to_rows, rows_to_complex, solve

SIZE, STEP = 2048, 640  # samples in a frame, and between two
TAPS = 14  # frames of echo: 560 ms, for the delay and the reverberation together
BINS, LENGTH = SIZE // 2, TAPS * STEP
GROUPS, URGENT_GROUPS = BINS // LANES, 2  # of 1 kHz each; the higher ones are solved in turn
KEEP = 1 - 1 / 750  # of what is known, at each step: a memory of 30 s
HOLD = 0.5  # of the soloist's power, from one frame to the next
MISFIT, MISFIT_BINS = 1e-3, 8  # a partial spills this much into so many bins on each side
TINY = 1e-10

# A tap's gain is the variance of its weights over all frequencies: the gains outline the room.
FIRST_GAINS = 0.05 * 0.7 ** np.arange(TAPS)
LEAST_GAIN, MOST_GAIN = 1e-7, 1e4
GAIN_INERTIA = 2.0  # weights that must be known before a gain moves half way
LEAST_BEFORE, LEAST_AFTER = 0.05, 0.3  # a tap's gain, as a share of its neighbour's

EARLY_TAPS = 8  # where the direct sound may be
WATCH = 0.04  # the share of each step in `unlearnt`
SETTLED = 0.1  # an error with less of the echo's power than this is no sign of a change
MOVED, MOVED_STEPS = 0.45, 35  # so much unlearnt for so long means that the path is another

_WINDOW = np.hanning(SIZE + 1)[:-1].astype(np.float32)
_OVERLAP = np.correlate(_WINDOW, _WINDOW, "same") / (_WINDOW @ _WINDOW)
_BLUR = np.array([0.25, 0.5, 0.25], np.float32)
_MISFIT = np.full(2 * MISFIT_BINS + 1, MISFIT, np.float32)
_CONJUGATE = np.repeat(np.array([1, -1], np.float32), LANES)
_LAGS = np.arange(TAPS)[:, None] - np.arange(TAPS)
_SPILL = np.where(_LAGS > 0, LEAST_AFTER, LEAST_BEFORE) ** np.abs(_LAGS)


class EchoPath:
    def __init__(self) -> None:
        self.response: Floats = np.zeros(LENGTH, np.float32)  # to an impulse
        self.gains: Floats = FIRST_GAINS
        self.expected: Floats = np.zeros(BINS, np.float32)  # the echo's power, by the gains
        self.unknown: Floats = np.zeros(BINS, np.float32)  # and what the weights will leave of it
        self.unlearnt = 1.0  # 0 to 1: how closely the error keeps in step with the loudspeaker
        self._frames = np.zeros((TAPS + 1, BINS), np.complex64)  # played, newest first; then heard
        self._weights = np.zeros((TAPS, BINS), np.complex64)
        self._power: Floats = np.zeros(BINS, np.float32)
        self._sums = np.zeros((GROUPS, TAPS + 1, TAPS, 2 * LANES), np.float32)
        self._found, self._known = np.zeros((2, GROUPS, TAPS))
        self._unknown = np.zeros(BINS, np.float32)
        self._turns = cycle(range(URGENT_GROUPS, GROUPS))
        self._crossed = np.zeros((EARLY_TAPS, BINS), np.complex64)
        self._loudness, self._moved_steps = np.full(EARLY_TAPS, TINY), 0
        probe = complex_to_rows(np.exp(2j * np.pi * np.random.RandomState(0).rand(TAPS, BINS)))
        self._sides = np.stack([probe, probe], axis=1)

    def learn(self, heard: Floats, played: Floats) -> None:
        """From the newest SIZE samples of each, once every STEP."""
        frames = self._frames
        frames[1:TAPS] = frames[: TAPS - 1]
        frames[[TAPS, 0]] = rfft(np.stack([heard[-SIZE:], played[-SIZE:]]) * _WINDOW)[:, :BINS]
        echo = (self._weights * frames[:TAPS]).sum(axis=0)
        error, sizes = frames[TAPS] - echo, np.abs(frames[:TAPS])
        self._watch(error, echo, sizes)
        self.expected = self.gains.astype(np.float32) @ sizes**2
        power = np.convolve(np.abs(error) ** 2, _BLUR, "same")
        self._power = np.maximum(power, HOLD * self._power + (1 - HOLD) * power + TINY)
        trust = 1 / (self._power + np.convolve(self.expected, _MISFIT, "same"))
        terms = complex_to_rows(frames)
        accumulate(self._sums, terms, trust.reshape(-1, LANES), KEEP)

        self._sides[:, 1] = terms[:, :TAPS] * _CONJUGATE
        turn = next(self._turns)
        for groups in slice(URGENT_GROUPS), slice(turn, turn + 1):
            self._solve(groups)
        self.response = _weights_to_response(self._weights)
        self.unknown = self._unknown / np.maximum(
            1 - self._unknown * trust, 0.1
        )  # before this frame
        # MacKay's update: the mean square of the weights that the evidence has settled.
        found, known = self._found.sum(axis=0), self._known.sum(axis=0).clip(0)
        gains = (found + GAIN_INERTIA * self.gains) / (known + GAIN_INERTIA)
        self.gains = np.clip((_SPILL * gains).max(axis=1), LEAST_GAIN, MOST_GAIN)

    def _solve(self, groups: slice) -> None:
        """The first side is random: it gives the weights' variances without an inverse."""
        sides, bins = self._sides[groups], slice((groups.start or 0) * LANES, groups.stop * LANES)
        answers = solve(self._sums[groups], (1 / self.gains).astype(np.float32), sides)
        self._weights[:, bins] = rows_to_complex(answers[:, 0])
        self._found[groups] = (answers[:, 0] ** 2).sum(axis=2)
        products = answers[:, 1:] * sides
        self._known[groups] = LANES - products[:, 0].sum(axis=2) / self.gains
        self._unknown[bins] = (
            products[:, 1].reshape(len(sides), -1, LANES).sum(axis=1).ravel().clip(0)
        )

    def _watch(self, error: np.ndarray, echo: np.ndarray, sizes: Floats) -> None:
        """Start again if the error keeps in step with the loudspeaker, as no soloist does long."""
        loudness = sizes[:EARLY_TAPS].sum(axis=1) + TINY
        share = WATCH * min(1.0, float(loudness.sum() / self._loudness.sum()))  # none in a rest
        turns = error / np.sqrt(np.abs(error) ** 2 + SETTLED * np.abs(echo) ** 2 + TINY)
        self._crossed += share * (turns * self._frames[:EARLY_TAPS].conj() - self._crossed)
        self._loudness += share * (loudness - self._loudness)
        self.unlearnt = float((np.abs(self._crossed).sum(axis=1) / self._loudness).max())
        self._moved_steps = self._moved_steps + 1 if self.unlearnt > MOVED else 0
        if self._moved_steps > MOVED_STEPS:
            self._sums[:], self._moved_steps = 0, -MOVED_STEPS
            self.gains = np.maximum(self.gains, FIRST_GAINS)


def _weights_to_response(weights: np.ndarray) -> Floats:
    """The one filter that the weights amount to, which unlike them adds no delay."""
    pieces = np.roll(irfft(weights, SIZE), SIZE // 2, axis=1) * _OVERLAP
    response = np.zeros(LENGTH + SIZE, np.float32)
    for tap, piece in enumerate(pieces):
        response[tap * STEP :][:SIZE] += piece
    return response[SIZE // 2 :][:LENGTH]
