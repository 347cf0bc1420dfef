"""The loads of a span, as checked input. Downward and anticlockwise are positive."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple


class PointLoad(NamedTuple):
    x: float
    down: float
    moment: float


class SpreadLoad(NamedTuple):
    """Per level length, it runs straight from `first` at its start to `last` at its end."""

    start: float
    end: float
    first: float
    last: float


class Loading(NamedTuple):
    points: tuple[PointLoad, ...]
    spreads: tuple[SpreadLoad, ...]
    as_given: "Loading | None" = None
    """Before near places were joined. Written back, so that printed sheets still match."""

    def stations(self, *more: float) -> list[float]:
        """Where a load acts, begins or ends, with `more` places, from left to right."""
        ends = (x for load in self.spreads for x in (load.start, load.end))
        return sorted({*more, *ends, *(load.x for load in self.points)})

    def covers(self, x: float) -> bool:
        return any(load.start < x < load.end for load in self.spreads)


class Single(NamedTuple):
    """A point load, or the resultant of a rectangle or triangle of load."""

    x: float
    down: float


class Stretch(NamedTuple):
    """From one station to the next, with the funicular's side at either end.

    `degree` is 1 without load, 2 under an even load, and 3 under one that varies. `middle` is the
    side between the two triangles of such a load.
    """

    start: float
    end: float
    first: int
    middle: int
    last: int
    degree: int


def single_forces(
    loading: Loading, stations: Sequence[float]
) -> tuple[list[Single], list[Stretch]]:
    """An even load acts at its middle. A trapezoid is two triangles, at its third points."""
    singles: list[Single] = []
    stretches = []

    def add(x: float, down: float) -> int:
        singles.extend([Single(x, down)] if down else [])
        return len(singles)

    def add_points(x: float) -> int:
        return add(x, sum(load.down for load in loading.points if load.x == x))

    for start, end in pairwise(stations):
        over = [load for load in loading.spreads if load.start <= start and end <= load.end]
        left, right = (
            sum(q + (r - q) * ((x - a) / (b - a)) for a, b, q, r in over) for x in (start, end)
        )
        first, width = add_points(start), end - start
        if left == right:
            middle = last = add(start + width / 2, left * width)
        else:
            middle = add(start + width / 3, left * width / 2)
            last = add(end - width / 3, right * width / 2)
        degree = 3 if left != right else 2 if left else 1
        stretches.append(Stretch(start, end, first, middle, last, degree))
    add_points(stations[-1])
    return singles, stretches
