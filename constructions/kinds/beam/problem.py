"""The kind `beam`."""

from pathlib import Path
from random import Random
from typing import Any

from constructions.core.problem import ModelProblem, Problem
from constructions.inputs.fields import Fields
from constructions.inputs.settings import open_kind
from constructions.inputs.variation import Variation
from constructions.kinds.beam.model import Beam
from constructions.kinds.beam.parse import read_beam
from constructions.kinds.beam.plates import draw_beam
from constructions.kinds.beam.theory import closed_forms
from constructions.kinds.span_loads.parse import loads_table


def read_problem(document: Fields, folder: Path) -> Problem:
    settings, fields = open_kind(document, "beam", ("h", "h2"))
    return ModelProblem(settings, read_beam(fields), draw_beam, closed_forms, _table)


def _table(beam: Beam, rng: Random | None) -> dict[str, Any]:
    vary = Variation(rng)
    table: dict[str, Any] = {
        "length": vary.x(beam.length),
        "supports": [vary.x(x) for x in beam.supports],
        "loads": loads_table(beam.loading, vary),
    }
    if beam.clamped is not None:
        table["clamped"] = vary.x(beam.clamped)
    if beam.hinges:
        table["hinges"] = [vary.x(x) for x in beam.hinges]
    if beam.level_base is not None:
        table["level_base"] = beam.level_base
    return table | {"EI": vary.amount(beam.stiffness)} if beam.stiffness else table
