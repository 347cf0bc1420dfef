"""Taking the readings of a figure between the student's own lines."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from constructions.teaching.marking.strokes.finding import Findings
from constructions.teaching.marking.strokes.ink import Segment, cross, degrees_between, dot
from constructions.teaching.marking.strokes.lineage import is_given
from graphics import Part, Reading, Role
from graphics.layout.elements import flatten
from graphics.layout.panels import arc_chain
from graphics.record import marks
from graphics.record.nodes import Angle, Figure, Length, Node, Point

SNAP = 4.0
"""How far from its place a line is still taken for the one that was meant, in mm."""


def measure_on_ink(
    findings: Findings, part: Part, readings: Sequence[Reading], shift: complex
) -> None:
    """`shift` is how far from its place in the solution the student drew the part."""
    edges = list(_edges(findings, part))
    for reading in readings:
        _snap(findings, reading, edges, shift)


def _edges(findings: Findings, part: Part) -> Iterator[Segment]:
    """The lines of the solution that a student's ruler may be laid against."""
    for mark in part.marks:
        if isinstance(mark, marks.Arc):
            values = flatten(arc_chain(mark), 3)
        elif isinstance(mark, marks.Curve):
            values = flatten([point.value for point in mark.points])
        elif isinstance(mark, marks.Stroke) and mark.role not in (Role.ORDINATE, Role.PROJECTION):
            values = [point.value for point in mark.points]
        else:
            continue
        if not is_given(part, mark):
            yield from (
                (a, b) for a, b in pairwise(findings.place(v, part) for v in values) if a != b
            )


def _snap(findings: Findings, reading: Reading, edges: Sequence[Segment], shift: complex) -> None:
    """Measure between the student's own lines: each end moves to where they cross the ruler."""
    measure = reading.source
    if not isinstance(measure, Length | Angle):
        return
    points = [findings.on_paper(point) for point in measure.points]
    if isinstance(measure, Length):
        along = findings.place(measure.direction, measure.part) - findings.place(0j, measure.part)
        rulers = [along / abs(along)] * 2
    else:
        rulers = [1j, *(1j * (point - points[0]) / abs(point - points[0]) for point in points[1:])]
    moved = [
        _moved(findings, point, ruler, edges, shift)
        for point, ruler in zip(measure.points, rulers, strict=True)
    ]
    if any(point is not None for point in moved):
        values = [
            findings.in_part(own if new is None else new, measure.part)
            for own, new in zip(points, moved, strict=True)
        ]
        settings = (
            given.value if isinstance(given, Node) else given
            for given in measure.inputs[len(values) :]
        )
        findings.substitutes[measure] = measure.operation(*values, *settings)


def _moved(
    findings: Findings, end: Point, ruler: complex, edges: Sequence[Segment], shift: complex
) -> complex | None:
    """The end of a dimension line moves with the point that it was carried out from."""
    own = findings.on_paper(end)
    sources: list[Node] = [end]
    for _ in range(4):
        for source in (
            source for source in sources if isinstance(source, Point) and source.part is end.part
        ):
            point = findings.on_paper(source)
            if abs(dot(point - own, ruler)) < 0.01 and (
                new := _on_ink(findings, point, ruler, edges, shift)
            ):
                return own + new - point
        sources = [
            given for source in sources for given in source.inputs if isinstance(given, Figure)
        ]
    return None


def _on_ink(
    findings: Findings, point: complex, ruler: complex, edges: Sequence[Segment], shift: complex
) -> complex | None:
    ink = findings.ink
    through = [
        b - a
        for a, b in edges
        if abs(cross(b - a, point - a)) < 0.1 * abs(b - a)
        and dot(point - a, point - b) < 0.1 * abs(b - a)
        and degrees_between(b - a, ruler) > 10
    ]
    if not through or not len(ink):
        return None
    steepest = max(degrees_between(edge, ruler) for edge in through)
    through = [edge for edge in through if degrees_between(edge, ruler) > steepest / 2]
    cuts, reaches = ink.crossings(point + shift, ruler, 1.0)
    alike = (
        reaches
        & (degrees_between(ink.units[:, None], np.array(through)) < 20).any(axis=1)
        & (np.abs(cuts) < SNAP)
    )
    cut = float(min(cuts[alike], key=abs, default=math.inf))
    # In a crowd the right line may have given no stroke, and its neighbour must not stand in.
    stubs = (side * 2 * edge / abs(edge) for edge in through for side in (1, -1))
    if abs(cut) > findings.pencil.gap and any(
        ink.hides(point + shift, point + shift + stub) for stub in stubs
    ):
        return point
    return point + ruler * cut if alike.any() else None
