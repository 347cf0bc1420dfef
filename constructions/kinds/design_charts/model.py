"""The arch whose point is marked on the charts, as checked input."""

import math
from typing import NamedTuple

from constructions.kinds.design_charts.formulas import SPRINGING, Axis, LawArch, SectionLaw

SKEW, SKEW_POINT = 15.0, 0.75
"""The slope in degrees at which Abb. 40 shows the arch, and the ξ of the point that it follows."""


class Marked(NamedTuple):
    """Named like the keys of `[charts]`."""

    span: float
    rise: float
    crown_depth: float
    m: float
    n: float
    r: float

    @property
    def arch(self) -> LawArch:
        return law_arch(self.m, self.n, self.r)

    @property
    def springing_depth(self) -> float:
        """Eq. 20, for a rectangle."""
        cos = self.arch.axis.cosine(SPRINGING, self.rise / self.span)
        return self.crown_depth * self.arch.section.depth_factor(SPRINGING) / math.cbrt(cos)

    @property
    def slenderness(self) -> float:
        """(i_s/f)² of a rectangle."""
        return (self.crown_depth / self.rise) ** 2 / 12


def law_arch(m: float, n: float, r: float) -> LawArch:
    return LawArch(Axis(m), SectionLaw(n, r))
