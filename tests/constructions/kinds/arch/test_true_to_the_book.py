"""Abb. 7–14 against the text of Burgdorfer 1924, chapter I, § 2."""

import gzip
import re
import tomllib
from pathlib import Path

import pytest

from constructions.captions import subject
from constructions.loading import examples
from graphics.layout.layout import lay_out
from graphics.text.words import plain
from tests.support.arches import EXAMPLE, SHAPES, solve, svg
from tests.support.draughtsman import blank_sheet
from tests.support.simulated_marking import mark_svg
from tests.support.svg_geometry import SavedPlate

RELEASED = Path(__file__).parents[3] / "promises" / "91123f5" / "solutions"


def saved(number, text=EXAMPLE, lang="en"):
    return SavedPlate(svg(text, f"abb-{number:02}", lang))


@pytest.mark.parametrize(
    ("number", "part", "letters"),
    [
        (7, "b", "S0"),
        (7, "c", "O C D"),
        (7, "d", "O′ 2 3 F1 w1,3"),
        (7, "e", "F′2"),
        (8, "b", "8"),
        (9, "f", "8"),
        (10, "a", "ϑm"),
        (10, "b", "Am Bm"),
        (11, "a", "l1 l2 a"),
        (11, "c", "m′ A′ B′ C′ D D′ G′"),
        (12, "b", "O E F"),
        (14, "b", "O C D E F H J"),
        (14, "c", "O′"),
    ],
)
def test_his_letters_are_on_the_plate(number, part, letters):
    assert set(letters.split()) <= set(saved(number).texts(part))


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("number", [7, 8, 9, 10, 12, 13, 14])
def test_the_example_has_his_scale(number, lang):
    assert "1 cm = 3 m (1 : 300)" in saved(number, lang=lang).texts()


def test_a_worksheet_is_not_held_to_it():
    assert "1 cm = 3 m (1 : 300)" not in SavedPlate(blank_sheet("abb-07")).texts()


@pytest.mark.parametrize("unit", ["cm", "km"])
def test_a_copy_of_another_size_has_a_scale_of_its_own(unit):
    plate = solve(EXAMPLE.replace('length = "m"', f'length = "{unit}"')).plates["abb-07"]
    across, _ = lay_out(plate, "en").per_mm(plate.parts["b"])
    assert 24 / across > 75


def test_the_kern_moments_are_the_result(example):
    readings = example.readings
    heads = {n for n, r in readings.items() if r.symbol and r.plate in ("abb-12", "abb-13")}
    assert {name.partition(".")[0] for name in heads} == {"Mako", "Mko", "Mku"}
    for point in ("ko", "ku"):
        parts = readings["Mb.0.2"].value + readings[f"Ma{point}.0.2"].value
        assert readings[f"M{point}.0.2"].value == pytest.approx(parts)


def test_abb_9_states_his_axial_term_and_the_ordinates_for_loads_along_x(example):
    # The chord is 24·cos 13.13° + 4·sin 13.13° = 24.28 m along x, and the crown 0.4562 m².
    assert any(re.search(r"lx/Fs = 53\.2", text) for text in saved(9).texts("table"))
    listed = {s.name: s.cells for s in example.plates["abb-09"].parts["along"].series}
    for line in "XY":
        places = 1, 2, 3, "4.left", "4.right", 5, 6, 7
        expected = [example.computed[f"{line}x.{j}"] for j in places]
        assert [cell.value for cell in listed[line]] == pytest.approx(expected)


def test_a_flat_arch_of_one_section_can_be_read():
    def height(number, part, mark):
        shapes = (s for s in saved(number, SHAPES["flat"]).shapes if f"{part}.{mark}" in s.name)
        ys = [point.imag for shape in shapes for point in shape.paths[0]]
        return max(ys) - min(ys)

    assert min(height(*at, "side.") for at in ((7, "e"), (8, "b"), (9, "f"), (9, "h"))) > 15
    assert height(7, "a", "means") <= 8


def test_a_series_past_xx_is_arabic_and_keeps_the_names_of_its_lines():
    plate = saved(7, SHAPES["24 segments"])
    assert not [text for text in plate.texts() if re.fullmatch("[IVX]+", text)]
    assert plate.named["d.side.XXIV.label"].get("aria-label") == "24"


def test_only_the_titles_of_the_examples_are_translated():
    for path in examples(installed=False).values():
        title = tomllib.loads(path.read_text("utf-8"))["title"]
        assert plain(subject(title), "en") == title != plain(subject(title), "de")
    assert plain(subject("My $x$ {arch}"), "de") == "My $x$ {arch}"


def released(plate):
    return gzip.decompress((RELEASED / f"{plate}.solution.svg.gz").read_bytes()).decode()


@pytest.mark.parametrize("plate", ["abb-11", "abb-12"])
def test_the_solution_of_a_released_sheet_still_passes(plate):
    assert mark_svg(released(plate)).passed


def test_a_sheet_is_marked_on_what_it_asked_for():
    then, now = (
        mark_svg(text) for text in (released("abb-12"), blank_sheet("abb-12", solved=True))
    )
    assert {name.partition(".")[0] for name in then.marks} == {"Ma"}
    assert {name.partition(".")[0] for name in now.marks} == {"Ma", "Mako", "Maku"}
