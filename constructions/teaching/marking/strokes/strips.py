"""The student's own strips: each ray cuts a distributed load where the load line says so.

A strip may act as its resultant, as two triangles, or as two halves a radius of gyration from
its centroid.
"""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from constructions.teaching.marking.strokes.fans import Fan
from constructions.teaching.marking.strokes.force_polygons import Force
from constructions.teaching.marking.strokes.ink import cross, degrees_between, dot, meeting
from constructions.teaching.marking.strokes.inspection import Inspection

Single = tuple[float, complex]
"""A load in mm, and a point of its line of action."""
Route = tuple[float, tuple[Single, ...]]
"""A merit, and the loads."""

_NO_ROUTE: Route = -np.inf, ()


class Distribution:
    """Thin slices in order. `levels` are their running sums."""

    def __init__(self, slices: Sequence[Single], direction: complex) -> None:
        self.direction = direction
        self.sizes = np.array([size for size, _ in slices])
        self.points = np.array([point for _, point in slices])
        self.levels = np.cumsum([0, *self.sizes])
        self.jumps = np.abs(self.sizes) > max(1.5, 8 * np.median(np.abs(self.sizes)))
        self._moments = np.cumsum([0, *(self.sizes * self.points)])
        self._places = cross(direction, self.points)
        self._squares = np.cumsum([0, *(self.sizes * self._places**2)])

    def ways(self, start: int, end: int) -> Iterator[tuple[Single, ...]]:
        """The single loads that may stand for the slices between two cuts."""
        weight = float(self.levels[end] - self.levels[start])
        if abs(weight) < 0.2:
            return
        centroid = complex(self._moments[end] - self._moments[start]) / weight
        first, last = self._places[start], self._places[end - 1]
        if abs(last - first) > 2 and self.jumps[start:end].any():  # a point load is no strip
            return
        yield ((weight, centroid),)
        if abs(last - first) < 2:
            return
        middle, across = cross(self.direction, centroid), 1j * self.direction
        square = (self._squares[end] - self._squares[start]) / weight - middle**2
        radius = np.sqrt(max(square, 0)) * np.sign(last - first)
        yield tuple((weight / 2, centroid + across * radius * side) for side in (-1, 1))
        near, far = (2 * first + last) / 3, (first + 2 * last) / 3
        share = (far - middle) / (far - near)
        yield (
            (weight * share, centroid + across * (near - middle)),
            (weight * (1 - share), centroid + across * (far - middle)),
        )


def own_strips(
    inspection: Inspection, fan: Fan, load: Distribution, play: float
) -> list[Force]:
    """The loads of the best chain of strokes that is a funicular of the distribution.

    The rays may miss their levels by `play` mm.
    """
    ink, pencil, direction = inspection.ink, inspection.pencil, load.direction
    corners, count = fan.corners[fan.crossed], len(load.sizes)

    @cache
    def parallels(corner: complex) -> list[int]:
        ray = corner - fan.pole
        limit = pencil.angle(abs(ray)) + np.degrees(pencil.gap / ink.lengths)
        fits = (degrees_between(ink.units, ray) < limit) & (ink.lengths > 1)
        return [k for k in np.flatnonzero(fits).tolist() if k not in fan.rays]

    def turns(side: int, single: Single, corner: complex) -> Iterator[tuple[float, int]]:
        """The strokes parallel to a ray that meet this side on the load's line of action."""
        at = meeting(ink.ruled(side).line, (single[1], direction))
        for stroke in parallels(corner):
            if stroke != side and max(ink.reach(side, at), ink.reach(stroke, at)) < 3:
                miss = abs(cross(ink.units[stroke], at - ink.starts[stroke])) / pencil.gap
                if miss < 2.5:
                    yield 1 - 0.5 * miss - 0.1 * ink.reach(stroke, at), stroke

    def best_from(start: complex) -> Route:
        on_line = corners[np.abs(cross(direction, corners - start)) < 2 * pencil.gap].tolist()
        levels = {corner: dot(corner - start, direction) for corner in on_line}
        cuts = [(k, c) for c, level in levels.items() for k in _cuts_at(load, level, play)]
        ways = cache(lambda done, k: list(load.ways(done, k)))

        def through(side: int, way: Sequence[Single], done: int, last: complex) -> Iterator[tuple[float, int]]:
            if len(way) == 1:
                yield from turns(side, way[0], last)
                return
            for corner, level in levels.items():
                if abs(level - load.levels[done] - way[0][0]) < play and corner != last:
                    for merit, middle in turns(side, way[0], corner):
                        yield from ((merit + more - 0.05, s) for more, s in turns(middle, way[1], last))

        @cache
        def onward(done: int, side: int) -> Route:
            best = (0.0, ()) if done == count else _NO_ROUTE
            for k, corner in cuts:
                for way in ways(done, k) if k > done else ():
                    if ink.reach(side, meeting(ink.ruled(side).line, (way[0][1], direction))) < 3:
                        for merit, stroke in through(side, way, done, corner):
                            more, rest = onward(k, stroke)
                            best = max(best, (merit + more, (*way, *rest)), key=_merit)
            return best

        return max((onward(0, side) for side in parallels(start)), key=_merit, default=_NO_ROUTE)

    whole = load.levels[-1] * direction
    starts = {c for c in corners.round(1).tolist() if np.abs(corners - c - whole).min() < play}
    _, singles = max(map(best_from, starts), key=_merit, default=_NO_ROUTE)
    return [
        Force(f"{k}", size * direction, play, point, ()) for k, (size, point) in enumerate(singles, 1)
    ]


def _merit(route: Route) -> float:
    return route[0]


def _cuts_at(load: Distribution, level: float, play: float) -> list[int]:
    """Wherever the running sum comes nearest to a level, and at both sides of a point load."""
    off = np.abs(load.levels - level)
    edged = np.concatenate([[np.inf], off, [np.inf]])
    jumps = np.concatenate([[False], load.jumps, [False]])
    least = ((off < edged[:-2]) & (off <= edged[2:])) | jumps[:-1] | jumps[1:]
    least[[0, -1]] = False, True
    return [int(k) for k in np.flatnonzero(least & (off < play))]
