"""Marking a drawing: hold its strokes to the rules, and read the results off them."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from constructions.errors import ProblemError
from constructions.polygons.conditions import Reciprocal, Unchecked
from constructions.teaching.marking.feedback import on_drawing
from constructions.teaching.marking.results import Fault, MarkedDrawing, Result
from constructions.teaching.marking.strokes.ink import Ink, Precision, Segment, degrees_between
from constructions.teaching.marking.strokes.inspection import Inspection, Spot
from constructions.teaching.marking.strokes.lineage import (
    drawn_polygons,
    figures_of,
    following,
    is_given,
    preceding,
)
from constructions.teaching.marking.strokes.ruler import fit_ruler
from constructions.teaching.marking.strokes.rules import examine
from constructions.teaching.marking.tolerances import plate_accuracy
from constructions.teaching.marking.verdicts import judge
from constructions.teaching.worksheets.assignment import Assignment
from constructions.teaching.worksheets.exercise import Exercise
from constructions.teaching.worksheets.printed import PrintedSheet
from graphics import Reading
from graphics.record import marks
from graphics.record.nodes import Figure, Measure, Node
from graphics.text.words import plain

_BY_ANSWERS = "Hand in answers.csv for this plate"
_SURPLUS, _SURPLUS_ON_PAPER = 10.0, 16.0
"""Shorter strokes are ticks, arrowheads, lettering, or pieces of a curve."""
_OWN_ROUTE = 2.0
"""The tolerance of a reading is that of the plate's route. The student's may be less exact."""


def mark_svg_drawing(assignment: Assignment, file: str, pencil: Precision) -> Result:
    # Pictures need no SVG parser.
    from constructions.teaching.marking.strokes.svg_work import read_svg_work

    try:
        work = read_svg_work(file)
        sheet = work.sheet
        exercise = assignment.exercise(file, sheet.variant, sheet.fingerprint).as_set_on(sheet)
        plate, stored = exercise.solution.plates.get(sheet.plate), exercise.stored.get(sheet.plate)
        if plate is None:
            raise ProblemError(file, "", "is not a worksheet of this problem", "Check PROBLEM")
        if stored and stored.lang == sheet.lang and stored.placements != sheet.placements:
            fault = f"records other scales or places than {stored.file}"
            raise ProblemError(file, "", fault, "Name the folder that its sheet came from")
        by_hand = {
            m.name
            for part in figures_of(plate)
            for m in part.marks
            if not plate.steps[m.step - 1].given
        }
        return mark_drawing(file, exercise, sheet, Ink(work.strokes(by_hand, plate.parts)), pencil)
    except ProblemError as error:
        return Result(file, error=str(error))


def mark_drawing(
    file: str, exercise: Exercise, sheet: PrintedSheet, ink: Ink, pencil: Precision
) -> Result:
    """`ink` is in mm from the sheet's top left corner, with y upward."""
    plate = exercise.solution.plates[sheet.plate]
    if sheet.placements.keys() != {part.name for part in figures_of(plate)}:
        raise ProblemError(file, "", "is not a worksheet of this problem", "Check PROBLEM")
    placed = [(part, sheet.placements[part.name]) for part in figures_of(plate)]
    if any(polygon.load_line.numbering.thinned for polygon in drawn_polygons(plate)):
        fault = f"has too many loads for the lines of {plate.name} to be followed"
        raise ProblemError(file, "", fault, _BY_ANSWERS)
    handed_out = exercise.stored.get(plate.name, sheet)
    asked = [r for r in exercise.worksheets[plate.name].asked if handed_out.asks(r.name)]
    inspection = Inspection(plate, ink, Ink(()), pencil, dict(placed), preceding(plate, asked))
    inspection.printed = Ink(_lines(inspection, given=True))
    if ink.on_paper:
        fit_ruler(inspection)
    examination = examine(inspection)
    if examination.is_empty:
        fault = f"has no lines to check: the results of {plate.name} rest on arithmetic"
        raise ProblemError(file, "", fault, _BY_ANSWERS)

    answers = _read_off(inspection, asked)
    if not answers and not inspection.faults:
        fault = f"has the right lines, but the results of {plate.name} are not read off them"
        raise ProblemError(file, "", fault, _BY_ANSWERS)
    accuracy = plate_accuracy(exercise, *pencil, frozenset(placed), plate.name)
    tolerance = {name: _OWN_ROUTE * allowed for name, allowed in accuracy.tolerance.items()}
    for figure in inspection.declared(Reciprocal):
        # Begun at another joint, any bar may be the one that is found least well.
        bars = [
            r.name for r in asked if isinstance(r.source, Measure) and r.source.part is figure.part
        ]
        tolerance |= dict.fromkeys(bars, max(map(tolerance.__getitem__, bars), default=0.0))
    result = Result(file, exercise, judge(exercise.solution.board, tolerance, [answers])[0])
    if not inspection.faults:
        _doubt_inexact(inspection, result)
    faults = _in_order(inspection.faults)
    _blame_faults(result, {fault.step.number for fault in faults})
    result.drawing = MarkedDrawing(
        plate.name,
        faults,
        recognised=[ink.segment(k) for k in sorted(inspection.used)],
        other=[ink.segment(k) for k in range(len(ink)) if k not in inspection.used],
        surplus=_surplus(inspection),
        sheet=sheet,
        printed_at=round(1 / inspection.ruler, 3) if ink.on_paper else None,
        doubts=_in_order(inspection.doubts),
        unchecked=[reading.name for reading in asked if reading.name not in answers],
        unchecked_parts=examination.unchecked_parts(),
    )
    result.feedback = list(on_drawing(result))
    return result


