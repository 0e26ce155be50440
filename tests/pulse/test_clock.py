from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bridge.conduct import commands
from bridge.conduct.timeline import State
from bridge.errors import CollaVoceError
from bridge.pulse.clock import Announcer, BeatClock
from bridge.pulse.tracker import Pulse
from bridge.send.steps import Steps


def run(clock, frames, phase=0.0, interval=0.5, is_music=True):
    start = round(clock.timeline.seconds * 100)
    seconds = (frame / 100 for frame in range(start + 1, start + frames + 1))
    return [clock.conduct(Pulse(now, phase, interval, is_music, 1.0)) for now in seconds]


def beats_of(lines):
    announcer = Announcer()
    for line in lines:
        announcer.see(line)
    return [beat.seconds for beat in announcer.beats]


stretches = st.tuples(st.integers(1, 90), st.floats(0, 1), st.floats(0.2, 2), st.booleans())


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.lists(stretches, max_size=10))
def test_however_the_pulse_jumps_the_clock_is_smooth_and_plays_what_it_announced(pulses):
    clock = BeatClock()
    lines = [line for pulse in [*pulses, (500, 0, 0.5, False)] for line in run(clock, *pulse)]
    played = []
    for line, after in pairwise(lines):
        assert after.beat == pytest.approx(line.beat_at(after.seconds))
        assert 0 <= line.speed_bpm < 600
        if line.beat <= len(played) < after.beat:
            played.append(line.seconds_at(len(played)))
    assert beats_of(lines) == pytest.approx(played, abs=0.011)
    assert lines[-1].speed_bpm == 0
    assert lines[-1].beat == pytest.approx(len(played))


def test_stop_holds_until_start():
    clock = BeatClock()
    run(clock, 120)
    clock.obey(commands.Stop())
    assert run(clock, 200)[-1].state == State.STOPPED
    clock.obey(commands.Start())
    assert beats_of(run(clock, 100)) == pytest.approx([3.5, 4.0])


def test_with_following_off_it_keeps_its_own_beat():
    clock = BeatClock()
    run(clock, 120)
    clock.obey(commands.Follow(False))
    assert beats_of(run(clock, 100, 0.1, 0.8, False)) == pytest.approx([1.5, 2.0])


def test_a_nudge_of_half_a_beat_moves_it_to_the_off_beat():
    clock = BeatClock()
    run(clock, 120)
    clock.obey(commands.Nudge(0.5))
    assert beats_of(run(clock, 120)) == pytest.approx([1.75, 2.25])


def test_a_bar_cannot_be_gone_to_without_a_score():
    with pytest.raises(CollaVoceError, match="needs a score"):
        BeatClock().obey(commands.GoTo(3))


def test_a_walker_steps_on_every_other_beat_of_quick_music():
    steps = Steps()
    taken = [steps.on_beat(seconds) for seconds in (0.6, 0.48, 0.4, 0.4, 0.48, 0.48, 0.6)]
    assert taken == [
        ("left", 0.6), ("right", 0.48), ("left", 0.8), None, ("right", 0.96), None, ("left", 0.6)
    ]  # fmt: skip
