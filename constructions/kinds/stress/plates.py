"""Mohr's circle of a plane stress, and the elements that are read from it."""

import math

from constructions.captions import say, subject
from constructions.drawing.plates import draw_over, equals, new_plate, read_from_datum, withheld
from constructions.drawing.principal import NOISE, Tilt
from constructions.inputs.settings import Settings
from constructions.kinds.stress.element import Component, draw_element
from constructions.kinds.stress.model import Stress
from constructions.polygons.conditions import ElementSketch, Stresses
from constructions.polygons.mohr_circle import StressCircle
from graphics import DOWN, RIGHT, UP, Board, Part, Reading, Role, Scale, Size, Text
from graphics.record.decisions import choose, choose_point, hold_above, keep_clear
from graphics.record.gauges import greatest, least, magnitude, polar
from graphics.record.nodes import Input, Line, Number, Point, Quantity
from graphics.scales import round_down
from graphics.text.words import amount

_FURTHEST_ORIGIN = 8
"""In radii. Beyond that the circle would be too small, and the σ axis begins at a round value."""


def draw_stress(stress: Stress, settings: Settings) -> Board:
    signs = say("stress.signs", axis=say(f"stress.axis-{stress.shear_axis}"))
    board = Board(subject(settings.title), say("stress.source"), signs, settings.paper)
    work = _StressPlate(stress, settings, board)
    work.draw_circle()
    work.draw_principal()
    turned = None if work.turn is None else work.draw_turned(work.turn)
    board.record.constructs.append(Stresses(work.mohr.centre.step, work.mohr, work.datum, turned))
    small = [name for name in work.plate.parts if name != "b"]
    work.plate.arrange(" ".join("b" * len(small)), " ".join(small))
    pairs = [" ".join(small[k : k + 2]) for k in range(0, len(small) - 1, 2)]
    pairs += [f"{small[-1]} {small[-1]}"] * (len(small) % 2)
    work.plate.arrange("b b", *pairs)
    work.plate.arrange(*(f"b {pair}" for pair in pairs))
    return board


