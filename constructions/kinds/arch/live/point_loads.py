"""Point loads that travel over the whole span, and the single actions of their case.

The order of the actions is fixed when the record is made. So between each two fixed stations, each
travelling load has a berth: it is nil there, at one end, until it comes to stand within.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from constructions.captions import say
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.live.reckoning import clamped, divisor, within
from constructions.kinds.arch.load_cases.joint_loads import SegmentLoads, pass_on, segment_loads
from constructions.kinds.arch.model import Arch, ArchLoad, Case
from constructions.kinds.arch.parse.actions import ON_A_JOINT
from constructions.kinds.span_loads.model import Loading, SpreadLoad
from graphics import Quantity
from graphics.record.decisions import choose, sign_of
from graphics.record.nodes import Input

_MOST_MOVING, _MOST_BERTHS, _MOST_STATIONS = 4, 64, 100
_NEAREST = 1e-3
"""Of the span, for a load and a springing; and of a load's size, for nil."""

Kind = Literal["down", "right", "moment"]
KINDS: tuple[Kind, ...] = ("down", "right", "moment")


class Traveller(NamedTuple):
    """The load that has this `number` in the file. `x` counts from the hinge."""

    number: int
    given: ArchLoad
    place: Input
    down: Input
    x: Quantity

    @property
    def symbol(self) -> str:
        return f"$P_{{{self.number}}}$"


class TravellingAction(NamedTuple):
    """One force or couple on the `segment` that begins at that joint.

    It stands for the spread load `over` a piece, or is that of the travelling load `number`.
    """

    x: Quantity
    segment: int
    kind: Kind
    size: Quantity
    over: tuple[Quantity, Quantity] | None = None
    number: Quantity | None = None
    names: Sequence[tuple[str, Quantity]] = ()


class TravellingPiece(NamedTuple):
    """A length without a point load, which may be nil. So many singles lie left of its ends."""

    start: Quantity
    end: Quantity
    segment: int
    degree: int
    first: int
    last: int


