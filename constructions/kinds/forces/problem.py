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
    system = read_forces(fields)
    released = system._replace(by_funicular=True) if system.at_a_point and system.given else None
    return ModelProblem(settings, system, draw_forces, closed_forms, _table, released)


def _table(system: ForceSystem, rng: Random | None) -> dict[str, Any]:
    """Couples follow the forces."""
    vary = Variation(rng, similar=True)
    forces = [force.keys(vary) for force in system.given]
    moments = [vary.amount(couple.moment) for couple in system.couples]
    if rng and system.given and (system.closed or system.parallel or len(system.lines) == 2):
        # One factor for all keeps a couple a couple, parallel forces parallel, and the resultant
        # on the meeting of two lines.
        times = Variation(rng, similar=True)
        forces = [
            {"size": times.x(polar[0]), "angle": polar[1]} if polar else {"force": times.point(f)}
            for f, polar in system.given
        ]
        moments = [vary.x(times.x(couple.moment)) for couple in system.couples]
    entries: list[dict[str, Any]] = [
        {"at": vary.point(point), **force}
        for point, force in zip(system.points, forces, strict=True)
    ]
    for (_, at), moment in zip(system.couples, moments, strict=True):
        entries.append({"moment": moment, **({} if at is None else {"at": vary.point(at)})})
    table: dict[str, Any] = {"forces": entries}
    if system.lines:
        table["resolve"] = [[vary.point(point) for point in line] for line in system.lines]
    if system.pole is not None and not rng:
        table["pole"] = vary.point(system.pole)
    return table
