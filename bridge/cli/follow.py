"""`collavoce follow`: follow a soloist, live or recorded, and drive the band."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from bridge.cli.follow_options import add_follow_options, args_to_options
from bridge.cli.live_options import add_live_options, args_to_show
from bridge.cli.score_options import add_score_options, args_to_score
from bridge.files import check_outputs
from bridge.live.session import perform
from bridge.live.show import Song, accompanied
from bridge.live.summary import Summary
from bridge.log import write_log


def add_arguments(parser: ArgumentParser) -> None:
    add_score_options(parser)
    add = parser.add_argument
    add("--log", type=Path, metavar="CSV", help="write where the band was, every 10 ms")
    add_follow_options(parser)
    add_live_options(parser)


def run(args: Namespace) -> None:
    inputs = [args.score, args.accompaniment, args.audio, args.profile, args.rehearsal]
    check_outputs([args.log], inputs=inputs)
    show = args_to_show(args, _songs(args))
    show.log = args.log
    print(perform(show) if show.is_live else _follow_at_full_speed(args, show.songs[0]))


def _songs(args: Namespace) -> list[Song]:
    options = args_to_options(args)
    return [accompanied(args_to_score(args), options)]


def _follow_at_full_speed(args: Namespace, song: Song) -> Summary:
    from bridge.offline import follow_take  # live, only the follower's process loads the kernels

    timelines = follow_take(song.score, args.audio, args_to_options(args))
    if args.log:
        write_log(args.log, timelines)
    return Summary(song.score, timelines)
