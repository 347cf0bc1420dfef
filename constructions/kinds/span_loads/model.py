"""The loads of a span, as checked input. Downward and anticlockwise are positive."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from operator import not_
from typing import TYPE_CHECKING, Generic, NamedTuple

if TYPE_CHECKING:
    from typing_extensions import TypeVar

    from graphics.record.nodes import Number

    N = TypeVar("N", float, Number, default=float)
    """Floats in a problem, and nodes of the record on a plate. Equal places are then one node."""
else:
    from typing import TypeVar

    N = TypeVar("N")


class PointLoad(NamedTuple, Generic[N]):
    x: N
    down: N
    moment: N


class SpreadLoad(NamedTuple, Generic[N]):
    """Per level length, it runs straight from `first` at its start to `last` at its end."""

    start: N
    end: N
    first: N
    last: N


class Slant(NamedTuple, Generic[N]):
    """The level part of point load `number`. On a cable, its line of action passes through `y`."""

    number: int
    right: N
    y: float | None = None


class Loading(NamedTuple, Generic[N]):
    points: tuple[PointLoad[N], ...]
    spreads: tuple[SpreadLoad[N], ...]
    as_given: "Loading | None" = None
    """Before near places were joined. Written back, so that printed sheets still match."""
    slants: tuple[Slant[N], ...] = ()

    def stations(self, *more: N) -> list[N]:
        """Where a load acts, begins or ends, with `more` places, from left to right."""
        places = [x for load in self.spreads for x in (load.start, load.end)]
        places += [load.x for load in self.points]
        return sorted(set(places).union(more), key=float)

    def covers(self, x: float) -> bool:
        return any(float(load.start) < x < float(load.end) for load in self.spreads)

    def in_floats(self) -> "Loading":
        points = (PointLoad(*map(float, (p.x, p.down, p.moment))) for p in self.points)
        spreads = (SpreadLoad(*map(float, (s.start, s.end, s.first, s.last))) for s in self.spreads)
        return Loading(tuple(points), tuple(spreads))


class Single(NamedTuple, Generic[N]):
    """A point load, or the resultant of a rectangle or triangle of load."""

    x: N
    down: N


class Stretch(NamedTuple, Generic[N]):
    """From one station to the next, with the funicular's side at either end.

    `degree` is 1 without load, 2 under an even load, and 3 under one that varies. `middle` is the
    side between the two triangles of such a load.
    """

    start: N
    end: N
    first: int
    middle: int
    last: int
    degree: int


def _intensity(load: SpreadLoad[N], x: N) -> N:
    start, end, first, last = load
    if x == start or first == last:
        return first
    return last if x == end else first + (last - first) * ((x - start) / (end - start))


def single_forces(
    loading: Loading[N], stations: Sequence[N], is_nil: Callable[[N], bool] = not_
) -> tuple[list[Single[N]], list[Stretch[N]]]:
    """An even load acts at its middle. A trapezoid is two triangles, at its third points."""
    singles: list[Single[N]] = []
    stretches = []
    rank = {x: k for k, x in enumerate(stations)}
    # A cable turns even at a load that has no upright part.
    turning = {loading.points[k].x for k, _, y in loading.slants if y is not None}

    def add(x: N, down: N, width: N | float = 1.0) -> int:
        if not is_nil(down):
            singles.append(Single(x, down * width))
        return len(singles)

    def add_points(x: N) -> int:
        down = sum(load.down for load in loading.points if load.x == x)
        if x in turning:
            singles.append(Single(x, down))
            return len(singles)
        return add(x, down)

    for k, (start, end) in enumerate(pairwise(stations)):
        over = [load for load in loading.spreads if rank[load.start] <= k < rank[load.end]]
        left, right = (sum(_intensity(load, x) for load in over) for x in (start, end))
        first, width = add_points(start), end - start
        if all(load.first == load.last for load in over) or is_nil(left - right):
            middle = last = add(start + width / 2, left, width)
            degree = 2 if last > first else 1
        else:
            middle = add(start + width / 3, left, width / 2)
            last, degree = add(end - width / 3, right, width / 2), 3
        stretches.append(Stretch(start, end, first, middle, last, degree))
    add_points(stations[-1])
    return singles, stretches
