"""A host's route, as an output."""

import sys
from dataclasses import replace
from functools import partial

from bridge.errors import CollaVoceError
from bridge.live.clock import Output
from bridge.live.jack_server import jack_ports
from bridge.live.link_port import LinkPort, check_link
from bridge.live.midi_ports import JACK, VIRTUAL
from bridge.live.names import matching
from bridge.live.outputs import clock_output, notes_output, osc_output, split_latency
from bridge.live.ports import LOOPBACK, UdpPort, parse_address
from bridge.live.show import Show
from bridge.send.ardour_clock import ArdourClockSender
from bridge.send.hosts import ROUTES, Host
from bridge.send.steering import ABLETON_OSC, LINK, REAPER, SteeringSender

REMOTES = {"reaper-osc": REAPER, "abletonosc": ABLETON_OSC}


def add_route(show: Show, host: Host, route: str, to: str = "") -> None:
    """`to` is an address or a MIDI port, and may end in `@MS`. Empty, it is the usual one."""
    target, latency = split_latency(to)
    if route == "link":
        output = _link_output(show, target)
    elif usual_port := ROUTES[route].port:
        output = _udp_output(show, route, target or str(usual_port))
    elif route == "ardour-clock":
        output = replace(clock_output(target or _midi_port(host, route)), sender=ArdourClockSender)
    else:
        output = (clock_output if route == "clock" else notes_output)(
            target or _midi_port(host, route)
        )
    show.outputs.append(replace(output, latency_seconds=latency))


def _udp_output(show: Show, route: str, target: str) -> Output:
    host, port = parse_address(target)
    _, answers = parse_address(str(port + 1))
    if route == "osc":
        show.control = show.control or (LOOPBACK, answers)
        return osc_output(target)
    sender = partial(SteeringSender, REMOTES[route])
    return Output(f"{route} at {host}:{port}", sender, partial(UdpPort, host, port, answers))


def _link_output(show: Show, target: str) -> Output:
    if target:
        raise CollaVoceError("Link finds its peers by itself; give --to only a latency, as @MS")
    check_link()
    port = partial(LinkPort, show.songs[0].score.bars[0].meter_beats)
    return Output("Ableton Link", partial(SteeringSender, LINK), port)


def _midi_port(host: Host, route: str) -> str:
    """The host's port if it can be found, and else one of our own."""
    if sys.platform == "win32":  # which has no virtual ports
        return "loopMIDI"
    if sys.platform != "linux" or (ports := jack_ports(is_midi=True, is_input=True)) is None:
        return VIRTUAL
    wanted = dict(zip(host.routes, host.jack_ports, strict=False)).get(route, "")
    return next(iter(matching(wanted, ports)), JACK)
