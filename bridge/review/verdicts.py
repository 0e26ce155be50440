"""From fitted objects to notes as they were played, each with its verdict."""

from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import pairwise

import numpy as np

from bridge.arrays import Floats
from bridge.review.alignment import Alignment
from bridge.review.cues import fold
from bridge.review.objects import LINE, NoteObject
from bridge.review.placing import Placed, weighted_median
from bridge.review.spectrogram import BINS_PER_SEMITONE, FRAME_HZ, WIDTH
from bridge.score.model import Note

KEY_NOTES = 6  # the key at a note is the median over this many each side
LEAST_WRONG = 0.6  # semitones from the key; more for a singer who is often as far off
WRONG_SPREADS = 3.5
MOST_RIGHT = 0.8
PEERS = 12  # a note in a chord is weighed against this many each side
# Strengths, against the peers' median:
MISSING_BELOW = 0.12
AUDIBLE = 0.27  # for a note outside the score
DOUBTFUL_BELOW = 0.55  # it may be no more than another note's shadow
SHADOWS = {-1, 1, 12, 19, 24, 28}  # semitones above a note: its skirts and its overtones
SPREAD_FRAMES = 20  # a rolled chord's notes lie this far from its onset
SLIP_SEMITONES = 4.5  # a wrong note is at most this far from the right one
SLIP_RATIO = 2.0  # how much stronger than the written note it is
RELEASED = 0.15  # of its peak: a note has ended
FULL_SCALE = WIDTH * BINS_PER_SEMITONE * np.sqrt(2 * np.pi)  # the summed magnitude of a sine


class Verdict(StrEnum):
    OK = "ok"
    WRONG = "wrong"
    MISSING = "missing"
    EXTRA = "extra"


@dataclass(frozen=True)
class Played:
    """A note of the score or of the take. One that is missing has no sound and no measurements."""

    verdict: Verdict
    beat: float  # for a note outside the score, where it fell
    note: Note | None  # an extra note has one only if it is an earlier attempt at that note
    sound: NoteObject | None = None
    onset: float = np.nan  # seconds
    offset: float = np.nan
    pitch: float = np.nan  # fractional MIDI number
    cents: float = np.nan  # from the written note in the soloist's key, or the nearest semitone
    loudness_db: float = np.nan  # relative to a full-scale sine

    @property
    def is_earlier_attempt(self) -> bool:
        return self.verdict == Verdict.EXTRA and self.note is not None


def judge(alignment: Alignment, placed: list[Placed]) -> tuple[list[Played], float]:
    """Every note of the score and every other that was played, and the key in semitones."""
    in_line = [each for each in placed if each.sound.stiffness is LINE]
    in_chords = [each for each in placed if each.sound.stiffness is not LINE]
    pairs = [(each, each.sound) for each in in_line] + _sounds_in_chords(in_chords)
    pairs.sort(key=lambda pair: pair[1].onset)
    played = [_measure(alignment, each, sound) for each, sound in pairs]
    key, played = _tune(played, alignment.key)

    for n, (each, after) in enumerate(pairwise(played)):
        if pairs[n][1].stiffness is LINE and after.onset > each.onset:
            played[n] = replace(each, offset=min(each.offset, after.onset))
    last = {id(each.note): each for each in played}
    played = [
        each if each.note and last[id(each.note)] is each else replace(each, verdict=Verdict.EXTRA)
        for each in played
    ]
    written = (note for event in alignment.events for note in event.notes)
    played += [Played(Verdict.MISSING, n.beat, n) for n in written if id(n) not in last]
    return sorted(played, key=lambda each: each.beat), key


def _sounds_in_chords(placed: list[Placed]) -> list[tuple[Placed, NoteObject]]:
    """The objects that really sound, each with the written note that it stands for."""
    if not placed:
        return []
    sounds = [each.sound for each in placed]
    onsets, pitches, weights = np.array(
        [(each.expected_onset, each.expected_pitch, each.strength) for each in sounds]
    ).T
    outside = np.array([each.note is None for each in placed])
    written = np.flatnonzero(~outside)
    nearest = np.searchsorted(written, np.arange(len(placed)))
    weights /= [np.median(weights[written[max(0, n - PEERS) : n + PEERS]]) + 1e-12 for n in nearest]
    spans = np.searchsorted(onsets, onsets[:, None] + [-SPREAD_FRAMES, SPREAD_FRAMES])

    standing: dict[int, int] = {}  # from each object that sounds to the one it stands for
    for n in written[np.argsort(weights[written])]:
        rivals = [
            m
            for m in range(*spans[n])
            if outside[m] and m not in standing and abs(pitches[m] - pitches[n]) < SLIP_SEMITONES
        ]
        rival = max(rivals, key=lambda m: weights[m], default=n)
        if weights[n] < DOUBTFUL_BELOW and weights[rival] > max(SLIP_RATIO * weights[n], AUDIBLE):
            standing[rival] = n
        elif weights[n] >= MISSING_BELOW:
            standing[n] = n
    for n in np.argsort(-weights):
        if outside[n] and n not in standing and weights[n] > AUDIBLE:
            above = {round(pitches[n] - pitches[m]) for m in range(*spans[n]) if m in standing}
            if 0 not in above and (weights[n] > DOUBTFUL_BELOW or not above & SHADOWS):
                standing[n] = n
    return [(placed[n], sounds[m]) for m, n in standing.items()]


def _measure(alignment: Alignment, placed: Placed, sound: NoteObject) -> Played:
    envelope = sound.envelope() + 1e-12
    onset = min(max(0.0, sound.onset / FRAME_HZ), alignment.take.seconds)
    last = sound.first + np.flatnonzero(envelope >= RELEASED * envelope.max())[-1]
    offset = max(onset, min(max(last / FRAME_HZ, onset + 0.03), alignment.take.seconds))
    pitch = weighted_median(sound.pitches, envelope)
    amplitude = envelope.max() * np.linalg.norm(sound.timbre) / FULL_SCALE
    beat = placed.note.beat if placed.note else alignment.beat_at(sound.expected_onset)
    loudness_db = float(20 * np.log10(amplitude))
    return Played(Verdict.OK, beat, placed.note, sound, onset, offset, pitch, np.nan, loudness_db)


def _tune(played: list[Played], first_key: float) -> tuple[float, list[Played]]:
    """Measure each note against the key of its neighbours, since a singer's key drifts."""
    written = np.flatnonzero([each.note is not None for each in played])
    offs = np.array([each.pitch - each.note.pitch for each in played if each.note])
    if not len(offs):
        return first_key, played
    key = first_key + float(np.median(fold(offs - first_key)))
    key += 12 * round(np.median(offs - key) / 12)
    offs = fold(offs - key)
    keys = np.array([_neighbours(offs, n) for n in range(len(offs))])
    spread = 1.48 * np.median(abs(offs - keys))
    limit = np.clip(WRONG_SPREADS * spread, LEAST_WRONG, MOST_RIGHT)
    tuned = []
    for each, here in zip(played, key + np.interp(range(len(played)), written, keys), strict=True):
        target = each.note.pitch if each.note else round(each.pitch - here)
        off = float(fold(each.pitch - here - target))
        verdict = Verdict.WRONG if abs(off) > limit else Verdict.OK
        tuned.append(replace(each, verdict=verdict, cents=100 * off))
    return key, tuned


def _neighbours(offs: Floats, n: int) -> float:
    first = max(0, min(n - KEY_NOTES, len(offs) - 2 * KEY_NOTES - 1))
    return float(np.median(offs[first : first + 2 * KEY_NOTES + 1]))
