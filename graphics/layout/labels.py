"""Placing labels: each tries spots near what it names, scored against the lines on the sheet.

A spot is ruled out by a heavy line, another label or the edge of its part's room. Light lines
only make it dearer, since they break off around the label. A label with no free spot nearby
moves away on a leader.
"""

import cmath
import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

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
_AROUND = tuple(1j ** (k / 4) for k in range(16))
_NEAR, _FAR = (0.75, 1.3, 2.1), (3.5, 5, 7, 9.5, 12.5, 16, 21, 27)
_ALONG = np.array([0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2, 0.88, 0.12])
_ASIDE, _AHEAD = np.tile([0, 0.8, -0.8, 1.7, -1.7, 2.2, -2.2], 2), np.repeat([0.9, 1.5], 7)
_OFF_CENTRE = 2 * np.abs(_ALONG - 0.5)
_CROSSING_COST = {Role.PROJECTION: 0.35, Role.AXIS: 1.2, Role.ORDINATE: 1.5}


class LabelRequest(NamedTuple):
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


class _Spots(NamedTuple):
    """Candidate centres, and what each costs."""

    centres: Points
    costs: Floats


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
    near = placer.priced(ordered, [_near(request) for request in ordered])
    crowded = [
        request
        for request, (boxes, costs) in zip(ordered, near, strict=True)
        if request.pointed or not (placer.settle(request, boxes, costs) or request.optional)
    ]
    far = placer.priced(crowded, [_far(request) for request in crowded]) if crowded else []
    for request, (boxes, costs) in zip(crowded, far, strict=True):
        placer.lead(request, boxes, costs)
    return placer.placed


class _Placer:
    def __init__(self, inked: Sequence[Element], rooms: Mapping[str, Box]) -> None:
        self.rooms = rooms
        self.placed: list[Element] = []
        edges: list[tuple[complex, complex]] = []
        costs: list[float] = []
        for shape in inked:
            if isinstance(shape, Shape) and shape.role is not Role.HATCH and shape.fill != "tint":
                edges += (own := shape.edges())
                cost = _CROSSING_COST.get(shape.role, 0.9) if shape.pen.light else math.inf
                costs += [cost] * len(own)
        self.ends = np.fromiter(chain.from_iterable(edges), np.complex128).reshape(-1, 2)
        self.lines = shapely.STRtree(_segments(self.ends))
        self.costs = np.array(costs)
        self.taken: list[Box] = []
        self.barred: list[tuple[float, ...]] = []
        for element in inked:
            if isinstance(element, Lettering) and element.gap:
                self._take(element.box)
        self.leaders: list[shapely.Geometry] = []

    def priced(
        self, requests: Sequence[LabelRequest], spots: Sequence[_Spots]
    ) -> list[tuple[Floats, Floats]]:
        """For each label, the box at each spot and its cost. All at once, which is quicker."""
        counts = [len(own.costs) for own in spots]
        centres, costs = (np.concatenate(column) for column in zip(*spots, strict=True))
        half = np.repeat([request.half for request in requests], counts)
        low, high = centres - half, centres + half
        boxes = np.stack([low, high], axis=1).view(np.float64)
        rooms = np.repeat([self.rooms[request.place.part] for request in requests], counts, axis=0)
        inside = (boxes * _OUTWARD <= rooms * _OUTWARD).all(axis=1)
        costs = np.where(inside, costs + self._line_costs(boxes), np.inf)
        return [(boxes[a:b], costs[a:b]) for a, b in pairwise(accumulate(counts, initial=0))]

    def _line_costs(self, boxes: Floats) -> Floats:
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

    def settle(self, request: LabelRequest, boxes: Floats, costs: Floats) -> bool:
        return self._cheapest(request, boxes, costs) is not None

    def lead(self, request: LabelRequest, boxes: Floats, costs: Floats) -> None:
        anchor = _middle(request)
        ends = _nearest_edge(boxes, anchor)
        leaders = _segments(np.stack([np.full(len(ends), anchor), ends], axis=1))
        run = ends - anchor
        costs = costs + np.where(np.abs(run.imag) < _LEAST_SLOPE * run.real, _LIKE_A_MINUS, 0)
        usable = np.isfinite(costs)
        costs[usable] += self._leader_costs(leaders[usable], boxes[usable])
        if (best := self._cheapest(request, boxes, costs)) is not None:
            self.leaders.append(leaders[best])
            line = (complex(anchor), complex(ends[best]))
            self.placed.append(Shape(request.place.detail("leader"), Role.DIMENSION, "line", line))

    def _cheapest(self, request: LabelRequest, boxes: Floats, costs: Floats) -> int | None:
        """Put the label at the cheapest spot that is clear of all others, if there is one."""
        # Rounded, so that mirror-image spots tie the same way on every machine.
        for spot in costs.round(6).argsort(kind="stable").tolist():
            if costs[spot] == math.inf:
                break
            left, top, right, bottom = box = boxes[spot].tolist()
            for west, north, east, south in reversed(self.barred):  # the latest are the nearest
                if left < east and right > west and top < south and bottom > north:
                    break
            else:
                self.placed.append(request.lettering(self._take(Box(*box))))
                return int(spot)
        return None

    def _take(self, box: Box) -> Box:
        self.taken.append(box)
        self.barred.append(tuple(box.grown(_LABEL_CLEARANCE, _LABEL_CLEARANCE)))
        return box

    def _leader_costs(self, leaders: NDArray[np.object_], boxes: Floats) -> Floats:
        costs = np.zeros(len(leaders))
        spot, line = self.lines.query(leaders, predicate="intersects")
        np.add.at(costs, spot, np.where(np.isinf(self.costs[line]), 0.7, 0.05))
        labels = shapely.STRtree(shapely.box(*np.array(self.taken).T))
        np.add.at(costs, labels.query(leaders, predicate="intersects")[0], 30)
        if self.leaders:
            others = shapely.STRtree(self.leaders)
            np.add.at(costs, others.query(leaders, predicate="crosses")[0], 3)
            np.add.at(costs, others.query(shapely.box(*boxes.T), predicate="intersects")[0], 30)
        return costs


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
        count = len(request.points)
        return _Spots(np.array(request.points), np.arange(count) / max(1, count - 1))
    if request.turned and request.toward:
        centres = start + _ASIDE + request.toward * (_AHEAD + request.half.imag)
        return _Spots(centres, 3 * np.abs(_ASIDE) + _AHEAD)
    if abs(end - start) < 1.5 and not request.inline:
        return _beside(request, (start + end) / 2, _AROUND, _NEAR)
    anchors = start + (end - start) * _ALONG
    if request.inline:
        return _Spots(anchors, _OFF_CENTRE)
    normal = 1j * (end - start) / abs(end - start)
    # A load's number further off might stand beyond the next lane of its load line.
    gaps = _NEAR[:2] if request.role is Role.FORCE else _NEAR
    centres, costs = _beside(request, anchors[:, None], (normal, -normal), gaps)
    return _Spots(centres.ravel(), (costs + _OFF_CENTRE[:, None]).ravel())


