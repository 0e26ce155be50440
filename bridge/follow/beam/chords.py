"""How well a frame fits a guess, for a piano or an ensemble: by semitone spectra."""

import math

import numpy as np

from bridge.arrays import Floats
from bridge.follow.beam.records import LEAPING, Record
from bridge.kernel import lean_kernel
from bridge.listen.semitones import LOWEST_PITCH, SEMITONES
from bridge.score.model import Note
from bridge.score.onsets import Onset

CHORDAL_SHARE = 0.15  # a solo with more onsets than this in chords is followed by its spectrum
HELD, STRUCK = 0, 1  # an event's two templates, and a frame's two spectra
MARGIN = 6  # semitones of padding, so that a template can slide to any key
HARMONICS = np.arange(1, 9)
ROLL_OFF = 0.7  # of each harmonic, as a power of its number
HELD_OVER, RINGING = 0.7, 0.25  # the strength of a note from before, and of one just released
HELD_WEIGHT, STRUCK_WEIGHT = 1.6, 2.5  # log likelihood of a frame for each unit of cosine
BY_CHANCE, FITTING = 0.55, 0.75  # the cosine with any chord of the piece, and with the right one
BLEND_FRAMES, STRUCK_FRAMES = 5.0, 8.0  # the long window still holds the chord before
EARLY_SILENCE_COST = 0.2
TRUST_RATE = 0.005

_PARTIALS = np.arange(128)[:, None] + 12 * np.log2(HARMONICS)
_DISTANCES = _PARTIALS[:, None] - LOWEST_PITCH - np.arange(-MARGIN, SEMITONES + MARGIN)[:, None]
TIMBRES = np.exp(-4 * _DISTANCES**2) @ HARMONICS ** (-2 * ROLL_OFF)  # power, by MIDI pitch


def has_chords(onsets: list[Onset], notes: tuple[Note, ...]) -> bool:
    sounding = np.maximum.accumulate([note.end - note.length / 4 for note in notes])
    overlaps = np.sum(sounding[:-1] > np.array([note.beat for note in notes[1:]]) + 0.1)
    return bool(overlaps > CHORDAL_SHARE * len(onsets))


def onsets_to_templates(onsets: list[Onset]) -> Floats:
    """Unit spectra of what sounds and what is struck: (events, 2, SEMITONES + 2 * MARGIN)."""
    templates = np.zeros((len(onsets), 2, TIMBRES.shape[1]), np.float32)
    before: list[Note] = []
    for template, onset in zip(templates, onsets, strict=True):
        template[:] = TIMBRES[[note.pitch for note in onset.notes]].sum(axis=0)
        for note in before:
            strength = HELD_OVER if note.end > onset.beat + 0.05 else RINGING
            template[HELD] += strength**2 * TIMBRES[note.pitch]
        before = [note for note in before if note.end > onset.beat + 0.05] + list(onset.notes)
    templates = np.sqrt(templates)
    return templates / (np.linalg.norm(templates, axis=2, keepdims=True) + 1e-9)


@lean_kernel
def chord_fit(guess: Record, heard: Record, templates: Floats, spectra: Floats) -> float:
    """The frame's likelihood ratio. `spectra` holds its unit spectrum and what is rising in it."""
    if guess.phase == LEAPING:
        return math.exp(HELD_WEIGHT * heard.sounding * (FITTING - BY_CHANCE))
    match = chord_match(guess, guess.event, templates, spectra)
    guess.trust += TRUST_RATE * heard.sounding * (min(1.0, max(0.0, 5 * match - 2)) - guess.trust)
    if guess.age < BLEND_FRAMES and guess.event > 0:
        old = chord_match(guess, guess.event - 1, templates, spectra)
        match += 0.5 * (old - match) * (1 - guess.age / BLEND_FRAMES)
    log_fit = HELD_WEIGHT * heard.sounding * (match - BY_CHANCE)
    if guess.age < STRUCK_FRAMES:
        struck = templates[guess.event, STRUCK, MARGIN - round(guess.tuning) :]
        log_fit += STRUCK_WEIGHT * _dot(struck, spectra[STRUCK])
        log_fit -= EARLY_SILENCE_COST * (1 - heard.sounding)
    return math.exp(log_fit)


@lean_kernel
def chord_match(guess: Record, event: int, templates: Floats, spectra: Floats) -> float:
    """The cosine between the frame and what should be sounding in `event`, in the guess's key."""
    return _dot(templates[event, HELD, MARGIN - round(guess.tuning) :], spectra[HELD])


@lean_kernel
def _dot(template: Floats, spectrum: Floats) -> float:
    total = np.float32(0)
    for i in range(len(spectrum)):
        total += template[i] * spectrum[i]
    return float(total)
