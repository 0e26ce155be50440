from dataclasses import replace

import pytest

from bridge.hosts.export import Launch, export_files
from bridge.hosts.folder import write_folder
from bridge.score.model import Bar, Control, Fermata, Note, Part, Score, Tempo


@pytest.fixture(scope="session")
def song():
    """A pickup, a repeat, a change of meter and of tempo, a pedal and words.

    The piano plays pitch 40 + n on beat n, for a beat and a half.
    """
    bars = (Bar(0, 0, 1, 3), Bar(1, 1, 3, 3), Bar(2, 4, 3, 3), Bar(1, 7, 3, 3), Bar(3, 10, 3, 6, 8))
    words = [Note(4, 1, 72, syllable="Gu", joins_next=True), Note(5, 8, 74, syllable="ten")]
    notes = tuple(Note(beat, 1.5 if beat < 12 else 1, 40 + beat, 90) for beat in range(13))
    piano = Part("Piano", notes, 4, controls=(Control(2, 64, 127), Control(9, 64, 0)))
    bass = Part("Bass", (Note(1, 12, 30),), 32)
    tempos = (Tempo(0, 80), Tempo(7, 50))
    return Score(
        "Song", Part("Voice", tuple(words)), (piano, bass), bars, tempos, (Fermata(10, 13),)
    )


@pytest.fixture(scope="session")
def awkward(song):
    """The song with `text` as its title, as the names of both its parts, and as its first word."""

    def make(text="a, b; pd quit; \"c\" 'd' $1 <e> & \\ {ü} 歌"):
        solo = replace(song.solo, notes=(replace(song.solo.notes[0], syllable=text),))
        band = tuple(replace(part, name=text) for part in song.band)
        return replace(song, title=text, solo=solo, band=band)

    return make


@pytest.fixture
def export(tmp_path):
    def run(score, host):
        write_folder(tmp_path / host, export_files(score, host, Launch(["song.mid"])))
        return tmp_path / host

    return run
