"""The straight strokes of a drawing, in millimetres on the sheet with y upward."""

import math
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from graphics.record import operations

Points = NDArray[np.complex128]
Floats = NDArray[np.float64]
Segment = tuple[complex, complex]

_SHORTEST = 0.15
_IN_LINE, _BRIDGED = 0.04, 1.5
"""Pieces this close to one line, with gaps no longer than this, are one stroke."""


# The board's own products, typed for arrays of strokes as well.
cross: Callable[[Any, Any], Any] = operations.cross
dot: Callable[[Any, Any], Any] = operations.dot


def degrees_between(a: Any, b: Any) -> Any:
    """The angle between two lines, whichever way each is directed: 0 to 90."""
    return np.degrees(np.arctan2(np.abs(cross(a, b)), np.abs(dot(a, b))))


class Precision(NamedTuple):
    """The standard errors that an honest hand is allowed."""

    mm: float
    degrees: float

    @property
    def gap(self) -> float:
        """The most by which two points that should coincide may miss each other."""
        return max(0.2, 4.5 * math.sqrt(2) * self.mm)


class Ink:
    on_paper = False
    """Whether it is pencil on a printed page, which need not be of its true size."""

    def __init__(self, pieces: Iterable[Segment]) -> None:
        ends = np.array(
            _joined([(a, b) for a, b in pieces if abs(b - a) >= _SHORTEST]), dtype=np.complex128
        )
        self.starts: Points = ends.reshape(-1, 2)[:, 0]
        self.ends: Points = ends.reshape(-1, 2)[:, 1]
        self.lengths: Floats = np.abs(self.ends - self.starts)
        self.units: Points = (self.ends - self.starts) / self.lengths
        self.used = np.zeros(len(self.starts), dtype=bool)
        """Strokes that have been recognised as part of the construction."""
        self.tree = shapely.STRtree(lines_of(self.starts, self.ends))

    def __len__(self) -> int:
        return len(self.starts)

    def segment(self, index: int) -> Segment:
        return complex(self.starts[index]), complex(self.ends[index])

    def distances(self, point: complex) -> Floats:
        """From `point` to each stroke."""
        along = np.clip(dot(point - self.starts, self.units), 0, self.lengths)
        return np.asarray(np.abs(self.starts + along * self.units - point), dtype=np.float64)

    def crossings(
        self, point: complex, direction: complex, slack: float
    ) -> tuple[Floats, NDArray[np.bool_]]:
        """How far along a line each stroke, produced, cuts it; and whether it gets there."""
        slant = cross(direction, self.units)
        with np.errstate(all="ignore"):
            distance = cross(self.starts - point, self.units) / slant
            along = dot(point + distance * direction - self.starts, self.units)
            reaches = (np.abs(slant) > 0.03) & (along > -slack) & (along < self.lengths + slack)
        return distance, reaches

    def nearness(self, points: Points) -> Floats:
        """From each point to the nearest ink."""
        if not len(self):
            return np.full(len(points), 1e6)
        found = self.tree.query_nearest(
            shapely.points(points.real, points.imag), return_distance=True, all_matches=False
        )
        return np.asarray(found[1], dtype=np.float64)

    def marked(self, points: Points) -> NDArray[np.bool_]:
        """Where a picture is dark, be it from print or from lines too close to be told apart."""
        return np.zeros(points.shape, dtype=bool)

    def hides(self, a: complex, b: complex) -> bool:
        """Whether a line may have been drawn from `a` to `b` although no stroke was found."""
        if not self.on_paper:
            return False
        line: Points = a + (b - a) * np.linspace(0, 1, 4 + min(400, round(4 * abs(b - a))))
        return bool(self.marked(line).mean() >= 0.93)

    def chords_of(self, curve: Points, within: float) -> NDArray[np.bool_]:
        """The strokes that keep to a curve."""
        path = shapely.linestrings(curve.real, curve.imag)
        points = np.array([self.starts, (self.starts + self.ends) / 2, self.ends])
        off = shapely.distance(path, shapely.points(points.real, points.imag))
        return np.asarray((off <= within).all(axis=0))

    def along(self, a: complex, b: complex, within: float) -> NDArray[np.bool_]:
        """The strokes that lie on the endless line through `a` and `b`."""
        unit = (b - a) / abs(b - a)
        off = np.maximum(np.abs(cross(unit, self.starts - a)), np.abs(cross(unit, self.ends - a)))
        return np.asarray(off <= within + 0.01 * np.abs(self.starts - a))


def lines_of(starts: Points, ends: Points) -> Any:
    pairs = np.stack([starts, ends], axis=1)
    return shapely.linestrings(np.stack([pairs.real, pairs.imag], axis=-1))


def _joined(pieces: list[Segment]) -> list[Segment]:
    """Editors split strokes, and people draw over them. The longest gathers what is in line."""
    pieces.sort(key=lambda piece: -abs(piece[1] - piece[0]))
    ends = np.array(pieces, dtype=np.complex128).reshape(-1, 2)
    free = np.ones(len(pieces), dtype=bool)
    strokes = []
    for index, (a, b) in enumerate(pieces):
        if not free[index]:
            continue
        unit, low, high = (b - a) / abs(b - a), 0.0, abs(b - a)
        local = (ends - a) / unit
        in_line = np.flatnonzero(free & (np.abs(local.imag).max(axis=1) <= _IN_LINE))
        spans = np.sort(local[in_line].real, axis=1)
        while (
            near := free[in_line]
            & (spans[:, 0] <= high + _BRIDGED)
            & (spans[:, 1] >= low - _BRIDGED)
        ).any():
            low, high = min(low, spans[near].min()), max(high, spans[near].max())
            free[in_line[near]] = False
        strokes.append((a + low * unit, a + high * unit))
    return strokes
