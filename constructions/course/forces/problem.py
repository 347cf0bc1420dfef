"""The kind `forces`."""

from dataclasses import dataclass
from itertools import accumulate, pairwise
from pathlib import Path
from random import Random
from typing import Any

from constructions.course.forces.model import ForceSystem
from constructions.course.forces.resultant import draw_forces
from constructions.course.forces.theory import closed_forms
from constructions.course.plates import diagonal
from constructions.course.reading import as_list, as_points, entries, open_kind, pair
from constructions.course.variation import Variation
from constructions.problems.fields import Fields
from constructions.problems.limits import MOST_LOADS
from constructions.problems.settings import Settings
from graphics import Board
from graphics.record.operations import cross


@dataclass(frozen=True)
class ForcesProblem:
    settings: Settings
    system: ForceSystem

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        system, vary = self.system, Variation(rng, similar=True)
        forces = [vary.amounts(force.real, force.imag) for force in system.forces]
        closed = abs(sum(system.forces)) <= 1e-9 * max(map(abs, system.forces))
        if rng and (closed or system.parallel):
            # One factor for all keeps a couple a couple, and parallel forces parallel.
            times = Variation(rng, similar=True)
            forces = [times.point(force) for force in system.forces]
        table: dict[str, Any] = {
            "forces": [
                {"at": vary.point(point), "force": force}
                for point, force in zip(system.points, forces, strict=True)
            ]
        }
        if system.lines:
            table["resolve"] = [[vary.point(point) for point in line] for line in system.lines]
        if system.pole is not None and not rng:
            table["pole"] = vary.point(system.pole)
        return table

    def draw(self) -> Board:
        return draw_forces(self.system, self.settings)

    def compute(self) -> dict[str, float]:
        return closed_forms(self.system)


def read_problem(document: Fields, folder: Path) -> ForcesProblem:
    settings, fields = open_kind(document, "forces")
    fields.only("forces", "resolve", "pole")
    points, forces = [], []
    for entry in entries(fields, "forces", MOST_LOADS, "[{ at = [2, 0], force = [0, -10] }]"):
        entry.only("at", "force")
        points.append(pair(entry, "at", "[2, 0]"))
        forces.append(pair(entry, "force", "[0, -10]"))
        if not forces[-1]:
            raise entry.error("force", "is zero, so it has no line of action", "Leave it out")
    lines = _lines(fields) if "resolve" in fields else ()
    pole = _pole(fields, forces) if "pole" in fields else None
    return ForcesProblem(settings, ForceSystem(tuple(points), tuple(forces), lines, pole))


def _lines(fields: Fields) -> tuple[tuple[complex, complex], ...]:
    example = "[[[0, 0], [1, 0]], [[0, 0], [0, 1]], [[4, 0], [0, 3]]]"
    lines = []
    for k, line in enumerate(
        as_list(fields, "resolve", fields.values["resolve"], 3, 3, example), 1
    ):
        a, b = as_points(fields, "resolve", line, 2, 2, "[[0, 0], [1, 0]] for each line")
        if a == b:
            raise fields.error("resolve", f"both points of line {k} are the same", "Move one")
        lines.append((a, b))
    units = [(b - a) / abs(b - a) for a, b in lines]
    sines = [cross(units[k - 2], units[k - 1]) for k in range(3)]
    arms = [cross(a - lines[0][0], unit) for (a, _), unit in zip(lines, units, strict=True)]
    spread = sum(arm * sine for arm, sine in zip(arms, sines, strict=True))
    if abs(spread) <= 1e-9 * diagonal(point for line in lines for point in line):
        how = "are parallel" if max(map(abs, sines)) < 1e-9 else "meet in one point"
        fault = f"the three lines {how}, so forces along them are not determined"
        raise fields.error("resolve", fault, "Move or turn one of them")
    return tuple(lines)


def _pole(fields: Fields, forces: list[complex]) -> complex:
    pole, vertices = pair(fields, "pole", "[40, -20]"), list(accumulate(forces, initial=0j))
    sides = {f"force {k}": side for k, side in enumerate(pairwise(vertices), 1)}
    if abs(vertices[-1]) > 1e-9 * diagonal(vertices):
        sides["the resultant"] = vertices[0], vertices[-1]
    for name, (a, b) in sides.items():
        if abs(cross(pole - a, b - a)) <= 1e-9 * abs(b - a) * diagonal([*vertices, pole]):
            fault = f"lies on the load line, in line with {name}, so two rays coincide"
            raise fields.error("pole", fault, "Move it aside, or leave it out")
    return pole
