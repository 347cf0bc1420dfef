"""Points and forces of a problem, as they are entered in the record."""

from collections.abc import Container
from typing import NamedTuple

from constructions.inputs.forces import GivenForce, unit_vector
from graphics import Board, Part, Point, Quantity, Words
from graphics.record.decisions import keep_clear
from graphics.record.gauges import polar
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


class EnteredForce(NamedTuple):
    """Both forms of a force, and the numbers of it that can be dragged."""

    vector: Pair
    size: Quantity
    angle: Quantity
    inputs: tuple[Input, ...]

    def offer(self, part: Part, name: str, words: Words, point: Point) -> None:
        if self.inputs:
            part.handle(name, words, point, *self.inputs)


def enter_force(
    board: Board,
    entry: Key,
    force: GivenForce,
    vanishes: Words,
    free: str = "xy",
    *,
    bare: bool = False,
) -> EnteredForce:
    """`entry` leads to the force's table. A given angle stays, and only the size is dragged.

    `vanishes` says why a drag stops short of a force of nothing. Components that are `bare` stand
    at `entry` itself, and not under `force`.
    """
    if force.polar:
        given, unit = force.polar[0], unit_vector(force.polar[1])
        size = board.input((*entry, "size"), given) if free else board.given(given)
        angle = board.given(force.polar[1])
        vector = Pair(size * unit.real, size * unit.imag)
        numbers: tuple[Quantity, ...] = (size,)
    else:
        numbers = vector = enter_pair(
            board, entry if bare else (*entry, "force"), force.vector, free
        )
        size, angle = polar(*vector)
    keep_clear(size, 1e-6 * size.value, vanishes)
    return EnteredForce(vector, size, angle, tuple(n for n in numbers if isinstance(n, Input)))
