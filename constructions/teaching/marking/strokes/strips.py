"""A funicular of the student's own strips, found by following its strokes from corner to corner.

Its rays give the loads, and its corners their lines of action. The route that shows best is taken,
of those whose loads stand for the distributed one.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from heapq import heapify, heappop, heappush
from itertools import product

from constructions.teaching.marking.strokes.bends import OVERSHOOT, Bend, Bends, Side
from constructions.teaching.marking.strokes.distributions import (
    UNCUT,
    Allowance,
    Cutting,
    Distribution,
    StripLoad,
)
from constructions.teaching.marking.strokes.ink import cross, dot

_MISFIT = 0.25
"""The price of strips that only just fit the load, against the merit of a corner."""
_TRUST = 0.75
"""Merit that is only promised counts less, so that a route is followed to its end first."""
_MOST_TRIED, _FAR, _LONGEST_STRIP = 200, 1e4, 40.0


@dataclass
class Route:
    """The sides so far, with their `merit`. `cost` is the least that it may come to."""

    cost: float
    merit: float
    of: "_Routes"
    sides: tuple[Side, ...]
    cutting: Cutting
    is_whole: bool = False

    def __lt__(self, other: "Route") -> bool:
        return self.cost < other.cost

    @property
    def cuts(self) -> list[int]:
        """Those between its strips."""
        return [cut for cut, _ in self.of.load.due(self.cutting)[1:]]


def beginnings(bends: Bends, loads: Sequence[Distribution], measuring: float) -> list[Route]:
    """For any of the `loads`, which a hand measures to within `measuring` mm."""
    routes: list[Route] = []
    point = bends.gap * (1.4 if bends.ink.on_paper else 1)  # tracing a picture adds its errors
    for load, (start, at) in product(loads, bends.vertices.items()):
        allowed = Allowance(point, measuring, abs(cross(bends.direction, at - bends.fan.pole)))
        end = at + load.levels[-1] * bends.direction
        if min(abs(vertex - end) for vertex in bends.vertices.values()) < allowed.level:
            routes += _Routes(bends, load, start, allowed).beginnings()
    return routes


def best_route(begun: Sequence[Route], *, halves: bool) -> Route | None:
    """With `halves`, its strips may act in no other way."""
    waiting = [replace(route, cutting=route.cutting._replace(halves=halves)) for route in begun]
    heapify(waiting)
    visits, tried = Counter[object](), 0
    while waiting and tried < _MOST_TRIED:
        route = heappop(waiting)
        if route.is_whole:
            return route
        if visits[key := (route.of, route.sides[-1])] < 2:
            longer = list(route.of.continued(route))
            tried, visits[key] = tried + 1, visits[key] + bool(longer)
            for one in longer:
                heappush(waiting, one)
    return None


class _Routes:
    """Those for one `load`, laid off from one vertex."""

    def __init__(self, bends: Bends, load: Distribution, start: int, allowed: Allowance) -> None:
        self.bends, self.load, self.start, self.allowed = bends, load, start, allowed
        origin = bends.vertices[start]
        self.levels = {
            k: dot(vertex - origin, bends.direction)
            for k, vertex in bends.vertices.items()
            if abs(cross(bends.direction, vertex - origin)) < 2 * bends.gap
        }
        self.after, self.promise = cache(self._after), cache(self._promise)
        self.turns, self.touches = cache(self._turns), cache(self._touches)

    def beginnings(self) -> Iterator[Route]:
        far = -1j * _FAR * self.bends.direction * self.load.sense
        for stroke, rays in self.bends.parallels.items():
            for price in (price for price, vertex in rays if vertex == self.start):
                side = Side(far, stroke, self.start)
                if (cost := price - _TRUST * self.promise(side)) < math.inf:
                    yield Route(cost, -price, self, (side,), UNCUT)

    def continued(self, route: Route) -> Iterator[Route]:
        """Its last corner is held to the load only now, since most routes never come this far."""
        *earlier, last = route.sides
        cutting, level = route.cutting, self.levels[last.vertex]
        if earlier:
            drawn = StripLoad(level - self.levels[earlier[-1].vertex], last.corner)
            cutting = self.load.cut(cutting, drawn, level, self.allowed)
            if self.load.is_whole(cutting):
                cost = _MISFIT * cutting.misfits[-1] - route.merit
                yield replace(route, cost=cost, cutting=cutting, is_whole=True)
        so_far = _MISFIT * cutting.misfit - route.merit
        for merit, side in self.after(last):
            if (cost := so_far - merit - _TRUST * self.promise(side)) < math.inf:
                yield Route(cost, route.merit + merit, self, (*route.sides, side), cutting)

    def _promise(self, side: Side) -> float:
        """The most merit that the corners after its own may have."""
        ends = abs(self.levels[side.vertex] - self.load.levels[-1]) < self.allowed.level
        further = (merit + self.promise(then) for merit, then in self.after(side))
        return max([0.0 if ends else -math.inf, *further])

    def _after(self, side: Side) -> list[Bend]:
        """The next corners. A side may go on in a second stroke before it comes to one."""
        place, ahead = self.load.place(side.corner), dict[Side, float]()
        begun, strokes = {side.stroke: place}, [side.stroke]
        for stroke in strokes:
            for there, (merit, then) in self.turns(stroke, side.vertex):
                if there < begun[stroke] + 1:
                    continue
                if then.vertex != side.vertex:
                    if self.touches(side.vertex, round(place), round(there)):
                        ahead[then] = merit - 0.1 * max(0, 3 + place - there)
                elif then.stroke not in begun:
                    begun[then.stroke] = there
                    strokes.append(then.stroke)
        return [Bend(merit, then) for then, merit in ahead.items()]

    def _turns(self, stroke: int, vertex: int) -> list[tuple[float, Bend]]:
        """The bends of a stroke, with their places, that have the sign of the load near them."""
        lengths, allowed, turns = self.bends.ink.lengths, self.allowed, []
        reach = min(float(lengths[stroke]), _LONGEST_STRIP)
        for merit, then in (
            bend for bend in self.bends.of(stroke) if bend.side.vertex in self.levels
        ):
            turn = self.levels[then.vertex] - self.levels[vertex]
            # Between pieces of a curve, a slight kink is no evidence.
            if then.vertex != vertex and (
                then.stroke == stroke or min(reach, lengths[then.stroke]) < 7
            ):
                kink = abs(turn) / max(allowed.level, allowed.distance / 30)
                if kink < 0.4:
                    continue
                merit = min(merit, 0.5 * (kink - 1))
            place = self.load.place(then.corner)
            near = self.load.levels_between(place - reach, place + OVERSHOOT)
            if abs(turn) < 0.6 or near != sorted(near, reverse=turn > 0):
                turns.append((place, Bend(merit, then)))
        return turns

    def _touches(self, vertex: int, start: int, end: int) -> bool:
        """Whether the load near a side comes to the level of its ray."""
        level, play = self.levels[vertex], self.allowed.level
        length = min(end - start, _LONGEST_STRIP)
        near = self.load.levels_between(start - length, end + length)
        low, high = min(near), max(near)
        # Between two triangles of opposite signs, a ray lies beyond all levels.
        return low - play < level < high + play or high - low > abs(near[-1] - near[0]) + 0.1
