"""Mark work done by hand: what is right, and where it first goes wrong."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from constructions.captions import LANGUAGES
from constructions.cli.output import write_folder
from constructions.cli.progress import with_progress
from constructions.cli.read import add_pencil
from constructions.cli.reports import FORMAT, csv_text
from constructions.errors import ProblemError, unforeseen
from constructions.inputs.files import expand
from graphics.text.words import plain

if TYPE_CHECKING:
    from constructions.teaching.marking.results import Result

EXAMPLES = """\
  culmann check burgdorfer answers.csv
  culmann check class handed-in/* --report marked     a class, with its variants
  culmann check class photo.jpg scans.pdf             pencil work on printed sheets"""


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
        help="an answers file (.csv, .xlsx, .ods), a worksheet that was drawn on (.svg), "
        "or a scan or photo of one (.jpg, .png, .pdf); * and ? stand for any letters",
    )
    add("--json", action="store_true", help="print the marks as JSON")
    add("--report", metavar="DIR", type=Path, help="write a page for each WORK, and marks.csv")
    add(
        "--lang", choices=LANGUAGES, default="en", help="the language of the feedback (default: en)"
    )
    add(
        "--hide-expected",
        action="store_true",
        help="leave the expected values out, for students who will try again",
    )
    add_pencil(parser)


def run(arguments: argparse.Namespace) -> int:
    from constructions.teaching.marking.work import mark_work
    from constructions.teaching.worksheets.assignment import Assignment

    work = [file for pattern in arguments.work for file in expand(pattern)]
    assignment, files = Assignment(arguments.problem), list(dict.fromkeys(work))
    pencil = arguments.pencil_mm, arguments.pencil_deg
    marked = mark_work(assignment, files, *pencil, arguments.lang, bool(arguments.report))
    by_file = {pages[0].file: pages for pages in with_progress(marked, len(files), "Marking")}
    results = [_printable(result, arguments.lang) for file in work for result in by_file[file]]
    if arguments.hide_expected:
        results = [result.without_expected() for result in results]
    errors = [result.error for result in results if result.error]
    if arguments.report:
        errors += _write_report(arguments.report, results, arguments.lang)
    for error in errors:
        print(f"culmann: {error}", file=sys.stderr)
    if arguments.json:
        entries = ",\n".join(json.dumps(_entry(result, arguments.lang)) for result in results)
        print(f'{{"format": {FORMAT}, "results": [\n{entries}\n]}}')
    else:
        _print_feedback(results, arguments.lang)
    if errors or any(result.referred for result in results):
        return 2
    return 0 if all(result.passed for result in results) else 1


def _printable(result: Result, lang: str) -> Result:
    """Feedback is put into words only when it is printed, and that too may fail for one alone."""
    from constructions.teaching.marking.feedback import summary

    try:
        if not result.error:
            json.dumps([_entry(result, lang), plain(summary(result), lang)])
    except Exception as error:
        return result.failed(error)
    return result


def _entry(result: Result, lang: str) -> dict[str, Any]:
    hidden = {"expected": None, "tolerance": None} if result.discreet else {}
    return {
        "file": result.file,
        "page": result.page,
        "passed": result.passed,
        "referred": result.referred,
        "first_wrong": result.first_wrong,
        **result.where(),
        "variant": result.exercise.variant if result.exercise else None,
        "feedback": [plain(words, result.language(lang)) for words in result.feedback],
        **{
            key: [
                {"step": f.step.number, "text": plain(f.words, result.language(lang))}
                for f in found
            ]
            for key, found in (("faults", result.faults), ("doubts", result.doubts))
        },
        "unchecked": list(result.drawing.unchecked) if result.drawing else [],
        "surplus": len(result.drawing.surplus) if result.drawing else 0,
        "printed_at": result.drawing and result.drawing.printed_at,
        "error": result.error,
        "readings": {name: mark._asdict() | hidden for name, mark in result.marks.items()},
    }


def _print_feedback(results: Sequence[Result], lang: str) -> None:
    from textwrap import fill

    from constructions.teaching.marking.feedback import summary

    for result in (result for result in results if not result.error):
        print(f"{result.name}: {plain(summary(result), lang)}")
        for words in result.feedback:
            print(
                fill(
                    plain(words, result.language(lang)),
                    100,
                    initial_indent="  ",
                    subsequent_indent="    ",
                )
            )


def _write_report(folder: Path, results: Sequence[Result], lang: str) -> list[str]:
    """Gives what went wrong, which must not keep any marks from being printed."""
    from constructions.teaching.marking import report

    names, files, errors = report.page_names(results), {}, []
    for name, result in with_progress(zip(names, results, strict=True), len(results), "Reports"):
        try:
            page = report.page(result, lang)
        except Exception as error:
            errors.append(f"{result.name}: is marked, but has no full report {unforeseen(error)}")
            page = report.notice(result, errors[-1], lang)
        files[name] = page.encode(errors="replace")
    # With a byte-order mark, spreadsheets read names with umlauts as they are.
    files["marks.csv"] = csv_text(report.marks_rows(results, names)).encode("utf-8-sig", "replace")
    try:
        write_folder(folder, files, "--report")
    except ProblemError as error:
        errors.append(str(error))
    return errors
