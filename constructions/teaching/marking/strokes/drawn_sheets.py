"""Marking a drawing: find the construction, check its rules, and read the results off it."""

from collections.abc import Collection
from typing import Any

import numpy as np

from constructions.errors import ProblemError
from constructions.teaching.marking.feedback import on_drawing
from constructions.teaching.marking.results import MarkedDrawing, Result
from constructions.teaching.marking.strokes.figures import (
    check_closing_lines,
    check_figure,
    directions_in,
    required_marks,
)
from constructions.teaching.marking.strokes.finding import Findings
from constructions.teaching.marking.strokes.free_choices import follow_polygons
from constructions.teaching.marking.strokes.ink import Ink, Precision, Segment, degrees_between
from constructions.teaching.marking.strokes.lineage import (
    drawn_polygons,
    figures_of,
    following,
    preceding,
    redrawn,
)
from constructions.teaching.marking.strokes.ruler import fit_ruler
from constructions.teaching.marking.tolerances import plate_accuracy
from constructions.teaching.marking.verdicts import judge
from constructions.teaching.worksheets.assignment import Assignment
from constructions.teaching.worksheets.exercise import Exercise
from constructions.teaching.worksheets.printed import PrintedSheet
from graphics import Plate, Reading
from graphics.record import pencil as hands
from graphics.record.nodes import Measure, Node, Point, Quantity

_BY_ANSWERS = "Hand in answers.csv for this plate"
_SURPLUS, _SURPLUS_ON_PAPER = 6.0, 16.0
"""Shorter strokes are ticks, arrowheads, lettering, or pieces of a curve."""


def mark_svg_drawing(assignment: Assignment, file: str, pencil: Precision) -> Result:
    # Pictures need no SVG parser.
    from constructions.teaching.marking.strokes.svg_work import read_svg_work

    try:
        work = read_svg_work(file)
        sheet = work.sheet
        exercise = assignment.exercise(file, sheet.variant, sheet.fingerprint)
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
        return mark_drawing(file, exercise, sheet, Ink(work.strokes(by_hand)), pencil)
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
    board = exercise.solution.board
    tolerance = plate_accuracy(exercise, *pencil, frozenset(placed), plate.name).tolerance
    findings = Findings(ink, pencil, dict(placed))
    findings.scatter = _scatter(findings, plate)
    handed_out = exercise.stored.get(plate.name, sheet)
    asked = [r for r in exercise.worksheets[plate.name].asked if handed_out.asks(r.name)]
    needed = preceding(plate, asked)
    if ink.on_paper:
        fit_ruler(findings, plate, needed)
    free = follow_polygons(findings, plate, needed)
    if not _check_figures(findings, plate, asked, needed, free) and not free:
        fault = f"has no lines to check: the results of {plate.name} rest on arithmetic"
        raise ProblemError(file, "", fault, _BY_ANSWERS)

    values = redrawn(plate, findings.substitutes)
    lost, drawn = following(plate, findings.lost), following(plate, findings.substitutes)
    answers = {
        r.name: None if r in lost else float(values[r]) for r in asked if r in lost or r in drawn
    }
    if not answers and not findings.faults:
        fault = f"has the right lines, but the results of {plate.name} are not read off them"
        raise ProblemError(file, "", fault, _BY_ANSWERS)
    result = Result(file, exercise, judge(board, tolerance, [answers])[0])
    faults = sorted(findings.faults, key=lambda fault: fault.step.number)
    _blame_faults(result, {fault.step.number for fault in faults})
    known, other = (
        [ink.segment(k) for k in np.flatnonzero(which).tolist()] for which in (ink.used, ~ink.used)
    )
    printed_at = round(1 / findings.ruler, 3) if ink.on_paper else None
    result.drawing = MarkedDrawing(
        plate.name, faults, known, other, _surplus(findings), sheet, printed_at
    )
    result.feedback = list(on_drawing(result))
    return result


def _check_figures(
    findings: Findings, plate: Plate, asked: Collection[Reading], needed: set[Node], free: set[Node]
) -> bool:
    """Check all other lines that the readings depend on. Gives whether there are any."""
    movable = following(plate, free, stop=lambda node: isinstance(node, Reading))
    required = [part for part in figures_of(plate) if any(required_marks(part, needed))]
    # The plate as it must look with the student's own poles and sides, and their readings.
    values = redrawn(plate, findings.substitutes)
    values = redrawn(plate, findings.as_drawn | {r: values[r] for r in plate.readings.values()})
    sound = movable - following(plate, findings.lost)
    for part in figures_of(plate):
        if any(point in movable for mark in part.marks for point in mark.points):
            check_closing_lines(findings, part, needed, {n: values[n] for n in sound})
        elif part in required:
            readings = [r for r in asked if isinstance(r.source, Measure) and r.source.part is part]
            check_figure(findings, part, needed, readings)
        findings.helping += directions_in(findings, part, values)
    return bool(required)


def _scatter(findings: Findings, plate: Plate) -> dict[Node, float]:
    """How far an honest hand misses each point of the plate, in mm, and each quantity."""
    pencil = hands.Pencil(findings.placements, *findings.pencil, trials=64)
    scatter: dict[Node, float] = {}

    def hand(node: Node, exact: Any) -> Any:
        drawn = pencil(node, exact)
        if isinstance(node, Point):
            across, upright, _ = findings.placements[node.part]
            off = np.asarray(drawn - node.value)
            scatter[node] = float(np.median(np.hypot(off.real / across, off.imag / upright)))
        elif isinstance(node, Quantity):
            scatter[node] = float(np.std(drawn))
        return drawn

    redrawn(plate, {}, hand)
    return scatter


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


def _surplus(findings: Findings) -> list[Segment]:
    """Strokes that are no side or ray, none of them produced, no auxiliary line and no hatching."""
    ink = findings.ink
    rest = ~ink.used & (ink.lengths > (_SURPLUS_ON_PAPER if ink.on_paper else _SURPLUS))
    rest &= (degrees_between(ink.units[:, None], np.array(findings.helping)) > 1.5).all(axis=1)
    for stroke in np.flatnonzero(ink.used & (ink.lengths > 1)).tolist():
        a, b = ink.segment(stroke)
        rest &= ~ink.along(a, b, 2 * findings.pencil.gap)
    strokes = np.flatnonzero(rest).tolist()
    return [
        ink.segment(k)
        for k in strokes
        if (degrees_between(ink.units[~ink.used], ink.units[k]) < 0.3).sum() < 8
    ]
