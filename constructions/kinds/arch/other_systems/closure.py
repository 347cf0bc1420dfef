"""How the redundants fix the pole and the thrust line of a load case."""

import math

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.tables import JointTable
from constructions.kinds.arch.load_cases.case_plate import read_reactions, step_to_pole
from constructions.kinds.arch.load_cases.shortening import measure_shortening
from constructions.kinds.arch.load_cases.thrust_line import Forces
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.other_systems.job import SystemJob
from graphics import DOWN, RIGHT, UP, Role, amount
from graphics.record.nodes import Number, Point, Quantity

_LARGEST_CIRCLE = 0.35
"""As a share of the arch's size. A larger circle is not drawn; a note gives its radius."""


class SystemClosure:
    """The reaction at A is that of the simple beam, plus X, Y and the couple Z at the centre."""

    def __init__(self, job: SystemJob, case: Case) -> None:
        self.job, self.case = job, case
        self.key = "fixed-case" if job.fixed else "pinned-case"
        self._pushed = sum(load.right for load in case.points)

    def draw_givens(self, figure: ArchFigure) -> list[float]:
        """The x axis. Over a fixed arch, leave about the room that its circle will take."""
        job, name = self.job, self.case.name
        self._x_axis = job.x_axis(figure)
        if not (job.fixed and self.case.loaded):
            return []
        x, y, z, v0 = (job[f"{name}.{key}"].value for key in ("Xp", "Yp", "Zp", "V0"))
        radius = abs(z + v0 * job["xS"].value) / (math.hypot(x, v0 + y) or math.inf)
        fits = radius < _LARGEST_CIRCLE * max(job.arch.span, job.arch.height)
        return [figure.origin.value.imag + 0.85 * radius] if fits else []

    def find_pole(self, figure: ArchFigure, table: JointTable, forces: Forces) -> Point:
        job, part, force = self.job, forces.line.part, self.job.force_unit()
        x = self._sum(table, "X", force)
        y = self._sum(table, "Y", force, figure) if job.fixed else job.board.given(0.0)
        beam = part.lay_off(
            part.lay_off(forces.line.vertices[0], DOWN, self._v0), RIGHT, self._pushed
        )
        pole = step_to_pole(job, part, beam, x, -y)
        if job.tied:
            along = part.length(pole, beam, self._x_axis)
            part.read(f"{self.case.name}.H", along, unit=force, symbol="$H$")
            read_reactions(job, self.case, beam, forces, "HA")
        else:
            read_reactions(job, self.case, pole, forces)
        if job.fixed:
            self._read_centre_moment(table)
        return pole

    def known_side(self, figure: ArchFigure, forces: Forces, pole: Point) -> tuple[Point, int]:
        """The first side: through the pin, or touching Mörsch's circle of radius M/R (Abb. 8)."""
        job, part, polygon = self.job, figure.part, forces.line.part
        if not job.fixed:
            return figure.joints[0], 0
        first, centre = forces.line.vertices[0], figure.origin
        radius = job[f"{self.case.name}.MS"] / polygon.length(pole, first)
        ray = polygon.join(pole, first)
        touch = part.lay_off(centre, part.perpendicular(ray, centre), radius)
        size = max(job.arch.span, job.arch.height)
        if 1e-3 * size < abs(radius.value) < _LARGEST_CIRCLE * size:
            part.arc(Role.RAY, part.circle(centre, touch), name="circle")
            part.dimension("$r$", centre, touch, name="radius")
            start = part.intersect(part.parallel(ray, touch), part.parallel(UP, figure.joints[0]))
            if min(y for _, y in job.arch.joints) - 0.15 * size < start.value.imag:
                part.draw(Role.DASHED, start, touch, name="tangent")
        part.note(say("fixed-case.radius", radius=amount(radius, job.settings.length)))
        return touch, 0

    def by_levers(self, figure: ArchFigure, forces: Forces) -> list[Quantity]:
        """M = M0 + Z − X·y − Y·x."""
        job, part, name = self.job, figure.part, self.case.name
        moments = []
        for j, joint in enumerate(figure.joints):
            terms = [job[f"{name}.X"] * part.offset(joint, self._x_axis)]
            if self.case.loaded:
                terms.append(job[f"{name}.M0.{j}"])
            if job.fixed:
                terms += [job[f"{name}.Z"], -job[f"{name}.Y"] * part.offset(joint, figure.y_axis)]
            moments.append(job.board.total(terms))
        return moments

    @property
    def _v0(self) -> Number:
        return self.job[f"{self.case.name}.V0"] if self.case.loaded else 0.0

    def _sum(
        self, table: JointTable, symbol: str, unit: str, figure: ArchFigure | None = None
    ) -> Quantity:
        """The shares of the loads and the movements; with the `figure`, also of shortening."""
        job, stem = self.job, f"{self.case.name}.{symbol}"
        sources = [source for source in "pv" if stem + source in job.board.readings]
        value = job.board.total(job[stem + source] for source in sources)
        terms = " + ".join(f"{symbol}_{source}" for source in sources)
        if figure and job.arch.area and job.arch.joints[0][1] != job.arch.joints[-1][1]:
            value -= measure_shortening(job, figure).shear(job, job[f"{self.case.name}.X"])
            terms += " − X·l_y/(F_s·J_y)"
        return table.table.read_result(
            stem, f"${symbol} = {terms}$" if terms else f"${symbol}$", value, unit
        )

    def _read_centre_moment(self, table: JointTable) -> None:
        """Mörsch's M: the clockwise moment of the whole reaction at A about the centre."""
        job, unit = self.job, self.job.force_unit(1)
        moment = self._sum(table, "Z", unit) + job["xS"] * self._v0 + job["yS"] * self._pushed
        upright = " + V_0·x_S" if self.case.loaded else ""
        level = " + ΣT·y_S" if self._pushed else ""
        formula = f"$M_S = Z{upright}{level}$"
        table.table.read_result(f"{self.case.name}.MS", formula, moment, unit)
