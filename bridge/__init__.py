"""Colla Voce: an accompanist that listens.

The names in `__all__` are the public API, and keep working in later releases. Nothing else is.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.1.0"
__all__ = [
    "Accompanist",
    "CollaVoceError",
    "Options",
    "Score",
    "State",
    "Timeline",
    "commands",
    "follow_take",
    "read_score",
]

if TYPE_CHECKING:
    from bridge.accompanist import Accompanist
    from bridge.conduct import commands
    from bridge.conduct.timeline import State, Timeline
    from bridge.errors import CollaVoceError
    from bridge.offline import follow_take
    from bridge.options import Options
    from bridge.score.model import Score
    from bridge.score.read import read_score

_HOMES = {
    "Accompanist": "accompanist",
    "CollaVoceError": "errors",
    "Options": "options",
    "Score": "score.model",
    "State": "conduct.timeline",
    "Timeline": "conduct.timeline",
    "commands": "conduct.commands",
    "follow_take": "offline",
    "read_score": "score.read",
}


def __getattr__(name: str) -> object:
    """Import on first use, so that the clock's process and `--help` start without numba."""
    if name not in _HOMES:
        raise AttributeError(f"module 'bridge' has no attribute {name!r}")
    module = import_module(f"bridge.{_HOMES[name]}")
    return module if name == "commands" else getattr(module, name)
