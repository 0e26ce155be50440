"""What goes into a DAW project. All of it is read off one MIDI file, so every format agrees."""

import io
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

import mido

from bridge.score.model import Note, Tempo

TAKE_FILE = "take.wav"


class Signature(NamedTuple):
    beat: float
    numerator: int
    denominator: int

    @property
    def bar_beats(self) -> float:
        return 4 * self.numerator / self.denominator


class Marker(NamedTuple):
    beat: float
    text: str


class Audio(NamedTuple):
    """A take, which begins where the project does."""

    wav: bytes
    rate: int
    channels: int
    frames: int

    @property
    def seconds(self) -> float:
        return self.frames / self.rate


class Track(NamedTuple):
    name: str
    events: list[tuple[float, Any]]  # beats, and channel messages

    def notes(self) -> Iterator[tuple[int, Note]]:
        """Each note with its channel, in the order that they end."""
        struck = defaultdict(list)
        for beat, message in self.events:
            if message.type == "note_on" and message.velocity:
                struck[message.channel, message.note].append((beat, message.velocity))
            elif message.type in ("note_on", "note_off") and struck[message.channel, message.note]:
                start, velocity = struck[message.channel, message.note].pop(0)
                yield message.channel, Note(start, beat - start, message.note, velocity)


@dataclass(frozen=True)
class Project:
    title: str
    midi: mido.MidiFile  # a track of tempos and meters, then one for each part of the band
    markers: tuple[Marker, ...]
    take: Audio | None = None

    @cached_property
    def tracks(self) -> list[Track]:
        return [
            Track(track.name, [(b, m) for b, m in self._timed(track) if not m.is_meta])
            for track in self.midi.tracks[1:]
        ]

    @cached_property
    def tempos(self) -> list[Tempo]:
        return [Tempo(beat, mido.tempo2bpm(m.tempo)) for beat, m in self._changes("set_tempo")]

    @cached_property
    def signatures(self) -> list[Signature]:
        changes = self._changes("time_signature")
        return [Signature(beat, m.numerator, m.denominator) for beat, m in changes]

    @cached_property
    def end_beat(self) -> float:
        ticks = max(sum(message.time for message in track) for track in self.midi.tracks)
        return float(ticks / self.midi.ticks_per_beat)

    def one_track_file(self, track: mido.MidiTrack) -> bytes:
        ticks, charset = self.midi.ticks_per_beat, self.midi.charset
        return midi_to_bytes(
            mido.MidiFile(type=0, ticks_per_beat=ticks, charset=charset, tracks=[track])
        )

    def seconds_at(self, beat: float) -> float:
        index = bisect_right(self.tempos, beat, key=lambda tempo: tempo.beat) - 1
        tempo = self.tempos[index]
        return self._tempo_seconds[index] + (beat - tempo.beat) * 60 / tempo.bpm

    @cached_property
    def _tempo_seconds(self) -> list[float]:
        spans = ((b.beat - a.beat) * 60 / a.bpm for a, b in pairwise(self.tempos))
        return list(accumulate(spans, initial=0.0))

    def _changes(self, kind: str) -> list[tuple[float, Any]]:
        timed = self._timed(self.midi.tracks[0])
        return list({beat: message for beat, message in timed if message.type == kind}.items())

    def _timed(self, track: mido.MidiTrack) -> Iterator[tuple[float, Any]]:
        for ticks, message in zip(accumulate(m.time for m in track), track, strict=True):
            yield ticks / self.midi.ticks_per_beat, message


def midi_to_bytes(midi: mido.MidiFile) -> bytes:
    file = io.BytesIO()
    midi.save(file=file)
    return file.getvalue()
