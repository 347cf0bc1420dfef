"""A plane system of forces, as checked input. Points and vectors are x + iy."""

from typing import NamedTuple

from constructions.inputs.forces import GivenForce


class Couple(NamedTuple):
    """`at` is only where its arrow is drawn."""

    moment: float
    at: complex | None


class ForceSystem(NamedTuple):
    """`lines` has two points of each of no, two or three lines. `pole` may be left open.

    `by_funicular` asks for one even where the forces act at a point.
    """

    points: tuple[complex, ...]
    given: tuple[GivenForce, ...]
    couples: tuple[Couple, ...]
    lines: tuple[tuple[complex, complex], ...] = ()
    pole: complex | None = None
    by_funicular: bool = False

    @property
    def forces(self) -> tuple[complex, ...]:
        return tuple(force.vector for force in self.given)

    @property
    def parallel(self) -> bool:
        forces = self.forces
        ratios = (force / forces[0] for force in forces)
        return all(abs(ratio.imag) <= 1e-13 * abs(ratio) for ratio in ratios)

    @property
    def closed(self) -> bool:
        return abs(sum(self.forces)) <= 1e-9 * sum(map(abs, self.forces))

    @property
    def at_a_point(self) -> bool:
        """Whether that point gives the resultant's place, so that no funicular is needed."""
        return len(set(self.points)) <= 1 and self.pole is None and not self.by_funicular
