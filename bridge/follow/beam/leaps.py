"""Finding a soloist who has gone back, skipped ahead or begun somewhere else.

At each clear onset one faint guess takes off from the best one. When it has heard enough of the
note to know its pitch, it lands on every event that fits, and the notes after it decide.
"""

from bridge.arrays import Floats
from bridge.follow.beam.chords import chord_match
from bridge.follow.beam.melody import INTONATION, agreement, fold
from bridge.follow.beam.moves import enter
from bridge.follow.beam.pool import Pool, admit, draft
from bridge.follow.beam.records import LEAPING, SINGING, Record, Records
from bridge.follow.beam.timing import survival
from bridge.kernel import lean_kernel

LEAP = 3e-6  # the chance, at an onset, of a leap to one plain note nearby
AFTER_BREATH, AFTER_STOP = 1.5, 8.0  # singers mostly leap after one of these
BREATH_SECONDS = 0.15
FLIGHT_FRAMES = 13
USUAL_REACH, REACH = 28, 64  # events each way: about eight bars of a quick tune
PACE_DOUBT, KEY_DOUBT = 0.04**2, 0.2**2  # variances that a leap adds
FITTING_CHORD, CHORD_LEAP = 0.7, 0.02  # a cosine; and a factor, as chords are more alike
LOST_TRUST = 0.7  # under this, the whole score is searched for the last few notes
FAR_LEAP, FAR_LOST = 1e-5, 1e-3  # the weight of a place where they fit, at that trust and at none
FAR_PLACES = 24
FITTING_SEMITONES = 0.8


@lean_kernel
def take_off(pool: Pool, best: Record, events: Records, heard: Record) -> None:
    chance = LEAP * (AFTER_BREATH if heard.silent_seconds > BREATH_SECONDS else 1.0)
    if best.phase != SINGING or best.survival < 0.01:
        chance *= AFTER_STOP
    guess = enter(pool, best, events, best.event, chance)
    guess.phase = LEAPING
    guess.pace_variance += PACE_DOUBT
    guess.tuning_variance += KEY_DOUBT
    admit(pool)


@lean_kernel
def land(
    pool: Pool, flier: Record, events: Records, heard: Record, templates: Floats, spectra: Floats
) -> None:
    chordal = len(templates) > 0
    if not chordal and flier.support < 1:
        return
    pitch = events[flier.event].pitch + flier.tuning + flier.offset
    for age in range(len(heard.recent) - 1, 0, -1):
        heard.recent[age] = heard.recent[age - 1]
    heard.recent[0] = pitch
    twin = events[min(flier.event + 1, len(events) - 1)].twin
    near = range(max(0, flier.event - REACH), min(len(events), flier.event + REACH))
    for target in range(len(events)) if flier.trust < LOST_TRUST and chordal else near:
        if chordal:
            fits = chord_match(flier, target, templates, spectra) > FITTING_CHORD
        else:
            error = fold(pitch - events[target].pitch - flier.tuning)
            fits = error**2 < 4 * (INTONATION**2 + flier.tuning_variance)
        if fits:
            weight = flier.weight / (1 + ((target - flier.event) / USUAL_REACH) ** 2)
            weight *= CHORD_LEAP if chordal else 1.0
            _land_on(pool, flier, events, target, weight, pitch, flier.tuning)
    if not chordal and twin >= 0 and events[twin].landing > 1:
        _land_on(pool, flier, events, twin, flier.weight / 4, pitch, flier.tuning)
    if flier.trust < LOST_TRUST and not chordal:
        _search_everywhere(pool, flier, events, heard)


@lean_kernel
def _search_everywhere(pool: Pool, flier: Record, events: Records, heard: Record) -> None:
    """Land wherever the last notes heard were written, in any key, from the nearest outwards."""
    found, chance = 0, FAR_LOST * (FAR_LEAP / FAR_LOST) ** (flier.trust / LOST_TRUST)
    for step in range(2 * len(events)):
        target = flier.event + (step // 2 + 1 if step % 2 else -(step // 2))
        if not len(heard.recent) <= target < len(events):
            continue
        tuning = fold(heard.recent[0] - events[target].pitch)
        fits = True
        for age in range(1, len(heard.recent)):
            error = fold(heard.recent[age] - events[target - age].pitch - tuning)
            if not abs(error) < FITTING_SEMITONES:
                fits = False
                break
        if fits and found < FAR_PLACES:
            found += 1
            same_key = fold(tuning - flier.tuning) ** 2 < 0.5 + 4 * flier.tuning_variance
            weight = chance / (1 + found) * (1.0 if same_key else 0.1)
            _land_on(pool, flier, events, target, weight, heard.recent[0], tuning)


@lean_kernel
def _land_on(
    pool: Pool, flier: Record, events: Records, target: int, weight: float, pitch: float, key: float
) -> None:
    event = events[target]
    guess = enter(pool, draft(pool, flier), events, target, weight * event.landing)
    guess.age, guess.sounded, guess.support = flier.age, flier.sounded, flier.support
    guess.survival = survival(guess, event, guess.age)
    guess.trust = 0.0
    if guess.support > 0:
        if key != flier.tuning:
            guess.tuning, guess.tuning_variance = key, INTONATION**2
        guess.offset = fold(pitch - event.pitch - key)
        guess.agreement = agreement(guess)
    guess.weight *= guess.agreement * guess.survival
    admit(pool)
