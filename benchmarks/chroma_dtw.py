"""The usual way to align a take, for comparison: librosa's chroma and dynamic time warping."""

import numpy as np

from benchmarks.cases import Case
from bridge.arrays import Floats

RATE, HOP = 22_050, 512


def chroma_dtw(case: Case) -> Floats:
    """When each beat of the truth begins. It is given the take's key and its trimmed length."""
    import librosa  # the `benchmark` extra

    samples = librosa.resample(case.samples, orig_sr=case.sample_rate, target_sr=RATE)
    samples, (start, _) = librosa.effects.trim(samples, top_db=30)
    heard = librosa.feature.chroma_stft(y=samples, sr=RATE, hop_length=HOP) + 1e-3
    notes = case.score.solo.notes
    beats = np.linspace(notes[0].beat, max(note.end for note in notes), heard.shape[1])
    written = np.full_like(heard, 1e-3)
    for note in notes:
        written[note.pitch % 12, (note.beat <= beats) & (beats < note.end)] += 1
    key = max(range(12), key=lambda shift: np.roll(written.sum(1), shift) @ heard.sum(1))
    path = librosa.sequence.dtw(np.roll(written, key, axis=0), heard, metric="cosine")[1][::-1]
    reached = np.minimum(np.searchsorted(beats[path[:, 0]], case.truth[:, 1]), len(path) - 1)
    seconds: Floats = (start + path[reached, 1] * HOP) / RATE
    return seconds
