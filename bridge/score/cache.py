"""Scores that were read before, so that the next start loads no parser and no dictionary."""

import hashlib
import json
import os
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import fields
from pathlib import Path
from typing import Any

from bridge.errors import CollaVoceError
from bridge.files import atomic_path
from bridge.score.model import Bar, Control, Fermata, Note, Part, Score, Tempo

KEPT = 200  # scores; more than a season's repertoire


def cache_path(contents: Iterable[bytes]) -> Path:
    """Named by the files' contents, the options and the reader's own code, so it is never stale."""
    here = Path(__file__).parent
    sources = [*sorted(here.rglob("*.py")), here.parent / "text.py"]
    digest = hashlib.sha256()
    for content in (*contents, *(source.read_bytes() for source in sources)):
        digest.update(hashlib.sha256(content).digest())
    home = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")  # noqa: PTH111
    return Path(home, "collavoce", "scores", f"{digest.hexdigest()[:32]}.json")


def load(path: Path) -> Score | None:
    try:
        title, solo, band, bars, tempos, fermatas, language, names, choice = json.loads(
            path.read_bytes()
        )
        return Score(
            title,
            _part(*solo),
            tuple(_part(*each) for each in band),
            tuple(Bar(*each) for each in bars),
            tuple(Tempo(*each) for each in tempos),
            tuple(Fermata(*each) for each in fermatas),
            language,
            tuple(names),
            choice,
        )
    except (OSError, ValueError, TypeError):
        return None


def store(path: Path, score: Score) -> None:
    """A full or read-only disk only makes the next start slower."""
    text = json.dumps(score, default=lambda value: [getattr(value, f.name) for f in fields(value)])
    with suppress(OSError, CollaVoceError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with atomic_path(path) as scratch:
            scratch.write_text(text, encoding="ascii")
        for old in sorted(path.parent.glob("*.json"), key=lambda p: p.stat().st_mtime)[:-KEPT]:
            old.unlink()


def _part(name: str, notes: Any, program: int, is_drums: bool, controls: Any) -> Part:
    found = tuple(Note(*each) for each in notes)
    return Part(name, found, program, is_drums, tuple(Control(*each) for each in controls))
