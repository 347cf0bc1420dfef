"""An arch as a chain of straight segments, each with one section."""

from dataclasses import dataclass, field
from typing import NamedTuple

SYSTEMS = ("one-hinged", "three-hinged", "two-hinged", "tied", "fixed")


class Tie(NamedTuple):
    """A straight bar from A to B. `arch_modulus` is the E of the arch, for their ratio."""

    area: float
    modulus: float
    arch_modulus: float


@dataclass(frozen=True)
class Arch:
    """`joints` run from the left springing and are measured from the hinge, y upward.

    In a system with no crown hinge, `hinge` is the joint nearest to midspan.
    `area` is None where the axis does not shorten, and `depth` where the kern is unknown.
    Load cases also need the `section_area` of a rigid axis, and `left_x`, the file's x of A.
    """

    joints: tuple[tuple[float, float], ...]
    hinge: int
    inertia: tuple[float, ...]
    area: tuple[float, ...] | None
    depth: tuple[float, ...] | None
    sections: tuple[int, ...]
    section_area: tuple[float, ...] | None = field(default=None, compare=False)
    left_x: float = field(default=0.0, compare=False)
    system: str = "one-hinged"
    tie: Tie | None = None

    @property
    def crown_hinged(self) -> bool:
        return self.system in ("one-hinged", "three-hinged")

    @property
    def clamped(self) -> bool:
        return self.system in ("one-hinged", "fixed")

    @property
    def segments(self) -> int:
        return len(self.joints) - 1

    @property
    def span(self) -> float:
        return self.joints[-1][0] - self.joints[0][0]

    @property
    def height(self) -> float:
        return max(y for _, y in self.joints) - min(y for _, y in self.joints)

    @property
    def hinge_on_chord(self) -> bool:
        (xa, ya), (xb, yb) = self.joints[0], self.joints[-1]
        return abs(xa * yb - xb * ya) <= 1e-6 * self.span**2

    @property
    def sample_joint(self) -> int:
        """The inner joint that the explaining plates use: near the middle of the longer half."""
        left, right = self.joints[0][0], self.joints[-1][0]
        middle = (left if -left >= right else right) / 2
        inner = range(1, self.segments)
        return min(inner, key=lambda j: (j == self.hinge, abs(self.joints[j][0] - middle)))
