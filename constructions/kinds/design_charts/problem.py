"""The kind `charts`."""

from pathlib import Path
from random import Random
from typing import Any

from constructions.core.problem import ModelProblem, Problem
from constructions.inputs.fields import Fields
from constructions.inputs.settings import open_kind
from constructions.inputs.variation import factor, significant
from constructions.kinds.design_charts.model import Marked
from constructions.kinds.design_charts.parse import no_fixed_scale, read_marked
from constructions.kinds.design_charts.plates import draw_charts
from constructions.kinds.design_charts.theory import closed_forms


def read_problem(document: Fields, folder: Path) -> Problem:
    settings, table = open_kind(document, "charts")
    no_fixed_scale(document)
    return ModelProblem(
        settings, read_marked(table), draw_charts, closed_forms, _table, plotted=True
    )


def _table(own: Marked, rng: Random | None) -> dict[str, Any]:
    table = own._asdict()
    return table | {key: significant(table[key] * factor(rng), 2) for key in "mn" if rng}
