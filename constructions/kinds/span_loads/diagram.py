"""A diagram along a span: a curve and a base for each stretch, with ordinates between them."""

from collections.abc import Sequence

from constructions.drawing.diagrams import mark_signs
from graphics import Part, Role
from graphics.curves.bezier import Bezier, chain, turning_points
from graphics.record.nodes import Length, Number

_MOST_LETTERED = 14


class BeamDiagram:
    """Ordinates are positive towards `positive`, which is up or down."""

    def __init__(
        self, part: Part, bases: Sequence[Bezier], curves: Sequence[Bezier], positive: float
    ) -> None:
        self.part = part
        self.pieces = list(zip(bases, curves, strict=True))
        self.positive = positive
        self.ends = [[self.ordinate(k, share) for share in (0, 1)] for k in range(len(bases))]
        self.peaks = [
            self.ordinate(k, share)
            for k, (base, curve) in enumerate(self.pieces)
            for share in turning_points(curve.above(base))
        ]

    def ordinate(self, stretch: int, share: float) -> Length:
        base, curve = self.pieces[stretch]
        return self.part.length(base.at(share), curve.at(share), self.positive)

    def extremes(self) -> tuple[Length, Length]:
        """The greatest and the least ordinate; of several that are equal, the leftmost."""
        ordinates = [*(end for ends in self.ends for end in ends), *self.peaks]
        ordinates.sort(key=lambda ordinate: ordinate.points[0].value.real)
        values = [ordinate.value for ordinate in ordinates]
        slack = 1e-9 * max(map(abs, values))
        greatest, least = (
            next(o for o in ordinates if abs(o.value - extreme) <= slack)
            for extreme in (max(values), min(values))
        )
        return greatest, least

    def hatch(self) -> None:
        bases, curves = zip(*self.pieces, strict=True)
        back = [point for base in bases[::-1] for point in base.points[::-1]]
        self.part.hatch([*chain(curves), *back], name="area")
        feet, tips = (
            [bezier.at(k / 6) for bezier in row for k in range(7)] for row in (bases, curves)
        )
        mark_signs(self.part, feet, tips, positive=self.positive)

    def letter(self, times: Number, headlines: Sequence[Length]) -> None:
        """Write the value at each station and peak; at a jump, the value on either side."""
        size = max(abs(end.value) for ends in self.ends for end in ends)
        shown = [(peak, 0) for peak in self.peaks]
        lefts, rights = [ends[1] for ends in self.ends], [ends[0] for ends in self.ends]
        for left, right in zip([None, *lefts], [*rights, None], strict=True):
            if left and right and abs(left.value - right.value) > 1e-9 * size:
                shown += [(left, -1), (right, 1)]
            else:
                shown += [(end, 0) for end in (left or right,) if end]
        stride = 1 + len(shown) // (2 * _MOST_LETTERED)
        for k, (ordinate, aside) in enumerate(shown[::stride]):
            if ordinate.value:
                name = f"ordinate.{k}"
                if ordinate not in headlines:
                    self.part.draw(Role.ORDINATE, *ordinate.points, name=name)
                aside *= len(shown) <= _MOST_LETTERED
                value = ordinate * times
                self.part.ordinate_value(*ordinate.points, value=value, name=name, aside=aside)
