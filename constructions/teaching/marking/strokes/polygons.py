"""Finding each force polygon of a plate together with its funiculars, by any valid route."""

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from constructions.polygons.conditions import Distributed, FirstMoments
from constructions.polygons.force_polygon import ForcePolygon
from constructions.polygons.funicular import Funicular
from constructions.teaching.marking.strokes.fans import Fan, fan_at, poles_near
from constructions.teaching.marking.strokes.force_polygons import (
    FAULT,
    Laying,
    SheetForce,
    layings,
    likely_sizes,
    spare_rays,
    without_signs,
)
from constructions.teaching.marking.strokes.funiculars import Chain, Follower, FoundSide
from constructions.teaching.marking.strokes.ink import (
    cross,
    degrees_between,
    dot,
    meeting,
)
from constructions.teaching.marking.strokes.inspection import Inspection
from constructions.teaching.marking.strokes.lineage import (
    drawn_polygons,
    funiculars_of,
    is_diagram,
    is_measured,
    redrawn,
)
from constructions.teaching.marking.strokes.own_strips import OwnStrips
from graphics.record.operations import LineValue

_ELSEWHERE = 85.0
"""How far beyond its place in the solution a polygon is sought, in mm."""
_MOST_FANS, _LENIENT_FANS = 10, 3
_ANY_ORDER = 9
"""Of more loads than this, only the given order and its reverse are sought."""


class FoundPolygon(NamedTuple):
    """With a chain of sides for each of its funiculars, if one was found.

    Its loads are rightly `ratio` times as long as in the solution, where they are intercepts.
    """

    cost: float
    laying: Laying
    chains: dict[Funicular, tuple[Follower, Chain | None]]
    ratio: float

    def sides(self, funicular: Funicular) -> list[LineValue]:
        """The student's own, in the student's order."""
        follower, chain = self.chains[funicular]
        return follower.produced(chain) if chain else []

    def strokes(self, funicular: Funicular) -> set[int]:
        chain = self.chains[funicular][1]
        return {stroke for side in chain.sides for stroke in side.ruled.strokes} if chain else set()

    @property
    def valid(self) -> bool:
        chains = [chain for _, chain in self.chains.values()]
        sides = [side for chain in chains if chain for side in chain.sides]
        flawed = any(side.missing or max(side.askew, side.apart) > 1 for side in sides)
        slipped = any(vertex.slip for vertex in self.laying.vertices)
        to_scale = self.laying.size == self.ratio
        return all(chains) and not flawed and not slipped and to_scale


def forces_of(
    inspection: Inspection, polygon: ForcePolygon, slack: float = 0.0, exact: bool = False
) -> list[SheetForce]:
    """As they should be laid off. One that the student measures has a scatter of its own.

    It is taken from the student's own lines, unless it is to be `exact`.
    """
    line, per_mm = polygon.load_line, inspection.placements[polygon.part].across
    measured = is_measured(inspection.plate, polygon)
    # A second pole on a load line must not take the student's own vertices for the loads.
    own = {node: value for node, value in inspection.measured.items() if node not in line.vertices}
    values = redrawn(inspection.plate, own) if measured and not exact else {}
    points = next((f.through for f in funiculars_of(polygon)), line.vertices[1:])
    forces = []
    for k, (load, tag) in enumerate(zip(line.loads, line.numbering.loads, strict=True)):
        start, end, point = (values.get(p, p.value) for p in (*line.vertices[k : k + 2], points[k]))
        vector = complex(end - start) / per_mm
        error = 3.2 * (inspection.scatter(load) if measured else 0) / per_mm + slack * abs(vector)
        at = complex(inspection.place(point, points[k].part))
        forces.append(SheetForce(tag.name, vector, error, at, (k,)))
    return forces