def movable(arch: Arch, case: Case) -> list[int]:
    """Which point loads travel: the first few upright ones that stand clear of the springings."""
    if len(case.points) + 2 * len(case.spreads) + arch.segments > _MOST_STATIONS:
        return []
    margin = 2 * _NEAREST * arch.span
    left, right = arch.joints[0][0] + margin, arch.joints[-1][0] - margin
    found = [k for k, load in enumerate(case.points) if load.down and left < load.x < right]
    return found[: min(_MOST_MOVING, max(1, _MOST_BERTHS // arch.segments))]


class TravellingLoads:
    """`entries` are the loads of the case in the saved problem. `rest` is the case without them."""

    def __init__(self, job: CaseJob, index: int, entries: Sequence[Mapping[str, Any]]) -> None:
        self.job, self.case = job, job.actions.cases[index]
        moving = movable(job.arch, self.case)
        listed = [k for k, e in enumerate(entries) if "x" in e and any(map(e.get, KINDS))]
        self.travellers = [
            self._enter(
                ("case", index, "loads", listed[k]), entries[listed[k]], self.case.points[k]
            )
            for k in moving
        ]
        staying = tuple(load for k, load in enumerate(self.case.points) if k not in moving)
        self.rest = replace(self.case, points=staying)
        self.singles: list[TravellingAction] = []
        self.pieces: list[TravellingPiece] = []
        self.states: dict[float, int] = {}
        self._count = 0
        self._line_up()

    def on_segments(self) -> list[SegmentLoads]:
        arch = self.job.arch
        segments = segment_loads(arch, self.rest)
        for segment, ((xa, ya), (xb, yb)) in zip(segments, pairwise(arch.joints), strict=True):
            for load in self.travellers:
                here = within(load.x, xa, xb)
                sizes = [here * s for s in (load.down, load.given.right, load.given.axis_moment)]
                pass_on(segment, sizes, (load.x - xa) / (xb - xa), xb - xa, yb - ya)
        return segments

    def _enter(
        self, key: tuple[str, int, str, int], entry: Mapping[str, Any], load: ArchLoad
    ) -> Traveller:
        arch, board = self.job.arch, self.job.board
        place, down = board.input((*key, "x"), entry["x"]), board.input((*key, "down"), load.down)
        sign_of(down / load.down - _NEAREST, say("arch-live.load-nil"))
        x = place - entry["x"] + load.x
        for room in (x - arch.joints[0][0], arch.joints[-1][0] - x):
            sign_of(room - _NEAREST * arch.span, say("arch-live.load-off"))
        for joint, _ in arch.joints[1:-1]:  # as the parser does, since N and Q jump there
            off = x - joint
            x = choose(off * off - (ON_A_JOINT * arch.span) ** 2, x, joint)
        return Traveller(key[-1] + 1, load, place, down, x)

    def _in_order(self) -> list[list[Quantity]]:
        """From left to right, each load's x, number, and sizes of all kinds."""
        given = self.job.board.given
        rows = [
            [t.x, given(t.number), t.down, given(t.given.right), given(t.given.axis_moment)]
            for t in self.travellers
        ]
        for end in range(len(rows) - 1, 0, -1):
            for k in range(end):
                passed, pairs = (
                    rows[k][0] - rows[k + 1][0],
                    list(zip(*rows[k : k + 2], strict=True)),
                )
                rows[k] = [choose(passed, b, a) for a, b in pairs]
                rows[k + 1] = [choose(passed, a, b) for a, b in pairs]
        return rows

    def _line_up(self) -> None:
        arch, given, rows = self.job.arch, self.job.board.given, self._in_order()
        kinds = {"down"} | {"right" for t in self.travellers if t.given.right}
        kinds |= {"moment" for t in self.travellers if t.given.axis_moment}
        self._add_staying(arch.joints[0][0], 0)
        for a, b, qa, qb in _stretches(arch, self.rest):
            j, loaded = arch.segment_at(a), bool(qa or qb)
            self._count += loaded
            cuts = [given(a), *(clamped(row[0], a, b) for row in rows), given(b)]
            for k, (start, end) in enumerate(pairwise(cuts)):
                first = len(self.singles)
                if loaded:
                    left, right = (qa + (x - a) * ((qb - qa) / (b - a)) for x in (start, end))
                    width, both = end - start, left + right
                    x = start + width * clamped((right / divisor(both) + 1) / 3, 0, 1)
                    rest, name = b - a - width, f"{self._count}"
                    names = (name, choose(rest, 0.0, 1.0)), (name + "abcde"[k], width * rest)
                    self.singles.append(
                        TravellingAction(x, j, "down", both * width / 2, (start, end), names=names)
                    )
                degree = 3 if qa != qb else 2 if loaded else 1
                self.pieces.append(TravellingPiece(start, end, j, degree, first, len(self.singles)))
                if k < len(rows):
                    x, number, *sizes = rows[k]
                    here = within(x, a, b)
                    self.singles += [
                        TravellingAction(end, j, kind, here * size, number=here * number)
                        for kind, size in zip(KINDS, sizes, strict=True)
                        if kind in kinds
                    ]
            self._add_staying(b, j)

    def _add_staying(self, x: float, segment: int) -> None:
        given = self.job.board.given
        for load in (load for load in self.rest.points if load.x == x):
            for kind, size in zip(KINDS, (load.down, load.right, load.axis_moment), strict=True):
                if size:
                    self._count += kind != "moment"
                    names = [(f"{self._count}", given(1.0))] if kind != "moment" else []
                    self.singles.append(
                        TravellingAction(given(x), segment, kind, given(size), names=names)
                    )
        self.states[x] = len(self.singles)


def _stretches(arch: Arch, case: Case) -> Iterator[SpreadLoad]:
    """Between the fixed stations, and cut where the spread load changes its sign."""
    loading = Loading((), (*case.spreads, *case.weight))
    places = (*(x for x, _ in arch.joints), *(load.x for load in case.points))
    for start, end in pairwise(loading.stations(*places)):
        over = [load for load in loading.spreads if load.start <= start and end <= load.end]
        left, right = (
            sum(q + (r - q) * ((x - a) / (b - a)) for a, b, q, r in over) for x in (start, end)
        )
        nil = start + (end - start) * left / (left - right) if left * right < 0 else start
        if start < nil < end:
            yield SpreadLoad(start, nil, left, 0.0)
            yield SpreadLoad(nil, end, 0.0, right)
        else:
            yield SpreadLoad(start, end, left, right)
