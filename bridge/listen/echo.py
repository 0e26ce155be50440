"""Taking the band's own sound out of the microphone, and knowing how much of it is left."""

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.echo_path import BINS, LENGTH, SIZE, STEP, TAPS, EchoPath
from bridge.listen.equations import load_kernels
from bridge.listen.fourier import power_spectrum
from bridge.listen.frame import HOP, WINDOW, Frame

HOPS = STEP // HOP
LEAST_DOUBT = 0.003  # of the echo's power: the tail past the last tap, and the weights' misfit
WARY_FROM, WARY_DB = (
    0.35,
    150.0,
)  # the residue may be this much louder for each 1 of unlearnt past it
COMPANY_FALL = 0.995  # a frame, of the belief that the soloist is there
MARGIN = 3.0  # the residue is a mean, and one frame of it may be this much stronger
EVEN_SHARE, LEAST_ODDS = 0.3, 1e-3  # of the power, above the residue, that may be either
QUIET = 1e-7  # a loudspeaker whose samples are all smaller than this is silent

_FINE = BINS // (WINDOW // 2)  # of the path's frequencies to one of a frame's
SPREAD_BINS = 48  # of the path's: how far a frame's shorter window spreads a partial


class EchoCanceller:
    def __init__(self, window: Floats) -> None:
        """`window` is that of the spectra which `residue` will be compared with."""
        self._window, self._path = window, EchoPath()
        self._heard, self._played = np.zeros((2, LENGTH + HOP), np.float32)
        self._spectra = np.zeros((TAPS * HOPS, WINDOW // 2 + 1), np.float32)  # played, a ring
        spread = np.abs(np.fft.fft(window, SIZE)[np.arange(-SPREAD_BINS, SPREAD_BINS + 1)]) ** 2
        self._spread = spread.astype(np.float32)
        self._hops, self._sounded = 0, -LENGTH
        self._company = 0.0
        self._take_up()
        _convolve(self._played, self._reversed)  # load the kernels before the first sample
        load_kernels()

    def notice(self, frame: Frame) -> None:
        """Take note of whether the soloist was heard in the frame that the last hop ended."""
        self._company = max(COMPANY_FALL * self._company, frame.presence * frame.voicing)

    def cancel(self, heard: Floats, played: Floats) -> tuple[Floats, Floats]:
        """A hop of the microphone less its echo, with no delay, and the spectrum of what remains."""
        self._hops += 1
        for history, hop in (self._heard, heard), (self._played, played):
            history[:-HOP], history[-HOP:] = history[HOP:], hop
        if np.abs(played).max() > QUIET:
            self._sounded = self._hops
        if (self._hops - self._sounded) * HOP > 2 * LENGTH:  # a silence teaches nothing
            return heard, np.zeros_like(self._doubt)
        newest = -self._hops % len(self._spectra)
        self._spectra[newest] = power_spectrum(self._played, self._window)
        residue = self._doubt * (np.roll(self._gains, newest) @ self._spectra)
        cleaned = heard - _convolve(self._played, self._reversed)
        if self._hops % HOPS == 0:
            self._path.learn(self._heard, self._played)
            self._take_up()
        return cleaned, residue

    def _take_up(self) -> None:
        path = self._path
        self._reversed = path.response[::-1].copy()
        gains = np.interp(np.arange(TAPS * HOPS) / HOPS, np.arange(TAPS), path.gains) / HOPS
        wariness = 10 ** (WARY_DB * max(0.0, path.unlearnt - WARY_FROM) / 10) - 1
        if self._company < 0.5:
            # Until the path is learnt its gains may be far too low, and we would start ourselves.
            gains += wariness * gains.max()
        self._gains = gains.astype(np.float32)
        unknown, expected = (
            np.convolve(np.append(power, 0), self._spread, "same")[::_FINE] + 1e-20
            for power in (path.unknown, path.expected)
        )
        self._doubt = (LEAST_DOUBT + unknown / expected).astype(np.float32)


@kernel
def soloists_share(spectrum: Floats, residue: Floats) -> float:
    """The chance, above 0 and up to 1, that a spectrum holds more than the echo's residue."""
    beyond = total = 1e-20
    for k in range(len(spectrum)):
        beyond += max(0.0, spectrum[k] - MARGIN * residue[k])
        total += spectrum[k]
    return max(LEAST_ODDS, min(1.0, (beyond / total / (2 * EVEN_SHARE)) ** 2))


@kernel
def _convolve(played: Floats, reversed_response: Floats) -> Floats:
    echo = np.empty(HOP, np.float32)
    for i in range(HOP):
        recent, total = played[i + 1 :], np.float32(0)
        for j in range(LENGTH):
            total += recent[j] * reversed_response[j]
        echo[i] = total
    return echo
