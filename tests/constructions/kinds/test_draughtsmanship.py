"""What a draughtsman would not hand in, looked for in the saved files."""

import math
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from pathlib import Path

import pytest

from constructions import construct, load
from constructions.teaching.worksheets.exercise import Exercise
from graphics.export.formats import render
from graphics.text.words import plain
from tests.support.course import solve, solved, values
from tests.support.svg_geometry import SavedPlate

GALLERY = sorted((Path(__file__).parents[3] / "gallery").glob("*/*.svg"))
KINDS = ("forces", "beam", "cable", "section", "stress", "truss")
NUMBER = r"(−?\d[\d ]*(?:\.\d+)?)(?![\d.·])"
PRODUCT = re.compile(rf"= {NUMBER}[^=×]* × {NUMBER}[^=≈]* ([=≈]) {NUMBER}")


def number(text):
    return Decimal(text.replace("−", "-").replace(" ", ""))


def saved(solution, plate):
    return SavedPlate(solution.plates[plate].svg())


def test_printed_products_multiply_out_or_say_that_they_do_not():
    signs = set()
    for file in GALLERY:
        for label in re.findall(r'aria-label="([^"]*×[^"]*)"', file.read_text("utf-8")):
            if found := PRODUCT.search(label):
                a, b, sign, result = found.groups()
                product = Context(4, ROUND_HALF_UP).multiply(number(a), number(b))
                assert (product == number(result)) == (sign == "="), (file.name, label)
                signs.add(sign)
    assert signs == {"=", "≈"}


def test_a_table_letters_the_numbers_of_a_unit_alike():
    texts = saved(solved("forces", "example"), "forces").texts("table")
    assert {"−25.00", "25.00", "26.93", "6.0", "6.5"} <= set(texts)


def test_a_crowded_row_keeps_its_largest_load_and_says_that_there_are_more():
    loads = [{"from": 0, "to": 20, "down": 1.234}, {"from": 7.01, "to": 7.02, "down": 98765}]
    arch = {"system": "three-hinged", "span": 20, "rise": 4, "segments": 80}
    solution = construct(
        load({"kind": "arch", "arch": arch, "case": [{"name": "c", "loads": loads}]})
    )
    row = [e.get("aria-label") for e in saved(solution, "case-c").labels if "resultants" in e.name]
    assert "987.7" in row
    assert row[-1] == "…"


def test_no_leader_comes_flat_from_the_left_to_a_number():
    seen = 0
    for file in GALLERY:
        text = file.read_text("utf-8")
        named = SavedPlate(text).named if '.leader"' in text else {}
        for name in (name.removesuffix(".leader") for name in named if name.endswith(".leader")):
            label = named.get(f"{name}.label") or named[name]
            if label.get("aria-label")[0].isdigit():
                x1, y1, x2, y2 = map(
                    float, map(named[f"{name}.leader"].get, ("x1", "y1", "x2", "y2"))
                )
                assert abs(y2 - y1) > 0.5 * (x2 - x1), (file.name, name)
                seen += 1
    assert seen


@pytest.mark.parametrize(
    ("kind", "plate", "level", "upright"),
    [
        ("truss", "truss", ["3"] * 4, ["2.5", "1.5"]),
        ("section", "section-3", ["15", "20", "45"], ["15", "15", "45"]),
        ("cable", "cable", ["3", "4", "3", "2", "2", "6"], []),
    ],
)
def test_the_givens_are_dimensioned(kind, plate, level, upright):
    named = saved(solved(kind, "example"), plate).named
    for word, sizes in (("stretch", level), ("height", upright)):
        labels = (named[f"a.{word}.{k + 1}.label"] for k in range(len(sizes)))
        assert [label.get("aria-label") for label in labels] == sizes


def test_the_place_of_the_greatest_moment_and_the_sag_are_shown():
    beam = solve("beam", {"length": 8, "loads": [{"from": 0, "to": 4, "down": 10}]})
    assert values(beam)["xMmax"] == pytest.approx(3)
    assert "max M at x = 3 m" in saved(beam, "beam").texts()
    table = {"through": [[0, 0], [2, -1.5], [8, 0]], "loads": [{"from": 0, "to": 8, "down": 1}]}
    assert "f = 2 m" in saved(solve("cable", table), "cable").texts()


def test_the_load_line_of_a_taut_cable_can_be_read():
    table = {"through": [[0, 0], [20, -0.5], [40, 0]], "loads": [{"from": 0, "to": 40, "down": 1}]}
    readings = saved(solve("cable", table), "cable").readings
    assert readings["VA"].measure() + readings["VB"].measure() > 15


@pytest.mark.parametrize("kind", KINDS)
def test_a_worksheet_has_handy_scales_a_box_for_each_part_and_a_plain_task(kind):
    exercise = Exercise(solved(kind, "example"))
    for name, worksheet in exercise.worksheets.items():
        sheet = SavedPlate(render(worksheet.sheets({})[0], "svg").decode())
        for scale, per_mm in worksheet.layout.scales.items():
            leading = round(per_mm / 10 ** math.floor(math.log10(per_mm) + 1e-9), 6)
            assert leading in (1, 2, 2.5, 4, 5) or not scale.stated
        assert "frame.box.b" in sheet.named, name
        assert not re.search(r"\bif\b", sheet.named["brief.task"].get("aria-label"), re.I)


def test_the_task_asks_only_what_the_problem_gives():
    def task(case):
        return plain(solved("beam", case).plates["beam"].task)

    assert "deflection" in task("example")
    assert "deflection" not in task("uniform")


def test_a_paper_that_the_user_chose_is_kept_though_it_is_tight():
    table = solved("truss", "example").problem.table()
    page = Exercise(solve("truss", table, drawing={"paper": "A4"})).worksheets["truss"].layout.page
    assert {page.width, page.height} == {210, 297}


def test_a_small_deflection_is_lettered_in_millimetres():
    plate = saved(solved("beam", "example"), "beam")
    assert plate.named["f.legend.result.lift"].get("aria-label").endswith(" 8.811 mm")
    assert float(plate.readings["lift"].get("data-value")) == pytest.approx(0.008811, abs=1e-6)
