"""Straight lines, parabolas and cubics, drawn from their tangents by repeated division."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import pairwise

from graphics.record.drafting import UP
from graphics.record.nodes import Bow, Length, Number, Outline, Point

_HALVINGS = 3
"""A cubic is inked as 2³ parabolas. Together they hold its area exactly."""


class Bezier:
    """The curve of a control polygon: its two ends, and up to two points between them.

    It is used for curves over a level base, so its points are evenly spaced from left to right.
    """

    def __init__(self, *points: Point) -> None:
        self.points = points
        self.part = points[0].part

    @property
    def heights(self) -> list[float]:
        return [point.value.imag for point in self.points]

    def split(self, share: Number) -> tuple[Bezier, Bezier]:
        """Divide each side, and each join of those points: the last join is a tangent."""
        rows = [list(self.points)]
        while len(rows[-1]) > 1:
            rows.append([self.part.divide(a, b, share) for a, b in pairwise(rows[-1])])
        return Bezier(*(row[0] for row in rows)), Bezier(*(row[-1] for row in reversed(rows)))

    def at(self, share: Number) -> Point:
        if share in (0, 1):
            return self.points[-1 if share else 0]
        return self.split(share)[1].points[0]

    def between(self, start: Number, end: Number) -> Bezier:
        head = self.split(end)[0] if end != 1 else self
        return head.split(start / end)[1] if start else head

    def arcs(self, halvings: int = _HALVINGS) -> list[Point | Bow]:
        """An outline from the first point on, without that point."""
        first, *inner, last = self.points
        if len(inner) < 2:
            return [Bow(inner[0], last) if inner else last]
        if halvings:
            return [arc for half in self.split(0.5) for arc in half.arcs(halvings - 1)]
        tips = self.part.divide(first, inner[0], 1.5), self.part.divide(last, inner[1], 1.5)
        return [Bow(self.part.divide(*tips), last)]

    def above(self, base: Bezier) -> list[float]:
        """How far each control point is above a straight `base`, to choose places by."""
        first, last = base.heights
        count = len(self.points) - 1
        return [y - first - (last - first) * k / count for k, y in enumerate(self.heights)]

    def measured_above(self, base: Bezier) -> list[Length]:
        """The same in the record, to decide by."""
        count = len(self.points) - 1
        return [self.part.length(base.at(k / count), p, UP) for k, p in enumerate(self.points)]


def parabola(start: Point, middle: Point, end: Point) -> Bezier:
    """Its end tangents meet twice as far from the chord as its middle is."""
    part = start.part
    return Bezier(start, part.divide(part.divide(start, end), middle, 2), end)


def smooth(points: Sequence[Point]) -> Outline:
    """A parabola through each three points, of which the second is halfway along."""
    arcs = (parabola(*points[k : k + 3]) for k in range(0, len(points) - 1, 2))
    return [points[0], *(Bow(*arc.points[1:]) for arc in arcs)]


def chain(beziers: Iterable[Bezier]) -> Outline:
    return [piece for bezier in beziers for piece in (bezier.points[0], *bezier.arcs())]
