"""The loads of a span, as checked input. Downward and anticlockwise are positive."""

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

    def stations(self, *more: float) -> list[float]:
        """Where a load acts, begins or ends, with `more` places, from left to right."""
        ends = (x for load in self.spreads for x in (load.start, load.end))
        return sorted({*more, *ends, *(load.x for load in self.points)})

    def covers(self, x: float) -> bool:
        return any(load.start < x < load.end for load in self.spreads)
