"""What acts on an arch, as checked input. Like the joints, places are measured from the hinge."""

from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from constructions.kinds.span_loads.model import SpreadLoad

MOVEMENTS = ("temperature", "shrinkage", "spread", "settlement", "turn_a", "turn_b")


class Material(NamedTuple):
    """Named like the keys of `[material]`. None is not given."""

    E: float | None = None
    alpha: float | None = None
    unit_weight: float | None = None
    G: float | None = None
    shear_share: float | None = None


class ArchLoad(NamedTuple):
    """A load at one place. Its level part acts `height` above the axis."""

    x: float
    down: float = 0.0
    right: float = 0.0
    moment: float = 0.0
    height: float = 0.0

    @property
    def axis_moment(self) -> float:
        """Anticlockwise, once the level part is moved on to the axis."""
        return self.moment - self.right * self.height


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
