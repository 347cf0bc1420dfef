"""Following a student's funicular from one line of action to the next, and reading from it."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from constructions.captions import say
from constructions.core.slip import Slip
from constructions.polygons.funicular import Funicular
from constructions.teaching.marking.strokes.finding import Findings
from constructions.teaching.marking.strokes.force_polygons import FoundPolygon
from constructions.teaching.marking.strokes.ink import cross, degrees_between, dot
from graphics import Point
from graphics.record.operations import LineValue, intersect

_BEAM = 60
_TOO_SHORT = 1.5
"""A side shorter than this need not be drawn."""
_TOO_SHORT_TO_PRODUCE = 15.0
_MISSING, _FAULT = 1.6, 1.0
_FURTHEST_GAP, _WIDEST_ANGLE = 6.0, 30.0


class Side(NamedTuple):
    """A side as it was found. Without a `stroke` it stands in for one that is not drawn."""

    line: LineValue
    stroke: int | None
    start: complex
    length: float
    hidden: bool = False

    @property
    def needed(self) -> bool:
        """Whether it is a fault to have no stroke for it."""
        return self.length >= _TOO_SHORT and not self.hidden


class _Way(NamedTuple):
    cost: float
    at: complex
    sides: tuple[Side, ...]


class FoundFunicular:
    def __init__(self, findings: Findings, funicular: Funicular, polygon: FoundPolygon) -> None:
        self.findings = findings
        self.funicular = funicular
        self.polygon = polygon
        forces = funicular.polygon
        self.turn = forces.directions[0].value[1] / forces.load_line.directions[0].value[1]
        self.actions = [
            (findings.on_paper(point), direction.value[1])
            for point, direction in zip(funicular.through, forces.directions, strict=True)
        ]
        findings.helping += [direction for _, direction in self.actions]
        self.sides = self._follow()

    @property
    def rays(self) -> list[complex]:
        return [(vertex - self.polygon.pole) * self.turn for vertex in self.polygon.vertices]

    @property
    def whole(self) -> bool:
        """Whether all sides are there, and true to their rays."""
        missing = any(side.stroke is None and side.needed for side in self.sides)
        return bool(self.sides) and not missing and not self._askew(1.0)

    def implied_polygon(self) -> FoundPolygon:
        """The polygon, with other strokes as rays where those are parallel to the sides."""
        askew = {k: self.sides[k].line[1] / self.turn for k in self._askew(1.0)}
        if askew and self.funicular.polygon.load_line.parallel and not self.polygon.rescaled:
            other = self.polygon.with_rays(askew, self.findings)
            if other and other.faults <= self.polygon.faults + len(askew):
                return other
        return self.polygon

    def strays(self) -> Iterator[tuple[int, float, float]]:
        """Each drawn side's number, its angle to its ray, and what sloppy ends would explain."""
        for k, side in enumerate(self.sides):
            if side.stroke is not None:
                yield (
                    k,
                    float(degrees_between(side.line[1], self.rays[k])),
                    self._scatter(k, side.stroke),
                )

    def check(self, neatness: float) -> None:
        """`neatness` is the drawing's scatter as a share of what the pencil is allowed."""
        findings, funicular = self.findings, self.funicular
        step, part, numbering = (
            funicular.sides[0].step,
            funicular.part,
            funicular.polygon.load_line.numbering,
        )
        if not self.sides:
            ends = findings.on_paper(funicular.outline[0]), findings.on_paper(funicular.outline[-1])
            findings.fault(step, part, "no-funicular", ends)
            findings.lost.update(funicular.sides)
            return
        askew = self._askew(neatness)
        explained = self._slipped_points(neatness)
        for k, (side, tag) in enumerate(zip(self.sides, numbering.rays, strict=True)):
            if side.stroke is None:
                if side.needed:
                    end = self.sides[k + 1].start if 0 < k < len(self.actions) else side.start
                    findings.fault(step, part, "no-side", (side.start, end), side=tag.name)
                    findings.lost.add(funicular.sides[k])
            elif k in askew:
                key = "side-askew" if self.turn == 1 else "side-not-square"
                findings.fault(
                    step,
                    part,
                    key,
                    findings.ink.segment(side.stroke),
                    side=tag.name,
                    angle=round(askew[k], 1),
                )
            elif (
                k
                and not explained
                and abs(cross(side.line[1], side.start - side.line[0]))
                > self._allowed_gap(k, neatness)
            ):
                self._corner_fault(k, numbering.loads[k - 1].name)

    def read(self, own_pole: bool) -> None:
        """Put in the record the funicular that has the same moments for the record's own pole.

        Each side carries the force of its ray. The difference of two sides' moments is that of the
        loads between them, whatever the pole and the start. So it is as if the student's
        intercepts were multiplied by the student's pole distance.
        """
        findings, funicular = self.findings, self.funicular
        if not self.sides:
            return
        part, forces = funicular.part, funicular.polygon
        force_scale = findings.placements[forces.part].across / self.polygon.ratio
        fields = []
        for k, side in enumerate(self.sides):
            point, along = self._as_produced(k, side)
            findings.as_drawn[funicular.sides[k]] = findings.in_part(point, part), along
            load = self.actions[min(k, len(self.actions) - 1)][1]
            force = along * cross(load, self.rays[k]) / cross(load, along) * force_scale
            fields.append((force, cross(findings.in_part(point, part), force)))
        start = funicular.sides[0].inputs[-1]
        if isinstance(start, Point) and start.part is part and not start.step.given:
            across = start.value, self.actions[0][1]
            findings.as_drawn[start] = intersect(findings.as_drawn[funicular.sides[0]], across)
        first = (forces.load_line.vertices[0].value - forces.pole.value) * self.turn
        if not own_pole:
            first = self.rays[0] * force_scale
        moment = cross(funicular.sides[0].value[0], first)
        for node, (force, about_origin) in zip(funicular.sides, fields, strict=True):
            force += first - fields[0][0]
            lever = (moment + about_origin - fields[0][1]) / abs(force)
            findings.substitutes[node] = -1j * lever * force / abs(force), force / abs(force)

    def _askew(self, neatness: float) -> dict[int, float]:
        """The angle of each side that is too far off its ray."""
        return {
            k: angle
            for k, angle, scatter in self.strays()
            if angle > self._allowed(k, neatness * scatter)
        }

    def _as_produced(self, k: int, side: Side) -> LineValue:
        """A short side that is true to its ray is produced with the set square, not by eye."""
        ink = self.findings.ink
        if side.stroke is None:
            return side.line
        a, b = ink.segment(side.stroke)
        if ink.on_paper and 0 < k < len(self.actions):  # its stroke may run on into the next side
            a, b = (intersect(side.line, action) for action in self.actions[k - 1 : k + 1])
        if abs(b - a) >= _TOO_SHORT_TO_PRODUCE:
            return side.line
        allowed = self._allowed(k, self._scatter(k, side.stroke)) / (1 if ink.on_paper else 1.5)
        if degrees_between(side.line[1], self.rays[k]) > allowed:
            return side.line
        return (a + b) / 2, self.rays[k] / abs(self.rays[k])

    def _scatter(self, k: int, stroke: int) -> float:
        spans = self.findings.ink.lengths[stroke], abs(self.rays[k])
        return math.degrees(
            math.hypot(*(math.sqrt(2) * self.findings.pencil.mm / span for span in spans))
        )

    def _allowed(self, k: int, scatter: float) -> float:
        """Nothing is objected to that moves the side's end by less than 0.25 mm."""
        ink, side = self.findings.ink, self.sides[k]
        length = math.inf if side.stroke is None else ink.lengths[side.stroke]
        visible = math.degrees(0.25 / length)
        if ink.on_paper and 0 < k < len(self.actions):  # sides nearly in line make one stroke
            visible = max(visible, math.degrees(0.4 / max(side.length, _TOO_SHORT)))
        # Rays that all but coincide may have been taken for each other.
        ray, gap = self.rays[k], self.findings.pencil.gap
        twin = max(
            float(degrees_between(ray, other)) for other in self.rays if abs(other - ray) < 3 * gap
        )
        return twin + max(
            visible, 4.5 * math.hypot(scatter, math.sqrt(2) * self.findings.pencil.degrees)
        )

    def _allowed_gap(self, k: int, neatness: float) -> float:
        """Between two sides on the true line of action. The student's own line strays from it."""
        pencil, (point, direction) = self.findings.pencil, self.actions[k - 1]
        before, side = self.sides[k - 1 : k + 1]
        printed = self.funicular.through[k - 1].step.given
        aside = math.hypot(
            pencil.mm * (1 if printed else 2),
            1.5 * math.radians(pencil.degrees) * abs(side.start - point),
        )
        opening = abs(cross(before.line[1], side.line[1]) / cross(before.line[1], direction))
        allowed = math.hypot(pencil.gap * max(0.5, neatness), 4.5 * aside * opening)
        # A side too short to draw passes on what was allowed at its own start.
        return (
            allowed + self._allowed_gap(k - 1, neatness)
            if before.stroke is None and k > 1
            else allowed
        )

    def _corner_fault(self, k: int, load: str) -> None:
        findings, funicular = self.findings, self.funicular
        before, side = self.sides[k - 1 : k + 1]
        step, part, (point, direction) = (
            funicular.sides[0].step,
            funicular.part,
            self.actions[k - 1],
        )
        gap = abs(cross(side.line[1], side.start - side.line[0]))
        corner = (
            intersect(before.line, side.line) if cross(before.line[1], side.line[1]) else math.inf
        )
        meet = abs(corner - side.start) < 20 and all(
            findings.ink.distances(corner)[s.stroke] < 1.5
            for s in (before, side)
            if s.stroke is not None
        )
        if not meet:
            name = funicular.polygon.load_line.numbering.rays[k].name
            findings.fault(
                step, part, "side-gap", (side.start, side.start), side=name, gap=round(gap, 1)
            )
            return
        off = round(abs(cross(direction, corner - point)), 1)
        findings.fault(step, part, "corner", (corner, side.start), load=load, off=off)

    def _slipped_points(self, neatness: float) -> bool:
        """Report it if the corners together fit a known slip far better than the lines of action.

        Each corner on its own may be too little off to object to, as with midpoints for antipoles.
        """
        findings, funicular = self.findings, self.funicular
        corners = [
            (k, a, b)
            for k, (a, b) in enumerate(pairwise(self.sides))
            if None not in (a.stroke, b.stroke)
        ]

        def misfit(points: Sequence[complex]) -> float:
            cuts = (
                (intersect(a.line, (points[k], self.actions[k][1])), b.line) for k, a, b in corners
            )
            return float(sum(cross(along, cut - start) ** 2 for cut, (start, along) in cuts))

        for slip in funicular.part.record.constructs:
            if (
                len(corners) > 2
                and isinstance(slip, Slip)
                and all(p in slip.substitutes for p in funicular.through)
            ):
                instead = misfit(
                    [findings.place(slip.substitutes[p], p.part) for p in funicular.through]
                )
                noise = max(
                    instead / len(corners), 0.04**2, 2 * (neatness * findings.pencil.mm) ** 2
                )
                if misfit([point for point, _ in self.actions]) - instead > 25 * noise:
                    ends = self.sides[1].start, self.sides[-1].start
                    findings.fault(funicular.sides[0].step, funicular.part, "corners", ends)
                    cause = say("marking.slip", slip=slip.words)
                    findings.faults[-1] = findings.faults[-1]._replace(cause=cause)
                    return True
        return False

    def _follow(self) -> Sequence[Side]:
        """The cheapest chain of strokes, from any point of the first line of action."""
        ink, (point, direction) = self.findings.ink, self.actions[0]
        cuts, reaches = ink.crossings(point, direction, 1.5)
        likely = reaches & np.logical_or(
            *(degrees_between(ink.units, ray) < _WIDEST_ANGLE for ray in self.rays[:2])
        )
        expected = self.findings.on_paper(self.funicular.corners[0])
        ways = [
            _Way(abs(at - expected) / 400, at, ())
            for at in (point + np.unique(cuts[likely].round(2)) * direction).tolist()
        ]
        # No way that costs more than a quickly found one need be pursued.
        most = max(2.0, 0.6 * len(self.rays))
        quick = self._cheapest(ways, 1, most)
        best = self._cheapest(ways, _BEAM, quick.cost if quick else most) or quick
        return best.sides if best else ()

    def _cheapest(self, ways: list[_Way], beam: int, most: float) -> _Way | None:
        for k in range(len(self.rays)):
            longer: dict[object, _Way] = {}
            for way in sorted(
                (new for way in ways for new in self._continue(way, k) if new.cost < most),
                key=lambda way: way.cost,
            ):
                longer.setdefault(
                    (round(way.at.real, 1), round(way.at.imag, 1), way.sides[-1].stroke), way
                )
            ways = list(longer.values())[: beam * (4 if k < 2 else 1)]
        return ways[0] if ways else None

    def _continue(self, way: _Way, k: int) -> Iterator[_Way]:
        ink, gap, ray = (
            self.findings.ink,
            self.findings.pencil.gap,
            self.rays[k] / abs(self.rays[k]),
        )
        inner = 0 < k < len(self.actions)

        def next_corner(line: LineValue) -> complex:
            return (
                intersect(line, self.actions[k])
                if inner and cross(line[1], self.actions[k][1])
                else way.at
            )

        end = next_corner((way.at, ray))
        length = abs(end - way.at) if inner else self._outer_length(k)
        unseen = Side((way.at, ray), None, way.at, length, inner and ink.hides(way.at, end))
        yield _Way(way.cost + (_MISSING if unseen.needed else 0.3), end, (*way.sides, unseen))
        angles = degrees_between(ink.units, ray)
        near = ink.distances((way.at + end) / 2) < (
            _FURTHEST_GAP + 0.25 * length if inner else _FURTHEST_GAP
        )
        for stroke in np.flatnonzero(
            near & (angles < _WIDEST_ANGLE) & (ink.lengths > 0.8)
        ).tolist():
            line = complex(ink.starts[stroke]), complex(ink.units[stroke])
            corner, miss = next_corner(line), abs(cross(line[1], way.at - line[0]))
            low, high = sorted(dot(p - line[0], line[1]) for p in (way.at, corner))
            overlap = min(high, ink.lengths[stroke]) - max(low, 0)
            if overlap < (0.3 * (high - low) - 0.3 if inner else -2.0):
                continue
            allowed = 4.5 * math.hypot(self._scatter(k, stroke), self.findings.pencil.degrees) + 0.3
            cost = (
                _cost(miss, gap)
                + _cost(float(angles[stroke]), allowed)
                + 0.1 / (1 + ink.lengths[stroke])
            )
            # Of two strokes that would do, the truer; and a base line may serve two funiculars.
            cost += min(0.4, 0.08 * float(angles[stroke])) + 0.02 * ink.used[stroke]
            again = bool(way.sides) and way.sides[-1].stroke == stroke
            if cost < _FAULT or (length >= _TOO_SHORT and not again):
                yield _Way(
                    way.cost + cost, corner, (*way.sides, Side(line, stroke, way.at, length))
                )

    def _outer_length(self, k: int) -> float:
        a, b = self.funicular.outline[k : k + 2]
        return abs(self.findings.on_paper(b) - self.findings.on_paper(a))


def _cost(off: float, allowed: float) -> float:
    return 0.2 * (off / allowed) ** 2 if off <= allowed else _FAULT + 0.02 * off
