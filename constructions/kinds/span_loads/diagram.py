"""A diagram along a span: a curve and a base for each stretch, with ordinates between them."""

from collections.abc import Sequence
from contextlib import nullcontext
from itertools import pairwise
from typing import NamedTuple

from constructions.drawing.diagrams import mark_signs
from graphics import Part, Role
from graphics.curves.bezier import Bezier, chain
from graphics.record import operations
from graphics.record.decisions import by_eye, choose, greatest_of, pick_length
from graphics.record.nodes import Length, Number, Point, Quantity

_MOST_LETTERED = 14


class BareEnd(NamedTuple):
    """A diagram is nil from this `point` to its first stretch, over a `width` that may be zero."""

    point: Point
    width: Quantity


class BeamDiagram:
    """Ordinates are positive towards `positive`, which is up or down.

    A curved stretch has an ordinate for each peak that it can have. While there is no such
    peak, that ordinate waits unseen in its middle.
    """

    def __init__(
        self,
        part: Part,
        bases: Sequence[Bezier],
        curves: Sequence[Bezier],
        positive: float,
        bare: BareEnd | None = None,
    ) -> None:
        self.part = part
        self.pieces = list(zip(bases, curves, strict=True))
        self.positive = positive
        self.ends = [[self.ordinate(k, share) for share in (0, 1)] for k in range(len(bases))]
        self.peaks: dict[Length, Quantity] = {}
        self._ordinates: list[Length] = []
        for k, (start, end) in enumerate(self.ends):
            self._ordinates += [start, *self._find_peaks(k), end]
        if bare:
            options = self._ordinates[0], part.length(bare.point, bare.point, positive)
            self._ordinates.insert(0, pick_length(choose(bare.width, 1, 0), options, positive))
        self._extremes = [greatest_of(self._ordinates, sense) for sense in (1, -1)]

    def ordinate(self, stretch: int, share: Number) -> Length:
        base, curve = self.pieces[stretch]
        return self.part.length(base.at(share), curve.at(share), self.positive)

    def extremes(self) -> list[Length]:
        """The greatest and the least ordinate; of several that are equal, the leftmost."""
        return [pick_length(index, self._ordinates, self.positive) for index in self._extremes]

    def hatch(self) -> None:
        bases, curves = zip(*self.pieces, strict=True)
        back = [point for base in bases[::-1] for point in base.points[::-1]]
        self.part.hatch([*chain(curves), *back], name="area")
        feet, tips = (
            [bezier.at(k / 6) for bezier in row for k in range(7)] for row in (bases, curves)
        )
        mark_signs(self.part, feet, tips, positive=self.positive)

    def letter(self, times: Number) -> None:
        """Write the value at each station and peak; at a jump, the value on either side."""
        size = max(abs(end.value) for ends in self.ends for end in ends)
        shown = [(peak, 0) for peak, share in self.peaks.items() if share.value]
        lefts, rights = [ends[1] for ends in self.ends], [ends[0] for ends in self.ends]
        for left, right in zip([None, *lefts], [*rights, None], strict=True):
            if left and right and abs(left.value - right.value) > 1e-9 * size:
                shown += [(left, -1), (right, 1)]
            else:
                shown += [(end, 0) for end in (left or right,) if end]
        stride = 1 + len(shown) // (2 * _MOST_LETTERED)
        waiting = [(peak, 0) for peak, share in self.peaks.items() if not share.value]
        for k, (ordinate, aside) in enumerate([*shown[::stride], *waiting[::stride]]):
            if ordinate.value:
                name, share = f"ordinate.{k}", self.peaks.get(ordinate)
                self._draw_ordinate(ordinate, share, name)
                aside *= len(shown) <= _MOST_LETTERED
                value = ordinate * times
                with self.part.whenever(share) if share else nullcontext():
                    self.part.ordinate_value(*ordinate.points, value=value, name=name, aside=aside)

    def _draw_ordinate(self, ordinate: Length, share: Quantity | None, name: str) -> None:
        """But not while it is an extreme, which is inked as a reading."""
        own = self._ordinates.index(ordinate)
        # The first ordinate also stands in for a bare end without width.
        if own == 1 and self._ordinates[0].value == ordinate.value:
            own = 0
        apart = (self._extremes[0] - own) * (self._extremes[1] - own)
        with self.part.whenever(apart * apart * (share or 1)):
            self.part.draw(Role.ORDINATE, *ordinate.points, name=name)

    def _find_peaks(self, stretch: int) -> list[Length]:
        base, curve = self.pieces[stretch]
        count, peaks = len(curve.points) - 2, []
        slopes = [b - a for a, b in pairwise(curve.measured_above(base))] if count else []
        for number in range(count):
            share = by_eye(self.part.record, operations.crossing, number, *slopes)
            peaks.append(self.ordinate(stretch, choose(share, share, 0.5)))
            self.peaks[peaks[-1]] = share
        return peaks
