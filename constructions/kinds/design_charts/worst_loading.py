"""Abb. 37: the loadings that give the greatest and the least moment at a springing."""

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.drawing.diagrams import mark_signs
from constructions.drawing.plates import equals, lane_towards
from constructions.inputs.settings import Settings
from constructions.kinds.design_charts.charting import sampled
from constructions.kinds.design_charts.figure import draw_arch
from constructions.kinds.design_charts.formulas import SPRINGING
from constructions.kinds.design_charts.model import Marked
from graphics import DOWN, LEFT, RIGHT, UP, Board, Role, Scale, Size

_PIECES = 192


def draw_worst_loading(board: Board, own: Marked, settings: Settings) -> None:
    plate, scale = begin(board, "abb-37", "Abb. 37", "abb-37"), settings.length_scale()
    half = own.span / 2

    plate.step(say("abb-37.step-line"), given=True)
    arch = plate.part("a", say("abb-37.arch"), scale)
    a, hinge, b = draw_arch(arch, own)
    arch.note(equals("$l$", own.span, settings.length))
    arch.note(equals("$f$", own.rise, settings.length))
    part = plate.part("b", say("abb-37.line"), scale, Scale("", Size.SIDE, "$M/(P·l)$"))
    part.plotted = True
    part.note(say("arch.abscissa"))
    path = sampled(lambda xi: own.arch.moment(SPRINGING, -xi), -1, 1, _PIECES)
    tips = [part.point(p.real * half, -p.imag) for p in path]
    feet = [part.point(p.real * half, 0) for p in path]
    part.draw(Role.OUTLINE, feet[0], feet[-1], name="base")
    part.draw(Role.FUNICULAR, *tips, name="line")
    crown = feet[_PIECES // 2]
    for name, above, foot in (("A", a, feet[0]), ("G", hinge, crown), ("B", b, feet[-1])):
        part.draw(Role.PROJECTION, above, foot, name=f"joint.{name}")

    plate.step(say("abb-37.step-divide"))
    last = max(k for k in range(_PIECES // 2) if path[k].imag < 0)
    divide = part.intersect(part.join(*tips[last : last + 2]), part.join(feet[0], feet[-1]))
    part.symbol("spot", divide, name="divide")
    part.label("E", divide, toward=DOWN - 45, name="divide")
    distance = part.length(crown, divide, LEFT)
    lane = lane_towards(UP, distance, 2)
    part.read("xi.divide", distance, 1 / half, symbol='$ξ_{"E"}$', lane=lane)

    plate.step(say("abb-37.step-loads"))
    level = 0.1 * own.rise + 0.03 * own.span
    left, right = arch.point(-half, level), arch.point(half, level)
    above = arch.foot(divide, arch.parallel(RIGHT, left))
    part.draw(Role.PROJECTION, above, divide, name="divide.projection")
    arch.spread(say("abb-37.least"), left, above, shares=(1, 1), name="load.min")
    raised = (arch.lay_off(end, UP, 0.06 * own.span) for end in (above, right))
    arch.spread(say("abb-37.greatest"), *raised, shares=(1, 1), name="load.max")

    plate.step(say("abb-37.step-areas"))
    mark_signs(part, feet, tips)
    for name, lobe in (("min", [*tips[: last + 1], divide]), ("max", [divide, *tips[last + 1 :]])):
        part.hatch(lobe, name=f"area.{name}")
        part.read(f"Mp.{name}", part.area(lobe), 1 / own.span, symbol=f"${name} M/(p·l^2)$")
    plate.arrange("a", "b")
