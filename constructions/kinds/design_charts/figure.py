"""The marked arch as a figure."""

from constructions.kinds.design_charts.charting import sampled
from constructions.kinds.design_charts.model import Marked
from graphics import DOWN, LEFT, RIGHT, Part, Point, Role
from graphics.record.drafting import bearing


def draw_arch(part: Part, own: Marked, along: complex = 1) -> tuple[Point, Point, Point]:
    """Gives A, G and B. The hinge is the origin, and the chord runs `along` a unit vector."""
    path = sampled(lambda xi: -own.rise * own.arch.axis.drop(xi), -1, 1)
    places = (p.real * own.span / 2 * along + 1j * p.imag for p in path)
    joints = [part.point(place.real, place.imag) for place in places]
    a, hinge, b = joints[0], joints[len(joints) // 2], joints[-1]
    part.draw(Role.STRUCTURE, *joints, name="axis")
    for name, end, inner in (("A", a, joints[1]), ("B", b, joints[-2])):
        part.symbol("clamp", end, bearing(part.join(end, inner)), name=f"clamp.{name}")
    part.symbol("hinge", hinge, name="hinge")
    for name, point, side in (("A", a, RIGHT), ("G", hinge, DOWN), ("B", b, LEFT)):
        part.label(name, point, toward=side, name=name)
    return a, hinge, b
