"""The beam: reactions from the closing line, moments from the funicular, and the shears."""

from constructions.captions import say
from constructions.drawing.dimensions import level_chain
from constructions.drawing.plates import (
    equals,
    lane_towards,
    new_board,
    new_plate,
    read_place,
)
from constructions.drawing.poles import enter_pole, pole_distance, pole_side
from constructions.inputs.settings import Settings
from constructions.kinds.beam.deflection import Deflection
from constructions.kinds.beam.model import Beam
from constructions.kinds.span_loads.diagram import BareEnd, BeamDiagram
from constructions.kinds.span_loads.handles import SpanHandles
from constructions.kinds.span_loads.inputs import SpanInputs
from constructions.kinds.span_loads.plates import LoadFigure
from constructions.polygons import ForcePolygon, LoadLine
from graphics import DOWN, LEFT, RIGHT, UP, Board, Part, Role, Scale, Size, Text, amount
from graphics.curves.bezier import Bezier, chain
from graphics.record.decisions import greatest_of, hold_above, pick_point
from graphics.record.nodes import Key, Number
from graphics.scales import round_near


def draw_beam(beam: Beam, settings: Settings) -> Board:
    board = new_board(settings, "beam")
    work = _BeamPlate(beam, settings, board)
    work.draw_funicular()
    work.draw_closing_line()
    moments = work.read_moments()
    work.draw_shears()
    plate = work.plate
    if beam.stiffness:
        supports = work.figure.feet[work.a], work.figure.feet[work.b]
        deflection = Deflection(plate, settings, moments, work.distance, work.funicular)
        deflection.draw(board, work.scale, supports, beam.stiffness)
        plate.arrange("a table", "c b", "d b", "f e", "weights weights")
        plate.arrange("a table", "c b", "d b", "f e", "weights weights", turned="table")
        plate.arrange("a b", "c b", "d e", "f e", "table table", "weights weights")
        plate.arrange("a table weights", "c b b", "d b b", "f e e", turned="weights")
    else:
        plate.arrange("a table", "c b", "d b", turned="table")
        plate.arrange("a b", "c b", "d table", turned="table")
        plate.arrange("a a", "c c", "d d", "b table")
        plate.arrange("a b", "c b", "d b", "table table")
    work.offer_handles()
    return board


