"""The flags that name a host to drive, and the latency that `doctor` measured."""

from argparse import ArgumentParser, Namespace

from bridge.errors import CollaVoceError
from bridge.live.latency import stored_latency
from bridge.live.routes import add_route
from bridge.live.show import Show
from bridge.send.hosts import HOSTS, ROUTES, choose_routes


def add_arguments(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("host").add_argument
    add("--host", type=str.lower, choices=HOSTS, metavar="NAME", help=", ".join(HOSTS))
    add("--via", type=str.lower, metavar="ROUTE", help=f"another route: {', '.join(ROUTES)}")
    add("--to", metavar="TARGET[@MS]", help="the host's HOST:PORT or MIDI port, and its latency")


def extend(args: Namespace, show: Show) -> None:
    if args.host:
        routes = choose_routes(args.host, args.via)
        if args.to and routes[1:]:
            raise CollaVoceError(
                f"--to is for one route; choose it with --via {' or '.join(routes)}"
            )
        own_flag = {"osc": args.osc, "clock": args.midi_clock, "notes": args.midi_notes}
        for route in routes:
            if args.to or not own_flag.get(route):  # else the host would get everything twice
                add_route(show, HOSTS[args.host], route, args.to or "")
    elif args.via or args.to:
        raise CollaVoceError("--via and --to say how to reach a host; name it with --host")
    if show.latency_seconds is None and not show.take:
        show.latency_seconds = stored_latency(show.card)
        if show.latency_seconds is not None:
            measured = f"{1000 * show.latency_seconds:.1f} ms"
            print(f"Allowing for a round trip of {measured}, as `doctor` measured.", flush=True)
