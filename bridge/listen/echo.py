"""Taking the band's own sound out of the microphone, and knowing how much of it is left."""

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.echo_path import BINS, LENGTH, SIZE, STEP, TAPS, EchoPath
from bridge.listen.equations import load_kernels
from bridge.listen.fourier import power_spectrum
from bridge.listen.frame import HOP, WINDOW, Frame

HOPS, IDLE_HOPS = STEP // HOP, 2 * LENGTH // HOP
PADDED = LENGTH + 2 * STEP  # a quick size for the transform, long enough not to wrap round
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
        """`window` is that of the spectra which the residue will be compared with."""
        self._window, self._path = window, EchoPath()
        self._heard, self._played = np.zeros((2, LENGTH), np.float32)
        self._spectra = np.zeros((TAPS * HOPS, WINDOW // 2 + 1), np.float32)  # played, a ring
        spread = np.abs(np.fft.fft(window, SIZE)[np.arange(-SPREAD_BINS, SPREAD_BINS + 1)]) ** 2
        self._spread = spread.astype(np.float32)
        self._hops, self._silent_hops, self._company = 0, IDLE_HOPS, 0.0
        self._take_up()
        load_kernels()

    def cancel(self, heard: Floats, played: Floats) -> tuple[Floats, Floats]:
        """A hop of the microphone less its echo, and the power spectrum of the likely residue."""
        for history, hop in (self._heard, heard), (self._played, played):
            history[:-HOP], history[-HOP:] = history[HOP:], hop
        self._silent_hops = 0 if np.abs(played).max() > QUIET else self._silent_hops + 1
        if self._silent_hops > IDLE_HOPS:  # a silence teaches nothing
            return heard, np.zeros_like(self._doubt)
        done = self._hops % HOPS * HOP
        self._hops += 1
        newest = -self._hops % len(self._spectra)
        self._spectra[newest] = power_spectrum(self._played, self._window)
        residue = self._doubt * (np.roll(self._gains, newest) @ self._spectra)
        self._echo[done:] += np.convolve(played, self._path.response[: STEP - done])[: STEP - done]
        cleaned = heard - self._echo[done : done + HOP]
        if done + HOP == STEP:
            self._path.learn(self._heard, self._played)
            self._take_up()
        return cleaned, residue

    def notice(self, frame: Frame) -> None:
        """Take note of whether the soloist was heard in the frame that the last hop ended."""
        self._company = max(COMPANY_FALL * self._company, frame.presence * frame.voicing)

    def _take_up(self) -> None:
        """Prepare the next step: the echo in it of all that has been played, and the doubt."""
        path = self._path
        played, response = np.fft.rfft(np.stack([self._played, path.response]), PADDED)
        self._echo = np.fft.irfft(played * response)[LENGTH : LENGTH + STEP]
        gains = np.interp(np.arange(TAPS * HOPS) / HOPS, np.arange(TAPS), path.gains) / HOPS
        if self._company < 0.5:
            # Until the path is learnt its gains may be far too low, and we would start ourselves.
            wariness = 10 ** (WARY_DB * max(0.0, path.unlearnt - WARY_FROM) / 10) - 1
            gains += wariness * gains.max()
        self._gains = gains.astype(np.float32)
        unknown, expected = (
            np.convolve(np.append(power, power[-1]), self._spread, "same")[::_FINE] + 1e-20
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
