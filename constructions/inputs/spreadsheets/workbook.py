"""The visible sheets of an .xlsx workbook, read through openpyxl."""

import datetime
import io
import re
import warnings
import zipfile
from typing import Any

import openpyxl

from constructions.errors import ProblemError
from constructions.inputs import limits
from constructions.inputs.fields import shown
from constructions.inputs.spreadsheets.cells import (
    BLANK,
    Cell,
    CellGrid,
    Row,
    check_size,
    text_cell,
)

_CURE = "Copy the table alone into a new workbook, or save it as CSV"
_UNCALCULATED = (
    "holds a formula whose result was not saved",
    "Open the workbook in a spreadsheet program, recalculate and save it; or type the number",
)


def sheets(content: bytes, file: str) -> list[CellGrid]:
    try:
        with warnings.catch_warnings():
            # openpyxl warns of styles and extensions that it would lose on saving.
            warnings.simplefilter("ignore")
            return _read(_unpacked(content, file), file)
    except (ProblemError, MemoryError):
        raise
    except Exception as error:  # a damaged workbook makes openpyxl raise almost anything
        fault = f"is not a readable .xlsx workbook ({shown(error)})"
        raise ProblemError(file, "", fault, "Save it again as .xlsx or CSV") from None


def _unpacked(content: bytes, file: str) -> dict[str, bytes]:
    """The archive's parts, unpacked with a budget, since the sizes that it states may be false."""

    def check(count: float, most: float, what: str) -> None:
        if count > most:
            raise ProblemError(file, "", f"has more than the limit of {most:g} {what}", _CURE)

    parts, size, tags, sheet_count = {}, 0, 0, 0
    largest = limits.LARGEST_UNPACKED_WORKBOOK
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        check(len(archive.infolist()), limits.MOST_WORKBOOK_PARTS, "parts")
        for entry in archive.infolist():
            if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise ValueError("unknown compression")
            with archive.open(entry) as stream:
                parts[entry.filename] = part = stream.read(largest - size + 1)
            size += len(part)
            check(size / limits.MEGABYTE, largest / limits.MEGABYTE, "MB when unpacked")
            markup = part.replace(b"\0", b"")  # XML may be UTF-16
            if b"<!ENTITY" in markup:
                raise ValueError("it defines XML entities")
            tags += markup.count(b"<") - markup.count(b"</")
            check(tags, limits.MOST_WORKBOOK_TAGS, "XML elements")
            sheet_count += len(re.findall(rb"[<:]sheet\s", markup))
            check(sheet_count, limits.MOST_WORKBOOK_SHEETS, "sheets")
    if "content.xml" in parts:
        fault = "is an OpenDocument file, which culmann does not read"
        raise ProblemError(file, "", fault, "Save it as .xlsx or CSV")
    return parts


def _read(parts: dict[str, bytes], file: str) -> list[CellGrid]:
    checked = io.BytesIO()
    with zipfile.ZipFile(checked, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)

    def opened(results: bool) -> Any:
        return openpyxl.load_workbook(checked, read_only=True, data_only=results, keep_links=False)

    # A pass gives either the results or the formulas; only both show a missing result.
    book = opened(results=True)
    has_formulas = any(re.search(rb"[<:]f[\s>/]", part) for part in parts.values())
    formulas = opened(results=False) if has_formulas else None
    # Programs that cannot calculate save a 0, and ask for a calculation on opening.
    stale = bool(re.search(rb'fullCalcOnLoad="(1|true)"', parts.get("xl/workbook.xml", b"")))
    visible = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    grids, cell_count = [], 0
    for sheet in visible:
        passes = [sheet, formulas[sheet.title]] if formulas else [sheet]
        for each in passes:
            each.reset_dimensions()  # the stated extent is often wrong
        of_sheet = f" of sheet {shown(sheet.title)}" if len(visible) > 1 else ""
        rows = []
        for number, both in enumerate(zip(*(p.iter_rows() for p in passes), strict=True), 1):
            cell_count += len(both[0])
            check_size(file, number, cell_count)
            cells = [
                _cell(result, typed.data_type == "f", stale)
                for result, typed in zip(both[0], both[-1], strict=True)
            ]
            if any(cell.text for cell in cells):
                rows.append(Row(f"row {number}{of_sheet}", cells))
        grids.append(CellGrid(rows, sheet=sheet.title))
    return grids


def _cell(result: Any, is_formula: bool, stale: bool) -> Cell:
    value = result.value
    if is_formula and ((value is None and result.data_type != "str") or (stale and value == 0)):
        return Cell("=", flaw=_UNCALCULATED)
    if value is None:
        return BLANK
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        fault = "holds a date or time, which a spreadsheet makes of entries such as 3.8"
        return Cell(str(value), flaw=(fault, "Format the cell as a number and type it again"))
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Cell(str(value).removesuffix(".0"), float(value))
    return text_cell(str(value))
