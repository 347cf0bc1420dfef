"""A funicular of the student's own strips, found by following its strokes from corner to corner.

Its rays give the loads, and its corners their lines of action. Whether those stand for the
distributed load is asked afterwards.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from heapq import heapify, heappop, heappush
from itertools import product
from typing import NamedTuple

import numpy as np

from constructions.teaching.marking.strokes.distributions import (
    UNCUT,
    Allowance,
    Cutting,
    Distribution,
    StripLoad,
)
from constructions.teaching.marking.strokes.fans import Fan
from constructions.teaching.marking.strokes.force_polygons import (
    Laying,
    SheetForce,
    Vertex,
    spare_rays,
)
from constructions.teaching.marking.strokes.funiculars import FoundSide
from constructions.teaching.marking.strokes.ink import (
    SHORTEST_LINE,
    Floats,
    cross,
    degrees_between,
    dot,
    meeting,
)
from constructions.teaching.marking.strokes.inspection import Inspection

_SHORT_OF_CORNER, _OVERSHOOT = 1.6, 3.0
_FLAT = 0.12
"""The sine below which two sides no longer show by their crossing where the corner is."""
_ON_ACTION, _A_CORNER, _MISFIT = 0.4, 0.6, 0.25
"""The merit of a corner on a line of action that is drawn, and two prices."""
_TRUST = 0.75
"""Merit that is only promised counts less, so that a route is followed to its end first."""
_MOST_TRIED, _FAR = 150, 1e4


class Bend(NamedTuple):
    """A corner `at` which the next `side` begins, parallel to the ray of a `vertex`."""

    merit: float
    at: complex
    side: int
    vertex: int


OwnStrips = tuple[Laying, list[FoundSide]]


@dataclass
class Route:
    """The corners so far, with their `merit`. `cost` is the least that it may come to."""

    cost: float
    merit: float
    of: "_Routes"
    bends: tuple[Bend, ...]
    cutting: Cutting
    is_whole: bool = False

    def __lt__(self, other: "Route") -> bool:
        return self.cost < other.cost


class StripSearch:
    """For loads that run in this `direction`, and are measured to within `measuring` mm."""

    def __init__(
        self, inspection: Inspection, fan: Fan, direction: complex, measuring: float
    ) -> None:
        self.ink, self.gap = ink, gap = inspection.ink, inspection.pencil.gap
        self.fan, self.direction, self.measuring = fan, direction, measuring
        self.actions = np.flatnonzero(
            (degrees_between(ink.units, direction) < 1) & (ink.lengths > 8)
        )
        # Loads that are drawn one by one each give a vertex of their own.
        self.vertices: dict[int, complex] = {}
        for k in np.flatnonzero(fan.crossed).tolist():
            if all(abs(fan.corners[k] - other) > 0.35 for other in self.vertices.values()):
                self.vertices[k] = complex(fan.corners[k])
        sides = ink.lengths > SHORTEST_LINE
        sides[[*fan.rays, *self.actions]] = False
        self.parallels: dict[int, dict[int, float]] = {}
        for k, vertex in self.vertices.items():
            ray = vertex - fan.pole
            limit = inspection.pencil.angle(abs(ray)) + np.degrees(0.4 * gap / ink.lengths)
            askew = degrees_between(ink.units, ray) / limit
            for side in np.flatnonzero(sides & (askew < 1)).tolist():
                self.parallels.setdefault(side, {})[k] = 0.3 * float(askew[side]) ** 2
        for side, rays in self.parallels.items():
            self.parallels[side] = {k: rays[k] for k in sorted(rays, key=rays.__getitem__)[:3]}
        self.bends = cache(lambda side: list(self._bends(side)))

    def laying(self, loads: Sequence[Distribution], places: Floats) -> OwnStrips | None:
        """The best for any of the `loads`. The record's own strips act at the `places`."""
        waiting = []
        for load, (start, at) in product(loads, self.vertices.items()):
            distance = abs(cross(self.direction, at - self.fan.pole))
            allowed, whole = Allowance(self.gap, self.measuring, distance), load.levels[-1]
            ends = (abs(end - at - whole * self.direction) for end in self.vertices.values())
            if min(ends) < allowed.level:
                waiting += _Routes(self, load, start, allowed).beginnings()
        # The most promising route is taken on, until one has come to the end of the load.
        heapify(waiting)
        visits = Counter[object]()
        while waiting and visits.total() < _MOST_TRIED:
            route = heappop(waiting)
            if route.is_whole:
                return self._laid(route, places)
            if visits[key := (route.of, route.bends[-1][1:])] < 3:
                visits[key] += 1
                for longer in route.of.continued(route):
                    heappush(waiting, longer)
        return None

    def _laid(self, route: Route, places: Floats) -> OwnStrips:
        vertices = [Vertex(self.vertices[b.vertex], self.fan.rays[b.vertex]) for b in route.bends]
        for k, due in enumerate(route.of.load.due(route.cutting), 1):
            place, vector = cross(self.direction, route.bends[k].at), due.size * self.direction
            point = due.point + 1j * self.direction * (place - cross(self.direction, due.point))
            # Each answers for the load of the record that is nearest to it.
            members = (int(np.abs(places - place).argmin()),)
            slack = abs(vertices[k].at - vertices[k - 1].at - vector)
            force = SheetForce(f"{k}", vector, slack, point, members, due.point)
            vertices[k] = vertices[k]._replace(force=force)
        laying = Laying(0.0, self.fan.pole, tuple(vertices))
        corners = [bend.at for bend in (route.bends[1], *route.bends[1:])]
        sides = [
            FoundSide(self.ink.ruled(bend.side), at, vertex.force)
            for bend, at, vertex in zip(route.bends, corners, vertices, strict=True)
        ]
        return laying._replace(cost=0.1 + 0.05 * len(spare_rays(self.fan, laying))), sides

    def _bends(self, side: int) -> Iterator[Bend]:
        """To each stroke that is parallel to a ray, and meets this side."""
        ink, own = self.ink, self.ink.ruled(side)
        crossings = (meeting(own.line, ink.ruled(k).line) for k in self.actions.tolist())
        actions = [at for at in crossings if ink.reach(side, at) < _SHORT_OF_CORNER]
        others = np.array(list(self.parallels))
        along = np.linspace(*ink.segment(side), 2 + int(own.length / 2))
        for stroke in others[ink.distances(along, others).min(axis=0) < 3].tolist():
            other = ink.ruled(stroke)
            flat = abs(cross(own.line[1], other.line[1])) < _FLAT
            ends = (*ink.segment(side), *ink.segment(stroke))
            corners = []
            for at in (*actions, *(ends if flat else [meeting(own.line, other.line)])):
                if max(ink.reach(side, at), ink.reach(stroke, at)) > _SHORT_OF_CORNER:
                    continue
                miss, on_action = max(own.misses(at), other.misses(at)) / self.gap, at in actions
                shown = min(0.85, 2 * math.sqrt(self._shown(side, at) * self._shown(stroke, at)))
                # Most lie on either hand of it, unlike sides that are produced to one axis.
                a, b, c, d = (cross(self.direction, end - at) for end in ends)
                shown -= 0.7 * (max(min(-min(a, b), max(c, d)), min(max(a, b), -min(c, d))) < 0.8)
                if stroke == side:  # two sides that are nearly in line may be one stroke
                    shown = 0.3
                if miss < (2 if ink.on_paper else 1.2) and (on_action or stroke != side):
                    merit = shown + _ON_ACTION * on_action - _A_CORNER - 0.2 * miss**2
                    corners.append((merit, at, on_action))
            corners.sort(key=lambda corner: -corner[0])
            for merit, at, _ in corners[:1] + [c for c in corners[1:] if c[2]]:
                rays = self.parallels[stroke].items()
                yield from (Bend(merit - price, at, stroke, k) for k, price in rays)

    def _shown(self, stroke: int, corner: complex) -> float:
        """Pieces of a curve fit anywhere, but a true side is long, and often ends at its corner."""
        a, b = self.ink.segment(stroke)
        ends = min(abs(a - corner), abs(b - corner)) < _OVERSHOOT
        return (0.6 if ends else 0.3) * min(1.0, abs(b - a) / 8)


