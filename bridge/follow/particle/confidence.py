"""The rule that withholds the position when the weight scatters, and gives it again."""

FALL, RISE = 0.07, 0.08  # of the best particles' share of the weight, from one step to the next
MOST = 0.5


class Confidence:
    def __init__(self) -> None:
        self.withheld = False
        self._share = self._before_fall = 0.0

    def update(self, share: float) -> None:
        change = share - self._share
        if self.withheld:
            # A slow recovery has no one step of RISE, and would otherwise be withheld for ever.
            recovered = change >= -FALL and share >= min(self._before_fall - FALL, MOST)
            self.withheld = not (change > RISE or recovered)
        elif change < -FALL:
            self.withheld, self._before_fall = True, self._share
        self._share = share

    @property
    def value(self) -> float:
        """0 while the position is withheld; otherwise 0.5 to 1, rising with the share."""
        return 0.0 if self.withheld else (1 + self._share) / 2
