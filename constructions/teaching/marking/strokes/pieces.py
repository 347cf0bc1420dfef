"""Which lines of a part a student must draw, piece by piece."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from constructions.polygons import Funicular
from constructions.polygons.conditions import Magnified
from constructions.teaching.marking.strokes.ink import (
    cross,
    dot,
    unit,
)
from constructions.teaching.marking.strokes.inspection import Inspection
from constructions.teaching.marking.strokes.lineage import (
    drawn_polygons,
    following,
    has_polygon,
    is_fixed,
    preceding,
    step_of,
)
from graphics import Part, Role
from graphics.layout.elements import flatten
from graphics.record import marks
from graphics.record.nodes import Figure, Line, Measure, Point, Step
from graphics.record.operations import LineValue

_HELPING = (Role.PROJECTION, Role.ORDINATE, Role.BODY, Role.DIMENSION, Role.LOAD)
THIN = (Role.RAY, Role.AXIS, Role.RULE)
_OF_A_POLYGON = re.compile(r"[^.]*\.(trial\.)?(load|ray|side|action)\.")


class Piece(NamedTuple):
    """A line between two `points`, or a parabolic arc with its control point.

    A circle has its centre and a point, and an arc of it the centre and both ends.
    """

    step: Step
    part: Part
    mark: marks.Mark
    points: Sequence[Point]
    line: Line | None = None
    """The line of the record that it is a piece of."""

    @property
    def straight(self) -> bool:
        return len(self.points) == 2 and not isinstance(self.mark, marks.Arc)

    def traced(self, points: Sequence[complex]) -> list[complex]:
        """Points along it, if its own stand at these places."""
        if isinstance(self.mark, marks.Arc):
            centre, start, *end = points
            turns = np.arange(49) % 48 * math.tau / 48
            if end:  # its middle will do
                turns = np.linspace(0.3, 0.7, 9) * np.angle((end[0] - centre) / (start - centre))
            return list(centre + (start - centre) * np.exp(1j * turns))
        if self.straight:
            return list(points)
        # Tangents that are nearly in line may meet anywhere.
        a, control, b = points
        between = 0 < dot(control - a, b - a) < abs(b - a) ** 2
        between |= min(a.real, b.real) + 1 < control.real < max(a.real, b.real) - 1  # a deep arc
        return flatten([a, control if between else (a + b) / 2, b])


def required_pieces(inspection: Inspection, part: Part) -> Iterator[Piece]:
    plate, needed = inspection.plate, inspection.needed
    if any(
        d.part is part and needed.isdisjoint(d.extremes) for d in inspection.declared(Magnified)
    ):
        return
    own = [
        node for node in plate.record.nodes if node in needed and getattr(node, "part", 0) is part
    ]
    used = {given for node in needed if isinstance(node, Figure) for given in node.inputs}
    # A line that happens to lie on a ray or a pole distance is not needed for that.
    for polygon in drawn_polygons(plate):
        used -= {*polygon.rays, *(() if is_fixed(plate, polygon) else polygon.pole.inputs)}
    lines = [
        node for node in own if isinstance(node, Line) and node in used and not node.step.given
    ]
    ends = [
        inspection.on_paper(p) for node in own if isinstance(node, Measure) for p in node.points
    ]
    with_polygon = has_polygon(plate, part)
    sides = (side for funicular in inspection.declared(Funicular) for side in funicular.sides)
    found = following(plate, (*sides, *plate.readings.values()))
    unasked = preceding(plate, plate.readings.values()) - needed
    for mark in part.marks:
        step = step_of(part, mark)
        if step.given or mark.role in _HELPING:
            continue
        if with_polygon and _OF_A_POLYGON.match(mark.name):
            continue
        # A diagram is a result even where nothing is read from it.
        result = mark.role is Role.FUNICULAR or mark.name == f"{part.name}.base"
        if result and isinstance(mark, marks.Stroke) and len(mark.points) == 2:
            # But not a line that serves only readings which this sheet does not ask for.
            own_line = {*mark.points[0].inputs} & {*mark.points[1].inputs}
            result = not any(isinstance(line, Line) and line in unasked for line in own_line)
        pieces = (
            [] if isinstance(mark, marks.Arc) and mark.points else pieces_of(inspection, part, mark)
        )
        if isinstance(mark, marks.Curve):
            traced = np.array([inspection.on_paper(point) for point in mark.points[::2]])
            measured = any(np.abs(traced - end).min() < 0.01 for end in ends)
            yield from pieces if result or measured or not needed.isdisjoint(mark.points) else ()
            continue
        for piece in pieces:
            values = [point.value for point in piece.points]
            # Of lines that coincide, it is that which was ruled through its own ends.
            lying = (n for n in lines if piece.straight and _lies_on(n.value, *values))
            line = max(lying, key=lambda n: len({*n.inputs} & {*piece.points}), default=None)
            if mark.role in THIN and piece.straight:
                # Uprights and levels only carry a place from one figure to another.
                slant = line and line.value[1].real * line.value[1].imag
                wanted = bool(line and (mark.role is Role.AXIS or slant))
                # An axis that is given need not be drawn: a ruler laid along it will do.
                if line and with_polygon:
                    wanted &= line.inputs[-1] in found
                elif mark.role is Role.AXIS:
                    wanted &= line in found
            elif with_polygon and mark.name == f"{part.name}.base":
                # It is the first side produced. A ruler will do, if that side has any length.
                firsts = (f.outline[:2] for f in inspection.declared(Funicular) if f.part is part)
                wanted = any(a.value == b.value for a, b in firsts)
            else:
                wanted = bool(
                    result
                    or line
                    or needed.issuperset(piece.points)
                    or any(ends_on(inspection, piece, strictly=True))
                )
            if wanted and all(point.part is part for point in piece.points):
                yield piece._replace(line=line)


def pieces_of(inspection: Inspection, part: Part, mark: marks.Mark) -> list[Piece]:
    """Two arcs may be joined by a step of no height, which nobody can draw."""
    on_paper = inspection.on_paper
    return [
        Piece(step_of(part, mark), part, mark, points)
        for points in runs_of(mark)
        if len(points) != 2 or abs(on_paper(points[0]) - on_paper(points[1])) > 0.01
    ]


def runs_of(mark: marks.Mark) -> Iterator[Sequence[Point]]:
    points = mark.points
    if isinstance(mark, marks.Stroke):
        yield from pairwise([*points, *points[:1]] if mark.closed else points)
    elif isinstance(mark, marks.Curve):
        for a, control, b in zip(points[::2], points[1::2], points[2::2], strict=False):
            yield (a, b) if control is a else (a, control, b)
    elif isinstance(mark, marks.Arc):
        centre, rim = (point for point in mark.circle.inputs if isinstance(point, Point))
        yield centre, *(points or [rim])


def _lies_on(line: LineValue, a: complex, b: complex) -> bool:
    origin, along = line
    size = 1e-9 * (abs(along.real) + abs(along.imag)) * max(abs(a - origin), abs(b - origin))
    return a != b and all(abs(cross(along, point - origin)) <= size for point in (a, b))


def ends_on(inspection: Inspection, piece: Piece, strictly: bool = False) -> Iterator[Point]:
    """The points that are measured from, and lie on a piece; `strictly`, between its ends."""
    places = [inspection.on_paper(point) for point in piece.points]
    a, b = places[0], places[-1]
    for point, at in inspection.measuring_points(piece.part).items():
        between = abs(cross(unit(b - a), at - a)) < 0.01 and dot(at - a, at - b) < -0.01
        at_end = min(abs(at - a), abs(at - b)) < 0.01
        if (at_end and not strictly) or (piece.straight and between):
            yield point
