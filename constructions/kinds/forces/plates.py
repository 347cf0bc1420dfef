"""The resultant: its size from the force polygon, its place and moment from the funicular."""

from constructions.captions import say
from constructions.drawing.pairs import enter_pair
from constructions.drawing.plates import (
    degrees,
    draw_over,
    lane_towards,
    new_board,
    new_plate,
    withheld,
)
from constructions.drawing.poles import free_pole
from constructions.inputs.settings import Settings
from constructions.kinds.forces.model import ForceSystem
from constructions.kinds.forces.resolution import Force, Resolution
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Thinning
from constructions.polygons.conditions import Components, Resultant
from constructions.polygons.force_polygon import Side
from graphics import RIGHT, UP, Board, Part, Role, Scale, Size, amount
from graphics.record.decisions import is_positive, keep_clear
from graphics.record.drafting import Direction
from graphics.record.gauges import apart, beside, least, magnitude, meet_within, polar
from graphics.record.nodes import Length, Line, Number
from graphics.record.operations import cross, diagonal, dot

_OFF_THE_SHEET = 3.0
"""In sizes of the figure: a point that is further away than this is not drawn."""


def draw_forces(system: ForceSystem, settings: Settings) -> Board:
    board = new_board(settings, "forces")
    work = _ForcesPlate(system, settings, board)
    work.draw_polygon()
    work.draw_funicular()
    resultant = None
    if work.resultant.value:
        resultant = work.draw_moment()
    else:
        work.draw_couple()
    if system.lines:
        work.resolve(resultant)
    if "c" in work.plate.parts:
        work.declare_components()
    right = "c" if "c" in work.plate.parts else "b"
    work.plate.arrange("a a", f"b {right}", "table table")
    work.plate.arrange("a table", f"b {right}", turned="table")
    work.plate.arrange("a b", f"a {right}", "table table")
    work.plate.arrange("a b", f"table {right}")
    work.plate.arrange("a a", "b table", f"{right} table", turned="table")
    return board


