"""Where weights of second order act: at the antipoles of their segments, not the midpoints."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

from constructions.captions import say
from constructions.core.slip import Slip
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.polygons import Numbering, Tag
from graphics import Part, Words
from graphics.record.decisions import choose
from graphics.record.marks import Role, SymbolKind
from graphics.record.nodes import Line, Number, Point, Quantity
from graphics.scales import round_near

_SLIVER = 1e-6
"""A segment that overshoots the axis by less than this share is not worth splitting."""


class Antipole(NamedTuple):
    """The construction of one antipole: the third points, and what was laid off at each."""

    point: Point
    thirds: tuple[Point, Point]
    tips: tuple[Point, Point]
    factor: float


def find_antipole(
    part: Part, segment: Line, a: Point, b: Point, ua: Number, ub: Number
) -> Antipole:
    """The centroid of a trapezoid of load over a–b, whose ends are `ua` and `ub` high.

    Its two triangles act at the third points. Lay off each one's height at the other's point,
    to opposite sides and to any one scale; the join divides the segment by the lever rule.
    """
    thirds = part.divide(a, b, 1 / 3), part.divide(a, b, 2 / 3)
    larger = max(abs(float(ua)), abs(float(ub)))
    if not larger:  # on the axis: the weight is zero, and any point will do
        return Antipole(part.divide(a, b), thirds, thirds, 1.0)
    factor = round_near(0.3 * abs(b.value - a.value) / larger)
    across = part.perpendicular(segment, a)
    tips = (
        part.lay_off(thirds[0], across, ub * factor),
        part.lay_off(thirds[1], across, -ua * factor),
    )
    return Antipole(part.intersect(segment, part.join(*tips)), thirds, tips, factor)


def _antipole_share(ua: Quantity, ub: Quantity) -> Quantity:
    """The lever rule of `find_antipole`, as a share of the segment."""
    both = ua + ub
    return (ub / choose(both * both, both, 1.0) + 1) / 3


@dataclass(frozen=True)
class Weights:
    """Weights of second order with their points. `sides[j]` is the side that lies under joint j."""

    sizes: Sequence[Quantity]
    points: Sequence[Point]
    numbering: Numbering
    sides: dict[int, int]

    @classmethod
    def at_antipoles(
        cls,
        figure: ArchFigure,
        axis: Line,
        first_order: Sequence[Quantity],
        second_order: Sequence[Quantity],
    ) -> Self:
        """A segment that straddles `axis` is split there, or its antipole would fly off."""
        part, thinning = figure.part, figure.job.thinning
        u = [part.offset(joint, axis) for joint in figure.joints]
        if figure.job.inputs:
            return cls._following(figure, axis, u, first_order, second_order)
        sizes, points, loads, segments = [], [], [], []
        rays, sides = [thinning.tag(0, "0")], {0: 0}
        for i, (line, weight) in enumerate(zip(figure.segments, second_order, strict=True), 1):
            (a, b), (ua, ub) = figure.joints[i - 1 : i + 1], u[i - 1 : i + 1]
            pieces: list[tuple[str, Quantity, Point, Point, Number, Number]]
            if ua.value * ub.value < -_SLIVER * max(ua.value**2, ub.value**2):
                cut = part.intersect(line, axis)
                first = first_order[i - 1] * (part.length(a, cut) / figure.lengths[i - 1]) * ua / 2
                pieces = [("a", first, a, cut, ua, 0.0), ("b", weight - first, cut, b, 0.0, ub)]
                last = thinning.ray(i - 1)
                rays.append(Tag(f"{last.name}′", thinning.drawn(i), False, f"{last.key}′"))
            else:
                pieces = [("", weight, a, b, ua, ub)]
            for suffix, size, start, end, u_start, u_end in pieces:
                sizes.append(size)
                segments.append(i - 1)
                points.append(find_antipole(part, line, start, end, u_start, u_end).point)
                loads.append(thinning.tag(i, f"{i}{suffix}"))
            rays.append(thinning.ray(i))
            sides[i] = len(sizes)
        middles = {
            point: figure.midpoints[i].value for point, i in zip(points, segments, strict=True)
        }
        part.record.constructs.append(Slip(say("slip.midpoints"), middles))
        return cls(sizes, points, Numbering(loads, rays), sides)

    @classmethod
    def _following(
        cls,
        figure: ArchFigure,
        axis: Line,
        u: Sequence[Quantity],
        first_order: Sequence[Quantity],
        second_order: Sequence[Quantity],
    ) -> Self:
        """For joints that are dragged. A segment that may come to straddle the axis always has two
        weights; while it does not, the second is nil and lies on the first."""
        part, thinning = figure.part, figure.job.thinning
        sizes, points, loads = [], [], []
        rays, sides = [thinning.tag(0, "0")], {0: 0}
        for i, weight in enumerate(second_order, 1):
            (a, b), (ua, ub) = figure.joints[i - 1 : i + 1], u[i - 1 : i + 1]
            if axis is figure.y_axis or figure.hinge in (a, b):
                sizes.append(weight)
                points.append(part.divide(a, b, _antipole_share(ua, ub)))
                loads.append(thinning.tag(i, f"{i}"))
            else:
                split = -ua * ub - _SLIVER**2 * (ua * ua + ub * ub)
                cut = ua / choose(split, ua - ub, 1.0)
                first = choose(split, first_order[i - 1] * cut * ua / 2, weight)
                whole = _antipole_share(ua, choose(split, 0.0, ub))
                sizes += [first, weight - first]
                shares = choose(split, cut / 3, whole), choose(split, (cut + 2) / 3, whole)
                points += [part.divide(a, b, share) for share in shares]
                plain = f"{i}", choose(split, 0.0, 1.0)
                loads += [
                    thinning.tag(i, f"{i}a")._replace(spellings=[plain, (f"{i}a", split)]),
                    thinning.tag(i, f"{i}b")._replace(spellings=[(f"{i}b", split)]),
                ]
                last = thinning.ray(i - 1)
                rays.append(Tag(f"{last.name}′", thinning.drawn(i), False, f"{last.key}′"))
            rays.append(thinning.ray(i))
            sides[i] = len(sizes)
        return cls(sizes, points, Numbering(loads, rays), sides)

    def halves(self, hinge: int) -> tuple[Self, Self]:
        """The weights of each cantilever, from its springing to the hinge."""
        cut, count = self.sides[hinge], len(self.sizes)
        loads, rays = self.numbering
        left = {j: side for j, side in self.sides.items() if j <= hinge}
        right = {j: count - side for j, side in reversed(self.sides.items()) if j >= hinge}
        kind = type(self)
        return (
            kind(
                self.sizes[:cut], self.points[:cut], Numbering(loads[:cut], rays[: cut + 1]), left
            ),
            kind(
                self.sizes[cut:][::-1],
                self.points[cut:][::-1],
                Numbering(loads[cut:][::-1], rays[cut:][::-1]),
                right,
            ),
        )

    def mark(self, part: Part, kind: SymbolKind, symbol: Words, name: str, lettered: int) -> None:
        """Mark the points on the arch, and name the one with the index `lettered`."""
        for point, tag in zip(self.points, self.numbering.loads, strict=True):
            if tag.drawn:
                part.symbol(kind, point, role=Role.FORCE, name=f"{name}.{tag.name}")
        part.label(symbol, self.points[lettered], toward=-90, role=Role.FORCE, name=name)
