"""Mohr's second funicular: with the moment area as its load, it is the deflection line."""

import math
from collections.abc import Iterator, Mapping
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from constructions.captions import say
from constructions.drawing.poles import pole_distance
from constructions.inputs.settings import Settings
from constructions.kinds.span_loads.diagram import BeamDiagram
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Thinning
from constructions.polygons.conditions import Distributed
from graphics import DOWN, UP, Plate, Role, Scale, Size, Text, amount
from graphics.curves.bezier import Bezier, crossings
from graphics.record.nodes import Bow, Line, Node, Number, Outline, Point, Quantity

_SLICES = 300
_WIDEST_STRIP = 0.3
"""As a share of the beam. Narrower strips would only give more tangents of the same line."""


class MomentStrip(NamedTuple):
    """A piece of the moment area with one sign."""

    base: Bezier
    curve: Bezier

    @property
    def width(self) -> float:
        return (self.base.points[1].value - self.base.points[0].value).real

    def outline(self) -> Outline:
        """Parabolas miss the centroid of a cubic by the fourth power of their width."""
        curve = self.curve.points[0], *self.curve.arcs(halvings=5)
        return [self.base.points[0], *curve, self.base.points[1]]

    def between(self, start: float, end: float) -> "MomentStrip":
        return MomentStrip(self.base.between(start, end), self.curve.between(start, end))


def _at(points: list[complex], share: float) -> complex:
    """A point of a Bézier curve, which the record is not to keep."""
    while len(points) > 1:
        points = [a + (b - a) * share for a, b in pairwise(points)]
    return points[0]


