"""A switching Kalman filter over a beat's time and interval, in seconds: (15) to (17)."""

import numpy as np

NOISES = np.array([np.diag([0.02, 0.005]), np.diag([1.0, 0.125])])  # the usual, and an outlier's
# The patent leaves these open.
CHANCES = np.array([0.8, 0.2])  # of each noise, before a beat is seen
DRIFT = np.diag([0.01, 0.0002])  # Q, for each beat
DOUBT = np.diag([0.02, 0.005])  # at the start


class SwitchingKalman:
    def __init__(self, seconds: float, interval: float) -> None:
        self._state, self._covariance = np.array([seconds, interval]), DOUBT

    @property
    def interval(self) -> float:
        return float(self._state[1])

    def observe(self, seconds: float, interval: float) -> None:
        """The next beat: its time by the matching, and its interval by the beat tracker."""
        step = np.array([[1.0, 1.0], [0.0, 1.0]])
        state, covariance = step @ self._state, step @ self._covariance @ step.T + DRIFT
        surprise = np.array([seconds, interval]) - state
        precisions = np.linalg.inv(covariance + NOISES)
        logs = (np.log(np.linalg.det(precisions)) - precisions @ surprise @ surprise) / 2
        chances = CHANCES * np.exp(logs - logs.max())
        chances /= chances.sum()
        gains = covariance @ precisions
        states = state + gains @ surprise
        # The two outcomes are merged into one Gaussian with their mean and spread.
        self._state = chances @ states
        apart = states - self._state
        spreads = covariance - gains @ covariance + apart[:, :, None] * apart[:, None, :]
        self._covariance = np.tensordot(chances, spreads, 1)

    def restart(self, seconds: float) -> None:
        """Keep the interval, and take it that a beat fell at `seconds`."""
        self._state[0] = seconds