def _far(request: LabelRequest) -> _Spots:
    centres, costs = _beside(request, _middle(request), _AROUND, _FAR)
    return _Spots(centres, 0.6 * costs)


def _middle(request: LabelRequest) -> complex:
    return request.points[0] if request.among else (request.points[0] + request.points[-1]) / 2


def _beside(
    request: LabelRequest,
    anchor: complex | Points,
    directions: tuple[complex, ...],
    gaps: tuple[float, ...],
) -> _Spots:
    """Spots that stand `gaps` clear of the anchor, in each direction."""
    steps, across, upright, costs = _offsets(directions, gaps, request.toward)
    half = request.half
    return _Spots(anchor + steps + half.real * across + half.imag * upright, costs)


@lru_cache(maxsize=256)
def _offsets(
    directions: tuple[complex, ...], gaps: tuple[float, ...], toward: complex | None
) -> tuple[Points, Points, Points, Floats]:
    """To each spot: the step, the lean in half widths and in half heights, and the cost."""
    rows = []
    for way in directions:
        # Straight above or beside the anchor a label is centred; slanting, it leads with a corner.
        across, upright = (max(-1.0, min(1.0, 1.5 * share)) for share in (way.real, way.imag))
        turn = 0.15 * (1 + way.imag) if toward is None else 1.1 * abs(cmath.phase(way / toward))
        rows += [(way * gap, across, 1j * upright, 0.8 * gap + turn) for gap in gaps]
    columns = np.array(rows).T.copy()
    return columns[0], columns[1], columns[2], columns[3].real


def _nearest_edge(boxes: Floats, anchor: complex) -> Points:
    x = np.clip(anchor.real, boxes[:, 0] - 0.3, boxes[:, 2] + 0.3)
    y = np.clip(anchor.imag, boxes[:, 1] - 0.3, boxes[:, 3] + 0.3)
    return np.asarray(x + 1j * y, dtype=np.complex128)


def _segments(ends: Points) -> NDArray[np.object_]:
    return np.asarray(shapely.linestrings(ends.view(np.float64).reshape(-1, 2, 2)))
