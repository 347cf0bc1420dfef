"""The kind `cable`."""

from pathlib import Path
from random import Random
from typing import Any

from constructions.core.problem import ModelProblem, Problem
from constructions.inputs.fields import Fields
from constructions.inputs.settings import open_kind
from constructions.inputs.variation import Variation
from constructions.kinds.cable.model import Cable
from constructions.kinds.cable.parse import read_cable
from constructions.kinds.cable.plates import draw_cable
from constructions.kinds.cable.theory import closed_forms
from constructions.kinds.span_loads.parse import loads_table


def read_problem(document: Fields, folder: Path) -> Problem:
    settings, fields = open_kind(document, "cable", ("trial",))
    return ModelProblem(settings, read_cable(fields), draw_cable, closed_forms, _table)


def _table(cable: Cable, rng: Random | None) -> dict[str, Any]:
    vary = Variation(rng)
    through = [vary.point(point) for point in cable.points.values()]
    table: dict[str, Any] = {"through": through, "loads": loads_table(cable.loading, vary)}
    if cable.given in ("H", "Smax"):
        table[cable.given] = vary.amount(cable.value)
    elif cable.c is None:
        table[cable.given] = vary.point(1j * cable.value)[1]
    return table | {"arch": True} if cable.arch and cable.c is None else table
