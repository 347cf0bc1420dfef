"""Axis and section by law (Burgdorfer 1924, chapter III, eq. 1–20)."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

Joints = Sequence[tuple[float, float]]
Sizes = tuple[float, ...]


class AxisLaw(NamedTuple):
    """The thrust line of a load that is m − tilt times the crown's at A, and m + tilt at B.

    The crown is the origin, ξ runs from −1 at A to 1 at B, and B stands `chord_rise` higher than A.
    """

    span: float
    rise: float
    segments: int
    m: float
    tilt: float = 0.0
    chord_rise: float = 0.0

    @property
    def joints(self) -> Joints:
        shares = ((2 * j - self.segments) / self.segments for j in range(self.segments + 1))
        return [(xi * self.span / 2, self.height(xi)) for xi in shares]

    def height(self, xi: float) -> float:
        """(cosh kξ − 1)/(m − 1) is written with half angles, which stay accurate near m = 1.

        Below 1, k is imaginary and the cosh a cosine.
        """
        k = cmath.acosh(self.m)
        drop = (cmath.sinh(k * abs(xi) / 2) / cmath.sinh(k / 2)).real if k else xi
        if abs(self.m - 1) > 1e-8:
            lift = (xi - (cmath.sinh(k * xi) / cmath.sinh(k)).real) / (self.m - 1)
        else:
            lift = (xi - xi**3) / 3
        return -self.rise * drop**2 + self.rise * self.tilt * lift + self.chord_rise * xi / 2

    def slope(self, xi: float) -> float:
        k = cmath.acosh(self.m)
        drop = (k * cmath.sinh(k * xi) / (2 * cmath.sinh(k / 2) ** 2)).real if k else 2 * xi
        if abs(self.m - 1) > 1e-8:
            lift = (1 - (k * cmath.cosh(k * xi) / cmath.sinh(k)).real) / (self.m - 1)
        else:
            lift = 1 / 3 - xi**2
        return (2 * self.rise * (self.tilt * lift - drop) + self.chord_rise) / self.span


class AxisPoint(NamedTuple):
    """A place on an axis, as the section laws see it.

    ξ runs from −1 at A to 1 at B. `steepness` is 1/cos φ over that of the chord.
    `drop` is 0 at midspan, and 1 on the chord.
    """

    xi: float
    slope: float
    steepness: float
    drop: float


class Face(NamedTuple):
    """The rectangle at a joint, and the tan φ of the axis there."""

    depth: float
    width: float
    slope: float


class LawError(ValueError):
    """No law passes through the depth at the quarter."""


class Sections(NamedTuple):
    """What `[arch]` says of the cross sections, by its keys. They can be put on any axis."""

    depth: Sizes | None = None
    width: Sizes | None = None
    inertia: Sizes | None = None
    area: Sizes | None = None
    crown_inertia: float | None = None
    crown_area: float | None = None
    crown_depth: float | None = None
    quarter_depth: float | None = None
    springing_depth: float | None = None
    springing_width: float | None = None
    n: float = 1.0
    r: float = 1.0

    def along(self, joints: Joints) -> tuple[Sizes | None, Sizes | None, Sizes | None]:
        """Inertia, area and depth of each segment: those of its midpoint."""
        places = _midpoints(joints)
        inertia, area, depth = self.inertia, self.area, self.depth
        widths = self._widths(places, self.width)
        if self.crown_inertia:
            inertia = tuple(
                self.crown_inertia * place.steepness / _weight(place.xi, self.n, self.r)
                for place in places
            )
        if self.crown_area:
            area = tuple(self.crown_area * place.steepness for place in places)
        if self.crown_depth:
            depth = self._depths(joints, places, widths)
        if depth:
            rectangles = list(zip(widths, depth, strict=True))
            inertia = inertia or tuple(b * d**3 / 12 for b, d in rectangles)
            area = area or tuple(b * d for b, d in rectangles)
        return inertia, area, depth

    def faces(self, joints: Joints) -> list[Face]:
        """By the law where there is one, and else the mean of the two segments."""
        places, widths = self._at_joints(joints)
        depths = self._depths(joints, places, widths) if self.crown_depth else _means(self.depth)
        return [Face(d, b, p.slope) for d, b, p in zip(depths, widths, places, strict=True)]

    def _at_joints(self, joints: Joints) -> tuple[list[AxisPoint], Sizes]:
        places = _joint_places(joints)
        return places, self._widths(places, _means(self.width))

    def _widths(self, places: Sequence[AxisPoint], listed: Sizes | None) -> Sizes:
        """Battered faces widen the arch in step with its drop."""
        if self.springing_width:
            crown = listed[0] if listed else 1.0
            return tuple(crown + (self.springing_width - crown) * place.drop for place in places)
        return listed or (1.0,) * len(places)

    def _depths(self, joints: Joints, places: Sequence[AxisPoint], widths: Sizes) -> Sizes:
        """Eq. 20. Each half has its own n and r, so that both reach the depths that are given."""
        assert self.crown_depth
        known, breadths = self._at_joints(joints)
        xis = [place.xi for place in known]
        steepnesses = [place.steepness for place in known]
        crown = _between(xis, breadths, 0) * self.crown_depth**3 / _between(xis, steepnesses, 0)

        def weight_of(depth: float, xi: float) -> float:
            return crown * _between(xis, steepnesses, xi) / (_between(xis, breadths, xi) * depth**3)

        halves = {}
        for side in (-1, 1):
            n, r = weight_of(self.springing_depth, side) if self.springing_depth else self.n, self.r
            if self.quarter_depth:
                share = (1 - weight_of(self.quarter_depth, side / 2)) / (1 - n) if n != 1 else 0
                if not 0 < share < 1:
                    raise LawError
                r = -math.log2(share)
            halves[side > 0] = n, r
        return tuple(
            math.cbrt(crown * place.steepness / (width * _weight(place.xi, *halves[place.xi > 0])))
            for place, width in zip(places, widths, strict=True)
        )


def secants(joints: Joints) -> list[float]:
    """1/cos φ of each segment."""
    return [math.dist(a, b) / (b[0] - a[0]) for a, b in pairwise(joints)]


def _weight(xi: float, n: float, r: float) -> float:
    """Js/(J cos φ), eq. 17. Written so that a tiny n is not lost in rounding."""
    share = math.pow(min(abs(xi), 1), r)
    return 1 - (1 - n) * share or n


def _midpoints(joints: Joints) -> list[AxisPoint]:
    middles = [((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in pairwise(joints)]
    slopes = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in pairwise(joints)]
    return _places(joints, middles, slopes, secants(joints))


def _joint_places(joints: Joints) -> list[AxisPoint]:
    """A segment has the slope of the curve at its middle; at the springings the trend goes on."""
    middles = [(a[0] + b[0]) / 2 for a, b in pairwise(joints)]
    slopes = [place.slope for place in _midpoints(joints)]
    found = []
    for j, (x, _) in enumerate(joints):
        k = min(max(j - 1, 0), len(middles) - 2)
        found.append(_between(middles[k : k + 2], slopes[k : k + 2], x))
    return _places(joints, joints, found, [math.hypot(1, slope) for slope in found])


def _places(
    joints: Joints, points: Joints, slopes: Sequence[float], stretches: Sequence[float]
) -> list[AxisPoint]:
    (xa, ya), (xb, yb) = joints[0], joints[-1]
    chord = (yb - ya) / (xb - xa)
    heights = [abs(y - ya - chord * (x - xa)) for x, y in joints]
    rise = _between([x for x, _ in joints], heights, (xa + xb) / 2) or max(heights)
    return [
        AxisPoint(
            (2 * x - (xa + xb)) / (xb - xa),
            slope,
            secant / math.hypot(1, chord),
            max(0, 1 - abs(y - ya - chord * (x - xa)) / rise),
        )
        for (x, y), slope, secant in zip(points, slopes, stretches, strict=True)
    ]


def _between(xs: Sequence[float], values: Sequence[float], x: float) -> float:
    """Straight between neighbours, and straight on beyond the ends."""
    k = next((k for k in range(1, len(xs)) if xs[k] >= x), len(xs) - 1)
    return values[k] + (values[k - 1] - values[k]) * (xs[k] - x) / (xs[k] - xs[k - 1])


def _means(sizes: Sizes | None) -> Sizes:
    return tuple((a + b) / 2 for a, b in pairwise((sizes[0], *sizes, sizes[-1]))) if sizes else ()
