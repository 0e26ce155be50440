import json

import pytest

from bridge.cli import main
from bridge.score.read import read_score


@pytest.mark.parametrize(
    ("parts", "solo"),
    [
        ({"Piano": "C", "Oboe": "C=la"}, "Oboe"),
        ({"Piano": "C", "Violino solo": "C"}, "Violino solo"),
        ({"Backing Vocals": "C", "MELODY": "C"}, "MELODY"),
        ({"Choir": "C=la", "Solo": "C=la"}, "Solo"),
        ({"Organ": "C", "Soprano 1": "C", "Alto": "C"}, "Soprano 1"),
        ({"Voice": "R", "Piano": "C"}, "Piano"),
        ({"Soprano Saxophone": "C", "Bass": "C"}, "all"),
        ({"Violon": "C", "Alto": "C"}, "all"),
    ],
)
def test_the_solo_is_found_by_its_words_or_its_name(notated, parts, solo):
    assert notated(**parts).solo.name == solo


@pytest.mark.parametrize("part", ["2", 2, "pianoforte", " PIANO "])
def test_a_part_is_chosen_by_name_or_number(notated, part):
    score = notated(part=part, Voice="C=la", Pianoforte="D")
    assert (score.solo.name, [each.name for each in score.band]) == ("Pianoforte", ["Voice"])


def test_all_parts_are_followed_as_one_and_the_band_doubles_them(notated):
    score = notated(part="ALL", Voice="C:2 E:2", Cello="C")
    assert [(n.beat, n.length, n.pitch) for n in score.solo.notes] == [(0, 4, 60), (2, 2, 64)]
    assert [part.name for part in score.band] == ["Voice", "Cello"]


def test_an_accompaniment_takes_the_place_of_the_other_parts(save, xml, midi):
    score = read_score(save(xml(Voice="C", Piano="D")), accompaniment=midi([(0, 4, 40)]))
    assert [note.pitch for part in score.band for note in part.notes] == [40]


def test_an_unknown_part_or_language_is_refused_with_the_choices(save, xml, refused):
    path = save(xml(Violin_I="C", Violin_II="C"))
    for wanted in ("harp", "3", "0", "violin"):
        assert "1 Violin_I, 2 Violin_II, or all" in refused("score", path, "--part", wanted)
    assert "german" in refused("score", path, "--language", "klingon")


def test_the_command_says_what_it_chose_and_shows_the_route(save, xml, capsys):
    assert main(["score", str(save(xml(Violin="C ; [1 C :| ; [2 C ]", Cello="D")))]) == 0
    out, err = capsys.readouterr()
    assert out.startswith("Following all parts") and "1-2, 1, 3\n" in out and not err


def test_json_is_all_that_is_printed_when_asked_for(save, xml, capsys):
    assert main(["score", str(save(xml(Voice="R ; F:2 G:2"))), "--json", "--language=solfège"]) == 0
    assert json.loads(capsys.readouterr().out)["notes"][1] == {
        "beat": 6, "length": 2, "pitch": 67, "bar": 2,
        "syllable": "sol", "vowel": "o", "consonant": "unvoiced",
    }  # fmt: skip


def test_a_name_that_the_terminal_cannot_show_does_not_stop_the_command(
    midi, collavoce, monkeypatch
):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    done = collavoce("score", midi([(0, "track_name", {"name": "歌"}), (0, 1, 60)]))
    assert done.returncode == 0 and "Following part 1, ?" in done.stdout
