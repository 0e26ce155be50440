"""Latent harmonic allocation with known fundamentals, by variational Bayes: (19) to (37).

A stretch's spectrum is a histogram of frequencies. Each count comes from one harmonic of one note
of the chord, or from noise. The notes' shares, each note's timbre and each note's precision are
unknown, with Dirichlet, Dirichlet and gamma priors.
"""

import math

import numpy as np

from bridge.arrays import Floats, Ints
from bridge.kernel import kernel

HARMONICS = 10
REACH = 3  # bins on each side of a harmonic, past which its Gaussian is taken as 0
MOST_NOTES = 12  # of a chord, from the bass up: it bounds the work
# The priors, as counts already seen; a beat of sound has about 10,000.
NOTE_PRIOR, NOISE_PRIOR = 300.0, 100.0  # α0
TIMBRE_PRIOR = 100.0 * 0.6 ** np.arange(HARMONICS)  # β0
SHAPE_PRIOR, RATE_PRIOR = 500.0, 400.0  # a0 and b0: a variance near 0.8 bins²
MOST_ROUNDS, CONVERGED = 6, 0.01  # the bound's gain for each count, in nats


@kernel
def fit_stretches(running: Floats, keys: Ints, fundamentals: Floats, spans: Ints) -> Floats:
    """The variational lower bound on each stretch's log likelihood. Frequencies are in bins."""
    bounds = np.empty(len(spans))
    counts, chord = np.empty(running.shape[1]), np.empty(MOST_NOTES)
    for i in range(len(spans)):
        notes = 0
        for pitch in range(keys.shape[1]):
            if keys[spans[i, 0], pitch] and notes < MOST_NOTES:
                chord[notes] = fundamentals[pitch]
                notes += 1
        for k in range(len(counts)):
            counts[k] = running[spans[i, 2], k] - running[spans[i, 1], k]
        bounds[i] = _fit(counts, chord[:notes])
    return bounds


@kernel
def _fit(counts: Floats, fundamentals: Floats) -> float:
    notes, bins = len(fundamentals), len(counts)
    allotted = np.zeros((notes, HARMONICS))  # the counts that each harmonic explains
    spreads = np.zeros(notes)  # and their summed squared distances from it
    densities = np.zeros((notes, HARMONICS, 2 * REACH + 1))
    totals = np.empty(bins)
    noise_counts, bound, heard = 0.0, -math.inf, 0.0
    for count in counts:
        heard += count
    for turn in range(MOST_ROUNDS):
        noise, divergence = _expect(
            counts, fundamentals, allotted, spreads, noise_counts, densities, totals
        )
        last, bound, noise_counts = bound, -divergence, 0.0
        for k in range(bins):
            if counts[k]:
                bound += counts[k] * math.log(totals[k])
                totals[k] = counts[k] / totals[k]
                noise_counts += noise * totals[k]
        if bound - last <= CONVERGED * heard or turn == MOST_ROUNDS - 1:
            break
        _allot(counts, fundamentals, densities, totals, allotted, spreads)
    return bound


@kernel
def _expect(
    counts: Floats, fundamentals: Floats, allotted: Floats, spreads: Floats, noise_counts: float,
    densities: Floats, totals: Floats,
) -> tuple[float, float]:  # fmt: skip
    """The E step, (22). Returns the noise's density, and the divergence from the priors."""
    notes, bins = len(fundamentals), len(counts)
    prior, gained = NOISE_PRIOR + notes * NOTE_PRIOR, noise_counts + _sum(allotted.ravel())
    log_whole, cost = _gamma_terms(prior, gained)
    log_noise, divergence = _gamma_terms(NOISE_PRIOR, noise_counts)
    divergence -= cost
    noise = math.exp(log_noise - log_whole) / bins
    for k in range(bins):
        totals[k] = noise
    for note in range(notes):
        own = _sum(allotted[note])
        log_share, share_cost = _gamma_terms(NOTE_PRIOR, own)
        log_timbre, timbre_cost = _gamma_terms(_sum(TIMBRE_PRIOR), own)
        log_shape, shape_cost = _gamma_terms(SHAPE_PRIOR, own / 2)
        rate = RATE_PRIOR + spreads[note] / 2
        precision = (SHAPE_PRIOR + own / 2) / rate
        divergence += share_cost - timbre_cost + shape_cost
        divergence += SHAPE_PRIOR * math.log(rate / RATE_PRIOR) + precision * (RATE_PRIOR - rate)
        scale = log_share - log_whole - log_timbre + (log_shape - math.log(2 * math.pi * rate)) / 2
        for m in range(HARMONICS):
            log_harmonic, cost = _gamma_terms(TIMBRE_PRIOR[m], allotted[note, m])
            divergence += cost
            centre = (m + 1) * fundamentals[note]
            lowest = round(centre) - REACH
            for k in range(max(0, lowest), min(bins, lowest + 2 * REACH + 1)):
                if counts[k]:
                    density = math.exp(scale + log_harmonic - precision * (k - centre) ** 2 / 2)
                    densities[note, m, k - lowest] = density
                    totals[k] += density
    return noise, divergence


@kernel
def _allot(
    counts: Floats, fundamentals: Floats, densities: Floats, ratios: Floats,
    allotted: Floats, spreads: Floats,
) -> None:  # fmt: skip
    """The M step, (23) to (28). `ratios` is each bin's count over its total density."""
    for note in range(len(fundamentals)):
        spreads[note] = 0.0
        for m in range(HARMONICS):
            allotted[note, m] = 0.0
            centre = (m + 1) * fundamentals[note]
            lowest = round(centre) - REACH
            for k in range(max(0, lowest), min(len(counts), lowest + 2 * REACH + 1)):
                share = densities[note, m, k - lowest] * ratios[k]
                allotted[note, m] += share
                spreads[note] += share * (k - centre) ** 2


@kernel
def _gamma_terms(prior: float, gained: float) -> tuple[float, float]:
    """ψ(prior + gained), and that parameter's term of a Dirichlet's or a gamma's divergence."""
    x, digamma = prior + gained, 0.0
    while x < 6:
        digamma -= 1 / x
        x += 1
    digamma += math.log(x) - 1 / (2 * x) - 1 / (12 * x**2) + 1 / (120 * x**4)
    if not gained:
        return digamma, 0.0
    return digamma, gained * digamma - math.lgamma(prior + gained) + math.lgamma(prior)


@kernel
def _sum(values: Floats) -> float:
    total = 0.0
    for value in values:
        total += value
    return total
