"""Sheets of release 91123f5, marked by a culmann that lays every sheet out differently."""

import json
import shutil
from pathlib import Path

import pytest

from constructions import construct, load
from constructions.teaching.worksheets.exercise import Exercise
from constructions.teaching.worksheets.first_release import first_sheets
from graphics.layout import legends, paper, worksheet
from tests.support.simulated_pictures import as_file, scan

RELEASE = Path(__file__).with_name("91123f5")
WORK = RELEASE / "work"


@pytest.fixture
def new_layout(monkeypatch):
    """Smaller figures at other scales, within a narrower frame."""
    monkeypatch.setattr(paper, "_CLEARANCE", 14)
    monkeypatch.setattr(paper, "_MARGIN", 13)
    monkeypatch.setattr(worksheet, "_BY_HAND", 0.8)


def marks(culmann, *arguments):
    _, out, _ = culmann("check", *arguments, "--json")
    return json.loads(out)["results"]


def test_the_stored_sheet_decides_and_not_todays_layout(culmann, request):
    files = [WORK / name for name in ("answers.csv", "drawn-on.svg", "scan.jpg")]
    before = marks(culmann, RELEASE / "class", *files)
    request.getfixturevalue("new_layout")
    assert marks(culmann, RELEASE / "class", *files) == before
    assert [result["passed"] for result in before] == [True] * 3


@pytest.fixture
def problem(tmp_path):
    return shutil.copy(RELEASE / "class" / "variant-02" / "problem.toml", tmp_path / "beam.toml")


def test_without_its_folder_a_print_of_another_layout_is_not_judged(culmann, problem, new_layout):
    status, _, err = culmann("check", problem, WORK / "scan.jpg")
    assert status == 2
    assert "another layout" in err
    assert "name the folder that `culmann worksheet` wrote" in err


def test_a_drawing_carries_its_own_layout(culmann, problem, new_layout, tmp_path):
    assert culmann("check", problem, WORK / "drawn-on.svg", "--report", tmp_path)[0] == 0
    assert "<img" not in (tmp_path / "drawn-on.html").read_text("utf-8")


def test_one_legend_out_of_place_tells_another_layout(culmann, tmp_path, monkeypatch):
    culmann("worksheet", "forces", "-o", tmp_path)
    sheet = (tmp_path / "forces.sheet.svg").read_text("utf-8")
    (tmp_path / "blank.jpg").write_bytes(as_file(scan([], sheet=sheet)))
    assert culmann("check", "forces", tmp_path / "blank.jpg")[0] == 1
    entries = legends.legend

    def longer(part, *others):
        for entry in entries(part, *others):
            scale = part.name == "b" and entry.name == "scale-1"
            yield entry._replace(runs=entry.runs * 2) if scale else entry

    monkeypatch.setattr("graphics.layout.panels.legend", longer)
    status, _, err = culmann("check", "forces", tmp_path / "blank.jpg")
    assert (status, "another layout" in err) == (2, True)
    assert culmann("check", tmp_path, tmp_path / "blank.jpg")[0] == 1


def test_a_drawing_cannot_claim_other_scales_than_the_stored_sheet(culmann, tmp_path):
    text = (WORK / "drawn-on.svg").read_text("utf-8")
    (tmp_path / "work.svg").write_text(text.replace("[2.0, 2.0,", "[4.0, 4.0,"), encoding="utf-8")
    status, _, err = culmann("check", RELEASE / "class", tmp_path / "work.svg")
    assert (status, "records other scales or places than" in err) == (2, True)


def test_a_stored_sheet_that_was_drawn_on_still_serves(culmann, tmp_path):
    folder = shutil.copytree(RELEASE / "class", tmp_path / "class")
    shutil.copy(WORK / "drawn-on.svg", folder / "variant-02" / "beam.sheet.svg")
    assert culmann("check", folder, WORK / "scan.jpg")[0] == 0


def test_a_new_layout_does_not_overwrite_the_sheets_that_prints_need(culmann, tmp_path, new_layout):
    folder = shutil.copytree(RELEASE / "class", tmp_path / "class")
    status, _, err = culmann(
        "worksheet", RELEASE / "problems/beam.toml", "--variants", 2, "-o", folder
    )
    assert (status, "its prints are marked by it" in err) == (2, True)
    name = "variant-01/beam.sheet.svg"
    assert (folder / name).read_bytes() == (RELEASE / "class" / name).read_bytes()


def test_a_first_print_of_an_example_needs_no_folder(culmann, tmp_path):
    (sheet,) = first_sheets(Exercise(construct(load("cable"))).fingerprint, "en")
    (tmp_path / "blank.jpg").write_bytes(as_file(scan([], sheet=sheet.decode())))
    status, out, _ = culmann("check", "cable", tmp_path / "blank.jpg")
    assert (status, "not passed" in out) == (1, True)
