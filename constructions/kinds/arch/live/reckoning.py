"""Comparisons that the record covers, so that no drag is stopped by them."""

from collections.abc import Iterable
from functools import reduce

from graphics import Quantity
from graphics.record.decisions import choose
from graphics.record.nodes import Number


def larger(a: Quantity, b: Number) -> Quantity:
    return choose(a - b, a, b)


def smaller(a: Quantity, b: Number) -> Quantity:
    return choose(a - b, b, a)


def largest(numbers: Iterable[Quantity]) -> Quantity:
    """To the last digit, where `greatest_of` takes the first of those that are nearly equal."""
    return reduce(larger, numbers)


def clamped(x: Quantity, low: float, high: float) -> Quantity:
    return smaller(larger(x, low), high)


def within(x: Quantity, low: float, high: float) -> Quantity:
    """1 right of `low` and up to `high`, and else 0: what stands on a joint is left of it."""
    return choose(x - high, 0.0, choose(x - low, 1.0, 0.0))


def divisor(number: Quantity) -> Quantity:
    """Itself, or 1 for nil, where the quotient is then of no account."""
    return choose(number * number, number, 1.0)
