"""Shapes as PDF paths."""

import math
from collections.abc import Sequence

from graphics.export.pdf.objects import pair
from graphics.layout.elements import Shape

# Eight cubic arcs stray from a circle by 4e-6 of its radius. Four would by 3e-4.
_EIGHTH = 1j**0.5
_HANDLE = 4 / 3 * math.tan(math.pi / 16)


def path(shape: Shape) -> str:
    points = shape.points
    if shape.form == "circle":
        return _circle(points[0], abs(points[1] - points[0]))
    if shape.form == "strokes":
        return " ".join([f"{pair(start)} m {pair(end)} l" for start, end in shape.edges()])
    if shape.form == "blocks":
        return " ".join(map(polygon, shape.blocks))
    if shape.form in ("curve", "loop"):
        return _curve(points) + (" h" if shape.form == "loop" else "")
    return polygon(points) if shape.form == "polygon" else _polyline(points)


def polygon(points: Sequence[complex]) -> str:
    return f"{_polyline(points)} h"


def _polyline(points: Sequence[complex]) -> str:
    return f"{pair(points[0])} m" + "".join([f" {pair(point)} l" for point in points[1:]])


def _curve(chain: Sequence[complex]) -> str:
    """PDF has no parabolic arcs, but a cubic one can be exactly the same."""
    return f"{pair(chain[0])} m" + "".join(
        f" {pair(end)} l"
        if control == start
        else _cubic((start + 2 * control) / 3, (end + 2 * control) / 3, end)
        for start, control, end in zip(chain[::2], chain[1::2], chain[2::2], strict=False)
    )


def _circle(centre: complex, radius: float) -> str:
    arc = 1 + _HANDLE * 1j, _EIGHTH * (1 - _HANDLE * 1j), _EIGHTH
    arcs = (_cubic(*(centre + radius * _EIGHTH**k * point for point in arc)) for k in range(8))
    return f"{pair(centre + radius)} m{''.join(arcs)} h"


def _cubic(first: complex, second: complex, end: complex) -> str:
    return f" {pair(first)} {pair(second)} {pair(end)} c"
