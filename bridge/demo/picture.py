"""The picture of singer against band."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from bridge.arrays import Floats
from bridge.conduct.timeline import Timeline
from bridge.demo.performance import beat_to_seconds, tempo_at
from bridge.score.model import Score
from bridge.sound.singer import SungNote

SINGER, BAND, WRITTEN = "#c2410c", "#1d4ed8", "#6b7280"


def band_seconds(beats: Sequence[float], timelines: Sequence[Timeline]) -> Floats:
    """When the band passed each of these beats."""
    starts = np.maximum.accumulate([line.beat for line in timelines])
    lines = [timelines[max(0, at - 1)] for at in np.searchsorted(starts, np.add(beats, 1e-6))]
    return np.array([line.seconds_at(beat) for line, beat in zip(lines, beats, strict=True)])


def lateness(score: Score, sung: Sequence[SungNote], timelines: Sequence[Timeline]) -> Floats:
    """How many seconds after each sung note the band reached it."""
    reached = band_seconds([note.beat for note in score.solo.notes], timelines)
    return np.asarray(reached - [note.seconds for note in sung])


def draw(path: Path, score: Score, sung: Sequence[SungNote], timelines: Sequence[Timeline]) -> None:
    figure = Figure(figsize=(13, 7.5), layout="constrained")
    notes, tempo, timing = figure.subplots(3, sharex=True, height_ratios=(3, 1.2, 1))
    figure.suptitle(f"{score.title}: the band follows a synthesised singer")

    band = [note for part in score.band for note in part.notes]
    starts = band_seconds([note.beat for note in band], timelines)
    ends = band_seconds([note.end - 0.05 for note in band], timelines)
    notes.hlines([note.pitch for note in band], starts, ends, BAND, lw=2.5, alpha=0.6, label="band")
    seconds, lengths, pitches = np.array([note[:3] for note in sung]).T
    notes.hlines(pitches, seconds, seconds + lengths - 0.08, SINGER, lw=5, label="singer")
    for row, note in enumerate(note for note in sung if note.syllable):
        notes.text(note.seconds, 77 + 2.5 * (row % 2), note.syllable, color=SINGER, size=9)
    notes.set(ylabel="pitch", ylim=(29, 83))
    notes.set_yticks(range(36, 73, 12), [f"C{octave}" for octave in range(2, 6)])
    notes.legend(loc="lower left", ncols=2)

    beats = np.linspace(score.solo.notes[0].beat, score.solo.notes[-1].end, 200)
    tempo.plot(beat_to_seconds(beats), tempo_at(beats), SINGER, label="singer")
    bpms = [line.bpm if line.speed_bpm else np.nan for line in timelines]
    tempo.plot([line.seconds for line in timelines], bpms, BAND, ls="--", label="band")
    tempo.axhline(score.bpm_at(0), color=WRITTEN, ls=":", label="written")
    tempo.set(ylabel="tempo (BPM)")
    tempo.legend(loc="lower left", ncols=3)

    timing.axhline(0, color=SINGER, lw=1)
    timing.plot(seconds, 1000 * lateness(score, sung, timelines), "o", color=BAND, ms=4)
    timing.set(ylabel="band late by (ms)", xlabel="seconds", xlim=(0, timelines[-1].seconds))
    figure.savefig(path, dpi=110)
