"""The dead load whose thrust line is sought, as checked input."""

from dataclasses import dataclass

from constructions.kinds.arch.laws import AxisLaw, Joints, Sections, secants

AGREED = 1e-7
"""As a share of the rise: once no joint moves by more, axis and load agree."""
MOST_PASSES = 60


@dataclass(frozen=True)
class Form:
    """Per level length, g = crown_load·(1 + (m − 1)·y/f + tilt·ξ), and the arch's own weight.

    y is the drop below the parallel to the chord through the crown. Where the load is that of a
    fill, the deck rises by `deck_rise` from A to B.
    """

    law: AxisLaw
    crown_load: float
    deck_rise: float | None
    unit_weight: float
    sections: Sections

    @property
    def xs(self) -> list[float]:
        count = self.law.segments
        return [(2 * j - count) / count * self.law.span / 2 for j in range(count + 1)]

    @property
    def per_drop(self) -> float:
        return self.crown_load * (self.law.m - 1) / self.law.rise

    def on_the_crown_line(self, x: float) -> float:
        """The load where the axis has no drop."""
        return self.crown_load * (1 + self.law.tilt * 2 * x / self.law.span)

    def own_weights(self, joints: Joints) -> list[float]:
        """Of each segment, per level length."""
        if not self.unit_weight:
            return [0.0] * self.law.segments
        areas = self.sections.along(joints)[1] or ()
        return [self.unit_weight * a * k for a, k in zip(areas, secants(joints), strict=True)]
