"""Real sound into pyo, on JACK and on PortAudio."""

import numpy as np
import pytest

from benchmarks.rig import Microphone
from tests.live.stage import CASE, beat_seconds, counted_clocks, read_audio, read_log


def test_a_real_singer_drives_midi_clock_and_osc_as_in_the_offline_log(
    corpus, jack_server, midi_receiver, osc_receiver, start_collavoce, collavoce, tmp_path
):
    score, microphone = corpus / CASE / "score.mid", Microphone(jack_server)
    sung = read_audio(corpus / CASE / "audio.ogg", jack_server.rate, seconds=10)
    flags = ["--device", "microphone", "--midi-clock", "receiver", "--osc", osc_receiver.address]
    flags += ["--log", tmp_path / "live.csv", "--record", tmp_path / "takes"]
    running = start_collavoce("follow", score, *flags, env=jack_server.env).says("Listening")
    microphone.play(sung)
    running.until(lambda: not microphone.playing)
    running.until(lambda: osc_receiver.values("state")[-1] == "stopped")
    assert running.interrupt() == 0

    clocks = counted_clocks(midi_receiver)
    ticks = [tick for _, tick in clocks]
    assert ticks == list(range(ticks[0], ticks[-1] + 1))
    assert osc_receiver.values("tick") == ticks
    assert len(ticks) > 8 * 24
    assert abs((ticks[-1] + 1) / 24 - float(read_log(tmp_path / "live.csv")[-1]["beat"])) < 0.1
    assert [m.type for _, m in midi_receiver.events if m.type != "songpos"][-1] == "stop"

    heard = {tick // 24: seconds - microphone.began_seconds for seconds, tick in clocks[::24]}
    collavoce("follow", score, "--audio", corpus / CASE / "audio.ogg", "--log", tmp_path / "a.csv")
    beats = [beat for beat, seconds in heard.items() if seconds < 9.5]
    errors = [heard[beat] for beat in beats] - beat_seconds(read_log(tmp_path / "a.csv"), beats)
    assert np.median(np.abs(errors)) < 0.08

    (take,) = (tmp_path / "takes").glob("*.wav")
    collavoce("follow", score, "--audio", take, "--log", tmp_path / "again.csv")
    logs = [read_log(path) for path in (take.with_suffix(".csv"), tmp_path / "again.csv")]
    assert beat_seconds(logs[0], beats) == pytest.approx(beat_seconds(logs[1], beats), abs=0.02)


@pytest.mark.parametrize("system", ["jack", "portaudio"])
def test_the_chosen_channel_and_its_reference_reach_the_performer(
    system, jack_server, start_python, tmp_path
):
    microphone = Microphone(jack_server, channels=2)
    flags = ["--device", "microphone"]
    if system == "portaudio":  # by way of ALSA, whose card is a JACK client, at another rate
        (tmp_path / ".asoundrc").write_text("""
            pcm.stage { type plug slave.pcm { type jack
                capture_ports { 0 microphone:out_1 1 microphone:out_2 }
                playback_ports { 0 system:playback_1 1 system:playback_2 } } }""")
        flags = ["--device", "Stage", "--rate", 32000]
    flags += ["--channel", 2, "--reference-channel", 1]
    env = jack_server.env | {"HOME": str(tmp_path)}
    running = start_python("-m", "tests.live.meters", *flags, env=env).says("Listening")
    microphone.play(np.broadcast_to([[0.25], [0.5]], (2, 60 * jack_server.rate)))
    running.says("heard 0.50 with 0.25")


def test_the_bands_sound_reaches_the_card_and_is_the_echo_reference(jack_server, start_python):
    Microphone(jack_server)
    running = start_python("-m", "tests.live.meters", "--hum", 0.25, env=jack_server.env)
    running.says("heard 0.00 with 0.25")
    jack_server.client("patch").connect("collavoce:output_2", "collavoce:input_1")
    running.says("heard 0.25 with 0.25")


def test_a_missing_device_channel_or_port_lists_those_there_are(
    jack_server, midi_receiver, song, refused, monkeypatch
):
    monkeypatch.setenv("JACK_DEFAULT_SERVER", jack_server.name)
    assert "no audio input device 'zoom'; choose 'jack'" in refused(
        "follow", song, "--device", "zoom"
    )
    assert "'system:capture_2'" in refused("follow", song, "--channel", 3)
    assert "choose 'receiver:in'" in refused("follow", song, "--midi-clock", "iac")


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--device", "jack"], "no JACK server is running"),
        (["--device", "zoom"], "no audio input device 'zoom'"),
        (["--engine", "tap", "--midi-notes", "jack"], "no JACK server is running"),
    ],
)
def test_with_no_card_or_server_it_says_so_and_writes_nothing(
    flags, cause, song, refused, monkeypatch, tmp_path
):
    monkeypatch.setenv("JACK_DEFAULT_SERVER", "collavoce-none")
    assert cause in refused("follow", song, *flags, "--log", tmp_path / "log.csv")
    assert list(tmp_path.iterdir()) == [song]
