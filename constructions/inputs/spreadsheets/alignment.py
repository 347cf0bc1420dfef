"""Refusing rows whose numbers may have slipped out from under their headings."""

import re
from collections.abc import Sequence

from constructions.errors import ProblemError
from constructions.inputs.fields import shown
from constructions.inputs.spreadsheets.cells import Row
from constructions.inputs.spreadsheets.numerals import numeral
from constructions.inputs.spreadsheets.table import Spreadsheet


def check_alignment(table: Spreadsheet, columns: Sequence[str]) -> None:
    header = table.header
    if header is None or not table.rows:
        return
    if table.separator == ",":
        _check_commas(table, header, columns)
    cure = "Give each column a heading, and put each number below its own"
    width = header.filled[-1] + 1
    # Some programs number the rows and write no heading for that first column.
    first, numbers = table.rows[0], [row.at(0).text for row in table.rows]
    counted = any(numbers == [str(k + start) for k in range(len(numbers))] for start in (0, 1))
    if counted and header.at(0).text and all(row.at(width).text for row in table.rows):
        raise ProblemError(table.file, first.where, "has more cells than the header", cure)
    for row in table.rows:
        if table.separator == " " and len(row.cells) != len(header.cells):
            fault = f"has {len(row.cells)} cells, but the header has {len(header.cells)}"
            raise ProblemError(table.file, row.where, fault, "Separate the cells with semicolons")
        for column in columns:
            beside = table.places[column] + 1
            stray = row.at(beside).text
            unclaimed = not header.at(beside).text or table.places.get("unit") == beside
            if not table.cell(row, column).text and unclaimed and _is_number(stray):
                raise table.error(row, column, f"is empty, but {shown(stray)} is beside it", cure)


def _is_number(text: str) -> bool:
    found = numeral(text)
    return found is not None and not found.unit.startswith("/")  # 1/m is a unit


def _check_commas(table: Spreadsheet, header: Row, columns: Sequence[str]) -> None:
    """Where commas separate the cells, a decimal comma cuts a number in two."""
    cure = "Write decimals with a point and no thousands mark, or separate cells with semicolons"
    ragged = any(len(row.cells) != len(header.cells) for row in table.rows)
    points = any("." in table.cell(row, column).text for row in table.rows for column in columns)
    last = max(table.places[column] for column in columns)
    for row in table.rows:
        if row.filled[-1] >= len(header.cells):
            fault = f"has {len(row.cells)} cells, but the header has {len(header.cells)}"
            raise ProblemError(table.file, row.where, fault, cure)
        before, after = row.at(last).text, row.at(last + 1).text
        if not before or not re.match(r"\d(?! ?/)", after):
            continue
        whole = [re.fullmatch(r"\W?[\d' ]+", table.cell(row, column).text) for column in columns]
        out_of_place = not header.at(last + 1).text or table.places.get("unit") == last + 1
        shifted = len(row.cells) != len(header.cells) or (ragged and not points)
        if any(whole) and (out_of_place or shifted):
            fault = f"{shown(f'{before},{after}')} may be one number or two cells"
            raise ProblemError(table.file, row.where, fault, cure)
