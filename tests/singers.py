"""A small song, and two ways to perform it: a synthesised voice, and keys."""

import itertools

import numpy as np

from bridge import Accompanist, Options
from bridge.score.model import Bar, Note, Part, Score, Tempo
from bridge.sound.singer import SungNote, sing

RATE = 16_000
PITCHES = [60, 64, 62, 67, 65, 69, 64, 62, 71, 67, 72, 69, 65, 62, 66, 60]
PITCHES += [63, 68, 61, 70, 66, 63, 71, 64, 68, 60, 70, 65, 61, 67, 62, 72]
SYLLABLES = ["ta", "mi", "so", "ke", "lu"]


def song(pitches=PITCHES, beats=None, *, band=(), fermatas=(), bpm=120.0):
    beats = range(len(pitches)) if beats is None else beats
    words = [SYLLABLES[i % 5] for i in range(len(pitches))]
    notes = tuple(
        Note(float(beat), 1.0, pitch, syllable=word, vowel=word[1])
        for beat, pitch, word in zip(beats, pitches, words, strict=True)
    )
    chords = (Part("piano", tuple(Note(float(beat), 1.0, 48) for beat in band)),) if band else ()
    count = int(max([*beats, *band])) // 4 + 1
    bars = tuple(Bar(i + 1, 4.0 * i, 4.0) for i in range(count))
    return Score("Song", Part("voice", notes), chords, bars, (Tempo(0.0, bpm),), tuple(fermatas))


def voice(notes, times, *, key=0.0, longest=0.6):
    lengths = np.minimum(np.diff([*times, times[-1] + longest]), longest)
    sung = [
        SungNote(seconds, length, note.pitch + key, note.syllable, note.vowel)
        for note, seconds, length in zip(notes, times, lengths, strict=True)
    ]
    return sing(sung, RATE)


def hear(score, samples, **options):
    accompanist = Accompanist(score, RATE, Options(**options))
    return [accompanist.timeline, *accompanist.hear(samples)]


def play(score, keys, seconds, commands=(), *, engine="midi", **options):
    """`keys` are (seconds, pitch, length) and `commands` are (seconds, command)."""
    accompanist = Accompanist(score, RATE, Options(engine=engine, **options))
    events = [(start, (pitch, 80)) for start, pitch, _ in keys]
    events += [(start + length, (pitch, 0)) for start, pitch, length in keys]
    events = sorted([*events, *commands, (seconds, None)], key=lambda event: event[0])
    lines, heard = [accompanist.timeline], 0
    for at, event in events:
        lines += accompanist.hear(np.zeros(round(min(at, seconds) * RATE) - heard))
        heard = round(min(at, seconds) * RATE)
        if isinstance(event, tuple):
            accompanist.hear_note(*event)
        elif event is not None:
            accompanist.obey(event)
    return lines


def keys_at(notes, times, length=0.45):
    return [(seconds, note.pitch, length) for note, seconds in zip(notes, times, strict=False)]


def passings(lines, beat):
    """Each moment at which the band sounds `beat`."""
    return [
        a.seconds_at(beat + 1e-4)
        for a, b in itertools.pairwise(lines)
        if a.cue == b.cue and a.beat <= beat + 1e-4 < b.beat
    ]


def errors(lines, notes, times):
    return np.array(
        [
            min((abs(t - seconds) for t in passings(lines, note.beat)), default=np.inf)
            for note, seconds in zip(notes, times, strict=True)
        ]
    )


def at(lines, seconds):
    return lines[round(seconds * 100)]
