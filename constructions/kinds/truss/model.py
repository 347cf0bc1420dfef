"""A plane truss, as checked input. Points and forces are x + iy."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

Bar = tuple[str, str]

HOLDS = {"pin": ("x", "y"), "roller": ("y",), "wall-roller": ("x",)}
"""The directions in which each kind of support takes a force."""


class Truss(NamedTuple):
    joints: Mapping[str, complex]
    bars: tuple[Bar, ...]
    supports: Mapping[str, str]
    loads: Mapping[str, complex]

    @property
    def guide(self) -> str:
        """The axis of the second reaction. A second pin is first taken for a roller."""
        a, b = (self.joints[name] for name in self.supports)
        kinds = set(self.supports.values())
        steep = kinds == {"pin"} and abs((b - a).imag) > abs((b - a).real)
        return "x" if steep or "wall-roller" in kinds else "y"

    @property
    def upright(self) -> bool:
        """Whether the funicular has only upright forces."""
        return self.guide == "y" and not any(force.real for force in self.loads.values())

    def reached(self, start: str, without: Collection[Bar]) -> set[str]:
        """The joints that still hang together with `start` once some bars are cut."""
        neighbours: dict[str, list[str]] = {name: [] for name in self.joints}
        for a, b in self.bars:
            if (a, b) not in without:
                neighbours[a].append(b)
                neighbours[b].append(a)
        found, waiting = {start}, [start]
        while waiting:
            fresh = set(neighbours[waiting.pop()]) - found
            found |= fresh
            waiting += fresh
        return found

    def crown(self) -> tuple[str, set[str]] | None:
        """On two pins: the joint between the two halves, and the joints of the second half."""
        first, second = self.supports
        for name in self.joints:
            half = self.reached(second, [bar for bar in self.bars if name in bar])
            if name not in self.supports and first not in half:
                return name, half
        return None


def bar_name(bar: Bar) -> str:
    return "-".join(bar)
