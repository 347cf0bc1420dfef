"""A cross-section, as checked input. Points are x + iy."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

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
