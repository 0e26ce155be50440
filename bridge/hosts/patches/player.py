"""`collavoce.seq`: the band's MIDI file, played by numbered ticks and able to jump."""

from bridge.hosts.patches.model import Box, Patch, msg, obj
from bridge.send.addresses import TICKS_PER_BEAT

SEQ_TICK_MS = 1000 / 48  # of the file, for each tick that `seq` is sent
SEQ_FULL_SPEED = 1024
PD_STEP_MS = 2**-14  # exact in Pd's clock, and short enough to skip a whole piece in one block
LOST_TICKS = TICKS_PER_BEAT // 2  # a longer gap in the numbers is a jump, not lost packets
NOWHERE = -99  # an expected tick that none is near, so that the next one relocates


def player() -> Patch:
    patch = Patch("collavoce.seq")
    patch.section(
        "Inlets: tick number, locate to a tick, flush, path of a MIDI file at 120 BPM.",
        tick=Box("inlet", "int: play this tick"),
        locate=Box("inlet", "int: the next tick will have this number"),
        flush=Box("inlet", "bang: release all notes and pedals"),
        file=Box("inlet", "symbol: the MIDI file to play"),
        on_file=obj("t l b"),
        read=obj("prepend read"),
    )
    patch.wire("file > on_file > read > seq", "on_file.1 > release")
    patch.section(
        "A tick plays itself and any that were lost before it. One that is far from the "
        "expected number relocates first, so the patch can be opened in mid-song.",
        on_tick=obj("t i i i"),
        following=obj("+ 1"),
        gap=obj(f"- {NOWHERE}"),
        expect=obj("t i i"),
        near=obj(f"split 0 {LOST_TICKS}"),
        owed=obj("- 0"),
        far=obj("t b"),
        number=obj("i 0"),
    )
    patch.wire(
        "tick > on_tick > following > expect > owed > burst",
        "expect.1 > 1.gap",
        "on_tick.1 > gap > near.1 > far > number > on_locate",
        "on_tick.2 > 1.number",
    )
    # Events are put half a tick late, so that rounding cannot move one to the tick before.
    rewind = f"stop, delay {SEQ_TICK_MS // 2:.0f}, start"
    speed = SEQ_FULL_SPEED * SEQ_TICK_MS / PD_STEP_MS
    patch.section(
        "seq cannot seek. To relocate, restart it and skip ticks with its notes gated.",
        on_locate=obj("t i b i b"),
        zero=msg("0"),
        restart=msg(f"{rewind} -1", f"{rewind} {speed:.0f}, pause"),
    )
    patch.wire(
        "locate > on_locate > burst",
        "on_locate.1 > zero > 1.count",
        "zero > 1.owed",
        "on_locate.1 > restart > seq",
        "on_locate.2 > 1.gap",
        "on_locate.2 > 1.arrived",
        "on_locate.3 > release",
    )
    patch.section(
        "Step seq, counting. Notes may sound once the count reaches the located tick.",
        burst=obj("uzi 0", "collavoce.uzi"),
        count=obj("i 0"),
        pause=msg("pause", only="pd"),
        on_step=obj("t b i i"),
        step=msg("tick", "continue"),
        arrived=obj(">= 0"),
        counted=obj("+ 1"),
        seq=obj("seq"),
    )
    patch.wire(
        "burst > count > on_step > step > seq",
        "burst.1 > pause > seq",
        "on_step.1 > arrived > 1.let_through",
        "on_step.2 > counted > 1.count",
        "counted > 1.owed",
    )
    # A note-off with no note-on upsets the count in cyclone's midiflush. So it comes before the
    # gate, and after a flush seq starts afresh.
    patch.section(
        "Each status byte sets the gate. Programs, controllers and pedal always pass, so "
        "they are right after a jump.",
        midiflush=obj("midiflush"),
        on_byte=obj("t i i"),
        status=obj("split 128 255"),
        no_note=obj(">= 176"),
        let_through=obj("|| 0"),
        gate=obj("gate"),
        out=Box("outlet", "MIDI bytes"),
    )
    patch.wire(
        "seq > midiflush > on_byte > 1.gate > out",
        "on_byte.1 > status > no_note > let_through > gate",
    )
    patch.section(
        "Release the notes that sound, then the sustain pedal of each channel. The next tick "
        "will relocate.",
        release=obj("t b b"),
        forget=msg(str(NOWHERE)),
        channels=obj("uzi 16"),
        controller=obj("+ 175"),
        pedal_up=msg("$1, 64, 0"),
    )
    patch.wire(
        "flush > release > channels.2 > controller > pedal_up > out",
        "release.1 > midiflush",
        "release.1 > forget > 1.gap",
    )
    return patch


def paced_uzi() -> Patch:
    """Lets cyclone's `seq` count ticks: its own `tick` only reads a tempo from their spacing."""
    patch = Patch("collavoce.uzi")
    patch.section(
        "Like uzi, but its bangs are a moment apart in logical time, and the right outlet bangs "
        "a moment after the last. Run for one such moment at high speed, seq plays one tick.",
        wanted=Box("inlet"),
        on_wanted=obj("t b f"),
        idle=obj("spigot 1"),
        left=obj("f"),
        any_left=obj("moses 1"),
        finish=obj("t b b"),
        go_on=obj("t b b b f"),
        rest=msg("1"),
        work=msg("0"),
        wait=obj(f"delay {PD_STEP_MS}"),
        fewer=obj("- 1"),
    )
    patch.section("Outlets: a step, all done.", step=Box("outlet"), done=Box("outlet"))
    patch.wire(
        "wanted > on_wanted > idle > left > any_left > finish > done",
        "on_wanted.1 > 1.left",
        "finish.1 > rest > 1.idle",
        "any_left.1 > go_on > step",
        "go_on.1 > wait > left",
        "go_on.2 > work > 1.idle",
        "go_on.3 > fewer > 1.left",
    )
    return patch
