"""The geometry behind each drafting verb.

A point is a complex number, a line a point with a unit direction, a circle a centre with a radius.
No operation branches on its inputs, so each also takes numpy arrays: a replay can carry many
pencil trials in one pass.
"""

import cmath
import math
from collections.abc import Iterable
from itertools import combinations
from typing import Any

LineValue = tuple[complex, complex]
CircleValue = tuple[complex, float]


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def diagonal(points: Iterable[complex]) -> float:
    """The size of a figure: across the box that holds it."""
    xs, ys = zip(*((p.real, p.imag) for p in points), strict=True)
    return math.hypot(max(xs) - min(xs), max(ys) - min(ys))


def given(value: float) -> float:
    return value


def total(*terms: float) -> float:
    """The sum, which is zero where the terms cancel but for rounding."""
    return _above(sum(terms), 1e-13 * sum(abs(term) for term in terms))


def product(a: float, b: float) -> float:
    return a * b + 0.0  # never minus zero


def sign(value: float) -> float:
    return (value > 0) * 1.0 - (value < 0) * 1.0


def choose(test: float, positive: Any, other: Any) -> Any:
    """One of two numbers or points, which must both be finite."""
    return positive * (test > 0) + other * (test <= 0)


def plot(x: float, y: float) -> complex:
    return x + 1j * y


def line_at_angle(degrees: float, through: complex) -> LineValue:
    return through, 1j ** (degrees / 90)  # exact for whole quarter turns


def join(a: complex, b: complex) -> LineValue:
    return a, (b - a) / abs(b - a)


def parallel(line: LineValue, through: complex) -> LineValue:
    return through, line[1]


def perpendicular(line: LineValue, through: complex) -> LineValue:
    return through, line[1] * 1j


def bisect(first: LineValue, second: LineValue, through: complex) -> LineValue:
    between = first[1] + second[1]
    return through, between / abs(between)


def lay_off(start: complex, along: LineValue, length: float) -> complex:
    return start + along[1] * length


def divide(a: complex, b: complex, fraction: float) -> complex:
    return a + (b - a) * fraction


def intersect(first: LineValue, second: LineValue) -> complex:
    (p, u), (q, v) = first, second
    return p + u * (cross(q - p, v) / cross(u, v))


def foot(point: complex, line: LineValue) -> complex:
    origin, direction = line
    return origin + direction * dot(point - origin, direction)


def strike(centre: complex, through: complex) -> CircleValue:
    return centre, abs(through - centre)


def cut_again(circle: CircleValue, chord: LineValue) -> complex:
    origin, direction = chord
    return origin + direction * (2 * dot(circle[0] - origin, direction))


def distance(a: complex, b: complex) -> float:
    return abs(b - a)


def distance_along(a: complex, b: complex, along: LineValue, resolution: float) -> float:
    return _above(dot(b - a, along[1]), resolution)


def area(*outline: complex) -> float:
    """The signed area in a closed chain of parabolic arcs: point, control point, point, ..."""
    points, controls = outline[::2], outline[1::2]
    origin = points[0]
    return sum(
        cross(a - origin, b - origin) / 2 + cross(control - a, b - a) / 3
        for a, control, b in zip(points, controls, (*points[1:], origin), strict=True)
    )


def centroid(*outline: complex) -> complex:
    """The centroid of the same area: a triangle and a parabolic segment for each arc."""
    origin = outline[0]
    points, controls = [p - origin for p in outline[::2]], [c - origin for c in outline[1::2]]
    moment = sum(
        cross(a, b) * (a + b) / 6 + cross(control - a, b - a) * (2 * (a + b) + control) / 15
        for a, control, b in zip(points, controls, (*points[1:], points[0]), strict=True)
    )
    return origin + moment / area(*outline)


def root(value: float) -> float:
    result: float = abs(value) ** 0.5
    return result


def angle(vertex: complex, first: complex, second: complex) -> float:
    turn: Any = (second - vertex) * (first - vertex).conjugate()
    if isinstance(turn, complex):
        return _above(math.degrees(cmath.phase(turn)), 1e-12)
    import numpy

    degrees: Any = numpy.angle(turn, deg=True)
    return _above(degrees, 1e-12)


def _above(value: float, resolution: float) -> float:
    return value * (abs(value) > resolution) + 0.0


def choose_line(test: float, positive: LineValue, other: LineValue) -> LineValue:
    return choose(test, positive[0], other[0]), choose(test, positive[1], other[1])


def ranked(rank: float, *values: float) -> float:
    """The value that has so many others below it."""
    if all(isinstance(value, int | float) for value in values):
        return sorted(values)[int(rank)]
    import numpy

    found: Any = numpy.sort(numpy.broadcast_arrays(*values), axis=0)[int(rank)]
    return found  # type: ignore[no-any-return]


def heading(x: float, y: float) -> float:
    """Degrees anticlockwise from the right, up to 180 either way."""
    return angle(0j, 1 + 0j, x + 1j * y)


def beside(point: complex, line: LineValue) -> float:
    return cross(line[1], point - line[0])


def sine(first: LineValue, second: LineValue) -> float:
    return cross(first[1], second[1])


def meetings(*ends: complex) -> float:
    """How many pairs of segments meet, other than in an end that they share."""
    count = 0.0
    for (a, b), (c, d) in combinations(zip(ends[::2], ends[1::2], strict=True), 2):
        u, v = b - a, d - c
        met = (cross(u, c - a) * cross(u, d - a) <= 0) * (cross(v, a - c) * cross(v, b - c) <= 0)
        # Segments in one line pass that test by chance, but lie apart along it.
        overlap = abs(dot(a + b - c - d, u)) <= dot(u, u) + abs(dot(v, u))
        count = count + met * overlap * (a != c) * (a != d) * (b != c) * (b != d)
    return count
