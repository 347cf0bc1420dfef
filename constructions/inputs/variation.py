"""How a variant differs from its problem: other lengths and loads, in round numbers."""

from random import Random

_STRETCHES = (0.8, 0.9, 1.0, 1.1, 1.2, 1.25, 1.5)


def factor(rng: Random, spread: float = 0.25) -> float:
    """A factor between 1/(1 + spread) and 1 + spread."""
    result: float = (1 + spread) ** rng.uniform(-1, 1)
    return result


def significant(value: float, digits: int) -> float:
    return float(f"{value:.{digits - 1}e}")


class Variation:
    """Without `rng`, every number stays as it is.

    Figures are only stretched, so what was in line, parallel or symmetric remains so.
    """

    def __init__(self, rng: Random | None, *, similar: bool = False) -> None:
        self.rng = rng
        self._wider = rng.choice(_STRETCHES) if rng else 1.0
        self._higher = rng.choice(_STRETCHES) if rng and not similar else self._wider

    def x(self, value: float) -> float:
        return significant(value * self._wider, 12) if self.rng else value

    def point(self, point: complex) -> list[float]:
        y = significant(point.imag * self._higher, 12) if self.rng else point.imag
        return [self.x(point.real), y]

    def amounts(self, *values: float) -> list[float]:
        """Values that change by one factor, such as the components of a force."""
        if not self.rng:
            return list(values)
        times = factor(self.rng, 0.35)
        return [significant(value * times, 2) for value in values]

    def amount(self, value: float) -> float:
        return self.amounts(value)[0]