class _BeamPlate:
    def __init__(self, beam: Beam, settings: Settings, board: Board) -> None:
        self.beam = beam
        self.settings = settings
        self.board = board
        self.plate = plate = new_plate(board, "beam", *(["task-sag"] if beam.stiffness else []))
        self.scale = settings.length_scale()

        plate.step(say("beam.step-given"), given=True)
        part = plate.part("a", say("beam.beam"), self.scale)
        self.figure = self._enter(part)
        self.couples = [load for load in self.figure.loading.points if load.moment]
        feet = self.figure.feet
        part.draw(Role.STRUCTURE, *self.figure.ends, name="beam")
        part.symbol("pin", feet[self.a], name="support.A")
        part.symbol("roller", feet[self.b], name="support.B")
        for name, x in (("A", self.a), ("B", self.b)):
            part.label(name, feet[x], toward=DOWN, lane=-3, name=f"support.{name}")
        level_chain(part, [0.0, *feet], 0, lane=-4)
        if beam.stiffness:
            part.note(equals("$EI$", beam.stiffness, settings.force_unit(2)))
        plate.step(
            say("loads.step-singles" if self.figure.curved else "loads.step-number"), given=True
        )
        self.figure.number_singles(plate)

    def _enter(self, part: Part) -> LoadFigure[Number]:
        """The left end stays at 0. What stands on it can leave it, and the end is then bare."""
        beam = self.beam
        held: dict[Key, float] = {
            ("beam", "supports", 0): beam.a,
            ("beam", "supports", 1): beam.b,
            ("beam", "length"): beam.length,
        }
        inputs = SpanInputs(self.board, "beam", beam.loading, held)
        self.a, self.b, self.length = (inputs.places[x] for x in held.values())
        places = sorted(inputs.places)
        self.first = inputs.places[places[0]]
        hold_above(self.first, 0, say("beam.keep-on"))
        reasons = {x: say("beam.keep-on") for x in {beam.length} - {*beam.loading.stations()}}
        reasons |= dict.fromkeys((beam.a, beam.b), say("beam.keep-supports"))
        figure = LoadFigure(part, inputs.loading, inputs.stations(places, reasons), self.settings)
        figure.ends = part.point(0, 0), figure.ends[1]
        return figure

    def offer_handles(self) -> None:
        handles, feet = SpanHandles(self.figure), self.figure.feet
        if self.beam.stiffness and not self.beam.a and "lift" not in self.board.readings:
            handles.withhold(self.a)  # the end that it left would rise at once
        for name, x in (("A", self.a), ("B", self.b)):
            handles.offer(f"support.{name}", say("beam.support", name=name), feet[x], x)
        handles.offer_loads(self.polygon.load_line)
        handles.offer("end", say("beam.end"), feet[self.length], self.length)
        for k, load in enumerate(self.figure.loading.points, 1):
            handles.offer(f"moment.{k}", say("beam.couple", number=k), self.raised, load.moment)

    def draw_funicular(self) -> None:
        plate, figure, force = self.plate, self.figure, self.settings.force
        plate.step(say("beam.step-polygon"))
        part = plate.part("b", say("course.force-polygon"), Scale(force, Size.SIDE))
        distance = enter_pole(self.board, self.settings, "h", self._pole_distance())
        line = LoadLine(part, figure.loads, pole_side=pole_side(self.settings.sagging))
        self.polygon = ForcePolygon(line, distance)
        self.distance = self.polygon.distance * line.side
        figure.allow_other_strips(line)
        part.note(say("course.pole", symbol=Text("$H$"), distance=amount(distance, force)))

        plate.step(say("beam.step-funicular"))
        part = plate.part("c", say("beam.moments"), self.scale)
        self.funicular = figure.funicular(part, self.polygon)
        part.derived_scale("$M$", distance, force, self.settings.force_unit(1))
        if figure.curved:
            plate.step(say("loads.step-curve"))
        self.curves = figure.beziers(self.funicular)
        if figure.curved:
            figure.draw_curve(part, self.curves, self.funicular.outline[0])

    def draw_closing_line(self) -> None:
        beam, feet, funicular = self.beam, self.figure.feet, self.funicular
        part, distance = funicular.part, self.polygon.distance
        self.plate.step(say("beam.step-couples" if self.couples else "beam.step-closing"))
        steps = {k: load.moment / distance for k, load in enumerate(self.couples)}
        start, end = funicular.cut(0, feet[self.a]), funicular.cut(-1, feet[self.b])
        if steps:
            end = part.lay_off(end, UP, self.board.total(steps.values()))
            part.draw(Role.DASHED, start, end, name="closing.straight")
        self.raised = end
        self.closing = part.join(start, end)
        right = part.parallel(funicular.sides[-1], end)
        self.bases = []
        for stretch in self.figure.stretches:
            overhang = funicular.sides[0] if float(stretch.end) <= beam.a else right
            base = self.closing if beam.a <= float(stretch.start) < beam.b else overhang
            ends = [part.intersect(base, part.parallel(DOWN, feet[x])) for x in stretch[:2]]
            left = float(stretch.start)
            if passed := [step for k, step in steps.items() if float(self.couples[k].x) <= left]:
                ends = [part.lay_off(point, DOWN, self.board.total(passed)) for point in ends]
            self.bases.append(Bezier(*ends))
        corners = [point for base in self.bases for point in base.points]
        outline = (
            funicular.outline[0],
            self.curves[0].points[0],
            *corners,
            self.curves[-1].points[-1],
        )
        part.draw(Role.OUTLINE, *outline, name="closing", link="closing")
        part.label("$s$", start, end, toward=-self.settings.sagging, name="closing", link="closing")
        for name, x, point in (("A", self.a, start), ("B", self.b, end)):
            part.draw(Role.PROJECTION, feet[x], point, name=f"support.{name}")

        self.plate.step(say("beam.step-reactions"))
        forces, line, pole = self.polygon.part, self.polygon.load_line, self.polygon.pole
        divide = self.polygon.draw_closing_ray(self.closing, Role.DASHED if steps else Role.OUTLINE)
        on_line = [divide, *line.vertices]
        depths = [forces.gauge(divide, point, line.directions[0]) for point in on_line]
        outermost = (pick_point(greatest_of(depths, sense), on_line) for sense in (-1, 1))
        forces.draw(Role.PROJECTION, *outermost, name="produced")
        forces.label("$s$", pole, divide, name="closing", link="closing")
        lengths = (
            forces.length(divide, line.vertices[0], UP),
            forces.length(line.vertices[-1], divide, UP),
        )
        apart = lengths[0].value * lengths[1].value < 0  # they would overlap
        self.reactions = [
            forces.read(
                name,
                length,
                unit=self.settings.force,
                symbol=f"${name}$",
                lane=lane_towards(LEFT if line.side > 0 else RIGHT, length, lane),
                arrow=True,
            )
            for name, length, lane in zip("AB", lengths, (3, 5 if apart else 3), strict=True)
        ]

    def read_moments(self) -> BeamDiagram:
        part, distance = self.funicular.part, self.distance
        self.plate.step(say("beam.step-moments"))
        bare = BareEnd(self.funicular.outline[0], self.first)
        diagram = BeamDiagram(part, self.bases, self.curves, self.settings.sagging, bare)
        diagram.hatch()
        extremes = diagram.extremes()
        self.extreme_moments = dict(zip(("max", "min"), extremes, strict=True))
        for word, ordinate in self.extreme_moments.items():
            unit = self.settings.force_unit(1)
            part.read(f"M{word}", ordinate, distance, unit, symbol=f"${word} M$")
        diagram.letter(distance)
        return diagram

    def draw_shears(self) -> None:
        beam, figure, force = self.beam, self.figure, self.settings.force
        forces, vertices = self.polygon.part, self.polygon.load_line.vertices
        self.plate.step(say("beam.step-shears"))
        part = self.plate.part(
            "d", say("beam.shears"), self.scale, Scale(force, Size.ORDINATES, "$Q$")
        )
        feet = {x: part.point(x, 0) for x in figure.feet}
        divide = forces.lay_off(vertices[0], DOWN, self.reactions[0])
        bases, curves = [], []
        for start, end, first, middle, last, degree in figure.stretches:
            base = Bezier(feet[start], feet[end])
            inner = divide if float(start) < beam.b else vertices[-1]
            level = vertices[0] if float(end) <= beam.a else inner
            stops = [(0.0, first), *([(0.5, middle)] if degree == 3 else []), (1.0, last)]
            shears = [(share, forces.length(vertices[k], level, DOWN)) for share, k in stops]
            bases.append(base)
            curves.append(Bezier(*(part.lay_off(base.at(share), UP, q) for share, q in shears)))
        ends = [part.point(0, 0), feet[self.length]]
        part.draw(Role.OUTLINE, *ends, name="base")
        outline = [feet[self.first], *chain(curves), ends[1]]
        if self.first.value:
            outline.insert(0, ends[0])
        else:
            with part.whenever(self.first):
                part.draw(Role.FUNICULAR, ends[0], feet[self.first], name="line.bare")
        part.curve(Role.FUNICULAR, outline, name="line")
        diagram = BeamDiagram(part, bases, curves, UP, BareEnd(ends[0], self.first))
        diagram.hatch()
        extremes = diagram.extremes()
        for word, ordinate in zip(("max", "min"), extremes, strict=True):
            part.read(f"Q{word}", ordinate, unit=force, symbol=f"${word} Q$")
        diagram.letter(1)
        for word, moment in self.extreme_moments.items():
            foot = part.foot(ends[0], part.parallel(DOWN, moment.points[0]))
            x, of = part.length(ends[0], foot, RIGHT), f"${word} M$" if moment.value else None
            read_place(f"xM{word}", x, self.settings.length, of)
        above = [*(curve.points[0] for curve in self.curves), self.curves[-1].points[-1]]
        lines = list(zip(above, feet.values(), strict=True))
        if self.first.value:
            lines.insert(0, (self.funicular.outline[0], ends[0]))
        for k, line in enumerate(lines if len(lines) <= 25 else ()):
            part.draw(Role.PROJECTION, *line, name=f"station.{k}")

    def _pole_distance(self) -> float:
        """So that the diagram, with its steps, is about a third as high as it is long."""
        height = self.beam.length / 2.6
        places = [0.0, *(single.x for single in self.figure.singles), self.beam.length]
        steps = sum(abs(float(load.moment)) for load in self.couples) / height
        if not any(self.figure.loads):
            return round_near(steps or 1)
        return round_near(max(pole_distance(self.figure.loads, places, height), steps))
