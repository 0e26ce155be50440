"""How long a note lasts, and what its length says of the tempo. Lengths are logs of frames."""

import math

from bridge.follow.beam.records import Record
from bridge.kernel import kernel

SHORTEST_FRAMES = 7.0  # no note is shorter, so the beam cannot race ahead to explain a silence
UNEVENNESS = 0.045  # the scale of a length's error, as a share of it
JITTER_FRAMES = 2.6  # and of the error that any onset has, however short the note
TYPICAL_FRAMES = 4.0  # log of a note, 0.55 s, that is neither clipped nor drawn out
CLIPPING = 0.035  # longer notes are cut short, and shorter ones drawn out, by this power
LONG_DOUBT = 0.04  # the scale added for each e-fold that a note is longer than typical
PAUSE_LENGTH, PAUSE_SPREAD = 0.4, 0.45  # a length that a pause or a slip has changed
DRIFT = 0.03**2  # variance that the pace gains in a second
SURPRISE_DRIFT = 0.04  # a surprising length may be a new tempo: the share of it that is kept
ROBUSTNESS = 3.0  # degrees of freedom of the Student's t that weighs lengths


@kernel
def expect_length(guess: Record, event: Record) -> None:
    """Set the guess's expectation for the event that it has just entered."""
    plain = event.frames + guess.pace
    excess = 0.0 if event.interlude else plain - TYPICAL_FRAMES
    guess.expected = max(plain - CLIPPING * excess, math.log(SHORTEST_FRAMES + 1))
    variance = UNEVENNESS**2 + (JITTER_FRAMES * math.exp(-plain)) ** 2
    variance += (LONG_DOUBT * max(0.0, excess)) ** 2
    guess.spread = math.sqrt(variance + event.doubt + guess.pace_variance)
    guess.survival = 1.0


@kernel
def survival(guess: Record, event: Record, age: float) -> float:
    """The chance that the event lasts longer than `age` frames."""
    if age <= SHORTEST_FRAMES:
        return 1.0
    error = math.log(age) - guess.expected
    paused = _tail((error - PAUSE_LENGTH) / (PAUSE_SPREAD + guess.spread))
    usual = _tail(error / guess.spread)
    return usual + event.pause * (paused - usual)


@kernel
def frames_left(guess: Record, event: Record, share: float) -> float:
    """When only `share` of the chance that the event is still going will be left."""
    low, high = guess.age, 3 * max(guess.age, math.exp(guess.expected))
    for _ in range(11):
        middle = (low + high) / 2
        if survival(guess, event, middle) > guess.survival * share:
            low = middle
        else:
            high = middle
    return (low + high) / 2 - guess.age


@kernel
def learn_pace(guess: Record) -> None:
    """A robust Kalman step, for an event that ends at this age."""
    error = math.log(guess.age + 1) - guess.expected
    total = guess.spread**2
    noise = max(total - guess.pace_variance, UNEVENNESS**2)
    noise *= (ROBUSTNESS + error**2 / total) / (ROBUSTNESS + 1)
    gain = guess.pace_variance / (guess.pace_variance + noise)
    guess.pace += gain * error
    guess.pace_variance *= 1 - gain
    guess.pace_variance += DRIFT * min(guess.age / 100, 2.0) + SURPRISE_DRIFT * min(error**2, 0.04)


@kernel
def _tail(z: float) -> float:
    """The upper tail of Student's t with four degrees of freedom."""
    x = z / math.sqrt(4 + z * z)
    return 0.5 - 0.25 * x * (3 - x * x)
