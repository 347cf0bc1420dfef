"""The kern of an arch, and the edge stresses that tell where the thrust line has left it."""

from collections.abc import Sequence
from itertools import groupby

from constructions.captions import say
from constructions.drawing.plates import withheld
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.tables import JointTable
from graphics import UP, Part, Point, Reading, Role

_LISTED = 12


class Kern:
    """At a joint, area and kern width are the means of its two segments."""

    def __init__(self, job: CaseJob, figure: ArchFigure) -> None:
        self.job, self.figure = job, figure
        arch, part = job.arch, figure.part
        assert arch.depth and arch.section_area
        sections = zip(arch.inertia, arch.section_area, arch.depth, strict=True)
        self.widths = self._at_joints([2 * inertia / (area * d) for inertia, area, d in sections])
        self.areas = self._at_joints(arch.section_area)
        normals = [part.perpendicular(figure.tangent(j), figure.joints[j]) for j in job.joints]
        for sign, name in ((1, "upper"), (-1, "lower")):
            points = [
                part.lay_off(joint, normal, sign * width)
                for joint, normal, width in zip(figure.joints, normals, self.widths, strict=True)
            ]
            part.draw(Role.RULE, *points, name=f"kern.{name}")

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
                [(normals[j] + sign * moments[j] / widths[j]) / areas[j] for j in job.joints],
                job.force_unit(-2),
            )
            for edge, sign in (("o", -1), ("u", 1))
        )
        return upper, lower

    def draw_limits(self, part: Part, feet: Sequence[Point], normals: Sequence[Reading]) -> None:
        """In a moment diagram: the most that the thrust can carry from within the kern."""
        if all(normal.value < 0 for normal in normals):
            for sign, name in ((1, "lower"), (-1, "upper")):
                tips = [
                    part.lay_off(foot, UP, normal * (sign * width))
                    for foot, normal, width in zip(feet, normals, self.widths, strict=True)
                ]
                part.draw(Role.DASHED, *tips, name=f"limit.{name}")
            part.note(say("case.limits"))

    def mark(self, stresses: Sequence[Sequence[Reading]]) -> None:
        """A stout stroke along each edge that is in tension."""
        figure, job = self.figure, self.job
        pulled = [[j for j in job.joints if edge[j].value > 0] for edge in stresses]
        edges = {"upper": figure.extrados, "lower": figure.intrados}
        for (name, edge), joints in zip(edges.items(), pulled, strict=True):
            for j in filter(job.thinning.drawn, joints):
                before, after = (
                    figure.part.divide(edge[j], edge[k], min(0.22 * job.thinning.stride, 1))
                    for k in (max(j - 1, 0), min(j + 1, job.arch.segments))
                )
                stroke = f"tension.{name}.{j}"
                figure.part.draw(Role.COMPRESSION, before, edge[j], after, name=stroke)
        outside = {j for joints in pulled for j in joints}
        runs = [list(run) for out, run in groupby(job.joints, outside.__contains__) if out]
        spans = ["–".join(map(job.joint_name, sorted({run[0], run[-1]}))) for run in runs]
        names = ", ".join(spans[:_LISTED]) + (", …" if spans[_LISTED:] else "")
        verdict = say("case.outside", joints=names) if outside else say("case.inside")
        figure.part.note(withheld(verdict, stresses[0][0]))

    def _at_joints(self, values: Sequence[float]) -> list[float]:
        return [
            (values[max(0, j - 1)] + values[min(j, len(values) - 1)]) / 2 for j in self.job.joints
        ]
