"""A plane stress, as checked input."""

from typing import NamedTuple


class Stress(NamedTuple):
    """Tension is positive, and `txy` acts upward on the right face. `turn` is in degrees."""

    sx: float
    sy: float
    txy: float
    turn: float | None
    shear_axis: str

    @property
    def size(self) -> float:
        return max(abs(self.sx), abs(self.sy), abs(self.txy))
