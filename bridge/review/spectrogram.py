"""The constant-Q spectrogram, on which every partial is the same Gaussian."""

from collections.abc import Iterable, Iterator

import numpy as np
from scipy import fft

from bridge.arrays import Floats

FRAME_HZ = 100
LOWEST_PITCH = 33  # 55 Hz
BINS_PER_SEMITONE = 5
OCTAVE_BINS = 12 * BINS_PER_SEMITONE
BINS = 7 * OCTAVE_BINS  # up to 7 kHz
WIDTH = 0.35  # semitones, a partial's standard deviation: neighbouring notes stay apart
PITCHES = LOWEST_PITCH + np.arange(BINS) / BINS_PER_SEMITONE
CHUNK_SECONDS, MARGIN_SECONDS = 14, 1  # the margin is seven deviations of the longest wavelet


def pitch_to_hz(pitch: Floats) -> Floats:
    return 440 * 2 ** ((pitch - 69) / 12)


def pitch_to_bin(pitch: float) -> int:
    return round((pitch - LOWEST_PITCH) * BINS_PER_SEMITONE)


def constant_q(blocks: Iterable[Floats], sample_rate: float) -> Iterator[Floats]:
    """Magnitudes, (frames, BINS), a chunk at a time. A full-scale sine peaks at 1.

    Frame n is centred on n / FRAME_HZ seconds. Each bin is a log-normal wavelet, applied in the
    frequency domain, so the sample rate does not matter.
    """
    rate = round(sample_rate)
    seconds = CHUNK_SECONDS + 2 * MARGIN_SECONDS
    octaves = [_wavelets(pitches, seconds) for pitches in PITCHES.reshape(-1, OCTAVE_BINS)]
    for chunk, frames in _chunks(blocks, rate):
        spectrum = fft.rfft(chunk, seconds * rate, norm="forward")
        spectrum = np.pad(spectrum, (0, max(0, octaves[-1][0].max() + 1 - len(spectrum))))
        rows = []
        for lines, gains in octaves:
            power = np.abs(fft.ifft(spectrum[lines] * gains, norm="forward")) ** 2
            step = power.shape[1] // (seconds * FRAME_HZ)
            rows.append(np.roll(power, step // 2, 1).reshape(OCTAVE_BINS, -1, step).mean(2))
        yield np.sqrt(np.concatenate(rows).T[MARGIN_SECONDS * FRAME_HZ :][:frames])


def _wavelets(pitches: Floats, seconds: int) -> tuple[np.ndarray, Floats]:
    """For each pitch, the FFT lines round it and their gains: a whole number of them a frame."""
    band_hz = np.ptp(pitch_to_hz(pitches[-1] + WIDTH * np.array([-4, 4])))
    size = int(np.ceil(band_hz / FRAME_HZ)) * FRAME_HZ * seconds
    hz = pitch_to_hz(pitches)[:, None]
    lines = np.maximum(1, np.rint(hz * seconds).astype(int) + np.arange(size) - size // 2)
    off = 12 * np.log2(lines / seconds / hz) / WIDTH
    return lines, np.where(abs(off) < 6, 2 * np.exp(-0.5 * off**2), 0).astype(np.float32)


def _chunks(blocks: Iterable[Floats], rate: int) -> Iterator[tuple[Floats, int]]:
    """Each chunk with its margins, and how many frames it holds."""
    margin, size = MARGIN_SECONDS * rate, CHUNK_SECONDS * rate
    held = np.zeros(margin, np.float32)
    for block in blocks:
        held = np.concatenate([held, np.nan_to_num(block, posinf=0, neginf=0)], dtype=np.float32)
        while len(held) >= size + 2 * margin:
            yield held[: size + 2 * margin], CHUNK_SECONDS * FRAME_HZ
            held = held[size:]
    while len(held) > margin:
        yield held, -(-min(size, len(held) - margin) * FRAME_HZ // rate)
        held = held[size:]