def fans_for(inspection: Inspection, polygon: ForcePolygon) -> list[Fan]:
    ink, gap, line = inspection.ink, inspection.pencil.gap, polygon.load_line
    others = (p.pole for p in drawn_polygons(inspection.plate) if p.load_line is line)
    points = np.array([inspection.on_paper(point) for point in (*line.vertices, *others)])
    middle, own = complex(points.mean()), points[: len(line.vertices)].mean()
    reach = float(np.abs(points - middle).max()) + _ELSEWHERE
    directions = np.array([direction.value[1] for direction in line.directions])
    poles = poles_near(ink, middle, reach, gap, 2 if len(line.loads) < 4 else 3)
    fans = (fan_at(ink, pole, directions, gap) for pole in poles)
    # Those with many rays come first, and of those the nearest.
    enough = min(len(line.loads) + 1, 4)
    return sorted(
        (fan for fan in fans if len(set(fan.rays)) > 1),
        key=lambda fan: (-min(fan.spokes, enough), abs(fan.corners.mean() - own)),
    )


Polygons = dict[ForcePolygon, FoundPolygon]


class PolygonSearch:
    """`earlier` has the polygons that were found before this one."""

    def __init__(
        self,
        inspection: Inspection,
        polygon: ForcePolygon,
        earlier: Polygons,
    ) -> None:
        self.inspection, self.polygon, self.earlier = inspection, polygon, earlier
        # Two poles may share a load line, and two polygons may be alike.
        taken = [found.laying.pole for found in earlier.values()]
        fans = fans_for(inspection, polygon)
        self.fans = [fan for fan in fans if all(abs(fan.pole - pole) > 0.7 for pole in taken)]
        self.forces = forces_of(inspection, polygon)
        self.ratios = self._ratios()
        self._least = math.inf
        self.alone = (
            sum(p.load_line is polygon.load_line for p in drawn_polygons(inspection.plate)) < 2
        )
        closing = any(".closing" in mark.name for mark in polygon.part.marks)
        self.closing_rays = int(closing) if self.alone else 3
        diagram = any(is_diagram(f, inspection.needed) for f in funiculars_of(polygon))
        moments = any(d.load_line is polygon.load_line for d in inspection.declared(FirstMoments))
        cable = not self.alone and polygon.load_line.parallel
        self.any_order = not (diagram or moments or cable) and len(self.forces) <= _ANY_ORDER
        self.distributed = [
            d for d in inspection.declared(Distributed) if d.load_line is polygon.load_line
        ]

    def best(self, lenient: bool = True) -> FoundPolygon | None:
        """A valid one is taken as soon as it is found. Else, if `lenient`, one with mistakes."""
        found: list[FoundPolygon] = []
        self._least = math.inf
        attempts = [self._as_given, self._in_own_strips]
        for attempt in [*attempts, self._with_mistakes] if lenient else attempts:
            for one in attempt():
                found.append(one)
                self._least = min(self._least, one.cost)
                if self.alone and one.valid and one.cost < 0.5 + 0.08 * len(self.forces):
                    break
            least = self._least
            valid = [one for one in found if one.valid and one.cost < least + FAULT / 2]
            # Strips that are nearly ours may yet be the student's own.
            if valid and (attempt != self._as_given or not self.distributed or least < 0.25):
                return min(valid, key=lambda one: one.cost)
        return min(found, key=lambda one: one.cost, default=None)

    def without_loads(self) -> list[FoundPolygon]:
        """Couples leave one ray, and any stroke that reaches a load line may be it."""
        along, rays = self.polygon.directions[0].value[1], []
        for fan in self.fans:
            reaches = cross(along, fan.corners - fan.pole)
            for k in np.flatnonzero(np.abs(reaches) > 8).tolist():
                # The closing ray ends on the same line. If that is not drawn, both may overshoot.
                near = np.abs(reaches - reaches[k]) < 3
                if (np.array(fan.rays)[near] != fan.rays[k]).any():
                    free = np.abs(reaches[near]).min() - np.array([0, 1.5])
                    ends = np.append(np.abs(reaches[near & fan.crossed])[:1], free)
                    corners = fan.pole + (fan.corners[k] - fan.pole) * ends / abs(reaches[k])
                    rays += [Fan(fan.pole, np.array([at]), [fan.rays[k]], [True]) for at in corners]
        found = (one for ray in rays for one in self._tried(ray, self.forces, 1, 1, lenient=False))
        outline = funiculars_of(self.polygon)[0].outline
        low, high = sorted(cross(along, self.inspection.on_paper(outline[k])) for k in (0, -1))
        ray = self.polygon.pole, self.polygon.load_line.vertices[0]
        home = sum(map(self.inspection.on_paper, ray)) / 2

        def unlikely(one: FoundPolygon) -> tuple[bool, float]:
            """The funicular and its closing line look just like such a polygon."""
            middle = (one.laying.pole + one.laying.vertices[0].at) / 2
            return low < cross(along, middle) < high, abs(one.laying.pole - home)

        distinct: dict[object, FoundPolygon] = {}
        for one in sorted((one for one in found if one.valid), key=unlikely):
            distinct.setdefault((one.laying.pole, round(abs(one.laying.rays[0]) / 0.8)), one)
        return list(distinct.values())

    def at_any_size(self, least: float, most: float) -> FoundPolygon | None:
        """For loads that may all be too long or too short, within these limits."""
        found = []
        likely = (
            size for fan in self.fans[:_LENIENT_FANS] for size in likely_sizes(fan, self.forces)
        )
        for size in dict.fromkeys([1.0, *(s for s in likely if least - 0.01 < s < most + 0.01)]):
            self.ratios, self.forces = [size], forces_of(self.inspection, self.polygon, 0.02)
            if one := self.best(lenient=False):
                found.append(one)
                if one.valid:
                    break
        return min(found, key=lambda one: (not one.valid, one.cost), default=None)

    def _as_given(self) -> Iterator[FoundPolygon]:
        exact = forces_of(self.inspection, self.polygon, exact=True)
        worked_out = [exact] if exact != self.forces and self.inspection.measured else []
        if intercepts := list(self._first_moments()):  # measured, or else worked out closely
            closely = [force._replace(slack=abs(force.vector) / 30) for force in exact]
            merged = intercepts[0][0].own and len(intercepts[0]) < len(exact)
            choices = intercepts if merged else [*intercepts, closely]
        else:
            choices = [*self._shared(), self.forces, *worked_out]
        for forces in choices:
            for fan in self.fans[: _MOST_FANS if self.alone else None]:
                for ratio in self.ratios:
                    yield from self._tried(fan, forces, ratio, ratio, lenient=False)

    def _in_own_strips(self) -> Iterator[FoundPolygon]:
        for distributed, ratio in product(self.distributed, self.ratios):
            strips = OwnStrips(self.inspection, self.polygon, distributed, self.forces, ratio)
            for fan in self.fans[: _LENIENT_FANS if self.alone else _MOST_FANS]:
                if forces := strips.recut(fan):
                    yield from self._tried(fan, forces, ratio, ratio, lenient=False)
                if laid := strips.laid(fan):
                    found = self.followed(laid[0], ratio, laid[1])
                    if self._passed_over(found) <= self.closing_rays:
                        yield found

    def _with_mistakes(self) -> Iterator[FoundPolygon]:
        forces = next(self._first_moments(), self.forces)
        for fan in self.fans[:_LENIENT_FANS]:
            # With more rays than loads, the strips are others and their mistakes cannot be named.
            if self.distributed and fan.spokes > len(forces) + 2 + self.closing_rays:
                continue
            for laying in without_signs(self.inspection, fan, forces):
                yield self.followed(laying, 1.0)
            for ratio in self.ratios[:2]:
                yield from self._tried(fan, forces, ratio, ratio, lenient=True)
            for size in likely_sizes(fan, forces) if len(forces) > 1 else ():
                yield from self._tried(fan, forces, size, self.ratios[0], lenient=False)

    def _tried(
        self, fan: Fan, forces: Sequence[SheetForce], size: float, ratio: float, lenient: bool
    ) -> Iterator[FoundPolygon]:
        rescaled = 0.9 * FAULT if size != ratio else 0.0
        # Among all orders, a mistake in the given one would be crowded out.
        for any_order in dict.fromkeys([self.any_order and not lenient, self.any_order]):
            most = self._least + (FAULT / 2 if size == ratio and not lenient else 0) - rescaled
            for laying in layings(self.inspection, fan, forces, size, lenient, any_order, most):
                # Who draws the rays between loads has not laid them off as one.
                if laying.grouped and self.spare_rays(laying) > 0:
                    continue
                if laying.cost > self._least + FAULT / 2 - rescaled:
                    continue
                yield (found := self.followed(laying._replace(cost=laying.cost + rescaled), ratio))
                if found.valid:
                    return

    def followed(
        self, laying: Laying, ratio: float, sides: Sequence[FoundSide] = ()
    ) -> FoundPolygon:
        """With its funiculars, whose `sides` are sought unless they are known."""
        inspection, polygon = self.inspection, self.polygon
        own = np.mean([inspection.on_paper(vertex) for vertex in polygon.load_line.vertices])
        cost = laying.cost + abs(np.mean([vertex.at for vertex in laying.vertices]) - own) / 200
        chains = {}
        for funicular in funiculars_of(polygon):
            follower = Follower(inspection, funicular, self._on_lines_of(funicular, laying))
            chain = (
                follower.known(sides)
                if sides
                else follower.cheapest(self._least + FAULT / 2 - cost)
            )
            chains[funicular] = follower, chain
            cost += chain.cost if chain else max(3.0, 0.5 * len(self.forces)) * FAULT
        return FoundPolygon(cost + self._another_pole(laying), laying, chains, ratio)

    def _on_lines_of(self, funicular: Funicular, laying: Laying) -> Laying:
        """The funiculars of one polygon may each have their own lines of action."""
        first = funiculars_of(self.polygon)[0]
        vertices = list(laying.vertices)
        for k, vertex in enumerate(vertices):
            if vertex.force and list(funicular.through) != list(first.through):
                point = self.inspection.on_paper(funicular.through[vertex.force.members[0]])
                vertices[k] = vertex._replace(force=vertex.force._replace(point=point))
        return laying._replace(vertices=tuple(vertices))

    def _another_pole(self, laying: Laying) -> float:
        """Of several poles on one load line, each is rather the one that lies nearest its place."""
        line, on_paper = self.polygon.load_line, self.inspection.on_paper
        drawn = laying.pole - (laying.vertices[0].at + laying.vertices[-1].at) / 2
        middle = (on_paper(line.vertices[0]) + on_paper(line.vertices[-1])) / 2
        misses = {
            other: min(abs(way * drawn - on_paper(other.pole) + middle) for way in (1, -1))
            for other in drawn_polygons(self.inspection.plate)
            if other.load_line is line
        }
        own = misses.pop(self.polygon)
        # The rays of a narrow fan meet so flatly that they may seem to have two poles.
        rays = {vertex.ray for vertex in laying.vertices}
        again = any(
            rays <= {v.ray for v in found.laying.vertices} for found in self.earlier.values()
        )
        return 0.3 * any(miss < min(own, 2.0) for miss in misses.values()) + 0.5 * again

    def _ratios(self) -> list[float]:
        """Loads that are intercepts of an earlier funicular grow as its pole distance shrinks."""
        inspection, ratios = self.inspection, [1.0]
        for load_line, funicular, _ in inspection.declared(FirstMoments):
            other = funicular.polygon
            if load_line is self.polygon.load_line and (found := self.earlier.get(other)):
                stated = float(other.distance) / inspection.placements[other.part].across
                ratios.append(abs(stated / found.chains[funicular][0].distance))
        if inspection.ruler != 1 and is_measured(inspection.plate, self.polygon):
            ratios += [ratio / inspection.ruler for ratio in ratios]  # they shrank with the page
        return [r for k, r in enumerate(ratios) if all(abs(r / o - 1) > 0.012 for o in ratios[:k])]

    def _shared(self) -> Iterator[list[SheetForce]]:
        """The loads as they were found with another pole."""
        for other, found in self.earlier.items():
            if other.load_line is self.polygon.load_line and found.valid and self.distributed:
                yield [vertex.force for vertex in found.laying.vertices if vertex.force]

    def _first_moments(self) -> Iterator[list[SheetForce]]:
        """The loads are the intercepts of the student's own funicular, whatever its strips."""
        inspection, line = self.inspection, self.polygon.load_line
        direction, per_mm = line.directions[0].value[1], inspection.placements[line.part].across
        for load_line, funicular, pivot in inspection.declared(FirstMoments):
            found = self.earlier.get(funicular.polygon)
            if load_line is not line or not found or not found.valid:
                continue
            strips = [vertex.force for vertex in found.laying.vertices if vertex.force]
            follower, sides = found.chains[funicular][0], found.sides(funicular)
            axis = meeting(sides[0], sides[-1]), direction
            cuts = np.array([dot(meeting(side, axis), direction) for side in sides])
            arms = [cross(s.point - inspection.on_paper(pivot), s.vector) for s in strips]
            stated = (
                float(funicular.polygon.distance)
                / inspection.placements[funicular.polygon.part].across
            )
            times = inspection.placements[funicular.part].across / per_mm
            sizes = np.diff(cuts) * times * abs(follower.distance / stated)
            sizes *= np.sign(sizes @ arms)
            yield [
                strip._replace(
                    vector=direction * size, slack=inspection.pencil.gap * times + abs(size) / 60
                )
                for strip, size in zip(strips, sizes.tolist(), strict=True)
            ]

    def fan_of(self, laying: Laying) -> Fan:
        return next(fan for fan in self.fans if fan.pole == laying.pole)

    def spare_rays(self, laying: Laying) -> int:
        """Those that are left over, beyond the ones for closing lines and chords."""
        fan = self.fan_of(laying)
        return len(spare_rays(fan, laying)) - self.closing_rays

    def slight_rays(self, laying: Laying) -> set[int]:
        """Those that are left over since their strips are too light to show a corner."""
        units, rays = self.inspection.ink.units, np.array(laying.rays)
        spare = spare_rays(self.fan_of(laying), laying)
        return {ray for ray in spare if degrees_between(units[ray], rays).min() < 2.5}

    def _passed_over(self, found: FoundPolygon) -> int:
        """How many rays that are left over have a side of their own, away from all corners."""
        ink, laying = self.inspection.ink, found.laying
        fan = self.fan_of(laying)
        _, chain = next(iter(found.chains.values()))
        if chain is None:
            return 0
        away = ink.distances(np.array([side.start for side in chain.sides])).min(axis=0)
        sides = (ink.lengths > 8) & (away > 1.5) & (away < 25)
        own = [stroke for side in chain.sides for stroke in side.ruled.strokes]
        ends = (ink.distances(end, own).min(axis=1, initial=9) for end in (ink.starts, ink.ends))
        sides &= np.minimum(*ends) < 2
        sides[[*fan.rays, *own]] = False
        along = self.polygon.load_line.directions[0].value[1]
        return sum(
            bool((sides & (degrees_between(ink.units, ink.units[ray]) < 1)).any())
            for ray in spare_rays(fan, laying) - self.slight_rays(laying)
            if abs(dot(ink.units[ray], along)) > 0.02  # else it is the pole distance
        )
