"""Plate 4: the tie force, where the two sides of the work equation cross."""

import math
from collections.abc import Sequence

from constructions.arch.cases.model import Case
from constructions.arch.second_order.plates.curves import parabola
from constructions.arch.second_order.plates.equation import Trial, find_change
from constructions.arch.second_order.plates.graph import draw_axes, marks_over, round_step
from constructions.arch.second_order.plates.job import FritzJob, Sums, headed
from constructions.captions import say
from constructions.course.bends import Bend, chain, crossings
from constructions.course.plates import equals
from graphics import RIGHT, UP, Part, Role, Scale, Size
from graphics.record.nodes import Length, Line, Number, Point
from graphics.record.table import Cell, Table

Sides = tuple[list[Number], list[Number]]
_CLEAR_OF_POLE = 10
"""In steps between trials. Nearer than this, the left side bends too sharply to be drawn."""


def draw_thrust(job: FritzJob, case: Case) -> None:
    plate, name, force = job.begin(4, case), case.name, job.settings.force
    area_unit, excess = job.settings.unit(2), job.bow.excess(case)

    plate.step(say("fritz-4.step-trials"), given=True)
    constants = job.constants()
    sought = find_change(constants, excess)
    thrust = float(constants.closing_thrust) + sought
    step = round_step(min(max(abs(sought) / 2, thrust / 100), thrust / 8))
    changes = [(round(sought / step) + k) * step for k in range(-2, 3)]
    pole = float(constants.bending) * (math.pi / constants.span) ** 2
    tamed = abs(thrust - pole) < _CLEAR_OF_POLE * step
    trials = [Trial(constants, excess, job.board.given(change)) for change in changes]
    sides = _sides(trials, tamed)
    table = plate.table("table", say("fritz-4.table"), across=False)
    _list_trials(job, table, trials, sides)
    table.result("$k$", job.entered(constants.lever), job.settings.length)
    table.result("$S·l^3/8f$", job.entered(constants.give), job.per_force(area_unit))

    upright = headed("$L, R$", area_unit)
    part = plate.part("a", say("fritz-4.sides"), *_scales(force, area_unit, Size.DIAGRAM))
    xs = marks_over([0, *changes], 5)
    ys = marks_over([0, *(float(value) for side in sides for value in side)], 5)
    corner = draw_axes(part, xs, ys, headed("$ΔH$", force), upright)
    level, up = part.parallel(RIGHT, corner), part.parallel(UP, corner)
    for key in ("left", "right", *["tamed"] * tamed):
        part.note(say(f"fritz-4.{key}"))

    plate.step(say("fritz-4.step-curves"))
    curves = [
        [parabola(*points[:3]), parabola(*points[2:])] for points in _plot(part, changes, sides)
    ]
    for symbol, curve in zip("LR", curves, strict=True):
        part.curve(_ROLES[symbol], chain(curve), name=f"side.{symbol}")
    crossing = _crossing(part, *curves)
    rough = _measure(part, crossing, part.point(0, ys[0]), level, up)
    part.read(f"{name}.dH.check", rough, unit=force, symbol="$ΔH$")

    plate.step(say("fritz-4.step-close"))
    step = 10.0 ** math.floor(math.log10(thrust / 5000))
    first = math.floor(sought / step + 1e-6)
    changes = [first * step, (first + 1) * step]
    # They are chosen by the crossing just read, so the worksheet must not print them.
    trials = [Trial(constants, excess, rough * 0 + change) for change in changes]
    sides = _sides(trials, tamed)
    close = plate.table("close", say("fritz-4.close"), across=False)
    _list_trials(job, close, trials, sides)
    part = plate.part("b", say("fritz-4.enlarged"), *_scales(force, area_unit, Size.SIDE))
    ys = marks_over([float(value) for side in sides for value in side], 3)
    xs = [changes[0] + step * k / 2 for k in range(3)]
    draw_axes(part, xs, ys, headed("$ΔH$", force), upright)
    lines = []
    for symbol, points in zip("LR", _plot(part, changes, sides), strict=True):
        part.draw(_ROLES[symbol], *points, name=f"side.{symbol}")
        lines.append(part.join(*points))
    rest = _measure(part, part.intersect(*lines), part.point(changes[0], ys[0]), level, up)
    part.draw(Role.READING, *rest.points, name="rest")
    part.label("$δ$", *rest.points, toward=UP, role=Role.READING, name="rest")
    part.note(equals("$δ$", rest, force))

    plate.step(say("fritz-4.step-result"))
    sums, formula = Sums(plate, say("fritz.sums")), "$ΔH = ΔH_1 + δ$"
    change = sums.read(f"{name}.dH", formula, trials[0].change + rest, force, "$ΔH$")
    total = sums.read(f"{name}.H", "$H = H_0 + ΔH$", job["H0"] + change, force, "$H$")
    sums.read(f"{name}.N", "$N = −H/cos φ_v$", -total / job["cos_v"], force)
    c2 = total / constants.bending
    c2 = sums.read(f"{name}.c2", "$c^2 = H/(E·J_m·cos φ_v)$", c2, job.settings.unit(-2))
    sums.read(f"{name}.lambda", "$λ = c·l$", c2.root() * math.degrees(constants.span), "deg")
    plate.arrange("a table", "b close", "b sums")
    plate.arrange("a a", "b table", "b close", "b sums")


