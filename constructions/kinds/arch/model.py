"""An arch as a chain of straight segments, and what acts on it. Places are from the hinge."""

import math
from bisect import bisect_right
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Self

from constructions.kinds.arch.laws import AxisLaw
from constructions.kinds.span_loads.model import SpreadLoad

SYSTEMS = ("one-hinged", "three-hinged", "two-hinged", "tied", "fixed")
MOVEMENTS = ("temperature", "shrinkage", "spread", "settlement", "turn_a", "turn_b")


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
    With a `curve`, sections are taken on that and not on the chords between the joints.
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
    curve: AxisLaw | None = None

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

    def segment_at(self, x: float) -> int:
        """The joint that begins the segment; at a joint, the segment right of it."""
        return min(max(bisect_right(self.joints, x, key=lambda j: j[0]) - 1, 0), self.segments - 1)

    def chord_slope(self, segment: int) -> float:
        (xa, ya), (xb, yb) = self.joints[segment : segment + 2]
        return (yb - ya) / (xb - xa)

    def slope(self, x: float, segment: int) -> float:
        """Of the curve, or else of the segment that begins at that joint."""
        if not self.curve:
            return self.chord_slope(segment)
        return self.curve.slope(2 * (x - self.joints[0][0]) / self.span - 1)

    def bulge(self, x: float) -> float:
        """How far the curve stands over the chord of its segment."""
        j = self.segment_at(x)
        start, end = self.joints[j][0], self.joints[j + 1][0]
        if not self.curve or x in (start, end):
            return 0.0
        here, there = (2 * (at - self.joints[0][0]) / self.span - 1 for at in (x, start))
        return (
            self.curve.height(here) - self.curve.height(there) - self.chord_slope(j) * (x - start)
        )

    def is_symmetric(self, within: float) -> bool:
        middle, slack = self.joints[0][0] + self.span / 2, within * max(self.span, self.height)
        mirrored = [(2 * middle - x, y) for x, y in reversed(self.joints)]
        inertias = zip(self.inertia, reversed(self.inertia), strict=True)
        alike = all(math.isclose(a, b, rel_tol=within) for a, b in inertias)
        return alike and max(map(math.dist, self.joints, mirrored)) <= slack

    @property
    def sample_joint(self) -> int:
        """The inner joint that the explaining plates use: near the middle of the longer half."""
        left, right = self.joints[0][0], self.joints[-1][0]
        middle = (left if -left >= right else right) / 2
        inner = range(1, self.segments)
        return min(inner, key=lambda j: (j == self.hinge, abs(self.joints[j][0] - middle)))


class Material(NamedTuple):
    """Named like the keys of `[material]`. None is not given."""

    E: float | None = None
    alpha: float | None = None
    unit_weight: float | None = None
    G: float | None = None
    shear_share: float | None = None


class ArchLoad(NamedTuple):
    """A load at one place. Its level part acts `height` above the axis.

    A curved axis is itself a `bulge` above its chord there.
    """

    x: float
    down: float = 0.0
    right: float = 0.0
    moment: float = 0.0
    height: float = 0.0
    bulge: float = 0.0

    @property
    def axis_moment(self) -> float:
        """Anticlockwise, once the level part is moved on to the chord."""
        return self.moment - self.right * (self.height + self.bulge)


@dataclass(frozen=True)
class Case:
    """`weight` is the arch's own, by segment. `strain` is that of temperature and shrinkage."""

    name: str
    points: tuple[ArchLoad, ...]
    spreads: tuple[SpreadLoad, ...]
    weight: tuple[SpreadLoad, ...]
    dead: bool
    strain: float
    temperature: float
    shrinkage: float
    spread: float
    settlement: float
    turn_a: float
    turn_b: float
    girtanner: bool = False

    @property
    def slug(self) -> str:
        """The name as it stands in the names of plates and files."""
        return self.name.lower().replace(" ", "-")

    @property
    def loaded(self) -> bool:
        return bool(self.points or self.spreads or self.weight)

    @property
    def moved(self) -> bool:
        return any(getattr(self, key) for key in MOVEMENTS)

    def resisted_by(self, system: str) -> Self:
        """Without the movements that a system follows freely. A tie warms, but does not shrink."""
        free = {"fixed": (), "two-hinged": ("turn_a", "turn_b")}.get(system, MOVEMENTS)
        kept: dict[str, Any] = dict.fromkeys(free, 0.0)
        if system == "tied":
            kept |= {"shrinkage": self.shrinkage, "strain": -self.shrinkage}
        return replace(self, **kept)


class Live(NamedTuple):
    """A uniform load that may cover any lengths, and a train of axles, `spacing` apart."""

    uniform: float
    axles: tuple[float, ...]
    spacing: tuple[float, ...]


class Actions(NamedTuple):
    material: Material
    cases: tuple[Case, ...]
    live: Live | None

    @property
    def girtanner_cases(self) -> list[Case]:
        return [case for case in self.cases if case.girtanner]
