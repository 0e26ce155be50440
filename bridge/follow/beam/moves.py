"""Where a guess may go next: on, over a note, back over one, or to another place altogether."""

from bridge.follow.beam.melody import learn_key
from bridge.follow.beam.pool import Pool, admit, draft
from bridge.follow.beam.records import QUIET, SINGING, TALKING, Record, Records
from bridge.follow.beam.timing import expect_length, learn_pace, survival
from bridge.kernel import kernel

SKIP, REPEAT = 0.006, 0.003  # the odds that the next note is left out, or this one sung again
START, CHATTER, HUSH = 0.003, 0.001, 0.03  # chances each frame before the first note
JUMP = 2e-9  # the chance, each frame with an onset, of leaping to one plain note nearby
AFTER_SILENCE, AFTER_STOP = 10.0, 100.0  # singers mostly leap after a breath, or after stopping
REACH = 64  # events each way: about eight bars of a quick tune
JUMP_PACE_DOUBT, JUMP_KEY_DOUBT = 0.04**2, 0.2**2


@kernel
def move_on(pool: Pool, guess: Record, events: Records, floor: float) -> None:
    """Add the guess a frame older, and those that follow from it and outweigh `floor`."""
    leaving = 0.0
    if guess.phase == SINGING:
        lasts = survival(guess, events[guess.event], guess.age + 1)
        leaving = guess.weight * max(0.0, 1 - lasts / guess.survival)
        guess.survival = lasts
        for step, chance in ((1, 1.0), (2, SKIP), (0, REPEAT)):
            if leaving * chance > floor and guess.event + step < len(events):
                _step(pool, guess, events, step, leaving * chance)
        if guess.event == len(events) - 1:
            leaving = 0.0  # nothing comes after the last note
    else:
        enter(pool, guess, events, guess.event, guess.weight * START)
        admit(pool)
        leaving = guess.weight * (CHATTER if guess.phase == QUIET else HUSH)
        other = draft(pool, guess)
        other.weight = leaving
        other.phase = TALKING if guess.phase == QUIET else QUIET
        admit(pool)
    older = draft(pool, guess)
    older.weight -= leaving
    older.age += guess.phase == SINGING
    admit(pool)


@kernel
def leap(pool: Pool, best: Record, events: Records, silent_seconds: float) -> None:
    """Add a faint guess at every place that the soloist might just have leapt to."""
    chance = JUMP
    if silent_seconds > 0.15:
        chance *= AFTER_SILENCE
    if best.phase != SINGING or best.survival < 0.01:
        chance *= AFTER_STOP
    for target in range(max(0, best.event - REACH), min(len(events), best.event + REACH)):
        _land(pool, best, events, target, chance / (1 + abs(target - best.event) / REACH))
    twin = events[min(best.event + 1, len(events) - 1)].twin
    if twin >= 0 and events[twin].landing > 1:
        _land(pool, best, events, twin, chance)


@kernel
def enter(pool: Pool, parent: Record, events: Records, target: int, weight: float) -> Record:
    """Draft a guess that event `target` begins now."""
    guess = draft(pool, parent)
    guess.weight = weight
    guess.event = target
    guess.phase = SINGING
    guess.age = guess.offset = guess.support = 0.0
    guess.agreement = 1.0
    expect_length(guess, events[target])
    return guess


@kernel
def _step(pool: Pool, parent: Record, events: Records, step: int, weight: float) -> None:
    guess = draft(pool, parent)
    if step == 1:
        learn_pace(guess)
    learn_key(guess)
    enter(pool, guess, events, parent.event + step, weight)
    admit(pool)


@kernel
def _land(pool: Pool, best: Record, events: Records, target: int, chance: float) -> None:
    guess = draft(pool, best)
    guess.pace_variance += JUMP_PACE_DOUBT
    guess.tuning_variance += JUMP_KEY_DOUBT
    enter(pool, guess, events, target, chance * events[target].landing)
    admit(pool)
