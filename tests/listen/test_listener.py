import numpy as np
import pytest

from bridge.listen.fourier import lopsided_window, power_spectrum
from bridge.listen.listener import Listener
from tests.singers import RATE, song, voice


def tone(pitch, rate):
    phase = 2 * np.pi * 440 * 2 ** ((pitch - 69) / 12) * np.arange(round(rate / 4)) / rate
    return 0.1 * np.sin(phase) + 0.05 * np.sin(2 * phase)


@pytest.mark.parametrize("rate", [8000, 22_050, 44_100, 47_999.5, 192_000])
@pytest.mark.parametrize("pitch", [38, 57.3, 72, 88])
def test_pitch_is_heard_at_any_sample_rate(rate, pitch):
    frame = Listener(rate).hear(tone(pitch, rate))[-1]
    assert frame.pitch == pytest.approx(pitch, abs=0.1)
    assert frame.voicing > 0.9
    assert frame.seconds == pytest.approx(0.25, abs=0.011)


def test_noise_has_no_pitch():
    frames = Listener(RATE).hear(np.random.default_rng(0).normal(0, 0.1, RATE))
    assert max(frame.voicing for frame in frames[5:]) < 0.5


@pytest.mark.parametrize("size", [512, 2048])
def test_the_spectrum_is_numpys(size):
    samples = np.random.default_rng(0).normal(size=2048).astype(np.float32)
    window = lopsided_window(size, 128)
    expected = np.abs(np.fft.rfft(samples[-size:] * window)) ** 2
    assert power_spectrum(samples, window) == pytest.approx(expected, abs=1e-6)


def test_an_onset_shows_at_the_vowel_and_not_in_the_note():
    frames = Listener(RATE).hear(voice(song([60, 60, 60]).solo.notes, [0.5, 1.0, 1.5]))
    odds = np.array([frame.onset for frame in frames])
    for start in (50, 100, 150):
        assert odds[start - 2 : start + 5].max() > odds[start + 12 : start + 32].max() + 2
