"""Loads between the joints, replaced by what a segment clamped at both ends passes on to them.

The joints move alike under both, so influence lines that are known at the joints are enough.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from constructions.kinds.arch.model import Arch, ArchLoad, Case
from constructions.kinds.span_loads.model import SpreadLoad
from graphics.record.nodes import Number

# Three point loads so placed and weighed have the clamped-end forces of a trapezoid.
GAUSS_POINTS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))


@dataclass
class EndLoad:
    """What one end of a segment passes on: down, to the right, and anticlockwise."""

    down: Number = 0.0
    right: Number = 0.0
    moment: Number = 0.0


@dataclass
class SegmentLoads:
    start: EndLoad = field(default_factory=EndLoad)
    end: EndLoad = field(default_factory=EndLoad)


def segment_loads(arch: Arch, case: Case) -> list[SegmentLoads]:
    """A load on a joint belongs to the segment left of it; one on A goes into the abutment."""
    xs = [x for x, _ in arch.joints]
    segments = [SegmentLoads() for _ in xs[1:]]
    pieces = (piece for load in (*case.spreads, *case.weight) for piece in _as_points(load, xs))
    for load in (*case.points, *pieces):
        if j := bisect_left(xs, load.x):
            (xa, ya), (xb, yb) = arch.joints[j - 1 : j + 1]
            sizes = load.down, load.right, load.axis_moment
            pass_on(segments[j - 1], sizes, (load.x - xa) / (xb - xa), xb - xa, yb - ya)
    return segments


def pass_on(
    segment: SegmentLoads, sizes: Sequence[Number], t: Number, width: float, rise: float
) -> None:
    """The lever rule, the two clamping moments, and an upright pair that balances them."""
    down, right, moment = sizes
    across = -down * width - right * rise
    first = across * t * ((1 - t) * (1 - t)) + moment * (1 - t) * (1 - 3 * t)
    last = -across * (t * t) * (1 - t) + moment * t * (3 * t - 2)
    pair = (moment - first - last) / width
    for end, share, clamping, sign in (
        (segment.start, 1 - t, first, 1),
        (segment.end, t, last, -1),
    ):
        end.down += share * down + sign * pair
        end.right += share * right
        end.moment += clamping


def _as_points(load: SpreadLoad, xs: list[float]) -> Iterator[ArchLoad]:
    rate = (load.last - load.first) / (load.end - load.start)
    for j in range(bisect_right(xs, load.start), bisect_left(xs, load.end) + 1):
        start, end = max(load.start, xs[j - 1]), min(load.end, xs[j])
        for place, share in GAUSS_POINTS:
            x = start + place * (end - start)
            yield ArchLoad(x, (load.first + rate * (x - load.start)) * share * (end - start))
