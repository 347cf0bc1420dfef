"""Plate 7: Fritz's shortcut for the quarter points, eq. 39–59, which needs no trials."""

import math
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.second_order.job import FritzJob
from graphics import RIGHT, Part, Quantity, Role, Scale, Size, Text


class ShortcutRule(NamedTuple):
    """The thrust has `share` of p; M is `times` that of half the span, or p·l² × `first`."""

    name: str
    key: str
    letter: str
    share: float
    times: float
    first: float


# Fritz's own round numbers; Plate 2 constructs them.
_RULES = (
    ShortcutRule("shortcut.half", "half", "b", 0.5, 1.0, 1 / 64),
    ShortcutRule("shortcut", "worst", "c", 0.61, 1.052, 74 / 4500),
)
_WORST_LENGTH = 0.571


def draw_shortcut(job: FritzJob) -> None:
    plate, bow, design = job.numbered_plate(7), job.bow, job.bow.design
    force, unit, stress = job.settings.force, job.force_unit(1), job.settings.stress_unit

    plate.step(say("fritz-7.step-arch"), given=True)
    figure = job.arch_figure(plate, say("fritz-7.arch"), job.settings.length_scale())
    _draw_loads(job, figure.part)

    plate.step(say("fritz-7.step-table"))
    table = plate.table("table", say("fritz-7.table"))

    def row(key: str, heading: str, values: list[Quantity], base: str) -> list[Quantity]:
        pairs = zip(_RULES, values, strict=True)
        cells: list[Quantity] = [table.read(f"{r.name}.{key}", v, base) for r, v in pairs]
        table.add(key, heading, list(cells), base)
        return cells

    table.add("load", say("fritz-7.load"), [say(f"fritz-7.{rule.key}") for rule in _RULES])
    table.add("share", "$ψ′$", [job.board.given(rule.share) for rule in _RULES])
    table.add("times", "$n$", [job.board.given(rule.times) for rule in _RULES])
    thrusts = [job["r"] * (design.dead + rule.share * design.live) for rule in _RULES]
    thrusts = row("H", "$H = (g + ψ′·p)·r$", thrusts, force)
    squares = [thrust / job.bending() for thrust in thrusts]
    angles = [c2.root() * math.degrees(bow.span / 4) for c2 in squares]
    radii = [rule.times * design.live / (2 * c2) for rule, c2 in zip(_RULES, squares, strict=True)]
    table.add("c2", "$c^2 = H/(E·J_m·cos φ_v)$", list(squares), job.settings.unit(-2))
    table.add("angle", "$c·l/4$", list(angles), "°")
    table.add("radius", "$ρ = n·p/2c^2$", list(radii), unit)

    scale, moments = Scale(unit, Size.DIAGRAM), []
    for rule, radius, angle in zip(_RULES, radii, angles, strict=True):
        plate.step(say(f"fritz-7.step-{rule.key}"))
        part = plate.part(rule.letter, say(f"fritz-7.{rule.key}"), scale)
        moments.append(_draw_secant(part, rule.name, radius, angle, unit))

    plate.step(say("fritz-7.step-compare"))
    table.add("M", "$M$", list(moments), unit)
    firsts = [job.board.given(design.live) * (-rule.first * bow.span**2) for rule in _RULES]
    firsts = row("first.M", '$M^{"I"} = −n·p·l^2/64$', firsts, unit)
    normals = row("N", "$N = −H/cos φ_v$", [-thrust / job["cos_v"] for thrust in thrusts], force)
    if modulus := design.section_modulus:
        figure.part.note(equals("$F_m$", bow.area, job.settings.unit(2)))
        figure.part.note(equals("$W_m$", modulus, job.settings.unit(3)))
        for key, heading, values in (
            ("sigma", "$σ = M/W_m + N/F_m$", moments),
            ("first.sigma", '$σ^{"I"}$', firsts),
        ):
            sums = [m / modulus + n / bow.area for m, n in zip(values, normals, strict=True)]
            row(key, heading, [job.settings.stress(total) for total in sums], stress)
    figure.part.note(say("fritz.hangers"))
    plate.arrange("a a", "b c", "table table")
    plate.arrange("a table", "b c")
    plate.arrange("a a", "b table", "c table")


def _draw_loads(job: FritzJob, part: Part) -> None:
    bow = job.bow
    level, end = 0.055 * bow.span, bow.place(_WORST_LENGTH)
    left, right, stop = (part.point(x, level) for x in (bow.left, bow.right, end))
    part.draw(Role.RULE, left, right, name="deck")
    for tier, (symbol, load, last) in enumerate(
        (("$g$", bow.design.dead, right), ("$p$", bow.design.live, stop))
    ):
        words = equals(symbol, load, job.force_unit(-1))
        part.spread(words, left, last, shares=(0.7, 0.7), tier=tier, name=f"spread.{tier + 1}")
    part.dimension(
        Text("{share} $l$", share=_WORST_LENGTH),
        part.point(bow.left, -bow.rise),
        part.point(end, -bow.rise),
        lane=-3,
        name="length",
    )
    part.draw(Role.PROJECTION, stop, part.point(end, -bow.rise), name="length.projection")
    quarter = part.point(bow.place(0.75), -bow.rise / 4)
    part.symbol("ring", quarter, role=Role.ACCENT, name="quarter")
    part.label("$M$", quarter, toward=-120, role=Role.ACCENT, name="quarter")


def _draw_secant(part: Part, name: str, radius: Quantity, angle: Quantity, unit: str) -> Quantity:
    """Between a circle and its tangent, a ray at the angle α has ρ·(1/cos α − 1)."""
    centre = part.point(0, 0)
    touch = part.lay_off(centre, RIGHT, radius)
    ray = part.parallel(angle, centre)
    inner = part.lay_off(centre, ray, radius)
    outer = part.intersect(ray, part.perpendicular(RIGHT, touch))
    part.draw(Role.OUTLINE, inner, centre, touch, outer, name="triangle")
    part.arc(Role.FUNICULAR, part.circle(centre, touch), touch, inner, name="circle")
    part.symbol("ring", centre, name="centre")
    part.label("$ρ$", centre, touch, toward=-90, name="radius")
    marks = (part.divide(centre, point, 0.25) for point in (touch, inner))
    first, second = marks
    part.arc(Role.RULE, part.circle(centre, first), first, second, name="angle")
    middle = part.lay_off(centre, angle / 2, radius / 4)
    part.label("$c·l/4$", middle, toward=angle.value / 2, name="angle")
    return part.read(f"{name}.M", part.length(outer, inner, ray), unit=unit, symbol="$M$")
