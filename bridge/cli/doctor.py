"""`collavoce doctor`: check devices, ports, level and latency."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from bridge.cli.live_options import add_card_options, args_to_card
from bridge.errors import CollaVoceError
from bridge.live.doctor import Finding, check_devices, check_input, check_latency, check_ports

SHORTEST_SECONDS, LONGEST_SECONDS = 0.5, 60.0


def add_arguments(parser: ArgumentParser) -> None:
    add_card_options(parser)
    add = parser.add_argument
    add("--seconds", type=float, default=4.0, metavar="S", help="how long to listen (default 4)")
    add("--no-latency", action="store_true", help="play no sweeps, and keep the stored latency")


def run(args: Namespace) -> None:
    if not SHORTEST_SECONDS <= args.seconds <= LONGEST_SECONDS:
        legal = f"{SHORTEST_SECONDS:g}–{LONGEST_SECONDS:g}"
        raise CollaVoceError(f"cannot listen for {args.seconds:g} seconds; choose {legal}")
    card = args_to_card(args)
    failures = _report(check_ports())
    if unusable := _report(check_devices(card)):
        raise CollaVoceError(unusable[0])
    print(f"Sing or play one note, as loud as you will, for {args.seconds:g} seconds.", flush=True)
    failures += _report(check_input(card, args.seconds))
    if not args.no_latency:
        print("Now keep quiet for three soft sweeps.", flush=True)
        failures += _report(check_latency(card))
    if failures:
        raise CollaVoceError(failures[0])
    print("Ready to follow.")


def _report(findings: Iterator[Finding]) -> list[str]:
    """Print a check's findings as they come, and return its failures."""
    failures = []
    for verdict, text, cure in _caught(findings):
        line = f"{text}; {cure}" if cure else text
        print(f"{verdict:>5}  {line}", flush=True)
        if verdict == "FAIL":
            failures.append(line)
    return failures


def _caught(findings: Iterator[Finding]) -> Iterator[Finding]:
    try:
        yield from findings
    except CollaVoceError as error:
        yield Finding("FAIL", str(error))