class _Routes:
    """Those for one `load`, laid off from one vertex."""

    def __init__(
        self, search: StripSearch, load: Distribution, start: int, allowed: Allowance
    ) -> None:
        self.search, self.load, self.start, self.allowed = search, load, start, allowed
        origin, direction = search.vertices[start], search.direction
        self.levels = {
            k: dot(vertex - origin, direction)
            for k, vertex in search.vertices.items()
            if abs(cross(direction, vertex - origin)) < 2 * search.gap
        }
        self.after, self.turns, self.promise = (
            cache(self._after),
            cache(self._turns),
            cache(self._promise),
        )

    def beginnings(self) -> Iterator[Route]:
        for side, rays in self.search.parallels.items():
            if self.start in rays:
                bend = Bend(
                    -rays[self.start],
                    _FAR * self.search.direction / 1j * self.load.sense,
                    side,
                    self.start,
                )
                if (promise := self.promise(*bend[1:])) > -math.inf:
                    yield Route(-bend.merit - _TRUST * promise, bend.merit, self, (bend,), UNCUT)

    def continued(self, route: Route) -> Iterator[Route]:
        """Its last corner is held to the load only now, since most routes never come this far."""
        *earlier, bend = route.bends
        cutting, level = route.cutting, self.levels[bend.vertex]
        if earlier:
            drawn = StripLoad(level - self.levels[earlier[-1].vertex], bend.at)
            cutting = self.load.cut(cutting, drawn, level, self.allowed)
            if self.load.is_whole(cutting):
                cost = _MISFIT * cutting.misfits[-1] - route.merit
                yield replace(route, cost=cost, cutting=cutting, is_whole=True)
        for then in self.after(*bend[1:]):
            merit = route.merit + then.merit
            if (
                cost := _MISFIT * cutting.misfit - merit - _TRUST * self.promise(*then[1:])
            ) < math.inf:
                yield Route(cost, merit, self, (*route.bends, then), cutting)

    def _promise(self, at: complex, side: int, vertex: int) -> float:
        """The most merit that the corners after this one may have."""
        ends = abs(self.levels[vertex] - self.load.levels[-1]) < self.allowed.level
        further = (then.merit + self.promise(*then[1:]) for then in self.after(at, side, vertex))
        return max([0.0 if ends else -math.inf, *further])

    def _after(self, at: complex, side: int, vertex: int) -> list[Bend]:
        """The next corners. A side may go on in a second stroke before it comes to one."""
        place, ahead = self.load.place(at), dict[object, Bend]()
        begun, strokes = {side: place}, [side]
        for stroke in strokes:
            for there, bend in self.turns(stroke, vertex):
                if there < begun[stroke] + 1:
                    continue
                if bend.vertex != vertex and self._touches(vertex, place, there):
                    short = 0.1 * max(0, 3 + place - there)
                    ahead[bend[1:]] = Bend(bend.merit - short, *bend[1:]) if short else bend
                elif bend.vertex == vertex and bend.side not in begun:
                    begun[bend.side] = there
                    strokes.append(bend.side)
        return list(ahead.values())

    def _turns(self, side: int, vertex: int) -> list[tuple[float, Bend]]:
        """The bends of a stroke, with their places, that have the sign of the load near them."""
        lengths, allowed, turns = self.search.ink.lengths, self.allowed, []
        for bend in (bend for bend in self.search.bends(side) if bend.vertex in self.levels):
            turn, place = self.levels[bend.vertex] - self.levels[vertex], self.load.place(bend.at)
            near = self.load.levels_between(place - min(lengths[side], 40), place + _OVERSHOOT)
            if abs(turn) > 0.6 and near == sorted(near, reverse=turn > 0):
                continue
            # Between pieces of a curve, a slight kink is no evidence.
            if bend.side == side or min(lengths[side], lengths[bend.side]) < 7:
                kink = abs(turn) / max(allowed.level, allowed.distance / 30)
                if kink < 0.4 and bend.vertex != vertex:
                    continue
                bend = bend._replace(merit=min(bend.merit, 0.5 * (kink - 1)))
            turns.append((place, bend))
        return turns

    def _touches(self, vertex: int, start: float, end: float) -> bool:
        """Whether the load near a side comes to the level of its ray."""
        level, length, play = self.levels[vertex], min(end - start, 40), self.allowed.level
        near = self.load.levels_between(start - length, end + length)
        low, high = min(near), max(near)
        # Between two triangles of opposite signs, a ray lies beyond all levels.
        return low - play < level < high + play or high - low > abs(near[-1] - near[0]) + 0.1
