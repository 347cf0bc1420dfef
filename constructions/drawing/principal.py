"""The angle of a principal axis, read so that rounding noise cannot flip it."""

from constructions.polygons.conditions import AxisAngle
from graphics import RIGHT, UP, Part, Reading
from graphics.record.nodes import Line, Number, Point

NOISE = 1e-9
"""A product moment or shear below this share of the whole is taken as zero."""


def plain_axis(level: float, upright: float, mixed: float, whole: float) -> float | None:
    """The direction of axis 1 if it is x or y, as it is without a mixed term. A tie goes to x."""
    if abs(mixed) > NOISE * whole:
        return None
    return UP if upright - level > NOISE * whole else RIGHT


def read_theta(
    part: Part, vertex: Point, axis: Line, reach: Number, sense: int = 1, *, free: bool
) -> Reading:
    """An axis has no sense, so take the leg that lies in (−90°, 90°]. `sense` is −1 in a mirror.

    The angle is `free` where all axes are principal.
    """
    along = axis.value[1]
    forward = (along.real or sense * along.imag) > 0
    legs = (
        part.lay_off(vertex, RIGHT, reach),
        part.lay_off(vertex, axis, reach if forward else -reach),
    )
    theta = part.read("theta", part.angle(vertex, *legs), sense, "deg", symbol="$θ$")
    part.record.constructs.append(AxisAngle(theta, free))
    return theta
