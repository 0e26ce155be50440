import pytest
from hypothesis import given, settings

from bridge.conduct.timeline import State
from bridge.score.model import Control, Note, Part
from bridge.send.notes import NoteSender, part_channels
from bridge.send.sender import timelines_to_messages
from tests.send.bands import conduct, make_score, performances

PIANO = Part(
    "Piano",
    tuple(Note(n / 3, (n % 5) / 2, 60 + n % 4) for n in range(90)),  # graces and shared keys
    program=4,
    controls=(Control(0, 0, 1), Control(2, 64, 127), Control(6, 64, 0), Control(8, 7, 40)),
)


def send(part, *moves):
    return timelines_to_messages(NoteSender(make_score(part)), conduct(*moves))


def keys(messages):
    return [(round(s, 3), m.type, m.note) for s, m in messages if m.type.startswith("note")]


def controllers_at_last_note(messages):
    last = max(i for i, (_, m) in enumerate(messages) if m.type == "note_on")
    return {m.control: m.value for _, m in messages[:last] if m.type == "control_change"}


def test_every_note_sounds_once_at_its_time():
    struck = [(s, m.note) for s, m in send(PIANO, ("play", 16, 120)) if m.type == "note_on"]
    assert [pitch for _, pitch in struck] == [note.pitch for note in PIANO.notes]
    assert [s for s, _ in struck] == pytest.approx([n.beat / 2 for n in PIANO.notes], abs=1e-4)


def test_the_bank_and_program_come_before_the_first_note():
    kinds = [getattr(m, "control", m.type) for _, m in send(PIANO, ("play", 0.1, 120))]
    assert kinds.index(0) < kinds.index("program_change") < kinds.index("note_on")


def test_pedal_and_volume_are_right_after_a_jump_each_way():
    forward = controllers_at_last_note(send(PIANO, ("jump", 10), ("play", 0.1, 120)))
    back = controllers_at_last_note(
        send(PIANO, ("jump", 10), ("play", 1), ("jump", 4), ("play", 0.1))
    )
    assert (forward[64], forward[7]) == (0, 40)
    assert (back[64], back[7]) == (127, 100)


def test_the_pedal_goes_down_again_after_a_stop():
    messages = send(PIANO, ("play", 1.5, 120), ("stopped", 0.2), ("play", 0.2))
    assert controllers_at_last_note(messages)[64] == 127


def test_a_chord_rings_through_a_hold():
    part = Part("Organ", (Note(0, 1, 60),))
    messages = send(part, ("play", 0.5, 120), ("holding", 1.0), ("play", 0.1))
    assert keys(messages) == [(0, "note_on", 60), (1.5, "note_off", 60)]


def test_a_note_that_was_jumped_over_does_not_cut_another_short():
    part = Part("Organ", (Note(0, 2, 60), Note(1, 3, 60)))
    assert keys(send(part, ("jump", 1), ("play", 2, 120)))[1] == (1.5, "note_off", 60)


def test_a_count_in_clicks_on_the_drum_channel():
    lines = conduct(("waiting", 0.2))
    lines = [x._replace(state=State.COUNTING, count_in=1 + i // 11) for i, x in enumerate(lines)]
    messages = timelines_to_messages(NoteSender(make_score(PIANO)), lines)
    assert [m.channel for _, m in messages if m.type == "note_on"] == [9, 9]


def test_drums_have_channel_ten_and_an_orchestra_shares_by_program():
    drums = Part("Drums", (), is_drums=True)
    assert part_channels(make_score(drums, *[PIANO] * 10)) == [9, *range(9), 10]
    orchestra = [Part("Part", (), program=n % 3) for n in range(18)]
    assert part_channels(make_score(*orchestra)) == [0, 1, 2] * 6


@settings(derandomize=True, max_examples=60, deadline=None)
@given(performances)
def test_no_note_or_pedal_is_left_down(moves):
    down = set()
    for _, message in send(PIANO, *moves):
        if message.type == "note_on":
            assert message.note not in down
            down.add(message.note)
        elif message.type == "note_off":
            down.remove(message.note)
        elif message.is_cc(64):
            (down.add if message.value else down.discard)("pedal")
    assert not down
