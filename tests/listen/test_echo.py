from dataclasses import replace

import numpy as np
import pytest

from benchmarks.venue import Band, make_room, play_in_room, reverberate, rms
from bridge import Accompanist
from bridge.conduct.timeline import State
from bridge.errors import CollaVoceError
from bridge.listen.frame import HOP
from bridge.listen.listener import Listener
from tests.singers import PITCHES, RATE, errors, song, voice

SCORE = song(PITCHES[:16])
TIMES = 0.3 + 0.55 * np.arange(8)


@pytest.fixture(scope="module")
def played():
    """The same bar of the band, three times."""
    band = Band(SCORE)
    bar = np.concatenate([band.play(step / 4, RATE // 10) for step in range(1, 17)])
    return np.tile(0.05 * bar / rms(bar), 3)


def cleaned(heard, played=None):
    return np.concatenate([frame.samples[-HOP:] for frame in Listener(RATE).hear(heard, played)])


def db(samples, other):
    """Over the last second."""
    return 20 * np.log10(rms(samples[-RATE:]) / rms(other[-RATE:]))


@pytest.mark.parametrize(("delay", "gain"), [(0.0, 0.1), (0.2, 5.0)])
def test_the_band_alone_is_cancelled_and_never_present(played, delay, gain):
    echo = gain * reverberate(played, make_room(0, delay_seconds=delay))
    echo += np.random.default_rng(0).normal(0, 1e-3 * rms(echo), len(echo))
    frames = Listener(RATE).hear(echo, played)
    assert db(np.concatenate([frame.samples[-HOP:] for frame in frames]), echo) < -15
    assert np.mean([frame.presence > 0.5 for frame in frames]) < 0.03


@pytest.mark.parametrize(("gain", "left_db"), [(1.0, -10), (0.0, -25)])
def test_the_singer_comes_through_undelayed_with_loudspeakers_or_headphones(played, gain, left_db):
    singer = voice(SCORE.solo.notes[:8], TIMES)[: len(played)]
    singer, played = 0.05 * singer / rms(singer), played[: len(singer)]
    heard = singer + gain * reverberate(played, make_room(0, delay_seconds=0.03))
    assert db(cleaned(heard, played) - cleaned(singer), singer) < left_db


def test_a_microphone_that_is_moved_is_learnt_again(played):
    played = np.tile(played, 2)[: 8 * RATE]
    before, after = (reverberate(played, make_room(n, delay_seconds=0.02 * n)) for n in (1, 2))
    echo = np.concatenate([before[: 2 * RATE], after[2 * RATE :]])
    assert db(cleaned(echo, played), echo) < -12


def test_frames_do_not_depend_on_blocks_or_on_when_the_reference_begins(played):
    played = np.concatenate([np.zeros(3000), played[:20_000]])
    heard, whole, parts = np.pad(played, (700, 0))[:-700], Listener(22_050), Listener(22_050)
    frames = parts.hear(heard[:1001])
    for start in range(1001, len(heard), 333):
        frames += parts.hear(heard[start : start + 333], played[start : start + 333])
    for one, other in zip(whole.hear(heard, played), frames, strict=True):
        assert np.allclose(one.samples, other.samples, atol=1e-5)
    with pytest.raises(CollaVoceError, match="length"):
        whole.hear(heard, played[1:])


def test_the_band_follows_the_singer_and_waits_when_she_stops():
    notes = SCORE.solo.notes[:8]
    singer = voice(notes, TIMES)
    singer = np.pad(0.05 * singer / rms(singer), (0, 3 * RATE))
    band = Band(SCORE)
    gain = 0.05 / rms(Band(SCORE).play(0.25, RATE // 2))
    room = gain * make_room(0, delay_seconds=0.03)
    lines = play_in_room(Accompanist(SCORE, RATE), singer, band, room)
    assert np.median(errors(lines, notes, TIMES)) < 0.1
    assert lines[-1].speed_bpm == 0
    assert lines[-1].beat < 10


def test_an_intro_that_plays_the_tune_does_not_start_the_song():
    score = song(PITCHES[:16], range(4, 20), band=range(4))
    intro = replace(score, solo=SCORE.solo)
    lines = play_in_room(
        Accompanist(score, RATE), np.zeros(4 * RATE), Band(intro), make_room(0, delay_seconds=0.03)
    )
    assert (lines[-1].beat, lines[-1].state) == (4, State.WAITING)