class _ForcesPlate:
    def __init__(self, system: ForceSystem, settings: Settings, board: Board) -> None:
        self.system = system
        self.board = board
        self.settings = settings
        self.plate = plate = new_plate(board, "forces", *(["task-resolve"] if system.lines else []))
        self.force_scale = Scale(settings.force, Size.SIDE)
        self.figure = [*system.points, *(point for line in system.lines for point in line)]
        size = diagonal(self.figure)
        # Moments are taken about the origin, or if that is far off, first about a nearer point.
        self.near = not size or min(map(abs, self.figure)) <= _OFF_THE_SHEET / 2 * size
        self.figure.append(0j if self.near else self.figure[0])
        self.size = diagonal(self.figure) or 1.0

        plate.step(say("forces.step-given"), given=True)
        self.site = site = plate.part("a", say("forces.site"), settings.length_scale())
        self._enter()
        self.points = [site.point(*place) for place in self.places]
        self.centre = site.point(0, 0) if self.near else self.points[0]
        self._draw_axes()
        self.actions: list[Line] = []
        self.sizes = []
        thinning = Thinning(len(self.points))
        for k, (point, force) in enumerate(zip(self.points, self.forces, strict=True), 1):
            whole, direction = polar(*force)
            keep_clear(whole, 1e-6 * whole.value, say("forces.stop-force"))
            self.sizes.append(whole)
            self.actions.append(site.parallel(direction, point))
            self.places[k - 1].offer(site, f"point.{k}", say("forces.drag-point", number=k), point)
            words = f"$P_{{{k}}}$" if thinning.lettered(k) else ""
            site.arrow(words, point, self.actions[-1], name=f"force.{k}")
            site.symbol("spot", point, role=Role.FORCE, name=f"point.{k}")
        self.table = plate.table("table", say("forces.table"))
        self._list_forces([k for k in range(len(self.points)) if thinning.drawn(k + 1)])
        self.resolution = Resolution(board, site, system.lines, self.size)

    def _enter(self) -> None:
        """What would change the kind of plate stays fixed.

        Parallel forces stay parallel, a closed polygon stays closed, and so does its funicular.
        """
        system = self.system
        forces, first = system.forces, system.forces[0]
        total = sum(map(abs, forces))
        closed = abs(sum(forces)) <= 1e-9 * total
        moment = sum(map(cross, (point - system.points[0] for point in system.points), forces))
        balanced = closed and abs(moment) <= 1e-9 * total * self.size
        free = "xy"
        if closed or (system.parallel and len(forces) > 1):
            free = "" if closed or first.real * first.imag else "x" if first.real else "y"
        self.places, self.forces = [], []
        for k, (point, force) in enumerate(zip(system.points, forces, strict=True)):
            key = "forces", "forces", k
            self.places.append(
                enter_pair(self.board, (*key, "at"), point, "" if balanced else "xy")
            )
            self.forces.append(enter_pair(self.board, (*key, "force"), force, free))

    def draw_polygon(self) -> None:
        system, unit = self.system, self.settings.force
        self.plate.step(say("forces.step-polygon"))
        part = self.plate.part("b", say("course.force-polygon"), self.force_scale)
        starts = [
            system.points[0] + system.forces[0] / abs(system.forces[0]) * self.size * share
            for share in ((0.06, 0.12, 0.25, 0.4, -0.25) if len(system.forces) > 1 else (0.6,))
        ]
        within = (self.centre.value, _OFF_THE_SHEET * self.size) if system.pole is None else None
        self.pole, self.start = free_pole(
            system.forces, system.points, starts, self.figure, within=within
        )
        if system.pole is not None:
            self.pole = system.pole
        along = self.actions[0].value[1]
        self.along: Direction = self.actions[0]
        if system.parallel:
            loads = self.sizes
            if len(loads) > 1:  # any of them may be reversed, while the load line stays as it is
                self.along = degrees(system.forces[0])
                loads = [x * along.real + y * along.imag for x, y in self.forces]
            side: Side = "left" if cross(along, self.pole) > 0 else "right"
            self.line = LoadLine(part, loads, self.along, pole_side=side)
        else:
            self.line = LoadLine(part, self.sizes, self.actions)
        for k, (force, end) in enumerate(zip(self.forces, self.line.vertices[1:], strict=True), 1):
            force.offer(part, f"force.{k}", say("forces.drag-force", number=k), end)

        first, last = self.line.vertices[0], self.line.vertices[-1]
        corner = part.foot(last, part.parallel(RIGHT, first))
        across, upward = part.length(first, corner, RIGHT), part.length(corner, last, UP)
        closed = not (across.value or upward.value)
        self.plate.step(say("forces.step-closed" if closed else "forces.step-resultant"))
        self.margin = 1e-3 * max(map(abs, system.forces))
        if not closed:
            along_loads = part.gauge(first, last, self.line.directions[0])
            net = along_loads if system.parallel else apart(first, last)
            keep_clear(net, self.margin, say("forces.stop-resultant"))
        self.direction = part.parallel(RIGHT, first) if closed else part.join(first, last)
        whole = part.length(first, last, self.direction)
        away = degrees(along * (-1j if cross(along, self.pole) > 0 else 1j))
        lane = lane_towards(away, whole, 3) if system.parallel and not closed else 0
        self.resultant = part.read("R", whole, unit=unit, symbol="$R$", lane=lane, arrow=True)
        slanting = least(magnitude(across), magnitude(upward))
        for name, leg in (("x", across), ("y", upward)):
            symbol = f"$R_{name}$"
            aside = lane if leg.value and not slanting.value else 0  # under R, which it then equals
            reading = part.read(
                f"R{name}", leg, 1, unit, symbol=symbol, role=Role.ACCENT, lane=aside
            )
            self.table.result(symbol, reading, unit)
            with part.whenever(slanting):
                part.label(symbol, *leg.points, role=Role.ACCENT, name=f"R{name}")
        if closed:
            part.note(withheld(say("forces.closed"), self.resultant))

    def draw_funicular(self) -> None:
        self.plate.step(say("forces.step-pole"))
        saved = self.system.pole is not None
        pole = self.line.part.point(
            *enter_pair(self.board, ("forces", "pole"), self.pole, saved=saved)
        )
        if self.resultant.value and not self.system.parallel:
            keep_clear(beside(pole, self.direction), self.margin, say("forces.stop-pole"))
        self.polygon = ForcePolygon(self.line, pole, symbol=None)
        self.plate.step(say("forces.step-funicular"))
        first = self.system.forces[0]
        way = dot(self.start - self.system.points[0], first / abs(first))
        chosen = self.board.input(("forces", "start"), way, saved=False)
        start = self.site.lay_off(self.points[0], self.along, chosen)
        self.site.handle("start", say("forces.drag-start"), start, chosen)
        self.funicular = Funicular(self.site, self.polygon, self.points, start=start)

    def draw_moment(self) -> Force | None:
        """Gives the resultant, unless the outer sides meet too far away."""
        site, funicular = self.site, self.funicular
        outer, reach = (funicular.sides[0], funicular.sides[-1]), _OFF_THE_SHEET * self.size
        near = meet_within(*outer, self.centre, reach)
        if near.value <= 0:
            is_positive(near, say("forces.stop-near"))
            self._draw_intercept()
            self._declare_resultant(None)
            return None
        is_positive(meet_within(*outer, self.centre, 2 * reach), say("forces.stop-far"))
        self.plate.step(say("forces.step-action"))
        meeting = funicular.resultant()
        action = site.parallel(self.direction, meeting)
        self._declare_resultant(action)
        site.symbol("ring", meeting, name="meeting")
        site.arrow("$R$", meeting, action, pulls=True, role=Role.ACCENT, name="resultant")
        self.plate.step(say("forces.step-moment"))
        foot = site.foot(self.centre, action)
        site.axis(action, [meeting, foot], 0.06 * self.size, name="resultant.action")
        arm = site.length(foot, self.centre, site.perpendicular(action, foot))
        self._read_moment(arm, self.resultant, "$R$")
        return Force(action, self.resultant)

    def draw_couple(self) -> None:
        site, funicular = self.site, self.funicular
        first = funicular.sides[0]
        foot = site.foot(funicular.corners[-1], first)
        arm = site.length(foot, funicular.corners[-1], site.perpendicular(first, foot))
        self.plate.step(say("forces.step-couple" if arm.value else "forces.step-equilibrium"))
        if arm.value:
            is_positive(magnitude(arm), say("forces.stop-couple"))
        funicular.produce(0, foot)
        ray = self.line.part.length(self.polygon.pole, self.line.vertices[0])
        self.moment = site.read("M", arm, -ray, self.settings.force_unit(1), symbol="$M$")
        site.note(withheld(say("forces.couple" if arm.value else "forces.equilibrium"), arm))

    def resolve(self, resultant: Force | None) -> None:
        plate, unit, polygon = self.plate, self.settings.force, self.polygon
        if not self.resultant.value and not self.moment.value:
            plate.step(say("forces.step-nothing"))
            components = [self.resultant] * 3
        elif resultant and self.resolution.can_take(resultant):
            plate.step(say("forces.step-culmann"))
            culmann = self.resolution.draw_culmann_line(resultant, "$c$")
            plate.step(say("forces.step-resolve"))
            part = plate.part("c", say("forces.resolution"), self.force_scale)
            lengths = self.resolution.resolve(part, part.point(0, 0), resultant, culmann, "$R$")
            for k, length in enumerate(lengths, 1):
                part.read(f"F.{k}", length, unit=unit, symbol=f"$F_{k}$", arrow=True)
            return
        else:
            plate.step(say("forces.step-outer"))
            part = plate.part("c", say("forces.resolution-outer"), self.force_scale)
            shares, start = [], part.point(0, 0)
            for end, sign, prime in ((0, -1, "′"), (-1, 1, "″")):
                ray = polygon.part.length(polygon.pole, self.line.vertices[end])
                force = Force(self.funicular.sides[end], ray * sign)
                culmann = self.resolution.draw_culmann_line(force, f"$c{prime}$")
                name = self.line.numbering.rays[end].name
                shares.append(self.resolution.resolve(part, start, force, culmann, name))
                for k, length in enumerate(shares[-1], 1):
                    part.draw(Role.ACCENT, *length.points, arrow=True, name=f"share.{k}")
                    part.label(f"$F{prime}_{k}$", *length.points, role=Role.ACCENT, name=f"F.{k}")
                start = part.lay_off(start, force.line, force.size)
            components = [a + b for a, b in zip(*shares, strict=True)]
        for k, value in enumerate(components, 1):
            symbol = f"$F_{k}$"
            self.table.result(symbol, self.table.read(f"F.{k}", value, unit, symbol), unit)

    def declare_components(self) -> None:
        part, readings = self.plate.parts["c"], [self.plate.readings[f"F.{k}"] for k in "123"]
        assert isinstance(part, Part)
        rule = Components(part.step, self.funicular, self.resolution.ends, part, readings)
        self.plate.record.constructs.append(rule)

    def _declare_resultant(self, action: Line | None) -> None:
        record = self.plate.record
        rule = Resultant(record.step, self.funicular, self.direction, self.centre, action)
        record.constructs.append(rule)

    def _draw_intercept(self) -> None:
        """Culmann's moment H·y needs no point of the resultant."""
        site, part = self.site, self.line.part
        self.plate.step(say("forces.step-intercept"))
        through = site.parallel(self.direction, self.centre)
        cuts = [site.intersect(self.funicular.sides[side], through) for side in (-1, 0)]
        for side, cut in zip((-1, 0), cuts, strict=True):
            self.funicular.produce(side, cut)
        site.axis(through, [self.centre, *cuts], 0.04 * self.size, name="parallel")
        distance = part.offset(self.polygon.pole, self.direction)
        part.dimension("$H$", *distance.points, name="distance")
        ends = self.line.vertices[0], distance.points[1]
        draw_over(part, Role.PROJECTION, self.direction, ends, "resultant.produced")
        intercept = site.length(cuts[0], cuts[1], through)
        arm = intercept * distance / self.resultant
        far = is_positive(magnitude(arm) - _OFF_THE_SHEET * self.size, say("forces.stop-sheet"))
        if far:
            site.note(say("forces.far"))
        self._read_moment(intercept, -distance, "$H$")
        if not far:
            self._draw_at_arm(arm)

    def _draw_at_arm(self, arm: Number) -> None:
        site = self.site
        self.plate.step(say("forces.step-arm"))
        foot = site.lay_off(self.centre, site.perpendicular(self.direction, self.centre), arm)
        action = site.parallel(self.direction, foot)
        site.draw(Role.PROJECTION, self.centre, foot, name="resultant.arm")
        site.arrow("$R$", foot, action, pulls=True, role=Role.ACCENT, name="resultant")
        site.axis(action, [foot, foot], 0.3 * self.size, name="resultant.action")

    def _read_moment(self, length: Length, times: Number, factor: str) -> None:
        site, unit, (x, y) = self.site, self.settings.force_unit(1), self.places[0]
        if self.near:
            site.note(say("forces.arm" if factor == "$R$" else "forces.intercept"))
            self.moment = site.read("M", length, times, unit, symbol="$M$")
            return
        site.dimension("$e$", *length.points, name="arm")
        about = length * times
        rx, ry = (self.plate.readings[name] for name in ("Rx", "Ry"))
        self.moment = self.table.read("M", about + ry * x - rx * y, unit, "$M$")
        self.table.result(f"$M_1$ = {factor}·$e$", about, unit)
        self.table.result("$M = M_1 + x_1R_y − y_1R_x$", self.moment, unit)

    def _draw_axes(self) -> None:
        site = self.site
        if not self.near:
            x, y = (amount(number, self.settings.length) for number in self.places[0])
            site.note(say("forces.origin", x=x, y=y))
            return
        site.symbol("spot", self.centre, name="origin")
        for name, direction in (("x", RIGHT), ("y", UP)):
            tip = site.lay_off(self.centre, direction, 0.1 * self.size)
            site.draw(Role.AXIS, self.centre, tip, arrow=True, name=f"{name}-axis")
            site.label(f"${name}$", tip, toward=direction, name=f"{name}-axis")

    def _list_forces(self, shown: list[int]) -> None:
        length, force = self.settings.length, self.settings.force
        self.table.add("number", say("forces.force"), [f"{k + 1}" for k in shown])
        for name, heading, values, unit in (
            ("x", "$x$", [place.x for place in self.places], length),
            ("y", "$y$", [place.y for place in self.places], length),
            ("Px", "$P_x$", [vector.x for vector in self.forces], force),
            ("Py", "$P_y$", [vector.y for vector in self.forces], force),
            ("P", "$P$", self.sizes, force),
        ):
            self.table.add(name, heading, [values[k] for k in shown], unit)
