"""The kind `arch`."""

from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Any

from constructions.arch.cases.model import Actions, Material
from constructions.arch.loaded_theory.values import with_every_strain
from constructions.arch.model import Arch
from constructions.arch.one_hinged import draw_one_hinged
from constructions.arch.one_hinged_theory import closed_forms
from constructions.arch.reading import read_arch
from constructions.arch.writing import arch_table
from constructions.problems.fields import Fields
from constructions.problems.problem import Problem
from constructions.problems.settings import COMMON_KEYS, Settings, read_settings
from graphics import Board

_ACTION_KEYS = ("material", "case", "live", "comparison")


@dataclass(frozen=True)
class ArchProblem:
    settings: Settings
    arch: Arch

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        return arch_table(self.arch, rng)

    def draw(self) -> Board:
        return draw_one_hinged(self.arch, self.settings)

    def compute(self) -> dict[str, float]:
        return closed_forms(self.arch)

    def compute_exactly(self) -> dict[str, float]:
        return with_every_strain(self.arch, Actions(Material(), (), None))


def read_arch_problem(document: Fields, folder: Path) -> Problem:
    document.only(*COMMON_KEYS, "arch", "tie", "second_order", "design", *_ACTION_KEYS)
    if "arch" not in document:
        cure = "Add the table [arch]; `culmann examples burgdorfer` prints one to start from"
        raise document.error("arch", "is missing", cure)
    if "second_order" in document:
        from constructions.arch.second_order.problem import read_second_order

        return read_second_order(document, folder)
    settings = read_settings(document, ("hy", "hx"))
    arch = read_arch(document, folder, settings.length)
    one_hinged = arch.system == "one-hinged"
    if one_hinged and not any(key in document for key in _ACTION_KEYS):
        return ArchProblem(settings, arch)
    # Imported late, so that an arch without load cases starts no slower for them.
    from constructions.arch.cases.reading import read_actions
    from constructions.arch.loaded_problem import LoadedArchProblem

    actions = read_actions(document, arch)
    if "comparison" in document:
        from constructions.arch.comparison.problem import ComparedProblem
        from constructions.arch.comparison.reading import read_comparison

        return ComparedProblem(settings, arch, actions, read_comparison(document, arch, actions))
    if one_hinged:
        return LoadedArchProblem(settings, arch, actions)
    from constructions.arch.systems.problem import SystemProblem

    return SystemProblem(settings, arch, actions)
