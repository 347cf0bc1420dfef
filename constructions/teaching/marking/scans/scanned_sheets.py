"""Marking a picture: tell which sheet it shows, rectify it, and check its lines as a drawing."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache, partial
from typing import NamedTuple

from constructions.captions import LANGUAGES, say
from constructions.errors import ProblemError
from constructions.teaching.marking.results import Result
from constructions.teaching.marking.scans.files import Grey, as_jpeg, pages_of
from constructions.teaching.marking.scans.givens import Print, check_print, print_of
from constructions.teaching.marking.scans.marks import FoundMarks, find_marks
from constructions.teaching.marking.scans.pencil_work import pencil_work
from constructions.teaching.marking.scans.quality import (
    check_shades,
    check_sharpness,
    check_uncovered,
)
from constructions.teaching.marking.scans.raster import PER_MM, evened, is_empty
from constructions.teaching.marking.scans.rectifying import View, register
from constructions.teaching.marking.scans.retakes import Retake
from constructions.teaching.marking.strokes.drawn_sheets import mark_drawing
from constructions.teaching.marking.strokes.ink import Precision
from constructions.teaching.worksheets.assignment import Assignment
from constructions.teaching.worksheets.exercise import Exercise
from graphics import Text

_ABSENT = ("no-", "load-left-out")
_OUT_OF_SCALE = ("scale", "no-polygon", "no-figure")


class Sighting(NamedTuple):
    """The worksheet that a `picture` shows, and where."""

    exercise: Exercise
    plate: str
    picture: Grey
    view: View


def mark_pictures(
    assignment: Assignment, file: str, pencil: Precision, lang: str = "en", keep: bool = False
) -> Iterator[Result]:
    """A result for each page. With `keep`, it holds the rectified picture for a report."""
    try:
        pages = pages_of(file)
    except ProblemError as error:
        yield Result(file, error=str(error))
        return
    marked = False
    for number, decode in enumerate(pages, 1):
        result = Result(file, page=number if len(pages) > 1 else None)
        try:
            picture = decode()
            # The backs of a stack of sheets. If there is nothing else, the last is refused.
            if (marked or number < len(pages)) and is_empty(picture):
                continue
            found = _mark_in_any_layout(result.name, assignment, picture, pencil, keep)
            result = replace(found, file=file, page=result.page)
        except Retake as retake:
            result.error = str(retake.error(result.name, lang, assignment.has_sheets))
        except ProblemError as error:
            result.error = str(ProblemError(result.name, error.key, error.fault, error.cure))
        except Exception as error:  # the other pages may be other students' work
            result = result.failed(error)
        marked = True
        yield result


def _mark_in_any_layout(
    name: str, assignment: Assignment, picture: Grey, pencil: Precision, keep: bool
) -> Result:
    try:
        return _mark(name, sight(assignment, picture), pencil, keep)
    except Retake as retake:
        if assignment.has_sheets:
            raise
        try:
            seen = sight(assignment, picture, as_first_released=True)
            sheet = evened(seen.view.rectified(seen.picture), PER_MM)
            check_print(sheet, _printed(seen.exercise, seen.plate))
        except Retake:
            raise retake from None
        return _mark(name, seen, pencil, keep)


def sight(assignment: Assignment, picture: Grey, as_first_released: bool = False) -> Sighting:
    try:
        marks, exercise, plate = _identified(assignment, picture)
    except Retake as retake:
        # A phone's front camera saves what a mirror would show.
        picture = picture[:, ::-1].copy()
        try:
            marks, exercise, plate = _identified(assignment, picture)
        except Retake:
            raise retake from None
    if as_first_released:
        exercise = replace(exercise, as_first_released=True)
        if exercise.variant or plate not in exercise.stored:
            raise Retake("other-print")
    view = register(picture, marks.corners, *_printed(exercise, plate))
    return Sighting(exercise, plate, picture, view)


def _identified(assignment: Assignment, picture: Grey) -> tuple[FoundMarks, Exercise, str]:
    sheets = [
        (marks, exercise, plate)
        for marks in find_marks(picture)
        if assignment.has(variant := marks.numbers.variant)
        for exercise in (assignment.as_printed(variant, lang) for lang in LANGUAGES)
        for plate in exercise.solution.plates
        if exercise.mark_numbers(plate) == marks.numbers
    ]
    if len(sheets) != 1:
        raise (
            Retake("several-sheets") if sheets else Retake("other-problem", problem=assignment.name)
        )
    return sheets[0]


@lru_cache(maxsize=4)
def _printed(exercise: Exercise, plate: str) -> Print:
    return print_of(exercise.printed(plate))


def _mark(name: str, seen: Sighting, pencil: Precision, keep: bool) -> Result:
    exercise, plate, picture, view = seen
    as_lit = view.rectified(picture)
    sheet = evened(as_lit, PER_MM)
    check_sharpness(sheet, view.sheet)
    work = pencil_work(sheet, _printed(exercise, plate).ink)
    check = partial(mark_drawing, name, exercise, view.sheet)
    result = check(work.ink, pencil)
    if work.pale and not result.passed:
        raise Retake("pale")
    if any(fault.rule.startswith(_ABSENT) for fault in result.faults):  # it may only be unseen
        check_uncovered(as_lit, view.sheet)
        check_shades(picture)
        if len(work.with_erased) > len(work.ink) and check(work.with_erased, pencil).passed:
            raise Retake("faint")
    if not result.passed:
        check_print(sheet, _printed(exercise, plate))
    result.feedback += _remarks(result, plate in exercise.stored)
    result.photograph = as_jpeg(sheet) if keep else None
    return result


def _remarks(result: Result, stored: bool) -> Iterator[Text]:
    drawing = result.drawing
    assert drawing and drawing.printed_at
    if (share := drawing.printed_at) != 1:
        yield say("picture.shrunk", factor=round(1 / share, 3), percent=round(100 * share, 1))
    if not drawing.recognised and all(abs(b - a) < 15 for a, b in drawing.other):
        yield say("picture.blank")
    elif any(fault.rule in _OUT_OF_SCALE for fault in result.faults):
        yield say("picture.check-print")
        if not stored:
            yield say("picture.check-scales")
