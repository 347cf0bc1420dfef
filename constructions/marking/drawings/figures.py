"""Parts in which nothing is free but their place: the drawing must cover the record's own lines."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from constructions.marking.drawings.finding import Findings
from constructions.marking.drawings.ink import Points, Segment, cross, degrees_between, dot
from graphics import Part, Reading, Role
from graphics.record import marks
from graphics.record.nodes import Angle, Length, Line, Node, Point, Step
from graphics.sheet.elements import flatten
from graphics.sheet.panels import arc_chain

_AUXILIARY = (Role.PROJECTION, Role.AXIS, Role.RAY, Role.ORDINATE, Role.BODY, Role.DIMENSION)
_SHORTEST, _COVERED = 2.0, 0.8
_SNAP = 4.0


class Piece(NamedTuple):
    """A line that must be drawn, in mm on the sheet, and how far the drawing may stray from it."""

    step: Step
    edges: list[Segment]
    allowed: float

    def samples(self) -> Points:
        shares = np.linspace(0.06, 0.94, 7) if len(self.edges) == 1 else np.array([0.5])
        return np.concatenate([a + (b - a) * shares for a, b in self.edges])


def required_marks(
    part: Part, needed: Collection[Node]
) -> Iterator[tuple[marks.Mark, Sequence[Point]]]:
    """The inked lines and circles of a part that the readings depend on."""
    lines = [node.value for node in needed if isinstance(node, Line) and node.part is part]
    steps = [step for step in part.record.steps if step.plate == part.step.plate]
    for mark in part.marks:
        if steps[mark.step - 1].given or mark.role in _AUXILIARY:
            continue
        if isinstance(mark, marks.Arc) and mark.circle in needed:
            yield mark, ()
        elif isinstance(mark, marks.Stroke):
            for a, b in pairwise(mark.points):
                if (a in needed and b in needed) or any(
                    _on(line, a.value, b.value) for line in lines
                ):
                    yield mark, (a, b)


def check_figure(
    findings: Findings,
    part: Part,
    needed: Collection[Node],
    scatter: Mapping[Node, float],
    readings: Sequence[Reading],
) -> None:
    """`scatter` is that of each point on the paper, and `readings` are those taken in this part."""
    pieces = list(_pieces(findings, part, needed, scatter))
    if not pieces:
        return
    printed = any(_is_given(part, mark) for mark in part.marks)
    shift = 0j if printed else _best_shift(findings, pieces)
    ink = findings.ink
    misses = [np.quantile(ink.nearness(piece.samples() + shift), _COVERED) for piece in pieces]
    astray = [
        (piece, miss) for piece, miss in zip(pieces, misses, strict=True) if miss > piece.allowed
    ]
    if len(astray) > 0.7 * len(pieces):
        findings.fault(pieces[0].step, part, "no-figure", pieces[0].edges[0])
        findings.lost.update(readings)
        return
    for piece, miss in astray:
        a, b = (point + shift for point in piece.edges[len(piece.edges) // 2])
        findings.fault(
            piece.step,
            part,
            "line-off" if miss < _SNAP else "no-line",
            (a, b),
            off=round(float(miss), 1),
        )
    _recognise(findings, part, shift)
    for reading in readings:
        _snap(findings, reading, pieces, shift)


def _is_given(part: Part, mark: marks.Mark) -> bool:
    return any(
        s.given and (s.plate, s.number) == (part.step.plate, mark.step) for s in part.record.steps
    )


def _on(line: tuple[complex, complex], a: complex, b: complex) -> bool:
    origin, along = line
    size = 1e-9 * (abs(along.real) + abs(along.imag)) * max(abs(a - origin), abs(b - origin))
    return a != b and all(abs(cross(along, point - origin)) <= size for point in (a, b))


def _pieces(
    findings: Findings, part: Part, needed: Collection[Node], scatter: Mapping[Node, float]
) -> Iterator[Piece]:
    steps = [step for step in part.record.steps if step.plate == part.step.plate]
    for mark, ends in required_marks(part, needed):
        if isinstance(mark, marks.Arc):
            points = [findings.place(value, part) for value in flatten(arc_chain(mark), 2)]
            wobble = sum(scatter[point] for point in mark.circle.inputs if isinstance(point, Point))
        else:
            points = [findings.on_paper(end) for end in ends]
            wobble = max(scatter[end] for end in ends)
        if sum(abs(b - a) for a, b in pairwise(points)) >= _SHORTEST:
            yield Piece(
                steps[mark.step - 1], list(pairwise(points)), max(findings.pencil.gap, 3.5 * wobble)
            )


def _best_shift(findings: Findings, pieces: Sequence[Piece]) -> complex:
    """How far from its place in the solution the student drew the part."""
    ink = findings.ink
    if not len(ink):
        return 0j
    straight = sorted(
        (p.edges[0] for p in pieces if len(p.edges) == 1), key=lambda e: -abs(e[1] - e[0])
    )
    guesses = [0j]
    for a, b in straight[:6]:
        alike = (degrees_between(ink.units, b - a) < 3) & (ink.lengths > 0.3 * abs(b - a))
        guesses += [
            end - own
            for end in (*ink.starts[alike], *ink.ends[alike])
            for own in (a, b)
            if abs(end - own) < 80
        ]
    samples = np.concatenate([piece.samples() for piece in pieces])
    samples = samples[:: 1 + len(samples) // 80]

    def misfit(shift: complex) -> float:
        return float(np.minimum(ink.nearness(samples + shift), 1.5).mean()) + abs(shift) / 2000

    shift = min(sorted(guesses, key=abs)[:150], key=misfit)
    for step in (2, 1, 0.5, 0.25, 0.12, 0.06, 0.03):  # a stroke's end may overshoot, so close in
        shift = min(
            (shift + step * way for way in (0, 1, -1, 1j, -1j, 1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)),
            key=misfit,
        )
    return complex(shift)


def _recognise(findings: Findings, part: Part, shift: complex) -> None:
    """No line that the solution has is surplus, whether or not it is required."""
    ink = findings.ink
    for mark in part.marks:
        if isinstance(mark, marks.Stroke | marks.Measured | marks.Dimension):
            for a, b in pairwise(findings.on_paper(point) + shift for point in mark.points):
                if abs(b - a) > 1:
                    ink.used |= ink.along(a, b, _SNAP) & (degrees_between(ink.units, b - a) < 5)


def _snap(findings: Findings, reading: Reading, pieces: Sequence[Piece], shift: complex) -> None:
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
        _on_ink(findings, point, ruler, pieces, shift)
        for point, ruler in zip(points, rulers, strict=True)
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


def _on_ink(
    findings: Findings, point: complex, ruler: complex, pieces: Sequence[Piece], shift: complex
) -> complex | None:
    ink = findings.ink
    through = [
        b - a
        for piece in pieces
        for a, b in piece.edges
        if abs(cross(b - a, point - a)) < 0.1 * abs(b - a)
        and dot(point - a, point - b) < 0.1 * abs(b - a)
        and degrees_between(b - a, ruler) > 10
    ]
    if not through or not len(ink):
        return None
    cuts, reaches = ink.crossings(point + shift, ruler, 1.0)
    alike = (
        reaches
        & (degrees_between(ink.units[:, None], np.array(through)) < 20).any(axis=1)
        & (np.abs(cuts) < _SNAP)
    )
    return point + ruler * float(min(cuts[alike], key=abs)) if alike.any() else None
