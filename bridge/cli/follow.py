"""`collavoce follow`: follow a soloist, live or recorded, and drive the band."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from bridge.cli.follow_options import add_follow_options, args_to_options
from bridge.cli.score_options import add_score_options, args_to_score
from bridge.files import check_outputs
from bridge.log import write_log
from bridge.offline import follow_take


def add_arguments(parser: ArgumentParser) -> None:
    add_score_options(parser)
    add = parser.add_argument
    add("--audio", type=Path, metavar="TAKE", required=True, help="follow a recording")
    add("--log", type=Path, metavar="CSV", help="write where the band was, every 10 ms")
    add_follow_options(parser)


def run(args: Namespace) -> None:
    inputs = [args.score, args.accompaniment, args.audio, args.profile, args.rehearsal]
    check_outputs([args.log], inputs=inputs)
    timelines = follow_take(args_to_score(args), args.audio, args_to_options(args))
    if args.log:
        write_log(args.log, timelines)
