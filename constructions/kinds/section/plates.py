"""Centroid and second moments: the strips of a section as parallel forces, upright and then level.

A strip acts as two half weights, one radius of gyration to either side of its centroid on its
median. They have its area, its first moments, and its second and product moment about any axis
that is parallel to the cuts. So the funiculars are exact, however wide the strips are.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import new_board, new_plate
from constructions.inputs.settings import Settings
from constructions.kinds.section.ellipse import draw_principal_plate
from constructions.kinds.section.figure import SectionFigure
from constructions.kinds.section.model import Composite, Section
from constructions.kinds.section.shapes_figure import ShapesFigure
from constructions.kinds.section.shapes_plate import ShapesPlate
from constructions.kinds.section.strips import Trapezoid, trapezoids
from constructions.kinds.section.weights import LEVEL, UPRIGHT, Way, WeightsPlate
from constructions.polygons import LoadLine, Thinning
from constructions.polygons.conditions import Distributed
from graphics import Board, Role
from graphics.record.nodes import Length, Point, Quantity
from graphics.record.operations import dot

_MOST_LISTED = 12
_SLICES = 600


class Strip(NamedTuple):
    a: Length
    b: Length
    h: Length
    area: Quantity
    radius: Quantity
    centroid: Point
    halves: list[Point]


def draw_section(section: Section | Composite, settings: Settings) -> Board:
    board = new_board(settings, "section")
    figure: ShapesFigure | SectionFigure
    if isinstance(section, Composite):
        figure = ShapesFigure(board, section, settings)
        for way in (UPRIGHT, LEVEL):
            ShapesPlate(board, figure, way).draw()
    else:
        figure = SectionFigure(board, section, settings)
        for way in (UPRIGHT, LEVEL):
            _StripsPlate(board, figure, way).draw()
    draw_principal_plate(board, figure)
    return board


class _StripsPlate(WeightsPlate):
    def __init__(self, board: Board, figure: SectionFigure, way: Way) -> None:
        plate = new_plate(board, way.plate)
        plate.step(say("section.step-given"), given=True)
        part = plate.part("a", say("section.strips"), figure.settings.length_scale())
        rings = figure.draw(part)
        super().__init__(board, figure, way, plate, part)
        self.pieces = trapezoids(part, rings, way.across, figure.size)
        self.corners = [self._shade(k, piece) for k, piece in enumerate(self.pieces, 1)]
        self._weigh()

    def _weigh(self) -> None:
        part, unit = self.part, self.unit
        self.plate.step(say("section.step-weights"))
        strips = [self._measure(*corners) for corners in self.corners]
        halves = [(point, strip.area / 2) for strip in strips for point in strip.halves]
        halves.sort(key=lambda half: round(dot(half[0].value, self.across) / self.figure.size, 9))
        self.points, self.weights = [p for p, _ in halves], [weight for _, weight in halves]
        thinning = Thinning(len(halves))
        numbers = {point: k for k, point in enumerate(self.points, 1)}
        for point, k in numbers.items():
            if thinning.drawn(k):
                part.symbol("spot", point, role=Role.FORCE, name=f"weight.{k}")
            if thinning.lettered(k):
                behind = self.way.direction + 180
                part.label(
                    f"{k}", point, toward=behind, role=Role.FORCE, optional=True, name=f"weight.{k}"
                )
        listed = strips[:: 1 + (len(strips) - 1) // _MOST_LISTED]
        for k, strip in enumerate(listed, 1):
            part.draw(Role.LOAD, *strip.halves, name=f"median.{k}")
            part.symbol("tick", strip.centroid, self.way.across, role=Role.LOAD, name=f"middle.{k}")
        self.table = table = self.plate.table("table", say("section.table"))
        pairs = [", ".join(f"{numbers[point]}" for point in strip.halves) for strip in listed]
        table.add("weights", say("section.weights"), pairs)
        for name, cells, power in (
            ("a", [strip.a for strip in listed], 1),
            ("b", [strip.b for strip in listed], 1),
            ("h", [strip.h for strip in listed], 1),
            ("ΔA", [strip.area for strip in listed], 2),
            ("i", [strip.radius for strip in listed], 1),
        ):
            table.add(name.replace("Δ", "d"), f"${name}$", cells, unit(power))

    def declare(self, line: LoadLine) -> None:
        slices = Distributed(line, lambda _: self._slices(), recut=self._recut)
        self.board.record.constructs.append(slices)

    def _bands(self) -> list[tuple[float, float]]:
        """Thin strips across the section, each from one level to the next."""
        ends = {dot(edge[0].value, self.across) for piece in self.pieces for edge in piece}
        bands: list[tuple[float, float]] = []
        for start, end in pairwise(sorted(ends)):
            count = math.ceil(_SLICES * (end - start) / self.figure.size)
            bands += pairwise(start + (end - start) * k / count for k in range(count + 1))
        return [band for band in bands if any(self._halves(*band))]

    def _slices(self) -> list[tuple[float, complex]]:
        """The area and the centroid of each band."""
        slices = []
        for halves in (list(self._halves(*band)) for band in self._bands()):
            area = sum(size for size, _ in halves)
            slices.append((area, sum(size * point for size, point in halves) / area))
        return slices

    def _recut(self, cuts: Sequence[int]) -> list[tuple[float, complex]]:
        bands, near = self._bands(), self.figure.size / 30
        ends = {dot(edge[0].value, self.across) for piece in self.pieces for edge in piece}
        own = (bands[k][0] for k in cuts if min(abs(bands[k][0] - end) for end in ends) > near)
        strips = pairwise([min(ends), *sorted(own), max(ends)])
        halves = (half for strip in strips for half in self._halves(*strip))
        return sorted(halves, key=lambda half: round(dot(half[1], self.across) / near, 6))

    def _halves(self, low: float, high: float) -> Iterator[tuple[float, complex]]:
        """The half weights of what each piece has between two levels. It is not drawn."""
        for (p, q), (r, s) in ([(a.value, b.value) for a, b in piece] for piece in self.pieces):
            near, far = dot(p, self.across), dot(r, self.across)
            start, end = (
                (level - near) / (far - near) for level in (max(low, near), min(high, far))
            )
            if end - start > 1e-9:
                a, b = (abs(q - p + (s - r - q + p) * share) for share in (start, end))
                radius = math.sqrt((a * a + 4 * a * b + b * b) / 18)
                for side in (-1, 1):
                    share = start + (end - start) * ((a + 2 * b) / 3 + side * radius) / (a + b)
                    area = (a + b) * (end - start) * (far - near) / 4
                    yield area, (p + q + (r + s - p - q) * share) / 2

    def _shade(self, number: int, piece: Trapezoid) -> list[Point]:
        corners = [*piece.near, *piece.far[::-1]]
        self.part.draw(Role.BODY, *corners, closed=True, name=f"strip.{number}")
        return corners

    def _measure(self, *corners: Point) -> Strip:
        part, way = self.part, self.way
        near, far = corners[:2], corners[2:]
        along = way.across + 90
        a, b = part.length(near[0], near[1], along), part.length(far[1], far[0], along)
        h = part.length(near[0], part.foot(near[0], part.parallel(way.direction, far[0])))
        radius = h * ((a * a + 4 * a * b + b * b) / 18).root() / (a + b)
        centroid = part.centroid(corners)
        median = part.join(part.divide(near[0], near[1]), part.divide(far[0], far[1]))
        levels = (part.lay_off(centroid, way.across, radius * side) for side in (-1, 1))
        halves = [part.intersect(median, part.parallel(way.direction, at)) for at in levels]
        return Strip(a, b, h, h * (a + b) / 2, radius, centroid, halves)
