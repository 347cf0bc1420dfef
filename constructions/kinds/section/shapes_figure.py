"""A section of shapes as it is laid down on a plate, and what each shape weighs."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.dimensions import level_chain, upright_chain
from constructions.drawing.pairs import Pair, enter_pair
from constructions.inputs.settings import Settings
from constructions.kinds.section.figure import CrossSection, datum_of
from constructions.kinds.section.model import Composite, SimpleShape, edges
from graphics import Board, Part, Point, Quantity, Role
from graphics.record.decisions import hold_above
from graphics.record.nodes import Input
from graphics.record.operations import cross, diagonal, dot

_ROUND = 72
"""The corners of the polygon by which a circle is hatched."""
_IN_LINE = 1e-10


class Weight(NamedTuple):
    """A shape's area and its own moments by the name of their axis. A hole's are negative."""

    centroid: Pair
    area: Quantity
    own: dict[str, Quantity]


class ShapesFigure(CrossSection):
    """Only a round hole in the clear can be dragged: that leaves the hull as it is."""

    def __init__(self, board: Board, section: Composite, settings: Settings) -> None:
        self.board, self.section, self.settings = board, section, settings
        shapes = section.shapes
        bounds = [point for shape in shapes for point in shape.bounds]
        self.size = diagonal(bounds)
        xs, ys = [point.real for point in bounds], [point.imag for point in bounds]
        self.datum = complex(datum_of(xs, self.size), datum_of(ys, self.size))
        self.xs = [board.given(x - self.datum.real) for x in (min(xs), max(xs))]
        self.ys = [board.given(y - self.datum.imag) for y in (min(ys), max(ys))]
        centroids = [_properties(shape)[0] for shape in shapes]
        self.in_line = {
            axis: all(abs(dot(c - centroids[0], unit)) <= _IN_LINE * self.size for c in centroids)
            for axis, unit in (("x", 1), ("y", 1j))
        }
        self.circles = {k: self._enter_circle(k) for k, s in enumerate(shapes) if s.diameter}
        self.weights = [self._weigh(k, shape) for k, shape in enumerate(shapes)]
        self._guard_holes()

    def _host(self, hole: SimpleShape) -> SimpleShape | None:
        """The one convex solid that holds a round hole clear of its edge."""
        shapes, centre = self.section.shapes, hole.corners[0]
        if not hole.hole or any(shape.hole and not shape.diameter for shape in shapes):
            return None
        reach = hole.diameter / 2 + 1e-6 * self.size
        for solid in (shape for shape in shapes if not shape.hole):
            ring = solid.corners
            if solid.diameter:
                if abs(centre - ring[0]) + reach < solid.diameter / 2:
                    return solid
            elif all(cross(b - a, centre - a) > reach * abs(b - a) for a, b in edges(ring)):
                return solid
        return None

    def _enter_circle(self, k: int) -> tuple[Pair, Quantity]:
        """Centroids that are in line stay so, since their plate has no funicular."""
        shape, key = self.section.shapes[k], ("section", "shapes", k, "circle")
        if self._host(shape) is None:
            return enter_pair(self.board, key, shape.corners[0], ""), self.board.given(
                shape.diameter
            )
        free = [axis for axis in "xy" if not self.in_line[axis]]
        centre = enter_pair(self.board, key, shape.corners[0], free)
        return centre, self.board.input((*key, 2), shape.diameter)

    def _guard_holes(self) -> None:
        shapes, why = self.section.shapes, say("shapes.stop-hole")

        def clear(gap: Quantity) -> None:
            hold_above(gap, min(1e-2 * self.size, gap.value / 2, gap.value), why)

        for k, ((x, y), diameter) in self.circles.items():
            if (host := self._host(shapes[k])) is None:
                continue
            hold_above(diameter, 0.05 * diameter.value, say("shapes.stop-diameter"))
            if host.diameter:
                dx, dy = x - host.corners[0].real, y - host.corners[0].imag
                clear((host.diameter - diameter) / 2 - (dx * dx + dy * dy).root())
            for a, b in () if host.diameter else edges(host.corners):
                unit = (b - a) / abs(b - a)
                clear((y - a.imag) * unit.real - (x - a.real) * unit.imag - diameter / 2)
            for j, (other, across) in self.circles.items():
                if j != k and shapes[j].hole:
                    dx, dy = x - other.x, y - other.y
                    clear((dx * dx + dy * dy).root() - (diameter + across) / 2)

    def _weigh(self, k: int, shape: SimpleShape) -> Weight:
        sign, given = -1 if shape.hole else 1, self.board.given
        if shape.diameter:
            (x, y), diameter = self.circles[k]
            area = diameter * diameter * (sign * math.pi / 4)
            own = area * diameter * diameter / 16
            centroid = Pair(x - self.datum.real, y - self.datum.imag)
            return Weight(centroid, area, {"x": own, "y": own, "xy": given(0)})
        at, size, moments = _properties(shape)
        centroid = Pair(given((at - self.datum).real), given((at - self.datum).imag))
        return Weight(
            centroid, given(sign * size), {a: given(sign * m + 0.0) for a, m in moments.items()}
        )

    def draw(self, part: Part, *, hatched: bool = False) -> None:
        rings = [self._draw_shape(part, k, s) for k, s in enumerate(self.section.shapes)]
        if hatched:  # as one outline, which goes out to each ring and back
            part.hatch(
                [p for ring in rings for p in (*ring, ring[0], rings[0][0])], name="material"
            )
        corners = [c - self.datum for s in self.section.shapes if not s.diameter for c in s.corners]
        centres = [self.weights[k].centroid for k in self.circles]
        xs = [self.xs[0].value, self.xs[1].value, *(c.real for c in corners)]
        ys = [self.ys[0].value, self.ys[1].value, *(c.imag for c in corners)]
        level_chain(part, [*xs, *(centre.x for centre in centres)], self.ys[-1], lane=2)
        upright_chain(part, [*ys, *(centre.y for centre in centres)], self.xs[-1], lane=-2)

    def _draw_shape(self, part: Part, k: int, shape: SimpleShape) -> list[Point]:
        """Gives its ring, with the material on the left."""
        name = f"shape.{k + 1}"
        if shape.diameter:
            centre, diameter = part.point(*self.weights[k].centroid), self.circles[k][1]
            ring = [part.lay_off(centre, 360 * j / _ROUND, diameter / 2) for j in range(_ROUND)]
            part.arc(Role.STRUCTURE, part.circle(centre, ring[0]), name=name)
            rim = ring[3 * _ROUND // 8]
            words = say("shapes.diameter", size=diameter)
            part.label(words, rim, toward=-45 if shape.hole else 135, name=f"{name}.diameter")
            self.circles[k][0].offer(part, name, say("shapes.drag-centre", number=k + 1), centre)
            if isinstance(diameter, Input):
                part.handle(f"{name}.rim", say("shapes.drag-rim", number=k + 1), ring[0], diameter)
        else:
            ring = self._plot(part, shape.corners)
            part.draw(Role.STRUCTURE, *ring, closed=True, name=name)
        return ring[::-1] if shape.hole else ring

    def draw_with_hull(self, part: Part) -> tuple[list[Point], list[tuple[Point, Point]]]:
        self.draw(part)
        return self._plot(part, self.section.hull), []

    def _plot(self, part: Part, points: Sequence[complex]) -> list[Point]:
        return [part.point((p - self.datum).real, (p - self.datum).imag) for p in points]


def _properties(shape: SimpleShape) -> tuple[complex, float, dict[str, float]]:
    """The centroid, area and own moments of a straight shape, from the triangles of a fan."""
    apex, *others = shape.corners
    if shape.diameter:
        return apex, 0.0, {}
    fan = [(0j, a - apex, b - apex) for a, b in pairwise(others)]
    areas = [cross(b, c) / 2 for _, b, c in fan]
    centre = sum(area * sum(corners) / 3 for area, corners in zip(areas, fan, strict=True)) / sum(
        areas
    )
    moments = {"x": 0.0, "y": 0.0, "xy": 0.0}
    for area, corners in zip(areas, fan, strict=True):
        # A third of a triangle's area at the middle of each side has its second moments.
        for middle in ((a + b) / 2 - centre for a, b in edges(corners)):
            moments["x"] += area / 3 * middle.imag**2
            moments["y"] += area / 3 * middle.real**2
            moments["xy"] += area / 3 * middle.real * middle.imag
    if abs(moments["xy"]) <= 1e-12 * (moments["x"] + moments["y"]):
        moments["xy"] = 0.0
    return apex + centre, sum(areas), moments
