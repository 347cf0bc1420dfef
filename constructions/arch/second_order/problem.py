"""An arch with the table `[second_order]`."""

from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from constructions.arch.cases.model import Actions
from constructions.arch.cases.reading import read_actions
from constructions.arch.reading import read_arch
from constructions.arch.second_order import writing
from constructions.arch.second_order.model import Bowstring
from constructions.arch.second_order.plates import draw_second_order
from constructions.arch.second_order.reading import check_case, read_bowstring
from constructions.arch.second_order.stability import check_stability
from constructions.arch.second_order.values import closed_forms
from constructions.course.reading import entries
from constructions.problems.fields import Fields
from constructions.problems.limits import MOST_CASES
from constructions.problems.settings import Settings, read_settings
from graphics import Board


@dataclass(frozen=True)
class SecondOrderProblem:
    settings: Settings
    bow: Bowstring
    actions: Actions

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        return writing.arch_table(self.bow, rng)

    def further_tables(self, table: dict[str, Any], rng: Random | None) -> dict[str, Any]:
        return writing.further_tables(self.bow, self.actions, table, rng)

    def draw(self) -> Board:
        return draw_second_order(self.bow, self.actions, self.settings)

    def compute(self) -> dict[str, float]:
        return closed_forms(self.bow, self.actions.cases)


def read_second_order(document: Fields, folder: Path) -> SecondOrderProblem:
    settings = read_settings(document, ("h",))
    bow = read_bowstring(document, read_arch(document, folder, settings.length))
    actions = read_actions(document, bow.arch)
    tables = entries(document, "case", MOST_CASES, "") if actions.cases else []
    cases = list(zip(tables, actions.cases, strict=True))
    for table, case in cases:
        check_case(table, case, bow)
    check_stability(document.table("second_order"), bow, cases, settings.force)
    return SecondOrderProblem(settings, bow, actions)
