"""Fit the weights of bridge/listen/onset.py to the corpus's solos, by logistic regression."""

import numpy as np
from scipy.special import expit

from benchmarks.cases import Case, find_cases, load_case
from bridge.arrays import Floats
from bridge.listen.listener import Listener
from bridge.listen.onset import WEIGHTS

ONSET_SECONDS, WARNING_SECONDS, BLUR_SECONDS = 0.035, 0.12, 0.02  # the truth is good to the blur
SOLOS = ("ssvd_*", "pjs_*", "bach10_*_violin", "bach10_*_clarinet")


def case_to_examples(case: Case) -> tuple[Floats, Floats]:
    """Each frame's signs, and its two labels: 1, 0, or NaN where it is too near to say."""
    frames = Listener(case.sample_rate).hear(case.samples)
    onsets = case.truth[:, 0]
    seconds = np.array([frame.seconds for frame in frames]) + 0.005
    edges = np.concatenate([[-np.inf], onsets, [np.inf]])
    index = np.searchsorted(onsets, seconds)
    since, until = seconds - edges[index], edges[index + 1] - seconds
    near = (since < ONSET_SECONDS + BLUR_SECONDS) | (until < BLUR_SECONDS)
    onset = np.where(since < ONSET_SECONDS + 0.005, 1, np.where(near, np.nan, 0))
    warning = np.where(until < WARNING_SECONDS, 1, np.where(since < 0.15, np.nan, 0))
    labels = np.stack([onset, warning], axis=1)
    labels[seconds > onsets[-1] + 0.5] = np.nan
    return np.array([frame.signs for frame in frames]), labels


def fit_weights(examples: list[tuple[Floats, Floats]]) -> Floats:
    """Shape (signs, 2). A weight that is zero in WEIGHTS stays so."""
    signs, labels = (np.concatenate(each) for each in zip(*examples, strict=True))
    weights = np.array(list(WEIGHTS.values()), float)
    for column, label in zip(weights.T, labels.T, strict=True):
        used, known = column != 0, ~np.isnan(label)
        x, y, w = signs[known][:, used], label[known], np.zeros(used.sum())
        for _ in range(10):  # Newton's method
            p = expit(x @ w)
            w += np.linalg.solve((x.T * (p * (1 - p))) @ x + np.eye(len(w)) / 100, x.T @ (y - p))
        column[used] = w
    return weights


def main() -> None:
    folders = [folder for pattern in SOLOS for folder in find_cases(pattern)]
    weights = fit_weights([case_to_examples(load_case(folder)) for folder in folders])
    for name, (onset, warning) in zip(WEIGHTS, weights, strict=True):
        print(f'    "{name}": ({onset:.2f}, {warning:.2f}),')


if __name__ == "__main__":
    main()
