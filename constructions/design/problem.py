"""An arch whose axis is found by a funicular, or whose edge stresses are to be checked."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random
from typing import Any

from constructions.arch.cases.model import Actions
from constructions.arch.cases.sheets import LoadedJob
from constructions.arch.figure import Job
from constructions.arch.loaded_problem import LoadedArchProblem
from constructions.arch.model import Arch
from constructions.arch.problem import ArchProblem, read_arch_problem
from constructions.design.form import theory as form_theory
from constructions.design.form.model import Form
from constructions.design.form.plate import draw_form
from constructions.design.form.reading import read_form
from constructions.design.stresses import theory as stress_theory
from constructions.design.stresses.model import Check
from constructions.design.stresses.plates import draw_check
from constructions.design.stresses.reading import read_check, with_design_sections
from constructions.problems.fields import Fields
from constructions.problems.settings import COMMON_KEYS, Settings
from constructions.problems.varying import factor, significant
from graphics import Board


@dataclass(frozen=True)
class DesignedArchProblem:
    """Adds its plates to those of the `plain` problem. `tables` are those of the file."""

    plain: ArchProblem
    form: Form | None
    check: Check | None
    tables: Mapping[str, Any]

    @property
    def settings(self) -> Settings:
        return self.plain.settings

    @property
    def arch(self) -> Arch:
        return self.plain.arch

    @property
    def actions(self) -> Actions | None:
        return self.plain.actions if isinstance(self.plain, LoadedArchProblem) else None

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        """A law is kept as a law, since the plates ask for it. Its variants differ in rise."""
        table = dict(self.tables["arch"])
        if isinstance(table.get("axis"), str):
            x, y = self.arch.left_x - self.arch.joints[0][0], -self.arch.joints[0][1]
            table["axis"] = [
                [significant(a + x, 14), significant(b + y, 14)] for a, b in self.arch.joints
            ]
        if rng:
            higher = factor(rng)
            if "axis" in table:
                table["axis"] = [[x, significant(y * higher, 4)] for x, y in table["axis"]]
            else:
                table["rise"] = significant(table["rise"] * higher, 3)
            if self.form:
                load = significant(self.form.crown_load * factor(rng), 2)
                table["form"] = table["form"] | {"crown_load": load}
        return table

    def further_tables(self, table: dict[str, Any], rng: Random | None) -> dict[str, Any]:
        return {key: v for key, v in self.tables.items() if key not in (*COMMON_KEYS, "arch")}

    def draw(self) -> Board:
        board = self.plain.draw()
        if self.form:
            draw_form(Job(self.arch, self.settings, board), self.form)
        if self.check and self.actions:
            draw_check(LoadedJob(self.arch, self.settings, board, self.actions), self.check)
        return board

    def compute(self) -> dict[str, float]:
        values = self.plain.compute() | (form_theory.closed_forms(self.form) if self.form else {})
        if self.check:
            values |= stress_theory.closed_forms(self.arch, self.check, values)
        return values

    def compute_exactly(self) -> dict[str, float]:
        return self.plain.compute_exactly()


def read_problem(document: Fields, folder: Path) -> DesignedArchProblem:
    if "second_order" in document:
        fault = "does not go with [arch.form] or [design]"
        raise document.error("second_order", fault, "Put them in two problem files")
    plain, keys = read_arch_problem(document, folder), document.table("arch")
    assert isinstance(plain, ArchProblem)
    if "design" in document and "sections" not in keys:
        plain = replace(plain, arch=with_design_sections(plain.arch))
    form = read_form(keys) if "form" in keys else None
    problem = DesignedArchProblem(plain, form, None, document.values)
    if "design" not in document:
        return problem
    return replace(problem, check=read_check(document, problem.arch, problem.actions))
