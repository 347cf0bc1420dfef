"""Reading the text of problem files and of the tables that they name."""

import csv
import tomllib
from pathlib import Path
from typing import Any

from constructions.errors import ProblemError
from constructions.problems.fields import LARGEST, shown


def read_text(path: Path, name: str) -> str:
    try:
        return path.read_bytes().decode("utf-8-sig")
    except OSError as error:
        fault = f"cannot be read ({error.strerror})"
        raise ProblemError(name, "", fault, "Check the path and its permissions") from None
    except UnicodeDecodeError:
        raise ProblemError(name, "", "is not UTF-8 text", "Save it as UTF-8") from None


def read_toml(path: Path, name: str) -> dict[str, Any]:
    text = read_text(path, name)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        cure = "Mend that place; `culmann examples burgdorfer` prints a valid file"
        raise ProblemError(name, "", f"is not valid TOML: {error}", cure) from None


def read_columns(path: Path, *columns: str) -> list[tuple[float, ...]]:
    """The numbers in the named columns of a CSV file, row by row."""
    name = str(path)
    reader = csv.reader(read_text(path, name).splitlines())
    try:
        rows = [(reader.line_num, row) for row in reader if "".join(row).strip()]
    except csv.Error as error:
        raise ProblemError(name, f"line {reader.line_num}", f"{error}", "Save it as CSV") from None
    header = [cell.strip().lower() for cell in rows[0][1]] if rows else []
    if any(header.count(column) != 1 for column in columns):
        fault = f"the first row must name the columns {' and '.join(columns)}, once each"
        raise ProblemError(name, "", fault, f"Begin the file with the line {','.join(columns)}")
    table = []
    for line, row in rows[1:]:
        if len(row) != len(header):
            fault = f"has {len(row)} cells, but the first row has {len(header)}"
            cure = "Separate cells with commas, and write decimals with a point"
            raise ProblemError(name, f"line {line}", fault, cure)
        cells = dict(zip(header, row, strict=True))
        table.append(tuple(_number(cells[c], name, f"line {line}, column {c}") for c in columns))
    return table


def _number(cell: str, file: str, where: str) -> float:
    try:
        if abs(value := float(cell)) <= LARGEST:
            return value
    except ValueError:
        pass
    raise ProblemError(
        file, where, f"{shown(cell)} is not a usable number", "Write one such as 3.8"
    )
