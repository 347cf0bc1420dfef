"""Fritz's plates as saved: fit to hand out, true to their readings, and usable as exercises."""

import pytest

from constructions.loading import examples
from graphics.text.words import plain
from tests.support.arches import solve, svg
from tests.support.bowstrings import DEAD, FRITZ, fritz
from tests.support.measuring import measured_readings
from tests.support.standard import objections

BOWSTRING = examples()["bowstring"].read_text("utf-8")
TRUCK = fritz(
    [DEAD, {"x": 40, "down": 90}, {"x": 52, "down": 140}],
    arch={"segments": 24, "inertia": 0.4},
    second_order={"multiple": 1.3},
)
W1 = [name for name in solve(FRITZ).plates if not name.endswith("w2")]
SHEETS = [
    *((FRITZ, name, "en") for name in W1),
    (FRITZ, "fritz-5-w2", "de"),
    *((BOWSTRING, f"fritz-{number}", "de") for number in (0, 1)),
    *((TRUCK, f"fritz-{number}-c", "de") for number in (3, 4, 5)),
]


@pytest.mark.parametrize(("text", "name", "lang"), SHEETS, ids=[f"{s[1]} {s[2]}" for s in SHEETS])
def test_a_draughtsman_has_no_objection(text, name, lang):
    assert objections(svg(text, name, *[lang] * (lang != "en"))) == []


def test_every_reading_can_be_measured_on_its_plate():
    wanted = {name for name, reading in solve(FRITZ).readings.items() if reading.plate in W1}
    assert measured_readings(FRITZ, W1) == wanted


@pytest.mark.parametrize(("lang", "words"), [("en", "hangers"), ("de", "Hängern")])
def test_every_plate_warns_of_hangers_and_every_caption_is_set(lang, words):
    for text in (FRITZ, BOWSTRING, TRUCK):
        for plate in solve(text).plates.values():
            assert words in plain(plate.source, lang)
            for step in plate.steps:
                assert not set("{}$_") & set(plain(step.caption, lang))


def test_a_variant_is_marked_and_first_order_moments_do_not_pass(culmann, tmp_path):
    (tmp_path / "arch.toml").write_text(fritz([DEAD, DEAD | {"to": 121, "down": 4.2}]), "utf-8")
    options = "--plate", "5-c", "--variants", 1, "--seed", 2
    assert culmann("worksheet", tmp_path / "arch.toml", "-o", tmp_path, *options)[0] == 0
    folder = tmp_path / "variant-01"
    status, out, _ = culmann("check", folder, folder / "fritz-5-c.solution.svg")
    shown = len((folder / "answers.csv").read_text("utf-8").split("\nc.")) - 1 - 2
    assert (status, f"the readings that the lines show are right ({shown})" in out) == (0, True)
    assert "Not checked, since the lines do not show them: c.B.1, c.B.2." in out
    first = solve((folder / "problem.toml").read_text("utf-8")).readings["c.first.M.12"].value
    (tmp_path / "work.csv").write_text(f"reading,value\nc.M.12,{first}\n", "utf-8")
    assert culmann("check", folder, tmp_path / "work.csv")[0] == 1
