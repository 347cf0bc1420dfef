"""`check` on many files: finding them, and keeping one file's trouble away from the others."""

import csv
import errno
import json
from importlib import import_module
from pathlib import Path

import pytest
from PIL import Image

from tests.support.course import solved, values

MARKING = "constructions.teaching.marking"
CLASS = ("ann.csv", "bob.csv", "cem.csv", "dea.csv")


@pytest.fixture(autouse=True)
def handed_in(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("CULMANN_DEBUG", raising=False)
    right = values(solved("stress", "example"))["s1"]
    for file in CLASS:
        Path(file).write_text(f"reading,value\ns1,{right}\n", "utf-8")


def outcomes(out):
    return {r["file"]: r["error"] or r["passed"] for r in json.loads(out)["results"]}


def marks(folder):
    with Path(folder, "marks.csv").open(encoding="utf-8-sig") as stream:
        return {row["file"]: row["passed"] for row in csv.DictReader(stream)}


def break_for_bob(monkeypatch, target, error):
    module, _, name = target.rpartition(".")
    real = getattr(import_module(module), name)

    def broken(*arguments):
        if any("bob." in str(getattr(a, "file", a)) for a in arguments):
            raise error
        return real(*arguments)

    monkeypatch.setattr(target, broken)


@pytest.mark.parametrize(
    ("target", "error"),
    [
        ("answer_sheets.read_answers", MemoryError()),
        ("answer_sheets.on_answers", ZeroDivisionError("by zero")),
        ("feedback.summary", KeyError("caption")),
    ],
)
def test_a_failure_on_one_table_costs_no_other_its_marks(culmann, monkeypatch, target, error):
    break_for_bob(monkeypatch, f"{MARKING}.{target}", error)
    status, out, err = culmann("check", "stress", *CLASS, "--json", "--report", "marked")
    found = outcomes(out)
    assert found.pop("bob.csv").startswith("bob.csv: could not be marked (")
    assert (status, err.count("\n"), list(found.values())) == (2, 1, [True] * 3)
    assert list(marks("marked").values()) == ["yes", "no", "yes", "yes"]


@pytest.mark.parametrize(
    ("file", "target"),
    [
        ("bob.svg", "strokes.svg_work.read_svg_work"),
        ("bob.jpg", "scans.scanned_sheets.pages_of"),
    ],
)
def test_nor_does_a_failure_on_a_drawing_or_picture(culmann, monkeypatch, file, target):
    break_for_bob(monkeypatch, f"{MARKING}.{target}", RecursionError("too deep"))
    status, out, _ = culmann("check", "stress", file, "ann.csv", "--json")
    assert (status, outcomes(out)["ann.csv"]) == (2, True)
    assert "(RecursionError: too deep)" in outcomes(out)[file]


def test_a_failure_on_one_page_leaves_the_next_to_be_tried(culmann, monkeypatch):
    page = Image.effect_noise((60, 80), 90)
    page.save("class.pdf", save_all=True, append_images=[page])
    monkeypatch.setattr(f"{MARKING}.scans.scanned_sheets.is_empty", None)
    monkeypatch.setattr(f"{MARKING}.scans.files._PDF_SIDES", (80, 80))
    results = json.loads(culmann("check", "stress", "class.pdf", "--json")[1])["results"]
    assert [(r["page"], "TypeError" in r["error"]) for r in results] == [(1, True), (2, True)]


def test_a_report_that_cannot_be_made_keeps_its_marks(culmann, monkeypatch):
    break_for_bob(monkeypatch, f"{MARKING}.report._table", ValueError("no table"))
    status, _, err = culmann("check", "stress", *CLASS, "--report", "marked")
    assert (status, set(marks("marked").values())) == (2, {"yes"})
    assert "bob.csv: is marked, but has no full report" in err
    assert "no full report" in Path("marked/bob.html").read_text("utf-8")


def test_a_table_that_is_open_elsewhere_is_named_and_no_page_changes(culmann, monkeypatch):
    """Simulates Windows, where a file that Excel has open cannot be replaced."""
    culmann("check", "stress", "ann.csv", "--report", "marked")
    before = {path: path.read_bytes() for path in Path("marked").iterdir()}
    Path("ann.csv").write_text("reading,value\ns1,1\n", "utf-8")
    replace = Path.replace

    def unless_open(draft, target):
        if target.name == "marks.csv":
            raise PermissionError(errno.EACCES, "Access is denied", str(draft), None, str(target))
        return replace(draft, target)

    monkeypatch.setattr(Path, "replace", unless_open)
    status, out, err = culmann("check", "stress", *CLASS, "--report", "marked")
    assert (status, out.count(": passed")) == (2, 3)
    assert err.startswith(f"culmann: {Path('marked/marks.csv')}: --report: cannot be written")
    assert "Close it" in err and ".part" not in err
    assert {path: path.read_bytes() for path in Path("marked").iterdir()} == before


def test_no_page_is_named_like_a_device_of_windows(culmann):
    Path("ann.csv").rename("con.csv")
    assert culmann("check", "stress", "con.csv", "--report", "marked")[0] == 0
    assert Path("marked/con-2.html").is_file()


def test_patterns_are_expanded_where_the_shell_has_not(culmann):
    Path("group [1]/late").mkdir(parents=True)
    Path("dea.csv").rename("group [1]/late/dea.csv")
    patterns = "[a]*.csv", "?e?.csv", "group [1]/**/*.csv", "*n.csv"
    assert outcomes(culmann("check", "stress", *patterns, "--json")[1]) == {
        "[a]*.csv": "[a]*.csv: matches no file. Check the path.",
        "cem.csv": True,
        str(Path("group [1]/late/dea.csv")): True,
        "ann.csv": True,
    }
