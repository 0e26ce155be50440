"""The follow log: one CSV row for each timeline."""

from collections.abc import Iterable

from bridge.conduct.timeline import Timeline
from bridge.files import PathLike, atomic_path

HEADER = "seconds,beat,heard_beat,bpm,confidence,state\n"


def timeline_to_row(line: Timeline) -> str:
    return (
        f"{line.seconds:.3f},{line.beat:.5f},{line.heard_beat:.4f},"
        f"{line.bpm:.2f},{line.confidence:.3f},{line.state}\n"
    )


def write_log(path: PathLike, timelines: Iterable[Timeline]) -> None:
    with atomic_path(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as file:
        file.write(HEADER)
        file.writelines(map(timeline_to_row, timelines))
