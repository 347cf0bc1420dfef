"""A tied parabolic arch as checked input. Like the joints, places are measured from the hinge."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from constructions.kinds.arch.model import Arch, Case
from constructions.kinds.span_loads.model import Loading, PointLoad, SpreadLoad


class Design(NamedTuple):
    """Named like the keys of `[second_order]`. None is not given."""

    dead: float
    live: float
    share: float
    shrinkage: float
    spread: float
    section_modulus: float | None
    multiple: float | None
    strength: float | None

    @property
    def closing_load(self) -> float:
        """The even load under which the hinges are closed, and the arch has no moments."""
        return self.dead + self.share * self.live


class EvenLoad(NamedTuple):
    """A length under one even `load`, with a `force` at its start."""

    start: float
    end: float
    load: float
    force: float


@dataclass(frozen=True)
class Bowstring:
    """The axis is the parabola through the joints of `arch`. `area` is the mean one."""

    arch: Arch
    design: Design
    rise: float
    area: float
    modulus: float
    tie_stiffness: float

    @property
    def span(self) -> float:
        return self.arch.span

    @property
    def xs(self) -> list[float]:
        return [x for x, _ in self.arch.joints]

    @property
    def left(self) -> float:
        return self.arch.joints[0][0]

    @property
    def right(self) -> float:
        return self.arch.joints[-1][0]

    @property
    def tapers(self) -> bool:
        return max(self.arch.inertia) > (1 + 1e-9) * min(self.arch.inertia)

    def place(self, share: float) -> float:
        """The place at a share of the span; the very joint, if there is one."""
        x = self.left + share * self.span
        return next((joint for joint in self.xs if abs(joint - x) <= 1e-9 * self.span), x)

    def height(self, x: float) -> float:
        """Of the axis over the tie."""
        return 4 * self.rise * (x - self.left) * (self.right - x) / self.span**2

    def excess(self, case: Case, times: float = 1.0) -> list[EvenLoad]:
        """What `times` the case has over the closing load. Forces on the supports bend nothing."""
        ends = (x for load in case.spreads for x in load[:2])
        places = sorted({self.left, self.right, *ends, *(load.x for load in case.points)})
        closing = self.design.closing_load
        stretches: list[EvenLoad] = []
        for start, end in pairwise(places):
            load = times * sum(q for a, b, q, _ in case.spreads if a <= start and end <= b)
            load = 0.0 if abs(load - closing) <= 1e-12 * closing else load - closing
            force = times * sum(p.down for p in case.points if p.x == start != self.left)
            if stretches and not force and load == stretches[-1].load:
                stretches[-1] = stretches[-1]._replace(end=end)
            else:
                stretches.append(EvenLoad(start, end, load, force))
        return stretches

    def excess_loading(self, case: Case) -> Loading:
        """The same for a simple beam, whose reactions need the forces on the supports too."""
        forces: dict[float, float] = {}
        for point in case.points:
            forces[point.x] = forces.get(point.x, 0.0) + point.down
        evens = self.excess(replace(case, points=()))
        return Loading(
            tuple(PointLoad(x, down, 0.0) for x, down in forces.items() if down),
            tuple(SpreadLoad(a, b, load, load) for a, b, load, _ in evens if load),
        )
