"""Write worksheets to be drawn by hand, their solutions, and a blank answers file."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from constructions import construct, load
from constructions.captions import LANGUAGES
from constructions.cli.draw import misfit_error
from constructions.cli.output import write_folder
from constructions.cli.progress import with_progress
from constructions.cli.read import add_problem
from constructions.cli.reports import csv_text
from constructions.cli.selection import add_plate, choose
from constructions.cli.sharing import shared
from constructions.errors import ProblemError
from constructions.inputs.limits import MOST_VARIANTS
from graphics import FitError
from graphics.export.formats import render

if TYPE_CHECKING:
    from constructions.teaching.worksheets.exercise import Exercise

EXAMPLES = """\
  culmann worksheet burgdorfer -o sheets --plate 7
  culmann worksheet arch.toml -o class --plate 7 --plate 8 --variants 30 --seed 1"""
_AT_A_TIME = 10  # variants, whose records all stay in memory until they are rendered


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_problem(parser)
    add = parser.add_argument
    add("-o", "--output", metavar="DIR", type=Path, required=True, help="the folder to write to")
    add_plate(parser)
    add(
        "--variants",
        metavar="N",
        type=int,
        help="N different problems, each in a folder of its own",
    )
    add(
        "--seed",
        metavar="S",
        type=int,
        default=1,
        help="the same seed gives the same variants (default: 1)",
    )
    add("--lang", choices=LANGUAGES, default="en", help="the language of the sheets (default: en)")


def run(arguments: argparse.Namespace) -> int:
    import graphics.export.pdf.document  # once, before the work is shared out
    import graphics.export.svg
    import graphics.layout.compose  # noqa: F401
    from constructions.teaching.marking.tolerances import too_small_to_ask
    from constructions.teaching.worksheets.exercise import Exercise
    from constructions.teaching.worksheets.overwriting import spare_work
    from constructions.teaching.worksheets.variants import variants

    problem, count = load(arguments.problem), arguments.variants
    exercise = Exercise(construct(problem), arguments.lang)
    plates = [choice.name for choice in choose(exercise.solution, arguments.plate, [])]
    _check_fit(exercise, plates)
    if count is None:
        told = too_small_to_ask(exercise, plates)
        files = shared(partial(_sheets, exercise, told), plates)
        files.update(_forms(exercise, told, plates))
    elif 1 <= count <= MOST_VARIANTS:
        made = variants(problem, count, arguments.seed, plates, arguments.lang)
        files, coming = {}, iter(with_progress(made, count, "Variants"))
        while batch := list(islice(coming, _AT_A_TIME)):
            files |= shared(partial(_variant_files, plates, count), batch)
    else:
        raise ProblemError(
            problem.settings.file, "--variants", f"is {count}", f"Choose from 1 to {MOST_VARIANTS}"
        )
    folder = arguments.output
    spare_work({folder / name: content for name, content in files.items()})
    write_folder(folder, files)
    print(
        f"Wrote {len(files)} files to {folder}. To mark: culmann check {folder} WORK...",
        file=sys.stderr,
    )
    return 0


def _check_fit(exercise: Exercise, plates: Sequence[str]) -> None:
    misfits = []
    for name in plates:
        try:
            _ = exercise.worksheets[name].layout
        except FitError as misfit:
            misfits.append(misfit)
    if misfits:
        raise misfit_error(exercise.solution, misfits)


def _variant_files(
    plates: Sequence[str], count: int, exercises: Sequence[Exercise]
) -> dict[str, bytes]:
    from constructions.teaching.marking.tolerances import too_small_to_ask
    from constructions.teaching.worksheets.assignment import variant_folder

    files: dict[str, bytes] = {}
    for exercise in exercises:
        told = too_small_to_ask(exercise, plates)
        own = _sheets(exercise, told, plates) | dict(_forms(exercise, told, plates))
        folder = variant_folder(exercise.variant or 0, count)
        files |= {f"{folder}/{name}": content for name, content in own.items()}
    return files


def _forms(
    exercise: Exercise, told: set[str], plates: Sequence[str]
) -> Iterator[tuple[str, bytes]]:
    """The blank answers file, and the problem that it is marked by."""
    from constructions.teaching.worksheets.assignment import PROBLEM_FILE
    from constructions.teaching.worksheets.variants import problem_text

    variant = f"{exercise.variant or ''}"
    asked = {r for name in plates for r in exercise.worksheets[name].asked if r.name not in told}
    rows = [("reading", "value", "unit", "plate", "scale", "variant", "sheet")]
    for reading in filter(asked.__contains__, exercise.solution.readings.values()):
        on_sheet = exercise.scale_of(reading)
        scale = f"1 cm = {10 * on_sheet[1]:g} {on_sheet[0].unit}".strip() if on_sheet else ""
        rows.append(
            (reading.name, "", reading.unit, reading.plate, scale, variant, exercise.fingerprint)
        )
    yield "answers.csv", csv_text(rows).encode()
    yield PROBLEM_FILE, problem_text(exercise.solution.problem).encode()


def _sheets(exercise: Exercise, told: set[str], plates: Sequence[str]) -> dict[str, bytes]:
    return {
        f"{name}.{role}.{kind}": render(sheet, kind)
        for name in plates
        for role, sheet in zip(
            ("sheet", "solution"),
            exercise.worksheets[name].sheets(exercise.facts, told),
            strict=True,
        )
        for kind in ("svg", "pdf")
    }
