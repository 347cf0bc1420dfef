"""The numbers in a table's columns, with the decimal sign settled by the file as a whole."""

import warnings
from collections.abc import Sequence
from typing import NamedTuple

from constructions.errors import InputWarning
from constructions.inputs.fields import LARGEST, shown
from constructions.inputs.spreadsheets import units
from constructions.inputs.spreadsheets.alignment import check_alignment
from constructions.inputs.spreadsheets.cells import Row
from constructions.inputs.spreadsheets.numerals import Numeral, numeral
from constructions.inputs.spreadsheets.table import Spreadsheet

_NAMES = {".": "point", ",": "comma"}
_OTHER = {".": ",", ",": "."}
_NO_PROOF = "no other cell shows which sign marks the decimals"


class Number(NamedTuple):
    """`thousands` is the other meaning of a cell such as 14.477, if the file leaves that open."""

    value: float
    unit: str
    thousands: float | None = None


def read_numbers(table: Spreadsheet, columns: Sequence[str]) -> list[list[Number | None]]:
    """For each row the numbers in `columns`; None for a blank cell."""
    check_alignment(table, columns)
    numerals = [[_numeral(table, row, column) for column in columns] for row in table.rows]
    signs = _DecimalSigns(table, numerals)
    return [
        [
            found and Number(signs.value(found, row, column), found.unit, signs.thousands(found))
            for found, column in zip(line, columns, strict=True)
        ]
        for row, line in zip(table.rows, numerals, strict=True)
    ]


def doubt(small: float, large: float, sign: str = ".", cause: str = _NO_PROOF) -> tuple[str, str]:
    """The fault and the cure for a cell whose `sign` may mark decimals or thousands."""
    text = f"{small:.3f}".replace(".", sign)
    return f"{text!r} may mean {small:g} or {large:g}, and {cause}", f"Write {text}0 or {large:g}"


def _numeral(table: Spreadsheet, row: Row, column: str) -> Numeral | None:
    cell = table.cell(row, column)
    if cell.flaw:
        raise table.error(row, column, *cell.flaw)
    if not cell.text:
        return None
    found = numeral(cell.text) if cell.number is None else Numeral(dict.fromkeys(".,", cell.number))
    stated = table.cell(row, "unit").text
    if not found or (found.unit not in ("", stated) and not units.symbols(found.unit)):
        fault = f"{shown(cell.text)} is not a number"
        raise table.error(row, column, fault, "Write one such as 3.8 or 6.2e4")
    if not all(abs(value) <= LARGEST for value in found.values.values()):
        fault = f"{shown(cell.text)} is beyond {LARGEST:g}"
        raise table.error(row, column, fault, "Check its exponent")
    return found


class _DecimalSigns:
    """Decides cells such as 1,054, whose sign may mark decimals or thousands."""

    def __init__(self, table: Spreadsheet, numerals: list[list[Numeral | None]]) -> None:
        self.table = table
        self.proof: dict[str, str] = {}
        self.doubted: set[str] = set()
        self.warned = False
        for row, line in zip(table.rows, numerals, strict=True):
            for found in filter(None, line):
                if found.proves:
                    self.proof.setdefault(found.proves, row.where)
                elif found.doubtful_sign:
                    self.doubted.add(found.doubtful_sign)
        self.decimal = self._settle() if self.doubted else None

    def _settle(self) -> str | None:
        # Spreadsheets separate with semicolons where the comma is taken for decimals.
        hint = self.table.separator == ";"
        if len(self.proof) == 1:
            (sign,) = self.proof
            return None if sign == "." and "," in self.doubted and hint else sign
        if self.proof or len(self.doubted) == 2:
            return None
        if self.doubted == {"."}:
            return "."
        return "," if hint or self._signs_elsewhere() == {","} else None

    def _signs_elsewhere(self) -> set[str]:
        """Other columns may hold labels such as 2.1, so they never make thousands of a cell."""
        found = (numeral(c.text) for row in self.table.rows for c in row.cells if c.number is None)
        return {each.proves for each in found if each and each.proves and not each.unit}

    def value(self, found: Numeral, row: Row, column: str) -> float:
        sign = found.doubtful_sign
        if sign is None:
            return next(iter(found.values.values()))
        text = shown(self.table.cell(row, column).text)
        small, large = found.values[sign], found.values[_OTHER[sign]]
        if self.decimal is None:
            raise self.table.error(row, column, *doubt(small, large, sign, self._cause()))
        if self.decimal != sign and not self.warned:
            self.warned = True
            message = (
                f"{self.table.file}: {row.where}, column {column}: {text} is read as {large:g}, "
                f"and cells like it as thousands too, because {self.proof[self.decimal]} "
                f"has a decimal {_NAMES[self.decimal]}"
            )
            warnings.warn(message, InputWarning, stacklevel=2)
        return found.values[self.decimal]

    def thousands(self, found: Numeral) -> float | None:
        """Programs that put commas between the cells write decimal points; others may not."""
        is_open = found.doubtful_sign == "." and not self.proof and self.table.separator != ","
        return found.values[","] if is_open else None

    def _cause(self) -> str:
        shows = [f"{where} has a decimal {_NAMES[sign]}" for sign, where in self.proof.items()]
        if len(shows) == 1:
            shows.append("the semicolons suggest decimal commas")
        return " but ".join(shows) or _NO_PROOF
