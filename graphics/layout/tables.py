"""Setting a table: figures aligned on the decimal sign, rules above and below."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate

from graphics.layout.elements import Box, Element, Lettering, Place, ReadingTag, Shape
from graphics.layout.legends import heading
from graphics.layout.panels import Panel
from graphics.layout.style import HEADING_EM, LEGEND_EM, TABLE_EM
from graphics.record.marks import Role
from graphics.record.nodes import Reading
from graphics.record.table import Cell, Series, Table, TableResult, cell_runs
from graphics.text.numbers import DECIMAL_SIGNS, format_alike, format_unit
from graphics.text.typeset import Setting, typeset
from graphics.text.words import Run, Text, amount, nested, runs

_PITCH, _GUTTER, _BASELINE = 3.9, 2.6, 2.8


def table_panel(table: Table, width: float | None, lang: str) -> Panel:
    """The table running across, in bands no wider than `width`; without one, running down."""
    return _Setter(table, lang).panel(width)


def _numbers(table: Table, lang: str) -> dict[tuple[str, int], str]:
    """The cells that are numbers, by series and place. Those of one unit are lettered alike."""
    units: dict[str, dict[tuple[str, int], float]] = {}
    for one in table.series:
        for k, value in enumerate(one.values):
            if value is not None:
                units.setdefault(one.unit or one.name, {})[one.name, k] = value
    return {
        key: number
        for values in units.values()
        for key, number in zip(values, format_alike([*values.values()], lang), strict=True)
    }


def cell_name(table: Table, one: Series, k: int) -> str:
    """By the name of its entry, which stays the same if entries are added before it."""
    entries = table.series[0].cells
    named = len(one.cells) == len(entries) and isinstance(entries[k], str)
    return f"{one.name}.{entries[k] if named and entries.count(entries[k]) == 1 else k + 1}"


def result_words(result: TableResult) -> Text:
    value = amount(result.value, result.unit)
    return Text("{symbol} = {value}", symbol=nested(result.symbol), value=value)


class _Setter:
    def __init__(self, table: Table, lang: str) -> None:
        self.table = table
        self.lang = lang
        self.elements: list[Element] = []
        self.numbers = _numbers(table, lang)
        self.cells = [
            [self._set(series, k, cell) for k, cell in enumerate(series.cells)]
            for series in table.series
        ]

    def panel(self, room: float | None) -> Panel:
        table = self.table
        width, bottom = self._down() if room is None else self._across(room)
        title = typeset(heading(table.letter, table.title, self.lang), HEADING_EM, width, True)
        at = complex((width - title.width) / 2, -1.6 - (title.lines - 1) * 1.25 * HEADING_EM)
        self.elements.append(Lettering(self._place("title", table.step.number), title, at))
        for index, result in enumerate(table.results):
            setting = typeset(runs(result_words(result), self.lang), LEGEND_EM, width, True)
            start = complex((width - setting.width) / 2, bottom + 3.4)
            place = self._place(f"result-{index + 1}", result.step)
            self.elements.append(
                Lettering(
                    place, setting, start, reading=self._tag(result.value), shows=(result.value,)
                )
            )
            bottom = start.imag + max(setting.bottom, 0.6)
        return Panel(Box(-1, at.imag - HEADING_EM, width + 1, bottom + 1), 0, tuple(self.elements))

    def _across(self, room: float) -> tuple[float, float]:
        series = self.table.series
        headings = [typeset(runs(s.heading, self.lang), TABLE_EM) for s in series]
        units = [typeset((Run(format_unit(s.unit)),), TABLE_EM) for s in series]
        unit_left = max(h.width for h in headings) + _GUTTER
        stub = unit_left + max(u.width for u in units) + 1
        column = max(cell.width for row in self.cells for cell in row if cell) + _GUTTER
        count = len(self.cells[0])
        bands = math.ceil(count / max(1, (room - 2 - stub) // column))
        per_band = math.ceil(count / bands)
        height = len(series) * _PITCH + 0.6
        for band in range(bands):
            top = band * (height + 2)
            entries = range(band * per_band, min(count, (band + 1) * per_band))
            self._rules(f"rules-{band + 1}", stub + len(entries) * column, top, _PITCH, height)
            for row, one in enumerate(series):
                y = 1j * (top + _BASELINE + row * _PITCH + (0.3 if row else 0))
                self._letter(f"{one.name}.heading-{band + 1}", one, headings[row], 0.5 + y)
                self._letter(f"{one.name}.unit-{band + 1}", one, units[row], unit_left + y)
                for place, k in enumerate(entries):
                    if cell := self.cells[row][k]:
                        x = stub + (place + 1) * column - 0.5 - cell.width
                        self._letter(
                            cell_name(self.table, one, k),
                            one,
                            cell,
                            x + y,
                            one.cells[k],
                            (stub + place * column, stub + (place + 1) * column),
                        )
        return stub + per_band * column, bands * (height + 2) - 2

    def _down(self) -> tuple[float, float]:
        """A column with one entry fewer than the first stands between the rows."""
        count = len(self.cells[0])
        head = 2 * _PITCH - 0.4
        pitch = _PITCH if count < 14 else 3.3
        left = 0.0
        for one, cells in zip(self.table.series, self.cells, strict=True):
            title = typeset(runs(one.heading, self.lang), TABLE_EM)
            unit = typeset((Run(format_unit(one.unit)),), TABLE_EM)
            wholes = list(self._before_decimal_sign(one, cells))
            before = max(wholes)
            after = max(
                cell.width - whole for cell, whole in zip(cells, wholes, strict=True) if cell
            )
            width = max(title.width, unit.width, before + after) + _GUTTER
            middle = left + width / 2
            self._letter(f"{one.name}.heading", one, title, complex(middle - title.width / 2, 3))
            self._letter(f"{one.name}.unit", one, unit, complex(middle - unit.width / 2, 6.3))
            top = head + _BASELINE + (count - len(cells)) * pitch / 2 + 0.2
            for k, (cell, whole) in enumerate(zip(cells, wholes, strict=True)):
                if cell:
                    at = complex(middle + (before - after) / 2 - whole, top + k * pitch)
                    self._letter(
                        cell_name(self.table, one, k),
                        one,
                        cell,
                        at,
                        one.cells[k],
                        (left, left + width),
                    )
            left += width
        height = head + (count - 1) * pitch + _PITCH + 0.4
        self._rules("rules", left, 0, head, height)
        return left, height

    def _before_decimal_sign(self, one: Series, cells: Sequence[Setting | None]) -> Iterator[float]:
        for k, setting in enumerate(cells):
            if number := self.numbers.get((one.name, k)):
                whole = number.partition(DECIMAL_SIGNS[self.lang])[0]
                yield typeset((Run(whole),), TABLE_EM).width
            else:
                yield setting.width / 2 if setting else 0

    def _set(self, one: Series, k: int, cell: Cell) -> Setting | None:
        if number := self.numbers.get((one.name, k)):
            return typeset((Run(number),), TABLE_EM)
        return None if cell is None else typeset(cell_runs(cell, self.lang), TABLE_EM)

    def _letter(
        self,
        name: str,
        one: Series,
        text: Setting,
        at: complex,
        cell: Cell = None,
        column: tuple[float, float] = (0, 0),
    ) -> None:
        if any(word.glyphs for _, word in text.words):
            # A cell that repeats a reading from the drawing points back to it.
            link = cell.name if isinstance(cell, Reading) else None
            place = self._place(name, one.step)
            self.elements.append(
                Lettering(
                    place,
                    text,
                    at,
                    gap=0,
                    link=link,
                    reading=self._tag(cell),
                    shows=(cell,),
                    cell=(column[0] - at.real, column[1] - at.real),
                )
            )

    def _rules(self, name: str, width: float, top: float, head: float, height: float) -> None:
        levels = accumulate((top, head, height - head))
        points = [point for y in levels for point in (complex(0, y), complex(width, y))]
        place = self._place(name, self.table.step.number)
        self.elements.append(Shape(place, Role.RULE, "strokes", points))

    def _tag(self, cell: Cell) -> ReadingTag | None:
        if isinstance(cell, Reading) and cell in self.table.readings:
            return ReadingTag(cell.name, cell.value, "table", 1.0, cell.unit, bool(cell.symbol))
        return None

    def _place(self, name: str, step: int) -> Place:
        return Place(f"{self.table.name}.{name}", self.table.name, step)
