"""Numbers that a draughtsman judges by eye, to decide something. None of them is a measure.

So they carry no pencil error of their own, and a worksheet does not withhold what rests on them.
"""

from collections.abc import Sequence

from graphics.record import operations
from graphics.record.decisions import choose_point
from graphics.record.nodes import Line, Number, Point, Quantity


def ranked(rank: int, *numbers: Number) -> Quantity:
    """The least has the rank 0. One of the numbers must be a quantity."""
    record = next(number.record for number in numbers if isinstance(number, Quantity))
    return Quantity(record, operations.ranked, rank, *numbers)


def least(*numbers: Number) -> Quantity:
    return ranked(0, *numbers)


def greatest(*numbers: Number) -> Quantity:
    return ranked(len(numbers) - 1, *numbers)


def magnitude(number: Quantity) -> Quantity:
    return greatest(number, -number)


def polar(x: Number, y: Number) -> tuple[Quantity, Quantity]:
    """The size of a vector, and its direction in degrees."""
    square = x * x + y * y
    assert isinstance(square, Quantity)
    return square.root(), Quantity(square.record, operations.heading, x, y)


def apart(a: Point, b: Point) -> Quantity:
    return Quantity(a.record, operations.distance, a, b)


def beside(point: Point, line: Line) -> Quantity:
    """How far the point lies to the left of the line."""
    return Quantity(point.record, operations.beside, point, line)


def sine(first: Line, second: Line) -> Quantity:
    """Of the angle from the first line to the second, anticlockwise."""
    return Quantity(first.record, operations.sine, first, second)


def cosine(first: Line, second: Line, at: Point) -> Quantity:
    return sine(first, at.part.perpendicular(second, at))


def meet_within(first: Line, second: Line, centre: Point, radius: float) -> Quantity:
    """Positive if the lines meet within a circle. It holds for parallels too."""
    a, b = beside(centre, first), beside(centre, second)
    reach = sine(first, second) * radius
    chord = a * a + b * b - 2 * a * b * cosine(first, second, centre)
    return reach * reach - chord - (1e-9 * radius) ** 2


def outermost(points: Sequence[Point], line: Line) -> tuple[Point, Point]:
    """The first and the last of the points in the direction of the line."""
    if not line.record.inputs:
        ordered = sorted(points, key=lambda point: operations.dot(point.value, line.value[1]))
        return ordered[0], ordered[-1]
    first = last = points[0]
    for point in points[1:]:
        first = choose_point(first.part.gauge(point, first, line), point, first)
        last = choose_point(last.part.gauge(point, last, line), last, point)
    return first, last
