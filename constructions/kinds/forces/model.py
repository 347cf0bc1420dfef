"""A plane system of forces, as checked input. Points and vectors are x + iy."""

from typing import NamedTuple


class ForceSystem(NamedTuple):
    """`lines` is empty, or has two points of each of three lines. `pole` may be left open."""

    points: tuple[complex, ...]
    forces: tuple[complex, ...]
    lines: tuple[tuple[complex, complex], ...]
    pole: complex | None

    @property
    def parallel(self) -> bool:
        ratios = (force / self.forces[0] for force in self.forces)
        return all(abs(ratio.imag) <= 1e-13 * abs(ratio) for ratio in ratios)
