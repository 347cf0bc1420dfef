"""A beam on two supports, as checked input."""

from typing import NamedTuple

from constructions.kinds.span_loads.model import Loading


class Beam(NamedTuple):
    """It runs from 0 to `length`; `a` lies left of `b`. `stiffness` is EI, where it is given."""

    length: float
    a: float
    b: float
    loading: Loading
    stiffness: float | None

    @property
    def stations(self) -> list[float]:
        return self.loading.stations(0.0, self.a, self.b, self.length)
