"""The straight strokes of a drawing, in millimetres on the sheet with y upward."""

import math
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphics.record import operations

Points = NDArray[np.complex128]
Floats = NDArray[np.float64]
Segment = tuple[complex, complex]

SHORTEST_LINE = 2.0
"""A line shorter than this need not be drawn."""
_SPECK = 0.15
_IN_LINE, _BRIDGED = 0.07, 1.5
"""Pieces this close to one line, with gaps no longer than this, are one stroke."""
_SHORTEST_GO, _HAIR = 9.0, 0.17
_STOPS = np.linspace(0.02, 0.98, 25)[:, None]


# The board's own products, typed for arrays of strokes as well.
cross: Callable[[Any, Any], Any] = operations.cross
dot: Callable[[Any, Any], Any] = operations.dot


def degrees_between(a: Any, b: Any) -> Any:
    """The angle between two lines, whichever way each is directed: 0 to 90."""
    return np.degrees(np.arctan2(np.abs(cross(a, b)), np.abs(dot(a, b))))


def slant(a: complex, b: complex) -> float:
    """The same for one pair, and faster."""
    turn = a.conjugate() * b
    return math.degrees(math.atan2(abs(turn.imag), abs(turn.real)))


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1 + 0j


def meeting(first: operations.LineValue, second: operations.LineValue) -> complex:
    """Where two lines meet; far off the sheet if they are parallel."""
    if abs(cross(first[1], second[1])) < 1e-9:
        return first[0] + 1e6 * first[1]
    return operations.intersect(first, second)


def junction(
    lines: Iterable[operations.LineValue], near: complex, firmness: float = 0.004
) -> complex:
    """The point nearest to all `lines`. What they leave open is taken from `near`."""
    xx, xy, yy, pull = firmness, 0.0, firmness, 0j
    for point, along in lines:
        normal = 1j * along
        xx, xy, yy = xx + normal.real**2, xy + normal.real * normal.imag, yy + normal.imag**2
        pull += normal * dot(normal, point - near)
    moved = complex(yy * pull.real - xy * pull.imag, xx * pull.imag - xy * pull.real)
    return near + moved / (xx * yy - xy * xy)


class Precision(NamedTuple):
    """The standard errors that an honest hand is allowed. It keeps within three of each."""

    mm: float
    degrees: float

    @property
    def gap(self) -> float:
        """The most by which two points that should coincide may miss each other."""
        return max(0.2, 8 * self.mm)

    def angle(self, *lengths: float) -> float:
        """The most by which lines of these lengths may be out of parallel, in degrees."""
        ends = (math.degrees(max(0.1, 5 * self.mm) / max(length, 0.5)) for length in lengths)
        return math.hypot(6.5 * self.degrees, *ends)


class Ruled(NamedTuple):
    """A line that was found: a point and a direction, and the strokes that make it up."""

    line: operations.LineValue
    length: float
    strokes: tuple[int, ...] = ()

    def misses(self, *points: complex) -> float:
        return max(float(abs(cross(self.line[1], point - self.line[0]))) for point in points)


def exactly(direction: complex) -> Ruled:
    """A direction that is known without error."""
    return Ruled((0j, unit(direction)), math.inf)


