"""Weights as parallel forces: their funiculars give the centroid and the second moments."""

from itertools import pairwise
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import read_from_datum
from constructions.drawing.poles import pole_distance
from constructions.kinds.section.figure import CrossSection
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Thinning
from constructions.polygons.conditions import FirstMoments, OneOfSeveral
from graphics import DOWN, RIGHT, UP, Board, Part, Plate, Role, Scale, Size, Text, amount
from graphics.record.gauges import least
from graphics.record.nodes import Length, Measure, Number, Point, Quantity
from graphics.record.operations import dot
from graphics.record.table import Table


class Way(NamedTuple):
    """The direction in which the weights act, and the names of what that finds."""

    plate: str
    direction: float
    across: float
    coordinate: str
    moment: str


UPRIGHT = Way("section-1", DOWN, RIGHT, "x", "y")
LEVEL = Way("section-2", RIGHT, UP, "y", "x")


class WeightsPlate:
    """The section is drawn in `part`. A subclass finds the `weights` and their `points`."""

    points: list[Point]
    weights: list[Quantity]
    table: Table

    def __init__(
        self, board: Board, figure: CrossSection, way: Way, plate: Plate, part: Part
    ) -> None:
        self.board, self.figure, self.way = board, figure, way
        self.plate, self.part, self.scale = plate, part, part.scales[0]
        self.unit = figure.settings.unit
        self.across = 1j ** (way.across / 90)
        self.origin = figure.draw_axes(part)
        low, high = (part.point(figure.xs[k], figure.ys[k]) for k in (0, -1))
        self.ends = low, high

    def draw(self) -> None:
        self.find_centroid()
        self.read_mohr_area()
        self.draw_second_funicular()
        plate = self.plate
        if self.way is UPRIGHT:
            plate.arrange("a table", "c b", "e d", turned="table")
            plate.arrange("a b", "c d", "e table")
            plate.arrange("a b", "c b", "e d", "table table")
            plate.arrange("a b table", "c d table", "e d table", turned="table")
        else:
            self.draw_product()
            if "f" not in plate.parts:
                plate.arrange("a c e", "table b d")
                plate.arrange("a c e", "b b d", "table table table")
                return
            plate.arrange("a c e", "f b d", "table table table")
            plate.arrange("a c e", "f b d", "f table table")
            plate.arrange("a c e", "f b b", "f d d", "table table table")
            plate.arrange("a c e b", "f table table d")

    def caption(self, key: str) -> Text:
        return say(f"section.step-{key}")

    def declare(self, line: LoadLine) -> None:
        """Tell the marking if other weights would do as well."""

    def read_moment(
        self, part: Part, axis: str, measure: Measure, times: Number, check: str = ""
    ) -> None:
        part.read(f"I{axis}{check}", measure, times, self.unit(4), symbol=f"$I_{{{axis}}}$")

    def find_centroid(self) -> None:
        plate, way, figure, part = self.plate, self.way, self.figure, self.part
        plate.step(self.caption("polygon"))
        forces = plate.part("b", say("course.force-polygon"), Scale(self.unit(2), Size.SIDE))
        line = LoadLine(forces, self.weights, way.direction)
        self.declare(line)
        if way is UPRIGHT:
            whole = forces.length(line.vertices[0], line.vertices[-1])
            forces.read("A", whole, unit=self.unit(2), symbol="$A$", lane=-3)
        self.area = self.board.readings["A"]
        self.polygon = ForcePolygon(line, self.area / 2, slides=True)
        distance = amount(self.polygon.distance, self.unit(2))
        forces.note(say("course.pole", symbol=Text("$H$ = ½$A$"), distance=distance))

        plate.step(self.caption("funicular"))
        self.funicular = Funicular(
            self._beyond("c", "first"), self.polygon, self.points, ends=self.ends
        )

        plate.step(self.caption("centroid"))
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
        self.plate.step(self.caption("area"))
        outline = [self.meeting, *reversed(self.funicular.corners)]
        part.hatch(outline, name="area")
        self.read_moment(part, name, part.area(outline), self.area, ".check")

    def draw_second_funicular(self) -> None:
        plate, way, first, unit = self.plate, self.way, self.funicular, self.unit
        plate.step(self.caption("intercepts"))
        sides = range(len(first.sides))
        cuts = [first.cut(side, self.pivot) for side in sides]
        for side in filter(Thinning(len(self.points)).drawn, sides):
            first.produce(side, cuts[side])
            first.part.symbol("tick", cuts[side], way.direction, role=Role.RULE, name=f"cut.{side}")
        near, far = first.part.axis(first.part.parallel(way.direction, self.pivot), cuts, 0, "axis")
        first.part.draw(Role.PROJECTION, self.axis_end, near, name="axis.projection")
        intercepts = [first.intercept(self.pivot, *pair) for pair in pairwise(sides)]

        plate.step(self.caption("second-polygon"))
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

        plate.step(self.caption("second-funicular"))
        second = Funicular(self._beyond("e", "second"), self.second, self.points, ends=self.ends)
        intercept = self._read_intercept(second, way.moment, self.times)
        second.part.draw(Role.PROJECTION, far, intercept.points[1], name="axis.projection")

    def draw_product(self) -> None:
        self.plate.step(self.caption("product"))
        part = self.plate.part("f", say("section.product"), self.scale)
        turned = Funicular(part, self.second.turned(), self.points, ends=self.ends)
        intercept = self._read_intercept(turned, "xy", -self.times)
        part.draw(Role.PROJECTION, self.pivot, intercept.points[0], name="axis.projection")

    def _read_intercept(self, funicular: Funicular, axis: str, times: Number) -> Length:
        for side in (0, -1):
            funicular.produce(side, funicular.cut(side, self.pivot))
        intercept = funicular.intercept(self.pivot)
        self.read_moment(funicular.part, axis, intercept, times)
        return intercept

    def _beyond(self, name: str, title: str) -> Part:
        """A part further along the lines of action: below the section, or beside it."""
        beside = self.part.parallel(RIGHT, self.origin) if self.way is LEVEL else None
        return self.plate.part(name, say(f"section.{title}"), self.scale, beside=beside)

    def _clear_of_the_section(self) -> Quantity:
        figure = self.figure
        if self.way is UPRIGHT:
            return 0.06 * figure.size - least(figure.ys[0], 0)
        return least(figure.xs[0], 0) - 0.06 * figure.size
