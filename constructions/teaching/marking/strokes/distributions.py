"""Whether single loads stand for a distributed one, wherever the student has cut it into strips.

A strip may act as its resultant, as two triangles, as a rectangle and a triangle, or as two
halves a radius of gyration from its centroid.
"""

import math
from bisect import bisect
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from constructions.teaching.marking.strokes.ink import Floats, cross

_BEYOND = 3.0
"""A cut may seem to lie this many mm beyond the corners on either hand of it."""
_NARROWEST = 2.5
_PAIRS = (1 / 3, 2 / 3), (1 / 2, 2 / 3), (1 / 3, 1 / 2)
"""Where in their strip its two loads act."""
_A_PAIR = 0.3
"""The price of taking two loads for one strip."""

Cuts = NDArray[np.intp]


class StripLoad(NamedTuple):
    """A load in mm, and a point of its line of action. A point load is `single`."""

    size: float
    point: complex
    single: bool = False


class Allowance(NamedTuple):
    """By how many mm a hand may miss: a `point`, and all loads together by measuring them.

    The pole `distance` turns a gap between two sides into a moment.
    """

    point: float
    measuring: float
    distance: float

    @property
    def level(self) -> float:
        """For a vertex of the load line, with the errors of all the loads before it."""
        return math.hypot(1.8 * self.point, self.measuring)


class Cutting(NamedTuple):
    """The ways to cut the distribution for the loads so far, of which `load` is the last.

    For each of the `cuts` after it: the least misfit, and how the last strip comes to that.
    """

    cuts: Cuts
    misfits: Floats
    strips: Sequence[tuple[int, int, int]] = ()
    """How many loads it has, from which of the cuts before them, and in which way."""
    load: StripLoad = StripLoad(0.0, 0j)
    before: "Cutting | None" = None
    halves: bool = False
    """Whether each strip must act as two halves."""

    @property
    def misfit(self) -> float:
        """The last load may yet be the first of two for one strip."""
        pending = self.before.misfits.min(initial=np.inf) + 0.5 if self.before else np.inf
        return float(self.misfits.min(initial=pending))

    def last(self, count: int) -> tuple["Cutting", list[StripLoad]]:
        """The last loads, and the cutting before them."""
        assert self.before
        earlier, loads = self.before.last(count - 1) if count > 1 else (self.before, [])
        return earlier, [*loads, self.load]


UNCUT = Cutting(np.array([0]), np.zeros(1))


