"""The kind `truss`."""

from pathlib import Path
from random import Random
from typing import Any

from constructions.core.problem import ModelProblem, Problem
from constructions.inputs.fields import Fields
from constructions.inputs.settings import open_kind
from constructions.inputs.variation import Variation
from constructions.kinds.truss.model import Truss
from constructions.kinds.truss.parse import read_truss
from constructions.kinds.truss.plates import draw_truss
from constructions.kinds.truss.theory import closed_forms


def read_problem(document: Fields, folder: Path) -> Problem:
    settings, fields = open_kind(document, "truss")
    return ModelProblem(settings, read_truss(fields), draw_truss, closed_forms, _table)


def _table(truss: Truss, rng: Random | None) -> dict[str, Any]:
    vary = Variation(rng)
    return {
        "joints": {name: vary.point(point) for name, point in truss.joints.items()},
        "bars": [list(bar) for bar in truss.bars],
        "supports": dict(truss.supports),
        "loads": {name: vary.amounts(f.real, f.imag) for name, f in truss.loads.items()},
    }
