from itertools import groupby, pairwise

import numpy as np
import pytest

from bridge.offline import follow_take
from bridge.review.hindsight import hindsight_timelines
from bridge.score.model import Note
from tests.review.takes import BEAT_SECONDS, TUNE, evenly, tune_score, write_sung

INTRO = [Note(beat, 1.0, 48) for beat in range(4)]


def passed(lines, beat):
    return [a.seconds_at(beat + 1e-3) for a, b in pairwise(lines) if a.beat <= beat + 1e-3 < b.beat]


def states(lines):
    return [state for state, _ in groupby(line.state for line in lines)]


def assert_unbroken(lines):
    for before, after in pairwise(lines):
        if before.cue == after.cue:
            assert before.beat_at(after.seconds) == pytest.approx(after.beat)
        else:
            assert after.beat % 0.25 == 0


def test_the_band_plays_its_intro_in_time_meets_every_note_and_waits_at_a_pause(tmp_path):
    rows = evenly([*TUNE[:8], None, None, None, *TUNE[8:]], start=2.5)
    score, take = tune_score(4.0, INTRO), write_sung(tmp_path / "a.wav", rows)
    lines = hindsight_timelines(score, take)
    assert [line.seconds for line in lines] == pytest.approx(
        [line.seconds for line in follow_take(score, take)]
    )
    assert_unbroken(lines)
    assert states(lines) == ["waiting", "playing", "holding", "playing", "ended"]
    due = [*(2.5 - BEAT_SECONDS * np.arange(4, 0, -1)), *(seconds for seconds, _ in rows)]
    assert [passed(lines, beat)[0] for beat in range(20)] == pytest.approx(due, abs=0.064)
    assert lines[300].bpm == pytest.approx(60 / BEAT_SECONDS, rel=0.05)


def test_a_take_with_no_room_for_the_intro_starts_inside_it(tmp_path):
    take = write_sung(tmp_path / "a.wav", evenly([pitch + 2 for pitch in TUNE]))
    lines = hindsight_timelines(tune_score(4.0, INTRO), take)
    assert_unbroken(lines)
    assert (lines[0].beat, round(lines[0].tuning)) == (3.0, 2)
    assert passed(lines, 4) == pytest.approx([0.5], abs=0.04)


def test_the_band_goes_back_with_the_singer_and_stops_where_they_stop(tmp_path):
    rows = evenly([*TUNE[:12], None, None, *TUNE[2:12]])
    lines = hindsight_timelines(tune_score(), write_sung(tmp_path / "a.wav", rows))
    assert_unbroken(lines)
    assert passed(lines, 4) == pytest.approx([rows[4][0], rows[14][0]], abs=0.04)
    assert (lines[-1].cue, lines[-1].beat, lines[-1].state) == (1, 12, "stopped")
