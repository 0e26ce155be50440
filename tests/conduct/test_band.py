"""What a musician can check, with a MIDI soloist so that hearing plays no part."""

from dataclasses import replace

import numpy as np
import pytest

from bridge import State, commands
from bridge.score.model import Fermata, Tempo
from tests.singers import PITCHES, at, errors, keys_at, passings, play, song

EIGHT = song(PITCHES[:8])


def steady(count, start=1.0, period=0.5):
    return start + period * np.arange(count)


@pytest.mark.parametrize(
    ("rest", "orders", "rejoins"),
    [(1.5, [], True), (9.0, [], False), (1.5, [(10, commands.Stop())], False)],
)
def test_after_the_end_it_goes_back_only_with_a_soloist_who_does_so_at_once(rest, orders, rejoins):
    score = song(PITCHES[:16])
    notes = score.solo.notes + score.solo.notes[4:12]
    times = 1 + 0.5 * np.arange(24) + rest * (np.arange(24) >= 16)
    lines = play(score, keys_at(notes, times), times[-1] + 0.3, orders)
    assert at(lines, 10.2).state == State.ENDED
    assert lines[-1].beat == pytest.approx(11.6 if rejoins else 16, abs=0.2)


def test_band_starts_on_the_first_note_and_ends_with_the_piece():
    lines = play(EIGHT, keys_at(EIGHT.solo.notes, steady(8, 2.0)), 8)
    assert (at(lines, 1.99).beat, at(lines, 1.99).state) == (0, State.WAITING)
    assert errors(lines, EIGHT.solo.notes, steady(8, 2.0)).max() < 0.06
    assert (lines[-1].beat, lines[-1].state, lines[-1].cue) == (8, State.ENDED, 0)


def test_an_opening_rest_with_no_band_is_not_an_intro():
    lines = play(song(PITCHES[:4], range(3, 7)), [], 2)
    assert {line.beat for line in lines} == {3}


def test_band_plays_an_intro_in_tempo_and_waits_for_the_entry():
    score = song(PITCHES[:4], range(4, 8), band=range(8))
    lines = play(score, keys_at(score.solo.notes, steady(4, 5.0, 0.6)), 9, tempo=100)
    assert passings(lines, 3)[0] == pytest.approx(1.8, abs=0.02)
    assert (at(lines, 4.9).beat, at(lines, 4.9).state) == (4, State.WAITING)
    assert passings(lines, 4)[0] == pytest.approx(5.0, abs=0.06)


def test_band_plays_an_interlude_at_the_soloists_tempo_and_waits():
    score = song(PITCHES[:12], [*range(8), *range(16, 20)], band=range(20))
    times = [*steady(8, 1.0, 0.6), *steady(4, 13.0, 0.6)]
    lines = play(score, keys_at(score.solo.notes, times), 17)
    assert np.diff([passings(lines, b)[0] for b in range(9, 16)]) == pytest.approx(0.6, abs=0.03)
    assert (at(lines, 12.9).beat, at(lines, 12.9).state) == (16, State.WAITING)
    assert errors(lines, score.solo.notes, times)[8:].max() < 0.1


def test_band_stops_with_the_soloist_and_resumes_with_them():
    times = [*steady(4), *steady(4, 9.0)]
    lines = play(EIGHT, keys_at(EIGHT.solo.notes, times), 12)
    assert at(lines, 8.9).state == State.STOPPED
    assert at(lines, 8.9).beat < 5
    assert errors(lines, EIGHT.solo.notes, times)[5:].max() < 0.1


def test_band_catches_an_early_soloist_without_dropping_notes():
    score = song(PITCHES[:8], [0, 1, 2, 3, 6, 7, 8, 9])
    times = [*steady(4), *steady(4, 3.4)]
    lines = play(score, keys_at(score.solo.notes, times), 7)
    assert lines[-1].cue == 0
    assert errors(lines, score.solo.notes, times)[6:].max() < 0.1


def test_band_waits_at_a_fermata():
    score = song(PITCHES[:8], fermatas=[Fermata(3, 4)])
    keys = keys_at(score.solo.notes, [*steady(4), *steady(4, 5.5)])
    keys[3] = (2.5, PITCHES[3], 2.9)
    lines = play(score, keys, 9)
    assert at(lines, 5.4).state == State.HOLDING
    assert passings(lines, 4)[0] == pytest.approx(5.5, abs=0.08)


def test_a_fermata_before_a_rest_ends_when_the_soloist_lets_go():
    score = song(PITCHES[:6], [0, 1, 2, 3, 8, 9], band=range(10), fermatas=[Fermata(3, 4)])
    keys = [*keys_at(score.solo.notes, steady(3)), (2.5, PITCHES[3], 3.0)]
    assert passings(play(score, keys, 8), 4)[0] == pytest.approx(5.7, abs=0.15)


def test_a_fermata_in_the_intro_is_held_and_then_left():
    score = song(PITCHES[:2], [8, 9], band=range(10), fermatas=[Fermata(2, 4)])
    assert passings(play(score, [], 4), 4)[0] == pytest.approx(2.7, abs=0.05)


def test_written_tempo_changes_are_expected():
    score = replace(song(PITCHES[:12]), tempos=(Tempo(0, 120), Tempo(6, 60)))
    times = [*steady(6), *steady(6, 4.0, 1.0)]
    lines = play(score, keys_at(score.solo.notes, times), 11)
    assert errors(lines, score.solo.notes, times).max() < 0.08


def test_the_band_stays_between_its_floor_and_ceiling():
    times = np.cumsum([1, 0.5, 0.3, 0.3, 0.3, 0.9, 0.9, 0.9])
    lines = play(EIGHT, keys_at(EIGHT.solo.notes, times), 8, min_tempo=90, max_tempo=140)
    speeds = [line.speed_bpm for line in lines if line.state == State.PLAYING]
    assert (min(speeds), max(speeds)) == (90, 140)


def test_from_bar_waits_there():
    score = song()
    lines = play(score, keys_at(score.solo.notes[8:], steady(8)), 5, from_bar=3)
    assert lines[0].beat == 8
    assert errors(lines, score.solo.notes[8:15], steady(7)).max() < 0.06


def test_practice_waits_for_each_note():
    times = np.cumsum([1, 0.5, 0.5, 0.5, 0.8, 0.5, 2.0, 0.7])
    lines = play(EIGHT, keys_at(EIGHT.solo.notes, times), 8, practice=True)
    assert all(passings(lines, beat)[0] >= seconds for beat, seconds in enumerate(times))


def test_tight_is_closer_and_steady_is_smoother():
    score = song()
    times = steady(32) + np.random.default_rng(0).normal(0, 0.05, 32)
    keys = keys_at(score.solo.notes, times, 0.3)
    loose, tight = (play(score, keys, 16, tightness=value) for value in (0, 1))
    assert errors(tight, score.solo.notes[:29], times[:29]).mean() < (
        errors(loose, score.solo.notes[:29], times[:29]).mean()
    )
    loose, tight = (np.std([line.speed_bpm for line in run[300:]]) for run in (loose, tight))
    assert loose < 0.7 * tight
