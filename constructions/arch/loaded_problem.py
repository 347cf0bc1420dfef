"""An arch with a material, load cases or a live load."""

from dataclasses import dataclass, replace
from random import Random
from typing import Any

from constructions.arch.cases.model import Actions
from constructions.arch.cases.sheets import LoadedJob
from constructions.arch.cases.writing import action_tables
from constructions.arch.loaded_theory.values import by_hand_method, with_every_strain
from constructions.arch.one_hinged.loaded import draw_loaded
from constructions.arch.problem import ArchProblem
from constructions.arch.writing import arch_table
from graphics import Board


@dataclass(frozen=True)
class LoadedArchProblem(ArchProblem):
    actions: Actions

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        # Weight and stresses need the area, even where the axis is not to shorten.
        table = arch_table(replace(self.arch, area=self.arch.section_area), rng)
        return table if self.arch.area else table | {"axial": False}

    def further_tables(self, table: dict[str, Any], rng: Random | None) -> dict[str, Any]:
        return action_tables(self.actions, self.arch, table["axis"], rng)

    def draw(self) -> Board:
        board = super().draw()
        draw_loaded(LoadedJob(self.arch, self.settings, board, self.actions))
        return board

    def compute(self) -> dict[str, float]:
        return by_hand_method(self.arch, self.actions, super().compute())

    def compute_exactly(self) -> dict[str, float]:
        return with_every_strain(self.arch, self.actions)
