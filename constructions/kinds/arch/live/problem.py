"""The problem of one live plate: which handles it gets, and the file that they write into."""

from dataclasses import dataclass
from random import Random
from typing import Any

from constructions.core.problem import Problem
from constructions.drawing.plates import new_board
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.live import joints, unit_load
from constructions.kinds.arch.live.case_plate import draw_live_case
from constructions.kinds.arch.live.point_loads import movable
from constructions.kinds.arch.model import Actions, Arch
from constructions.kinds.arch.one_hinged.plates import draw_one_hinged
from graphics import Board

MOST_SEGMENTS = 48
"""With more, only poles have handles: a frame would be slow, and the joints crowded."""


@dataclass(frozen=True)
class LivePlate(Problem):
    """Its board holds that `plate` and what leads to it, so every reading follows every input."""

    source: Problem
    plate: str
    arch: Arch
    actions: Actions | None
    as_written: bool
    compared: bool

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        table: dict[str, Any] = self.document()["arch"]
        return table

    def document(self, rng: Random | None = None) -> dict[str, Any]:
        return self.source.saved_document()

    def compute(self) -> dict[str, float]:
        return self.source.compute()

    def draw(self) -> Board:
        arch, settings = self.arch, self.settings
        if self.plate in joints.PLATES:
            job = Job(arch, settings, new_board(settings, "one-hinged"), live=True)
            # A law or a comparison would have to be worked out anew for other joints.
            if not (self.as_written or self.compared or arch.segments > MOST_SEGMENTS):
                job = joints.enter_joints(job, self.table()["axis"], self.actions)
            joints.draw_until(job, self.plate)
            return job.board
        if self.plate.startswith(unit_load.PLATES):
            board = draw_one_hinged(arch, settings)
            unit_load.add_unit_load(Job(arch, settings, board), board.plates[self.plate])
            return board
        assert self.actions
        k = [f"case-{case.slug}" for case in self.actions.cases].index(self.plate)
        return draw_live_case(arch, settings, self.actions, k, self.document()["case"][k]["loads"])


def live_problem(
    source: Problem,
    plate: str,
    arch: Arch,
    actions: Actions | None,
    as_written: bool,
    compared: bool,
) -> LivePlate | None:
    few = arch.segments <= MOST_SEGMENTS
    cases = [case for case in (actions.cases if actions else ()) if plate == f"case-{case.slug}"]
    if cases:
        offered = few and not arch.curve and bool(movable(arch, cases[0]))
    else:
        offered = plate in joints.PLATES or (few and plate.startswith(unit_load.PLATES))
    given = source, plate, arch, actions, as_written, compared
    return LivePlate(source.settings, *given) if offered else None
