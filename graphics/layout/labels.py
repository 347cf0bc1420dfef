"""Placing labels: each tries spots near what it names, scored against the lines on the sheet.

A spot is ruled out by a heavy line, another label or the edge of its part's room. Light lines
only make it dearer, since they break off around the label. A label with no free spot nearby
moves away on a leader.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
import shapely
from numpy.typing import NDArray

from graphics.layout.elements import Box, Element, Lettering, Place, Shape
from graphics.record.marks import Role
from graphics.text.typeset import Setting

Floats = NDArray[np.float64]
Points = NDArray[np.complex128]

# None equals a gap in _NEAR, or the last digit of a coordinate would decide where a label goes.
_LINE_CLEARANCE, _LABEL_CLEARANCE = 0.4497, 0.7493
_CROWDING, _CROWDING_COST = 1.2991, 0.25
_LEAST_SLOPE, _LIKE_A_MINUS = 0.55, 100  # a flat leader that reaches a label from the left
_OUTWARD = np.array([-1, -1, 1, 1])
_AROUND: Points = np.array([1j ** (k / 4) for k in range(16)])
_NEAR, _FAR = np.array([0.75, 1.3, 2.1]), np.array([3.5, 5, 7, 9.5, 12.5, 16, 21, 27])
_ALONG = np.array([0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.88, 0.12])
_CROSSING_COST = {Role.PROJECTION: 0.35, Role.AXIS: 1.2, Role.ORDINATE: 1.5}


@dataclass(frozen=True)
class LabelRequest:
    """A label that wants to stand at one point, or along the line between two.

    With `among`, it stands on one of its points instead, the first if it can.
    A `pointed` one always takes a leader. A `turned` one reads upward, in line with `toward`.
    """

    place: Place
    setting: Setting
    role: Role
    points: Sequence[complex]
    toward: complex | None = None
    inline: bool = False
    optional: bool = False
    link: str | None = None
    among: bool = False
    pointed: bool = False
    turned: bool = False

    @property
    def half(self) -> complex:
        along, across = self.setting.width / 2, (self.setting.bottom - self.setting.top) / 2
        return complex(across, along) if self.turned else complex(along, across)

    def lettering(self, box: Box) -> Lettering:
        top = self.setting.top
        at = (
            complex(box.left - top, box.bottom) if self.turned else complex(box.left, box.top - top)
        )
        return Lettering(
            self.place, self.setting, at, self.role, link=self.link, turned=self.turned
        )


@dataclass(frozen=True)
class _Spots:
    """Candidate centres, what each costs, and the point that each one names."""

    centres: Points
    costs: Floats
    anchors: Points


def place_labels(
    requests: Sequence[LabelRequest], inked: Sequence[Element], rooms: Mapping[str, Box]
) -> list[Element]:
    """The lettering and leaders for `requests`. Each label stays in the room of its part."""
    if not requests:
        return []
    placer = _Placer(inked, rooms)
    ordered = sorted(
        requests,
        key=lambda request: (
            not request.turned,
            request.optional,
            request.role is not Role.READING,
        ),
    )
    near = [_near(request) for request in ordered]
    boxes = [
        _boxes(spots.centres, request.half) for request, spots in zip(ordered, near, strict=True)
    ]
    crossings = np.split(placer.line_costs(np.concatenate(boxes)), np.cumsum([*map(len, boxes)]))
    crowded = [
        request
        for request, spots, costs in zip(ordered, near, crossings, strict=False)
        if request.pointed or not (placer.settle(request, spots, costs) or request.optional)
    ]
    for request in crowded:
        spots = _far(request)
        placer.settle(
            request, spots, placer.line_costs(_boxes(spots.centres, request.half)), leader=True
        )
    return placer.placed


class _Placer:
    def __init__(self, inked: Sequence[Element], rooms: Mapping[str, Box]) -> None:
        self.rooms = rooms
        self.placed: list[Element] = []
        edges, costs = [], []
        for edge, cost in _obstacles(element for element in inked if isinstance(element, Shape)):
            edges.append(edge)
            costs.append(cost)
        self.ends = np.array(edges, dtype=np.complex128).reshape(-1, 2)
        self.lines = shapely.STRtree(_segments(self.ends))
        self.costs = np.array(costs)
        self.taken = np.array([e.box for e in inked if isinstance(e, Lettering) and e.gap])
        self.leaders: list[shapely.Geometry] = []

    def line_costs(self, boxes: Floats) -> Floats:
        """A heavy line just outside the clearance costs too: the label might seem to name it."""
        # The tree compares extents only, and a diagonal is quicker made than a box.
        diagonals = shapely.linestrings((boxes + _CROWDING * _OUTWARD).reshape(-1, 2, 2))
        box, line = self.lines.query(diagonals)
        low, high = boxes[:, 0] + 1j * boxes[:, 1], boxes[:, 2] + 1j * boxes[:, 3]
        clear = _clearances(self.ends.take(line, axis=0), low[box], high[box])
        costs = self.costs[line]
        near = np.isinf(costs) & (clear <= _CROWDING)
        each = np.where(clear <= _LINE_CLEARANCE, costs, np.where(near, _CROWDING_COST, 0))
        return np.bincount(box, each, len(boxes)).astype(np.float64)

    def settle(
        self, request: LabelRequest, spots: _Spots, crossings: Floats, leader: bool = False
    ) -> bool:
        boxes = _boxes(spots.centres, request.half)
        room = self.rooms[request.place.part]
        left, top, right, bottom = boxes.T
        free = (
            (left >= room.left)
            & (top >= room.top)
            & (right <= room.right)
            & (bottom <= room.bottom)
        )
        reach = Box(left.min(), top.min(), right.max(), bottom.max())
        for other in self.taken[_overlap(self.taken, reach)].tolist():
            free &= ~_overlap(boxes, Box(*other))
        costs: Floats = np.where(free, spots.costs + crossings, np.inf)
        if leader:
            ends = _nearest_edge(boxes, spots.anchors)
            leaders = _segments(np.stack([spots.anchors, ends], axis=1))
            run = ends - spots.anchors
            costs += np.where(np.abs(run.imag) < _LEAST_SLOPE * run.real, _LIKE_A_MINUS, 0)
            costs += self._leader_costs(leaders, np.asarray(shapely.box(*boxes.T)))
        # Rounded, so that mirror-image spots tie the same way on every machine.
        best = int(np.argmin(costs.round(6)))
        if not np.isfinite(costs[best]):
            return False
        self.placed.append(request.lettering(Box(*boxes[best].tolist())))
        self.taken = np.vstack([self.taken, boxes[best]])
        if leader:
            self.leaders.append(leaders[best])
            line = (complex(spots.anchors[best]), complex(ends[best]))
            self.placed.append(Shape(request.place.detail("leader"), Role.DIMENSION, "line", line))
        return True

    def _leader_costs(self, leaders: NDArray[np.object_], boxes: NDArray[np.object_]) -> Floats:
        costs = np.zeros(len(leaders))
        spot, line = self.lines.query(leaders, predicate="intersects")
        np.add.at(costs, spot, np.where(np.isinf(self.costs[line]), 0.7, 0.05))
        labels = shapely.STRtree(shapely.box(*self.taken.T))
        np.add.at(costs, labels.query(leaders, predicate="intersects")[0], 30)
        if self.leaders:
            others = shapely.STRtree(self.leaders)
            np.add.at(costs, others.query(leaders, predicate="crosses")[0], 3)
            np.add.at(costs, others.query(boxes, predicate="intersects")[0], 30)
        return costs


def _obstacles(shapes: Iterable[Shape]) -> Iterator[tuple[tuple[complex, complex], float]]:
    for shape in shapes:
        if shape.role is not Role.HATCH and shape.fill != "tint":
            cost = _CROSSING_COST.get(shape.role, 0.9) if shape.pen.light else np.inf
            for edge in shape.edges():
                yield edge, cost


def _overlap(boxes: Floats, box: Box) -> NDArray[np.bool_]:
    """Which of `boxes` come within a label's clearance of `box`."""
    left, top, right, bottom = box.grown(_LABEL_CLEARANCE, _LABEL_CLEARANCE)
    return (
        (boxes[:, 0] < right) & (boxes[:, 2] > left) & (boxes[:, 1] < bottom) & (boxes[:, 3] > top)
    )


