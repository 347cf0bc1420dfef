"""The shortening of the axis as the hand method takes it: one strain for all segments."""

from typing import NamedTuple

from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import CaseJob
from graphics import UP, Quantity


class Shortening(NamedTuple):
    """`per_area` is 1/Fs = Σ(s/F)/lx, and `step` is ly, the height of B over A."""

    per_area: Quantity
    step: Quantity

    def shear(self, job: CaseJob, thrust: Quantity) -> Quantity:
        """ΔY of eq. 18: where B is higher than A, the tips shorten past each other."""
        return thrust * self.per_area * self.step / job["Jy"]


def measure_shortening(job: CaseJob, figure: ArchFigure) -> Shortening:
    part, (a, b) = figure.part, figure.springings
    x_axis = part.parallel(job.psi, a)
    along = part.length(a, part.foot(b, x_axis), x_axis)
    step = part.length(part.foot(a, part.parallel(UP, b)), b, UP)
    return Shortening(job["sum_sF"] / along, step)
