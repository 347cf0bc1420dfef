"""Centroid and second moments: the strips of a section as parallel forces, upright and then level.

A strip acts as two half weights, one radius of gyration to either side of its centroid on its
median. They have its area, its first moments, and its second and product moment about any axis
that is parallel to the cuts. So the funiculars are exact, however wide the strips are.
"""

import math
from itertools import pairwise
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import new_board, new_plate, read_from_datum
from constructions.drawing.poles import pole_distance
from constructions.inputs.settings import Settings
from constructions.kinds.section.ellipse import draw_principal_plate
from constructions.kinds.section.figure import SectionFigure
from constructions.kinds.section.model import Section
from constructions.kinds.section.strips import Trapezoid, trapezoids
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Thinning
from constructions.polygons.conditions import Distributed, FirstMoments, OneOfSeveral
from graphics import DOWN, RIGHT, UP, Board, Part, Role, Scale, Size, Text, amount
from graphics.record.gauges import least
from graphics.record.nodes import Length, Number, Point, Quantity
from graphics.record.operations import dot

_MOST_LISTED = 12
_SLICES = 600


class Way(NamedTuple):
    """The direction in which the weights act, and the names of what that finds."""

    plate: str
    direction: float
    across: float
    coordinate: str
    moment: str


UPRIGHT = Way("section-1", DOWN, RIGHT, "x", "y")
LEVEL = Way("section-2", RIGHT, UP, "y", "x")


class Strip(NamedTuple):
    a: Length
    b: Length
    h: Length
    area: Quantity
    radius: Quantity
    centroid: Point
    halves: list[Point]


def draw_section(section: Section, settings: Settings) -> Board:
    board = new_board(settings, "section")
    figure = SectionFigure(board, section, settings)
    for way in (UPRIGHT, LEVEL):
        work = _StripsPlate(board, figure, way)
        work.weigh()
        work.find_centroid()
        work.read_mohr_area()
        work.draw_second_funicular()
        plate = work.plate
        if way is UPRIGHT:
            plate.arrange("a table", "c b", "e d", turned="table")
            plate.arrange("a b", "c d", "e table")
            plate.arrange("a b", "c b", "e d", "table table")
            plate.arrange("a b table", "c d table", "e d table", turned="table")
        else:
            work.draw_product()
            plate.arrange("a c e", "f b d", "table table table")
            plate.arrange("a c e", "f b d", "f table table")
            plate.arrange("a c e", "f b b", "f d d", "table table table")
            plate.arrange("a c e b", "f table table d")
    draw_principal_plate(board, figure)
    return board


