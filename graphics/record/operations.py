"""The geometry behind each drafting verb.

A point is a complex number, a line a point with a unit direction, a circle a centre with a radius.
No operation branches on its inputs, so each also takes numpy arrays: a replay can carry many
pencil trials in one pass.

The set is closed: a record uses no others, and each has a twin of its name in the script of a live
page (export/html/script/live/operations.js). A function that is no operation begins with `_`.
"""

import cmath
import math
from collections.abc import Callable, Iterable
from inspect import isfunction
from itertools import combinations, pairwise
from typing import Any

from graphics.record.heights import crossings

LineValue = tuple[complex, complex]
CircleValue = tuple[complex, float]


def closed_set() -> dict[str, Callable[..., Any]]:
    """The operations by name."""
    aids = closed_set, dot, cross, diagonal
    own = {n: f for n, f in globals().items() if isfunction(f) and f.__module__ == __name__}
    return {n: f for n, f in own.items() if not n.startswith("_") and f not in aids}


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def diagonal(points: Iterable[complex]) -> float:
    """The size of a figure: across the box that holds it."""
    listed = list(points)
    xs, ys = [p.real for p in listed], [p.imag for p in listed]
    return math.hypot(max(xs) - min(xs), max(ys) - min(ys))


def given(value: float) -> float:
    return value


def total(*terms: float) -> float:
    """The sum, which is zero where the terms cancel but for rounding."""
    return _above(sum(terms), 1e-13 * sum(abs(term) for term in terms))


def product(a: float, b: float) -> float:
    return a * b + 0.0  # never minus zero


def quotient(a: float, b: float) -> float:
    return a / b


# Written with powers, which arrays can take too.
def cos(radians: float) -> float:
    return (math.e ** (1j * radians)).real


def sin(radians: float) -> float:
    return (math.e ** (1j * radians)).imag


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


def cut_circles(first: CircleValue, second: CircleValue, side: float) -> complex:
    """To the left of the line between their centres, or with a `side` of −1 to its right."""
    (a, r), (b, s) = first, second
    apart = abs(b - a)
    along = (r * r + (apart - s) * (apart + s)) / (2 * apart)
    return a + (b - a) / apart * (along + 1j * side * root(r * r - along * along))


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
    size = area(*outline)
    return origin + moment / (size + (size == 0))  # a strip may be dragged flat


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


def pick(index: float, *options: Any) -> Any:
    """One of several numbers or points, counted from 0. All must be finite."""
    return sum(option * (index == k) for k, option in enumerate(options))


def greatest(sense: float, *values: float) -> float:
    """Which is the greatest, or with a `sense` of −1 the least. Of equal ones, the first."""
    return _each_trial(_first_greatest, sense, *values)


def crossing(number: float, *heights: float) -> float:
    """Where a Bézier curve crosses its base, as a share of its length; 0 if not that often."""
    return _each_trial(_nth_crossing, number, *heights)


def strip_end(number: float, count: float, *heights: float) -> float:
    """The same for the cuts between `count` strips, which are as even as the crossings allow."""
    return _each_trial(_nth_cut, number, count, *heights)


def _first_greatest(sense: float, *values: float) -> float:
    level = max(sense * value for value in values) - 1e-9 * max(map(abs, values))
    return next((k for k, value in enumerate(values) if sense * value >= level), 0)


def _nth_crossing(number: float, *heights: float) -> float:
    shares = crossings(heights)
    return shares[int(number)] if number < len(shares) else 0.0


def _nth_cut(number: float, count: float, *heights: float) -> float:
    lobes = list(pairwise([0.0, *crossings(heights), 1.0]))
    counts = [1] * len(lobes)
    while sum(counts) < count:
        widths = ((b - a) / n for (a, b), n in zip(lobes, counts, strict=True))
        counts[int(_first_greatest(1, *widths))] += 1
    cuts = [a + (b - a) * k / n for (a, b), n in zip(lobes, counts, strict=True) for k in range(n)]
    return cuts[int(number)]


def _each_trial(search: Callable[..., float], *values: Any) -> float:
    """A search has to branch, so it takes the trials in an array one by one."""
    if all(isinstance(value, int | float) for value in values):
        return float(search(*values))
    import numpy

    found: Any = numpy.vectorize(search, otypes=[float])(*values)
    return found  # type: ignore[no-any-return]


def choose_line(test: float, positive: LineValue, other: LineValue) -> LineValue:
    return choose(test, positive[0], other[0]), choose(test, positive[1], other[1])


def ranked(rank: float, *values: float) -> float:
    """The value that has so many others below it."""
    return _each_trial(lambda k, *numbers: sorted(numbers)[int(k)], rank, *values)


def heading(x: float, y: float) -> float:
    """Degrees anticlockwise from the right, up to 180 either way."""
    return angle(0j, 1 + 0j, plot(x, y))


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
