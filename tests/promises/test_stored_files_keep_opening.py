"""What a release wrote, every later one opens. The work on its sheets is simulated."""

import csv
import gzip
import json
from pathlib import Path

import pytest

from graphics import assert_plate_matches
from tests.support.svg_geometry import SavedPlate

RELEASE = Path(__file__).with_name("91123f5")


@pytest.mark.parametrize(
    ("folder", "work", "variant", "count"),
    [
        ("class", "answers.csv", 2, 8),
        ("class", "drawn-on.svg", 2, 8),
        ("class", "scan.jpg", 2, 8),
        ("arch", "arch-scan.jpg", None, 18),
    ],
)
def test_work_on_its_sheets_is_marked(culmann, folder, work, variant, count):
    status, out, err = culmann("check", RELEASE / folder, RELEASE / "work" / work, "--json")
    assert status == 0, err
    (result,) = json.loads(out)["results"]
    assert (result["passed"], result["variant"]) == (True, variant)
    assert [mark["verdict"] for mark in result["readings"].values()] == ["right"] * count


@pytest.mark.parametrize("blank", ["answers.csv", "beam.sheet.svg"])
def test_its_blank_sheets_do_not_pass(culmann, blank):
    assert culmann("check", RELEASE / "class", RELEASE / "class" / "variant-01" / blank)[0] == 1


def test_marks_keep_their_fields(culmann, tmp_path):
    work = RELEASE / "work" / "drawn-on.svg"
    _, out, _ = culmann("check", RELEASE / "class", work, "--json", "--report", tmp_path)
    fields = "file page passed first_wrong plate step variant feedback faults surplus printed_at"
    assert {*fields.split(), "error", "readings"} <= json.loads(out)["results"][0].keys()
    columns = "file student variant passed right wrong follows missing first_wrong plate step"
    heads = next(csv.reader((tmp_path / "marks.csv").read_text("utf-8-sig").splitlines()))
    assert heads[:13] == [*columns.split(), "report", "error"]


@pytest.mark.parametrize("problem", ["beam", "burgdorfer"])
def test_its_readings_are_still_given(culmann, problem):
    then = json.loads((RELEASE / "drawn" / f"{problem}.json").read_text("utf-8"))
    now = json.loads(culmann("read", RELEASE / "problems" / f"{problem}.toml", "--json")[1])
    assert now["format"] == then["format"]
    for name, fields in then["readings"].items():
        kept = now["readings"][name]
        assert fields.keys() <= kept.keys()
        assert (kept["unit"], kept["plate"]) == (fields["unit"], fields["plate"])
        for key in fields.keys() & {"value", "computed", "exact"}:
            assert kept[key] == pytest.approx(fields[key], rel=1e-9, abs=1e-9), name


def test_its_readings_file_tells_draw_what_is_left_over(culmann, tmp_path):
    (tmp_path / "readings.json").write_bytes((RELEASE / "drawn" / "beam.json").read_bytes())
    (tmp_path / "beam.svg").write_bytes((RELEASE / "drawn" / "beam.svg").read_bytes())
    assert "drawn for other data: beam.svg" in culmann("draw", "stress", "-o", tmp_path)[2]


def test_its_sized_arch_is_read_and_known_as_unedited(culmann, tmp_path):
    target = tmp_path / "mosel-arch.toml"
    target.write_bytes((RELEASE / "problems" / target.name).read_bytes())
    assert culmann("read", target)[0] == 0
    assert culmann("size", "mosel", "-o", target)[0] == 0


def test_its_baseline_plate_is_compared_reading_by_reading(culmann, tmp_path):
    baseline = RELEASE / "drawn" / "beam.svg"
    assert_plate_matches(baseline.read_text("utf-8").replace(" />", "/>"), baseline)
    text = (RELEASE / "problems" / "beam.toml").read_text("utf-8")
    (tmp_path / "beam.toml").write_text(text.replace("EI = ", "EI = 1"), encoding="utf-8")
    culmann("draw", tmp_path / "beam.toml", "-o", tmp_path)
    status, out, _ = culmann("diff", baseline, tmp_path / "beam.svg", "--json")
    (plate,) = json.loads(out)["plates"].values()
    stored = SavedPlate(baseline.read_text("utf-8")).readings  # later releases add readings
    assert (status, set(plate["readings"]) & set(stored)) == (1, {"sag", "lift"})


def test_its_case_plate_is_not_asked_for_the_moments_between_the_joints(culmann, tmp_path):
    packed = (RELEASE / "solutions" / "case-truck.solution.svg.gz").read_bytes()
    (tmp_path / "work.svg").write_bytes(gzip.decompress(packed))
    status, out, _ = culmann("check", "bridge", tmp_path / "work.svg")
    assert (status, "Not checked, since no result rests on it: part b)" in out) == (0, True)
