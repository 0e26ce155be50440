"""A quick pass over a MIDI file that keeps only the events that a score is made of.

mido refuses a whole file for one odd event (an impossible key signature, a maker's own chunk), and
takes seconds to reach the end of a file that is over the limit.
"""

import struct

from bridge.score.limits import MAX_NOTES, MAX_PARTS, Unreadable, check_count

NOTE_OFF, NOTE_ON, CONTROL, PROGRAM, PRESSURE = 0x80, 0x90, 0xB0, 0xC0, 0xD0
SYSEX, META, END_OF_TRACK = 0xF0, 0xFF, 0x2F
TEXTS = (0x01, 0x03, 0x04, 0x05)  # text, track name, instrument name, lyric
SIZES = {0x51: 3, 0x58: 4}  # bytes in a tempo and in a time signature
CUT_SHORT = "is cut short or damaged; save or copy it again"


def sieve(data: bytes) -> tuple[int, list[bytes]]:
    """The header's time division, and each track's events as a well-formed chunk."""
    at = data.index(b"MThd")  # after the wrapper, in a RIFF or MacBinary file
    tracks: list[bytes] = []
    notes = 0
    try:
        size, kind, count, division = struct.unpack_from(">LHHh", data, at + 4)
        if kind == 2 and count > 1:
            raise Unreadable("holds several sequences (MIDI type 2); save it as type 0 or 1")
        check_count(count, MAX_PARTS, "tracks")
        at += 8 + size
        while len(tracks) < count:
            name, size = struct.unpack_from(">4sL", data, at)
            at += 8 + size
            if at > len(data):
                raise Unreadable(CUT_SHORT)
            if name == b"MTrk":
                events, notes = _sieve_track(data[at - size : at], notes)
                tracks.append(name + struct.pack(">L", len(events)) + events)
    except (struct.error, IndexError):
        raise Unreadable(CUT_SHORT) from None
    return division, tracks


def _sieve_track(data: bytes, notes: int) -> tuple[bytes, int]:
    kept = bytearray()
    at = status = 0
    while at < len(data) and notes <= MAX_NOTES:
        start = at
        at = _number(data, at)[1]
        kept += data[start:at]  # the delay, which stays even if its event goes
        event = b"\xff\x06\x00"  # an empty marker
        if data[at] >= SYSEX:
            start, kind = at, data[at + 1] if data[at] == META else None
            size, at = _number(data, at + (1 if kind is None else 2))
            at += size
            if kind == END_OF_TRACK:
                at = len(data)
            elif kind is not None and (kind in TEXTS or SIZES.get(kind) == size):
                event = data[start:at]
        else:
            if data[at] >= NOTE_OFF:
                status, at = data[at], at + 1
            start, at = at, at + (1 if status & 0xF0 in (PROGRAM, PRESSURE) else 2)
            if status & 0xF0 in (NOTE_OFF, NOTE_ON, CONTROL, PROGRAM):
                event = bytes([status]) + data[start:at]
                notes += status & 0xF0 == NOTE_ON and data[at - 1] > 0
        kept += event
    check_count(notes, MAX_NOTES, "notes")
    if at > len(data):
        raise Unreadable(CUT_SHORT)
    return bytes(kept), notes


def _number(data: bytes, at: int) -> tuple[int, int]:
    """A variable-length number, of four bytes at most, and where it ends."""
    value = 0
    for end in range(at, at + 4):
        value = value << 7 | data[end] & 0x7F
        if data[end] < 0x80:
            return value, end + 1
    raise Unreadable(CUT_SHORT)
