"""One frame of the beam search: move every guess on, weigh it by what was heard, and sum up."""

import math

from bridge.arrays import Floats
from bridge.follow.beam.chords import chord_fit
from bridge.follow.beam.melody import melody_fit
from bridge.follow.beam.moves import leap, move_on
from bridge.follow.beam.pool import Pool, empty
from bridge.follow.beam.records import QUIET, SINGING, Record, Records
from bridge.follow.beam.timing import frames_left
from bridge.kernel import kernel

FAINTEST = 1e-11  # a guess with less of the weight than this is dropped
CROWD = 250  # with more guesses than this, the bar rises
ONSET_PRIOR = -2.9  # log odds of an onset in any one frame
ONSET_FRAMES = 4  # a guess this young is weighed by the onset cue
ONSET_WEIGHT, ONSET_FADE = 0.5, 0.8
ONSET_CEILING, ONSET_FLOOR = 5.0, -4.0  # a lone cue must not outvote the rest
LEAP_ONSET = 1.5  # the least log likelihood ratio of an onset that may begin a leap
TALK_ONSETS = 0.02  # the share of frames of talk that begin a syllable
QUIET_SILENCE, QUIET_SOUND = 0.055, -0.5  # log likelihood ratios of a frame before the start
TALK_SOUND = 0.05
NEAR = 2  # events each side of the likeliest that count as the same place
BEGUN = 0.5  # a note has begun when this share of that place's weight says so


@kernel
def search(
    old: Pool, new: Pool, events: Records, heard: Record, templates: Floats, spectra: Floats
) -> float:
    """Fill `new` from `old`, and return the frame's log likelihood ratio under the whole beam."""
    onset = min(max(heard.onset - ONSET_PRIOR, ONSET_FLOOR), ONSET_CEILING)
    floor = FAINTEST * max(1.0, old.size[0] / CROWD) ** 12
    empty(new)
    for i in range(old.size[0]):
        if old.guesses[i].weight > floor:
            move_on(new, old.guesses[i], events, floor * math.exp(-ONSET_WEIGHT * onset))
    if onset > LEAP_ONSET:
        leap(new, old.guesses[_heaviest(old)], events, heard.silent_seconds)

    total = 0.0
    for i in range(new.size[0]):
        guess = new.guesses[i]
        event = events[guess.event]
        if guess.phase != SINGING:
            guess.weight *= _waiting_fit(guess, heard, onset)
        else:
            if len(templates):
                guess.weight *= chord_fit(guess, heard, templates, spectra)
            else:
                guess.weight *= melody_fit(guess, event, heard)
            if guess.age < ONSET_FRAMES:
                cue = onset if onset > 0 else onset * event.attack
                guess.weight *= math.exp(ONSET_WEIGHT * ONSET_FADE**guess.age * cue)
        total += guess.weight
    for i in range(new.size[0]):
        new.guesses[i].weight /= total
    return math.log(total)


@kernel
def sum_up(pool: Pool, events: Records) -> tuple[int, float, float, float]:
    """The leading guess, its share of the weight, its age and the frames to its next event."""
    best = _heaviest(pool)
    centre = pool.guesses[best].event
    first, last = max(0, centre - NEAR), min(len(events) - 1, centre + NEAR)
    place = waiting = 0.0
    for event in range(first, last + 1):
        place += _weight_at(pool, event)[0]
    for i in range(pool.size[0]):
        waiting += pool.guesses[i].weight * (pool.guesses[i].phase != SINGING)
    if waiting > place:
        return -1, waiting, 0.0, 0.0

    beyond = here = 0.0
    for event in range(last, first - 1, -1):
        beyond += here
        here, best = _weight_at(pool, event)
        if beyond + here >= BEGUN * place:
            break
    guess = pool.guesses[best]
    share = min(0.98, 0.5 / (1 - beyond / place))  # what has gone on already brings it nearer
    return best, place, guess.age, frames_left(guess, events[guess.event], share)


@kernel
def _waiting_fit(guess: Record, heard: Record, onset: float) -> float:
    if guess.phase == QUIET:
        return math.exp(QUIET_SILENCE + heard.sounding * (QUIET_SOUND - QUIET_SILENCE))
    return math.exp(TALK_SOUND * heard.sounding) * (1 + TALK_ONSETS * (math.exp(onset) - 1))


@kernel
def _heaviest(pool: Pool) -> int:
    best = 0
    for i in range(pool.size[0]):
        if pool.guesses[i].weight > pool.guesses[best].weight:
            best = i
    return best


@kernel
def _weight_at(pool: Pool, event: int) -> tuple[float, int]:
    """The weight of the guesses that are singing this event, and the heaviest of them."""
    total, most, best = 0.0, 0.0, -1
    index = pool.heads[event]
    while index >= 0:
        guess = pool.guesses[index]
        if guess.phase == SINGING:
            total += guess.weight
            if guess.weight > most:
                most, best = guess.weight, index
        index = pool.links[index]
    return total, best
