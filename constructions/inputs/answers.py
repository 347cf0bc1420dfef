"""Reading an answers file: a table of readings and the values that someone found for them."""

from pathlib import Path
from typing import NamedTuple

from constructions.inputs.fields import shown
from constructions.inputs.spreadsheets import units
from constructions.inputs.spreadsheets.cells import Row
from constructions.inputs.spreadsheets.numbers import Number, read_numbers
from constructions.inputs.spreadsheets.table import Column, Spreadsheet, read_table

_READING = Column("reading", ("readings", "grösse", "groesse", "ablesung", "quantity", "name"))
_VALUE = Column("value", ("values", "wert", "werte", "answer", "antwort", "ergebnis"), numeric=True)
_UNIT = Column("unit", ("units", "einheit"))
_SCALE = Column("scale", ("massstab",))
_EXTRAS = (
    Column("variant", ("variante",)),
    Column("sheet", ("blatt",)),
    Column("student", ("studentin",)),
)


class Answer(NamedTuple):
    """`value` is None where it is left blank. `where` is such as "line 7", for messages.

    `scale` is the row's note of the scale at which its worksheet was printed, if it has one.
    `thousands` is what a value such as 14.477 may mean as well.
    """

    name: str
    value: float | None
    where: str
    scale: str = ""
    thousands: float | None = None


class AnswerFile(NamedTuple):
    """`extras` has the first entry of the columns variant, sheet and student, if there is one."""

    answers: list[Answer]
    extras: dict[str, str]


def read_answers(path: Path) -> AnswerFile:
    """The answers in a CSV file or workbook, in the order of the file."""
    table = read_table(path, (_READING, _VALUE), (_UNIT, _SCALE, *_EXTRAS))
    answers = []
    extras: dict[str, str] = {}
    for row, (number,) in zip(table.rows, read_numbers(table, ["value"]), strict=True):
        name = table.cell(row, "reading")
        if name.flaw:
            raise table.error(row, "reading", *name.flaw)
        if number and not name.text:
            fault = f"is empty beside the value {shown(table.cell(row, 'value').text)}"
            raise table.error(row, "reading", fault, "Name the reading, or delete the row")
        if number:
            _check_unit(table, row, number)
        if name.text:
            answers.append(
                Answer(
                    name.text,
                    number.value if number else None,
                    row.where,
                    table.cell(row, "scale").text,
                    number.thousands if number else None,
                )
            )
        for column in _EXTRAS:
            if text := table.cell(row, column.name).text:
                extras.setdefault(column.name, text)
    return AnswerFile(answers, extras)


def _check_unit(table: Spreadsheet, row: Row, number: Number) -> None:
    """Nothing is converted, so 620 cm must not pass for 620 m. A wrong power changes no digit."""
    stated = table.cell(row, "unit").text
    given, asked = units.symbols(number.unit), units.symbols(stated)
    if given and asked and not given <= asked:
        fault = f"{shown(table.cell(row, 'value').text)} is not in the row's unit {shown(stated)}"
        raise table.error(row, "value", fault, f"Convert it to {stated}")
