"""Girtanner's arch and load, as checked input."""

import math
from itertools import pairwise
from typing import NamedTuple, Self

from constructions.kinds.arch.model import Arch, Case

STRIPS = 12


class Parabola(NamedTuple):
    """`inertia` and `area` are those at the crown. With no area the axis does not shorten."""

    span: float
    rise: float
    inertia: float
    area: float | None

    @classmethod
    def through(cls, arch: Arch) -> Self:
        """The one through the springings' level and the middle joint, with the mean section."""
        (xa, ya), span = arch.joints[0], arch.span
        share = -xa / span
        lengths = [math.dist(a, b) for a, b in pairwise(arch.joints)]

        def mean(values: tuple[float, ...]) -> float:
            return span / sum(s / value for s, value in zip(lengths, values, strict=True))

        area = mean(arch.area) if arch.area else None
        return cls(span, -ya / (4 * share * (1 - share)), mean(arch.inertia), area)

    def height(self, x: float) -> float:
        return 4 * self.rise * (x / self.span) * (1 - x / self.span)

    def stations(self, loaded: float) -> list[float]:
        """From A: the borders of equal strips, and the end of the load."""
        borders = [self.span * k / STRIPS for k in range(STRIPS + 1)]
        apart = all(abs(x - loaded) > 1e-9 * self.span for x in borders)
        return sorted([*borders, loaded] if apart else borders)


def loaded_length(case: Case) -> tuple[float, float]:
    """The load per length, and how far it reaches from A."""
    (load,) = case.spreads
    return load.first, load.end - load.start
