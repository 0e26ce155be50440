"""docs/osc.md, made from the address table."""

from collections.abc import Iterable

from bridge.send.addresses import CONTROL_PORT, INCOMING, OSC_PORT, OUTGOING, Address

PAGE = """\
# OSC reference

`python -m bridge.hosts.templates` makes this page from the table in `bridge/send/addresses.py`.

    collavoce follow song.mxl --osc 127.0.0.1:{port} --control {control}

Each message is one UDP packet. Its arguments are int32 (`i`), float32 (`f`) or strings (`s`);
those in brackets may be left out. The [Max](hosts/max.md) and [Pure Data](hosts/pd.md) patches
listen on port {port} and send to port {control}, which is what `--host max` and `--host pd` set up.

## Sent to `--osc`

Positions and ticks count from the start of the exported band: unfolded, with its pickup padded to
a whole bar.

{outgoing}

## Taken at `--control`

A malformed or unknown message is counted and ignored.

{incoming}
"""


def osc_reference() -> str:
    tables = {"outgoing": _table(OUTGOING.values()), "incoming": _table(INCOMING.values())}
    return PAGE.format(port=OSC_PORT, control=CONTROL_PORT, **tables)


def _table(addresses: Iterable[Address]) -> str:
    rows = ["| Address | Arguments | Meaning |", "|---|---|---|"]
    for address in addresses:
        arguments = (
            f"[{name} `{tag}`]" if optional else f"{name} `{tag}`"
            for name, tag, optional in address.arguments
        )
        rows.append(f"| `{address.path}` | {', '.join(arguments)} | {address.meaning} |")
    return "\n".join(rows)
