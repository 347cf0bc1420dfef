"""A Bézier curve over a level base, known by the heights of its control points alone."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from graphics.record.roots import bracket

_HALVINGS = 43


def height_at(heights: Sequence[float], share: float) -> float:
    while len(heights) > 1:
        heights = [a + (b - a) * share for a, b in pairwise(heights)]
    return heights[0]


def turning_points(heights: Sequence[float]) -> list[float]:
    """The shares of its length at which a curve with these control heights is level."""
    return crossings([b - a for a, b in pairwise(heights)])


def crossings(heights: Sequence[float]) -> list[float]:
    """The shares at which it crosses its base: what the eye finds on the drawn curve."""
    if min(heights) >= 0 or max(heights) <= 0:
        return []
    height = partial(height_at, heights)
    # Where it only touches its base, rounding must not make two crossings.
    noise = 1e-10 * max(map(abs, heights))
    bounds = pairwise([0.0, *(t for t in turning_points(heights) if abs(height(t)) > noise), 1.0])
    found = [bracket(height, a, b, _HALVINGS)[0] for a, b in bounds if height(a) * height(b) < 0]
    return [share for share in found if 1e-7 < share < 1 - 1e-7]
