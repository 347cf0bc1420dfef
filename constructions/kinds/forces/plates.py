"""The resultant: its size from the force polygon, its place and moment from the funicular.

Forces at a point need none, since their resultant passes through that point.
"""

from constructions.captions import say
from constructions.drawing.pairs import enter_pair
from constructions.drawing.plates import draw_over, new_board, new_plate, sentences, withheld
from constructions.drawing.poles import free_pole
from constructions.drawing.resolution import Force
from constructions.inputs.settings import Settings
from constructions.kinds.forces.components import resolve_along_three, resolve_along_two
from constructions.kinds.forces.figure import OFF_THE_SHEET, ForcesFigure
from constructions.kinds.forces.model import ForceSystem
from constructions.kinds.forces.sum import ForceSum
from constructions.polygons import ForcePolygon, Funicular
from constructions.polygons.conditions import LineOfAction, Resultant
from graphics import Board, Plate, Point, Role, Scale, Size
from graphics.record.decisions import is_positive, keep_clear
from graphics.record.gauges import beside, magnitude, meet_within
from graphics.record.nodes import Length, Line, Number
from graphics.record.operations import dot


def draw_forces(system: ForceSystem, settings: Settings) -> Board:
    board = new_board(settings, "forces")
    plate = new_plate(board, "forces")
    plate.step(
        say("forces.step-given-point" if system.at_a_point else "forces.step-given"), given=True
    )
    figure = ForcesFigure(system, settings, board, plate)
    if not system.forces:
        _add_couples(figure, plate)
        return board
    work = _ForcesPlate(figure, plate)
    resultant = work.place_resultant()
    if len(system.lines) == 2:
        resolve_along_two(figure, plate, work.sum)
    elif system.lines and not resolve_along_three(
        figure, plate, work.sum, resultant, work.funicular
    ):
        return draw_forces(system._replace(by_funicular=True), settings)
    _set_task(figure, plate)
    right = "c" if "c" in plate.parts else "b"
    plate.arrange("a a", f"b {right}", "table table")
    plate.arrange("a table", f"b {right}", turned="table")
    plate.arrange("a b", f"a {right}", "table table")
    plate.arrange("a b", f"table {right}")
    plate.arrange("a a", "b table", f"{right} table", turned="table")
    return board


def _set_task(figure: ForcesFigure, plate: Plate) -> None:
    system = figure.system
    keys = ["task"]
    if system.at_a_point:
        keys = ["task-point" if len(system.forces) > 1 else "task-single"]
        keys += [] if figure.sketch else ["task-arm"]
    keys += {0: [], 2: ["task-two"], 3: ["task-resolve"]}[len(system.lines)]
    plate.task = sentences(*(say(f"forces.{key}") for key in keys))


def _add_couples(figure: ForcesFigure, plate: Plate) -> None:
    """Without forces there is nothing to construct."""
    plate.task = say("forces.task-couples")
    plate.step(say("forces.step-couples"))
    table, settings = figure.table, figure.settings
    for name, symbol in (("Rx", "$R_x$"), ("Ry", "$R_y$"), ("R", "$R$")):
        table.read_result(name, symbol, figure.board.given(0), settings.force)
    assert figure.couple is not None
    table.read_result("M", "$M$ = Σ$C$", figure.couple, settings.force_unit(1), "$M$")
    plate.arrange("a", "table")


