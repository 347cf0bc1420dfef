"""Marking a drawing: find the construction, check its rules, and read the results off it."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from constructions.errors import ProblemError
from constructions.marking.course import Course
from constructions.marking.drawings.figures import check_figure, required_marks
from constructions.marking.drawings.finding import Findings
from constructions.marking.drawings.force_polygons import check_force_polygon, find_force_polygon
from constructions.marking.drawings.funiculars import FoundFunicular
from constructions.marking.drawings.ink import Ink, Pencil, Segment, degrees_between
from constructions.marking.drawings.svg_work import read_svg_work
from constructions.marking.feedback import on_drawing
from constructions.marking.results import Drawing, Result
from constructions.marking.tolerances import hand_accuracy, placements
from constructions.marking.verdicts import judge
from constructions.polygons.force_polygon import ForcePolygon
from constructions.polygons.funicular import Funicular
from constructions.worksheets.exercise import Exercise
from graphics import Part, Plate, Reading
from graphics.record import pencil as hands
from graphics.record.drafting import Drafting
from graphics.record.marks import Stroke
from graphics.record.nodes import Measure, Node, Point

_SURPLUS = 6.0
"""Shorter strokes are ticks, arrowheads, lettering, or pieces of a curve."""


def mark_svg_drawing(course: Course, file: str, pencil: Pencil) -> Result:
    try:
        work = read_svg_work(file)
        exercise = course.exercise(file, work.variant, work.fingerprint)
        plate = exercise.solution.plates.get(work.plate)
        if plate is None or work.placements.keys() != {part.name for part in _figures(plate)}:
            raise ProblemError(file, "", "is not a worksheet of this problem", "Check PROBLEM")
        by_hand = {
            m.name
            for part in _figures(plate)
            for m in part.marks
            if not plate.steps[m.step - 1].given
        }
        placed: dict[Drafting, hands.Placement] = {
            part: work.placements[part.name] for part in _figures(plate)
        }
        result = mark_drawing(file, exercise, plate, placed, work.strokes(by_hand), pencil)
    except ProblemError as error:
        return Result(file, error=str(error))
    assert result.drawing
    result.drawing = replace(result.drawing, lang=work.lang)
    return result


def mark_drawing(
    file: str,
    exercise: Exercise,
    plate: Plate,
    placed: Mapping[Drafting, hands.Placement],
    strokes: Iterable[Segment],
    pencil: Pencil,
) -> Result:
    """`strokes` are in mm from the sheet's top left corner, with y upward."""
    board = exercise.solution.board
    scales = {
        s: v for part in _figures(plate) for s, v in zip(part.scales, placed[part][:2], strict=True)
    }
    tolerance = hand_accuracy(exercise, pencil.mm, pencil.degrees, scales).tolerance
    findings = Findings(Ink(strokes), pencil, placements(exercise, scales) | dict(placed))
    asked = exercise.worksheets[plate.name].asked
    needed = _preceding(plate, asked)
    free = _follow_polygons(findings, plate, needed, tolerance)
    if not _check_figures(findings, plate, asked, needed, free) and not free:
        fault = f"has no lines to check: the results of {plate.name} are found by arithmetic"
        raise ProblemError(file, "", fault, "Hand in answers.csv for this plate")

    with np.errstate(all="ignore"):
        values = board.replay(findings.substitutes, apart=True)
    lost, drawn = _following(plate, findings.lost), _following(plate, findings.substitutes)
    answers = {
        r.name: None if r in lost else float(values[r.name])
        for r in asked
        if r in lost or r in drawn
    }
    result = Result(file, exercise, judge(board, tolerance, [answers])[0])
    faults = sorted(findings.faults, key=lambda fault: fault.step.number)
    _blame_faults(result, {fault.step.number for fault in faults})
    ink = findings.ink
    known, other = (
        [ink.segment(k) for k in np.flatnonzero(which).tolist()] for which in (ink.used, ~ink.used)
    )
    result.drawing = Drawing(plate.name, faults, known, other, _surplus(findings))
    result.feedback = list(on_drawing(result))
    return result


def _figures(plate: Plate) -> list[Part]:
    return [part for part in plate.parts.values() if isinstance(part, Part)]


