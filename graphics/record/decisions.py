"""Deciding by a number that may be dragged.

Reading a node's `value` takes it out of the record. That is right for a free choice, such as a
pole or the side of a label. Whatever makes a figure or a number right must be decided here: either
the record covers both outcomes, or a guard holds it to the one that it has.
"""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import TypeVar

from graphics.record import operations
from graphics.record.nodes import Guard, Line, Number, Point, Quantity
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
