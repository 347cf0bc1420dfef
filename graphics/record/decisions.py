"""Deciding by a number that may be dragged.

Reading a node's `value` takes it out of the record. That is right for a free choice, such as a
pole or the side of a label. Whatever makes a figure or a number right must be decided here: either
the record covers both outcomes, or a guard holds it to the one that it has.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from itertools import pairwise
from typing import TypeVar

from graphics.record import operations
from graphics.record.drafting import Direction
from graphics.record.nodes import (
    Derivation,
    Guard,
    Length,
    Line,
    Node,
    Number,
    Point,
    Quantity,
    Record,
)
from graphics.text.words import Words

Item = TypeVar("Item")


def sign_of(number: Number, why: Words) -> int:
    """−1, 0 or 1. A drag that would change it stops, and says `why`."""
    return int(
        Guard(number, why).value if isinstance(number, Quantity) else operations.sign(number)
    )


def is_positive(test: Quantity, why: Words) -> bool:
    """A guard with two outcomes, where zero goes with the negative."""
    return bool(sign_of(choose(test, 1, 0), why))


def keep_clear(number: Quantity, margin: float, why: Words) -> None:
    """Guard a number against coming within `margin` of zero, or half as near as it is now."""
    sign_of(number - math.copysign(min(margin, abs(number.value) / 2), number.value), why)


def in_order(items: Iterable[Item], key: Callable[[Item], Number], why: Words) -> list[Item]:
    """Sorted, with a guard between each two neighbours."""
    keyed = sorted(((key(item), item) for item in items), key=lambda pair: float(pair[0]))
    for (a, _), (b, _) in pairwise(keyed):
        if a is not b:
            sign_of(b - a, why)
    return [item for _, item in keyed]


def choose(test: Quantity, positive: Number, other: Number) -> Quantity:
    return Quantity(test.record, operations.choose, test, positive, other)


def choose_point(test: Quantity, positive: Point, other: Point) -> Point:
    return Point(positive.part, operations.choose, test, positive, other)


def choose_line(test: Quantity, positive: Line, other: Line) -> Line:
    return Line(positive.part, operations.choose_line, test, positive, other)


def unless(test: Quantity) -> Quantity:
    """Positive just when `test` is not."""
    return choose(test, 0, 1)


def hold_above(number: Number, limit: float, why: Words) -> None:
    """A drag may bring it down to `limit`, and stops there."""
    if isinstance(number, Quantity):
        sign_of(choose(limit - number, -1, 1), why)


def by_eye(record: Record, operation: Callable[..., float], *inputs: Number) -> Quantity:
    """What a draughtsman sees without drawing, such as where a curve has its peak.

    It is found anew when an input changes. Pencil trials and marking take it as it is.
    """
    node = Quantity(record, operations.given, operation(*map(float, inputs)))
    record.rules[node] = Derivation(operation, inputs)
    return node


def greatest_of(values: Sequence[Quantity], sense: int = 1) -> Quantity:
    """The index of the greatest, for `pick`. With a `sense` of −1, that of the least."""
    return by_eye(values[0].record, operations.greatest, sense, *values)


def pick(index: Quantity, options: Sequence[Number]) -> Quantity:
    return by_eye(index.record, operations.pick, index, *options)


def pick_point(index: Quantity, options: Sequence[Point]) -> Point:
    """It is found as the picked point was, so marking asks for no line of the other options."""
    point = copy(options[int(index.value)])
    point.record.nodes.append(point)
    point.record.rules[point] = Derivation(operations.pick, (index, *options))
    return point


def pick_length(index: Quantity, options: Sequence[Length], along: Direction | None) -> Length:
    start, end = (pick_point(index, [length.points[k] for length in options]) for k in (0, 1))
    return start.part.length(start, end, along)


def held_inputs(record: Record) -> set[Node]:
    """All that rests under a guard of zero, and so cannot be dragged alone."""
    held: set[Node] = {guard for guard in record.guards if not guard.value}
    for node in reversed(record.nodes) if held else ():
        if node in held:
            held.update(given for given in node.rule.inputs if isinstance(given, Node))
    return held
