"""Where a guess may go next: on, over a note, or into the same note again."""

from bridge.follow.beam.melody import learn_key
from bridge.follow.beam.pool import Pool, admit, draft
from bridge.follow.beam.records import LEAPING, QUIET, SINGING, TALKING, Record, Records
from bridge.follow.beam.timing import expect_length, learn_pace, survival
from bridge.kernel import lean_kernel

SKIP, REPEAT = 0.006, 0.003  # the odds that the next note is left out, or this one sung again
START, CHATTER, HUSH = 0.003, 0.001, 0.03  # chances each frame before the first note


@lean_kernel
def move_on(pool: Pool, guess: Record, events: Records, floor: float) -> None:
    """Add the guess a frame older, and those that follow from it and outweigh `floor`."""
    leaving = 0.0
    if guess.phase == SINGING:
        lasts = survival(guess, events[guess.event], guess.age + 1)
        leaving = guess.weight * max(0.0, 1 - lasts / guess.survival)
        guess.survival = lasts
        if leaving > floor:
            for step, chance in ((1, 1.0), (2, SKIP), (0, REPEAT)):
                if leaving * chance > floor and guess.event + step < len(events):
                    _step(pool, guess, events, step, leaving * chance)
        if guess.event == len(events) - 1:
            leaving = 0.0  # nothing comes after the last note
    elif guess.phase != LEAPING:
        enter(pool, guess, events, guess.event, guess.weight * START)
        admit(pool)
        leaving = guess.weight * (CHATTER if guess.phase == QUIET else HUSH)
        other = draft(pool, guess)
        other.weight = leaving
        other.phase = TALKING if guess.phase == QUIET else QUIET
        admit(pool)
    older = draft(pool, guess)
    older.weight -= leaving
    older.age += guess.phase >= LEAPING
    admit(pool)


@lean_kernel
def enter(pool: Pool, parent: Record, events: Records, target: int, weight: float) -> Record:
    """Draft a guess that event `target` begins now."""
    guess = draft(pool, parent)
    guess.weight = weight
    guess.event = target
    guess.phase = SINGING
    guess.age = guess.offset = guess.support = guess.sounded = 0.0
    guess.agreement = 1.0
    expect_length(guess, events[target])
    return guess


@lean_kernel
def _step(pool: Pool, parent: Record, events: Records, step: int, weight: float) -> None:
    guess = draft(pool, parent)
    if step == 1:
        learn_pace(guess, events[parent.event])
    learn_key(guess)
    enter(pool, guess, events, parent.event + step, weight)
    admit(pool)
