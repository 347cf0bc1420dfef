"""The kind `charts`."""

from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from constructions.course.reading import open_kind
from constructions.design.charts import lines, over_n
from constructions.design.charts.half_span import draw_half_span
from constructions.design.charts.model import Marked
from constructions.design.charts.theory import closed_forms
from constructions.design.plates import new_board
from constructions.design.reading import no_fixed_scale, within
from constructions.problems.fields import Fields
from constructions.problems.settings import Settings
from constructions.problems.varying import factor, significant
from graphics import Board

_RANGES = {"m": (0.5, 20), "n": (0.005, 2), "r": (0.1, 8)}
"""What the charts can show beside the book's curves."""


@dataclass(frozen=True)
class ChartsProblem:
    settings: Settings
    own: Marked

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        table = self.own._asdict()
        return table | {key: significant(table[key] * factor(rng), 2) for key in "mn" if rng}

    def draw(self) -> Board:
        board, own = new_board(self.settings), self.own
        over_n.draw_parabola(board, own)
        over_n.draw_displacement(board, own, 2)
        lines.draw_moment_lines(board, own)
        over_n.draw_displacement(board, own, 4)
        over_n.draw_denominator(board, own)
        over_n.draw_shift_factor(board, own)
        lines.draw_hinge_lines(board, own)
        draw_half_span(board, own, self.settings)
        return board

    def compute(self) -> dict[str, float]:
        return closed_forms(self.own)


def read_problem(document: Fields, folder: Path) -> ChartsProblem:
    settings, table = open_kind(document, "charts")
    no_fixed_scale(document)
    table.only(*Marked._fields)
    span = table.size("span", 46)
    rise = within(table, "rise", table.size("rise", 6), span / 100, 2 * span)
    depth = within(table, "crown_depth", table.size("crown_depth", 0.7), 0, rise)
    laws = (within(table, key, table.size_or(key, 1), *limits) for key, limits in _RANGES.items())
    return ChartsProblem(settings, Marked(span, rise, depth, *laws))
