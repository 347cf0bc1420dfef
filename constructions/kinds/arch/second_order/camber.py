"""Plate 1: the camber of the three-hinged arch, as funiculars of its angle changes."""

import math
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.second_order.curves import ink_diagram, level_base, step_off
from constructions.kinds.arch.second_order.job import FritzJob, Sums
from constructions.polygons import ForcePolygon, Funicular, LoadLine
from graphics import DOWN, UP, Plate, Role, Scale, Size, Text
from graphics.curves.bezier import Bezier, chain, smooth
from graphics.record.nodes import Number, Point, Quantity
from graphics.scales import round_near
from graphics.text.words import amount, headed

_MILLI = 1000
"""Angles are laid off in milliradians."""


class Cause(NamedTuple):
    """A `strain` that lowers the arch, as if the span grew by `gap`. `letter` names its parts."""

    name: str
    letter: str
    symbol: str
    strain: Quantity
    gap: Quantity


def draw_camber(job: FritzJob) -> None:
    plate, bow, unit = job.numbered_plate(1), job.bow, job.settings.length
    scale, xs = job.settings.length_scale(), job.stations()

    plate.step(say("fritz-1.step-arch"), given=True)
    figure = job.arch_figure(plate, say("fritz-1.erected"), scale)
    figure.part.symbol("hinge", figure.hinge, name="erection-hinge")
    _list_data(job, figure)
    up = figure.part.parallel(UP, figure.hinge)
    quarters = [figure.part.point(bow.place(k / 4), -bow.rise / 4 * (k % 2)) for k in (1, 2, 3)]

    plate.step(say("fritz-1.step-strains"))
    causes = _causes(job, Sums(plate, say("fritz.computed")))

    plate.step(say("fritz-1.step-weights"))
    beziers = [cause.strain * bow.span / job["r"] * _MILLI for cause in causes]
    kinks = [
        c.gap * (_MILLI / bow.rise) - w * (4 / 3) for c, w in zip(causes, beziers, strict=True)
    ]
    table = plate.table("table", say("fritz-1.table"), across=False)
    table.add("cause", say("fritz-1.cause"), [say(f"fritz-1.{cause.name}") for cause in causes])
    table.add("strain", "$ε$", [cause.strain * _MILLI for cause in causes], "‰")
    table.add("gap", "$Δ$", [cause.gap for cause in causes], unit)
    table.add("bend", "$w_1 = w_3$", list(beziers), "mrad")
    table.add("kink", "$w_2$", list(kinks), "mrad")

    shares = []
    for cause, bezier, kink in zip(causes, beziers, kinks, strict=True):
        plate.step(say(f"fritz-1.step-{cause.name}-share"))
        weights = [bezier, kink, bezier]
        shares.append(_draw_share(job, plate, cause, weights, figure, quarters, scale))

    plate.step(say("fritz-1.step-sum"))
    last = "bcde"[len(causes)]
    part = plate.part(last, say("fritz-1.camber"), scale, Scale(unit, Size.ORDINATES, "$η_ü$"))
    feet = level_base(part, xs)
    tips = step_off(feet, up, {x: [share[x] for share in shares] for x in xs})
    ordinates = ink_diagram(part, feet, tips, up, signs=False)
    cambers = job.read_joints(part, "camber", ordinates, 1.0, unit, "$η_ü$")
    job.list_joints(part, feet, headed("$η_ü$", unit), cambers, "values")

    times = round_near(0.06 * bow.span / max(abs(camber.value) for camber in cambers.values()))
    axis = {x: figure.part.point(x, bow.height(x) - bow.rise) for x in xs}
    built = step_off(axis, up, {x: [ordinates[x] * times] for x in xs})
    figure.part.curve(Role.DASHED, smooth(list(built.values())), name="cambered")
    figure.part.note(say("fritz-1.enlarged", times=amount(times, "")))
    rows = [f"{cause.letter} {cause.letter}2" for cause in causes]
    plate.arrange("a sums", *rows, f"{last} table")
    plate.arrange("a a", *rows, f"{last} {last}", "sums table")


