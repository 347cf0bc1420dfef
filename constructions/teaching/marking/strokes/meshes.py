"""The rule of a reciprocal figure: each line runs like its bar, and they meet in their points."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from constructions.polygons.conditions import Reciprocal
from constructions.teaching.marking.strokes.fitting import GOOD_FIT, FigureFit, FigureFitter
from constructions.teaching.marking.strokes.ink import (
    SHORTEST_LINE,
    Ruled,
    cross,
    dot,
    exactly,
    junction,
    slant,
    unit,
)
from constructions.teaching.marking.strokes.inspection import Inspection, Spot, thing
from graphics import Text
from graphics.record.nodes import Node, Step

_WITHIN = (4.0, 3.5, 3.0, 2.5)
"""How far from a line's place its stroke is sought, in rounds that close in."""
_ASIDE = 6.5
"""Outer forces that would hide each other may be drawn this far to the side."""
_FLAT = 0.25
"""The sine below which the crossing of two lines no longer shows where a force ends."""


class Edge(NamedTuple):
    """A line with a `direction`, or without one a force that is laid off to scale."""

    name: Text
    ends: tuple[str, str]
    direction: complex | None = None
    drawn: bool = True
    step: Step | None = None

    def spot(self, whole: Spot, points: Mapping[str, complex]) -> Spot:
        return Spot(
            self.step or whole.step, whole.part, (points[self.ends[0]], points[self.ends[1]])
        )


