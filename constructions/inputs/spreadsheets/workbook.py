"""The visible sheets of an .xlsx or .ods workbook, unpacked within the limits."""

import io
import re
import zipfile

from constructions.errors import ProblemError
from constructions.inputs import limits
from constructions.inputs.fields import shown
from constructions.inputs.spreadsheets.cells import CellGrid

_CURE = "Copy the table alone into a new workbook, or save it as CSV"
_EMPTY_CELLS = re.compile(rb"(?:<c [^<>]*+(?:(?<=/)>|></c>)\s*+)++(</row>)?")
_EMPTY_ROW = re.compile(rb"<row [^<>]*+(?:(?<=/)>|>\s*+</row>)")


def sheets(content: bytes, file: str) -> list[CellGrid]:
    ending = ".ods" if b"content.xml" in content else ".xlsx"
    try:
        parts = _unpacked(content, file)
        if "content.xml" in parts:
            from constructions.inputs.spreadsheets.ods import read_ods

            return read_ods(parts, file)
        if "encrypted-package" in parts:
            raise ValueError("it is locked with a password")
        from constructions.inputs.spreadsheets.xlsx import read_xlsx

        return read_xlsx(parts, file)
    except (ProblemError, MemoryError):
        raise
    except Exception as error:  # a damaged workbook makes its reader raise almost anything
        fault = f"is not a readable {ending} workbook ({shown(error)})"
        raise ProblemError(file, "", fault, "Save it again as .xlsx, .ods or CSV") from None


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
                part = stream.read(largest - size + 1)
            size += len(part)
            check(size / limits.MEGABYTE, largest / limits.MEGABYTE, "MB when unpacked")
            parts[entry.filename] = part = _without_empty_rows(part)
            markup = part.replace(b"\0", b"")  # XML may be UTF-16
            if b"<!ENTITY" in markup:
                raise ValueError("it defines XML entities")
            tags += markup.count(b"<") - markup.count(b"</")
            check(tags, limits.MOST_WORKBOOK_TAGS, "XML elements")
            sheet_count += len(re.findall(rb"[<:]sheet\s|<table:table\s", markup))
            check(sheet_count, limits.MOST_WORKBOOK_SHEETS, "sheets")
    return parts


def _without_empty_rows(part: bytes) -> bytes:
    """An .xlsx sheet lists rows, and cells at the end of a row, that were only ever formatted."""
    trimmed = _EMPTY_CELLS.sub(lambda cells: cells[1] or cells[0], part)
    return _EMPTY_ROW.sub(b"", trimmed)
