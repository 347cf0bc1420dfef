"""What the systems are compared under, as checked input."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from constructions.kinds.arch.model import Actions, Arch, Case, Material

_MOST_SECTIONS = 24

Solver = Callable[[Arch, Actions], Mapping[str, float]]


class SystemComparison(NamedTuple):
    """`warming` is a case of temperature alone. A `dead` case acts with the live load."""

    systems: tuple[str, ...]
    warming: Case
    dead: Case | None

    def table(self) -> dict[str, Any]:
        keys = {"temperature": self.warming.temperature, "systems": list(self.systems)}
        return keys | {"case": self.dead.name} if self.dead else keys


class Results(NamedTuple):
    """Of one system. `sections` are the joints that have a `least` and a `most` moment."""

    thrusts: list[float]
    dead_thrust: float
    sections: tuple[int, ...]
    least: list[float]
    most: list[float]
    warm_thrust: float
    upper: list[float]
    lower: list[float]


def solve_system(
    arch: Arch, actions: Actions, comparison: SystemComparison, system: str, solve: Solver
) -> Results:
    arch, (_, warming, dead) = replace(arch, system=system), comparison
    joints = range(arch.segments + 1)
    stride = math.ceil(arch.segments / _MOST_SECTIONS)
    sections = tuple(sorted({*joints[::stride], arch.hinge, arch.segments}))
    # Without a depth, the envelopes are those about the axis and not about the kern points.
    travelled = actions._replace(material=Material(), cases=())
    lines = solve(replace(arch, depth=None, sections=sections), travelled)
    cases = (warming, *([replace(dead, name="dead", dead=False, girtanner=False)] if dead else []))
    standing = actions._replace(cases=cases, live=None)
    forces = solve(replace(arch, sections=(0,)), standing)
    if system == "one-hinged":
        thrusts = [lines[f"X.{j}"] * math.cos(math.radians(lines["psi"])) for j in joints]
    else:
        thrusts = [lines[f"H.{j}"] for j in joints]
    least, most = (
        [lines[f"live.M.{s}.{extreme}"] + forces.get(f"dead.M.{s}", 0.0) for s in sections]
        for extreme in ("min", "max")
    )
    upper, lower = ([forces[f"warm.sigma_{edge}.{j}"] for j in joints] for edge in "ou")
    return Results(
        thrusts, forces.get("dead.H", 0.0), sections, least, most, forces["warm.H"], upper, lower
    )