class Mesh:
    """`points` are where they belong, in mm, but for a shift or a half turn of the whole."""

    def __init__(
        self,
        inspection: Inspection,
        points: Mapping[str, complex],
        edges: Sequence[Edge],
        reciprocal: bool = False,
    ) -> None:
        self.inspection, self.points, self.edges = inspection, points, edges
        self.reciprocal = reciprocal
        ends = [(points[a], points[b]) for a, b in (edge.ends for edge in edges if edge.drawn)]
        self.long = [(a, b) for a, b in ends if abs(b - a) > SHORTEST_LINE]
        self.taken = {k for k in inspection.used if abs(inspection.ink.units[k].real) > 0.02}
        self.fitter = FigureFitter(inspection.ink, self.long or [(0j, 1 + 0j)], self.taken)

    def fit(self, sizes: Sequence[float] = (1, -1)) -> FigureFit:
        if not self.long:
            return FigureFit(0.0, 0j)
        return min(map(self.fitter.at_size, sizes), key=lambda fit: fit.misfit)

    def follow(self, fit: FigureFit, spot: Spot, misclosure: float) -> dict[str, complex] | None:
        """The student's points, moved back, unless a line is amiss. One may fail to close."""
        inspection = self.inspection
        if fit.misfit > GOOD_FIT:
            other = self.fitter.at_another_size()
            if other.misfit < min(GOOD_FIT, fit.misfit / 2) and abs(other.size - 1) > 0.05:
                inspection.fault(spot, "scale", ratio=round(other.size, 2))
                return None
            if fit.misfit > 2.4 * GOOD_FIT:
                inspection.fault(spot, "no-figure")
                return None
        points = {name: fit(point) for name, point in self.points.items()}
        for within in _WITHIN:
            lines = {
                edge: self._line(edge, points, within) for edge in self.edges if edge.direction
            }
            points = {name: self._junction(name, lines, at) for name, at in points.items()}
        # Where its bars leave an outer point free to slide, the force that leads to it places it.
        forces = [edge.ends[::way] for way in (1, -1) for edge in self.edges if not edge.direction]
        for a, b in forces * 4:
            due = points[a] + (self.points[b] - self.points[a]) * fit.size
            ways = [r.line[1] for e, r in lines.items() if b in e.ends and r and r.strokes]
            if ways and all(slant(along, ways[0]) < 5 for along in ways):
                points[b] += ways[0] * dot(due - points[b], ways[0])
        for edge, ruled in lines.items():
            exact = edge.spot(spot, self.points).where if self.reciprocal else None
            inspection.claim(edge.spot(spot, points), edge.name, ruled, exact)
        count = len(inspection.faults)
        self._check_lines(spot, points, lines)
        if len(inspection.faults) == count:
            self._check_forces(spot, points, fit, misclosure)
        if len(inspection.faults) == count:
            self._check_points(spot, points, lines, misclosure)
            if not self.reciprocal:
                self._doubt_unmarked(spot, points, lines)
        # The first mistake moves all that is found from it.
        own = sorted(inspection.faults[count:], key=lambda f: (f.rule != "askew", f.step.number))
        inspection.faults[count:] = own[:1]
        if None in lines.values():
            return None
        return {name: fit.middle + (at - fit(fit.middle)) / fit.size for name, at in points.items()}

    def _line(self, edge: Edge, points: Mapping[str, complex], within: float) -> Ruled | None:
        """One that runs true is taken from further off."""
        inspection, (a, b) = self.inspection, (points[name] for name in edge.ends)
        due = self.points[edge.ends[1]] - self.points[edge.ends[0]]
        if min(abs(b - a), abs(due)) < 2 * SHORTEST_LINE:
            return Ruled((a, unit(edge.direction or due)), 0.0)
        ruled = inspection.line(a, b, within, 0.7)
        # The errors before it may have carried one of its points off.
        way = unit(edge.direction or due)
        run = way * dot(b - a, way)
        far = 2.4 * within if within > 3 else 1.7 * within
        for ends, leeway in ((a, b), far), ((a, a + run), within / 2), ((b - run, b), within / 2):
            other = None if ruled else inspection.line(ends[0], ends[1], leeway, 0.5)
            if (
                other
                and other.strokes
                and slant(other.line[1], way) < inspection.pencil.angle(other.length)
            ):
                ruled = other
        # A line of another figure is none of this one.
        return None if ruled and ruled.strokes and self.taken.issuperset(ruled.strokes) else ruled

    def _junction(self, name: str, lines: Mapping[Edge, Ruled | None], near: complex) -> complex:
        own = [r.line for edge, r in lines.items() if name in edge.ends and r and r.strokes]
        moved = junction(own, near, firmness=0.03)
        return moved if abs(moved - near) < 12 else near

    def _check_lines(
        self, spot: Spot, points: Mapping[str, complex], lines: Mapping[Edge, Ruled | None]
    ) -> None:
        for edge, ruled in lines.items():
            at = edge.spot(spot, points)
            if ruled is None:
                if abs(at.where[1] - at.where[0]) > 8:
                    self.inspection.miss(at, edge.name)
                else:
                    self.inspection.doubt(at, "no-line", thing=edge.name)
            elif (
                ruled.strokes
                and edge.direction
                and abs(at.where[1] - at.where[0]) > 2 * _WITHIN[-1] + 2
            ):
                self.inspection.hold_parallel(at, edge.name, ruled, exactly(edge.direction))

    def _check_forces(
        self, spot: Spot, points: Mapping[str, complex], fit: FigureFit, misclosure: float
    ) -> None:
        inspection = self.inspection
        for edge in (edge for edge in self.edges if not edge.direction):
            (a, b), at = edge.ends, edge.spot(spot, points)
            wanted = (self.points[b] - self.points[a]) * fit.size
            off = abs(points[b] - points[a] - wanted)
            # A check line that fails to close may have moved the point.
            play = math.hypot(0.012 * abs(wanted), misclosure) if edge.drawn else 1.3 * misclosure
            allowed = math.hypot(2.2 * inspection.pencil.gap, play)
            if off > allowed:
                report = inspection.fault if off > 1.3 * allowed + misclosure else inspection.doubt
                report(at, "force-off", thing=edge.name, off=round(off, 1))
            else:
                # The bar at either of its ends may have missed it.
                places = at.where, (points[a], points[a] + wanted), (points[b] - wanted, points[b])
                ruled = next(
                    filter(None, (inspection.line(*ends, 2, 0.6) for ends in places)), None
                )
                if not ruled and self.may_hide(edge):
                    aside = (inspection.beside(*ends, _ASIDE) for ends in places)
                    ruled = next(filter(None, aside), None)
                if not inspection.accept(ruled) and edge.drawn:
                    inspection.miss(at, edge.name)

    def may_hide(self, force: Edge) -> bool:
        """Whether it is in line with another, so that it may be drawn to the side."""
        a, b = (self.points[end] for end in force.ends)
        others = ([self.points[end] for end in e.ends] for e in self.edges if e.ends != force.ends)
        line = Ruled((a, unit(b - a)), abs(b - a))
        return any(line.misses(c, d) < 3 < abs(d - c) for c, d in others)

    def _doubt_unmarked(
        self, spot: Spot, points: Mapping[str, complex], lines: Mapping[Edge, Ruled | None]
    ) -> None:
        """Lines that barely cross do not show where a force ends, but their ends do."""
        inspection, ink = self.inspection, self.inspection.ink
        ends = np.concatenate([ink.starts, ink.ends])
        for at in points.values():
            meeting = {
                edge: ruled.line[1]
                for edge, ruled in lines.items()
                if ruled and ruled.strokes
                if any(abs(points[end] - at) < 2 * SHORTEST_LINE for end in edge.ends)
            }
            flat = all(abs(cross(*ways)) < _FLAT for ways in combinations(meeting.values(), 2))
            if meeting and flat and np.abs(ends - at).min() > 3.5 * inspection.pencil.gap:
                name = next(iter(meeting)).name
                inspection.doubt(spot._replace(where=(at, at)), "not-met", thing=name)

    def _check_points(
        self,
        spot: Spot,
        points: Mapping[str, complex],
        lines: Mapping[Edge, Ruled | None],
        misclosure: float,
    ) -> None:
        """The last line is a check, and may miss one point by all the errors before it."""
        gap = self.inspection.pencil.gap
        worst: dict[str, tuple[float, Edge]] = {}
        for edge, ruled in lines.items():
            for name in edge.ends:
                miss = ruled.misses(points[name]) if ruled and ruled.strokes else 0.0
                if miss >= worst.get(name, (0.0,))[0]:
                    worst[name] = miss, edge
        # A line that is too short to draw must still lead from one of its points to the other.
        for edge, ruled in lines.items():
            if self.reciprocal and ruled and not ruled.length and edge.direction:
                start, end = edge.ends
                way = unit(edge.direction)
                due = points[start] + way * dot(points[end] - points[start], way)
                # Across the lines that meet there, since a flat crossing slides far along them.
                own = (r for e, r in lines.items() if end in e.ends and r and r.strokes)
                miss = max((other.misses(due) for other in own), default=0.0)
                if miss > misclosure + 1.2 * gap:  # it is a second check, with errors of its own
                    self.inspection.doubt(edge.spot(spot, points), "not-met", thing=edge.name)
        ranked = sorted(worst.values(), key=lambda pair: -pair[0])
        limits = max(misclosure, 1.2 * gap), 1.2 * gap
        for (miss, edge), allowed in zip(ranked, limits, strict=False):
            at = edge.spot(spot, points)
            if miss > allowed:
                report = self.inspection.fault if miss > 2.2 * allowed else self.inspection.doubt
                report(at, "not-met", thing=edge.name)
                return


