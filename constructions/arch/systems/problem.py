"""An arch of any system but the one-hinged."""

from dataclasses import dataclass
from random import Random
from typing import Any

from constructions.arch.cases.model import Actions, Case
from constructions.arch.girtanner.model import Parabola
from constructions.arch.girtanner.shares import draw_girtanner
from constructions.arch.girtanner.writing import parabola_table
from constructions.arch.loaded_problem import LoadedArchProblem
from constructions.arch.loaded_theory import girtanner, system_values
from constructions.arch.model import Arch
from constructions.arch.systems.plates import draw_system, new_job
from constructions.problems.settings import Settings
from graphics import Board


@dataclass(frozen=True)
class SystemProblem(LoadedArchProblem):
    def table(self, rng: Random | None = None) -> dict[str, Any]:
        """A variant of Girtanner's arch has to remain a parabola."""
        if rng and self._girtanner_cases:
            return parabola_table(self.arch, Parabola.through(self.arch), rng)
        return super().table(rng)

    def draw(self) -> Board:
        job = new_job(self.arch, self.settings, self.actions)
        if cases := self._girtanner_cases:
            draw_girtanner(job, cases)
        draw_system(job)
        return job.board

    def compute(self) -> dict[str, float]:
        values = system_values.by_hand_method(self.arch, self.actions)
        if cases := self._girtanner_cases:
            assert self.actions.material.E
            values |= girtanner.formulas(
                Parabola.through(self.arch), self.actions.material.E, cases
            )
        return values

    def compute_exactly(self) -> dict[str, float]:
        return system_values.with_every_strain(self.arch, self.actions)

    @property
    def _girtanner_cases(self) -> list[Case]:
        return [case for case in self.actions.cases if case.girtanner]


def loaded_problem(settings: Settings, arch: Arch, actions: Actions) -> LoadedArchProblem:
    kind = LoadedArchProblem if arch.system == "one-hinged" else SystemProblem
    return kind(settings, arch, actions)