def _clearances(ends: Points, low: Points, high: Points) -> Floats:
    """How far each box could grow until it meets its stroke: along an axis, or its normal."""
    half, reach = (high - low) / 2, (ends[:, 1] - ends[:, 0]) / 2
    off = ends[:, 0] + reach - low - half
    x, y = np.abs(reach.real), np.abs(reach.imag)
    beside = np.abs((reach.conjugate() * off).imag) - half.real * y - half.imag * x
    along = np.maximum(np.abs(off.real) - half.real - x, np.abs(off.imag) - half.imag - y)
    return np.asarray(np.maximum(along, beside / np.maximum(x + y, 1e-12)))


def _near(request: LabelRequest) -> _Spots:
    start, end = request.points[0], request.points[-1]
    if request.among:
        points = np.array(request.points)
        return _Spots(points, np.linspace(0, 1, len(points)), points)
    if request.turned and request.toward:
        aside, ahead = (
            a.ravel() for a in np.meshgrid([0, 0.8, -0.8, 1.7, -1.7, 2.2, -2.2], [0.9, 1.5])
        )
        centres = start + aside + request.toward * (ahead + request.half.imag)
        return _Spots(centres, 3 * np.abs(aside) + ahead, np.full(len(centres), start))
    if abs(end - start) < 1.5 and not request.inline:
        middle = (start + end) / 2
        return _beside(request, np.array([middle]), _AROUND, _NEAR)
    anchors = start + (end - start) * _ALONG
    off_centre = 2 * np.abs(_ALONG - 0.5)
    if request.inline:
        return _Spots(anchors, off_centre, anchors)
    normal = 1j * (end - start) / abs(end - start)
    # A load's number further off might stand beyond the next lane of its load line.
    gaps = _NEAR[:2] if request.role is Role.FORCE else _NEAR
    spots = _beside(request, anchors, np.array([normal, -normal]), gaps)
    return _Spots(spots.centres, spots.costs + np.repeat(off_centre, 2 * len(gaps)), spots.anchors)


