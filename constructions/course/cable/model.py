"""A cable or line of thrust through three points, as checked input. Points are x + iy."""

from typing import NamedTuple

from constructions.course.loads.model import Loading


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
