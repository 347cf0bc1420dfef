"""Plate 4: the tie force, where the two sides of the work equation cross."""

import math
from collections.abc import Sequence

from constructions.captions import say
from constructions.drawing.plates import lane_towards
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.second_order.equation import Trial, find_change
from constructions.kinds.arch.second_order.job import FritzJob, Sums
from graphics import RIGHT, UP, Length, Part, Plate, Point, Role, Words
from graphics.charts.chart import Chart, Range, numeral
from graphics.curves.bezier import Bezier, chain, parabola
from graphics.record.heights import crossings
from graphics.record.table import Table
from graphics.scales import round_step

_CLEAR_OF_POLE = 10
"""In steps between trials. Nearer than this, the left side bends too sharply to be drawn."""
_ROLES = {"L": Role.FUNICULAR, "R": Role.FORCE}


def draw_thrust(job: FritzJob, case: Case) -> None:
    plate, name, force = job.numbered_plate(4, case), case.name, job.settings.force

    plate.step(say("fritz-4.step-trials"), given=True)
    constants, excess = job.constants(), job.bow.excess(case)
    sought = find_change(constants, excess)
    thrust = float(constants.closing_thrust) + sought
    step = round_step(min(max(abs(sought) / 2, thrust / 100), thrust / 8))
    pole = float(constants.bending) * (math.pi / constants.span) ** 2
    near_pole = abs(thrust - pole) < _CLEAR_OF_POLE * step
    changes = [(round(sought / step) + k) * step for k in range(-2, 3)]
    wide = _Graph(job, [Trial(constants, excess, change) for change in changes], near_pole)
    table = wide.list_trials(plate, "table")
    table.result("$k$", job.entered(constants.lever), job.settings.length)
    table.result(
        "$S·l^3/8f$", job.entered(constants.flexibility), job.per_force(job.settings.unit(2))
    )
    part = wide.rule(plate, "a", say("fritz-4.sides"), [0, *changes], 130 + 95j)
    part.note(say("fritz-4.left"))
    part.note(say("fritz-4.right"))
    if near_pole:
        part.note(say("fritz-4.near-pole"))

    plate.step(say("fritz-4.step-curves"))
    curves = [[parabola(*points[:3]), parabola(*points[2:])] for points in wide.plot()]
    for (symbol, role), curve in zip(_ROLES.items(), curves, strict=True):
        part.curve(role, chain(curve), name=f"side.{symbol}")
    rough = wide.measure(_crossing(part, *curves), 0)
    part.read(f"{name}.dH.check", rough, unit=force, symbol="$ΔH$", lane=lane_towards(UP, rough, 1))

    plate.step(say("fritz-4.step-close"), given=True)
    step = 10.0 ** math.floor(math.log10(thrust / 5000))
    start = math.floor(sought / step + 1e-6) * step
    close = _Graph(job, [Trial(constants, excess, start + k * step) for k in (0, 1)], near_pole)
    close.list_trials(plate, "close")
    part = close.rule(plate, "b", say("fritz-4.enlarged"), close.changes, 70 + 60j)

    plate.step(say("fritz-4.step-enlarged"))
    lines = []
    for (symbol, role), points in zip(_ROLES.items(), close.plot(), strict=True):
        part.draw(role, *points, name=f"side.{symbol}")
        lines.append(part.join(*points))
    rest = close.measure(part.intersect(*lines), start)
    part.draw(Role.READING, *rest.points, name="rest")
    part.label("$δ$", *rest.points, toward=UP, role=Role.READING, name="rest")

    plate.step(say("fritz-4.step-result"))
    sums = Sums(plate, say("fritz.sums"))
    sums.show("rest", "$δ$", rest, force)
    change = sums.read(f"{name}.dH", "$ΔH = ΔH_1 + δ$", rest + start, force, "$ΔH$")
    total = sums.read(f"{name}.H", "$H = H_0 + ΔH$", job["H0"] + change, force, "$H$")
    sums.read(f"{name}.N", "$N = −H/cos φ_v$", -total / job["cos_v"], force)
    c2 = total / constants.bending
    c2 = sums.read(f"{name}.c2", "$c^2 = H/(E·J_m·cos φ_v)$", c2, job.settings.unit(-2))
    sums.read(f"{name}.lambda", "$λ = c·l$", c2.root() * math.degrees(constants.span), "deg")
    plate.arrange("a table", "b close", "b sums")
    plate.arrange("a a", "b table", "b close", "b sums")


class _Graph:
    """Both sides of the work equation for evenly spaced `trials`."""

    def __init__(self, job: FritzJob, trials: Sequence[Trial], near_pole: bool) -> None:
        self.job = job
        self.trials = trials
        self.changes = [float(trial.change) for trial in trials]
        self.area_unit = job.settings.unit(2)
        self.sides = [
            [
                job.entered(side(trial) * (trial.pole_factor() if near_pole else 1))
                for trial in trials
            ]
            for side in (Trial.left_side, Trial.right_side)
        ]

    def list_trials(self, plate: Plate, name: str) -> Table:
        job, step = self.job, self.changes[1] - self.changes[0]
        table = plate.table(name, say(f"fritz-4.{name}"), across=False)
        table.add("trial", say("loads.number"), [f"{k + 1}" for k in range(len(self.trials))])
        table.add("change", "$ΔH$", [numeral(x, step) for x in self.changes], job.settings.force)
        angles = [job.entered(trial.angle) * math.degrees(1) for trial in self.trials]
        table.add("angle", "$λ$", list(angles), "°")
        for symbol, side in zip(_ROLES, self.sides, strict=True):
            table.add(symbol, f"${symbol}$", list(side), self.area_unit)
        return table

    def rule(self, plate: Plate, name: str, title: Words, xs: list[float], room: complex) -> Part:
        ys = [value.value for side in self.sides for value in side]
        across = Range("$ΔH$", self.job.settings.force, min(xs), max(xs), room.real)
        upright = Range("$L, R$", self.area_unit, 1.1 * min(ys) - 0.1 * max(ys), max(ys), room.imag)
        self.chart = Chart(plate, name, title, across, upright)
        self.part = self.chart.part
        return self.part

    def plot(self) -> list[list[Point]]:
        rows = [list(map(self.part.point, self.changes, side)) for side in self.sides]
        for (symbol, role), points in zip(_ROLES.items(), rows, strict=True):
            for k, point in enumerate(points):
                self.part.symbol("ring", point, role=role, name=f"trial.{symbol}.{k}")
            self.part.label(
                f"${symbol}$", points[-1], toward=RIGHT, role=role, name=f"side.{symbol}"
            )
        return rows

    def measure(self, crossing: Point, start: float) -> Length:
        """Drop the crossing on the lower edge, and measure along that from `start`."""
        part, (level, up) = self.part, self.chart.edges
        foot = part.intersect(level, part.parallel(up, crossing))
        part.draw(Role.ACCENT, crossing, foot, name="crossing")
        return part.length(part.point(start, self.chart.low.imag), foot, level)


def _crossing(part: Part, left: Sequence[Bezier], right: Sequence[Bezier]) -> Point:
    """The eye finds the place; the two tangents there meet in the point."""
    for first, second in zip(left, right, strict=True):
        gaps = [a - b for a, b in zip(first.heights, second.heights, strict=True)]
        if shares := crossings(gaps):
            halves = first.split(shares[0]), second.split(shares[0])
            return part.intersect(*(part.join(a.points[-2], b.points[1]) for a, b in halves))
    # The middle trial has hit it.
    return part.intersect(*(part.join(*curve[0].points[1:]) for curve in (left, right)))
