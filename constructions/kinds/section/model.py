"""A cross-section, as checked input. Points are x + iy."""

from collections.abc import Sequence
from typing import Literal, NamedTuple, TypeVar

Ring = tuple[complex, ...]
Corner = TypeVar("Corner")


class Section(NamedTuple):
    """The material is on the left of every ring: the outline runs anticlockwise, a hole clockwise.

    `hull` is the convex hull, anticlockwise from its lowest corner on the left.
    """

    outline: Ring
    holes: tuple[Ring, ...]
    hull: Ring

    @property
    def rings(self) -> tuple[Ring, ...]:
        return self.outline, *self.holes


def edges(ring: Sequence[Corner]) -> list[tuple[Corner, Corner]]:
    return list(zip(ring, (*ring[1:], ring[0]), strict=True))


class SimpleShape(NamedTuple):
    """A rectangle or an outline has its `corners`, anticlockwise. A circle has only its centre."""

    kind: Literal["rectangle", "circle", "outline"]
    corners: Ring
    diameter: float
    hole: bool

    @property
    def bounds(self) -> tuple[complex, complex]:
        xs, ys = zip(*((p.real, p.imag) for p in self.corners), strict=True)
        reach = self.diameter / 2 * (1 + 1j)
        return complex(min(xs), min(ys)) - reach, complex(max(xs), max(ys)) + reach


class Composite(NamedTuple):
    """A section put together from shapes. `hull` is empty if any of it is round."""

    shapes: tuple[SimpleShape, ...]
    hull: Ring
