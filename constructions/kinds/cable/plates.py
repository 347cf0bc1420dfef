"""The funicular through three points, found from a trial pole."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.captions import say
from constructions.drawing.dimensions import level_chain
from constructions.drawing.plates import equals, new_board, new_plate
from constructions.drawing.poles import enter_pole, pole_distance
from constructions.inputs.settings import Settings
from constructions.kinds.cable.model import Cable, Sketch
from constructions.kinds.span_loads.diagram import BeamDiagram
from constructions.kinds.span_loads.handles import SpanHandles
from constructions.kinds.span_loads.inputs import SpanInputs
from constructions.kinds.span_loads.model import Loading, SpreadLoad
from constructions.kinds.span_loads.plates import LoadFigure
from constructions.polygons import ForcePolygon, LoadLine, Thinning, roman
from constructions.polygons.conditions import ThreePoints
from graphics import DOWN, LEFT, RIGHT, UP, Board, Point, Reading, Role, Scale, Size, Text, amount
from graphics.curves.bezier import Bezier
from graphics.record.decisions import choose, greatest_of, hold_above, pick, pick_length, pick_point
from graphics.record.nodes import Input, Key, Number

_TAUT = 1.5
_LEAST = 0.01
"""A drag can bring the dip of C, or the level force, down to this share of what it is."""


def draw_cable(cable: Cable, settings: Settings) -> Board:
    board = new_board(settings, "cable")
    work = _CablePlate(cable, settings, board)
    work.draw_line(work.find_pole(work.draw_trial()))
    work.offer_handles()
    work.plate.arrange("a b", "c b", "table pieces")
    work.plate.arrange("a a", "c c", "b b", "table table", "pieces pieces")
    work.plate.arrange("a a", "c c", "b table", "pieces pieces")
    work.plate.arrange("a a", "c c", "b table", "b pieces")
    work.plate.arrange("a b", "c table", "c pieces")
    work.plate.arrange("a table", "c table", "b pieces", turned="table")
    return board


class _CablePlate:
    def __init__(self, cable: Cable, settings: Settings, board: Board) -> None:
        self.cable = cable
        self.board = board
        self.settings = settings
        self.sketch = sketch = Sketch(cable)
        self.plate = plate = new_plate(board, "cable")
        self.scale = settings.length_scale(Size.SPAN)
        self.span = (cable.b - cable.a).real
        self.sign = 1 if sketch.hangs else -1

        plate.step(say("cable.step-given"), given=True)
        title = say("cable.hanging" if sketch.hangs else "cable.thrust")
        self.site = site = plate.part("a", title, self.scale)
        loading, stations = self._enter()
        ys = list(self.ys.values())
        highest = pick(greatest_of(ys), ys)
        height = highest + (sketch.top() - highest.value + 0.12 * self.span)
        self.figure = LoadFigure(site, loading, stations, settings, height)
        site.draw(Role.RULE, *self.figure.ends, name="load-base")
        level_chain(site, self._with_c(stations), height, lane=-3)
        self.points = [site.point(self.xs[name], self.ys[name]) for name in "ACB"]
        for name, point, toward in zip("ACB", self.points, (LEFT, DOWN, RIGHT), strict=True):
            if name != "C":
                site.symbol("pin", point, name=f"support.{name}")
            site.symbol("ring", point, name=f"point.{name}")
            place = Text("{name}\u00a0({x}; {y})", name=name, x=self.xs[name], y=self.ys[name])
            site.label(name, point, toward=toward, name=f"point.{name}")
            site.note(place)
        key = "loads.step-singles" if self.figure.curved else "loads.step-number"
        plate.step(say(key), given=True)
        self.figure.number_singles(plate)

    def _enter(self) -> tuple[Loading[Number], list[Number]]:
        """Gives the loads and the stations. C is one of them only under a spread load."""
        cable, board = self.cable, self.board
        points = dict(zip("ACB", (cable.a, cable.c, cable.b), strict=True))
        keys: dict[str, Key] = {name: ("cable", "through", k) for k, name in enumerate(points)}
        spread = any(start <= cable.c.real <= end for start, end, _, _ in cable.loading.spreads)
        held = {(*keys[name], 0): points[name].real for name in ("ACB" if spread else "AB")}
        inputs = SpanInputs(board, "cable", cable.loading, held)
        self.xs: dict[str, Input] = {}
        for name, point in points.items():
            key = (*keys[name], 0)
            self.xs[name] = (
                inputs.places[point.real] if key in held else board.input(key, point.real)
            )
        self.ys = {name: board.input((*keys[name], 1), p.imag) for name, p in points.items()}
        reasons = {cable.c.real: say("cable.keep-pieces")} if spread else {}
        reasons |= dict.fromkeys((cable.a.real, cable.b.real), say("cable.keep-between"))
        stations = inputs.stations(cable.stations, reasons)
        self._guard_c(() if spread else inputs.loading.spreads)
        return inputs.loading, stations

    def _guard_c(self, spreads: Sequence[SpreadLoad[Number]]) -> None:
        """It may pass point loads, but must stay out of the `spreads` and off the chord."""
        (a, c, b), (ya, yc, yb) = self.xs.values(), self.ys.values()
        for gap in (c - a, b - c):
            hold_above(gap, min(1e-6 * self.span, gap.value / 2), say("cable.keep-between"))
        for start, end, _, _ in spreads:
            gap = c - end if float(end) < c.value else -c + start
            hold_above(gap, 0, say("cable.keep-pieces"))
        dip = ya + (yb - ya) * ((c - a) / (b - a)) - yc
        hold_above(dip / dip.value, _LEAST, say("cable.keep-dip"))

    def _with_c(self, stations: Sequence[Number]) -> list[Number]:
        """The stations in order with C, wherever it is among them."""
        c = self.xs["C"]
        inner = (choose(c - b, b, choose(c - a, c, a)) for a, b in pairwise(stations))
        return [stations[0], *inner, stations[-1]]

    def offer_handles(self) -> None:
        handles = SpanHandles(self.figure)
        for name, point in zip("ACB", self.points, strict=True):
            words = say("cable.point", name=name)
            handles.offer(f"point.{name}", words, point, self.xs[name], self.ys[name])
        handles.offer_loads(self.line)

    def draw_trial(self) -> list[Point]:
        """Gives the points where the trial funicular crosses the uprights of A, C and B."""
        plate, figure, force = self.plate, self.figure, self.settings.force
        plate.step(say("cable.step-trial-pole"))
        # The pole of a taut cable is so far off that only a long figure shows its load line.
        taut = self.sketch.pull > _TAUT * sum(abs(float(load)) for load in figure.loads)
        size = Size.LONG if taut else Size.SIDE
        self.forces = plate.part("b", say("course.force-polygon"), Scale(force, size))
        self.line = LoadLine(
            self.forces, figure.loads, pole_side="left" if self.sketch.hangs else "right"
        )
        figure.allow_other_strips(self.line)
        places = [self.cable.a.real, *(single.x for single in figure.singles), self.cable.b.real]
        fitting = pole_distance(figure.loads, places, self.span / 3.5)
        distance = enter_pole(self.board, self.settings, "trial", fitting)
        # On the far side of the load line, it keeps out of the way of the true pole.
        self.trial = ForcePolygon(self.line, distance, symbol="$H′$", trial=True, far_side=True)
        self.forces.note(say("course.pole", symbol=Text("$H′$"), distance=amount(distance, force)))

        plate.step(say("cable.step-trial"))
        self.trial_part = part = plate.part("c", say("cable.trial"), self.scale)
        self.trial_funicular = funicular = figure.funicular(part, self.trial, role=Role.FAN)
        a, c, b = self.points
        passed = self.board.total(choose(self.xs["C"] - x, 1, 0) for x, _ in figure.singles)
        middle = pick_point(passed, [funicular.cut(k, c) for k in range(len(funicular.sides))])
        self.cuts = cuts = [funicular.cut(0, a), middle, funicular.cut(-1, b)]
        for name, point, cut in zip("ACB", self.points, cuts, strict=True):
            part.draw(Role.PROJECTION, point, cut, name=f"upright.{name}")
            part.symbol("ring", cut, name=f"cut.{name}")
            part.label(f"{name}′", cut, name=f"cut.{name}")
        return cuts

    def find_pole(self, cuts: list[Point]) -> Point:
        forces, part, site = self.forces, self.trial_part, self.site
        self.plate.step(say("cable.step-divide"))
        divides = []
        for k, ends in enumerate(pairwise(cuts), 1):
            ray = forces.parallel(part.join(*ends), self.trial.pole)
            divides.append(forces.intersect(ray, self.line.directions[0]))
            for where, line in ((part, ends), (forces, (self.trial.pole, divides[-1]))):
                where.draw(Role.DASHED, *line, name=f"trial.closing.{k}", link=f"trial.closing.{k}")
                where.label(
                    f"$s′_{k}$", *line, name=f"trial.closing.{k}", link=f"trial.closing.{k}"
                )
            forces.symbol("spot", divides[-1], name=f"divide.{k}")

        self.plate.step(say("cable.step-pole"))
        chords = list(pairwise(self.points))
        pole = forces.intersect(*map(forces.parallel, (site.join(*c) for c in chords), divides))
        for k, (chord, divide) in enumerate(zip(chords, divides, strict=True), 1):
            for where, line in ((site, chord), (forces, (divide, pole))):
                where.draw(Role.DASHED, *line, name=f"closing.{k}", link=f"closing.{k}")
                where.label(f"$s_{k}$", *line, name=f"closing.{k}", link=f"closing.{k}")
        return pole

    def draw_line(self, found: Point) -> None:
        plate, figure, forces, unit = self.plate, self.figure, self.forces, self.settings.force
        first, last = self.line.vertices[0], self.line.vertices[-1]
        plate.step(say("cable.step-reactions"))
        distance = forces.gauge(first, found, RIGHT) * self.sign
        hold_above(distance, _LEAST * distance.value, say("cable.keep-force"))
        upright = forces.parallel(UP, found)
        top, bottom = forces.foot(first, upright), forces.foot(last, upright)
        forces.draw(Role.PROJECTION, first, top, name="level.first")
        pull = forces.read("H", forces.length(last, bottom), unit=unit, symbol="$H$")
        left = forces.read("VA", forces.length(found, top, UP), 1, unit, symbol="$V_A$", arrow=True)
        # From here on the pole is where its two readings put it.
        pole = forces.lay_off(forces.lay_off(first, DOWN, left), RIGHT, pull * self.sign)
        right = forces.length(forces.foot(last, forces.parallel(UP, pole)), pole, UP)
        # Reactions of opposite signs overlap, so this one stands aside.
        aside = 2 * self.sign if left.value * right.value < 0 else 0
        lane = -aside if right.value > 0 else aside
        forces.read("VB", right, unit=unit, symbol="$V_B$", arrow=True, lane=lane)

        plate.step(say("cable.step-line"))
        polygon = ForcePolygon(self.line, pole, symbol=None)
        funicular = figure.funicular(self.site, polygon, self.points[0])
        points = dict(zip("ACB", self.points, strict=True))
        rule = ThreePoints(plate.record.step, self.trial_funicular, funicular, points, self.cuts)
        plate.record.constructs.append(rule)
        curves = figure.beziers(funicular)
        if figure.curved:
            plate.step(say("loads.step-curve"))
            figure.draw_curve(self.site, curves)

        plate.step(say("cable.step-forces"))
        rows: list[tuple[str, int, Reading]] = []
        thinning = Thinning(len(figure.stretches))
        for k, stretch in enumerate(figure.stretches, 1):
            ends = [("", "", stretch.first)]
            if self.cable.loading.covers((float(stretch.start) + float(stretch.end)) / 2):
                ends = [(".left", "\u00a0l", stretch.first), (".right", "\u00a0r", stretch.last)]
            for suffix, short, side in ends:
                ray, shown = forces.length(pole, self.line.vertices[side]), thinning.drawn(k)
                force = forces.read(f"S.{k}{suffix}", ray, self.sign, unit, shown=shown)
                rows += [(f"{k}{short}", side, force)] if shown else []
        table = plate.table("pieces", say("cable.pieces"))
        table.add("piece", say("cable.piece"), [name for name, _, _ in rows])
        table.add("ray", say("cable.ray"), [roman(side) for _, side, _ in rows])
        table.add("S", "$S$", [force for _, _, force in rows], unit)
        self._read_sag(curves)

    def _read_sag(self, curves: Sequence[Bezier]) -> None:
        site, a, b = self.site, self.points[0], self.points[-1]
        self.plate.step(say("cable.step-sag"))
        chord = site.join(a, b)
        site.draw(Role.AXIS, a, b, name="chord")
        ends = ((curve.points[0], curve.points[-1]) for curve in curves)
        bases = [Bezier(*(site.intersect(chord, site.parallel(DOWN, p)) for p in e)) for e in ends]
        below, above = extremes = BeamDiagram(site, bases, curves, DOWN).extremes()
        sag, unit = pick_length(greatest_of([below, -above]), extremes, None), self.settings.length
        site.read("sag", sag, unit=unit, role=Role.DIMENSION)
        site.dimension(equals("$f$", sag, unit), *sag.points, name="sag")