class Ink:
    on_paper = False
    """Whether it is pencil on a printed page, which need not be of its true size."""

    def __init__(self, pieces: Iterable[Segment]) -> None:
        ends = np.array(
            _joined([(a, b) for a, b in pieces if abs(b - a) >= _SPECK]), dtype=np.complex128
        )
        self.starts: Points = ends.reshape(-1, 2)[:, 0]
        self.ends: Points = ends.reshape(-1, 2)[:, 1]
        self.middles: Points = (self.starts + self.ends) / 2
        self.lengths: Floats = np.abs(self.ends - self.starts)
        self.units: Points = (self.ends - self.starts) / self.lengths
        lines = zip(self.middles.tolist(), self.units.tolist(), strict=True)
        lengths = self.lengths.tolist()
        self._ruled = [Ruled(line, lengths[k], (k,)) for k, line in enumerate(lines)]
        self._segments = list(zip(self.starts.tolist(), self.ends.tolist(), strict=True))

    def __len__(self) -> int:
        return len(self.starts)

    def segment(self, index: int) -> Segment:
        return self._segments[index]

    def ruled(self, index: int) -> Ruled:
        return self._ruled[index]

    def distances(self, points: Any, among: Any = slice(None)) -> Floats:
        """From a point to each stroke; for several points, a row each."""
        local = (np.asarray(points)[..., None] - self.starts[among]) * self.units[among].conjugate()
        beyond = np.maximum(np.maximum(-local.real, local.real - self.lengths[among]), 0)
        return np.asarray(np.hypot(beyond, local.imag))

    def reach(self, index: int, point: complex) -> float:
        """By how much a stroke would have to be produced to come abreast of a point."""
        (middle, along), length, _ = self.ruled(index)
        return max(0.0, abs(operations.dot(point - middle, along)) - length / 2)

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

    def between(self, a: complex, b: complex, within: float, share: float = 0.75) -> Ruled | None:
        """The line, in one stroke or several, that covers this `share` of the way from a to b."""
        length, along = abs(b - a), unit(b - a)
        if not (np.abs(cross(along, self.middles - a)) < within + 0.4 * self.lengths).any():
            return None
        starts, ends = (self.starts - a) / along, (self.ends - a) / along
        low = np.maximum(np.minimum(starts.real, ends.real), 0)
        high = np.minimum(np.maximum(starts.real, ends.real), length)
        run = ends - starts
        with np.errstate(all="ignore"):
            slope = run.imag / run.real
            aside = np.maximum(
                *(np.abs(starts.imag + slope * (x - starts.real)) for x in (low, high))
            )
        # A stroke that only crosses the way does not run along it.
        steepest = np.minimum(0.35, 0.03 + 2 * within / np.maximum(length, 0.5))
        fits = (high - low > min(1.0, length / 3)) & (aside <= within) & (np.abs(slope) < steepest)
        found = np.flatnonzero(fits)
        if not len(found):
            return None
        stops = _STOPS * length
        covers = (stops > low[found] - 0.5) & (stops < high[found] + 0.5)
        if covers.any(axis=1).mean() < share:
            return None
        merit = np.minimum(covers.mean(axis=0), share) / share - 0.5 * aside[found] / within
        merit += 0.25 * (aside[found] < 0.1)  # no near miss beats a line that is dead on
        # Of lines that lie on each other, the one that ends here is the one that was meant.
        beyond = self.lengths[found] - (high - low)[found]
        best = self.ruled(int(found[(merit - 0.015 * np.clip(beyond - 5, 0, 15)).argmax()]))
        off = np.abs(cross(best.line[1], self.middles[found] - best.line[0]))
        same = found[off + np.abs(cross(best.line[1], run[found] * along)) / 4 < 0.6]
        return best._replace(strokes=tuple(same.tolist()))

    def through(
        self, point: complex, within: float, shortest: float = SHORTEST_LINE
    ) -> list[Ruled]:
        """The strokes that pass a point, or stop just short of it."""
        aside = np.abs(cross(self.units, point - self.starts))
        near = (
            (aside <= within) & (self.distances(point) <= within + 1) & (self.lengths >= shortest)
        )
        return [self.ruled(k) for k in np.flatnonzero(near).tolist()]

    def count_like(self, index: int) -> int:
        """How many strokes run like this one, itself included. Many of them are hatching."""
        return int((degrees_between(self.units, self.units[index]) < 0.3).sum())

    def marked(self, points: Points) -> NDArray[np.bool_]:
        """Where a picture is dark, be it from print or from lines too close to be told apart."""
        return np.zeros(points.shape, dtype=bool)

    def hides(self, a: complex, b: complex) -> bool:
        """Whether a line may have been drawn from `a` to `b` although no stroke was found."""
        if not self.on_paper:
            return False
        line: Points = a + (b - a) * np.linspace(0, 1, 4 + min(400, round(4 * abs(b - a))))
        return bool(self.marked(line).mean() >= 0.93)


def _joined(pieces: list[Segment]) -> list[Segment]:
    """Editors split strokes, and people draw over them. The longest gathers what is in line."""
    pieces.sort(key=lambda piece: -abs(piece[1] - piece[0]))
    ends = np.array(pieces, dtype=np.complex128).reshape(-1, 2)
    free = np.ones(len(pieces), dtype=bool)
    strokes = []
    for index, (a, b) in enumerate(pieces):
        if not free[index]:
            continue
        along, low, high = unit(b - a), 0.0, abs(b - a)
        local = (ends - a) / along
        in_line = np.flatnonzero(free & (np.abs(local.imag).max(axis=1) <= _IN_LINE))
        spans = np.sort(local[in_line].real, axis=1)
        while (
            near := free[in_line]
            & (spans[:, 0] <= high + _BRIDGED)
            & (spans[:, 1] >= low - _BRIDGED)
        ).any():
            low, high = min(low, spans[near].min()), max(high, spans[near].max())
            free[in_line[near]] = False
        strokes.append((a + low * along, a + high * along))
    return _spliced(strokes)


def _spliced(strokes: list[Segment]) -> list[Segment]:
    """A long line may be ruled in two goes, of which the second begins a hair to the side."""
    whole = [stroke for stroke in strokes if abs(stroke[1] - stroke[0]) < _SHORTEST_GO]
    ends = np.array([s for s in strokes if abs(s[1] - s[0]) >= _SHORTEST_GO]).reshape(-1, 2)
    free = np.ones(len(ends), dtype=bool)
    for index, (a, b) in enumerate(ends.tolist()):
        if not free[index]:
            continue
        free[index] = False
        local = (ends - a) / unit(b - a)
        low, high = local.real.min(axis=1), local.real.max(axis=1)
        gaps = np.maximum(low - abs(b - a), -high)
        # Neighbouring sides overlap a little, and a line that was drawn over twice a lot.
        goes_on = (gaps > -3) | ((gaps < -8) & (high - low > 8 - gaps))
        near = free & goes_on & (gaps < _BRIDGED) & (np.abs(local.imag).max(axis=1) < 0.7)
        for other in np.flatnonzero(near).tolist():
            start, *joint, end = sorted((a, b, *ends[other].tolist()), key=lambda p: dot(p, b - a))
            corner = abs(joint[1] - joint[0]) < 0.005  # of one polygon, however flat
            if (
                not corner
                and max(abs(cross(unit(end - start), point - start)) for point in joint) < _HAIR
            ):
                free[other], a, b = False, start, end
        whole.append((a, b))
    return whole