def _list_data(job: FritzJob, figure: ArchFigure) -> None:
    bow, design, unit, tie = job.bow, job.bow.design, job.settings.unit, job.arch.tie
    assert tie
    data = [
        ("$g$", design.dead, job.force_unit(-1)),
        ("$p$", design.live, job.force_unit(-1)),
        ("$ψ$", design.share, ""),
        ("$E$", bow.modulus, job.force_unit(-2)),
        ("$F_m$", bow.area, unit(2)),
        ("$J_m$", job.inertia, unit(4)),
        ("$E_z$", tie.modulus, job.force_unit(-2)),
        ("$F_z$", tie.area, unit(2)),
        ("$ε_s$", design.shrinkage, ""),
        ("$Δl$", design.spread, unit(1)),
    ]
    for symbol, value, base in data:
        if float(value) or symbol == "$ψ$":
            figure.part.note(equals(symbol, value, base))


def _causes(job: FritzJob, sums: Sums) -> list[Cause]:
    """Eq. 3–5, and the constants that the later plates use."""
    bow, design, given, force = job.bow, job.bow.design, job.board.given, job.settings.force
    span, per_length = given(bow.span), job.force_unit(-1)
    slope = 2 * bow.rise / span
    cosine = sums.read("cos_v", "$cos φ_v$", 1 / (1 + slope * slope).root(), "")
    radius = sums.read("r", "$r = l^2/8f$", span * span / (8 * bow.rise), job.settings.length)
    load = sums.read(
        "q", "$q = g + ψ·p$", given(design.live) * design.share + design.dead, per_length
    )
    thrust = sums.read("H0", "$H_0 = q·r$", load * radius, force, "$H_0$")
    buckling = job.bending() * (2 * math.pi / bow.span) ** 2
    sums.read("Hcr", '$H_{"cr"} = 4π^2·E·J_m·cos φ_v/l^2$', buckling, force, '$H_{"cr"}$')
    stiffness, oblique = cosine * bow.modulus * bow.area, span / (cosine * cosine)
    arch, tie = thrust / stiffness, thrust / bow.tie_stiffness
    causes = [
        Cause("arch", "b", "$η_a$", arch, arch * oblique),
        Cause("tie", "c", "$η_z$", tie, tie * span),
    ]
    allowances = [
        sums.read(name, say(f"fritz-1.{name}"), stiffness / radius * strain, per_length)
        for name, strain in (("dps", design.shrinkage), ("dpw", design.spread / bow.span))
        if strain
    ]
    if allowances:
        strain = job.board.total(allowances) * radius / stiffness
        causes.append(Cause("allowance", "d", "$η_s$", strain, strain * oblique))
    return causes


def _draw_share(
    job: FritzJob,
    plate: Plate,
    cause: Cause,
    weights: list[Quantity],
    figure: ArchFigure,
    through: list[Point],
    scale: Scale,
) -> dict[float, Number]:
    """The camber for one cause, at every station."""
    bow, unit = job.bow, job.settings.length
    forces = plate.part(f"{cause.letter}2", say("fritz-1.weights"), Scale("mrad", Size.SKETCH))
    bezier, kink, _ = (weight.value for weight in weights)
    distance = round_near(1.2 * max(2 * bezier + kink, 2 * bezier))
    polygon = ForcePolygon(LoadLine(forces, weights, UP, pole_side="right"), distance, symbol="$h$")
    forces.note(say("course.pole", symbol=Text("$h$"), distance=amount(distance, "mrad")))

    part = plate.part(cause.letter, say(f"fritz-1.share-{cause.name}"), scale)
    funicular = Funicular(part, polygon, through, ends=figure.springings, role=Role.FAN)
    start, left, crown, right, end = funicular.outline
    halves = Bezier(start, left, crown), Bezier(crown, right, end)
    part.curve(Role.FUNICULAR, chain(halves), name="curve")
    part.draw(Role.OUTLINE, start, end, name="closing")
    times = distance / _MILLI
    part.derived_scale(cause.symbol, times, "", unit)
    closing, feet, ordinates = part.join(start, end), {}, {}
    for x in job.stations():
        along = 2 * (x - bow.left) / bow.span
        tip = halves[0].at(along) if along <= 1 else halves[1].at(min(1, along - 1))
        feet[x] = part.intersect(closing, part.parallel(DOWN, tip))
        ordinates[x] = part.length(feet[x], tip, UP)
    readings = job.read_joints(part, f"camber.{cause.name}", ordinates, times, unit, cause.symbol)
    job.list_joints(part, feet, headed(cause.symbol, unit), readings, "values")
    return {x: readings[x] if x in readings else ordinates[x] * times for x in ordinates}
