"""The best route through the score: a Viterbi search over the places where notes may begin.

At each place a route may begin the next event, leave some out, begin a note that is not in the
score, or leap. It carries its own tempo and key, so both may drift. Costs are in nats.
"""

import math
from typing import NamedTuple

import numpy as np

from bridge.arrays import Floats, Ints
from bridge.kernel import kernel, lean_kernel

SPAN = 48  # the most places that one note passes over
WRONG_COST = 4.0
EXTRA_COST = 3.2
IN_REST_COST = 1.0  # of an extra note in a rest, where the note before cannot explain the sound
SKIP_COST = 4.5
MOST_SKIPPED = 3  # more is a leap
FORWARD_COST = 4.0  # on top of a leap's: going back is commoner
UNFINISHED_COST = 10.0  # of stopping before the end
LEAP_REACH = 400  # events either way; the first event and the follower's are always in reach
GUIDE_GAIN = 0.3  # for agreeing with the live follower: enough to settle a tie, no more
BEAM = 7.0  # a route this much worse than a leap is given up
PITCH_SPREAD = 0.55  # semitones, of a right note round the singer's key
KEY_GAIN = 0.15  # the share of each note's error that the key takes up
LENGTH_SPREAD = 0.16  # of a note's log length
JITTER_SECONDS = 0.04
TEMPO_DRIFT = 0.04  # in log tempo, from one event to the next
BEST_TIMING = 1.0  # no length gains more than this, which saves working most of them out
LOOSE_SHARE, LOOSE_SPREAD = 0.08, 0.7  # breaths, hesitations and unmarked fermatas

_TOTAL, _PARENT, _BEGAN, _PACE, _DOUBT, _KEY = range(6)  # what a route carries


class Heard(NamedTuple):
    """The take at each place. Place 0 is just before the take, and the last is its end."""

    seconds: Floats  # (places,)
    odds: Floats  # (places,) that a note begins here
    leap_costs: Floats  # (places,) the first is the dearest
    guide: Ints  # (places,) the event that the live follower had reached, or -1
    pitch: Floats  # (places, SPAN) of one note from here to each later place; NaN in chords
    misfit: Floats  # (places, SPAN) the cost of taking that stretch for one note
    held: Floats  # (places, features) the spectrum up to the next place; no features in a line
    risen: Floats  # (places, features) what is new here


class Written(NamedTuple):
    """The score at each event. Event 0 stands for the time before the first note."""

    seconds: Floats  # (events,)
    lengths: Floats  # (events,) in seconds, without the rest that follows
    pitch: Floats  # (events,)
    held: Floats  # (events, features)
    risen: Floats  # (events, features)


@kernel
def best_route(heard: Heard, written: Written, key: float, pace: float) -> tuple[float, Ints]:
    """The route's log likelihood, and its steps as rows of (place, event, is extra).

    `key` is in semitones from the score, and `pace` is the log of how much slower the take is.
    """
    last, events = len(heard.seconds) - 1, len(written.seconds)
    routes = np.full((SPAN + 1, events, 2, 6), -np.inf)  # a ring over the coming places
    leaps = np.full((SPAN + 1, 7), -np.inf)  # the best route to end a note there, and its event
    routes[0, 0, 1] = (0.0, -1.0, np.nan, pace, 0.25, key)
    steps = [(0, 0, 0, 0)][:0]  # (parent, place, event, is extra); typed, though empty
    ending, final = -np.inf, 0
    for place in range(last):
        here, leap = routes[place % (SPAN + 1)], leaps[place % (SPAN + 1)]
        if heard.odds[place] > -1:
            _leap(here, leap, heard, place)
        cutoff = max(here[:, :, _TOTAL].max() - heard.leap_costs[0] - BEAM, -1e30)
        for event in range(events):
            for extra in range(2):
                route = here[event, extra]
                if route[_TOTAL] > cutoff:
                    steps.append((int(route[_PARENT]), place, event, extra))
                    route[_PARENT] = len(steps) - 1
                    total = _extend(route, place, event, extra, heard, written, routes, leaps)
                    total -= min((events - 1 - event) * SKIP_COST, UNFINISHED_COST)
                    if total > ending:
                        ending, final = total, len(steps) - 1
                route[_TOTAL] = -np.inf
        leap[_TOTAL] = -np.inf
    path = [steps[final]]
    while path[-1][0] >= 0:
        path.append(steps[path[-1][0]])
    return ending, np.array(path[::-1])[1:, 1:]


