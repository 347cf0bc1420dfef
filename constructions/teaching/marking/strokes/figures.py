"""Lines that are no ray or side: the drawing must cover them where the record has them."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np

from constructions.teaching.marking.strokes.finding import Findings
from constructions.teaching.marking.strokes.ink import Points, Segment, cross, degrees_between
from constructions.teaching.marking.strokes.lineage import is_given
from constructions.teaching.marking.strokes.measuring import SNAP, measure_on_ink
from graphics import Part, Reading, Role
from graphics.layout.elements import flatten
from graphics.layout.panels import arc_chain
from graphics.record import marks
from graphics.record.nodes import Figure, Line, Node, Point, Step

_AUXILIARY = (Role.PROJECTION, Role.AXIS, Role.RAY, Role.ORDINATE, Role.BODY, Role.DIMENSION)
_SHORTEST, _COVERED = 2.0, 0.8
_POLYGON_LINE = re.compile(r"\.(load|ray|side)\.")


class Piece(NamedTuple):
    """A line that must be drawn, in mm on the sheet, and how far the drawing may stray from it."""

    step: Step
    edges: list[Segment]
    allowed: float
    nodes: Sequence[Point]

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
        if isinstance(mark, marks.Arc) and all(point in needed for point in mark.circle.inputs):
            yield mark, ()
        elif isinstance(mark, marks.Stroke):
            for a, b in pairwise(mark.points):
                if (a in needed and b in needed) or any(
                    _on(line, a.value, b.value) for line in lines
                ):
                    yield mark, (a, b)


def check_figure(
    findings: Findings, part: Part, needed: Collection[Node], readings: Sequence[Reading]
) -> None:
    """For a part that depends on no free choice. `readings` are those taken in it."""
    pieces = list(_pieces(findings, part, required_marks(part, needed), {}))
    if not pieces:
        return
    shift = (
        0j if any(is_given(part, mark) for mark in part.marks) else _best_shift(findings, pieces)
    )
    if any(node.part is part for node in findings.overlong):
        ruled = list(_pieces(findings, part, required_marks(part, needed), findings.overlong))
        misses = [findings.ink.nearness(_samples(some) + shift).mean() for some in (ruled, pieces)]
        if misses[0] < misses[1]:
            # Its lengths are then those that the results of the other parts lead to.
            pieces, readings = ruled, []
    astray = _astray(findings, pieces, shift)
    if len(astray) > 0.7 * len(pieces):
        findings.fault(pieces[0].step, part, "no-figure", pieces[0].edges[0])
        findings.lost.update(readings)
        return
    _report(findings, part, astray, shift)
    measure_on_ink(findings, part, readings, shift)


def figure_enlargement(
    findings: Findings, part: Part, needed: Collection[Node], slack: float
) -> float | None:
    """How many times too large a part is drawn, if it fits at all within 1 ± `slack`."""
    pieces = list(_pieces(findings, part, required_marks(part, needed), {}))
    if not pieces:
        return None
    samples = _samples(pieces)
    fixed = any(is_given(part, mark) for mark in part.marks)
    centre = findings.place(0j, part) if fixed else complex(samples.mean())
    shift = 0j if fixed else _best_shift(findings, pieces)
    samples = samples - centre

    def misfit(fit: tuple[float, complex]) -> float:
        return float(
            np.minimum(findings.ink.nearness(centre + fit[1] + fit[0] * samples), 2).mean()
        )

    fit = min(((1 + slack * k / 6, shift) for k in range(-6, 7)), key=misfit)
    for step in np.repeat([1, 0.5, 0.25, 0.12, 0.06], 3).tolist():
        ways = product((0, 1, -1), (0,) if fixed else (0, 1, -1, 1j, -1j))
        fit = min(((fit[0] + a * step / 40, fit[1] + b * step) for a, b in ways), key=misfit)
    return fit[0] if abs(fit[0] - 1) < 1.1 * slack and misfit(fit) < 0.8 else None


def check_closing_lines(
    findings: Findings, part: Part, needed: Collection[Node], drawn: Mapping[Node, Any]
) -> None:
    """For a part with a polygon or funicular: the lines that hang on it, such as closing lines.

    `drawn` has the points that move with the student's choices, where those choices put them.
    """
    if not any(node.part is part for node in findings.as_drawn if isinstance(node, Figure)):
        return
    hanging = [
        (mark, ends)
        for mark, ends in required_marks(part, needed)
        if ends and all(end in drawn for end in ends) and not _POLYGON_LINE.search(mark.name)
    ]
    astray = _astray(findings, list(_pieces(findings, part, hanging, drawn)), 0j)
    _report(findings, part, astray, 0j)


def directions_in(findings: Findings, part: Part, drawn: Mapping[Node, Any]) -> Iterator[complex]:
    """No line is surplus that runs like one of the solution, whether or not that is required."""
    for mark in part.marks:
        if isinstance(mark, marks.Arrow):
            yield mark.direction
        elif isinstance(
            mark, marks.Stroke | marks.Curve | marks.Measured | marks.Dimension
        ) and not is_given(part, mark):
            points = [
                findings.place(drawn[point], part) for point in mark.points if point.part is part
            ]
            closing = points[:1] if isinstance(mark, marks.Stroke) and mark.closed else []
            yield from (b - a for a, b in pairwise(points + closing) if abs(b - a) > 1)


def _astray(
    findings: Findings, pieces: Sequence[Piece], shift: complex
) -> list[tuple[Piece, float]]:
    """The pieces that the ink does not cover, and by how much it misses them."""
    astray = []
    for piece in pieces:
        samples = piece.samples() + shift
        misses = np.where(findings.ink.marked(samples), 0, findings.ink.nearness(samples))
        miss = float(np.quantile(misses, _COVERED))
        if miss > piece.allowed:
            astray.append((piece, miss))
        elif len(piece.edges) == 1:
            a, b = (point + shift for point in piece.edges[0])
            findings.ink.used |= findings.ink.along(a, b, piece.allowed)
        else:
            findings.ink.used |= findings.ink.chords_of(samples, 2 * piece.allowed)
    return astray


def _is_near(findings: Findings, line: Segment, miss: float) -> bool:
    """Whether a line that is not covered was drawn beside its place, or not at all."""
    ink, (a, b) = findings.ink, line
    alike = (degrees_between(ink.units, b - a) < 8) & (ink.lengths > 0.6 * abs(b - a))
    return miss < SNAP and bool((alike & (ink.distances((a + b) / 2) < SNAP)).any())


def _report(
    findings: Findings, part: Part, astray: Sequence[tuple[Piece, float]], shift: complex
) -> None:
    for piece, miss in astray:
        a, b = (point + shift for point in piece.edges[len(piece.edges) // 2])
        key = "line-off" if _is_near(findings, (a, b), miss) else "no-line"
        findings.fault(piece.step, part, key, (a, b), off=round(miss, 1))
        if key == "no-line":
            findings.lost.update(piece.nodes)
            findings.lost.update(_lines_through(part, piece.nodes))


def _lines_through(part: Part, ends: Sequence[Point]) -> Iterator[Line]:
    lines = (node for node in part.record.nodes if isinstance(node, Line) and node.part is part)
    return (line for line in lines if ends and _on(line.value, ends[0].value, ends[1].value))


def _on(line: tuple[complex, complex], a: complex, b: complex) -> bool:
    origin, along = line
    size = 1e-9 * (abs(along.real) + abs(along.imag)) * max(abs(a - origin), abs(b - origin))
    return a != b and all(abs(cross(along, point - origin)) <= size for point in (a, b))


def _pieces(
    findings: Findings,
    part: Part,
    required: Iterable[tuple[marks.Mark, Sequence[Point]]],
    drawn: Mapping[Node, Any],
) -> Iterator[Piece]:
    steps = [step for step in part.record.steps if step.plate == part.step.plate]
    for mark, ends in required:
        if isinstance(mark, marks.Arc):
            points = [findings.place(value, part) for value in flatten(arc_chain(mark), 2)]
            wobble = sum(findings.scatter[p] for p in mark.circle.inputs if isinstance(p, Point))
        else:
            points = [findings.place(drawn.get(end, end.value), end.part) for end in ends]
            # Where the line hangs on the student's own points, errors before those do not count.
            wobble = 0.0 if drawn else max(findings.scatter[end] for end in ends)
        if sum(abs(b - a) for a, b in pairwise(points)) >= _SHORTEST:
            allowed = max(findings.pencil.gap * (1.5 if drawn else 1), 3.5 * wobble)
            yield Piece(steps[mark.step - 1], list(pairwise(points)), allowed, ends)


def _samples(pieces: Sequence[Piece]) -> Points:
    samples = np.concatenate([piece.samples() for piece in pieces])
    return samples[:: 1 + len(samples) // 80]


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
    samples = _samples(pieces)

    def misfit(shift: complex) -> float:
        return float(np.minimum(ink.nearness(samples + shift), 1.5).mean()) + abs(shift) / 2000

    shift = min(sorted(guesses, key=abs)[:150], key=misfit)
    for step in (2, 1, 0.5, 0.25, 0.12, 0.06, 0.03):  # a stroke's end may overshoot, so close in
        shift = min(
            (shift + step * way for way in (0, 1, -1, 1j, -1j, 1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)),
            key=misfit,
        )
    return complex(shift)
