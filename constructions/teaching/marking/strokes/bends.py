"""Where strokes that are parallel to the rays of a fan meet, as the corners of a funicular do."""

import math
from collections.abc import Iterator
from functools import cache
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from constructions.teaching.marking.strokes.fans import Fan
from constructions.teaching.marking.strokes.ink import (
    SHORTEST_LINE,
    cross,
    degrees_between,
    meeting,
)
from constructions.teaching.marking.strokes.inspection import Inspection

OVERSHOOT, _SHORT_OF_CORNER = 3.0, 1.6
_FLAT = 0.12
"""The sine below which two sides no longer show by their crossing where the corner is."""
_ON_ACTION, _A_CORNER = 0.4, 0.6
"""The merit of a corner on a line of action that is drawn, and the price of any corner."""


class Side(NamedTuple):
    """From a `corner` on, along a `stroke` that is parallel to the ray of a `vertex`."""

    corner: complex
    stroke: int
    vertex: int


class Bend(NamedTuple):
    """Its `merit` is how well the ink shows the corner at which this `side` begins."""

    merit: float
    side: Side


class Bends:
    """For loads that run in this `direction`."""

    def __init__(self, inspection: Inspection, fan: Fan, direction: complex) -> None:
        self.ink, self.gap = ink, gap = inspection.ink, inspection.pencil.gap
        self.fan, self.direction = fan, direction
        upright = (degrees_between(ink.units, direction) < 1) & (ink.lengths > 8)
        self._actions = [ink.ruled(k).line for k in np.flatnonzero(upright).tolist()]
        # Loads that are drawn one by one each give a vertex of their own.
        self.vertices: dict[int, complex] = {}
        for k in np.flatnonzero(fan.crossed).tolist():
            if all(abs(fan.corners[k] - other) > 0.35 for other in self.vertices.values()):
                self.vertices[k] = complex(fan.corners[k])
        sides = (ink.lengths > SHORTEST_LINE) & ~upright
        sides[fan.rays] = False
        prices: dict[int, list[tuple[float, int]]] = {}
        for k, vertex in self.vertices.items():
            ray = vertex - fan.pole
            limit = np.hypot(inspection.pencil.angle(abs(ray)), np.degrees(0.6 * gap / ink.lengths))
            askew = degrees_between(ink.units, ray) / limit
            for stroke in np.flatnonzero(sides & (askew < 1)).tolist():
                prices.setdefault(stroke, []).append((0.3 * float(askew[stroke]) ** 2, k))
        self.parallels = {stroke: sorted(rays)[:3] for stroke, rays in prices.items()}
        """For each stroke, the vertices whose rays it is most like, each after its price."""
        self.of = cache(lambda stroke: list(self._of(stroke)))

    def _of(self, stroke: int) -> Iterator[Bend]:
        ink, own = self.ink, self.ink.ruled(stroke)
        crossings = (meeting(own.line, action) for action in self._actions)
        actions = [at for at in crossings if ink.reach(stroke, at) < _SHORT_OF_CORNER]
        others = np.array(list(self.parallels))
        along = np.linspace(*ink.segment(stroke), 2 + int(own.length / 2))
        for other in others[ink.distances(along, others).min(axis=0) < 3].tolist():
            line, ends = ink.ruled(other).line, (*ink.segment(stroke), *ink.segment(other))
            flat = abs(cross(own.line[1], line[1])) < _FLAT
            elsewhere = () if other == stroke else ends if flat else [meeting(own.line, line)]
            corners = [(self._merit(stroke, other, at) + _ON_ACTION, at) for at in actions]
            best = max(
                ((self._merit(stroke, other, at), at) for at in elsewhere),
                key=itemgetter(0),
                default=None,
            )
            if best and all(best[0] > merit for merit, _ in corners):
                corners.append(best)
            for merit, at in (corner for corner in corners if corner[0] > -0.5):
                yield from (
                    Bend(merit - price, Side(at, other, k)) for price, k in self.parallels[other]
                )

    def _merit(self, first: int, second: int, corner: complex) -> float:
        ink = self.ink
        if max(ink.reach(first, corner), ink.reach(second, corner)) > _SHORT_OF_CORNER:
            return -math.inf
        miss = max(ink.ruled(stroke).misses(corner) for stroke in (first, second)) / self.gap
        if miss > (2 if ink.on_paper else 0.9):
            return -math.inf
        shown = 0.3  # two sides that are nearly in line may be one stroke
        if first != second:
            shown = min(
                0.85, 2 * math.sqrt(self._shown(first, corner) * self._shown(second, corner))
            )
            # Most lie on either hand of it, unlike sides that are produced to one axis.
            ends = (*ink.segment(first), *ink.segment(second))
            a, b, c, d = (cross(self.direction, end - corner) for end in ends)
            shown -= 0.7 * (max(min(-min(a, b), max(c, d)), min(max(a, b), -min(c, d))) < 0.8)
        return shown - _A_CORNER - 0.2 * miss**2

    def _shown(self, stroke: int, corner: complex) -> float:
        """Pieces of a curve fit anywhere, but a true side is long, and often ends at its corner."""
        a, b = self.ink.segment(stroke)
        ends = min(abs(a - corner), abs(b - corner)) < OVERSHOOT
        return (0.6 if ends else 0.3) * min(1.0, abs(b - a) / 8)
