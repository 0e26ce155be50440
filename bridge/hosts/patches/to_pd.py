"""A patch for Pure Data with cyclone. Its presentation is the window, its logic a subpatch."""

import re

from bridge.hosts.patches.layout import LETTER, lay_out
from bridge.hosts.patches.model import Box, Patch, Rect

CYCLONE = {"gate", "loadmess", "match", "midiflush", "prepend", "seq", "split", "uzi"}


def patch_to_pd(described: Patch) -> bytes:
    patch = described.spoken_in("pd")
    width, height = patch.view_size
    layout = lay_out(patch)
    size = f"{layout.width} {layout.height}"
    lines = [_comment(comment, rect) for comment, rect in layout.comments]
    sinks, sources, panel = {}, {}, []
    for name, box in patch.boxes.items():
        rect = layout.boxes[name]
        if not box.view:
            sinks[name] = sources[name] = len(lines)
            lines.append(_box(box, rect))
            continue
        panel.append(_widget(name, box, box.view))
        if any(cord.sink == name for cord in patch.cords):
            sinks[name] = len(lines)
            lines.append(f"#X obj {rect.x} {rect.y} s \\$0-{name}-in")
            rect = rect._replace(y=rect.y + 20)
        if any(cord.source == name for cord in patch.cords):
            sources[name] = len(lines)
            lines.append(f"#X obj {rect.x} {rect.y} r \\$0-{name}")
    lines += [
        f"#X connect {sources[cord.source]} {cord.outlet} {sinks[cord.sink]} {cord.inlet}"
        for cord in patch.cords
    ]
    if panel:
        lines = [*panel, f"#N canvas 40 80 {size} logic 0", *lines]
        lines.append(f"#X restore 10 {height} pd logic")
        size = f"{width + 20} {height + 40}"
    return "".join(f"{line};\n" for line in (f"#N canvas 40 80 {size} 12", *lines)).encode()


def _box(box: Box, rect: Rect) -> str:
    if box.kind == "comment":
        return _comment(box.text, rect)
    if box.kind == "message":
        return f"#X msg {rect.x} {rect.y} {_escape(box.text)}"
    if box.kind in ("inlet", "outlet"):
        return f"#X obj {rect.x} {rect.y} {box.kind}"
    name, *arguments = box.text.split()
    if name == "t":
        arguments = ["f" if kind == "i" else kind for kind in arguments]
    words = (f"cyclone/{name}" if name in CYCLONE else name, *arguments)
    return f"#X obj {rect.x} {rect.y} {_escape(' '.join(words))}"


def _widget(name: str, box: Box, view: Rect) -> str:
    at, receive, send = f"{view.x} {view.y}", f"\\$0-{name}-in", f"\\$0-{name}"
    if box.kind == "comment":
        return _comment(box.text, view)
    if box.kind == "button":
        label = box.text.replace(" ", "\\ ")
        look = "26 11 0 12 #fcfcfc #000000 #000000"
        return f"#X obj {at} bng 22 250 50 0 {send} {receive} {label} {look}"
    atom = "symbolatom" if box.kind == "text" else "floatatom"
    return f"#X {atom} {at} {view.width // LETTER - 2} 0 0 0 - {receive} {send} 0"


def _comment(text: str, rect: Rect) -> str:
    return f"#X text {rect.x} {rect.y} {_escape(text)}, f {rect.width // LETTER}"


def _escape(text: str) -> str:
    """Unescaped, a comma or a semicolon would end the box and make the rest a message to Pd."""
    return re.sub(r"[,;]", r" \\\g<0>", re.sub(r"[\\$]", r"\\\g<0>", text))
