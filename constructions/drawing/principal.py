"""The angle of a principal axis, read so that rounding noise cannot flip it."""

from constructions.polygons.conditions import AxisAngle
from graphics import RIGHT, UP, Part, Reading
from graphics.record.decisions import choose, choose_line
from graphics.record.gauges import cosine, magnitude
from graphics.record.nodes import Line, Number, Point, Quantity

NOISE = 1e-9
"""A product moment or shear below this share of the whole is taken as zero."""


class Tilt:
    """How axis 1 lies. A positive `mixed` term turns it anticlockwise from x.

    Without one, `slanting` is not positive, and the axis is x or y. A tie goes to x.
    """

    def __init__(self, level: Quantity, upright: Quantity, mixed: Quantity, whole: Quantity):
        noise = NOISE * whole
        self.slanting = magnitude(mixed) - noise
        self.plain = choose(upright - level - noise, UP, RIGHT)
        self.diagonal = choose(-mixed - noise, -45, 45)

    def first_axis(self, found: Line, vertex: Point) -> Line:
        return choose_line(self.slanting, found, vertex.part.parallel(self.plain, vertex))

    def read_theta(
        self, part: Part, vertex: Point, axis: Line, reach: Number, sense: int = 1, *, free: bool
    ) -> Reading:
        """An axis has no sense, so take the leg that lies in (−90°, 90°].

        That is the one beside the diagonal, whatever the pencil does to an axis that is nearly
        upright. `sense` is −1 in a mirror. The angle is `free` where all axes are principal.
        """
        forward = cosine(axis, part.parallel(self.diagonal * sense, vertex), vertex)
        legs = (
            part.lay_off(vertex, RIGHT, reach),
            part.lay_off(vertex, axis, choose(forward, reach, -reach)),
        )
        theta = part.read("theta", part.angle(vertex, *legs), sense, "deg", symbol="$θ$")
        part.record.constructs.append(AxisAngle(theta, free))
        return theta
