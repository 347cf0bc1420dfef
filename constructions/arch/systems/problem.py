"""An arch of any system but the one-hinged."""

from dataclasses import dataclass

from constructions.arch.loaded_problem import LoadedArchProblem
from constructions.arch.loaded_theory import system_values
from constructions.arch.systems.plates import draw_system
from graphics import Board


@dataclass(frozen=True)
class SystemProblem(LoadedArchProblem):
    def draw(self) -> Board:
        return draw_system(self.arch, self.settings, self.actions).board

    def compute(self) -> dict[str, float]:
        return system_values.by_hand_method(self.arch, self.actions)

    def compute_exactly(self) -> dict[str, float]:
        return system_values.with_every_strain(self.arch, self.actions)
