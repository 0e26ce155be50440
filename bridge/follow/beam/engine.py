"""The class that owns the beam."""

import math

import numpy as np

from bridge.arrays import Floats, Ints
from bridge.follow.beam.chords import MARGIN, has_chords, onsets_to_templates
from bridge.follow.beam.events import onsets_to_events
from bridge.follow.beam.melody import ANY_KEY
from bridge.follow.beam.pool import Pool, make_pool
from bridge.follow.beam.records import GUESS, HEARD, QUIET, Records
from bridge.follow.beam.search import search, sum_up
from bridge.follow.estimate import Estimate
from bridge.kernel import lean_kernel
from bridge.listen.frame import HOP_SECONDS, Frame
from bridge.listen.onset import ONSET_PRIOR, WARNING_PRIOR
from bridge.listen.semitones import SEMITONES, Semitones
from bridge.options import Options
from bridge.score.model import Score
from bridge.score.onsets import score_to_onsets

WRITTEN_PACE_DOUBT, GIVEN_PACE_DOUBT = 0.35**2, 0.12**2
WRITTEN_KEY, WRITTEN_KEY_DOUBT = 0.4, 0.3**2  # the chance of singing in it, and how closely
OTHER_KEY = 0.01  # the chance of each other key, for instruments that play chords
PRACTICE_PAUSE = 0.4
VOICED, VOICED_SOFTNESS = 0.6, 0.07
CHORD_VOICED = 0.25  # chords have no one period, but more than noise has
ONSET_CEILING, ONSET_FLOOR = 5.0, -4.0  # log likelihood ratios: no one cue may outvote the rest
WARNING_WEIGHT = 1.0


class BeamEngine:
    def __init__(self, score: Score, options: Options) -> None:
        onsets = score_to_onsets(score)
        self.evidence = 0.0  # log likelihood ratio of all that was heard, for this score
        self._events = onsets_to_events(score, onsets)
        if options.practice:
            self._events["pause"] = PRACTICE_PAUSE
        self._cues = options.cues
        self._chordal = has_chords(onsets, score.solo.notes) and "pitch" in options.cues
        self._templates = onsets_to_templates(onsets if self._chordal else [])
        self._semitones = Semitones()
        self._spectra: Floats = np.zeros((2, SEMITONES), np.float32)
        self._pools = make_pool(len(onsets)), make_pool(len(onsets))
        self._heard = np.zeros(1, HEARD)
        self._heard["vowels"], self._heard["recent"] = 1.0, math.nan
        self._bpm, self._tuning = score.bpm_at(0), 0.0
        self._pace, self._pace_doubt = 0.0, WRITTEN_PACE_DOUBT
        self.locate(0.0)
        self._advance(0.0, 0.0, 0.0, 0.0, 0.0, 0.0)  # load the kernels before the first sample
        self.locate(0.0, options.tempo)

    def locate(self, beat: float, bpm: float | None = None) -> None:
        events = self._events
        self._awaited = min(int(np.searchsorted(events["beat"], beat - 1e-6)), len(events) - 1)
        written = float(events["bpm"][self._awaited])
        if bpm is not None:
            self._pace, self._pace_doubt = math.log(written / bpm), GIVEN_PACE_DOUBT
        self._bpm = written * math.exp(-self._pace)
        keys = [(self._tuning, WRITTEN_KEY_DOUBT, WRITTEN_KEY), (0.0, ANY_KEY, 1 - WRITTEN_KEY)]
        if self._chordal:
            keys = [(key, 1.0, OTHER_KEY if key else 1.0) for key in range(1 - MARGIN, MARGIN + 1)]
        guesses = np.zeros(len(keys), GUESS)
        guesses["tuning"], guesses["tuning_variance"], guesses["weight"] = np.transpose(keys)
        guesses["event"], guesses["phase"], guesses["trust"] = self._awaited, QUIET, 0.6
        guesses["pace"], guesses["pace_variance"] = self._pace, self._pace_doubt
        pool = self._pools[0]
        pool.heads[:] = -1
        pool.guesses[: len(keys)], pool.size[0] = guesses, len(keys)

    def follow(self, frame: Frame) -> Estimate:
        voiced = CHORD_VOICED if self._chordal else VOICED
        sounding = frame.presence / (1 + math.exp((voiced - frame.voicing) / VOICED_SOFTNESS))
        if self._chordal:
            self._spectra = self._semitones.hear(frame.samples)
        clarity = sounding if sounding > 0.2 and "pitch" in self._cues else 0.0
        onset, warning = frame.onset - ONSET_PRIOR, frame.warning - WARNING_PRIOR
        if "onset" not in self._cues:
            onset = warning = 0.0
        return self._advance(frame.seconds, onset, warning, sounding, frame.pitch, clarity)

    def _advance(self, seconds: float, *cues: float) -> Estimate:
        old, new = self._pools
        self._pools = new, old
        evidence, started, beat, bpm, confidence, silent, due, tuning = _advance(
            *old, *new, self._events, self._templates, self._spectra, self._heard,
            *cues,
        )  # fmt: skip
        self.evidence += evidence
        if not started:
            beat = float(self._events["beat"][self._awaited])
            return Estimate(seconds, beat, self._bpm, 0.0, False, silent, None, self._tuning)
        self._tuning = tuning
        return Estimate(seconds, beat, bpm, confidence, True, silent, due, tuning)


@lean_kernel
def _advance(
    old_guesses: Records, old_size: Ints, old_heads: Ints, old_links: Ints,
    new_guesses: Records, new_size: Ints, new_heads: Ints, new_links: Ints,
    events: Records, templates: Floats, spectra: Floats, heard_row: Records,
    onset: float, warning: float, sounding: float, pitch: float, clarity: float,
) -> tuple[float, bool, float, float, float, float, float, float]:  # fmt: skip
    """Takes the pools as loose arrays, which numba unpacks several times faster than tuples."""
    old = Pool(old_guesses, old_size, old_heads, old_links)
    new = Pool(new_guesses, new_size, new_heads, new_links)
    heard = heard_row[0]
    heard.last_onset, heard.onset = heard.onset, min(max(onset, ONSET_FLOOR), ONSET_CEILING)
    heard.warning = WARNING_WEIGHT * min(max(warning, -3.0), 3.0)
    heard.sounding, heard.pitch, heard.clarity = sounding, pitch, clarity
    evidence = search(old, new, events, heard, templates, spectra)
    silent = heard.silent_seconds = 0.0 if sounding > 0.5 else heard.silent_seconds + HOP_SECONDS
    index, share, age, left = sum_up(new, events, heard)
    if index < 0:
        return evidence, False, 0.0, 0.0, 0.0, silent, 0.0, 0.0
    guess = new.guesses[index]
    event = events[guess.event]
    beat = event.beat + event.beats * (age + 1) / (age + 1 + left)
    bpm = event.bpm * math.exp(-guess.pace)
    confidence = share * min(1.0, 0.2 + guess.trust)
    return evidence, True, beat, bpm, confidence, silent, left * HOP_SECONDS, guess.tuning
