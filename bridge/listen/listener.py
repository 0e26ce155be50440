"""Blocks of samples in, a frame for every 10 ms out."""

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel
from bridge.listen.bands import spectrum_to_bands
from bridge.listen.fourier import lopsided_window, power_spectrum
from bridge.listen.frame import HISTORY, HOP, HOP_SECONDS, WINDOW, Frame
from bridge.listen.levels import PEAK, make_levels, track_levels
from bridge.listen.onset import make_memory, onset_odds, onset_signs
from bridge.listen.pitch import samples_to_pitch
from bridge.listen.resample import Resampler

_WINDOW = lopsided_window(WINDOW, 128)


class Listener:
    def __init__(self, sample_rate: float) -> None:
        self._resampler = Resampler(sample_rate)
        self._samples: Floats = np.zeros(HISTORY, np.float32)  # then what is short of a hop
        self._frames = 0
        self._levels, self._memory = make_levels(), make_memory()
        self._resampler.resample(np.zeros(0))  # load the kernels before the first sample
        _measure(self._samples, make_levels(), make_memory())

    def hear(self, samples: Floats) -> list[Frame]:
        """The frames that this mono block completes. They do not depend on where blocks end."""
        joined = np.concatenate((self._samples, self._resampler.resample(samples)))
        starts = range(HOP, len(joined) - HISTORY + 1, HOP)
        self._samples = joined[HOP * len(starts) :]
        return [self._frame(joined[start : start + HISTORY]) for start in starts]

    def _frame(self, samples: Floats) -> Frame:
        self._frames += 1
        measures = _measure(samples, self._levels, self._memory)
        return Frame(self._frames * HOP_SECONDS, samples, *measures)


@kernel
def _measure(
    samples: Floats, levels: Floats, memory: Floats
) -> tuple[Floats, Floats, float, float, float, float, float, float, Floats]:
    spectrum = power_spectrum(samples, _WINDOW)
    bands, level_db = spectrum_to_bands(spectrum)
    pitch, voicing = samples_to_pitch(samples)
    presence = track_levels(levels, level_db, voicing)
    peak_db = levels[PEAK]
    signs = onset_signs(memory, bands, max(0.0, peak_db - level_db), peak_db, pitch, voicing)
    onset, warning = onset_odds(signs)
    return spectrum, bands, level_db, pitch, voicing, onset, warning, presence, signs
