"""Reading a table of points, such as the axis of an arch."""

import warnings
from pathlib import Path

from constructions.errors import InputWarning, ProblemError
from constructions.inputs.fields import shown
from constructions.inputs.spreadsheets import units
from constructions.inputs.spreadsheets.numbers import doubt, read_numbers
from constructions.inputs.spreadsheets.table import Column, read_table

_COLUMNS = (Column("x", numeric=True), Column("y", numeric=True))


def read_points(path: Path, length: str = "") -> list[tuple[float, float]]:
    """The columns x and y of a CSV file or workbook. `length` is the problem's unit."""
    table = read_table(path, _COLUMNS)
    points, doubts = [], []
    stated = list(table.units.values())
    for row, (x, y) in zip(table.rows, read_numbers(table, ("x", "y")), strict=True):
        if x and y:
            points.append((x.value, y.value))
            stated += [x.unit, y.unit]
            doubts += [(row, n.value, n.thousands) for n in (x, y) if n.thousands]
        elif x or y:
            raise table.error(row, "y" if x else "x", "is empty", "Give both x and y of each point")
        elif any(cell.text[:1].isdigit() for cell in row.cells):
            message = f"{table.file}: {row.where} is left out, because it has neither x nor y"
            warnings.warn(message, InputWarning, stacklevel=2)
    for row, small, large in doubts[:1]:
        fault, cure = doubt(small, large)
        message = f"{table.file}: {row.where}: {fault}; such cells are read as decimals. {cure}"
        warnings.warn(message, InputWarning, stacklevel=2)
    _check_units(table.file, stated, length)
    return points


def _check_units(file: str, stated: list[str], length: str) -> None:
    """Units are never converted, so two of them in one table would distort the shape."""
    distinct = {units.symbols(unit): unit for unit in dict.fromkeys(stated)}
    distinct.pop(None, None)
    names = [shown(unit) for unit in distinct.values()]
    if len(names) > 1:
        fault = f"has lengths in both {names[0]} and {names[1]}"
        raise ProblemError(file, "", fault, "Convert them all to one unit")
    if names and length and units.symbols(length) not in distinct:
        message = (
            f"{file}: the table is in {names[0]}, but units.length is {shown(length)}; "
            "its numbers are taken as they stand"
        )
        warnings.warn(message, InputWarning, stacklevel=3)
