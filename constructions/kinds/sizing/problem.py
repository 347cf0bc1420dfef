"""The kind `sizing`."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from constructions.core.problem import Problem
from constructions.inputs.fields import Fields
from constructions.inputs.settings import open_kind
from constructions.inputs.variation import factor, significant
from constructions.kinds.design_charts.parse import no_fixed_scale
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.parse import read_requirements
from constructions.kinds.sizing.plates import draw_sizing
from constructions.kinds.sizing.theory import closed_forms
from graphics import Board


@dataclass(frozen=True)
class SizingProblem(Problem):
    """`keys` are those of `[sizing]`."""

    needs: Requirements
    keys: Mapping[str, Any]

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        table = dict(self.keys)
        for key in ("span", "rise", "height"):
            if rng and key in table:
                table[key] = significant(table[key] * factor(rng, 0.1), 3)
        return table

    def draw(self) -> Board:
        return draw_sizing(self.needs, self.settings)

    def compute(self) -> dict[str, float]:
        return closed_forms(self.needs)


def read_problem(document: Fields, folder: Path) -> Problem:
    settings, table = open_kind(document, "sizing")
    no_fixed_scale(document)
    return SizingProblem(settings, read_requirements(table, settings), table.values, plotted=True)
