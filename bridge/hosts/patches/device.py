"""The Max for Live device: it starts and stops Live, and steers it by its tempo."""

from bridge.hosts.patches.model import Box, Patch, msg, obj
from bridge.hosts.patches.osc import add_route, heard
from bridge.hosts.patches.panel import add_panel
from bridge.send.addresses import OSC_PORT, TICKS_PER_BEAT

LIVE_TEMPO_RANGE = "20. 999."
BPM_PER_BEAT_BEHIND = 120.0  # makes up a gap in half a second
STEER_TICKS = 3  # how often Live is asked where it is
SILENCE_MS = 300  # a longer wait for a tick is a hold
LOST_BEATS = 1.0  # further off than this, Live is put in place instead of steered


def live_device() -> Patch:
    """Self-contained, because Live looks for abstractions only on its own search path."""
    patch = Patch("Colla Voce")
    add_route(patch, OSC_PORT)
    patch.section(
        "A tick starts Live at that place, or steers it if it is playing.",
        on_tick=obj("t i i b"),
        beats=obj(f"/ {TICKS_PER_BEAT}."),
        playing=obj("gate 2 1"),
        started=msg("2"),
        now=obj("t b"),
        phase=obj(f"% {STEER_TICKS}"),
        place=obj("f"),
        due=obj("sel 0"),
        begin=msg("call continue_playing, set current_song_time $1"),
        ask=msg("get current_song_time"),
    )
    patch.wire(
        f"{heard('tick')} > on_tick > 1.playing > started > playing",
        "playing > now > place > begin > live",
        "playing.1 > phase > due > ask > live",
        "on_tick.1 > beats > 1.place",
        "beats > 1.ahead",
        "on_tick.2 > silence",
    )
    patch.section(
        "Stop Live on a flush, or when the ticks stop.",
        silence=obj(f"delay {SILENCE_MS}"),
        on_stop=obj("t b b"),
        stopped=msg("1"),
        end=msg("call stop_playing"),
    )
    patch.wire(
        "silence > on_stop > end > live",
        f"{heard('flush')} > on_stop",
        "on_stop.1 > stopped > playing",
    )
    patch.section(
        "Live's tempo is the singer's, plus what it takes to close the gap.",
        loaded=obj("live.thisdevice", only="max"),
        set_path=msg("path live_set", only="max"),
        path=Box("object", "live.path", only="max", ports=(1, 3)),
        live=Box("object", "live.object", "collavoce.live", ports=(2, 1)),
        time=obj("route current_song_time"),
        ahead=obj("- 0."),
        far=obj(f"expr $f1 * $f1 > {LOST_BEATS**2}"),
        lost=obj("sel 1"),
        push=obj(f"* {-BPM_PER_BEAT_BEHIND}"),
        steered=obj("+ 120."),
        legal=obj(f"clip {LIVE_TEMPO_RANGE}"),
        set_tempo=msg("set tempo $1"),
    )
    patch.wire(
        "loaded > set_path > path > 1.live > time > ahead > push > steered > legal",
        "legal > set_tempo > live",
        "ahead > far > lost > on_stop",
        f"{heard('tempo')} > 1.steered",
    )
    patch.section(
        "Sound passes through.",
        sound_in=obj("plugin~", only="max"),
        sound_out=obj("plugout~", only="max"),
    )
    patch.wire("sound_in > sound_out", "sound_in.1 > 1.sound_out")
    add_panel(patch, "Colla Voce: Live follows the singer")
    return patch
