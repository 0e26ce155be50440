"""What listening, following and conducting cost, in CPU time on one core."""

import os
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from pedalboard.io import AudioFile

from benchmarks.cases import Case, find_cases, load_case
from bridge.accompanist import Accompanist
from bridge.score.model import Score

SETS = {"voice": "ssvd_*", "voice with words": "pjs_*", "chords": "bach10_*_quartet"}
TAKES = 8  # of each set, evenly spaced


def block_seconds(cases: list[Case], length_seconds: float) -> list[float]:
    costs = []
    for case in cases:
        accompanist = Accompanist(case.score, case.sample_rate)
        size = round(length_seconds * case.sample_rate)
        for start in range(0, len(case.samples), size):
            began = time.thread_time()
            accompanist.hear(case.samples[start : start + size])
            costs.append(time.thread_time() - began)
    return costs


def repeated(score: Score, times: int) -> Score:
    span = score.bars[-1].beat + score.bars[-1].length
    notes = [replace(n, beat=n.beat + i * span) for i in range(times) for n in score.solo.notes]
    bars = [
        replace(bar, beat=bar.beat + i * span, number=bar.number + i * len(score.bars))
        for i in range(times)
        for bar in score.bars
    ]
    return replace(score, solo=replace(score.solo, notes=tuple(notes)), bars=tuple(bars))


def start_up(score: Path, case: Case) -> str:
    """The whole command on the first half second of sound, run twice."""
    with TemporaryDirectory() as folder:
        take, start = f"{folder}/take.wav", round(case.truth[0, 0] * case.sample_rate)
        with AudioFile(take, "w", case.sample_rate) as file:
            file.write(case.samples[start : start + round(case.sample_rate / 2)])
        command = [sys.executable, "-m", "bridge", "follow", str(score), "--audio", take]
        subprocess.run(command, check=True, capture_output=True)
        began = time.monotonic()
        _, _, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
    return f"second run: {time.monotonic() - began:.1f} s, {usage.ru_maxrss / 1024:.0f} MB"


def main() -> None:
    words = find_cases("pjs_*")[0]
    print(start_up(words / "score.musicxml", load_case(words)))
    for name, pattern in SETS.items():
        folders = find_cases(pattern)
        cases = [load_case(folder) for folder in folders[:: max(1, len(folders) // TAKES)]]
        seconds = sum(len(case.samples) / case.sample_rate for case in cases)
        longer = [replace(case, score=repeated(case.score, 10)) for case in cases]
        frames = block_seconds(cases, 0.01)
        print(
            f"{name}: {sum(block_seconds(cases, 1.0)) / seconds:.4f} s/s from a file, "
            f"{sum(block_seconds(longer, 1.0)) / seconds:.4f} with the score ten times as long, "
            f"{sum(frames) / seconds:.4f} a frame at a time, "
            f"p99.9 of a frame {1000 * np.percentile(frames, 99.9):.2f} ms"
        )


if __name__ == "__main__":
    main()
