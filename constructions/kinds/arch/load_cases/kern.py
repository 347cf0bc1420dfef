"""The kern of an arch, and the edge stresses that tell where the thrust line has left it."""

import math
from collections.abc import Sequence
from itertools import groupby

from constructions.captions import say
from constructions.drawing.plates import withheld
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.tables import JointTable
from constructions.kinds.arch.load_cases.load_figure import on_curve
from constructions.kinds.arch.load_cases.moment_diagram import MomentDiagram
from graphics import Part, Point, Reading, Role

_LISTED = 12
_SAMPLES = 32


class Kern:
    """At a joint, area and kern width are the means of its two segments."""

    def __init__(self, job: CaseJob, figure: ArchFigure) -> None:
        self.job, self.figure = job, figure
        arch, part = job.arch, figure.part
        assert arch.depth and arch.section_area
        sections = zip(arch.inertia, arch.section_area, arch.depth, strict=True)
        self._segment_widths = [2 * inertia / (area * d) for inertia, area, d in sections]
        self.widths = self._at_joints(self._segment_widths)
        self.areas = self._at_joints(arch.section_area)
        normals = [part.perpendicular(figure.tangent(j), figure.joints[j]) for j in job.joints]
        for sign, name in ((1, "upper"), (-1, "lower")):
            points = [
                part.lay_off(joint, normal, sign * width)
                for joint, normal, width in zip(figure.joints, normals, self.widths, strict=True)
            ]
            part.draw(Role.RULE, *figure.bowed(points), name=f"kern.{name}")

    def read_stresses(
        self, table: JointTable, case: str, moments: Sequence[Reading], normals: Sequence[Reading]
    ) -> tuple[list[Reading], list[Reading]]:
        """At the upper edge and at the lower one."""
        job, given = self.job, self.job.board.given
        areas, widths = [*map(given, self.areas)], [*map(given, self.widths)]
        table.add("F", "$F$", areas, job.settings.unit(2))
        table.add("k", "$k$", widths, job.settings.length)
        upper, lower = (
            table.read(
                f"{case}.sigma_{edge}",
                f"$σ_{edge}$",
                [
                    job.settings.stress((normals[j] + sign * moments[j] / widths[j]) / areas[j])
                    for j in job.joints
                ],
                job.settings.stress_unit,
            )
            for edge, sign in (("o", -1), ("u", 1))
        )
        return upper, lower

    def draw_limits(self, part: Part, feet: Sequence[Point], normals: Sequence[Reading]) -> None:
        """In a moment diagram: the most that the thrust can carry from within the kern."""
        if all(normal.value < 0 for normal in normals):
            for sign, name in ((1, "lower"), (-1, "upper")):
                tips = [
                    part.lay_off(foot, -self.job.settings.sagging, normal * (sign * width))
                    for foot, normal, width in zip(feet, normals, self.widths, strict=True)
                ]
                part.draw(Role.DASHED, *tips, name=f"limit.{name}")
            part.note(say("case.limits"))

    def mark(self, stresses: Sequence[Sequence[Reading]], diagram: MomentDiagram) -> None:
        """A stout stroke along each edge that is in tension, at a joint or between two."""
        figure, job = self.figure, self.job
        outside: set[int] = set()
        between: set[int] = set()
        edges = (("upper", figure.extrados, -1), ("lower", figure.intrados, 1))
        for (name, edge, sign), at_joints in zip(edges, stresses, strict=True):
            joints = [j for j in job.joints if at_joints[j].value > 0]
            for j in filter(job.thinning.drawn, joints):
                self.mark_joint(name, j)
            for j, xs in self._pulled_between(diagram, sign).items():
                if j not in joints and j + 1 not in joints:
                    between.add(j)
                    points = (on_curve(figure, x, edge) for x in xs[:: len(xs) // 4 or 1] + xs[-1:])
                    figure.part.draw(Role.TENSION_EDGE, *points, name=f"tension.{name}.{j}-{j + 1}")
            outside.update(joints)
        if outside:
            verdict = say("case.outside", joints=self._names(outside, 0))
            figure.part.note(withheld(verdict, stresses[0][0]))
        if between:
            verdict = say("case.outside-between", joints=self._names(between, 1))
            figure.part.note(withheld(verdict, stresses[0][0]))
        if not outside and not between:
            figure.part.note(withheld(say("case.inside"), stresses[0][0]))

    def mark_joint(self, name: str, j: int) -> None:
        """On the edge "upper" or "lower"."""
        figure, arch = self.figure, self.job.arch
        edge = figure.extrados if name == "upper" else figure.intrados
        x, reach = arch.joints[j][0], min(0.22 * self.job.thinning.stride, 1)
        near = (arch.joints[k][0] for k in (max(j - 1, 0), min(j + 1, arch.segments)))
        before, after = (on_curve(figure, x + (to - x) * reach, edge) for to in near)
        figure.part.draw(Role.TENSION_EDGE, before, edge[j], after, name=f"tension.{name}.{j}")

    def _pulled_between(self, diagram: MomentDiagram, sign: int) -> dict[int, list[float]]:
        """By segment, where the moment on the side of `sign` is seen to be more than N·k."""
        places: dict[int, list[float]] = {}
        for piece in diagram.pieces:
            j, curved = piece.segment, len(piece.curve.points) > 2
            samples = (k / _SAMPLES for k in range(1, _SAMPLES) if curved or k % 4 == 0)
            for share in sorted({*piece.summits, *samples}):
                slope = self.job.arch.slope(piece.x(share), j)
                upward = piece.slope(share) + piece.thrust * slope
                pressure = (piece.thrust + upward * slope) / math.hypot(1, slope)
                if sign * piece.moment(share) - pressure * self._segment_widths[j] > diagram.noise:
                    places.setdefault(j, []).append(piece.x(share))
        return places

    def _names(self, joints: set[int], further: int) -> str:
        """Of each run of joints, its first, and the one `further` than its last."""
        runs = [list(run) for out, run in groupby(self.job.joints, joints.__contains__) if out]
        ends = (sorted({run[0], run[-1] + further}) for run in runs)
        spans = ["–".join(map(self.job.joint_name, pair)) for pair in ends]
        return ", ".join(spans[:_LISTED]) + (", …" if spans[_LISTED:] else "")

    def _at_joints(self, values: Sequence[float]) -> list[float]:
        return [
            (values[max(0, j - 1)] + values[min(j, len(values) - 1)]) / 2 for j in self.job.joints
        ]
