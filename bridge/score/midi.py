"""MIDI and karaoke files into a `Piece`."""

from collections import defaultdict
from pathlib import Path

import mido

from bridge.errors import CollaVoceError
from bridge.score.model import DEFAULT_BPM, Bar, Control, Note, Part, Piece, Tempo


def read_midi(path: Path) -> Piece:
    try:
        file = mido.MidiFile(path, clip=True)
    except Exception:
        raise CollaVoceError(f"{path} is not a readable MIDI file; export it again") from None
    parts, tempos, meters = [], {0.0: DEFAULT_BPM}, {0.0: (4, 4)}
    for track in file.tracks:
        tick, held, programs = 0, {}, {}
        notes, controls = defaultdict(list), defaultdict(list)
        for m in track:
            tick += m.time
            beat = tick / file.ticks_per_beat
            if m.type == "set_tempo":
                tempos[beat] = 6e7 / m.tempo
            elif m.type == "time_signature":
                meters[beat] = (m.numerator, m.denominator)
            elif m.type == "program_change":
                programs[m.channel] = m.program
            elif m.type == "control_change":
                controls[m.channel].append(Control(beat, m.control, m.value))
            elif m.type in ("note_on", "note_off"):
                if (m.channel, m.note) in held:
                    start, velocity = held.pop((m.channel, m.note))
                    notes[m.channel].append(Note(start, beat - start, m.note, velocity))
                if m.type == "note_on" and m.velocity:
                    held[m.channel, m.note] = (beat, m.velocity)
        for c in sorted(notes):
            ordered = tuple(sorted(notes[c], key=lambda n: (n.beat, n.pitch)))
            name = track.name or f"Part {len(parts) + 1}"
            parts.append(Part(name, ordered, programs.get(c, 0), c == 9, tuple(controls[c])))
    end = max((n.end for p in parts for n in p.notes), default=1.0)
    bars: list[Bar] = []
    beat = 0.0
    while beat < end:
        top, bottom = meters[max(b for b in meters if b <= beat)]
        bars.append(Bar(len(bars) + 1, beat, 4 * top / bottom, top, bottom))
        beat += bars[-1].length
    marks = tuple(Tempo(*mark) for mark in sorted(tempos.items()))
    return Piece(path.stem, tuple(parts), tuple(bars), marks)
