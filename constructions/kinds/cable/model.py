"""A cable or line of thrust through three points, as checked input. Points are x + iy."""

import math
from typing import NamedTuple

from constructions.kinds.span_loads.model import Loading, single_forces


class Cable(NamedTuple):
    """`c` lies between the supports `a` and `b`."""

    a: complex
    c: complex
    b: complex
    loading: Loading

    @property
    def stations(self) -> list[float]:
        """Where one piece ends and the next begins. C divides only a curved piece."""
        inner = [self.c.real] if self.loading.covers(self.c.real) else []
        return self.loading.stations(self.a.real, self.b.real, *inner)

    def chord(self, x: float) -> float:
        span = self.b - self.a
        return self.a.imag + (x - self.a.real) * span.imag / span.real

    @property
    def dip(self) -> float:
        """How far C lies below the chord."""
        return self.chord(self.c.real) - self.c.imag


class Sketch:
    """What a freehand sketch tells beforehand: whether the line hangs, and how high it reaches."""

    def __init__(self, cable: Cable) -> None:
        self.cable = cable
        self.singles, _ = single_forces(cable.loading, cable.stations)
        self._at_c = self._bulge(cable.c.real)
        most = sum(abs(single.down) for single in self.singles) * (cable.b - cable.a).real
        self.slack = abs(self._at_c) <= 1e-9 * most
        self.hangs = self._at_c * cable.dip > 0
        self.pull = abs(self._at_c / cable.dip) if cable.dip else math.inf

    def top(self) -> float:
        cable = self.cable
        places = cable.a.real, cable.b.real, *(single.x for single in self.singles)
        return max(cable.chord(x) - cable.dip * self._bulge(x) / self._at_c for x in places)

    def _bulge(self, x: float) -> float:
        a, b = self.cable.a.real, self.cable.b.real
        return sum(down * (min(x, at) - a) * (b - max(x, at)) for at, down in self.singles) / (
            b - a
        )