_ROLES = {"L": Role.FUNICULAR, "R": Role.FORCE}


def _scales(force: str, area: str, size: Size) -> tuple[Scale, Scale]:
    return Scale(force, size, "$ΔH$"), Scale(area, size, "$L, R$")


def _sides(trials: Sequence[Trial], tamed: bool) -> Sides:
    factors = [trial.tamer() if tamed else 1.0 for trial in trials]
    pairs = list(zip(trials, factors, strict=True))
    return [t.left_side() * f for t, f in pairs], [t.right_side() * f for t, f in pairs]


def _list_trials(job: FritzJob, table: Table, trials: Sequence[Trial], sides: Sides) -> None:
    def cells(values: Sequence[Number]) -> list[Cell]:
        return list(map(job.entered, values))

    area = job.settings.unit(2)
    table.add("trial", say("loads.number"), [f"{k + 1}" for k in range(len(trials))])
    table.add("change", "$ΔH$", cells([trial.change for trial in trials]), job.settings.force)
    table.add("angle", "$λ$", cells([trial.angle for trial in trials]), "rad")
    table.add("left", "$L$", cells(sides[0]), area)
    table.add("right", "$R$", cells(sides[1]), area)


def _plot(part: Part, changes: Sequence[float], sides: Sides) -> list[list[Point]]:
    rows = [list(map(part.point, changes, side)) for side in sides]
    for symbol, points in zip("LR", rows, strict=True):
        for k, point in enumerate(points):
            part.symbol("ring", point, role=_ROLES[symbol], name=f"trial.{symbol}.{k}")
        part.label(
            f"${symbol}$", points[-1], toward=RIGHT, role=_ROLES[symbol], name=f"side.{symbol}"
        )
    return rows


def _crossing(part: Part, left: Sequence[Bend], right: Sequence[Bend]) -> Point:
    """The eye finds the place; the two tangents there meet in the point."""
    for first, second in zip(left, right, strict=True):
        gaps = [a - b for a, b in zip(first.heights, second.heights, strict=True)]
        if shares := crossings(gaps):
            halves = first.split(shares[0]), second.split(shares[0])
            return part.intersect(*(part.join(a.points[-2], b.points[1]) for a, b in halves))
    # The middle trial has hit it.
    return part.intersect(*(part.join(a.points[1], b.points[1]) for a, b in (left, right)))


def _measure(part: Part, crossing: Point, start: Point, level: Line, up: Line) -> Length:
    """Drop the crossing on the lower edge, and measure along that from `start`."""
    foot = part.intersect(part.parallel(level, start), part.parallel(up, crossing))
    part.draw(Role.ACCENT, crossing, foot, name="crossing")
    return part.length(start, foot, level)
