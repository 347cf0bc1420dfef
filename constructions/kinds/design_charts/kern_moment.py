"""Abb. 42: why an edge stress may be worked out with the normal force H/cos φ."""

import math

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.drawing.plates import equals, lane_towards
from constructions.inputs.settings import Settings
from constructions.kinds.design_charts.formulas import SPRINGING
from constructions.kinds.design_charts.model import Marked
from graphics import DOWN, LEFT, RIGHT, UP, Board, Role, Scale, Size


def draw_kern_moment(board: Board, own: Marked, settings: Settings) -> None:
    plate, length = begin(board, "abb-42", "Abb. 42", "abb-42"), settings.length
    phi = math.degrees(math.atan(own.arch.axis.slope(SPRINGING) * own.rise / own.span))
    depth = own.springing_depth

    plate.step(say("abb-42.step-section"), given=True)
    part = plate.part("a", say("abb-42.section"), settings.length_scale())
    centre = part.point(0, 0)
    axis, vertical = part.parallel(phi, centre), part.parallel(UP, centre)
    normal = part.perpendicular(axis, centre)
    edges = [part.lay_off(centre, normal, side * depth / 2) for side in (1, -1)]
    ahead = [part.lay_off(edge, axis, 0.7 * depth) for edge in edges]
    part.draw(Role.BODY, *edges, *ahead[::-1], closed=True, name="body")
    part.draw(Role.STRUCTURE, ahead[0], *edges, ahead[1], name="faces")
    ends = (part.lay_off(centre, axis, reach * depth) for reach in (-0.2, 0.8))
    part.draw(Role.AXIS, *ends, name="axis")
    part.dimension("$d$", *ahead, lane=2, name="depth")
    legs = [part.lay_off(centre, way, 0.4 * depth) for way in (RIGHT, axis)]
    part.draw(Role.RAY, centre, part.divide(centre, legs[0], 1.15), name="level")
    part.arc(Role.RULE, part.circle(centre, legs[0]), *legs, name="phi")
    part.label("$φ$", part.lay_off(centre, phi / 2, 0.4 * depth), toward=phi / 2, name="phi")
    part.draw(Role.FORCE, part.lay_off(centre, LEFT, 0.5 * depth), centre, arrow=True, name="H")
    part.label("$H$", part.lay_off(centre, LEFT, 0.5 * depth), toward=UP, role=Role.FORCE, name="H")
    part.note(equals("$d$", depth, length))
    part.note(equals("$φ$", phi, "deg"))

    plate.step(say("abb-42.step-kern"))
    kern = {}
    for side, index in ((1, "o"), (-1, "u")):
        sixth = part.lay_off(centre, normal, side * depth / 6)
        kern[index] = point = part.intersect(part.parallel(axis, sixth), vertical)
        part.symbol("tick", sixth, normal, name=f"sixth.{index}")
        part.draw(Role.DASHED, sixth, point, name=f"kern.{index}")
        part.symbol("spot", point, role=Role.FORCE, name=f"kern.{index}")
        part.label(f"$k_{index}$", point, toward=side * UP, role=Role.FORCE, name=f"kern.{index}")
    part.draw(Role.RAY, *kern.values(), name="vertical")
    part.read("kern", part.length(centre, kern["o"], UP), unit=length, symbol="$d/(6 cos φ)$")

    plate.step(say("abb-42.step-force"))
    part = plate.part("b", say("abb-42.triangle"), Scale("H", Size.SIDE))
    start = part.point(0, 0)
    corner = part.lay_off(start, RIGHT, 1)
    tip = part.intersect(part.parallel(axis, start), part.parallel(UP, corner))
    part.draw(Role.FORCE, start, corner, arrow=True, name="H")
    part.label("$H$", start, corner, toward=DOWN, role=Role.FORCE, name="H")
    part.draw(Role.DASHED, corner, tip, name="upright")
    part.draw(Role.FUNICULAR, start, tip, arrow=True, name="N")
    force = part.length(start, tip)
    part.read("N.springing", force, symbol="$N/H$", lane=lane_towards(UP, force, 1))
    part.note("$σ = M_k/W = M/W + H/(F·cos φ)$")
    plate.arrange("a", "b")
    plate.arrange("a b")
