"""Holding a plate against a baseline file in a test. The engine is imported on first use."""

from __future__ import annotations

import os
import warnings
from pathlib import Path
from typing import TYPE_CHECKING

from graphics.board import Plate
from graphics.diff import TOLERANCE
from graphics.diff.errors import FigureError
from graphics.export.files import write_whole
from graphics.export.formats import render

if TYPE_CHECKING:
    from graphics.diff.figure import FigureFile
    from graphics.diff.results import Comparison

_HOW_TO_UPDATE = "run pytest with --culmann-update, or pass update=True"


class RunOptions:
    """What the pytest plugin was asked for on the command line."""

    def __init__(self, update: bool = False, reports: Path | None = None) -> None:
        self.update = update
        self.reports = reports
        self.written: list[Path] = []


options = RunOptions()


def assert_plate_matches(
    plate: Plate | str | bytes | os.PathLike[str],
    baseline: str | os.PathLike[str],
    *,
    tolerance: float = TOLERANCE,
    lang: str = "en",
    update: bool | None = None,
    report: str | os.PathLike[str] | None = None,
) -> None:
    """Raise `AssertionError` unless `plate` is what the file `baseline` shows.

    `plate` is a `Plate` (drawn in `lang`), the text or bytes of a figure, or the path of an SVG
    or PNG file. `tolerance` is in millimetres. A failure says what changed, and writes an HTML
    report to the folder `report`, by default a new temporary one.

    With `update`, a missing or different baseline is written instead. Left out, `update` follows
    pytest's `--culmann-update`.
    """
    __tracebackhide__ = True
    from graphics.diff.summary import omissions, summarise

    path = Path(baseline)
    figure = _figure(plate, path, lang)
    if options.update if update is None else update:
        _update(path, figure, tolerance)
        return
    if not path.exists():
        raise AssertionError(f"There is no baseline {path}. To make it, {_HOW_TO_UPDATE}.")
    comparison = _compare(path, figure, tolerance)
    if not comparison.same:
        raise AssertionError(
            f"The plate differs from {path}\n{summarise(comparison)}\n"
            f"{_report(comparison, path, report)}\n"
            f"If the change is intended, {_HOW_TO_UPDATE}."
        )
    for line in omissions(comparison):
        warnings.warn(line, stacklevel=2)


def _figure(plate: object, baseline: Path, lang: str) -> FigureFile:
    from graphics.diff.figure import FigureFile, read_content

    ending = baseline.suffix.lower()
    if ending not in (".svg", ".png"):
        raise FigureError(baseline, "is no name for a baseline", "End it in .svg or .png")
    if isinstance(plate, Plate):
        figure = FigureFile(render(plate.sheet(lang), ending[1:]), f"plate {plate.name}")
    elif isinstance(plate, bytes):
        figure = FigureFile(plate, "the figure under test")
    elif isinstance(plate, str) and (not plate or "<" in plate):
        figure = FigureFile(plate.encode(), "the figure under test")
    elif isinstance(plate, str | os.PathLike):
        figure = FigureFile(read_content(Path(plate)), str(plate))
    else:
        raise TypeError(
            f"cannot compare a {type(plate).__name__}: give a Plate, SVG text, bytes or a path"
        )
    if ending != (actual := ".svg" if figure.svg else ".png"):
        raise FigureError(
            baseline, f"is of another format than {figure.file}", f"End it in {actual}"
        )
    return figure


def _compare(baseline: Path, figure: FigureFile, tolerance: float) -> Comparison:
    from graphics.diff.compare import compare_figures
    from graphics.diff.figure import FigureFile, read_content
    from graphics.diff.results import Comparison

    expected = FigureFile(read_content(baseline), str(baseline))
    diff = compare_figures(baseline.name, expected, figure, tolerance)
    return Comparison(str(baseline), figure.file, tolerance, [diff])


def _update(baseline: Path, figure: FigureFile, tolerance: float) -> None:
    """A baseline that still matches keeps its bytes, so that version control stays quiet."""
    try:
        if _compare(baseline, figure, tolerance).same:
            return
    except FigureError as error:
        if error.args[0] == figure.file:
            raise
    write_whole({baseline: figure.content})
    options.written.append(baseline)


def _report(comparison: Comparison, baseline: Path, folder: str | os.PathLike[str] | None) -> str:
    """A report that cannot be made must not hide the failure that it is about."""
    import tempfile

    from graphics.diff.report.page import write_report

    try:
        if folder is None:
            if options.reports:
                options.reports.mkdir(parents=True, exist_ok=True)
            folder = tempfile.mkdtemp(prefix=f"culmann-{baseline.stem}-", dir=options.reports)
        return f"Report: {write_report(comparison, Path(folder)).absolute()}"
    except (OSError, FigureError) as error:
        return f"No report: {error}"