def _in_order(findings: Sequence[Fault]) -> list[Fault]:
    """Each once: two poles on one load line find the same fault in it."""
    distinct: dict[str, Fault] = {}
    for finding in findings:
        distinct.setdefault(plain(finding.words), finding)
    return sorted(distinct.values(), key=lambda finding: finding.step.number)


def _read_off(inspection: Inspection, asked: Sequence[Reading]) -> dict[str, float | None]:
    """The readings that are measured on the student's strokes. None if those were not found."""
    plate, measured = inspection.plate, inspection.measured
    on_strokes = following(
        plate, measured, stop=lambda node: not isinstance(node, Figure | Measure)
    )
    shown = [node for node in on_strokes if isinstance(node, Measure | Reading)]
    checked = following(plate, shown, stop=lambda node: isinstance(node, Measure))
    values, unreadable = inspection.values(), inspection.unreadable()

    def value(reading: Node) -> float | None:
        return (
            None if reading in unreadable or np.isnan(values[reading]) else float(values[reading])
        )

    checked -= {reading for rule in inspection.declared(Unchecked) for reading in rule.readings}
    checked -= inspection.unclear
    return {r.name: value(r) for r in asked if r in checked or r in unreadable}


def _doubt_inexact(inspection: Inspection, result: Result) -> None:
    """Where every rule is kept, a wrong result is most likely one of flat crossings."""
    for name in (*result.named("wrong"), *result.named("follows"))[:1]:
        reading, mark = inspection.plate.readings[name], result.marks[name]
        measures = (n for n in preceding(inspection.plate, [reading]) if isinstance(n, Measure))
        measure = max(measures, key=lambda node: (node is reading.source, node.step.number))
        if mark.given is not None and abs(mark.given - mark.expected) < 3 * mark.tolerance:
            a, b = (inspection.expected(measure.points[k], {}) for k in (0, -1))
            inspection.doubt(Spot(reading.step, measure.part, (a, b)), "inexact", name=name)


def _blame_faults(result: Result, steps: set[int]) -> None:
    """The first reading that a faulty step spoils is wrong. Those after it follow."""
    assert result.exercise
    blamed: set[int] = set()
    for name in result.named("wrong"):
        earlier = {
            step for step in steps if step <= result.exercise.solution.readings[name].step.number
        }
        if earlier and earlier <= blamed:
            result.marks[name] = result.marks[name]._replace(verdict="follows")
        blamed |= earlier


def _lines(inspection: Inspection, given: bool) -> list[Segment]:
    """The straight lines that the sheet prints, or those that the solution adds."""
    lines: list[Segment] = []
    for part in figures_of(inspection.plate):
        for mark in part.marks:
            if isinstance(mark, marks.Stroke | marks.Measured) and is_given(part, mark) == given:
                points = [inspection.on_paper(p) for p in mark.points if p.part is part]
                lines += pairwise(points + points[:1] if getattr(mark, "closed", 0) else points)
    return lines


def _surplus(inspection: Inspection) -> list[Segment]:
    """Long strokes that run like no line that was recognised, nor like any of the plate's."""
    ink = inspection.ink
    lines = (*_lines(inspection, True), *_lines(inspection, False))
    known = [1, 1j, *(b - a for a, b in lines if abs(b - a) > 1), *ink.units[list(inspection.used)]]
    rest = ink.lengths > (_SURPLUS_ON_PAPER if ink.on_paper else _SURPLUS)
    rest &= (degrees_between(ink.units[:, None], np.array(known)) > 1.5).all(axis=1)
    strokes = np.flatnonzero(rest).tolist()
    return [ink.segment(k) for k in strokes if ink.count_like(k) < 8]