@lean_kernel
def _leap(here: Floats, leap: Floats, heard: Heard, place: int) -> None:
    seconds, guide = heard.seconds[place], heard.guide[place]
    for event in range(1, len(here)):
        total = leap[_TOTAL] - heard.leap_costs[place] - FORWARD_COST * (event > leap[6] > 0)
        in_reach = abs(event - leap[6]) <= LEAP_REACH or event in (1, guide)
        if in_reach and total > here[event, 0, _TOTAL]:
            _put(here[event, 0], (total, leap[_PARENT], seconds, leap[_PACE], 0.05, leap[_KEY]))


@lean_kernel
def _extend(
    route: Floats,
    place: int,
    event: int,
    extra: int,
    heard: Heard,
    written: Written,
    routes: Floats,
    leaps: Floats,
) -> float:
    """End the note at each later place, and go on. Returns the total if it lasts out the take."""
    total, parent, began, pace, doubt, first_key = route
    total += heard.odds[place]
    if not extra:
        total += _dot(heard.risen, place, written.risen, event)
        total += GUIDE_GAIN * (heard.guide[place] == event)
    last, due = len(heard.seconds) - 1, written.seconds[event] + written.lengths[event]
    for end in range(place + 1, min(place + SPAN, last) + 1):
        total += _dot(heard.held, end - 1, written.held, event)
        ended, key = total - heard.misfit[place, end - place - 1], first_key
        off = heard.pitch[place, end - place - 1] - written.pitch[event] - key
        if not extra and not math.isnan(off):
            off = (off + 6) % 12 - 6
            ended -= min(0.5 * (off / PITCH_SPREAD) ** 2, WRONG_COST + 0.3 * abs(off))
            key += KEY_GAIN * max(-0.7, min(off, 0.7))
        if end == last:
            return ended
        slot, now = end % (SPAN + 1), heard.seconds[end]
        if ended > leaps[slot, _TOTAL]:
            _put(leaps[slot], (ended, parent, now, pace, doubt, key, float(event)))
        elif ended < leaps[slot, _TOTAL] - heard.leap_costs[0] - 2 * BEAM:
            break
        rests = event + 1 < len(written.seconds) and due + 0.1 < written.seconds[event + 1]
        is_due = abs(now - began - written.lengths[event] * math.exp(pace)) < 3 * JITTER_SECONDS
        strayed = ended - (IN_REST_COST if rests and is_due else EXTRA_COST)
        if strayed > routes[slot, event, 1, _TOTAL]:
            _put(routes[slot, event, 1], (strayed, parent, began, pace, doubt, key))
        for to in range(event + 1, min(event + MOST_SKIPPED + 2, len(written.seconds))):
            moved = ended - SKIP_COST * (to - event - 1)
            if moved + BEST_TIMING < routes[slot, to, 0, _TOTAL]:
                continue
            length = written.seconds[to] - written.seconds[event]
            fit, new_pace, new_doubt = _time(now - began, length, pace, doubt)
            moved += fit
            if moved > routes[slot, to, 0, _TOTAL]:
                _put(routes[slot, to, 0], (moved, parent, now, new_pace, new_doubt, key))
    return -np.inf


@lean_kernel
def _time(taken: float, written: float, pace: float, doubt: float) -> tuple[float, float, float]:
    """How well a length fits, and a Kalman step of the pace that discounts outliers."""
    if math.isnan(taken):
        return 0.0, pace, doubt
    expected = written * math.exp(pace)
    off = math.log(taken / expected)
    variance = doubt + LENGTH_SPREAD**2 + min(1.0, JITTER_SECONDS / expected) ** 2
    tight = math.exp(-0.5 * off**2 / variance) / math.sqrt(variance)
    stretch = off / LOOSE_SPREAD * (1.0 if off > 0 else 1.5)  # waiting is commoner than hurrying
    loose = LOOSE_SHARE / LOOSE_SPREAD / (1 + stretch**2) ** 2
    gain = doubt / variance * tight / (tight + loose)
    return math.log(0.4 * (tight + loose)), pace + gain * off, doubt * (1 - gain) + TEMPO_DRIFT**2


@lean_kernel
def _dot(heard: Floats, place: int, written: Floats, event: int) -> float:
    total = np.float32(0)
    for feature in range(heard.shape[1]):
        total += heard[place, feature] * written[event, feature]
    return float(total)


@lean_kernel
def _put(row: Floats, values: tuple[float, ...]) -> None:
    for index in range(len(values)):
        row[index] = values[index]
