"""Answers in workbooks. Those in files/ were saved by LibreOffice."""

from pathlib import Path

import pytest

from constructions.errors import ProblemError
from constructions.inputs.answers import read_answers
from tests.support.workbooks import replaced, workbook

FILES = Path(__file__).with_name("files")
ERROR = (
    b'table:formula="of:=1/0" office:value-type="string" office:string-value="" '
    b'calcext:value-type="error"><text:p>#DIV/0!</text:p>'
)


def ods(name, old, new):
    return replaced((FILES / name).read_bytes(), old, new, "content.xml")


def found(path):
    return [answer[:3] for answer in read_answers(path).answers]


def test_an_ods_file_gives_values_and_not_their_display_comments_or_hidden_sheets(saved):
    path = saved((FILES / "answers.ods").read_bytes(), "no ending")
    assert found(path) == [
        ("A", 61.25, "row 2"),
        ("B", 61, "row 3"),
        ("Mmax", 12.5, "row 6"),
        ("Mmin", None, "row 7"),
        ("x", 7, "row 8"),
    ]
    assert read_answers(path).extras == {"variant": "2", "student": "Zoë  M"}


@pytest.mark.parametrize("file", ["deleted-row.xlsx", "deleted-row.ods"])
def test_an_empty_last_row_of_the_sheet_does_not_count(culmann, file):
    assert culmann("check", "beam", FILES / file)[1].endswith("all 7 readings are right.\n")


@pytest.mark.parametrize(
    "rows",
    [
        b'<row r="1048576" ht="12.8" customHeight="1"/>',
        b'<row r="1048576"><c r="A1048576" s="0"/><c r="B1048576" s="0"/></row>',
        b'<row r="1048576"><c r="A1048576"/></row>',
        b'<row r="1048576">\n <c r="A1048576" s="0"></c>\n</row>',
        b"".join(b'<row r="%d"><c r="XFD%d" s="0"/></row>' % (k, k) for k in range(3, 99)),
    ],
    ids=["height", "formatted", "bare", "indented", "last column"],
)
def test_nor_do_cells_that_were_only_formatted(saved, rows):
    content = workbook([("reading", "value"), ("A", 3)])
    path = saved(replaced(content, b"</sheetData>", rows + b"</sheetData>"))
    assert found(path) == [("A", 3, "row 2")]


def test_nor_do_empty_rows_at_the_end_of_a_csv_file(saved):
    assert found(saved("reading;value\nA;3\n" + ";\r\n" * 200_000)) == [("A", 3, "line 2")]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (ERROR, ERROR, "row 2, column value: '#DIV/0!' is not a number"),
        (b'"string" office:string-value=""', b'"float" office:value="0"', "'#DIV/0!' is not a"),
        (ERROR, b'table:formula="of:=1+1">', "result was not saved"),
        (ERROR, b">", "row 3, column value: holds a date"),
        (ERROR, b'table:number-columns-repeated="999999999" ' + ERROR, "1000000 cells"),
        (
            b'"ro1"><table:table-cell office',
            b'"ro1" table:number-rows-repeated="999999999"><table:table-cell office',
            "100000 rows",
        ),
        (b"</office:body>", b"", "not a readable .ods workbook"),
        (b"office:spreadsheet", b"office:text", "another kind of document"),
    ],
    ids=range(8),
)
def test_an_ods_file_that_could_be_misread_or_is_outsize_is_refused(saved, old, new, message):
    with pytest.raises(ProblemError) as caught:
        read_answers(saved(ods("error.ods", old, new)))
    assert message in str(caught.value)
