"""How well a frame fits a guess, for a voice or any one-note instrument."""

import math

from bridge.follow.beam.records import Record
from bridge.kernel import kernel

# Neighbouring frames say nearly the same thing, so each one's log likelihood counts only in part.
STEADINESS_WEIGHT, SILENCE_WEIGHT, VOWEL_WEIGHT = 0.12, 0.1, 0.1
WOBBLE = 0.6  # semitones about the note's own mean: vibrato
SCOOP, SCOOP_FRAMES = 1.2, 7.0  # a note begins this far off, and takes this long to settle
STRAY = 0.08  # the floor under a frame that is nowhere near: a glide, an ornament, a wrong octave
MEMORY_FRAMES = 40.0  # of a note's mean pitch
INTONATION = 0.42  # semitones between a note's mean and the singer's key
SETTLING = 3.0  # variance of a mean that has one frame behind it
NEAR_MISS, NEAR_MISS_SEMITONES, WRONG_NOTE = 0.12, 1.5, 0.02  # the odds of a note that is off
KEY_DRIFT = 0.11**2  # variance that the key gains with each note
ANY_KEY = 100.0  # a variance that stands for not knowing the key
EARLY_SILENCE, LATE_SILENCE, REST_SILENCE = 0.03, 0.5, 0.85  # the chance of a silent frame
TRUST_RATE = 0.2


@kernel
def melody_fit(guess: Record, event: Record, heard: Record) -> float:
    """The frame's likelihood ratio. It also folds the frame into the note's mean pitch."""
    share = guess.age * math.exp(-guess.expected)
    silent = EARLY_SILENCE + (LATE_SILENCE - EARLY_SILENCE) * min(1.0, share) ** 2
    if share > event.sounding and (event.sounding < 0.9 or share > 1.3):
        silent = REST_SILENCE
    log_fit = SILENCE_WEIGHT * math.log(
        2 * (heard.sounding * (1 - silent) + (1 - heard.sounding) * silent)
    )
    if event.vowel >= 0:
        log_fit += VOWEL_WEIGHT * heard.vowels[event.vowel]
    if heard.clarity == 0:
        return math.exp(log_fit)

    unsettled = 1 / (1 + (guess.age / SCOOP_FRAMES) ** 2)
    error = fold(heard.pitch - event.pitch - guess.tuning - guess.offset)
    scale = WOBBLE**2 + unsettled * SCOOP**2
    steady = WOBBLE / math.sqrt(scale) / (1 + error**2 / (3 * scale)) ** 2
    if guess.support > 0:
        log_fit += STEADINESS_WEIGHT * heard.clarity * math.log(2 * (STRAY + steady))
    worth = heard.clarity * (1.05 - unsettled)
    guess.support = min(guess.support + worth, MEMORY_FRAMES)
    guess.offset = fold(guess.offset + error * worth / guess.support)
    # The note's mean is paid for once, however long it lasts: only the change is charged.
    paid, guess.agreement = guess.agreement, _agreement(guess)
    return math.exp(log_fit) * guess.agreement / paid


@kernel
def learn_key(guess: Record) -> None:
    """A robust Kalman step, for a note that ends now."""
    if guess.support > 0:
        noise = INTONATION**2 + SETTLING / guess.support
        noise *= (3 + guess.offset**2 / (noise + guess.tuning_variance)) / 4
        gain = guess.tuning_variance / (guess.tuning_variance + noise)
        guess.tuning = fold(guess.tuning + gain * guess.offset)
        guess.tuning_variance *= 1 - gain
        guess.tuning_variance += 0.02 * min(guess.offset**2, 4.0)  # a slip may be a new key
        guess.trust += TRUST_RATE * (min(1.0, guess.agreement / 3) - guess.trust)
    guess.tuning_variance += KEY_DRIFT


@kernel
def fold(semitones: float) -> float:
    """Within half an octave of zero."""
    return semitones - 12 * math.floor(semitones / 12 + 0.5)


@kernel
def _agreement(guess: Record) -> float:
    """How much likelier the note's mean pitch is here than anywhere in the octave."""
    variance = INTONATION**2 + guess.tuning_variance + SETTLING / guess.support
    right = _peak(guess.offset, variance)
    near = _peak(guess.offset, variance + NEAR_MISS_SEMITONES**2)
    return (1 - NEAR_MISS - WRONG_NOTE) * right + NEAR_MISS * near + WRONG_NOTE


@kernel
def _peak(error: float, variance: float) -> float:
    """A bell over the octave, as a ratio to a flat one, which it becomes as it widens."""
    if variance > 20:
        return 1.0
    return 12 / math.sqrt(2 * math.pi * variance) * math.exp(-0.5 * error**2 / variance)
