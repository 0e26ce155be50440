"""What is left for the user to do in each host, after an export."""

import shlex
import subprocess
import sys
import textwrap

from bridge.send.hosts import HOSTS, ROUTES

REAPER_PORT = ROUTES["reaper-osc"].port or 0
INSTRUMENTS = "Put an instrument on each track."
OUR_PORT = "(on Windows, a loopMIDI port; elsewhere it appears while the last command runs)"

# How to open the export, which is all that is needed where it holds a take.
OPENING = {
    "max": ("Open accompanist.maxpat, and choose a synthesiser under 'Band to'.",),
    "pd": (
        "Install cyclone (Help > Find externals), and open accompanist.pd.",
        "Choose a synthesiser as the output in Media > MIDI Settings.",
    ),
    "live": (
        "In a new Set's Arrangement View, drop band.mid at bar 1, and import its tempo and meter.",
        INSTRUMENTS,
    ),
    "reaper": ("Open song.RPP.", INSTRUMENTS),
    "bitwig": ("Open song.dawproject.", INSTRUMENTS),
    "ardour": ("Open song.ardour. Each track has a plain synthesiser, which you can replace.",),
    "logic": ("Open band.mid with File > Open, so that its tempo and meter come too.",),
    "cubase": (
        "Choose File > Import > DAWproject, or before Cubase 14 import band.mid.",
        INSTRUMENTS,
    ),
}
SYNCING = {
    "max": ("Turn on Options > Overdrive, so that drawing cannot delay the band.",),
    "pd": (),
    "live": (
        f"In Settings > Link, Tempo & MIDI, turn on Sync for the input collavoce-clock {OUR_PORT}.",
        "Click EXT in the Control Bar.",
    ),
    "reaper": (
        "Copy CollaVoce.ReaperOSC into the OSC folder of Options > Show REAPER resource path.",
        "In Preferences > Control/OSC/web, add an OSC surface with the pattern CollaVoce, local "
        f"listen port {REAPER_PORT}, device IP 127.0.0.1 and device port {REAPER_PORT + 1}.",
    ),
    "bitwig": (
        f"In Settings > Synchronization, choose MIDI Clock from collavoce-clock {OUR_PORT}.",
    ),
    "ardour": (
        "song.ardour chases the singer once you select MIDI Clock in Window > Transport Masters "
        "and a buffer of 1024 or more. But Ardour chases by varispeed, which bends the pitch of "
        "its own instruments, so send those tracks to an outside synthesiser.",
        "To hear the band in Ardour itself, open live.ardour instead. It is played into as notes.",
        "On JACK, the ports are connected for you. Otherwise choose collavoce-clock or "
        f"collavoce-notes as the source {OUR_PORT}.",
    ),
    "logic": (
        "Install the Link extra: pip install 'collavoce[link]'",
        "Show the Sync button in the control bar, and choose Ableton Link from its menu.",
        "Put the playhead at bar 1. Link carries no song position: after a jump, move it yourself. "
        "If Logic does not start with the band, press Play.",
    ),
    "cubase": (
        "Cubase follows no clock, so leave it stopped: the band is played into it. Set each "
        f"track's input to collavoce-notes {OUR_PORT}, and turn on its Monitor button.",
        "With several parts, let each track's Input Transformer pass only its own channel.",
    ),
}
TAKE_BY_HAND = ("live", "logic")  # their export is a MIDI file, which cannot hold audio


def steps_text(host: str, title: str, follow: list[str] | None) -> str:
    """`follow` is the command's arguments, or None where the project holds a take."""
    steps = list(OPENING[host])
    if not follow and host in TAKE_BY_HAND:
        steps.append("Put take.wav on an audio track at bar 1, with Warp or Flex off.")
    if not follow:
        steps.append("Play: the tempo map follows the take.")
    else:
        button = "Press Listen in the patch, or run" if host == "max" else "Run"
        steps += [*SYNCING[host], f"{button} this, and sing:"]
    lines = [f"{title}: the band for {HOSTS[host].title}", ""]
    for number, step in enumerate(steps, 1):
        lines += textwrap.wrap(
            f"{number}. {step}", 90, subsequent_indent="   ", break_on_hyphens=False
        )
    if follow:
        join = subprocess.list2cmdline if sys.platform == "win32" else shlex.join
        lines += ["", join(["collavoce", *follow])]
    return "\n".join(lines) + "\n"
