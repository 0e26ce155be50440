from hypothesis import given, settings
from hypothesis import strategies as st

from bridge.live.page.lines import WIDTH, notes_to_lines
from bridge.score.model import Note


def sung(text):
    """A beat for each syllable. A hyphen joins, _ is a melisma, | a rest and / a marked line."""
    return [
        Note(
            beat,
            1,
            60,
            syllable=word.strip("-/_") or None,
            joins_next=word.endswith("-"),
            starts_line=word.startswith("/"),
        )
        for beat, word in enumerate(text.split())
        if word != "|"
    ]


def lines(text):
    return ["".join(each.text for each in line).strip() for line in notes_to_lines(sung(text))]


def test_a_long_line_is_broken_at_its_punctuation():
    words = "A- maz- ing grace, how sweet the sound, that saved a wretch like me!"
    assert lines(words) == [
        "Amazing grace,",
        "how sweet the sound,",
        "that saved a wretch like me!",
    ]


def test_a_long_rest_or_a_karaoke_mark_ends_a_line_and_a_breath_does_not():
    assert lines("one | two | | three /four") == ["one two", "three", "four"]


def test_a_word_is_not_broken_across_lines():
    assert lines("hal- le- lu- jah " * 3) == ["hallelujah hallelujah", "hallelujah"]


def test_japanese_has_no_spaces_and_takes_twice_the_room_and_korean_has_spaces():
    assert lines("さ く ら " * 6) == ["さくら" * 5, "さくら"]
    assert lines("아- 리- 랑 고- 개") == ["아리랑 고개"]


def test_a_syllable_lasts_through_its_melisma():
    ((first, second),) = notes_to_lines(sung("glo- _ _ ry"))
    assert (first.beat, first.end, second.beat) == (0, 3, 3)


@settings(derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(["la", "la-", "/oh,", "_", "|", "x" * 40]), max_size=60))
def test_every_syllable_is_shown_once_in_order_on_a_line_that_fits(words):
    notes = sung(" ".join(words))
    found = notes_to_lines(notes)
    assert [each.beat for line in found for each in line] == [n.beat for n in notes if n.syllable]
    for line in found:
        assert len(line) == 1 or len("".join(each.text for each in line).strip()) <= WIDTH + 1
