"""Entering a frame's joints and loads for a live page, and offering their handles."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import combinations

from constructions.captions import say
from constructions.kinds.frame.model import (
    FrameLoad,
    FramePlace,
    FrameSpread,
    PlaneFrame,
    amounts_of,
    groups,
)
from constructions.kinds.frame.places import coordinates, place, plot, run
from graphics import Board, Part, Point, Quantity, Words
from graphics.record.decisions import hold_above, keep_clear
from graphics.record.gauges import greatest
from graphics.record.nodes import Input, Key, Number
from graphics.text.words import literal

_MOST_JOINTS = 12
"""Each is guarded against every bar, and the page must stay small."""
_CLEAR = 0.005
"""In sizes of the frame: how near a place may come to another, or to a bar that it is not on."""


def _stations(load: FrameLoad) -> dict[str, FramePlace]:
    if isinstance(load, FrameSpread):
        return {"from": load.start, "to": load.end}
    return {"at": load.at}


def _inner_stations(frame: PlaneFrame) -> Iterator[tuple[Key, FramePlace]]:
    for k, load in enumerate(frame.loads):
        for key, station in _stations(load).items():
            if not station.joint:
                yield ("frame", "loads", k, key), station


def entered_amounts(board: Board, frame: PlaneFrame) -> list[dict[str, Number]]:
    """The sizes of each load by their keys, as inputs where they were entered."""
    inputs = {given.keys[0]: given for given in board.record.inputs.values()}
    return [
        {key: inputs.get(("frame", "loads", k, key), n) for key, n in amounts_of(load).items()}
        for k, load in enumerate(frame.loads)
    ]


def enter_places(board: Board, frame: PlaneFrame) -> PlaneFrame:
    """The same frame with moving places.

    Level and upright members stay so, since all on them shares one coordinate. A sloping bar with
    a load between its ends stays where it is, because the file gives that load by its x and y.
    """
    if len(frame.joints) > _MOST_JOINTS:
        return frame
    inner = list(_inner_stations(frame))
    points: dict[Key, complex] = {("frame", "joints", n): at for n, at in frame.joints.items()}
    points |= {key: station.point for key, station in inner}
    members = [
        [frame.joints[a], frame.joints[b], *(s.point for _, s in inner if s.bar == (a, b))]
        for a, b in (*frame.bars, *frame.links)
    ]
    pinned = {
        at
        for a, b, *loaded in members
        if loaded and a.real != b.real and a.imag != b.imag
        for at in (a, b, *loaded)
    }
    xs, ys = (_enter_axis(board, points, members, pinned, axis) for axis in (0, 1))
    moving = {at: place(xs[at], ys[at]) for at in points.values()}

    def follow(load: FrameLoad) -> FrameLoad:
        ends = [s._replace(point=moving[s.point]) for s in _stations(load).values()]
        if isinstance(load, FrameSpread):
            return load._replace(start=ends[0], end=ends[1])
        return load._replace(at=ends[0])

    joints = {name: moving[at] for name, at in frame.joints.items()}
    frame = replace(frame, joints=joints, loads=[*map(follow, frame.loads)])
    _guard(frame, [*moving.values()])
    return frame


def _enter_axis(
    board: Board,
    points: Mapping[Key, complex],
    members: list[list[complex]],
    pinned: set[complex],
    axis: int,
) -> dict[complex, Number]:
    def along(at: complex) -> float:
        return at.imag if axis else at.real

    square = [member for member in members if along(member[0]) == along(member[1])]
    numbers: dict[complex, Number] = {}
    for group in groups([*([at] for at in points.values()), *square]):
        first, *others = ((*key, axis) for key, at in points.items() if at in group)
        number: Number = along(points[first[:-1]])
        if group.isdisjoint(pinned):
            number = board.input(first, float(number))
            number.keys += others
        numbers |= dict.fromkeys(group, number)
    return numbers


def _guard(frame: PlaneFrame, places: list[complex]) -> None:
    """So that the saved file has the same bars, with the same loads on them."""
    clear, why = _CLEAR * frame.size, say("frame.stop-touch")

    def keep_apart(*gaps: Number) -> None:
        if any(isinstance(gap, Quantity) for gap in gaps):
            gap = greatest(*gaps)
            hold_above(gap, min(clear, gap.value / 2), why)

    for a, b in combinations(places, 2):
        keep_apart(*(gap * sense for gap in run(a, b) for sense in (1, -1)))
    for bar in frame.bars:
        a, b = (frame.joints[joint] for joint in bar)
        carried = [station.point for _, station in _inner_stations(frame) if station.bar == bar]
        (dx, dy), length = run(a, b), abs(b - a)
        for at in (at for at in places if at not in (a, b)):
            x, y = run(a, at)
            ahead, aside = (x * dx + y * dy) / length, (y * dx - x * dy) / length
            beyond = ahead - (dx * dx + dy * dy) / length
            if at in carried:
                keep_apart(ahead)
                keep_apart(-beyond)
            else:
                keep_apart(aside, -aside, -ahead, beyond)
    for load in (load for load in frame.loads if isinstance(load, FrameSpread)):
        for gap in run(load.start.point, load.end.point):
            if isinstance(gap, Quantity):
                keep_clear(gap, clear, say("frame.stop-turn"))


class FrameHandles:
    """Made when the plate is finished. An input has one handle: the first that is offered."""

    def __init__(self, board: Board) -> None:
        self.board = board
        self._taken: set[Input] = set()

    def offer(self, name: str, words: Words, point: Point, step: int, *numbers: Number) -> None:
        free = [n for n in numbers if isinstance(n, Input) and n not in self._taken]
        self._taken.update(free)
        if free := [*filter(self._can_move, free)]:
            assert isinstance(point.part, Part)
            point.part.handle(name, words, point, *free, step=step)

    def offer_places(self, site: Part, frame: PlaneFrame) -> None:
        for name, at in frame.joints.items():
            if free := [n for n in coordinates(at) if isinstance(n, Input) and self._can_move(n)]:
                words = say("frame.drag-joint", joint=literal(name))
                site.handle(f"joint.{name}", words, plot(site, at), *free, step=site.step.number)
            self._taken.update(n for n in coordinates(at) if isinstance(n, Input))
        for (*_, k, key), station in _inner_stations(frame):
            number, at = int(k) + 1, station.point
            words = say("frame.drag-place", number=number)
            self.offer(
                f"load.{number}.{key}", words, plot(site, at), site.step.number, *coordinates(at)
            )

    def _can_move(self, given: Input) -> bool:
        """A force that is nil has no line, so the construction holds only while it stays nil."""
        return self.board.record.admits(given, given.value + 1e-6 * (abs(given.value) or 1))
