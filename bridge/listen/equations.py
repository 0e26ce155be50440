"""Weighted least squares in complex numbers, for many frequencies at once.

A number is a row of 2 × LANES floats, real parts and then imaginary, so that the innermost loops
run along frequencies and compile to vector instructions. Frequencies come in groups of LANES, few
enough for a group's equations to stay in the processor's cache.
"""

import numpy as np

from bridge.arrays import Floats
from bridge.kernel import kernel

LANES = 128
LOADING = 1e-4  # of the diagonal: it keeps the equations solvable in single precision
TRACE = 1e-15  # added to sums that would otherwise fade into slow subnormal numbers


def load_kernels() -> None:
    sums = np.zeros((1, 2, 1, 2 * LANES), np.float32)
    accumulate(sums, sums[:, :, 0].copy(), np.zeros((1, LANES), np.float32), 1.0)
    solve(sums, np.ones(1, np.float32), sums)


def complex_to_rows(numbers: np.ndarray) -> Floats:
    """(n, groups × LANES) complex into (groups, n, 2 × LANES)."""
    parts = np.ascontiguousarray(numbers, np.complex64).view(np.float32)
    rows = parts.reshape(len(numbers), -1, LANES, 2).transpose(1, 0, 3, 2)
    return np.ascontiguousarray(rows.reshape(-1, len(numbers), 2 * LANES))


def rows_to_complex(rows: Floats) -> np.ndarray:
    numbers = rows[..., :LANES] + 1j * rows[..., LANES:]
    return numbers.swapaxes(0, 1).reshape(rows.shape[1], -1)


@kernel
def accumulate(sums: Floats, terms: Floats, trust: Floats, keep: float) -> None:
    """Count one observation into the lower triangle of the normal equations.

    `terms` (groups, n + 1, 2 × LANES) ends with the value to be explained, so `sums`
    (groups, n + 1, n, 2 × LANES) ends with the right side. `trust` is (groups, LANES).
    """
    fade, trace = np.float32(keep), np.float32(TRACE)
    for g in range(len(sums)):
        for i in range(sums.shape[1]):
            for j in range(min(i + 1, sums.shape[2])):
                for k in range(LANES):
                    a, b = terms[g, i, k], terms[g, i, LANES + k]
                    c, d = trust[g, k] * terms[g, j, k], trust[g, k] * terms[g, j, LANES + k]
                    sums[g, i, j, k] = fade * sums[g, i, j, k] + a * c + b * d + trace
                    imag = fade * sums[g, i, j, LANES + k] + b * c - a * d + trace
                    sums[g, i, j, LANES + k] = imag


@kernel
def solve(sums: Floats, ridge: Floats, sides: Floats) -> Floats:
    """Solve the equations, with `ridge` added to their diagonal, by Cholesky's method.

    The result (groups, 1 + m, n, 2 × LANES) is for their own right side and then each of `sides`.
    """
    n, count = len(ridge), 1 + sides.shape[1]
    answers = np.empty((len(sums), count, n, 2 * LANES), np.float32)
    factor = np.empty((n + count, n, 2 * LANES), np.float32)
    for g in range(len(sums)):
        for i in range(n + count):
            _eliminate(factor, i, sums[g, i] if i <= n else sides[g, i - n - 1], ridge)
        for side in range(count):
            _substitute(answers[g, side], factor, n + side)
    return answers


@kernel
def _eliminate(factor: Floats, i: int, row: Floats, ridge: Floats) -> None:
    """Fill row `i` of the factor, whose diagonal is kept as reciprocals."""
    rest = np.empty(2 * LANES, np.float32)
    for j in range(min(i + 1, len(ridge))):
        for k in range(2 * LANES):
            rest[k] = row[j, k]
        for m in range(j):
            for k in range(LANES):
                a, b = factor[i, m, k], factor[i, m, LANES + k]
                c, d = factor[j, m, k], factor[j, m, LANES + k]
                rest[k] -= a * c + b * d
                rest[LANES + k] -= b * c - a * d
        if j < i:
            for k in range(2 * LANES):
                factor[i, j, k] = rest[k] * factor[j, j, k]
        else:
            for k in range(LANES):
                pivot = max(rest[k], np.float32(0)) + np.float32(LOADING) * row[j, k] + ridge[j]
                factor[j, j, k] = factor[j, j, LANES + k] = np.float32(1) / np.sqrt(pivot)


@kernel
def _substitute(answer: Floats, factor: Floats, side: int) -> None:
    rest = np.empty(2 * LANES, np.float32)
    for j in range(len(answer) - 1, -1, -1):
        for k in range(2 * LANES):
            rest[k] = factor[side, j, k]
        for i in range(j + 1, len(answer)):
            for k in range(LANES):
                a, b = answer[i, k], answer[i, LANES + k]
                c, d = factor[i, j, k], factor[i, j, LANES + k]
                rest[k] -= a * c - b * d
                rest[LANES + k] -= b * c + a * d
        for k in range(2 * LANES):
            answer[j, k] = rest[k] * factor[j, j, k]
