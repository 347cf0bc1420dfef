"""The moment line of a bar under thrust, as a chain of circular arcs.

On a stretch with an even load, M″ + c²·M is constant. So with M downward and its slope over c to
the right, a point turns clockwise about the centre M = −H·B, by the angle c·x. This is eq. 24.
"""

import math
from bisect import bisect_left
from typing import NamedTuple

from constructions.kinds.arch.second_order.equation import Trial
from graphics import LEFT, RIGHT, UP, Part, Role
from graphics.record.nodes import Length, Number, Point, Quantity
from graphics.record.operations import diagonal

_FURTHEST_CENTRE = 1.5
"""In sizes of the chain. A stiff arch has flat arcs, whose centres would dwarf them."""


class ChainArc(NamedTuple):
    """The arc of one stretch. `bearing` is that of `first` from the centre, in degrees."""

    centre: Point
    first: Point
    radius: Length
    bearing: Quantity


class ArcChain:
    """Starts `slope` to the right of `origin`. A force shifts it to the left, by P/c."""

    def __init__(self, part: Part, origin: Point, trial: Trial, slope: Number | None) -> None:
        self.part = part
        self.origin = origin
        self.stretches = trial.excess
        self.rate = trial.c * math.degrees(1)
        self.turns: list[ChainArc] = []
        self.lasts: list[Point] = []
        self.start = point = origin if slope is None else part.lay_off(origin, RIGHT, slope)
        for k, (stretch, offset) in enumerate(zip(self.stretches, trial.offsets, strict=True)):
            if stretch.force:
                point = part.lay_off(point, LEFT, stretch.force / trial.c)
            centre = part.lay_off(origin, UP, offset)
            radius = part.length(centre, point)
            level = part.lay_off(centre, RIGHT, radius)
            self.turns.append(ChainArc(centre, point, radius, part.angle(centre, level, point)))
            point = self._turned(k, stretch.end)
            self.lasts.append(point)
        self.end = point
        self.size = diagonal(p.value for p in (self.start, *self.lasts, *self._middles()))

    def at(self, x: float) -> Point:
        k = bisect_left(self.stretches, x, key=lambda stretch: stretch.end)
        if x == self.stretches[k].end:
            return self.lasts[k]
        return self.turns[k].first if x == self.stretches[k].start else self._turned(k, x)

    def is_near(self, k: int) -> bool:
        return self.turns[k].radius.value <= _FURTHEST_CENTRE * self.size

    def summits(self) -> list[tuple[float, Point]]:
        """Where M may be greatest or least: at an upright radius, or at the end of an arc."""
        found = [(self.stretches[0].start, self.start)]
        for turn, last, (start, end, *_) in zip(
            self.turns, self.lasts, self.stretches, strict=True
        ):
            for bearing in (90, -90):
                x = start + (turn.bearing.value - bearing) % 360 / float(self.rate)
                if x < end:
                    found.append((x, self.part.lay_off(turn.centre, bearing, turn.radius)))
            found.append((end, last))
        return found

    def draw(self, role: Role) -> None:
        part = self.part
        for k, (turn, last) in enumerate(zip(self.turns, self.lasts, strict=True)):
            name = f"arc.{k + 1}"
            if self.stretches[k].force:
                part.draw(Role.FORCE, self.lasts[k - 1], turn.first, arrow=True, name=f"force.{k}")
            if turn.first.value != last.value:
                part.arc(role, part.circle(turn.centre, turn.first), last, turn.first, name=name)
            if self.is_near(k) and self.size:
                part.draw(Role.RAY, turn.first, turn.centre, last, name=f"{name}.radii")
                part.symbol("ring", turn.centre, name=f"{name}.centre")
        centres: dict[complex, list[int]] = {}
        for k in filter(self.is_near, range(len(self.turns))):
            centres.setdefault(self.turns[k].centre.value, []).append(k)
        for shared in centres.values():
            numbers = [f"{k + 1}" for k in shared]
            listed = ",".join(numbers if len(shared) < 4 else [*numbers[:2], "…"])
            words = f"$C_{{{listed}}}$"
            part.label(words, self.turns[shared[0]].centre, name=f"arc.{shared[0] + 1}.centre")

    def _turned(self, k: int, x: float) -> Point:
        centre, _, radius, bearing = self.turns[k]
        return self.part.lay_off(
            centre, bearing - self.rate * (x - self.stretches[k].start), radius
        )

    def _middles(self) -> list[Point]:
        return [self._turned(k, (s.start + s.end) / 2) for k, s in enumerate(self.stretches)]