def check_reciprocal(inspection: Inspection, figure: Reciprocal) -> None:
    part, exact = figure.part, dict[Node, complex]()
    # A student may go on with the reactions as drawn, or work them out.
    tries = [exact] if inspection.lost else [inspection.values(), exact]
    edges = [
        Edge(
            thing(
                "bar" if member.name else "outer", name=member.name, spaces="–".join(member.spaces)
            ),
            member.spaces,
            member.along.value[1],
            step=max((figure.points[s].step for s in member.spaces), key=lambda step: step.number),
        )
        for member in figure.members
        if member.along
    ]
    edges += _outer_forces(figure, {space for edge in edges for space in edge.ends})
    meshes = [
        Mesh(
            inspection,
            {
                s: complex(inspection.place(at.get(p, p.value), part))
                for s, p in figure.points.items()
            },
            edges,
            reciprocal=True,
        )
        for at in tries
    ]
    fit, mesh = min(((mesh.fit(), mesh) for mesh in meshes), key=lambda pair: pair[0].misfit)
    scatter = float(np.max([inspection.scatter(point) for point in figure.points.values()]))
    spot = Spot(figure.step, part, mesh.long[0] if mesh.long else (0j, 0j))
    if found := mesh.follow(fit, spot, min(3 * scatter, 3.0)):
        for space, point in figure.points.items():
            inspection.measured[point] = inspection.in_part(found[space], part)
        pairs = {member.spaces for member in figure.members if not member.name}
        for edge in (edge for edge in edges if not edge.drawn and edge.ends in pairs):
            at = edge.spot(spot, {space: fit(point) for space, point in found.items()})
            _doubt_reaction(inspection, at, edge, mesh.may_hide(edge))
    else:
        inspection.lose(figure.points.values())


def _doubt_reaction(inspection: Inspection, spot: Spot, edge: Edge, aside: bool) -> None:
    """It is drawn whole, or as its level and upright components."""
    a, b = spot.where
    if inspection.accept(
        inspection.line(a, b, 2, 0.6) or (inspection.beside(a, b, _ASIDE) if aside else None)
    ):
        return
    for corner in (complex(a.real, b.imag), complex(b.real, a.imag)):
        if all(inspection.accept(inspection.line(end, corner, 2, 0.6)) for end in (a, b)):
            inspection.doubt_near_miss(spot, edge.name)
            return
    inspection.doubt(spot, "no-line", thing=edge.name)


def _outer_forces(figure: Reciprocal, bordered: set[str]) -> list[Edge]:
    """Those on one joint may come in either order, and a reaction may be drawn as components."""
    forces = [member for member in figure.members if not member.along]
    after = {force.spaces[0]: force for force in forces}
    edges = []
    for force in (force for force in forces if force.spaces[0] in bordered):
        start, end = force.spaces
        plain = end in bordered and bool(force.name)
        while end not in bordered:
            end = after[end].spaces[1]
        name = thing("load", name=force.name) if plain else thing("outer", spaces=f"{start}–{end}")
        edges.append(Edge(name, (start, end), drawn=plain))
    return edges
