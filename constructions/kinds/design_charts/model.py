"""The arch whose point is marked on the charts, as checked input."""

from typing import NamedTuple

from constructions.kinds.design_charts.formulas import Axis, LawArch, SectionLaw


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
    def slenderness(self) -> float:
        """(i_s/f)² of a rectangle."""
        return (self.crown_depth / self.rise) ** 2 / 12


def law_arch(m: float, n: float, r: float) -> LawArch:
    return LawArch(Axis(m), SectionLaw(n, r))
