"""Workbooks for the tests, whole or with one part rewritten."""

import io
import zipfile

import openpyxl

SHEET = "xl/worksheets/sheet1.xml"


def workbook(*sheets, hidden=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets):
        sheet = book.create_sheet(f"S{number}")
        sheet.sheet_state = "hidden" if number in hidden else "visible"
        for row in rows:
            sheet.append(row)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def rewritten(content, part, change):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(saved, "w") as new:
        for name in old.namelist():
            data = change(old.read(name)) if name == part else old.read(name)
            new.writestr(name, data, zipfile.ZIP_DEFLATED)
    return saved.getvalue()


def replaced(content, old, new, part=SHEET):
    def change(data):
        assert old in data
        return data.replace(old, new)

    return rewritten(content, part, change)
