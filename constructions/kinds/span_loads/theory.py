"""The moment of a span's loads in Macaulay's brackets, for the closed forms of beam and cable."""

from collections.abc import Iterable
from itertools import pairwise
from math import factorial

from constructions.kinds.span_loads.model import Loading
from graphics.record.roots import crossing


class Brackets:
    """A sum of terms c·⟨x − a⟩ⁿ/n!, each given as (c, a, n)."""

    def __init__(self, terms: Iterable[tuple[float, float, int]]) -> None:
        self.terms = [term for term in terms if term[2] >= 0]

    def at(self, x: float, since: float | None = None) -> float:
        """The value just right of x, or on the branch that holds just right of `since`."""
        begun = x if since is None else since
        return sum(c * (x - a) ** n / factorial(n) for c, a, n in self.terms if a <= begun)

    def plus(self, *terms: tuple[float, float, int]) -> "Brackets":
        return Brackets([*self.terms, *terms])

    def integral(self, times: int = 1) -> "Brackets":
        return Brackets((c, a, n + times) for c, a, n in self.terms)

    def slope(self) -> "Brackets":
        return self.integral(-1)

    def extremes(self, stations: list[float]) -> tuple[float, float]:
        """The least and the greatest value between the first and the last station."""
        values = [value for _, value in self._summits(stations)]
        return min(values), max(values)

    def place_of(self, extreme: float, stations: list[float], slack: float) -> float:
        """The leftmost x at which it comes within `slack` of one of its extremes."""
        return next(x for x, value in self._summits(stations) if abs(value - extreme) <= slack)

    def _summits(self, stations: list[float]) -> list[tuple[float, float]]:
        return [
            (x, self.at(x, left))
            for left, right in pairwise(stations)
            for x in (left, *self.slope().zeros(left, right), right)
        ]

    def zeros(self, left: float, right: float) -> list[float]:
        """Between two stations. Each lies between two zeros of the slope."""
        bounds = [left, *self.slope().zeros(left, right), right] if self.terms else []
        return [
            crossing(lambda x: self.at(x, left), low, high, 45)
            for low, high in pairwise(bounds)
            if (self.at(low, left) > 0) != (self.at(high, left) > 0)
        ]


def moment_of_loads(loading: Loading) -> Brackets:
    """The sagging moment of the upright loads and the couples on the left of a section."""
    terms = [term for x, down, turn in loading.points for term in ((-down, x, 1), (-turn, x, 0))]
    for start, stop, first, last in loading.spreads:
        rate = (last - first) / (stop - start)
        terms += [(-first, start, 2), (-rate, start, 3), (last, stop, 2), (rate, stop, 3)]
    return Brackets(term for term in terms if term[0])
