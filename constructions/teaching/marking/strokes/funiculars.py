"""The rule of a funicular: each side is parallel to its ray, and neighbours meet on their load."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from constructions.polygons import Funicular
from constructions.polygons.conditions import ClosingLine, FirstMoments
from constructions.teaching.marking.strokes.fans import SHORTEST_RAY
from constructions.teaching.marking.strokes.force_polygons import FAULT, Laying, SheetForce
from constructions.teaching.marking.strokes.ink import (
    Ruled,
    cross,
    degrees_between,
    dot,
    meeting,
    slant,
    unit,
)
from constructions.teaching.marking.strokes.inspection import Inspection
from constructions.teaching.marking.strokes.lineage import is_fixed
from graphics.record.operations import LineValue

_BEAM = 8
FURTHEST_GAP, _WIDEST_ANGLE = 9.0, 25.0
_TOO_SHORT_TO_PRODUCE = 15.0
_FALLS_SHORT, _ANOTHER_FIGURE = 2.2, 30.0
_SHORTEST_SIDE, _STUB = 2.8, 5.0


class FoundSide(NamedTuple):
    """It begins at `start`, on the line of action of the `force` before it.

    `askew` and `apart` are its angle to its ray and its gap to the side before it, as multiples
    of what is allowed. A side that is `missing` has the line that it should have.
    """

    ruled: Ruled
    start: complex
    force: SheetForce | None
    askew: float = 0.0
    apart: float = 0.0
    missing: bool = False


class Chain(NamedTuple):
    """The sides so far. `at` is where the last meets the line of the `next` force."""

    cost: float
    sides: tuple[FoundSide, ...]
    at: complex
    next: SheetForce | None


def turn_of(funicular: Funicular) -> complex:
    """By how much its loads are turned against those of the force polygon."""
    polygon = funicular.polygon
    return polygon.directions[0].value[1] / polygon.load_line.directions[0].value[1]


class Follower:
    """Follows the strokes from one line of action to the next."""

    def __init__(self, inspection: Inspection, funicular: Funicular, laying: Laying) -> None:
        self.inspection, self.funicular, self.laying = inspection, funicular, laying
        self.turn = turn_of(funicular)
        self._outline = np.array([inspection.on_paper(point) for point in funicular.outline])
        self.vertices = [vertex for vertex in laying.vertices if vertex.slip != "left-out"]
        self.rays = [(vertex.at - laying.pole) * self.turn for vertex in self.vertices]
        self.forces = [vertex.force for vertex in self.vertices if vertex.force]
        self.lengths = [self._length_in_record(k) for k in range(len(self.rays)) if self.forces]
        # A piece of an inscribed curve must not do for an outer side of known length.
        produced = inspection.declared(FirstMoments)
        known = funicular.polygon.load_line.parallel and (produced or not laying.own)
        self._shortest_outer = 5.8 if known else 3.0
        ink = inspection.ink
        # Where a load line runs back, any ray that ends near a vertex may be its own.
        fan = ink.through(laying.pole, inspection.pencil.gap, SHORTEST_RAY)
        near = min(10.0, 1.5 * max((force.slack for force in self.forces), default=0))
        self._drawn_rays = [
            [
                r.line[1] * self.turn
                for r in fan
                if r.strokes[0] == vertex.ray or r.misses(vertex.at) < near
            ]
            for vertex in self.vertices
        ]
        self._like_ray = [
            np.flatnonzero((degrees_between(ink.units, ray) < _WIDEST_ANGLE) & (ink.lengths > 1))
            for ray in self.rays
        ]

    @property
    def distance(self) -> float:
        """The student's pole distance in mm, with the sign that the record gives it."""
        along = self.funicular.polygon.directions[0].value[1]
        return float(np.mean([cross(ray, along) for ray in self.rays]))

    def action(self, force: SheetForce) -> LineValue:
        polygon = self.funicular.polygon
        if polygon.load_line.parallel:
            return force.point, polygon.directions[0].value[1]
        return force.point, unit(force.vector) * self.turn

    def known(self, sides: Sequence[FoundSide]) -> Chain | None:
        cost = self._price_of_start(sides[0].start)
        return Chain(cost, tuple(sides), sides[-1].start, None) if cost < math.inf else None

    def _price_of_start(self, at: complex) -> float:
        """A funicular that is a result has its place. Any other is rather near the solution's."""
        away = float(np.abs(self._outline - at).min())
        if is_fixed(self.inspection.plate, self.funicular.polygon):
            return away / 40 if away < _ANOTHER_FIGURE else math.inf
        if any(force.vector for force in self.forces):
            return away / 300
        # Without loads it is one straight line, unlike the steps of its closing line.
        direction, ends = self.action(self.forces[0])[1], self._outline[[0, -1]].tolist()
        a, b = (meeting((at, self.rays[0]), (end, direction)) for end in ends)
        drawn = self.inspection.ink.between(a, b, 1.5, 0.9)
        if not drawn or self.inspection.printed.between(a, b, 1.5):
            return math.inf
        return abs((a + b) / 2 - self._middle_of_part()) / 300

    def cheapest(self, most: float) -> Chain | None:
        """From any point of the first line of action."""
        ink, count, chains = self.inspection.ink, len(self.rays), []
        for force in self._alike(0, ()) if self.forces else ():
            point, direction = self.action(force)
            cuts, reaches = ink.crossings(point, direction, 2.5)
            off = np.minimum(*(degrees_between(ink.units, ray) for ray in self.rays[:2]))
            likely = reaches & (off < 3 + 40 / ink.lengths) & (ink.lengths > 1.2)
            for cut in np.unique(cuts[likely].round(1)).tolist():
                at = point + cut * direction
                if (cost := self._price_of_start(at)) < math.inf:
                    chains.append(Chain(cost + (force is not self.forces[0]) / 20, (), at, force))
        most = min(most, max(2.7, 0.45 * count) * FAULT)
        for k in range(count):
            longer: dict[object, Chain] = {}
            for chain in sorted(
                (
                    new
                    for chain in chains
                    for new in self._continued(chain, k, most)
                    if new.cost < most
                ),
                key=lambda chain: chain.cost,
            ):
                place = round(chain.at.real * 3), round(chain.at.imag * 3)
                longer.setdefault((place, chain.sides[-1].ruled.strokes, chain.next), chain)
            chains = list(longer.values())[: _BEAM * (3 if k < 2 else 1)]
        return chains[0] if chains else None

    def _middle_of_part(self) -> complex:
        part = self.funicular.part
        own = (point for mark in part.marks for point in mark.points if point.part is part)
        points = np.array([self.inspection.on_paper(point) for point in own])
        return complex(*((axis.min() + axis.max()) / 2 for axis in (points.real, points.imag)))

    def _alike(self, k: int, sides: Sequence[FoundSide]) -> list[SheetForce]:
        """The forces that the k-th may be, since a load line does not tell equal ones apart."""
        taken, own = [side.force for side in sides], self.forces[k]
        slack = self.inspection.pencil.gap if len(self.forces) < 10 else 0
        alike = [f for f in self.forces if f is own or abs(f.vector - own.vector) < slack]
        return [force for force in alike if force not in taken]

    def _continued(self, chain: Chain, k: int, most: float) -> Iterator[Chain]:
        begun = FoundSide(
            Ruled((chain.at, unit(self.rays[k])), 0), chain.at, chain.next if k else None
        )
        if not 0 < k < len(self.forces):
            for cost, side in self._sides(chain, k, begun, None, most):
                yield Chain(chain.cost + cost, (*chain.sides, side), chain.at, chain.next)
            return
        for force in self._alike(k, (*chain.sides, begun)):
            action, swapped = self.action(force), (force is not self.forces[k]) / 20
            for cost, side in self._sides(chain, k, begun, action, most):
                corner = meeting(side.ruled.line, action)
                yield Chain(chain.cost + cost + swapped, (*chain.sides, side), corner, force)

    def _sides(
        self, chain: Chain, k: int, ideal: FoundSide, action: LineValue | None, most: float
    ) -> Iterator[tuple[float, FoundSide]]:
        """Each stroke that may be side k, up to the next `action`; and no stroke at all."""
        inspection, ink, at, ray = self.inspection, self.inspection.ink, chain.at, self.rays[k]
        end = meeting(ideal.ruled.line, action) if action else at
        length = abs(end - at) if action else self.lengths[k]
        reach = min(8.0, max(length, _SHORTEST_SIDE))
        ends = [end] if action else [at + way * unit(ray) for way in (-reach, reach)]
        # Between two lines of action that cross, a side may have any length.
        known = self.funicular.polygon.load_line.parallel and action
        short = length < _SHORTEST_SIDE and (not known or self.lengths[k] < 3 * _SHORTEST_SIDE)
        short = short or (not action and self._ends_at_support(at))
        spared = short or any(inspection.unseen(at, point) for point in ends)
        yield (0.25 if spared else 1.3 * FAULT), ideal._replace(missing=not spared)
        alike = self._like_ray[k]
        near = ink.distances((at + end) / 2, alike) < FURTHEST_GAP + 0.22 * abs(end - at)
        whole_side = False
        for stroke in sorted(alike[near].tolist(), key=lambda stroke: -ink.lengths[stroke]):
            ruled = ink.ruled(stroke)
            corner = meeting(ruled.line, action) if action else at
            low, high = sorted(dot(p - ruled.line[0], ruled.line[1]) for p in (at, corner))
            overlap = min(high, ruled.length / 2) - max(low, -ruled.length / 2)
            if overlap < (0.3 * (high - low) - 0.3 if action else -2.5):
                continue
            if not action and ruled.length < min(self._shortest_outer, 0.5 * length):
                continue
            side = ideal._replace(
                ruled=ruled,
                askew=self.askew(k, ruled, length if action else ruled.length),
                apart=ruled.misses(at) / self._allowed_gap(chain, ruled),
            )
            # A stub shows its direction so poorly that it would lead past any mistake.
            if action and whole_side and ruled.length < min(0.5 * (high - low), _STUB):
                continue
            whole_side |= side.askew < 1 and side.apart < 3 and overlap > 0.8 * (high - low)
            # Where a corner is off its line of action, one of its sides stops short.
            if action and not ink.on_paper and high - low - overlap > _FALLS_SHORT:
                price = _price(side.askew) + _price(side.apart)
                if chain.cost + price > most or (price > FAULT and ruled.length < _STUB):
                    continue
                whole = ink.between(at, corner, 0.7, 1 - _FALLS_SHORT / (high - low))
                side = side._replace(missing=not whole)
            cost = _price(side.askew) + _price(side.apart) + 0.1 / (1 + ruled.length)
            cost += 0.15 * any(other.ruled is ruled for other in chain.sides[:-1])
            again = bool(chain.sides) and chain.sides[-1].ruled.strokes == ruled.strokes
            if cost < FAULT or not (again or spared):
                yield cost + 0.03 * (stroke in inspection.used) + side.missing * FAULT / 2, side

    def _ends_at_support(self, corner: complex) -> bool:
        """An outer side has no length if its corner lies on the line of a reaction."""
        return any(
            abs(
                cross(
                    rule.reaction.value[1],
                    corner - self.inspection.place(rule.roller.value, self.funicular.part),
                )
            )
            < _SHORTEST_SIDE
            for rule in self.inspection.declared(ClosingLine)
            if rule.funicular is self.funicular
        )

    def askew(self, k: int, ruled: Ruled, length: float) -> float:
        inspection, ray = self.inspection, self.rays[k]
        # In a picture, short sides that are nearly in line are traced as one stroke.
        span = min(length, ruled.length) * 0.7 if inspection.ink.on_paper else ruled.length
        angle = min(slant(ruled.line[1], other) for other in (ray, *self._drawn_rays[k]))
        return angle / inspection.pencil.angle(span, abs(ray))

    def _allowed_gap(self, chain: Chain, ruled: Ruled) -> float:
        """On the true line of action, from which the student's own strays as it goes."""
        pencil = self.inspection.pencil
        if not chain.sides or chain.next is None:
            return pencil.gap
        before, (point, direction) = chain.sides[-1], self.action(chain.next)
        aside = math.hypot(pencil.gap, 4 * math.radians(pencil.degrees) * abs(chain.at - point))
        sine = max(abs(cross(before.ruled.line[1], direction)), 0.1)
        opening = abs(cross(before.ruled.line[1], ruled.line[1])) / sine
        return math.hypot(pencil.gap * (1 if before.ruled.strokes else 1.15), aside * opening)

    def _length_in_record(self, k: int) -> float:
        """How much of a side is needed: one may have no length, or be produced far."""
        funicular, members = self.funicular, [force.members for force in self.forces]
        backward = members[0] > members[-1]
        if 0 < k < len(members):
            neighbours = abs(members[k][0] - members[k - 1][0]) == 1
            if self.forces[k].own or len(members) < len(funicular.corners) or not neighbours:
                return 0.0
            index = max(members[k - 1][0], members[k][0])
        elif not {0, len(funicular.corners) - 1} & {*members[-1 if k else 0]}:
            return math.inf
        else:
            index = len(funicular.corners) if bool(k) != backward else 0
        side, inspection = funicular.sides[index], self.inspection
        cuts = [
            cut for (j, _), cut in funicular.cuts.items() if j == index and cut in inspection.needed
        ]
        points = [inspection.on_paper(p) for p in (*funicular.outline[index : index + 2], *cuts)]
        if funicular.polygon.load_line.parallel:  # it is as wide, whatever its slope
            along = funicular.polygon.directions[0].value[1]
            width = np.ptp([cross(along, point) for point in points])
            return float(width / max(abs(cross(along, unit(self.rays[k]))), 0.1))
        return float(np.ptp([dot(point, side.value[1]) for point in points]))

    def produced(self, chain: Chain) -> list[LineValue]:
        """The lines of the sides. A short one is produced with the set square, and not by eye."""
        lines = []
        for k, (side, ray) in enumerate(zip(chain.sides, self.rays, strict=True)):
            (point, along), length = side.ruled.line, side.ruled.length
            near = [other.ruled.strokes for other in chain.sides[max(k - 1, 0) : k + 2]]
            shared = near.count(side.ruled.strokes) > 1
            if (shared or self.inspection.ink.on_paper) and 0 < k < len(self.forces):
                ends = side.start, chain.sides[k + 1].start
                point += along * dot(sum(ends) / 2 - point, along)
                length = min(length, abs(ends[1] - ends[0]))
            by_eye = (length >= _TOO_SHORT_TO_PRODUCE and not shared) or side.askew > 1
            lines.append((point, along if by_eye else unit(ray)))
        return lines


def _price(excess: float) -> float:
    return 0.15 * excess**2 if excess <= 1 else FAULT + 0.035 * excess