class _StripsPlate:
    def __init__(self, board: Board, figure: SectionFigure, way: Way) -> None:
        self.board = board
        self.figure = figure
        self.way = way
        self.unit = figure.settings.unit
        self.across = 1j ** (way.across / 90)
        self.plate = plate = new_plate(board, way.plate)
        self.scale = figure.settings.length_scale()

        plate.step(say("section.step-given"), given=True)
        self.part = part = plate.part("a", say("section.strips"), self.scale)
        rings = figure.draw(part)
        self.origin = figure.draw_axes(part)
        low, high = (part.point(figure.x.places[k], figure.y.places[k]) for k in (0, -1))
        self.ends = low, high
        self.pieces = trapezoids(part, rings, way.across, figure.size)
        self.corners = [self._shade(k, piece) for k, piece in enumerate(self.pieces, 1)]

    def weigh(self) -> None:
        part, unit = self.part, self.unit
        self.plate.step(say("section.step-weights"))
        strips = [self._measure(*corners) for corners in self.corners]
        halves = [(point, strip.area / 2) for strip in strips for point in strip.halves]
        halves.sort(key=lambda half: round(dot(half[0].value, self.across) / self.figure.size, 9))
        self.points, self.weights = [p for p, _ in halves], [weight for _, weight in halves]
        self.thinning = Thinning(len(halves))
        numbers = {point: k for k, point in enumerate(self.points, 1)}
        for point, k in numbers.items():
            if self.thinning.drawn(k):
                part.symbol("spot", point, role=Role.FORCE, name=f"weight.{k}")
            if self.thinning.lettered(k):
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

    def find_centroid(self) -> None:
        plate, way, figure, part = self.plate, self.way, self.figure, self.part
        plate.step(say("section.step-polygon"))
        forces = plate.part("b", say("course.force-polygon"), Scale(self.unit(2), Size.SIDE))
        line = LoadLine(forces, self.weights, way.direction)
        self.board.record.constructs.append(Distributed(line, lambda _: self._slices()))
        if way is UPRIGHT:
            whole = forces.length(line.vertices[0], line.vertices[-1])
            forces.read("A", whole, unit=self.unit(2), symbol="$A$", lane=-3)
        self.area = self.board.readings["A"]
        self.polygon = ForcePolygon(line, self.area / 2, slides=True)
        distance = amount(self.polygon.distance, self.unit(2))
        forces.note(say("course.pole", symbol=Text("$H$ = ½$A$"), distance=distance))

        plate.step(say("section.step-funicular"))
        self.funicular = Funicular(
            self._beyond("c", "first"), self.polygon, self.points, ends=self.ends
        )

        plate.step(say("section.step-centroid"))
        self.board.record.constructs.append(OneOfSeveral(self.board.record.step))
        self.meeting = self.funicular.resultant()
        axis = part.parallel(way.direction, self.meeting)
        start = part.lay_off(self.origin, way.direction, self._clear_of_the_section())
        name, datum = f"c{way.coordinate}", dot(figure.datum, self.across)
        length = part.length(start, part.foot(start, axis), way.across)
        part.draw(Role.PROJECTION, self.origin, start, name="zero")
        reading = read_from_datum(
            self.table, name, length, datum, self.unit(1), f"$c_{way.coordinate}$"
        )
        self.pivot = part.lay_off(self.origin, way.across, reading - datum)
        self.axis_end = part.axis(axis, [*self.ends, start], 0.03 * figure.size, "centroid.axis")[1]
        if way is LEVEL:
            self.pivot = figure.mark_centroid(self.board, part)

    def read_mohr_area(self) -> None:
        part, name = self.funicular.part, self.way.moment
        self.plate.step(say("section.step-area"))
        outline = [self.meeting, *reversed(self.funicular.corners)]
        part.hatch(outline, name="area")
        part.read(
            f"I{name}.check", part.area(outline), self.area, self.unit(4), symbol=f"$I_{name}$"
        )

    def draw_second_funicular(self) -> None:
        plate, way, first, unit = self.plate, self.way, self.funicular, self.unit
        plate.step(say("section.step-intercepts"))
        sides = range(len(first.sides))
        cuts = [first.cut(side, self.pivot) for side in sides]
        for side in filter(self.thinning.drawn, sides):
            first.produce(side, cuts[side])
            first.part.symbol("tick", cuts[side], way.direction, role=Role.RULE, name=f"cut.{side}")
        near, far = first.part.axis(first.part.parallel(way.direction, self.pivot), cuts, 0, "axis")
        first.part.draw(Role.PROJECTION, self.axis_end, near, name="axis.projection")
        intercepts = [first.intercept(self.pivot, *pair) for pair in pairwise(sides)]

        plate.step(say("section.step-second-polygon"))
        forces = plate.part("d", say("section.second-polygon"), Scale(unit(1), Size.SIDE))
        places = [
            dot(point.value, self.across) for point in (self.ends[0], *self.points, self.ends[1])
        ]
        chosen = pole_distance(
            [u.value for u in intercepts], places, (places[-1] - places[0]) / 3.5
        )
        distance = self.board.input((way.plate, "d", "pole", "distance"), chosen, saved=False)
        self.second = ForcePolygon(
            LoadLine(forces, intercepts, way.direction), distance, symbol="$H_2$"
        )
        self.board.record.constructs.append(FirstMoments(self.second.load_line, first, self.pivot))
        forces.note(say("course.pole", symbol=Text("$H_2$"), distance=amount(distance, unit(1))))
        self.times = self.polygon.distance * self.second.distance

        plate.step(say("section.step-second-funicular"))
        second = Funicular(self._beyond("e", "second"), self.second, self.points, ends=self.ends)
        intercept = self._read_intercept(second, f"I{way.moment}", f"$I_{way.moment}$", self.times)
        second.part.draw(Role.PROJECTION, far, intercept.points[1], name="axis.projection")

    def draw_product(self) -> None:
        self.plate.step(say("section.step-product"))
        part = self.plate.part("f", say("section.product"), self.scale)
        turned = Funicular(part, self.second.turned(), self.points, ends=self.ends)
        intercept = self._read_intercept(turned, "Ixy", "$I_{xy}$", -self.times)
        part.draw(Role.PROJECTION, self.pivot, intercept.points[0], name="axis.projection")

    def _read_intercept(
        self, funicular: Funicular, name: str, symbol: str, times: Number
    ) -> Length:
        for side in (0, -1):
            funicular.produce(side, funicular.cut(side, self.pivot))
        intercept = funicular.intercept(self.pivot)
        funicular.part.read(name, intercept, times, self.unit(4), symbol=symbol)
        return intercept

    def _slices(self) -> list[tuple[float, complex]]:
        """The area of each thin strip across the whole section, and its centroid."""
        pieces = [[(a.value, b.value) for a, b in piece] for piece in self.pieces]
        ends = [[dot(edge[0], self.across) for edge in piece] for piece in pieces]
        slices = []
        for start, end in pairwise(sorted({level for pair in ends for level in pair})):
            count = math.ceil(_SLICES * (end - start) / self.figure.size)
            for level in (start + (end - start) * (k + 0.5) / count for k in range(count)):
                chords = [
                    [p + (q - p) * (level - a) / (b - a) for p, q in zip(*piece, strict=True)]
                    for piece, (a, b) in zip(pieces, ends, strict=True)
                    if a < level < b
                ]
                if width := sum(abs(q - p) for p, q in chords):
                    centroid = sum(abs(q - p) * (p + q) / 2 for p, q in chords) / width
                    slices.append((width * (end - start) / count, centroid))
        return slices

    def _beyond(self, name: str, title: str) -> Part:
        """A part further along the lines of action: below the section, or beside it."""
        beside = self.part.parallel(RIGHT, self.origin) if self.way is LEVEL else None
        return self.plate.part(name, say(f"section.{title}"), self.scale, beside=beside)

    def _clear_of_the_section(self) -> Quantity:
        figure = self.figure
        if self.way is UPRIGHT:
            return 0.06 * figure.size - least(figure.y.places[0], 0)
        return least(figure.x.places[0], 0) - 0.06 * figure.size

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
