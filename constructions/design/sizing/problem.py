"""The kind `sizing`."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from constructions.course.reading import open_kind
from constructions.design.plates import new_board
from constructions.design.reading import no_fixed_scale
from constructions.design.sizing.cost_chart import draw_cost_chart
from constructions.design.sizing.depths import exact_depth
from constructions.design.sizing.model import Brief
from constructions.design.sizing.reading import read_brief
from constructions.design.sizing.rules import HINGELESS, ONE_HINGED, culmination, trough
from constructions.design.sizing.span_charts import (
    book_briefs,
    draw_depth_chart,
    draw_usable_region,
)
from constructions.problems.fields import Fields
from constructions.problems.settings import Settings
from constructions.problems.varying import factor, significant
from graphics import Board


@dataclass(frozen=True)
class SizingProblem:
    """`keys` are those of `[sizing]`."""

    settings: Settings
    brief: Brief
    keys: Mapping[str, Any]

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        table = dict(self.keys)
        for key in ("span", "rise", "height"):
            if rng and key in table:
                table[key] = significant(table[key] * factor(rng, 0.1), 3)
        return table

    def draw(self) -> Board:
        board, charts = new_board(self.settings), book_briefs(self.brief)
        draw_usable_region(board, self.brief, self.settings.force)
        for number, brief in charts.items():
            draw_depth_chart(board, number, brief)
        draw_cost_chart(board, charts[7])
        return board

    def compute(self) -> dict[str, float]:
        """Each depth is solved for directly, where the charts give spans and are read backward."""
        top, charts = culmination(self.brief), book_briefs(self.brief)
        depths = {f"d.{number:02}": exact_depth(brief) for number, brief in charts.items()}
        depths["d"] = exact_depth(self.brief)
        depths["ds.hinged"] = ONE_HINGED.crown * (depths["d.07"] or 0)
        depths["ds.hingeless"] = exact_depth(charts[7], HINGELESS)
        spans = {"longest": top.value, "shortest": trough(self.brief, top.depth).value}
        return spans | {name: depth for name, depth in depths.items() if depth}


def read_problem(document: Fields, folder: Path) -> SizingProblem:
    settings, table = open_kind(document, "sizing")
    no_fixed_scale(document)
    return SizingProblem(settings, read_brief(table, settings), table.values)
