"""The arithmetic that Fritz does by trial: his work equation, for any number of stretches.

It takes the numbers of the record for a table, and plain ones to find which trials to enter there.
"""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple, Self

from constructions.kinds.arch.second_order.model import EvenLoad
from graphics import DrawingError
from graphics.record import operations
from graphics.record.nodes import Number, Quantity
from graphics.record.operations import root, total
from graphics.record.roots import crossing


class Constants(NamedTuple):
    """`bending` is E·J·cos φ, `lever` the k of the normal forces, and `flexibility` is S·l³/8f."""

    left: float
    span: float
    radius: Number
    cosine: Number
    closing_thrust: Number
    bending: Number
    lever: Number
    flexibility: Number

    def plain(self) -> Self:
        return type(self)(*map(float, self))


class Trial:
    """The arch under an `excess` of load, if the tie force has grown by `change`."""

    def __init__(self, constants: Constants, excess: Sequence[EvenLoad], change: Number) -> None:
        self.constants = constants
        self.excess = excess
        self.change = change
        self.thrust = constants.closing_thrust + change
        self.c2 = self.thrust / constants.bending
        self.c = _apply(root, self.c2)
        self.angle = self.c * constants.span
        # H·B of eq. 20, 21, 31 and 35: the moment about which that of a stretch swings is −H·B.
        self.offsets = [
            change * constants.lever + (stretch.load - change / constants.radius) / self.c2
            for stretch in excess
        ]

    def left_side(self) -> Number:
        """Of eq. 28 and 38: the area under the deflection line."""
        middle, swing, level = self.constants.left + self.constants.span / 2, [], []
        for (start, end, _, force), offset in zip(self.excess, self.offsets, strict=True):
            first, last = self.c * (start - middle), self.c * (end - middle)
            swing.append(offset * (sin(last) - sin(first)) / self.c + force * cos(first) / self.c2)
            level.append(offset * (end - start) + force / self.c2)
        moment_area = sum(swing) / self.pole_factor() - sum(level)
        return (moment_area - self._undeflected_area()) / self.thrust

    def right_side(self) -> Number:
        """The same area, as the stretching of the tie and the shortening of the arch allow it."""
        return self.change * self.constants.flexibility

    def pole_factor(self) -> Number:
        """The left side is infinite where this is nil. Their product is not."""
        return cos(self.angle / 2)

    def chord(self) -> Number:
        """By the work equation, how much M′/c is smaller at B than at A."""
        area = self._undeflected_area() + self.thrust * self.right_side()
        stretches = zip(self.excess, self.offsets, strict=True)
        return self.c * (
            area + sum(b * (s.end - s.start) + s.force / self.c2 for s, b in stretches)
        )

    def moments(self, xs: Sequence[float]) -> list[Number]:
        """Eq. 24, carried on from stretch to stretch. It holds once the trial is right."""
        left, right = self.constants.left, self.constants.left + self.constants.span
        loose_end = sum(
            -step * sin(self.c * (right - x)) - force / self.c * cos(self.c * (right - x))
            for x, step, force in self._steps()
        )
        start = (loose_end + self.chord()) / (1 - cos(self.angle))
        return [
            start * sin(self.c * (x - left))
            + sum(
                step * (cos(self.c * (x - at)) - 1) - force / self.c * sin(self.c * (x - at))
                for at, step, force in self._steps()
                if at < x
            )
            for x in xs
        ]

    def _steps(self) -> list[tuple[float, Number, float]]:
        """Where each stretch starts, by how much H·B grows there, and the force there."""
        pairs = zip(self.excess, self.offsets, (0.0, *self.offsets), strict=False)
        return [(stretch.start, b - before, stretch.force) for stretch, b, before in pairs]

    def _undeflected_area(self) -> Number:
        """Of the simple beam's moments, less ΔH·y."""
        left, span = self.constants.left, self.constants.span
        areas = []
        for start, end, load, force in self.excess:
            a, b = start - left, end - left
            areas.append(load * (span * (b * b - a * a) / 4 - (b**3 - a**3) / 6))
            areas.append(force * a * (span - a) / 2)
        return total(*areas) - self.change * span**3 / (12 * self.constants.radius)


def find_change(constants: Constants, excess: Sequence[EvenLoad]) -> float:
    """Try ever larger tie forces until the two sides change places; then close in by halving."""
    plain = constants.plain()
    buckling = float(plain.bending) * (2 * math.pi / plain.span) ** 2

    def gap(change: float) -> float:
        trial = Trial(plain, excess, change)
        return float((trial.left_side() - trial.right_side()) * trial.pole_factor())

    for count in (16, 4096):  # near snapping, the two sides cross twice within a short way
        shares = (2e-4, *(k / count for k in range(1, count + 1)))
        for low, high in pairwise(buckling * s - float(plain.closing_thrust) for s in shares):
            if gap(high) <= 0:
                return crossing(gap, low, high, 48)
    raise DrawingError("the two sides of the work equation do not cross: lessen the load")


def cos(angle: Number) -> Number:
    return _apply(operations.cos, angle)


def sin(angle: Number) -> Number:
    return _apply(operations.sin, angle)


def _apply(operation: Callable[[float], float], value: Number) -> Number:
    if isinstance(value, Quantity):
        return Quantity(value.record, operation, value)
    return operation(value)
