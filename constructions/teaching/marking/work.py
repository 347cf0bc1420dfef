"""Marking work of any form: each file goes to the marker of answers, drawings or pictures."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from constructions.errors import ProblemError
from constructions.teaching.marking.answer_sheets import mark_answer_files
from constructions.teaching.marking.results import Result
from constructions.teaching.marking.strokes.ink import Precision
from constructions.teaching.worksheets.assignment import Assignment

_PICTURE_ENDINGS = (".jpg", ".jpeg", ".png", ".pdf", ".heic", ".heif", ".tif", ".tiff", ".webp")
_PICTURE_STARTS = (b"\xff\xd8\xff", b"\x89PNG", b"%PDF")


def mark_work(
    assignment: Assignment, files: Sequence[str], mm: float, degrees: float, lang: str, keep: bool
) -> Iterator[list[Result]]:
    """The results of each file, in no particular order. With `keep`, they hold their pictures.

    Whatever goes wrong with one file becomes the error of its result.
    """
    drawings = [file for file in files if file.lower().endswith(".svg")]
    pictures = [file for file in files if file not in drawings and _is_picture(file)]
    tables = [file for file in files if file not in drawings and file not in pictures]
    pencil = Precision(mm, degrees)
    yield from ([result] for result in _mark_tables(assignment, tables, mm, degrees))
    for file in (*drawings, *pictures):
        try:
            if file in drawings:
                from constructions.teaching.marking.strokes.drawn_sheets import mark_svg_drawing

                results = [mark_svg_drawing(assignment, file, pencil)]
            else:
                results = _mark_picture(assignment, file, pencil, lang, keep)
        except Exception as error:
            results = [Result(file).failed(error)]
        yield results


def _mark_tables(
    assignment: Assignment, files: Sequence[str], mm: float, degrees: float
) -> Iterator[Result]:
    """They are judged together, so a failure is traced to its file by halving the rest."""
    waiting = dict.fromkeys(files)
    try:
        for result in mark_answer_files(assignment, files, mm, degrees):
            del waiting[result.file]
            yield result
    except Exception as error:
        rest = list(waiting)
        if len(files) == 1:
            yield from (Result(file).failed(error) for file in rest)
            return
        for half in (rest[: len(rest) // 2], rest[len(rest) // 2 :]):
            yield from _mark_tables(assignment, half, mm, degrees)


def _mark_picture(
    assignment: Assignment, file: str, pencil: Precision, lang: str, keep: bool
) -> list[Result]:
    try:
        from constructions.teaching.marking.scans.scanned_sheets import mark_pictures
    except ImportError as error:
        fault = f"is a picture, and reading one needs the extra `scan` ({error})"
        cure = 'Install it with `pip install "culmann[scan]"`; in a clone, with `".[scan]"`'
        return [Result(file, error=str(ProblemError(file, "", fault, cure)))]
    return list(mark_pictures(assignment, file, pencil, lang, keep))


def _is_picture(file: str) -> bool:
    if file.lower().endswith(_PICTURE_ENDINGS):
        return True
    with suppress(OSError, ValueError):  # the reader of tables will say what is wrong
        if Path(file).is_file():
            with Path(file).open("rb") as stream:
                return stream.read(4).startswith(_PICTURE_STARTS)
    return False
