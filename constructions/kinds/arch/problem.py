"""The kind `arch`: which tables a file has, and so which plates it gets.

What only one table needs is imported where it is used, so that no other arch starts slower for it.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from random import Random
from typing import TYPE_CHECKING, Any, NamedTuple

from constructions.core.problem import Problem
from constructions.drawing.book import in_book_order
from constructions.inputs.fields import Fields
from constructions.inputs.settings import COMMON_KEYS, read_settings
from constructions.kinds.arch import first_order, write
from constructions.kinds.arch.common.job import CaseJob, Job
from constructions.kinds.arch.model import Actions, Arch
from constructions.kinds.arch.parse.arch import read_arch
from constructions.kinds.arch.parse.axis import read_axis
from graphics import Board

if TYPE_CHECKING:
    from constructions.kinds.arch.comparison.model import SystemComparison
    from constructions.kinds.arch.edge_stresses.model import StressCheck
    from constructions.kinds.arch.form_finding.model import Form
    from constructions.kinds.arch.second_order.model import Bowstring

_ACTION_KEYS = ("material", "case", "live", "comparison")


class ArchInput(NamedTuple):
    """The arch, and what its file's further tables ask for."""

    arch: Arch
    actions: Actions | None = None
    comparison: SystemComparison | None = None
    check: StressCheck | None = None
    bowstring: Bowstring | None = None


@dataclass(frozen=True)
class ArchProblem(Problem):
    """With a `form`, the file is `checked` on a stand-in for the axis that is yet to be found."""

    tables: Fields
    form: Form | None
    checked: ArchInput

    @cached_property
    def given(self) -> ArchInput:
        if not self.form:
            return self.checked
        from constructions.kinds.arch.form_finding.passes import found_axis

        table = self.tables.table("arch")
        return _read_tables(self.tables, read_arch(self.tables, found_axis(table, self.form)))

    @property
    def arch(self) -> Arch:
        return self.given.arch

    @property
    def actions(self) -> Actions | None:
        return self.given.actions

    @property
    def as_written(self) -> bool:
        """Whether its tables are written back as they came, and not by the joints."""
        return bool(self.form or self.checked.check or self.checked.arch.curve)

    def live(self, plate: str) -> Problem | None:
        from constructions.kinds.arch.live.problem import live_problem

        arch, actions, comparison, _, bowstring = self.given
        if bowstring:
            return None
        return live_problem(self, plate, arch, actions, self.as_written, bool(comparison))

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        arch, actions, _, _, bowstring = self.checked
        if self.as_written:
            return write.table_as_written(self.tables.values["arch"], arch, rng)
        if bowstring:
            from constructions.kinds.arch.second_order.write import bowstring_table

            return bowstring_table(bowstring, rng)
        if rng and actions and actions.girtanner_cases:
            from constructions.kinds.arch.girtanner.write import parabola_table

            return parabola_table(arch, rng)
        return write.loaded_arch_table(arch, rng) if actions else write.arch_table(arch, rng)

    def further_tables(self, table: dict[str, Any], rng: Random | None = None) -> dict[str, Any]:
        arch, actions, comparison, _, bowstring = self.checked
        if self.as_written:
            written = self.tables.values
            return {key: written[key] for key in written if key not in (*COMMON_KEYS, "arch")}
        if not actions:
            return {}
        if bowstring:
            from constructions.kinds.arch.second_order.write import further_tables

            return further_tables(bowstring, actions, table, rng)
        tables = write.action_tables(actions, arch, table["axis"], rng)
        return tables | {"comparison": comparison.table()} if comparison else tables

    def saved_document(self) -> dict[str, Any]:
        """`document` moves A to x = 0, but the places of the extremes count from the file's 0."""
        document = self.document()
        if self.as_written or self.checked.bowstring:
            return document
        return write.moved_along(document, self.arch.left_x)

    def draw(self) -> Board:
        arch, actions, comparison, check, bowstring = self.given
        if actions and bowstring:
            from constructions.kinds.arch.second_order.plates import draw_second_order

            return draw_second_order(bowstring, actions, self.settings)
        board = first_order.draw(arch, actions, self.settings)
        if actions and comparison:
            from constructions.kinds.arch.comparison.plates import draw_comparison

            draw_comparison(arch, self.settings, board, actions, comparison)
        if self.form:
            from constructions.kinds.arch.form_finding.plates import draw_form

            draw_form(Job(arch, self.settings, board), self.form)
        if actions and check:
            from constructions.kinds.arch.edge_stresses.plates import draw_check

            draw_check(CaseJob(arch, self.settings, board, actions), check)
        return in_book_order(board)

    def compute(self) -> dict[str, float]:
        arch, actions, comparison, check, bowstring = self.given
        if actions and bowstring:
            from constructions.kinds.arch.second_order import theory as second_order

            return second_order.closed_forms(bowstring, actions.cases)
        values = first_order.compute(arch, actions)
        if actions and comparison:
            from constructions.kinds.arch.comparison import theory as compared

            values |= compared.closed_forms(arch, actions, comparison, first_order.compute)
        if self.form:
            from constructions.kinds.arch.form_finding import theory as form_finding

            values |= form_finding.closed_forms(self.form)
        if check:
            from constructions.kinds.arch.edge_stresses import theory as edge_stresses

            values |= edge_stresses.closed_forms(arch, check, values)
        return values

    def compute_exactly(self) -> dict[str, float]:
        return {} if self.given.bowstring else first_order.compute_exactly(self.arch, self.actions)


def read_problem(document: Fields, folder: Path) -> Problem:
    document.only(*COMMON_KEYS, "arch", "tie", "second_order", "design", *_ACTION_KEYS)
    if "arch" not in document:
        cure = "Add the table [arch]; `culmann examples burgdorfer` prints one to start from"
        raise document.error("arch", "is missing", cure)
    table, second_order = document.table("arch"), "second_order" in document
    if second_order and ("design" in document or "form" in table):
        fault = "does not go with [arch.form] or [design]"
        raise document.error("second_order", fault, "Put them in two problem files")
    settings = read_settings(document, ("h",) if second_order else ("hy", "hx"))
    axis, form = read_axis(table, folder, settings.length), None
    if "form" in table:
        from constructions.kinds.arch.form_finding.parse import read_form

        form = read_form(table)
        axis = form.law.joints
    return ArchProblem(settings, document, form, _read_tables(document, read_arch(document, axis)))


def _read_tables(document: Fields, arch: Arch) -> ArchInput:
    if "second_order" in document:
        from constructions.kinds.arch.second_order.parse import read_second_order

        bowstring, loads = read_second_order(document, arch)
        return ArchInput(arch, loads, bowstring=bowstring)
    actions = comparison = check = None
    if arch.system != "one-hinged" or any(key in document for key in _ACTION_KEYS):
        from constructions.kinds.arch.girtanner.parse import check_girtanner
        from constructions.kinds.arch.parse.actions import read_actions

        actions = read_actions(document, arch)
        check_girtanner(document, arch, actions)
    if actions and "comparison" in document:
        from constructions.kinds.arch.comparison.parse import read_comparison

        comparison = read_comparison(document, arch, actions)
    if "design" in document:
        from constructions.kinds.arch.edge_stresses.parse import read_check, with_design_sections

        arch = arch if "sections" in document.table("arch") else with_design_sections(arch)
        check = read_check(document, arch, actions)
    return ArchInput(arch, actions, comparison, check)
