"""A closing line that breaks: over the supports for moments, and at the hinges for deflections."""

from bisect import bisect_right
from collections.abc import Mapping, Sequence
from itertools import pairwise

from graphics import DOWN, Line, Part, Point


class ClosingLines:
    """One straight line between each two `bounds`, and neighbours meet on the upright between them.

    They pass `through` points, given by their x. Some `lines` may be known beforehand.
    """

    def __init__(
        self,
        part: Part,
        bounds: Mapping[float, Point],
        through: Mapping[float, Point],
        lines: Mapping[int, Line] | None = None,
    ) -> None:
        self._places = list(bounds)
        known, found = dict(through), dict(lines or {})
        waiting = dict(enumerate(pairwise(bounds)))

        def points(k: int) -> Sequence[Point]:
            return [known[x] for x in sorted(known) if waiting[k][0] <= x <= waiting[k][1]]

        while waiting:
            k = next(k for k in waiting if k in found or len(points(k)) > 1)
            if k not in found:
                found[k] = part.join(*points(k))
            for x in waiting.pop(k):
                if x not in known:
                    known[x] = part.intersect(found[k], part.parallel(DOWN, bounds[x]))
        self.lines = [found[k] for k in sorted(found)]
        self.corners = [known[x] for x in bounds]

    def number_at(self, x: float) -> int:
        return bisect_right(self._places[1:-1], x)
