"""A sketch of a square element with the stresses on its faces. Arrows show the true sense."""

import math
from typing import NamedTuple

from graphics import RIGHT, Part, Role, Words
from graphics.record.drafting import bearing
from graphics.record.nodes import Number

# In half sides of the square.
_SHEAR_GAP, _SHEAR_REACH, _NEAR, _FAR = 1.2, 0.75, 1.45, 2.45


class Component(NamedTuple):
    symbol: Words
    value: Number


def draw_element(
    part: Part, turn: Number, normals: tuple[Component, Component], shear: Component, floor: float
) -> None:
    """`turn` is the angle of the first face's normal. Stresses up to `floor` are noise."""
    centre = part.point(0, 0)
    normal = part.parallel(turn, centre)
    corners = []
    for face in range(4):
        along, (symbol, value) = part.perpendicular(normal, centre), normals[face % 2]
        corners.append(part.lay_off(part.lay_off(centre, normal, 1), along, 1))
        near, far = (part.lay_off(centre, normal, reach) for reach in (_NEAR, _FAR))
        if abs(float(value)) > floor:
            ends = (near, far) if float(value) > 0 else (far, near)
            part.draw(Role.FORCE, *ends, arrow=True, name=f"normal.{face}")
            if face < 2:
                part.label(symbol, far, toward=normal, role=Role.FORCE, name=f"normal.{face}")
        # Keeps every element the same size, whichever stresses it has.
        part.draw(Role.PROJECTION, centre, far, name=f"axis.{face}")
        if abs(float(shear.value)) > floor:
            middle = part.lay_off(centre, normal, _SHEAR_GAP)
            reach = math.copysign(_SHEAR_REACH, shear.value) * (-1) ** face
            tail, tip = (part.lay_off(middle, along, end) for end in (-reach, reach))
            part.draw(Role.FUNICULAR, tail, tip, arrow=True, name=f"shear.{face}")
            if face == 0:
                side = bearing(normal)
                part.label(shear.symbol, tip, toward=side, role=Role.FUNICULAR, name="shear")
        normal = along
    part.draw(Role.BODY, *corners, closed=True, name="element")
    part.draw(Role.OUTLINE, *corners, closed=True, name="outline")
    if float(turn) % 90:
        tip = part.lay_off(centre, RIGHT, _FAR)
        part.draw(Role.AXIS, centre, tip, name="x-axis")
        part.label("$x$", tip, toward=RIGHT, name="x-axis")
