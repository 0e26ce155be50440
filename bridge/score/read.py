"""Open a score of any kind."""

from bridge.files import PathLike, check_input
from bridge.score.midi import read_midi
from bridge.score.model import Score
from bridge.score.parts import choose_parts


def read_score(
    path: PathLike,
    *,
    part: str | int | None = None,
    accompaniment: PathLike | None = None,
    language: str | None = None,
) -> Score:
    piece = read_midi(check_input(path, "score"))
    solo, band, choice = choose_parts(piece.parts, None if part is None else str(part))
    if accompaniment is not None:
        band = read_midi(check_input(accompaniment, "accompaniment")).parts
    names = tuple(each.name for each in piece.parts)
    return Score(
        piece.title, solo, band, piece.bars, piece.tempos, piece.fermatas, language, names, choice
    )
