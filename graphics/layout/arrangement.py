"""Placing panels of known size in a grid's order, keeping aligned what shares lines of action."""

import math
from collections.abc import Iterable, Mapping
from itertools import combinations, pairwise
from typing import NamedTuple

from graphics.layout.elements import Box
from graphics.record.plate import Arrangement

GAP = 3.0
_EVENING_PASSES = 8


class Slide(NamedTuple):
    """A panel that stands beside `anchor`, moved along a line of this slope on paper."""

    anchor: str
    slope: float


class Grid:
    """One arrangement: who stands left of whom, who above whom, and who is aligned."""

    def __init__(
        self, arrangement: Arrangement, alignment: Mapping[str, object], slides: Mapping[str, Slide]
    ) -> None:
        """Panels that begin in one column and have the same `alignment` share their x."""
        self.slides = slides
        self.turned = arrangement.turned
        self.rows: dict[str, list[int]] = {}
        self.columns: dict[str, set[int]] = {}
        self.left_of: list[tuple[str, str]] = []
        for r, row in enumerate(arrangement.grid):
            for c, name in enumerate(row):
                if name != ".":
                    self.rows.setdefault(name, []).append(r)
                    self.columns.setdefault(name, set()).add(c)
            self.left_of += pairwise(dict.fromkeys(name for name in row if name != "."))
        leaders: dict[object, str] = {}
        self.x_leader = {
            name: leaders.setdefault((min(columns), alignment.get(name, name)), name)
            for name, columns in self.columns.items()
        }
        sliding = {*slides, *(slide.anchor for slide in slides.values())}
        self.level = [
            [name for name in dict.fromkeys(row) if name in self.rows and name not in sliding]
            for row in arrangement.level
        ]
        letters = [
            name for row in arrangement.level for name in row if len(name.rstrip("234")) == 1
        ]
        met = dict.fromkeys(name for name in letters if name != ".")
        self.disorder = sum(b < a for a, b in pairwise(met))
        self.stacked = [
            (a, b, bool(self.columns[a] & self.columns[b]))
            for a, b in combinations(self.rows, 2)
            if self.rows[a][-1] < self.rows[b][0]
        ]
        self._xs: dict[object, dict[str, float] | None] = {}

    def place(
        self,
        boxes: Mapping[str, Box],
        area: Box,
        level: Mapping[str, tuple[str, float]] | None = None,
        *,
        trial: bool = False,
    ) -> dict[str, complex] | None:
        """The origin of each panel, spread evenly over `area`; None if they do not fit.

        `level` ties panels to others: so far below another's origin lies its own. A `trial`
        only has to fit, so its heights are not evened out.
        """
        spans = {name: (box.left, box.right) for name, box in boxes.items()}
        # A slanting slide costs height, so the panels close up if they do not fit when spread.
        for passes in (_EVENING_PASSES, 0) if self.slides else (_EVENING_PASSES,):
            key = *spans.items(), area, passes  # many trials differ only in their heights
            if key not in self._xs:
                self._xs[key] = _spread(
                    spans, self.x_leader, self.left_of, area.left, area.right, passes
                )
            if (xs := self._xs[key]) is None:
                return None
            ties = {name: (name, 0.0) for name in boxes} | dict(level or {})
            for name, (anchor, slope) in self.slides.items():
                ties[name] = anchor, slope * (xs[name] - xs[anchor])
            if (
                ys := self._heights(boxes, xs, ties, area, 0 if trial else _EVENING_PASSES)
            ) is not None:
                return {name: complex(xs[name], ys[name]) for name in boxes}
        return None

    def _heights(
        self,
        boxes: Mapping[str, Box],
        xs: Mapping[str, float],
        ties: Mapping[str, tuple[str, float]],
        area: Box,
        passes: int,
    ) -> dict[str, float] | None:
        leader = {name: other for name, (other, _) in ties.items()}
        drop = {name: below for name, (_, below) in ties.items()}
        spans = {
            name: (box.top + drop[name], box.bottom + drop[name]) for name, box in boxes.items()
        }
        above = [
            (a, b)
            for a, b, share_a_column in self.stacked
            if share_a_column
            or (
                xs[a] + boxes[a].left < xs[b] + boxes[b].right + GAP - 1e-6
                and xs[b] + boxes[b].left < xs[a] + boxes[a].right + GAP - 1e-6
            )
        ]
        ys = _spread(spans, leader, above, area.top, area.bottom, passes)
        return None if ys is None else {name: ys[name] + drop[name] for name in boxes}


def _spread(
    spans: Mapping[str, tuple[float, float]],
    leader: Mapping[str, str],
    order: Iterable[tuple[str, str]],
    start: float,
    end: float,
    passes: int,
) -> dict[str, float] | None:
    """Positions along one axis. Panels with the same leader move as one."""
    index = {group: k for k, group in enumerate(dict.fromkeys(leader.values()))}
    groups = range(len(index))
    lowest, highest = [-math.inf] * len(index), [math.inf] * len(index)
    for name, (low, high) in spans.items():
        group = index[leader[name]]
        if start - low > lowest[group]:
            lowest[group] = start - low
        if end - high < highest[group]:
            highest[group] = end - high
    links = [
        (index[leader[a]], index[leader[b]], spans[a][1] + GAP - spans[b][0]) for a, b in order
    ]

    first, last = lowest.copy(), highest.copy()
    for _ in range(len(index) + 1):
        settled = True
        for a, b, distance in links:
            if first[a] + distance > first[b]:
                first[b], settled = first[a] + distance, False
            if last[b] - distance < last[a]:
                last[a], settled = last[b] - distance, False
        if settled:
            break
    else:
        return None  # the order runs in a circle
    if any(low > high + 1e-9 for low, high in zip(first, last, strict=True)):
        return None
    at = [(low + high) / 2 for low, high in zip(first, last, strict=True)]
    for _ in range(passes):
        settled = True
        for group in groups:
            low, high = lowest[group], highest[group]
            for a, b, distance in links:
                if b == group and at[a] + distance > low:
                    low = at[a] + distance
                if a == group and at[b] - distance < high:
                    high = at[b] - distance
            middle = (low + high) / 2
            settled = settled and abs(middle - at[group]) < 0.3
            at[group] = middle
        if settled:
            break
    return {name: at[index[leader[name]]] for name in spans}
