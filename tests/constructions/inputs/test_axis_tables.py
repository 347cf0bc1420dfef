import datetime
import re
import unicodedata
import warnings

import pytest

from constructions import load
from constructions.errors import InputWarning, ProblemError
from constructions.inputs.points import read_points
from tests.support.arches import arch_text, read
from tests.support.workbooks import SHEET, replaced, rewritten, workbook

pytestmark = pytest.mark.filterwarnings("error::constructions.errors.InputWarning")

POINTS = [(-3, 0), (0, 3.125), (6, 6.8), (1250, 4)]
CLEAN = "x,y\n-3,0\n0,3.125\n6,6.8\n1250,4\n"
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
BOOK = workbook([("x", "y"), *POINTS])
FORMULA = workbook([("x", "y"), *POINTS[:3], (1250, "=2*2")])


def with_result(result):
    cached = b"<v>%d</v>" % result
    return rewritten(FORMULA, SHEET, lambda xml: re.sub(rb"<v ?/>|<v></v>", cached, xml))


FORMS = {
    **{e: CLEAN.encode(e) for e in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")},
    "cp1252": ("Brücke „Süd“\n" + GERMAN.replace("-", "–")).encode("cp1252"),
    "two encodings": "Brücke\n".encode("cp1252") + CLEAN.replace("-", "−").encode(),
    **{repr(end): CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", "\n\n,\n")},
    **{repr(mark): GERMAN.replace(";", mark) for mark in (";", "\t", " ; ", "|", "   ")},
    **{f"1{mark}250": CLEAN.replace("1250", f"1{mark}250") for mark in " '’\xa0\u202f"},
    "quoted": '"' + GERMAN.strip().replace(";", '","').replace("\n", '"\n"') + '"',
    "declared separator": "sep=;\n" + GERMAN[4:],
    "title": "Bridge; survey of 1924, sheet 2\n\n" + CLEAN,
    "title, no header": "Axis x y\n" + GERMAN[4:],
    "no header": CLEAN[4:],
    "no header, semicolons": GERMAN[4:],
    "no header, spaces": GERMAN[4:].replace(";", " "),
    "no header, empty columns": "".join(f";{x};;{y};\n" for x, y in POINTS),
    "extra columns": "no,Y,,X,note\n" + "".join(f"1,{y},,{x},a b\n" for x, y in POINTS),
    **{
        header: GERMAN.replace("x;y", header)
        for header in ("X [m];Y (m)", "x in m;y/m", "x_m;Y-Koordinate", "# x;y", "x;y\n[m];[m]")
    },
    "comment": CLEAN.replace("6,6", "# crown\n6,6"),
    "units in cells": "x;y\n" + "".join(f"{x} m;{y}m\n" for x, y in POINTS),
    "xlsx": BOOK,
    "xlsx, no header": workbook(POINTS),
    "xlsx, text": workbook([line.split(";") for line in GERMAN.split()]),
    "xlsx, offset": workbook([["Bridge"], [], *([None, *row] for row in [("X", "Y"), *POINTS])]),
    "xlsx, second sheet": workbook([["Notes"]], [("x", "y"), *POINTS]),
    "xlsx, hidden sheet": workbook([("x", "y"), *POINTS], [("x", "y"), (1, 1)], hidden=[1]),
    "xlsx, false extent": replaced(BOOK, b"A1:B5", b"A1:B3"),
    "xlsx, formula": with_result(4),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_points(saved, form):
    assert read_points(saved(FORMS[form]), "m") == POINTS


REFUSED = [
    ("x\ty\n0\t0\n1,234\t5", "line 3, column x: '1,234' may mean 1.234 or 1234"),
    ("x,y\n0,0\n3,3,8", "line 3: has 3 cells"),
    ("x,y,\n0,0,\n3,3,8", "line 3: '3,8' may be one number or two cells"),
    ("x,y,note\n0,0\n3,3,8", "line 3: '3,8' may be one number or two cells"),
    ("0,0\n3,3,8", "line 2: has more than two columns"),
    ("x;y\n1;0;0\n2;3;4", "line 2: has more cells than the header"),
    ("x [m] y [m]\n0 0 7\n3 4 8", "line 2: has 3 cells, but the header has 4"),
    ("height,distance\n0,0", "line 1: there is no header that names x and y"),
    ("O,0\n3,4", "line 1, column x: 'O' is not a number"),
    ("x,y\n0,0\n3,", "line 3, column y: is empty"),
    ("x [m];y [cm]\n0;0", "both 'm' and 'cm'"),
    (b"\xd0\xcf\x11\xe0\xa1\xb1", "an old (.xls"),
    (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "is not text"),
    (BOOK[:500], "not a readable .xlsx"),
    (FORMULA, "row 5, column y: holds a formula whose result was not saved"),
    (with_result(0), "result was not saved"),
    (workbook([("x", "y"), (0, datetime.date(2024, 8, 3))]), "row 2, column y: holds a date"),
    (workbook([("x", "y"), (0, True)]), "'True' is not a number"),
    (workbook(POINTS, POINTS), "the sheets 'S0' and 'S1' both have a table"),
]


@pytest.mark.parametrize(("content", "message"), REFUSED, ids=[m for _, m in REFUSED])
def test_a_refusal_names_the_place_and_the_cause(saved, content, message):
    with pytest.raises(ProblemError) as caught:
        read_points(saved(content))
    assert message in str(caught.value)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace("x,y", "x [mm],y [mm]"), "the table is in 'mm', but units.length is 'm'"),
        (("Арочный мост\n" + CLEAN).encode("cp1251"), "read as Windows-1252"),
        ("x;y;no\n;;4\n" + GERMAN[4:], "line 2 is left out"),
    ],
    ids=["unit", "code page", "joint without coordinates"],
)
def test_what_needs_a_look_is_warned_of(saved, content, message):
    with pytest.warns(InputWarning, match=message):
        assert read_points(saved(content), "m") == POINTS


KEYS = {"hinge": 1, "depth": [1, 2, 3]}


def test_an_axis_from_the_right_is_turned_round_with_a_warning(saved):
    saved(workbook(POINTS[::-1]), "axis.xlsx")
    path = saved(arch_text(axis="axis.xlsx", **KEYS), "a.toml")
    with pytest.warns(InputWarning, match="hinge, depth, sections .* count from the left"):
        assert load(path).arch == read(arch_text(axis=POINTS, **KEYS)).arch


def test_the_command_prints_the_warning(saved, culmann):
    warnings.simplefilter("default")
    status, _, err = culmann("read", saved(arch_text(axis=POINTS[::-1], **KEYS), "a.toml"))
    assert (status, err.count("culmann: warning: "), "right to left" in err) == (0, 1, True)


def test_a_path_may_have_spaces_umlauts_and_backslashes(saved):
    path = saved(arch_text(axis="Maße neu\\Brücke 1.csv", **KEYS), "Übung 3/mein Bogen.toml")
    saved(CLEAN, "Übung 3/" + unicodedata.normalize("NFD", "Maße neu/Brücke 1.csv"))
    assert load(path).arch == read(arch_text(axis=POINTS, **KEYS)).arch
