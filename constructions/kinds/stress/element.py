"""A sketch of a square element with the stresses on its faces. Arrows show the true sense."""

from typing import NamedTuple

from graphics import RIGHT, Part, Role, Words
from graphics.record.decisions import choose, choose_point
from graphics.record.gauges import magnitude, sine
from graphics.record.nodes import Number, Point, Quantity

# In half sides of the square.
_SHEAR_GAP, _SHEAR_REACH, _NEAR, _FAR = 1.2, 0.75, 1.45, 2.45


class Component(NamedTuple):
    symbol: Words
    value: Quantity


def draw_element(
    part: Part, turn: Number, normals: tuple[Component, Component], shear: Component, floor: Number
) -> Point:
    """`turn` is the angle of the first face's normal. Stresses up to `floor` are noise.

    Gives the end of that normal.
    """
    centre = part.point(0, 0)
    normal = part.parallel(turn, centre)
    corners, tips = [], []
    for face in range(4):
        along, (symbol, value) = part.perpendicular(normal, centre), normals[face % 2]
        corners.append(part.lay_off(part.lay_off(centre, normal, 1), along, 1))
        near, far = (part.lay_off(centre, normal, reach) for reach in (_NEAR, _FAR))
        tips.append(far)
        ends = choose_point(value, near, far), choose_point(value, far, near)
        with part.whenever(magnitude(value) - floor):
            part.draw(Role.FORCE, *ends, arrow=True, name=f"normal.{face}")
            if face < 2:
                part.label(symbol, far, toward=normal, role=Role.FORCE, name=f"normal.{face}")
        # Keeps every element the same size, whichever stresses it has.
        part.draw(Role.PROJECTION, centre, far, name=f"axis.{face}")
        with part.whenever(magnitude(shear.value) - floor):
            middle = part.lay_off(centre, normal, _SHEAR_GAP)
            reach = choose(shear.value, 1, -1) * (_SHEAR_REACH * (-1) ** face)
            tail, tip = (part.lay_off(middle, along, end) for end in (-reach, reach))
            part.draw(Role.FUNICULAR, tail, tip, arrow=True, name=f"shear.{face}")
            if face == 0:
                part.label(shear.symbol, tip, toward=normal, role=Role.FUNICULAR, name="shear")
        normal = along
    part.draw(Role.BODY, *corners, closed=True, name="element")
    part.draw(Role.OUTLINE, *corners, closed=True, name="outline")
    doubled = sine(part.parallel(RIGHT, centre), part.parallel(2 * turn, centre))
    with part.whenever(magnitude(doubled) - 1e-12):
        tip = part.lay_off(centre, RIGHT, _FAR)
        part.draw(Role.AXIS, centre, tip, name="x-axis")
        part.label("$x$", tip, toward=RIGHT, name="x-axis")
    return tips[0]
