"""The resultant's size and direction, from the force polygon or the parallelogram."""

from constructions.captions import say
from constructions.drawing.plates import degrees, lane_towards, withheld
from constructions.kinds.forces.figure import ForcesFigure
from constructions.polygons import LoadLine
from constructions.polygons.conditions import AxisAngle, HeadToTail
from constructions.polygons.force_polygon import Side
from graphics import RIGHT, UP, Part, Plate, Point, Role
from graphics.record.decisions import choose_point, keep_clear
from graphics.record.drafting import Direction
from graphics.record.gauges import apart, least, magnitude, polar
from graphics.record.nodes import Length
from graphics.record.operations import cross


class ForceSum:
    """`pole` is where that of a funicular will stand, if one is to follow."""

    def __init__(self, figure: ForcesFigure, plate: Plate, part: Part, pole: complex | None):
        self.figure, self.part = figure, part
        system, first = figure.system, figure.actions[0]
        self.margin = 1e-3 * max(map(abs, system.forces))
        self.along: Direction = first
        self.side: Side = "right" if pole and cross(first.value[1], pole) <= 0 else "left"
        self.line: LoadLine | None = None
        if pole is None and len(figure.forces) == 1:
            start = part.point(0, 0)
            self.vertices = [start, part.lay_off(start, first, figure.forces[0].size)]
            tips = self.vertices[1:]
        elif pole is None and len(figure.forces) == 2 and not system.parallel:
            tips = self._draw_parallelogram()
        else:
            self.line = self._lay_off()
            self.vertices, tips = self.line.vertices, self.line.vertices[1:]
        for k, (force, tip) in enumerate(zip(figure.forces, tips, strict=True), 1):
            force.offer(part, f"force.{k}", say("forces.drag-force", number=k), tip)
        self._read(plate, funicular=pole is not None)
        # Along one line, no crossing fixes the end of a force, so those strokes cannot be read.
        single = len(figure.forces) == 1 and len(system.lines) != 2
        if pole is None and (single or not system.parallel):
            part.record.constructs.append(HeadToTail(part.record.step, part, self.vertices))

    def _lay_off(self) -> LoadLine:
        figure, sizes = self.figure, [force.size for force in self.figure.forces]
        if not figure.system.parallel:
            return LoadLine(self.part, sizes, figure.actions)
        if len(sizes) > 1:  # any of them may be reversed, while the load line stays as it is
            unit = figure.actions[0].value[1]
            self.along = degrees(figure.system.forces[0])
            sizes = [f.vector.x * unit.real + f.vector.y * unit.imag for f in figure.forces]
        return LoadLine(self.part, sizes, self.along, pole_side=self.side)

    def _draw_parallelogram(self) -> list[Point]:
        part, figure = self.part, self.figure
        start = part.point(0, 0)
        sides = list(zip(figure.actions, (force.size for force in figure.forces), strict=True))
        tips = [part.lay_off(start, *side) for side in sides]
        end = part.lay_off(tips[0], *sides[1])
        for k, tip in enumerate(tips, 1):
            part.draw(Role.FORCE, start, tip, arrow=True, name=f"load.{k}")
            part.label(f"$P_{k}$", start, tip, role=Role.FORCE, name=f"load.{k}")
            part.draw(Role.DASHED, tip, end, name=f"parallel.{k}")
        self.vertices = [start, tips[0], end]
        return tips

    def _read(self, plate: Plate, *, funicular: bool) -> None:
        part, figure = self.part, self.figure
        system, unit = figure.system, figure.settings.force
        first, last = self.vertices[0], self.vertices[-1]
        corner = part.foot(last, part.parallel(RIGHT, first))
        across, upward = part.length(first, corner, RIGHT), part.length(corner, last, UP)
        closed = not (across.value or upward.value)
        if funicular or len(figure.forces) > 1:
            key = "closed" if closed else "resultant" if self.line else "diagonal"
            plate.step(
                say(f"forces.step-{key}" + ("-point" if self.line and not funicular else ""))
            )
        if not closed:
            net = part.gauge(first, last, self.along) if system.parallel else apart(first, last)
            keep_clear(net, self.margin, say("forces.stop-resultant"))
        self.direction = part.parallel(RIGHT, first) if closed else part.join(first, last)
        whole = part.length(first, last, self.direction)
        away = degrees(figure.actions[0].value[1] * (-1j if self.side == "left" else 1j))
        lane = lane_towards(away, whole, 3) if system.parallel and self.line and not closed else 0
        self.resultant = part.read("R", whole, unit=unit, symbol="$R$", lane=lane, arrow=True)
        slanting = least(magnitude(across), magnitude(upward))
        for name, leg in (("x", across), ("y", upward)):
            symbol = f"$R_{name}$"
            aside = lane if leg.value and not slanting.value else 0  # under R, which it then equals
            reading = part.read(
                f"R{name}", leg, 1, unit, symbol=symbol, role=Role.ACCENT, lane=aside
            )
            figure.table.result(symbol, reading, unit)
            with part.whenever(slanting):
                part.label(symbol, *leg.points, role=Role.ACCENT, name=f"R{name}")
        if closed:
            part.note(withheld(say("forces.closed"), self.resultant))
        else:
            self._read_angle(across, upward, whole)

    def _read_angle(self, across: Length, upward: Length, whole: Length) -> None:
        """A resultant to the left has 180°, whatever noise its upright leg has."""
        part, first = self.part, self.vertices[0]
        if self.figure.system.parallel:
            heading = polar(across, upward)[1]
            angle = self.figure.table.read_result("angle", "$α_R$", heading, "deg", "$α_R$")
        else:
            tip = choose_point(magnitude(upward), self.vertices[-1], upward.points[0])
            level = part.lay_off(first, RIGHT, whole * 0.25)
            angle = part.read("angle", part.angle(first, level, tip), 1, "deg", symbol="$α_R$")
        part.record.constructs.append(AxisAngle(angle, free=False, period=360))
