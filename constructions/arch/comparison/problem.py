"""An arch with `[comparison]`: each system is solved on a board of its own, and then shown."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from random import Random
from typing import Any

from constructions.arch.cases.model import Material
from constructions.arch.comparison.model import Comparison, Results
from constructions.arch.comparison.plate import draw_comparison
from constructions.arch.loaded_problem import LoadedArchProblem
from constructions.arch.systems.problem import loaded_problem
from graphics import Board

_MOST_SECTIONS = 24

Solver = Callable[[LoadedArchProblem], Mapping[str, float]]


@dataclass(frozen=True)
class ComparedProblem(LoadedArchProblem):
    comparison: Comparison

    def further_tables(self, table: dict[str, Any], rng: Random | None) -> dict[str, Any]:
        systems, warming, dead = self.comparison
        keys: dict[str, Any] = {"temperature": warming.temperature, "systems": list(systems)}
        return super().further_tables(table, rng) | {
            "comparison": keys | ({"case": dead.name} if dead else {})
        }

    def draw(self) -> Board:
        board = self._own.draw()
        results = {system: self._results(system, _drawn) for system in self.comparison.systems}
        draw_comparison(self.arch, self.settings, board, self.actions, self.comparison, results)
        return board

    def compute(self) -> dict[str, float]:
        values = self._own.compute()
        assert self.actions.live
        for system in self.comparison.systems:
            found = self._results(system, lambda problem: problem.compute())
            strips = zip(pairwise(self.arch.joints), pairwise(found.thrusts), strict=True)
            area = sum((b[0] - a[0]) * (left + right) / 2 for (a, b), (left, right) in strips)
            stresses = (*found.upper, *found.lower)
            own = {
                "Hp": area * self.actions.live.uniform,
                "Hg": found.dead_thrust,
                "Ht": found.warm_thrust,
                "Mmin": min(found.least),
                "Mmax": max(found.most),
                "sigma": max(map(abs, stresses)),
            }
            values |= {f"compare.{system}.{key}": value for key, value in own.items()}
        return values

    def compute_exactly(self) -> dict[str, float]:
        return self._own.compute_exactly()

    @property
    def _own(self) -> LoadedArchProblem:
        return loaded_problem(self.settings, self.arch, self.actions)

    def _results(self, system: str, solve: Solver) -> Results:
        arch, (_, warming, dead) = replace(self.arch, system=system), self.comparison
        joints = range(arch.segments + 1)
        stride = math.ceil(arch.segments / _MOST_SECTIONS)
        sections = tuple(sorted({*joints[::stride], arch.hinge, arch.segments}))
        # Without a depth, the envelopes are those about the axis and not about the kern points.
        travelled = self.actions._replace(material=Material(), cases=())
        lines = solve(
            loaded_problem(self.settings, replace(arch, depth=None, sections=sections), travelled)
        )
        cases = (
            warming,
            *([replace(dead, name="dead", dead=False, girtanner=False)] if dead else []),
        )
        standing = self.actions._replace(cases=cases, live=None)
        forces = solve(loaded_problem(self.settings, replace(arch, sections=(0,)), standing))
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
            thrusts,
            forces.get("dead.H", 0.0),
            sections,
            least,
            most,
            forces["warm.H"],
            upper,
            lower,
        )


def _drawn(problem: LoadedArchProblem) -> dict[str, float]:
    return {name: reading.value for name, reading in problem.draw().readings.items()}
