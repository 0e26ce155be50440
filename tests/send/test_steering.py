"""Steering, against a model of a host: one that obeys late, runs a little fast, and may report."""

from collections import deque

import numpy as np
import pytest

from bridge.conduct.timeline import State, Timeline
from bridge.score.model import Bar, Part, Score, Tempo
from bridge.send.osc import Osc
from bridge.send.playhead import Span
from bridge.send.steering import ABLETON_OSC, REAPER, SteeringSender

SCORE = Score("", Part("", ()), (), (Bar(0, 0, 1), Bar(1, 1, 4)), (Tempo(0, 80),))
STEP = 0.01


def rubato(seconds):
    return 100 + 25 * np.sin(seconds)


def drive(remote, bpm_at, seconds, *, delay=0.0, fast=1.0, reports=True, jumps=None):
    """The host's lead in beats and whether it plays, at each step."""
    sender, unit = SteeringSender(remote, SCORE), 80 if remote.by_rate else 1
    beats_per_place = 80 / 60 if remote.by_rate else 1
    beat, host, host_bpm, playing, coming, rows = 0.0, 50.0, 120.0, False, deque(), []
    for step in range(round(seconds / STEP)):
        now, jump = step * STEP, (jumps or {}).get(step)
        beat, bpm = beat if jump is None else jump, bpm_at(step * STEP)
        state = State.PLAYING if bpm else State.HOLDING
        line = Timeline(now, beat, bpm, np.inf, 100, state)
        span = Span(
            now, now + STEP, beat, beat + bpm * STEP / 60, state, not step or bool(jump), line
        )
        if reports and step % 10 == 0:
            sender.hear(now, Osc(remote.report, (host / beats_per_place,)))
        coming += ((now + delay, message) for _, message in sender.play(span))
        while coming and coming[0][0] <= now:
            path, values = coming.popleft()[1]
            playing = {remote.play: True, remote.stop: False}.get(path, playing)
            if path == remote.tempo:
                assert remote.slowest <= values[0] <= remote.fastest
                host_bpm = values[0] * unit
            elif path == remote.place:
                host = values[0] * beats_per_place
        host, beat = host + playing * fast * host_bpm * STEP / 60, span.to_beat
        rows.append((host - SCORE.padding_beats - beat, playing))
    return np.array(rows).T


@pytest.mark.parametrize("remote", [REAPER, ABLETON_OSC])
def test_reports_keep_a_late_and_fast_host_in_phase(remote):
    lead, _ = drive(remote, rubato, 40, delay=0.08, fast=1.01)
    assert np.abs(lead[200:]).max() < 0.08


def test_without_reports_reckoning_alone_does_not_drift():
    lead, _ = drive(REAPER, rubato, 40, reports=False)
    assert np.abs(lead).max() < 0.02


def test_host_slows_for_a_short_wait_stops_for_a_long_one_and_resumes_in_place():
    lead, playing = drive(REAPER, lambda s: 0 if 2 < s < 2.1 or 4 < s < 7 else 100, 9)
    assert playing[:400].all()
    assert not playing[430:700].any()
    assert playing[710:].all()
    assert np.abs(lead).max() < 0.15


def test_host_follows_a_jump_each_way_despite_reports_of_the_old_place():
    lead, _ = drive(ABLETON_OSC, rubato, 9, delay=0.08, jumps={300: 64.0, 600: 1.0})
    assert np.abs(lead[np.r_[310:600, 610:900]]).max() < 0.2


@pytest.mark.parametrize("arguments", [(), ("x",), (np.nan,), (1.0, 2.0), (b"x",), (np.inf,)])
def test_a_malformed_report_changes_nothing(arguments):
    line = Timeline(0, 0, 60, np.inf, 60, State.PLAYING)
    senders = SteeringSender(REAPER, SCORE), SteeringSender(REAPER, SCORE)
    for sender in senders:
        list(sender.play(Span(0, 1, 0, 1, line.state, True, line)))
    senders[0].hear(1, Osc(REAPER.report, arguments))
    heard, deaf = (list(s.play(Span(1, 2, 1, 2, line.state, False, line))) for s in senders)
    assert heard == deaf
