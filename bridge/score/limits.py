"""How large a score may be, and the error for one that cannot be read."""

MAX_XML_BYTES = 32_000_000  # unzipped; a symphony movement is about 10 MB
MAX_XML_TAGS = 2_000_000  # what a real score of that size holds; bounds the tree's memory
MAX_MIDI_BYTES = 2_000_000  # a whole concerto is about 300 kB
MAX_NOTES = 100_000  # in all parts, once unfolded
MAX_BARS = 10_000  # once unfolded, which also ends an endless repeat
MAX_ELEMENTS = 250_000  # bars, notes and marks in all parts of a MusicXML file, once unfolded
MAX_PARTS = 256
MAX_BAR_BEATS = 1000  # an unbarred chant or cadenza is one long bar


class Unreadable(Exception):
    """Completes "the score FILE ...": the cause, then the cure."""


def check_count(count: float, limit: int, things: str) -> None:
    if count > limit:
        raise Unreadable(f"is over the limit of {limit:,} {things}; use a shorter excerpt")
