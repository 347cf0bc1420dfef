"""Abb. 40: a skew-symmetric arch is the symmetric one, in oblique coordinates."""

import cmath
import math

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.drawing.plates import equals, plot
from constructions.inputs.settings import Settings
from constructions.kinds.design_charts.figure import draw_arch
from constructions.kinds.design_charts.model import SKEW, SKEW_POINT, Marked
from graphics import DOWN, RIGHT, Board, Line, Part, Point, Role


def draw_skew_arch(board: Board, own: Marked, settings: Settings) -> None:
    plate, scale = begin(board, "abb-40", "Abb. 40", "abb-40"), settings.length_scale()
    length = settings.length

    plate.step(say("abb-40.step-level"), given=True)
    _draw_with_axes(plate.part("a", say("abb-40.level"), scale), own, 0, length)

    plate.step(say("abb-40.step-skew", angle=SKEW))
    part = plate.part("b", say("abb-40.skew"), scale)
    x_axis, y_axis, hinge, point = _draw_with_axes(part, own, SKEW, length)
    legs = [part.lay_off(hinge, way, 0.3 * own.span) for way in (RIGHT, x_axis)]
    part.draw(Role.RAY, hinge, part.divide(hinge, legs[0], 1.1), name="level")
    part.arc(Role.RULE, part.circle(hinge, legs[0]), *legs, name="alpha")
    part.label("$α$", part.lay_off(hinge, SKEW / 2, 0.3 * own.span), toward=RIGHT, name="alpha")
    part.note(equals("$α$", SKEW, "deg"))

    plate.step(say("abb-40.step-read"))
    part.read("x.skew", part.offset(point, y_axis), unit=length, symbol="$x$")
    lever = part.read("y.skew", part.offset(point, x_axis), unit=length, symbol="$y$")

    plate.step(say("abb-40.step-unit"))
    table = plate.table("table", say("abb-40.table"))
    cos = lever / (own.rise * own.arch.axis.drop(SKEW_POINT))
    unit = board.readings["N"]
    table.add("arch", "", [say("abb-40.a"), say("abb-40.b")])
    table.add("cos", "$cos α = y/y_s$", ["1", cos])
    table.add("N", "$N·cos^2 α$", [unit * 1, table.read("N.skew", unit * cos * cos)])
    plate.arrange("a", "b", "table")
    plate.arrange("a b", "table table")


def _draw_with_axes(
    part: Part, own: Marked, angle: float, length: str
) -> tuple[Line, Line, Point, Point]:
    """Gives the axes, the hinge, and a point of the arch whose oblique coordinates are drawn."""
    along = cmath.rect(1, math.radians(angle))
    a, hinge, b = draw_arch(part, own, along)
    x_axis, y_axis = part.parallel(angle, hinge), part.parallel(DOWN, hinge)
    tips = [part.lay_off(hinge, x_axis, side * 0.54 * own.span) for side in (1, -1)]
    part.draw(Role.AXIS, *tips, arrow=True, name="x-axis")
    middle = part.divide(a, b)
    part.draw(Role.AXIS, a, b, name="chord")
    part.draw(Role.AXIS, hinge, part.divide(hinge, middle, 1.15), arrow=True, name="y-axis")
    part.dimension("$f$", hinge, middle, lane=2, name="rise")
    part.dimension("$l$", a, b, lane=-3, name="span")
    foot = plot(part, -SKEW_POINT * own.span / 2 * along)
    point = part.lay_off(foot, DOWN, own.rise * own.arch.axis.drop(SKEW_POINT))
    part.dimension("$x_s$", foot, hinge, lane=2, name="abscissa")
    part.draw(Role.FORCE, foot, point, name="ordinate")
    part.label("$y_s$", foot, point, toward=RIGHT, role=Role.FORCE, name="ordinate")
    part.symbol("spot", point, name="point")
    part.note(equals("$l$", own.span, length))
    part.note(equals("$f$", own.rise, length))
    return x_axis, y_axis, hinge, point
