"""Forces, moments and spread loads as they are shown on a structure, at a fixed size on paper."""

import cmath
import math
from typing import NamedTuple

from graphics.layout.elements import Box, Place, Shape
from graphics.layout.symbols import arrowhead
from graphics.record import marks
from graphics.record.marks import Role
from graphics.text.typeset import Setting

_ARROW, _STANDOFF, _RADIUS = 9.5, 0.5, 3.4
_BAND, _TIER, _PITCH = 4.6, 8.6, 3.2


class Inked(NamedTuple):
    """The shapes of a load, and where its label belongs."""

    shapes: list[Shape]
    anchors: list[complex]
    toward: complex

    def room(self, label: Setting) -> list[complex]:
        """Corners of what the load and its label cover."""
        half = complex(label.width / 2 + 0.8, label.size / 2 + 0.8)
        lean = (max(-1, min(1, 1.5 * share)) for share in (self.toward.real, self.toward.imag))
        centre = sum(self.anchors) / len(self.anchors) + self.toward
        centre += complex(half.real * next(lean), half.imag * next(lean))
        inked = [point for shape in self.shapes for point in shape.points]
        return [*Box.around([*inked, centre - half, centre + half]).corners]


def ink_load(mark: marks.Load, place: Place, points: list[complex]) -> Inked:
    if isinstance(mark, marks.Arrow):
        return _arrow(mark, place, points[0])
    if isinstance(mark, marks.Turn):
        return _turn(mark, place, points[0])
    assert isinstance(mark, marks.Spread)
    return _spread(mark, place, points[0], points[1])


def _shaft(place: Place, role: Role, tail: complex, tip: complex) -> list[Shape]:
    return [Shape(place, role, "line", (tail, tip)), *arrowhead(place, role, tail, tip)]


def _arrow(mark: marks.Arrow, place: Place, at: complex) -> Inked:
    outward = mark.direction.conjugate() * (1 if mark.pulls else -1)
    near = at + outward * (_STANDOFF + (4.2 if mark.past_support else 0))
    far = near + outward * (_ARROW + _TIER * mark.tier)
    ends = (near, far) if mark.pulls else (far, near)
    return Inked(_shaft(place, mark.role, *ends), [far], outward)


def _turn(mark: marks.Turn, place: Place, at: complex) -> Inked:
    arc = [at + cmath.rect(_RADIUS, math.radians(40 - 13 * k)) for k in range(21)]
    arc = arc if mark.anticlockwise else arc[::-1]
    head = arrowhead(place, mark.role, arc[-4], arc[-1])
    return Inked([Shape(place, mark.role, "polyline", arc), *head], [at - _RADIUS * 1j], -1j)


def _spread(mark: marks.Spread, place: Place, start: complex, end: complex) -> Inked:
    lift = -1j * (_STANDOFF + _TIER * mark.tier)
    start, end = start + lift, end + lift
    first, last = (_BAND * float(share) for share in mark.shares)
    count = max(1, round(abs(end - start) / _PITCH))
    shapes = []
    for k in range(count + 1):
        foot, height = start + (end - start) * k / count, first + (last - first) * k / count
        ends = foot - 1j * abs(height), foot
        if abs(height) > 1.3:
            shapes += _shaft(place.detail(f"{k}"), Role.LOAD, *(ends if height > 0 else ends[::-1]))
    nil = [start + (end - start) * first / (first - last)] if first * last < 0 else []
    top = [start - 1j * abs(first), *nil, end - 1j * abs(last)]
    shapes.append(Shape(place, Role.LOAD, "polygon", (start, *top, end)))
    return Inked(shapes, [top[0], top[-1]], -1j)