class Distribution:
    """Thin slices in order. Cut k lies before slice k, and `levels` are the sums up to each cut."""

    def __init__(self, slices: Sequence[StripLoad], direction: complex) -> None:
        self.direction = direction
        sizes, points, single = (np.array(column) for column in zip(*slices, strict=True))
        self.sense = 1 if cross(direction, points[-1] - points[0]) >= 0 else -1
        places, spread = self.place(points), np.abs(sizes) * ~single
        self._places, self._steps = np.append(places, places[-1]), np.append(spread, 0)
        sums = sizes, sizes * points, sizes * points * places, spread, single * (abs(sizes) > 1.5)
        self.levels, self._moments, self._squares, self._spread, self._singles = (
            np.append(0, np.cumsum(terms)) for terms in sums
        )
        self._width, self._range = np.ptp(places) or 1, np.ptp(self.levels) or 1
        self._lists: tuple[list[float], list[float]] = places.tolist(), self.levels.tolist()

    def place(self, point: Any) -> Any:
        """How far across the loads it lies, counted along the slices."""
        return self.sense * cross(self.direction, point)

    def levels_between(self, low: float, high: float) -> list[float]:
        places, levels = self._lists
        return levels[bisect(places, low - _BEYOND) : bisect(places, high + _BEYOND) + 1]

    def cut(self, before: Cutting, load: StripLoad, level: float, allowed: Allowance) -> Cutting:
        """With one more load, after which the load line has come to a `level`."""
        cuts = np.flatnonzero(np.abs(self.levels - level) < allowed.level)
        cuts = cuts[cuts >= bisect(self._lists[0], self.place(load.point) - _BEYOND)]
        cutting = Cutting(cuts, np.full(len(cuts), np.inf), (), load, before, before.halves)
        totals, strips = [], list[tuple[int, int, int]]()
        for count in (1, 2) if before.before else (1,):
            earlier, drawn = cutting.last(count)
            open_ = np.flatnonzero(np.isfinite(earlier.misfits))
            start = earlier.cuts[open_, None]
            for way, due in enumerate(
                self._ways(start, cuts, count, before.halves) if len(open_) else ()
            ):
                misfits = self._misfit(start, cuts, due, drawn, allowed)
                totals.append(earlier.misfits[open_, None] + misfits)
                strips += ((count, k, way) for k in open_.tolist())
        if not totals:
            return cutting
        total = np.concatenate(totals)
        best = [strips[k] for k in total.argmin(axis=0).tolist()]
        return cutting._replace(misfits=total.min(axis=0), strips=best)

    def is_whole(self, cutting: Cutting) -> bool:
        return bool(np.isfinite(cutting.misfits[cutting.cuts == len(self.levels) - 1]).any())

    def due(self, cutting: Cutting) -> list[tuple[int, list[StripLoad]]]:
        """Each strip of a whole cutting: the cut before it, and what its loads should be."""
        strips, end = list[tuple[int, list[StripLoad]]](), -1
        while cutting.before:
            count, start, way = cutting.strips[end]
            earlier, drawn = cutting.last(count)
            due = list(self._ways(earlier.cuts[start], cutting.cuts[end], count, cutting.halves))[
                way
            ]
            loads = [
                StripLoad(float(size), complex(moment / size) if abs(size) > 0.1 else load.point)
                for (size, moment), load in zip(due, drawn, strict=True)
            ]
            strips.insert(0, (int(earlier.cuts[start]), loads))
            cutting, end = earlier, start
        return strips

    def _ways(
        self, start: Any, end: Any, count: int, halves: bool
    ) -> Iterator[list[tuple[Any, Any]]]:
        """The `count` loads that may stand for a strip. Each has a size, and that times a point."""
        size, moment, square = (
            sums[end] - sums[start] for sums in (self.levels, self._moments, self._squares)
        )
        if count == 1:
            yield from () if halves else [[(size, moment)]]
            return
        low, high = self._places[start], self._places[end - 1]
        with np.errstate(all="ignore"):
            centroid = moment / size
            middle = self.place(centroid)
            spread = square / size - centroid * middle
            median, radius = spread / self.place(spread), np.sqrt(self.place(spread))
            median = np.where(np.isfinite(median), median, 1j * self.direction * self.sense)
            arms = [[low + share * (high - low) - middle for share in pair] for pair in _PAIRS]
            for near, far in (-radius, radius), *arms * (not halves):
                shares = far / (far - near), near / (near - far)
                yield [
                    (size * share, size * share * (centroid + median * arm))
                    for share, arm in zip(shares, (near, far), strict=True)
                ]

    def _misfit(
        self,
        start: Any,
        end: Any,
        due: Sequence[tuple[Any, Any]],
        drawn: Sequence[StripLoad],
        allowed: Allowance,
    ) -> Any:
        width = np.maximum(self._places[end - 1] - self._places[start], 0)
        share = np.maximum(
            width / self._width,
            np.abs(self.levels[end] - self.levels[start]) / self._range,
        )
        measuring = allowed.measuring * np.sqrt(share)
        step = (self._steps[start] + self._steps[end]) / 2
        # A point load stands alone, but for what is too small or too near to show a corner.
        singles, spread = (sums[end] - sums[start] for sums in (self._singles, self._spread))
        alone = (width < _NARROWEST) | (singles + (spread * width > 1.2 * allowed.distance) < 2)
        total = np.where((start <= end) & alone, _A_PAIR * (len(due) - 1), np.inf)
        with np.errstate(all="ignore"):
            for (size, moment), load in zip(due, drawn, strict=True):
                off = (size - load.size) ** 2 / (allowed.point**2 + measuring**2 + step**2)
                aside = self.place(moment - size * load.point) ** 2 / (
                    (1.6 * allowed.point * size) ** 2
                    + (0.6 * allowed.point * allowed.distance) ** 2
                    + (measuring * width / 6) ** 2
                )
                total = total + np.where(off + aside < 1, off + aside, np.inf)
        return total
