"""Readings as a table for the terminal, as JSON and as CSV."""

import csv
import io
import json
from collections.abc import Iterable

from constructions.solution import Solution
from graphics import Reading

FORMAT = 1
_FIELDS = ("value", "computed", "unit", "plate", "step")


def as_table(solution: Solution, readings: Iterable[Reading]) -> str:
    rows = [("reading", "drawn", "computed", "unit", "plate")]
    rows += [
        (r.name, f"{r.value:.6g}", f"{solution.computed[r.name]:.6g}", r.unit, r.plate)
        for r in readings
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            f"{cell:{side}{width}}" for cell, side, width in zip(row, "<>><<", widths, strict=True)
        ).rstrip()
        for row in rows
    )


def as_json(solution: Solution) -> str:
    """One reading a line, so that two documents compare well as text."""
    lines = (
        f"  {json.dumps(name)}: {json.dumps(dict(zip(_FIELDS, row, strict=True)), allow_nan=False)}"
        for name, *row in _rows(solution)
    )
    return f'{{"format": {FORMAT}, "readings": {{\n' + ",\n".join(lines) + "\n}}\n"


def as_csv(solution: Solution) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(("reading", *_FIELDS))
    writer.writerows(map(inert, row) for row in _rows(solution))
    return text.getvalue()


def inert(cell: object) -> object:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    if isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@")):
        return f"'{cell}"
    return cell


def _rows(solution: Solution) -> Iterable[tuple[str, float, float, str, str, int]]:
    for name, r in solution.readings.items():
        yield name, r.value, solution.computed[name], r.unit, r.plate, r.step.number