class _StressPlate:
    def __init__(self, stress: Stress, settings: Settings, board: Board) -> None:
        self.unit = settings.stress_unit
        self.plate = plate = new_plate(
            board, "stress", *([] if stress.turn is None else ["task-turn"])
        )
        self.sketch = Scale(size=Size.SKETCH, stated=False)
        self.shear = DOWN if stress.shear_axis == "down" else UP
        self.sense = 1 if self.shear == DOWN else -1

        plate.step(say("stress.step-given"), given=True)
        self._enter(stress, settings, board)
        stresses = self.sx, self.sy, self.txy
        given = list(map(Component, ("$σ_x$", "$σ_y$", "$τ_{xy}$"), stresses))
        self._element("a", say("stress.given"), 0, *given)
        centre = (self.sx + self.sy) / 2
        mean, radius = centre.value, self.radius.value
        self.datum, self.table = 0.0, None
        if not self.shrunk and abs(mean) > _FURTHEST_ORIGIN * radius:
            step = 10.0 ** math.floor(math.log10(radius))
            self.datum = (mean - 1.5 * radius) // step * step
            self.table = plate.table("table", say("stress.table"))
            self.table.add("name", say("stress.from-axis"), [symbol for symbol, _ in given[:2]])
            shifted = [value - self.datum for value in stresses[:2]]
            self.table.add("shifted", "Δ$σ$", shifted, self.unit)
        low, high = (mean - self.datum + side * radius for side in (-1, 1))
        width = max(high, 0) - min(low, 0) or 1.0
        self.gap, self.clear = 0.065 * width, greatest(self.radius, 0.05 * width)
        self.part = part = plate.part("b", say("stress.circle"), Scale(self.unit))
        self.origin = part.point(0, 0)
        self.axis = part.parallel(RIGHT, self.origin)
        # Round ends, so that the axes of a worksheet do not tell the principal stresses.
        tick = round_down(width / 6)
        centre, room = centre - self.datum, self.radius + self.gap
        ends = (
            least((min(low, 0) - self.gap) // tick * tick, centre - room),
            greatest(-(-(max(high, 0) + self.gap) // tick) * tick, centre + room),
        )
        left, right = (part.point(x, 0) for x in ends)
        reach = greatest(-(-self.clear.value // tick) * tick, self.clear)
        tail, tip = (part.lay_off(self.origin, self.shear, side * reach) for side in (-1, 1))
        for name, line, toward in (
            ("σ", (left, right), RIGHT),
            ("τ", (tail, tip), self.shear - 60),
        ):
            key = "normal" if name == "σ" else "shear"
            part.draw(Role.RULE, *line, arrow=True, name=f"{key}-axis")
            part.label(f"${name}$", line[1], toward=toward, name=f"{key}-axis")
        part.label(amount(self.datum, ""), self.origin, toward=135, name="origin")
        if self.turn is not None:
            part.note(equals("$φ$", self.turn, "deg"))

    def _enter(self, stress: Stress, settings: Settings, board: Board) -> None:
        """A circle that is a point has a plate of its own, so its stresses stay as they are."""
        self.shrunk = abs((stress.sx - stress.sy) / 2 + 1j * stress.txy) <= NOISE * stress.size
        values = dict(zip(("sx", "sy", "txy"), stress[:3], strict=True))
        entered = [
            board.given(value) if self.shrunk else board.input(("stress", key), value)
            for key, value in values.items()
        ]
        self.inputs = [number for number in entered if isinstance(number, Input)]
        self.sx, self.sy, self.txy = map(settings.stress, entered)
        self.size = greatest(*map(magnitude, (self.sx, self.sy, self.txy)))
        self.radius = polar((self.sx - self.sy) / 2, self.txy)[0]
        if not self.shrunk:
            margin = 1e-3 * self.radius.value
            keep_clear(self.radius - NOISE * self.size, margin, say("stress.stop-point"))
        self.turn = None if stress.turn is None else board.input(("stress", "turn"), stress.turn)
        if self.turn is not None:
            limit = max(360, abs(self.turn.value))
            hold_above(-magnitude(self.turn), -limit, say("stress.stop-turn"))

    def draw_circle(self) -> None:
        part = self.part
        self.plate.step(say("stress.step-point" if self.shrunk else "stress.step-circle"))
        sx, sy = self.sx - self.datum, self.sy - self.datum
        self.mohr = mohr = StressCircle(part, sx, sy, self.txy, self.shear)
        if self.shrunk:
            part.symbol("ring", mohr.centre, role=Role.FUNICULAR, name="point")
            part.label("$X = Y$", mohr.centre, toward=UP, name="point")
            part.note(withheld(say("stress.shrunk"), mohr.radius))
            return
        self._mark_faces(mohr.x_face, mohr.y_face, "")
        level, upright, shear = self.inputs
        part.handle("X", say("stress.drag-x"), mohr.x_face, level, shear)
        part.handle("Y", say("stress.drag-y"), mohr.y_face, upright, shear)

        self.plate.step(say("stress.step-pole" if self.sense > 0 else "stress.step-mirrored-pole"))
        for name, face in (("x", mohr.x_face), ("y", mohr.y_face)):
            part.draw(Role.DASHED, face, mohr.pole, name=f"pole.{name}")
        part.symbol("ring", mohr.pole, name="pole")
        part.label("$P$", mohr.pole, name="pole")
        part.handle("pole", say("polygon.pole"), mohr.pole, upright, shear)

    def draw_principal(self) -> None:
        part, mohr, plate = self.part, self.mohr, self.plate
        plate.step(say("stress.step-principal"))
        points = mohr.principal()
        # The shorter dimension stands nearer, so that no projection line crosses the other.
        levels = (2, 1) if abs(points[0].value) >= abs(points[1].value) else (1, 2)
        s1, s2 = (
            self._read_normal(f"s{k}", f"$σ_{k}$", point, -level)
            for k, point, level in zip((1, 2), points, levels, strict=True)
        )

        plate.step(say("stress.step-any-direction" if self.shrunk else "stress.step-directions"))
        tilt, pole = Tilt(self.sx, self.sy, self.txy, self.size), mohr.pole
        if self.shrunk:
            first = part.parallel(tilt.plain, pole)
        else:
            first = tilt.first_axis(mohr.axis_through(points[0]), pole)
        theta = tilt.read_theta(part, pole, first, 0.45 * self.clear, self.sense, free=self.shrunk)
        if not self.shrunk:
            for k, line in enumerate((first, part.perpendicular(first, mohr.pole))):
                self._draw_direction(line, points[k], f"{k + 1}")
        normals = Component("$σ_1$", s1), Component("$σ_2$", s2)
        nought = Component("$τ$", self.txy * 0)
        self._element("c", say("stress.principal"), theta, *normals, nought)

        plate.step(say("stress.step-shear"))
        top = mohr.rim(self.shear)
        tmax = part.read(
            "tmax", part.length(mohr.centre, top, self.shear), 1, self.unit, symbol="$τ_{max}$"
        )
        if not self.shrunk:
            part.draw(Role.RAY, mohr.pole, top, name="direction.shear")
        mean = Component("$σ_M$", (s1 + s2) / 2)
        self._element(
            "d", say("stress.shear"), theta - 45, mean, mean, Component("$τ_{max}$", tmax)
        )

    def draw_turned(self, turn: Input) -> Point:
        """Gives the point of the turned face."""
        part, mohr = self.part, self.mohr
        self.plate.step(say("stress.step-turned"))
        normal = part.parallel(self.sense * turn, mohr.pole)
        x_face = mohr.cut(normal)
        y_face = part.divide(x_face, mohr.centre, 2)
        if not self.shrunk:
            self._draw_direction(normal, x_face, "$x′$")
            self._mark_faces(x_face, y_face, "′")
            with part.whenever(magnitude(turn) * (180 - magnitude(turn))):
                self._mark_turn(self.sense * turn)
            part.handle("turned", say("stress.drag-turned"), x_face, turn)
        levels = (2, 1) if abs(x_face.value.real) >= abs(y_face.value.real) else (1, 2)
        found = [
            Component(symbol, self._read_normal(f"s{name}_turned", symbol, face, level))
            for name, symbol, face, level in zip(
                "xy", ("$σ_{x′}$", "$σ_{y′}$"), (x_face, y_face), levels, strict=True
            )
        ]
        height, symbol = part.length(part.foot(x_face, self.axis), x_face, self.shear), "$τ_{x′y′}$"
        found.append(
            Component(symbol, part.read("txy_turned", height, 1, self.unit, symbol=symbol))
        )
        tip = self._element("e", say("stress.turned", turn=amount(turn, "deg")), turn, *found)
        assert isinstance(tip.part, Part)
        tip.part.handle("element", say("stress.drag-element"), tip, turn)
        return x_face

    def _mark_faces(self, x_face: Point, y_face: Point, prime: str) -> None:
        part, key = self.part, "turned" if prime else "given"
        part.draw(Role.RAY if prime else Role.OUTLINE, x_face, y_face, name=f"{key}.diameter")
        for name, face in (("X", x_face), ("Y", y_face)):
            if not prime:
                with part.whenever(magnitude(self.txy)):
                    self._mark_foot(name, face)
            part.symbol("spot", face, name=f"{key}.{name}")
            outward = part.join(self.mohr.centre, face)
            part.label(f"${name}{prime}$", face, toward=outward, name=f"{key}.{name}")

    def _mark_foot(self, name: str, face: Point) -> None:
        part, key = self.part, f"given.{name}"
        foot = part.foot(face, self.axis)
        part.draw(Role.RAY, foot, face, name=f"{key}.shear")
        part.symbol("tick", foot, name=f"{key}.normal")
        away = choose(part.gauge(foot, face, UP), DOWN, UP)
        part.label(f"$σ_{name.lower()}$", foot, toward=away, name=f"{key}.normal")
        if name == "X":
            part.label("$τ_{xy}$", foot, face, optional=True, name=f"{key}.shear")

    def _mark_turn(self, turn: Quantity) -> None:
        part, pole = self.part, self.mohr.pole
        first, middle, last = (
            part.lay_off(pole, turn * k / 2, 0.24 * self.clear) for k in range(3)
        )
        ends = choose_point(turn, first, last), choose_point(turn, last, first)
        part.arc(Role.RULE, part.circle(pole, first), *ends)
        part.draw(Role.RAY, first, pole, last, name="turn")
        part.label("$φ$", middle, toward=turn / 2, name="turn")

    def _draw_direction(self, line: Line, cut: Point, words: str) -> None:
        """From the pole to a little past the circle."""
        part, pole = self.part, self.mohr.pole
        ahead = choose(part.gauge(cut, pole, line) - NOISE * self.radius, -1, 1)
        tip, name = part.lay_off(cut, line, ahead * 0.22 * self.clear), words.strip("$′")
        draw_over(part, Role.AXIS, line, (pole, tip), f"direction.{name}")
        part.label(words, tip, toward=part.join(cut, tip), name=f"direction.{name}")
        part.symbol("spot", cut, name=f"direction.{name}.cut")

    def _read_normal(self, name: str, symbol: str, point: Point, level: int) -> Reading:
        """On a dimension line above the circle, or at a negative `level`, below it."""
        part = self.part
        height = (1.1 * self.clear + abs(level) * self.gap) * (1 if level > 0 else -1)
        start = part.lay_off(self.origin, UP, height)
        end = part.foot(point, part.parallel(RIGHT, start))
        part.draw(Role.PROJECTION, point, end, name=f"{name}.projection")
        part.draw(Role.PROJECTION, self.origin, start, name=f"{name}.zero")
        length = part.length(start, end, RIGHT)
        return read_from_datum(self.table, name, length, self.datum, self.unit, symbol)

    def _element(self, name: str, title: Text, turn: Number, *stresses: Component) -> Point:
        part = self.plate.part(name, title, self.sketch)
        first, second, shear = stresses
        tip = draw_element(part, turn, (first, second), shear, NOISE * self.size)
        if not part.step.given:
            normals = first.value, second.value
            part.record.constructs.append(
                ElementSketch(part.step, part, None if self.shrunk else turn, normals)
            )
        for symbol, value in dict(stresses).items():
            part.note(equals(symbol, value, self.unit))
        return tip