def _follow_polygons(
    findings: Findings, plate: Plate, needed: set[Node], tolerance: Mapping[str, float]
) -> set[Node]:
    """Gives the nodes that the student was free to draw otherwise."""
    built = plate.record.constructs
    polygons = [
        p
        for p in built
        if isinstance(p, ForcePolygon)
        and p.part.step.plate == plate.name
        and not p.rays[0].step.given
    ]
    funiculars: list[FoundFunicular] = []
    free: set[Node] = set()
    poles: list[complex] = []
    constructed: set[Point] = set()
    for polygon in polygons:
        own = [f for f in built if isinstance(f, Funicular) and f.polygon.pole is polygon.pole]
        sides = [side for funicular in own for side in funicular.sides]
        # A pole that is found from an earlier funicular is a result, not a choice.
        if polygon.pole in _following(
            plate, [side for f in funiculars for side in f.funicular.sides]
        ):
            constructed.add(polygon.pole)
        free.update((polygon.pole, *polygon.load_line.vertices, *sides))
        found = find_force_polygon(findings, polygon, tolerance, poles)
        if found is None:
            if polygon.pole in needed:  # one that serves no reading is a check, and may be left out
                start = polygon.load_line.vertices[0]
                where = findings.on_paper(start), findings.on_paper(polygon.pole)
                findings.fault(start.step, polygon.part, "no-polygon", where)
            findings.lost.update([*sides, *constructed & {polygon.pole}])
            continue
        followed = [FoundFunicular(findings, funicular, found) for funicular in own]
        found = followed[0].implied_polygon() if followed else found
        for funicular in followed:
            funicular.polygon = found
        funiculars += followed
        poles.append(found.pole)
        check_force_polygon(findings, polygon, found)
        if polygon.pole in constructed:
            offset = (found.pole - found.vertices[0]) * findings.placements[polygon.part].across
            findings.substitutes[polygon.pole] = polygon.load_line.vertices[0].value + offset
    # A vector drawing may be exact or freehand. Judge each side by how neat the others are.
    shares = [angle / scatter for f in funiculars for _, angle, scatter in f.strays() if scatter]
    neatness = min(1.0, 1.5 * float(np.quantile(shares, 0.7))) if len(shares) > 3 else 1.0
    for funicular in funiculars:
        funicular.check(neatness)
        funicular.read(own_pole=funicular.funicular.polygon.pole not in constructed)
    return free


def _check_figures(
    findings: Findings, plate: Plate, asked: Collection[Reading], needed: set[Node], free: set[Node]
) -> bool:
    """Check the parts that do not depend on a free choice. Gives whether there are any."""
    movable = _following(plate, free, past_readings=False)
    parts = [
        part
        for part in _figures(plate)
        if not any(point in movable for mark in part.marks for point in mark.points)
        and any(required_marks(part, needed))
    ]
    for part in (part for part in _figures(plate) if part not in parts):
        strokes = (
            mark.points
            for mark in part.marks
            if isinstance(mark, Stroke) and mark.points[0] not in movable
        )
        findings.helping += [
            findings.on_paper(b) - findings.on_paper(a) or 1
            for points in strokes
            for a, b in pairwise(points)
            if a.part is part
        ]
    scatter = _point_scatter(findings, plate) if parts else {}
    for part in parts:
        readings = [r for r in asked if isinstance(r.source, Measure) and r.source.part is part]
        check_figure(findings, part, needed, scatter, readings)
    return bool(parts)


def _point_scatter(findings: Findings, plate: Plate) -> dict[Node, float]:
    """How far an honest hand misses each point of the plate, in mm."""
    pencil = hands.Pencil(findings.placements, *findings.pencil, trials=64)
    scatter: dict[Node, float] = {}

    def hand(node: Node, exact: Any) -> Any:
        if node.step.plate != plate.name:
            return exact
        drawn = pencil(node, exact)
        if isinstance(node, Point):
            across, upright, _ = findings.placements[node.part]
            off = np.asarray(drawn - node.value)
            scatter[node] = float(np.median(np.hypot(off.real / across, off.imag / upright)))
        return drawn

    with np.errstate(all="ignore"):
        plate.record.run({}, hand, apart=True)
    return scatter


def _on_plate(plate: Plate) -> Iterator[Node]:
    return (node for node in plate.record.nodes if node.step.plate == plate.name)


def _following(plate: Plate, sources: Iterable[Node], past_readings: bool = True) -> set[Node]:
    """`sources`, and all on the plate that is found from them."""
    found = set(sources)
    for node in _on_plate(plate):
        if (past_readings or not isinstance(node, Reading)) and not found.isdisjoint(node.inputs):
            found.add(node)
    return found


def _preceding(plate: Plate, results: Iterable[Node]) -> set[Node]:
    found = set(results)
    for node in reversed(list(_on_plate(plate))):
        if node in found:
            found.update(given for given in node.inputs if isinstance(given, Node))
    return found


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
    rest = ~ink.used & (ink.lengths > _SURPLUS)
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