def _far(request: LabelRequest) -> _Spots:
    middle = request.points[0] if request.among else (request.points[0] + request.points[-1]) / 2
    spots = _beside(request, np.array([middle]), _AROUND, _FAR)
    return _Spots(spots.centres, 0.6 * spots.costs, spots.anchors)


def _beside(request: LabelRequest, anchors: Points, directions: Points, gaps: Floats) -> _Spots:
    """Spots that stand `gaps` clear of each anchor, in each direction."""
    grid = _combinations(len(anchors), len(directions), len(gaps))
    anchor, direction, gap = anchors[grid[0]], directions[grid[1]], gaps[grid[2]]
    half = request.half
    # Straight above or beside the anchor the label is centred; slanting, it leads with a corner.
    lean = (1.5 * direction.real).clip(-1, 1), (1.5 * direction.imag).clip(-1, 1)
    centres = anchor + direction * gap + half.real * lean[0] + 1j * half.imag * lean[1]
    if request.toward is None:
        turn = 0.15 * (1 + direction.imag)
    else:
        turn = 1.1 * np.abs(np.angle(direction / request.toward))
    return _Spots(centres, 0.8 * gap + turn, anchor)


@cache
def _combinations(*counts: int) -> NDArray[np.int_]:
    return np.indices(counts).reshape(len(counts), -1)


def _boxes(centres: Points, half: complex) -> Floats:
    return np.asarray(centres[:, None] + np.array([-half, half])).view(np.float64)


def _nearest_edge(boxes: Floats, anchors: Points) -> Points:
    x = np.clip(anchors.real, boxes[:, 0] - 0.3, boxes[:, 2] + 0.3)
    y = np.clip(anchors.imag, boxes[:, 1] - 0.3, boxes[:, 3] + 0.3)
    return np.asarray(x + 1j * y, dtype=np.complex128)


def _segments(ends: Points) -> NDArray[np.object_]:
    return np.asarray(shapely.linestrings(np.stack([ends.real, ends.imag], axis=-1)))
