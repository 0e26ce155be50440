"""Azuma and Hashimoto's experiment: a click on each beat in place of the singer."""

from typing import NamedTuple

import numpy as np

from bridge.arrays import Floats
from bridge.conduct.conductor import Conductor
from bridge.follow.tap import TapEngine
from bridge.listen.frame import HOP, HOP_SECONDS, RATE_HZ
from bridge.listen.listener import Listener
from bridge.options import Options
from bridge.score.model import Bar, Note, Part, Score, Tempo
from bridge.score.sync import TICKS_A_BEAT

BEATS = 32
TEMPOS = {
    "120 to 80 BPM over 32 beats": np.linspace(120, 80, BEATS),
    "80 to 120 BPM over 32 beats": np.linspace(80, 120, BEATS),
    "100 ± 15 BPM, every 16 beats": 100 + 15 * np.sin(np.arange(BEATS) * np.pi / 8),
    "100 to 85 BPM at once": np.repeat([100, 85], BEATS // 2),
    "90 to 130 BPM at once": np.repeat([90, 130], BEATS // 2),
}


class Tapped(NamedTuple):
    errors: Floats  # seconds from each click to the band's beat
    stretches: Floats  # each beat's last tick, as a multiple of that beat's mean tick


def tap_along(bpms: Floats, conductor_of: str) -> Tapped:
    """The same clicks and the same tap engine, under the conductor of the engine named."""
    notes = tuple(Note(beat, 1, 60) for beat in range(len(bpms) + 1))
    bars = tuple(Bar(1 + beat // 4, beat, 4) for beat in range(0, len(notes), 4))
    score = Score("clicks", Part("clicks", notes), (), bars, (Tempo(0, float(bpms[0])),))
    clicks = 0.5 + np.concatenate(([0], np.cumsum(60 / bpms)))
    engine = TapEngine(score, Options())
    conductor = Conductor(score, Options(engine=conductor_of), locate=engine.locate)
    (silence,) = Listener(RATE_HZ).hear(np.zeros(HOP))
    clicked = set(np.ceil(clicks / HOP_SECONDS).astype(int))
    lines = []
    for frame in range(1, max(clicked) + 100):
        if frame in clicked:
            engine.tap()
        heard = engine.follow(silence._replace(seconds=frame * HOP_SECONDS))
        lines.append(conductor.conduct(heard))
    beats = np.arange(len(bpms) * TICKS_A_BEAT + 1) / TICKS_A_BEAT + 1e-6
    playing = np.searchsorted([line.beat for line in lines], beats) - 1
    ticks = np.array([lines[i].seconds_at(beat) for i, beat in zip(playing, beats, strict=True)])
    lengths = np.diff(ticks).reshape(-1, TICKS_A_BEAT)
    return Tapped(ticks[::TICKS_A_BEAT] - clicks, lengths[:, -1] / lengths.mean(axis=1))