class Deflection:
    """Cuts the moment area into strips and weighs them."""

    def __init__(
        self,
        plate: Plate,
        settings: Settings,
        moments: BeamDiagram,
        distance: Number,
        length: float,
    ) -> None:
        self.plate = plate
        self.settings = settings
        # The area of a strip is positive where it lies below its base.
        self.first_distance = distance = distance if moments.positive == DOWN else -distance
        self.length = length
        self.unit = settings.force_unit(2)
        self.ends = moments.pieces[0][0].points[0], moments.pieces[-1][0].points[1]

        plate.step(say("beam.step-weights"))
        part = moments.part
        self.strips = list(self._cut(moments))
        outlines = [strip.outline() for strip in self.strips]
        self.weights: list[Number] = [part.area(outline) * distance for outline in outlines]
        self.centroids = [part.centroid(outline) for outline in outlines]
        if not self.strips:  # every load stands on a support
            self.weights, self.centroids = [0.0], [self.ends[0]]
        thinning = Thinning(len(self.weights))
        shown = [k for k in range(len(self.weights)) if thinning.drawn(k + 1)]
        for k in shown if self.strips else ():
            (base, curve), name = self.strips[k], f"strip.{k + 1}"
            part.draw(Role.RAY, base.points[1], curve.points[-1], name=name)
            part.symbol("spot", self.centroids[k], role=Role.FORCE, name=f"{name}.centroid")
            if thinning.lettered(k + 1):
                words = f"$w_{{{k + 1}}}$"
                part.label(words, self.centroids[k], role=Role.FORCE, optional=True, name=name)
        table = plate.table("weights", say("beam.weights"))
        table.add("number", say("beam.strip"), [f"{k + 1}" for k in shown])
        weights = (self.weights[k] for k in shown)
        table.add("w", "$w$", [w if isinstance(w, Quantity) else "0" for w in weights], self.unit)

    def draw(self, scale: Scale, supports: tuple[Point, Point], stiffness: Quantity) -> None:
        plate, length = self.plate, self.settings.length
        plate.step(say("beam.step-second-polygon"))
        forces = plate.part("e", say("beam.second-polygon"), Scale(self.unit, Size.SIDE))
        places = [0.0, *(centroid.value.real for centroid in self.centroids), self.length]
        distance = self.settings.pole_distances.get("h2") or pole_distance(
            [float(weight) for weight in self.weights], places, self.length / 4
        )
        polygon = ForcePolygon(LoadLine(forces, self.weights), distance, symbol="$H_2$")
        plate.record.constructs.append(Distributed(polygon.load_line, self._slices))
        forces.note(say("course.pole", symbol=Text("$H_2$"), distance=amount(distance, self.unit)))

        plate.step(say("beam.step-second-funicular"))
        part = plate.part("f", say("beam.deflection"), scale)
        self.funicular = funicular = Funicular(
            part, polygon, self.centroids, ends=self.ends, role=Role.FAN
        )
        times = distance / stiffness
        part.derived_scale("$f$", times, "", length)

        plate.step(say("beam.step-sag"))
        held = [funicular.cut(self._side_at(point), point) for point in supports]
        closing = part.join(*held)
        ray = forces.parallel(closing, polygon.pole)
        divide = forces.intersect(ray, polygon.directions[0])
        forces.draw(Role.OUTLINE, polygon.pole, divide, name="closing", link="closing-2")
        line = self._draw_line(closing, divide)
        feet = [part.intersect(closing, part.parallel(DOWN, point)) for point in line]
        part.draw(Role.OUTLINE, feet[0], feet[-1], name="closing", link="closing-2")
        for name, point in zip("AB", held, strict=True):
            part.symbol("ring", point, name=f"support.{name}")
            part.label(name, point, toward=UP, name=f"support.{name}")
        for name, direction, symbol in (("sag", DOWN, "$f$"), ("lift", UP, "$f′$")):
            ordinates = [part.length(*ends, direction) for ends in zip(feet, line, strict=True)]
            largest = max(ordinates, key=lambda ordinate: round(ordinate.value / self.length, 12))
            if largest.value or name == "sag":
                part.read(name, largest, times, length, symbol=symbol)

    def _slices(self, values: Mapping[Node, Any]) -> list[tuple[float, complex]]:
        """Thin strips of the moment area, as these values of the record have it."""
        slices = []
        for strip in self.strips:
            count = math.ceil(_SLICES * strip.width / self.length)
            for share in ((k + 0.5) / count for k in range(count)):
                foot, tip = (_at([values[p] for p in line.points], share) for line in strip)
                weight = (foot - tip).imag * strip.width / count * float(self.first_distance)
                slices.append((weight, foot))
        return slices

    def _cut(self, moments: BeamDiagram) -> Iterator[MomentStrip]:
        for base, curve in moments.pieces:
            whole, heights = MomentStrip(base, curve), curve.above(base)
            if max(map(abs, heights)) > 1e-12 * self.length:
                for start, end in pairwise([0.0, *crossings(heights), 1.0]):
                    share = (end - start) * whole.width / self.length
                    count = max(1, math.ceil(share / _WIDEST_STRIP - 1e-9))
                    cuts = [*(start + (end - start) * k / count for k in range(count)), end]
                    strips = (whole.between(*bounds) for bounds in pairwise(cuts))
                    # One without any area has no centroid, and no weight either.
                    yield from (s for s in strips if self._weighs(s))

    def _weighs(self, strip: MomentStrip) -> bool:
        return abs(sum(strip.curve.above(strip.base))) * strip.width > 1e-13 * self.length**2

    def _side_at(self, point: Point) -> int:
        return sum(centroid.value.real < point.value.real for centroid in self.centroids)

    def _draw_line(self, closing: Line, divide: Point) -> list[Point]:
        """Ink the curve. Gives its exact points: under each cut, and where it is furthest."""
        funicular, part = self.funicular, self.funicular.part
        outline: list[Point | Bow] = [funicular.outline[0]]
        for k, strip in enumerate(self.strips):
            start, end = map(funicular.cut, (k, k + 1), strip.base.points)
            outline.append(start)
            corner = funicular.corners[k]
            if share := self._share_to(divide, k):
                # After the weight of this much of the strip, the tangent is the closing ray.
                piece = strip.between(0, share)
                turn = funicular.cut(k, strip.base.part.centroid(piece.outline()))
                tangent = part.parallel(closing, turn)
                peak = part.intersect(tangent, part.parallel(DOWN, piece.base.points[1]))
                outline.append(Bow(turn, peak))
                corner = part.intersect(tangent, funicular.sides[k + 1])
            outline.append(Bow(corner, end))
        outline.append(funicular.outline[-1])
        part.curve(Role.FUNICULAR, outline, name="curve")
        return [piece.end if isinstance(piece, Bow) else piece for piece in outline]

    def _share_to(self, divide: Point, k: int) -> float | None:
        """By trial: how much of strip k weighs as much as reaches to `divide` on the load line."""
        strip, vertex = self.strips[k], self.funicular.polygon.load_line.vertices[k]
        wanted = (vertex.value - divide.value).imag / float(self.first_distance)
        heights = strip.curve.above(strip.base)
        areas = accumulate(
            (-height * strip.width / len(heights) for height in heights), initial=0.0
        )
        shares = crossings([area - wanted for area in areas])
        return next((share for share in shares if 1e-4 < share < 1 - 1e-4), None)
