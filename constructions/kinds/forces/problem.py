"""The kind `forces`."""

from pathlib import Path
from random import Random
from typing import Any

from constructions.core.problem import ModelProblem, Problem
from constructions.inputs.fields import Fields
from constructions.inputs.settings import open_kind
from constructions.inputs.variation import Variation
from constructions.kinds.forces.model import ForceSystem
from constructions.kinds.forces.parse import read_forces
from constructions.kinds.forces.plates import draw_forces
from constructions.kinds.forces.theory import closed_forms


def read_problem(document: Fields, folder: Path) -> Problem:
    settings, fields = open_kind(document, "forces")
    return ModelProblem(settings, read_forces(fields), draw_forces, closed_forms, _table)


def _table(system: ForceSystem, rng: Random | None) -> dict[str, Any]:
    vary = Variation(rng, similar=True)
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
