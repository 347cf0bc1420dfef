"""Points and forces of a problem, as they are entered in the record."""

from collections.abc import Container
from typing import NamedTuple

from graphics import Board, Part, Point, Quantity, Words
from graphics.record.nodes import Input, Key


class Pair(NamedTuple):
    x: Quantity
    y: Quantity

    @property
    def value(self) -> complex:
        return complex(self.x.value, self.y.value)

    def offer(self, part: Part, name: str, words: Words, point: Point) -> None:
        """A handle at a `point` that follows it, unless it is fixed."""
        if inputs := [number for number in self if isinstance(number, Input)]:
            part.handle(name, words, point, *inputs)


def enter_pair(
    board: Board, key: Key, value: complex, free: Container[str] = "xy", *, saved: bool = True
) -> Pair:
    """Only the `free` components are inputs."""
    x, y = (
        board.input((*key, k), number, saved=saved) if axis in free else board.given(number)
        for k, (axis, number) in enumerate(zip("xy", (value.real, value.imag), strict=True))
    )
    return Pair(x, y)
