"""The presentation that every patch shares: where the band is, and its buttons."""

from bridge.hosts.patches.model import Box, Patch, Rect, obj
from bridge.hosts.patches.osc import add_control, heard

COLUMN, CELL = 110, 100  # pixels
PANEL_HEIGHT = 159  # with its margin, the height of Live's device view


def cell(column: int, y: int, height: int = 22, *, span: int = 1) -> Rect:
    return Rect(10 + COLUMN * column, y, CELL + COLUMN * (span - 1), height)


def add_panel(patch: Patch, title: str) -> None:
    """Needs a box named `osc` with an outlet for each address."""
    readouts = {
        "tempo": Box("flonum", view=cell(0, 62, 34)),
        "bar": Box("number", view=cell(1, 62, 34)),
        "beat": Box("number", view=cell(2, 62, 34)),
        "confidence": Box("flonum", view=cell(3, 62, 34)),
    }
    patch.section(
        "Where the band is.",
        **readouts,
        word=obj("prepend set"),
        state=Box("text", "-", view=cell(4, 62, 34)),
    )
    patch.wire(*(f"{heard(name)} > {name}" for name in readouts))
    patch.wire(f"{heard('state')} > word > state", f"{heard('count')} > beat")
    patch.section(
        "Buttons.",
        start=Box("button", "Start", view=cell(0, 115, 28)),
        stop=Box("button", "Stop", view=cell(1, 115, 28)),
        tap=Box("button", "Tap", view=cell(2, 115, 28)),
        goto=Box("button", "Go to bar", view=cell(3, 115, 28)),
        first_bar=obj("loadmess 1"),
        which_bar=Box("number", view=cell(4, 118)),
        chosen_bar=obj("i 1"),
    )
    add_control(patch, ("start", "stop", "tap", "goto"))
    patch.wire(*(f"{name} > say_{name}" for name in ("start", "stop", "tap")))
    patch.wire("first_bar > which_bar > 1.chosen_bar", "goto > chosen_bar > say_goto")
    labels = {
        f"{name}_label": Box("comment", name.capitalize(), view=cell(column, 40))
        for column, name in enumerate((*readouts, "state"))
    }
    heading = Box("comment", title, view=cell(0, 8, span=5))
    patch.section("Labels, for the presentation.", title=heading, **labels)
