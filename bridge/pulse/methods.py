"""The beat trackers by name. Each is imported only when chosen, to keep the start quick."""

from importlib import import_module

from bridge.errors import CollaVoceError
from bridge.pulse.tracker import TempoRange, Tracker

METHODS = {"grid": "GridTracker", "pattern": "PatternTracker"}


def make_tracker(method: str, tempo_range: TempoRange | None = None) -> Tracker:
    if method not in METHODS:
        raise CollaVoceError(f"there is no method {method!r}; choose {', '.join(METHODS)}")
    tracker: Tracker = getattr(import_module(f"bridge.pulse.{method}"), METHODS[method])(
        tempo_range
    )
    return tracker
