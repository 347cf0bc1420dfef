"""Mohr's second funicular: with the moment area as its load, it is the deflection line."""

import math
from collections.abc import Iterator, Mapping
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from constructions.captions import say
from constructions.drawing.plates import sentences
from constructions.drawing.poles import enter_pole, pole_distance
from constructions.inputs.settings import Settings
from constructions.kinds.beam.carried import next_letter
from constructions.kinds.beam.closing import ClosingLines
from constructions.kinds.beam.model import NAMES, Beam
from constructions.kinds.span_loads.diagram import BeamDiagram
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Thinning
from constructions.polygons.conditions import Distributed
from constructions.polygons.force_polygon import Opposite
from graphics import DOWN, RIGHT, UP, Board, Plate, Role, Scale, Size, Text, amount
from graphics.curves.bezier import Bezier
from graphics.record import operations
from graphics.record.decisions import (
    by_eye,
    choose,
    greatest_of,
    hold_above,
    pick_length,
    pick_point,
    sign_of,
)
from graphics.record.heights import crossings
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

    def middle(self) -> Point:
        """On the base, under its centroid: each control point weighs as much as it is high."""
        heights = self.curve.measured_above(self.base)
        area = sum(heights[1:], heights[0] * 1)
        moment = sum(height * (k / (len(heights) + 1)) for k, height in enumerate(heights, 1))
        divisor = choose(area * area, area, 1)
        return self.base.at(by_eye(area.record, operations.quotient, moment, divisor))

    def between(self, start: Number, end: Number) -> "MomentStrip":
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
        funicular: Funicular,
    ) -> None:
        self.plate = plate
        self.settings = settings
        # The area of a strip is positive where it lies below its base.
        self.first_distance = distance = distance if moments.positive == DOWN else -distance
        self.ends = funicular.outline[0], funicular.outline[-1]
        self.length = self.ends[1].value.real
        self.unit = settings.force_unit(2)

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

    def draw(self, board: Board, scale: Scale, beam: Beam, feet: Mapping[float, Point]) -> None:
        assert beam.stiffness
        stiffness = beam.stiffness
        plate, length = self.plate, self.settings.length
        plate.step(say("beam.step-second-polygon"))
        forces = plate.part(
            next_letter(plate), say("beam.second-polygon"), Scale(self.unit, Size.SIDE)
        )
        places = [0.0, *(centroid.value.real for centroid in self.centroids), self.length]
        fitting = pole_distance(self.weights, places, self.length / (4 if beam.supports else 8))
        distance = enter_pole(board, self.settings, "h2", fitting)
        # Opposite the clamp's end of the load line, it makes the closing line level.
        opposite: Opposite = "middle" if beam.supports else "end" if beam.clamped else "start"
        line = LoadLine(forces, self.weights)
        polygon = ForcePolygon(line, distance, opposite=opposite, symbol="$H_2$")
        plate.record.constructs.append(Distributed(polygon.load_line, self._slices))
        forces.note(say("course.pole", symbol=Text("$H_2$"), distance=amount(distance, self.unit)))

        plate.step(say("beam.step-second-funicular"))
        part = plate.part(next_letter(plate), say("beam.deflection"), scale)
        self.funicular = funicular = Funicular(
            part, polygon, self.centroids, ends=self.ends, role=Role.FAN
        )
        part.derived_scale("$f$", distance / stiffness, "", length)

        keys = ["sag-hinged" if beam.hinges else "sag" if beam.supports else "sag-cantilever"]
        keys += ["sag-clamp"] if beam.hinges and beam.clamped is not None else []
        plate.step(sentences(*(say(f"beam.step-{key}") for key in keys)))
        closing = self._close(beam, feet)
        points = self._draw_line(closing)
        for k, x in enumerate(beam.hinges):
            points.append((k, funicular.cut(self._side_at(feet[x]), feet[x])))
        gaps = [(part.intersect(closing.lines[k], part.parallel(DOWN, p)), p) for k, p in points]
        times = polygon.distance / stiffness
        for name, direction, symbol in (("sag", DOWN, "$f$"), ("lift", UP, "$f′$")):
            ordinates = [part.length(*ends, direction) for ends in gaps]
            largest = pick_length(greatest_of(ordinates), ordinates, direction)
            if largest.value or name == "sag":
                part.read(name, largest, times, length, symbol=symbol)
        # There is a reading `lift` only if the beam rises, so a drag must not change that.
        if largest.value:
            sign_of(largest, say("beam.keep-lift"))
        else:
            hold_above(-largest, 0, say("beam.keep-lift"))

    def _close(self, beam: Beam, feet: Mapping[float, Point]) -> ClosingLines:
        """The line of no deflection. It touches the curve at a clamp, and breaks at each hinge."""
        funicular, part = self.funicular, self.funicular.part
        held = {x: funicular.cut(self._side_at(feet[x]), feet[x]) for x in beam.bearings}
        bounds = {0.0: self.ends[0], **{x: feet[x] for x in beam.hinges}, beam.length: self.ends[1]}
        tangent = {}
        if beam.clamped is not None:
            piece, side = (len(beam.hinges), -1) if beam.clamped else (0, 0)
            tangent[piece] = part.parallel(funicular.sides[side], held[beam.clamped])
        closing = ClosingLines(part, bounds, held, tangent)
        part.draw(Role.OUTLINE, *closing.corners, name="closing", link="closing-2")
        for name, point in zip(NAMES, held.values(), strict=False):
            part.symbol("ring", point, name=f"support.{name}")
            part.label(name, point, toward=UP, name=f"support.{name}")
        for k, (x, corner) in enumerate(zip(beam.hinges, closing.corners[1:], strict=False), 1):
            on_curve = funicular.cut(self._side_at(feet[x]), feet[x])
            part.draw(Role.ORDINATE, corner, on_curve, name=f"hinge.{k}")
            part.symbol("hinge", on_curve, name=f"hinge.{k}")
        return closing

    def _divide(self, closing: Line) -> Point:
        polygon = self.funicular.polygon
        forces = polygon.part
        divide = forces.intersect(forces.parallel(closing, polygon.pole), polygon.directions[0])
        forces.draw(Role.OUTLINE, polygon.pole, divide, name="closing", link="closing-2")
        return divide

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
        """A drag moves the cuts with the points of no moment, but cannot add a strip."""
        record, why = moments.part.record, say("beam.keep-strips")
        for base, curve in moments.pieces:
            whole, heights = MomentStrip(base, curve), curve.measured_above(base)
            lobes = pairwise([0.0, *crossings([height.value for height in heights]), 1.0])
            widths = ((end - start) * whole.width / self.length for start, end in lobes)
            count = sum(max(1, math.ceil(width / _WIDEST_STRIP - 1e-9)) for width in widths)
            if not any(height.value for height in heights):
                count = 1
            hold_above(-by_eye(record, operations.crossing, count - 1, *heights), 0, why)
            inner = (
                by_eye(record, operations.strip_end, k, count, *heights) for k in range(1, count)
            )
            cuts: list[Number] = [0.0, *inner, 1.0]
            for strip in (whole.between(*bounds) for bounds in pairwise(cuts)):
                # One without any area has no centroid, and no weight either.
                if abs(sum(strip.curve.above(strip.base))) * strip.width > 1e-13 * self.length**2:
                    yield strip
                else:
                    self._keep_flat(strip)

    def _keep_flat(self, strip: MomentStrip) -> None:
        base, curve = strip
        width = base.part.gauge(base.points[0], base.points[1], RIGHT)
        areas = [height * width for height in curve.measured_above(base)]
        limit = (1e-10 * self.length**2) ** 2
        hold_above(-sum(area * area for area in areas), -limit, say("beam.keep-strips"))

    def _side_at(self, point: Point) -> int:
        return sum(centroid.value.real < point.value.real for centroid in self.centroids)

    def _draw_line(self, closing: ClosingLines) -> list[tuple[int, Point]]:
        """Ink the curve. Gives its exact points: under each cut, and where it is furthest.

        Each comes with the number of its closing line.
        """
        divides = [self._divide(line) for line in closing.lines]
        points = [(0, self.funicular.outline[0])]
        funicular, part = self.funicular, self.funicular.part
        outline: list[Point | Bow] = [funicular.outline[0]]
        for k, strip in enumerate(self.strips):
            start, end = map(funicular.cut, (k, k + 1), strip.base.points)
            own = closing.number_at(self.centroids[k].value.real)
            found = self._share_to(divides[own], k)
            # After the weight of this much of the strip, the tangent is the closing ray.
            share = choose(found, found, 0.5)
            halves = zip(strip.base.split(share), strip.curve.split(share), strict=True)
            before, after = (MomentStrip(*half) for half in halves)
            turn, corner = funicular.cut(k, before.middle()), funicular.cut(k + 1, after.middle())
            upright = part.parallel(DOWN, before.base.points[1])
            peak = part.intersect(part.parallel(closing.lines[own], turn), upright)
            # In a strip without a peak, the first of the two arcs has no length.
            split = choose(found, 1, 0)
            ways = (start, turn), (start, peak), (funicular.corners[k], corner)
            turn, peak, corner = (pick_point(split, way) for way in ways)
            outline += [start, Bow(turn, peak), Bow(corner, end)]
            points += [(own, point) for point in (start, peak, end)]
        outline.append(funicular.outline[-1])
        part.curve(Role.FUNICULAR, outline, name="curve")
        return [*points, (len(divides) - 1, funicular.outline[-1])]

    def _share_to(self, divide: Point, k: int) -> Quantity:
        """By trial: how much of strip k weighs as much as reaches to `divide`; else 0."""
        (base, curve), line = self.strips[k], self.funicular.polygon.load_line
        wanted = line.part.gauge(line.vertices[k], divide, DOWN) / self.first_distance
        heights = curve.measured_above(base)
        step = base.part.gauge(base.points[0], base.points[1], RIGHT) / len(heights)
        areas = accumulate((height * step for height in heights), initial=wanted)
        return by_eye(line.part.record, operations.crossing, 0, *areas)
