"""Mark work done by hand: what is right, and where it first goes wrong."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from constructions.captions import LANGUAGES
from constructions.cli.output import write_folder
from constructions.cli.progress import with_progress
from constructions.cli.read import add_pencil
from constructions.cli.reports import FORMAT, csv_text
from graphics.text.words import plain

if TYPE_CHECKING:
    from constructions.marking.course import Course
    from constructions.marking.results import Result

EXAMPLES = """\
  culmann check burgdorfer answers.csv
  culmann check class handed-in/* --report marked     a class, with its variants"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "problem",
        metavar="PROBLEM",
        help="a problem file, a bundled example, or the folder of the worksheets",
    )
    add(
        "work",
        metavar="WORK",
        nargs="+",
        help="an answers file (.csv, .xlsx), or a worksheet that was drawn on (.svg)",
    )
    add("--json", action="store_true", help="print the marks as JSON")
    add("--report", metavar="DIR", type=Path, help="write a page for each WORK, and marks.csv")
    add(
        "--lang", choices=LANGUAGES, default="en", help="the language of the feedback (default: en)"
    )
    add_pencil(parser)


def run(arguments: argparse.Namespace) -> int:
    from constructions.marking.answer_sheets import mark_answer_files
    from constructions.marking.course import Course

    course, files = Course(arguments.problem), list(dict.fromkeys(arguments.work))
    pencil = arguments.pencil_mm, arguments.pencil_deg
    drawings = [file for file in files if file.lower().endswith(".svg")]
    tables = [file for file in files if not file.lower().endswith(".svg")]
    marked = chain(
        mark_answer_files(course, tables, *pencil), _mark_drawings(course, drawings, *pencil)
    )
    by_file = {result.file: result for result in with_progress(marked, len(files), "Marking")}
    results = [by_file[file] for file in arguments.work]
    if arguments.report:
        _write_report(arguments.report, results, arguments.lang)
    for result in results:
        if result.error:
            print(f"culmann: {result.error}", file=sys.stderr)
    if arguments.json:
        entries = ",\n".join(json.dumps(_entry(result, arguments.lang)) for result in results)
        print(f'{{"format": {FORMAT}, "results": [\n{entries}\n]}}')
    else:
        _print_feedback(results, arguments.lang)
    if any(result.error for result in results):
        return 2
    return 0 if all(result.passed for result in results) else 1


def _mark_drawings(
    course: Course, files: Sequence[str], mm: float, degrees: float
) -> Iterator[Result]:
    for file in files:
        from constructions.marking.drawings.drawn_sheets import mark_svg_drawing
        from constructions.marking.drawings.ink import Pencil

        yield mark_svg_drawing(course, file, Pencil(mm, degrees))


def _entry(result: Result, lang: str) -> dict[str, Any]:
    return {
        "file": result.file,
        "passed": result.passed,
        "first_wrong": result.first_wrong,
        **result.where(),
        "variant": result.exercise.variant if result.exercise else None,
        "feedback": [plain(words, lang) for words in result.feedback],
        "faults": [{"step": f.step.number, "text": plain(f.words, lang)} for f in result.faults],
        "surplus": len(result.drawing.surplus) if result.drawing else 0,
        "error": result.error,
        "readings": {name: mark._asdict() for name, mark in result.marks.items()},
    }


def _print_feedback(results: Sequence[Result], lang: str) -> None:
    from textwrap import fill

    from constructions.marking.feedback import summary

    for result in (result for result in results if not result.error):
        print(f"{result.file}: {plain(summary(result), lang)}")
        for words in result.feedback:
            print(fill(plain(words, lang), 100, initial_indent="  ", subsequent_indent="    "))


def _write_report(folder: Path, results: Sequence[Result], lang: str) -> None:
    from constructions.marking import report

    names = report.page_names(results)
    pages = with_progress(zip(names, results, strict=True), len(results), "Reports")
    files = {name: report.page(result, lang).encode(errors="replace") for name, result in pages}
    # With a byte-order mark, spreadsheets read names with umlauts as they are.
    files["marks.csv"] = csv_text(report.marks_rows(results, names)).encode("utf-8-sig", "replace")
    write_folder(folder, files)
