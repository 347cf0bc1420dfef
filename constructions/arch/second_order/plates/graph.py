"""A graph: two ruled axes with round marks, for curves through computed points."""

import math
from collections.abc import Sequence
from functools import partial

from graphics import LEFT, RIGHT, UP, Part, Role, Text
from graphics.record.nodes import Line, Point
from graphics.text.numbers import format_number
from graphics.text.words import Words


def round_step(most: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that is not above `most`."""
    decade = 10.0 ** math.floor(math.log10(most) + 1e-9)
    return decade * max(k for k in (1, 2, 5) if k * decade <= most * (1 + 1e-8))


def numeral(value: float, step: float) -> Text:
    """With as many decimals as tell it from its neighbours."""
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    return Text(partial(format_number, value, decimals=decimals))


def marks_over(values: Sequence[float], count: int = 4) -> list[float]:
    """At least `count` round marks that reach from the least value to the greatest."""
    low, high = min(values), max(values)
    step = round_step((high - low) / (count - 1))
    return [
        k * step for k in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)
    ]


def draw_axes(
    part: Part, xs: Sequence[float], ys: Sequence[float], across: Words, upright: Words
) -> tuple[Point, Line, Line]:
    """A light grid through the marks, lettered at its left and lower edge.

    Gives that corner, and the two edges.
    """
    feet = [part.point(x, ys[0]) for x in xs]
    for k, (x, foot) in enumerate(zip(xs, feet, strict=True)):
        role = Role.PROJECTION if k else Role.RULE
        part.draw(role, foot, part.point(x, ys[-1]), name=f"grid.x.{k}")
    numerals = [(foot, numeral(x, xs[1] - xs[0])) for x, foot in zip(xs, feet, strict=True)]
    # The heading of this row also keeps room on the left, for the numerals of the upright.
    part.value_row(across, numerals, Role.OUTLINE, "axis.x")
    for k, y in enumerate(ys):
        foot, end = part.point(xs[0], y), part.point(xs[-1], y)
        part.draw(Role.PROJECTION if k and y else Role.RULE, foot, end, name=f"grid.y.{k}")
        part.label(numeral(y, ys[1] - ys[0]), foot, toward=LEFT, name=f"grid.y.{k}")
    part.label(upright, part.point(xs[0], ys[-1]), toward=UP, name="axis.y")
    return feet[0], part.parallel(RIGHT, feet[0]), part.parallel(UP, feet[0])
