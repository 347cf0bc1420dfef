"""Seeded runs. Set CULMANN_FUZZ to a number of rounds for a longer one."""

import csv
import io
import math
import os
import random
import tomllib

import pytest

from constructions import load
from constructions.errors import ProblemError
from constructions.inputs.answers import read_answers
from constructions.inputs.points import read_points
from constructions.inputs.toml_text import mended
from tests.support.arches import EXAMPLE, SHAPES
from tests.support.workbooks import SHEET, rewritten, workbook

pytestmark = pytest.mark.filterwarnings("ignore::constructions.errors.InputWarning")

ROUNDS = int(os.environ.get("CULMANN_FUZZ", "600"))
PIECES = [
    *(c.encode() for c in "\"'\\,;.|\t\n\r []{}=#-−“”’\xa0\0\x1a\x85\u2028²٣e019"),
    *(b'"""', b"'''", b"nan", b"1e999", b"9" * 30, b"\xff\xfe", b"\x81", b"sep=;\n", b"x", b"y"),
]
TABLES = [
    b"x,y\n0,0\n3,3.8\n6,6.125\n",
    b"Title\nX [m];Y [m];note\n0;0\n3;3,8;a\n1 250;6,125\n",
    b"0 0\n3 4\n",
    b'reading,value,unit,variant\nJy,6.2e4 m^-1,m^-1,3\nw1.3,"1,054",,\npsi,,deg,\n',
    "Jy\t6,2·10^4\npsi\t13,1°\n".encode("utf-16"),
]


def damaged(content, rng):
    content = bytearray(content)
    for _ in range(rng.choice([1, 1, 2, 3, 8])):
        at, source = rng.randint(0, len(content)), rng.randint(0, len(content))
        new = rng.choice([b"", content[source : source + 12], *rng.sample(PIECES, 4)])
        content[at : at + rng.choice([0, 0, 1, 2, 10])] = new
    return bytes(content)


def outcomes(reader, contents, saved):
    """The results; fails on any error but ours, and on a run that is all of one outcome."""
    results, refusals = [], 0
    for content in contents:
        try:
            results.append(reader(saved(content)))
        except ProblemError:
            refusals += 1
        except Exception as error:
            error.add_note(f"input: {content!r}")
            raise
    assert results
    assert refusals
    return results


def test_damaged_problem_files(saved):
    rng = random.Random(1)
    texts = [text.encode() for text in SHAPES.values()]
    contents = (damaged(rng.choice(texts), rng) for _ in range(ROUNDS))
    for problem in outcomes(load, contents, saved):
        assert all(math.isfinite(value) for joint in problem.arch.joints for value in joint)


@pytest.mark.parametrize("reader", [read_points, read_answers])
def test_damaged_tables(saved, reader):
    rng = random.Random(2)
    contents = (damaged(rng.choice(TABLES), rng) for _ in range(ROUNDS))
    for result in outcomes(reader, contents, saved):
        rows = getattr(result, "answers", result)
        assert all(row[1] is None or math.isfinite(row[1]) for row in rows)


def test_damaged_workbooks(saved):
    rng = random.Random(3)
    book = workbook([("x", "y", "note"), (0, 0, "=1+1"), (3, "3,8")])
    parts = [SHEET, SHEET, "xl/workbook.xml", "xl/styles.xml"]
    contents = (
        rewritten(book, rng.choice(parts), lambda xml: damaged(xml, rng))
        if turn % 4
        else damaged(book, rng)
        for turn in range(ROUNDS // 5)
    )
    for points in outcomes(read_points, contents, saved):
        assert all(math.isfinite(value) for point in points for value in point)


def test_mending_never_changes_valid_toml():
    rng = random.Random(4)
    valid = 0
    for _ in range(ROUNDS):
        text = damaged(EXAMPLE.encode(), rng).decode(errors="replace").replace("\r", "")
        try:
            document = tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            continue
        valid += 1
        assert repr(tomllib.loads(mended(text, "a"))) == repr(document), text
    assert valid > ROUNDS / 10


def test_a_table_saved_in_any_locale_is_read_rightly_or_refused(saved):
    rng = random.Random(5)
    right = 0
    for _ in range(ROUNDS):
        decimal, mark = rng.choice(".,"), rng.choice(["", "", " ", "'", "\xa0"])
        places = rng.randint(0, 4)
        points = [
            tuple(round(rng.uniform(-1, 1) * 10 ** rng.randint(0, 6), places) for _ in "xy")
            for _ in range(rng.randint(1, 5))
        ]
        style = str.maketrans({",": mark, ".": decimal, "-": rng.choice("-–")})
        rows = [[f"{value:,.{places}f}".translate(style) for value in point] for point in points]
        text = io.StringIO()
        csv.writer(text, delimiter=rng.choice(",;\t")).writerows(
            rng.choice([[], [["x", "y"]], [["Axis, new"], [], ["X [m]", "Y [m]"]]]) + rows
        )
        path = saved(text.getvalue().encode(rng.choice(["utf-8", "utf-16", "cp1252"])))
        try:
            assert read_points(path) == points, text.getvalue()
            right += 1
        except ProblemError as error:
            assert "may mean" in error.fault, text.getvalue()
    assert right > 0.98 * ROUNDS
