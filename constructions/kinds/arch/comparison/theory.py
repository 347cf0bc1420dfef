"""The systems side by side, from the closed forms of each."""

from itertools import pairwise

from constructions.kinds.arch.comparison.model import Solver, SystemComparison, solve_system
from constructions.kinds.arch.model import Actions, Arch


def closed_forms(
    arch: Arch, actions: Actions, comparison: SystemComparison, compute: Solver
) -> dict[str, float]:
    values: dict[str, float] = {}
    assert actions.live
    for system in comparison.systems:
        found = solve_system(arch, actions, comparison, system, compute)
        strips = zip(pairwise(arch.joints), pairwise(found.thrusts), strict=True)
        area = sum((b[0] - a[0]) * (left + right) / 2 for (a, b), (left, right) in strips)
        stresses = (*found.upper, *found.lower)
        own = {
            "Hp": area * actions.live.uniform,
            "Hg": found.dead_thrust,
            "Ht": found.warm_thrust,
            "Mmin": min(found.least),
            "Mmax": max(found.most),
            "sigma": max(map(abs, stresses)),
        }
        values |= {f"compare.{system}.{key}": value for key, value in own.items()}
    return values
