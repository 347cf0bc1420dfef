"""The look of the other systems' plates, and their worksheets, tested on the saved files."""

import json
import tomllib

import pytest

from constructions.loading import examples
from graphics.text.words import plain
from tests.support.arches import SHAPES, solve, svg
from tests.support.draughtsman import blank_sheet, exercise
from tests.support.load_cases import OTHER_SYSTEMS, TIE, loaded_text
from tests.support.measuring import measured_readings
from tests.support.standard import filled_share, objections

SHOWN = {
    "viaduct": (
        "centre",
        "axes",
        "reactions",
        "moments",
        "shears",
        "beam-train",
        "case-train",
        "gap-winter",
        "plan-winter",
    ),
    "tied": ("weights", "reactions", "moments", "beam-snow", "case-snow", "plan-snow"),
    "three-hinged": ("reactions", "shears", "beam-service", "case-service"),
    "girtanner": ("pull", "thrust-quarter", "bending-quarter", "shares-noon"),
    "systems": ("comparison",),
}
TEXTS = {name: examples()[name].read_text(encoding="utf-8") for name in (*SHOWN, "moersch")}
PLATES = [(name, plate) for name, plates in SHOWN.items() for plate in plates]
ANSWERED = ("weights", "shares-noon", "comparison")
"""These are marked from an answers file, which is wrong if its values are doubled."""
SMALL_TEST = loaded_text(
    {
        "system": "fixed",
        "span": 40,
        "rise": 4,
        "segments": 2,
        "crown_inertia": 0.005,
        "crown_area": 0.05,
    },
    {"name": "quarter", "girtanner": True, "loads": [{"from": 0, "to": 10, "down": 1}]},
    {"name": "noon", "girtanner": True, "temperature": 3},
)
MIXED = {"name": "a", "temperature": 10, "loads": [{"x": 3, "down": 50, "right": 10}]}


@pytest.mark.parametrize(
    ("name", "plate"), [*PLATES, ("moersch", "centre"), ("moersch", "reactions")]
)
@pytest.mark.sampled(4)
def test_an_example_fills_its_sheet_without_a_collision(name, plate):
    assert objections(svg(TEXTS[name], plate)) == []
    assert filled_share(svg(TEXTS[name], plate)) > 0.45


@pytest.mark.parametrize("name", SHOWN)
@pytest.mark.sampled(2)
def test_measuring_the_saved_files_gives_every_reading(name):
    expected = {key for key, r in solve(TEXTS[name]).readings.items() if r.plate in SHOWN[name]}
    assert measured_readings(TEXTS[name], SHOWN[name]) == expected


@pytest.mark.parametrize(
    ("shape", "system"),
    [
        ("flat", "tied"),
        ("tall", "fixed"),
        ("lopsided", "two-hinged"),
        ("24 segments", "three-hinged"),
    ],
)
@pytest.mark.sampled(2)
def test_nothing_collides_on_another_shape_in_german(shape, system):
    text = loaded_text(tomllib.loads(SHAPES[shape])["arch"] | {"system": system}, MIXED, tie=TIE)
    for plate in solve(text).plates:
        assert objections(svg(text, plate, "de")) == [], plate


@pytest.mark.parametrize("lang", ["en", "de"])
def test_every_plate_has_a_task_a_given_step_and_whole_captions(lang):
    lopsided = tomllib.loads(SHAPES["lopsided"])["arch"] | {"axial": False}
    others = [loaded_text(lopsided | {"system": s}, MIXED, tie=TIE) for s in OTHER_SYSTEMS]
    for text in (*TEXTS.values(), *others):
        for plate in solve(text).plates.values():
            assert plate.steps[0].given
            for words in (plate.title, plate.task, *(step.caption for step in plate.steps)):
                assert not set("{}$_") & set(plain(words, lang)), plate.name


@pytest.mark.parametrize(("name", "plate"), PLATES)
@pytest.mark.sampled(3)
def test_the_drawn_solution_passes_and_a_blank_sheet_does_not(name, plate, culmann, tmp_path):
    text = SMALL_TEST if name == "girtanner" else TEXTS[name]
    (tmp_path / "problem.toml").write_text(text, "utf-8")
    if plate in ANSWERED:
        asked = exercise(text).worksheets[plate].asked
        for file, factor in (("solved.csv", 1), ("blank.csv", 2)):
            rows = (f"{r.name},{solve(text).computed[r.name] * factor!r}\n" for r in asked)
            (tmp_path / file).write_text("reading,value\n" + "".join(rows), "utf-8")
    else:
        (tmp_path / "solved.svg").write_text(blank_sheet(plate, text, solved=True), "utf-8")
        (tmp_path / "blank.svg").write_text(blank_sheet(plate, text), "utf-8")
    work = [next(tmp_path.glob(f"{stem}.*")) for stem in ("solved", "blank")]
    _, out, err = culmann("check", tmp_path / "problem.toml", *work, "--json")
    assert [result["passed"] for result in json.loads(out)["results"]] == [True, False], err


def test_feedback_names_a_part_without_a_letter_by_its_title(culmann, tmp_path):
    (tmp_path / "blank.svg").write_text(blank_sheet("reactions", TEXTS["tied"]), "utf-8")
    assert "part “wy along the chord”" in culmann("check", "tied", tmp_path / "blank.svg")[1]