class _ForcesPlate:
    def __init__(self, figure: ForcesFigure, plate: Plate) -> None:
        self.figure, self.plate, self.site = figure, plate, figure.site
        self.reach = OFF_THE_SHEET * figure.size
        system, count = figure.system, len(figure.forces)
        kind = "polygon"
        if system.at_a_point and (count == 1 or (count == 2 and not system.parallel)):
            kind = "single" if count == 1 else "parallelogram"
        plate.step(say(f"forces.step-{kind}"))
        title = say("course.force-polygon" if kind == "polygon" else f"forces.{kind}")
        size = Size.DIAGRAM if system.at_a_point else Size.SIDE
        part = plate.part("b", title, Scale(figure.settings.force, size))
        pole, start = (None, 0j) if system.at_a_point else self._choose_pole()
        self.sum = ForceSum(figure, plate, part, pole)
        self.funicular = None if pole is None else self._draw_funicular(pole, start)

    def _choose_pole(self) -> tuple[complex, complex]:
        figure, system = self.figure, self.figure.system
        starts = [
            system.points[0] + system.forces[0] / abs(system.forces[0]) * figure.size * share
            for share in ((0.06, 0.12, 0.25, 0.4, -0.25) if len(system.forces) > 1 else (0.6,))
        ]
        within = (figure.centre.value, self.reach) if system.pole is None else None
        pole, start = free_pole(system.forces, system.points, starts, figure.extent, within=within)
        return pole if system.pole is None else system.pole, start

    def _draw_funicular(self, place: complex, start: complex) -> Funicular:
        figure, system, total = self.figure, self.figure.system, self.sum
        self.plate.step(say("forces.step-pole"))
        saved = system.pole is not None
        pole = total.part.point(*enter_pair(figure.board, ("forces", "pole"), place, saved=saved))
        if total.resultant.value and not system.parallel:
            keep_clear(beside(pole, total.direction), total.margin, say("forces.stop-pole"))
        assert total.line
        polygon = ForcePolygon(total.line, pole, symbol=None)
        self.plate.step(say("forces.step-funicular"))
        way = dot(start - system.points[0], system.forces[0] / abs(system.forces[0]))
        chosen = figure.board.input(("forces", "start"), way, saved=False)
        first = self.site.lay_off(figure.points[0], total.along, chosen)
        self.site.handle("start", say("forces.drag-start"), first, chosen)
        return Funicular(self.site, polygon, figure.points, start=first)

    def place_resultant(self) -> Force | None:
        """Reads the moment and the arm. Gives the resultant, if its line was found directly."""
        figure, funicular, total = self.figure, self.funicular, self.sum
        if funicular is None:
            return self._place_at_the_point()
        if not total.resultant.value:
            self._draw_couple(funicular)
            return None
        outer = funicular.sides[0], funicular.sides[-1]
        near = meet_within(*outer, figure.centre, self.reach)
        action = None
        if near.value <= 0:
            is_positive(near, say("forces.stop-near"))
            self._draw_intercept(funicular)
        else:
            is_positive(meet_within(*outer, figure.centre, 2 * self.reach), say("forces.stop-far"))
            self.plate.step(say("forces.step-action"))
            meeting = funicular.resultant()
            action = self.site.parallel(total.direction, meeting)
            self.site.symbol("ring", meeting, name="meeting")
        record = self.plate.record
        rule = Resultant(record.step, funicular, total.direction, figure.centre, action)
        record.constructs.append(rule)
        return self._draw_resultant(action, meeting) if action else None

    def _place_at_the_point(self) -> Force | None:
        figure, total, point = self.figure, self.sum, self.figure.points[0]
        table, settings = figure.table, figure.settings
        if not total.resultant.value and figure.couple is not None:
            self.plate.step(say("forces.step-couples"))
            table.read_result("M", "$M$ = Σ$C$", figure.couple, settings.force_unit(1), "$M$")
            return None
        if not total.resultant.value:
            table.read_result("M", "$M$", figure.board.given(0), settings.force_unit(1))
            return None
        action = self.site.parallel(total.direction, point)
        if figure.sketch:
            arm = figure.board.given(0)
            table.read_result("M", "$M$", arm * total.resultant, settings.force_unit(1))
            table.read_result("arm", "$a$", arm, settings.length)
            return Force(action, total.resultant)
        self.plate.step(say("forces.step-through"))
        if figure.couple is None and len(figure.forces) > 1:
            self.plate.record.constructs.append(LineOfAction(self.plate.record.step, action))
        return self._draw_resultant(action, point)

    def _draw_resultant(self, action: Line, at: Point) -> Force | None:
        """`action` is the line of the forces alone. Couples move it aside."""
        figure, site, resultant = self.figure, self.site, self.sum.resultant
        on_sheet = True
        if figure.couple is not None:
            shift = -figure.couple / resultant
            on_sheet = not is_positive(magnitude(shift) - self.reach, say("forces.stop-sheet"))
            if on_sheet:
                action, at = self._shift(action, at, shift)
            else:
                site.note(say("forces.far"))
        words, role = ("$R$", Role.ACCENT) if on_sheet else ("$R′$", Role.FORCE)
        site.arrow(words, at, action, pulls=True, role=role, name="resultant")
        self.plate.step(say("forces.step-moment"))
        foot = site.foot(figure.centre, action)
        site.axis(action, [at, foot], 0.06 * figure.size, name="resultant.action")
        arm = site.length(foot, figure.centre, site.perpendicular(action, foot))
        self._read_moment(arm, resultant, "$R$", with_couples=on_sheet)
        return Force(action, resultant) if on_sheet else None

    def _shift(self, action: Line, at: Point, shift: Number) -> tuple[Line, Point]:
        site = self.site
        start = site.foot(at, action)
        site.axis(action, [start, start], 0.25 * self.figure.size, name="forces.action")
        self.plate.step(say("forces.step-shift"))
        moved = site.lay_off(start, site.perpendicular(action, start), shift)
        site.dimension("$d$", start, moved, name="shift")
        site.note(say("forces.shift"))
        action = site.parallel(action, moved)
        self.plate.record.constructs.append(LineOfAction(self.plate.record.step, action))
        return action, moved

    def _draw_couple(self, funicular: Funicular) -> None:
        site, figure, first = self.site, self.figure, funicular.sides[0]
        foot = site.foot(funicular.corners[-1], first)
        arm = site.length(foot, funicular.corners[-1], site.perpendicular(first, foot))
        balanced = not arm.value and figure.couple is None
        self.plate.step(say("forces.step-equilibrium" if balanced else "forces.step-couple"))
        if arm.value:
            is_positive(magnitude(arm), say("forces.stop-couple"))
        funicular.produce(0, foot)
        ray = self.sum.part.length(funicular.polygon.pole, self.sum.vertices[0])
        unit = figure.settings.force_unit(1)
        if figure.couple is None:
            site.read("M", arm, -ray, unit, symbol="$M$")
            site.note(withheld(say("forces.equilibrium" if balanced else "forces.couple"), arm))
            return
        site.dimension("$e$", *arm.points, name="arm")
        about = arm * -ray
        figure.table.result("$M_1$", about, unit)
        moment = figure.table.read_result(
            "M", "$M$ = $M_1$ + Σ$C$", about + figure.couple, unit, "$M$"
        )
        if moment.value:
            is_positive(magnitude(moment), say("forces.stop-couple"))

    def _draw_intercept(self, funicular: Funicular) -> None:
        """Culmann's moment H·y needs no point of the resultant."""
        site, figure, total, part = self.site, self.figure, self.sum, self.sum.part
        self.plate.step(say("forces.step-intercept"))
        through = site.parallel(total.direction, figure.centre)
        cuts = [site.intersect(funicular.sides[side], through) for side in (-1, 0)]
        for side, cut in zip((-1, 0), cuts, strict=True):
            funicular.produce(side, cut)
        site.axis(through, [figure.centre, *cuts], 0.04 * figure.size, name="parallel")
        distance = part.offset(funicular.polygon.pole, total.direction)
        part.dimension("$H$", *distance.points, name="distance")
        ends = total.vertices[0], distance.points[1]
        draw_over(part, Role.PROJECTION, total.direction, ends, "resultant.produced")
        intercept = site.length(cuts[0], cuts[1], through)
        arm = (intercept * distance - (figure.couple or 0)) / total.resultant
        far = is_positive(magnitude(arm) - self.reach, say("forces.stop-sheet"))
        if far:
            site.note(say("forces.far"))
        self._read_moment(intercept, -distance, "$H$", with_couples=False)
        if not far:
            self._draw_at_arm(arm)

    def _draw_at_arm(self, arm: Number) -> None:
        site, centre, direction = self.site, self.figure.centre, self.sum.direction
        self.plate.step(say("forces.step-arm"))
        foot = site.lay_off(centre, site.perpendicular(direction, centre), arm)
        action = site.parallel(direction, foot)
        site.draw(Role.PROJECTION, centre, foot, name="resultant.arm")
        site.arrow("$R$", foot, action, pulls=True, role=Role.ACCENT, name="resultant")
        site.axis(action, [foot, foot], 0.3 * self.figure.size, name="resultant.action")

    def _read_moment(
        self, length: Length, times: Number, factor: str, *, with_couples: bool
    ) -> None:
        """`with_couples` tells whether the `length` already holds their share."""
        site, figure, table = self.site, self.figure, self.figure.table
        unit, metres = figure.settings.force_unit(1), figure.settings.length
        couple = None if with_couples else figure.couple
        direct = figure.near and couple is None
        if direct and factor == "$R$":
            moment = site.read("M", length, times, unit, symbol="$M$", role=Role.ACCENT)
            site.read(
                "arm", site.length(length.points[0], length.points[1]), unit=metres, symbol="$a$"
            )
            table.result("$M$ = ±$R·a$", moment, unit)
            return
        if direct:
            site.note(say("forces.intercept"))
            moment = site.read("M", length, times, unit, symbol="$M$")
        else:
            site.dimension("$e$", *length.points, name="arm")
            value, formula = length * times, "$M = M_1$"
            table.result(f"$M_1$ = {factor}·$e$", value, unit)
            if not figure.near:
                (x, y), rx, ry = (
                    figure.places[0],
                    *map(self.plate.readings.__getitem__, ("Rx", "Ry")),
                )
                value, formula = value + ry * x - rx * y, "$M = M_1 + x_1R_y − y_1R_x$"
            if couple is not None:
                value, formula = value + couple, f"{formula} + Σ$C$"
            moment = table.read_result("M", formula, value, unit, "$M$")
        arm = (moment * moment).root() / self.sum.resultant
        table.read_result("arm", "$a$ = |$M$|/$R$", arm, metres, "$a$")
