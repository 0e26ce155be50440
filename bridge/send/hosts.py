"""Every host, and the routes by which it can be made to follow."""

from typing import NamedTuple

from bridge.errors import CollaVoceError
from bridge.send.addresses import OSC_PORT


class Route(NamedTuple):
    summary: str
    port: int | None = None  # its usual UDP port; the host answers on the next one up


class Host(NamedTuple):
    title: str
    routes: tuple[str, ...]
    defaults: int = 1  # how many of them, from the first, are used unless one is chosen
    jack_ports: tuple[str, ...] = ()  # route by route, a part of the name of the port it goes to


ARDOUR_TRACK = "Colla Voce"  # in an exported session, where live notes go

ROUTES = {
    "osc": Route("OSC ticks for the patch or device", OSC_PORT),
    "clock": Route("MIDI clock with Song Position"),
    "ardour-clock": Route("MIDI clock that never ceases, with Song Position"),
    "notes": Route("the band as live MIDI notes"),
    "reaper-osc": Route("play rate and transport by REAPER's OSC", 8000),
    "abletonosc": Route("tempo and transport by AbletonOSC", 11000),
    "link": Route("tempo and phase by Ableton Link"),
}

HOSTS = {
    "max": Host("Max", ("osc", "clock", "notes")),
    "pd": Host("Pure Data", ("osc", "clock", "notes")),
    "live": Host("Ableton Live", ("clock", "osc", "abletonosc", "link", "notes")),
    "reaper": Host("REAPER", ("reaper-osc", "notes")),
    "bitwig": Host("Bitwig Studio", ("clock", "link", "notes")),
    "ardour": Host(
        "Ardour", ("ardour-clock", "notes"), 2, ("MIDI Clock in", f"{ARDOUR_TRACK}/midi_in")
    ),
    "logic": Host("Logic Pro", ("link", "notes")),
    "cubase": Host("Cubase", ("notes",)),
}


def choose_routes(host: str, via: str | None = None) -> tuple[str, ...]:
    title, routes, defaults, _ = HOSTS[host]
    if via is not None and via not in routes:
        raise CollaVoceError(f"{title} cannot follow via {via!r}; choose {', '.join(routes)}")
    return (via,) if via else routes[:defaults]
