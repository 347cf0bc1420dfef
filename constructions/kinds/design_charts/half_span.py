"""Abb. 36: the thrust line of a load on one half, from the areas that Abb. 35 measured."""

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.drawing.plates import equals, lane_towards
from constructions.inputs.settings import Settings
from constructions.kinds.design_charts.figure import draw_arch
from constructions.kinds.design_charts.model import Marked
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Numbering, Tag
from graphics import LEFT, RIGHT, UP, Board, Role, Scale, Size


def draw_half_span(board: Board, own: Marked, settings: Settings) -> None:
    plate, length = begin(board, "abb-36", "Abb. 36", "abb-36"), settings.length
    half = own.span / 2

    plate.step(say("abb-36.step-arch"), given=True)
    part = plate.part("a", say("abb-36.arch"), settings.length_scale())
    a, hinge, b = draw_arch(part, own)
    level = 0.25 * own.rise + 0.04 * own.span
    deck = part.point(-half, level), part.point(0, level)
    part.spread("$p$", *deck, shares=(1, 1), name="load")
    part.note(equals("$l$", own.span, length))
    part.note(equals("$f$", own.rise, length))

    plate.step(say("abb-36.step-pole"))
    forces = plate.part("b", say("abb-36.polygon"), Scale("pl", Size.SIDE))
    tags = Numbering([Tag("P", lettered=False)], [Tag("0"), Tag("I")])
    line = LoadLine(forces, [0.5], pole_side="right", numbering=tags)
    forces.label("$p·l$/2", *line.vertices, toward=RIGHT, role=Role.FORCE, name="load")
    corner = forces.lay_off(line.vertices[-1], UP, board.readings["Y.half"])
    pole = forces.lay_off(corner, LEFT, board.readings["H.half"] * (own.span / own.rise))
    polygon = ForcePolygon(line, pole, symbol=None)
    board.record.constructs.remove(polygon)  # its pole is laid off, and no student's choice
    forces.draw(Role.DASHED, pole, corner, name="H")
    forces.label("$H$", pole, corner, name="H")
    shear = forces.length(line.vertices[-1], corner)
    forces.dimension("$Y$", *shear.points, lane=lane_towards(RIGHT, shear, 1), name="Y")
    forces.note(equals("$H = A_H·l/f$", forces.length(pole, corner), "pl"))
    forces.note(equals("$Y = A_Y$", shear, "pl"))

    plate.step(say("abb-36.step-line"))
    # Drawn from the hinge outward, so its sides run from right to left.
    middle = part.divide(*deck)
    funicular = Funicular(part, polygon.between(1, 0), [middle], start=hinge, role=None)
    bow = funicular.curve([hinge, a])
    at_a, at_b, knee = funicular.cut(1, a), funicular.cut(0, b), funicular.corners[0]
    part.draw(Role.PROJECTION, middle, knee, name="action")
    for ray, end in ((0, at_a), (1, hinge)):
        part.draw(Role.RAY, knee, end, name=f"tangent.{ray}", link=polygon.link(ray))
    part.label("0", knee, at_a, toward=UP, role=Role.FUNICULAR, name="side.0", link=polygon.link(0))
    part.curve(Role.FUNICULAR, bow, name="thrust.loaded")
    part.draw(Role.FUNICULAR, hinge, at_b, name="thrust.free", link=polygon.link(1))
    part.label("I", hinge, at_b, role=Role.FUNICULAR, name="side.I", link=polygon.link(1))

    plate.step(say("abb-36.step-read"))
    for name, springing, cut in (("A", a, at_a), ("B", b, at_b)):
        offset = part.length(springing, cut, UP)
        lane = lane_towards(LEFT if name == "A" else RIGHT, offset, 2)
        part.read(f"eta.{name}", offset, unit=length, symbol=f'$η_{{"{name}"}}$', lane=lane)
    plate.arrange("a", "b")
    plate.arrange("a b")
