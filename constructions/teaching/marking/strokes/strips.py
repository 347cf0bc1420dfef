"""The student's own strips: each ray cuts a distributed load where the load line says so.

A strip may act as its resultant, as two triangles, or as two halves a radius of gyration from
its centroid. The strips are those of the chain of strokes that agrees with them best.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from constructions.teaching.marking.strokes.fans import Fan
from constructions.teaching.marking.strokes.ink import cross, degrees_between, dot, meeting
from constructions.teaching.marking.strokes.inspection import Inspection

_NARROWEST = 2.5
_SHORT_OF_CORNER = 1.6


class StripLoad(NamedTuple):
    """A load in mm, and a point of its line of action."""

    size: float
    point: complex


class Route(NamedTuple):
    """Loads so far or from here on, and the stroke of the side that they end with."""

    merit: float
    singles: tuple[StripLoad, ...] = ()
    side: int = -1


NO_ROUTE = Route(-np.inf)


class Distribution:
    """Thin slices in order. `levels` are their running sums."""

    def __init__(self, slices: Sequence[StripLoad], direction: complex) -> None:
        self.direction = direction
        sizes, points = (np.array(column) for column in zip(*slices, strict=True))
        self.levels = np.cumsum([0, *sizes])
        self._places = cross(direction, points)
        self._moments = np.cumsum([0, *(sizes * points)])
        self._squares = np.cumsum([0, *(sizes * points * self._places)])
        self._point_loads = np.abs(sizes) > max(1.5, 8 * np.median(np.abs(sizes)))
        # One would rather cut beside a point load, or where the load changes abruptly or in sign.
        before, after = sizes[:-1], sizes[1:]
        abrupt = np.abs(after - before) > 0.5 * np.maximum(np.abs(before), np.abs(after)) + 0.02
        self._breaks = np.concatenate([[False], abrupt | (before * after < 0), [True]])

    def place(self, single: StripLoad) -> float:
        return float(cross(self.direction, single.point))

    def cuts_at(self, level: float, play: float) -> list[int]:
        """Before which slices the running sum comes nearest to a level."""
        off = np.abs(self.levels - level)
        edged = np.concatenate([[-np.inf], off, [np.inf]])
        least = (off < edged[:-2]) & (off <= edged[2:])
        return [int(k) for k in np.flatnonzero((least | self._breaks) & (off < play))]

    def ways(self, start: int, end: int) -> Iterator[tuple[StripLoad, ...]]:
        """The single loads that may stand for the slices between two cuts."""
        weight = float(self.levels[end] - self.levels[start])
        first, last = float(self._places[start]), float(self._places[end - 1])
        narrow, on_point = abs(last - first) < _NARROWEST, self._point_loads[start:end].any()
        if abs(weight) < 0.1 or narrow != on_point:
            return
        centroid = complex(self._moments[end] - self._moments[start]) / weight
        yield (StripLoad(weight, centroid),)
        middle = cross(self.direction, centroid)
        spread = complex(self._squares[end] - self._squares[start]) / weight - centroid * middle
        if (square := cross(self.direction, spread)) < 1:
            return
        median, radius = spread / square, square**0.5 * (1 if last > first else -1)
        yield tuple(StripLoad(weight / 2, centroid + median * radius * side) for side in (-1, 1))
        near, far = (2 * first + last) / 3 - middle, (first + 2 * last) / 3 - middle
        sizes = weight * far / (far - near), weight * near / (near - far)
        yield (
            StripLoad(sizes[0], centroid + median * near),
            StripLoad(sizes[1], centroid + median * far),
        )


class StripSearch:
    """The rays of the `fan` may miss their levels by `play` mm."""

    def __init__(self, inspection: Inspection, fan: Fan, load: Distribution, play: float) -> None:
        self.inspection, self.fan, self.load, self.play = inspection, fan, load, play
        ink = inspection.ink
        upright = (degrees_between(ink.units, load.direction) < 1) & (ink.lengths > 8)
        self.actions = [ink.ruled(k).line for k in np.flatnonzero(upright).tolist()]
        self.distance = max(
            1.0, float(np.median(np.abs(cross(load.direction, fan.corners - fan.pole))))
        )
        self.parallels, self.turns = cache(self._parallels), cache(self._turns)
        self.ways = cache(lambda start, end: list(load.ways(start, end)))
        self.corners_on = cache(self._corners_on)

    def best(self) -> Route:
        corners = np.unique(self.fan.corners[self.fan.crossed].round(1))
        # Loads that are drawn one by one each give a corner of their own.
        corners = np.array(
            [c for k, c in enumerate(corners) if np.all(np.abs(corners[:k] - c) > 0.35)]
        )
        whole = self.load.levels[-1] * self.load.direction
        starts = [c for c in corners.tolist() if np.abs(corners - c - whole).min() < self.play]
        return max(
            (self._from(start, corners.tolist()) for start in starts), key=_merit, default=NO_ROUTE
        )

    def _from(self, start: complex, corners: list[complex]) -> Route:
        load, play = self.load, self.play
        levels = {
            corner: dot(corner - start, load.direction)
            for corner in corners
            if abs(cross(load.direction, corner - start)) < 2 * self.inspection.pencil.gap
        }
        cuts = [(k, corner) for corner, level in levels.items() for k in load.cuts_at(level, play)]

        def step(side: int, after: float, single: StripLoad, corner: complex) -> Iterator[Route]:
            """A line of action earns its merit only once."""
            for route in self.turns(side, single, corner):
                again = abs(load.place(route.singles[0]) - after) < 1.5
                yield route._replace(merit=min(route.merit, 0) - 0.2) if again else route

        def through(
            side: int, after: float, way: Sequence[StripLoad], done: int, last: complex
        ) -> Iterator[Route]:
            if len(way) == 1:
                yield from step(side, after, way[0], last)
                return
            for corner, level in levels.items():
                if (off := abs(level - load.levels[done] - way[0].size) / play) < 1:
                    for first in step(side, after, way[0], corner):
                        for then in step(first.side, load.place(first.singles[0]), way[1], last):
                            merit = first.merit + then.merit - 0.3 * off**2
                            yield Route(merit, first.singles + then.singles, then.side)

        @cache
        def onward(done: int, side: int, after: float) -> Route:
            best = Route(0.0) if done == len(load.levels) - 1 else NO_ROUTE
            for k, corner in cuts:
                off = (levels[corner] - load.levels[k]) / play
                for way in self.ways(done, k) if k > done else ():
                    for one in (
                        through(side, after, way, done, corner)
                        if self.corners_on(side, way[0])
                        else ()
                    ):
                        rest = onward(k, one.side, round(load.place(one.singles[-1])))
                        merit = one.merit + rest.merit - 0.3 * off**2
                        best = max(best, Route(merit, one.singles + rest.singles), key=_merit)
            return best

        return max(
            (onward(0, side, np.inf) for side in self.parallels(start)),
            key=_merit,
            default=NO_ROUTE,
        )

    def _parallels(self, corner: complex) -> list[int]:
        ink, pencil, ray = self.inspection.ink, self.inspection.pencil, corner - self.fan.pole
        limit = pencil.angle(abs(ray)) + np.degrees(0.4 * pencil.gap / ink.lengths)
        fits = (degrees_between(ink.units, ray) < limit) & (ink.lengths > 2.5)
        return [k for k in np.flatnonzero(fits).tolist() if k not in self.fan.rays]

    def _corners_on(self, side: int, single: StripLoad) -> list[tuple[float, complex, StripLoad]]:
        """Where a side may end, and the merit of that: a line of action that is drawn has some."""
        ink, direction = self.inspection.ink, self.load.direction
        line = ink.ruled(side).line
        true = meeting(line, (single.point, direction))
        if ink.reach(side, true) > 5:
            return []
        places = [(0.0, true, single)]
        for action in self.actions:
            at = meeting(line, action)
            aside = cross(direction, at - true)
            # A light load may stand a little off its place, since its moment hardly changes.
            moved = abs(aside * single.size) / self.distance / self.inspection.pencil.gap
            if abs(aside) < 3.5 and moved < 1:
                point = single.point + 1j * direction * aside
                places.append(
                    (1 - 0.4 * moved**2 - 0.04 * aside**2, at, single._replace(point=point))
                )
        reached = [place for place in places if ink.reach(side, place[1]) < _SHORT_OF_CORNER]
        return sorted(reached, key=lambda place: -place[0])[:1]

    def _turns(self, side: int, single: StripLoad, corner: complex) -> list[Route]:
        """To each stroke that is parallel to a ray, and meets this side on the line of a load."""
        ink, gap = self.inspection.ink, self.inspection.pencil.gap
        return [
            Route(
                merit - 0.1 - 0.4 * miss**2 - 0.3 * (stroke == side) * (1 + 3 * merit),
                (placed,),
                stroke,
            )
            for merit, at, placed in self.corners_on(side, single)
            for stroke in self.parallels(corner)
            if ink.reach(stroke, at) < _SHORT_OF_CORNER
            and (miss := ink.ruled(stroke).misses(at) / gap) < 2
        ]


def _merit(route: Route) -> float:
    return route.merit
