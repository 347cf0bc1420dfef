"""`assert_plate_matches`, and the plugin as a user's own pytest run meets it."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from graphics import DrawingError, assert_plate_matches
from graphics.diff import testing
from tests.graphics.diff.samples import fan, plate, step

OLD, NEW = (plate(step(1, a=fan("a", count=count))) for count in (6, 5))


@pytest.fixture(autouse=True)
def no_options(monkeypatch):
    """These tests mean the same when our own suite runs with --culmann-update."""
    monkeypatch.setattr(testing, "options", testing.RunOptions())


@pytest.fixture
def baseline(tmp_path):
    path = tmp_path / "fan.svg"
    path.write_text(OLD)
    return path


def test_a_failure_gives_the_summary_and_the_report_and_keeps_the_baseline(baseline, tmp_path):
    with pytest.raises(AssertionError, match=r"step 1 +removed +a\.ray\.5") as failure:
        assert_plate_matches(NEW, baseline, report=tmp_path / "report")
    assert f"Report: {tmp_path / 'report' / 'index.html'}" in str(failure.value)
    assert "a.ray.5" in (tmp_path / "report" / "index.html").read_text(encoding="utf-8")
    assert baseline.read_text() == OLD


def test_a_change_that_only_a_browser_draws_fails(baseline, tmp_path):
    moved = OLD.replace("<line ", '<line style="translate:9px" ', 1)
    with pytest.raises(AssertionError, match=r"a\.ray\.0: no CSS translate → CSS translate 9px"):
        assert_plate_matches(moved, baseline, report=tmp_path / "report")
    assert_plate_matches(moved, baseline, update=True)
    assert baseline.read_text() == moved


def test_a_pass_warns_of_a_linked_file(baseline):
    baseline.write_text(plate('<image href="site.jpg"/>'))
    with pytest.warns(UserWarning, match=r"Not compared: the linked file site\.jpg"):
        assert_plate_matches(baseline, baseline)


def test_a_report_that_cannot_be_written_does_not_hide_the_failure(baseline):
    with pytest.raises(AssertionError, match=r"(?s)a\.ray\.5.*No report"):
        assert_plate_matches(NEW, baseline, report=baseline)


def test_a_missing_baseline_fails_and_is_not_made(tmp_path):
    with pytest.raises(AssertionError, match=r"no baseline .* --culmann-update"):
        assert_plate_matches(OLD, tmp_path / "none.svg")
    assert not list(tmp_path.iterdir())


def test_update_writes_only_what_differs(baseline):
    assert_plate_matches(OLD.replace("><", ">\n<"), baseline, update=True)
    assert baseline.read_text() == OLD
    assert_plate_matches(NEW, baseline, update=True)
    assert baseline.read_text() == NEW


def test_update_mends_a_broken_baseline_but_never_writes_a_broken_figure(baseline):
    with pytest.raises(DrawingError, match="figure under test"):
        assert_plate_matches(NEW[:-9], baseline, update=True)
    assert baseline.read_text() == OLD
    baseline.write_text("<<<<<<< HEAD")
    assert_plate_matches(NEW, baseline, update=True)
    assert baseline.read_text() == NEW


def test_a_plate_is_drawn_in_the_language_asked_for(tmp_path):
    from constructions import construct, load

    drawn = next(iter(construct(load("burgdorfer")).plates.values()))
    assert_plate_matches(drawn, tmp_path / "de.svg", lang="de", update=True)
    assert (tmp_path / "de.svg").read_text(encoding="utf-8") == drawn.svg("de")


def test_what_is_no_figure_or_no_baseline_is_refused(baseline, tmp_path):
    with pytest.raises(TypeError, match="give a Plate"):
        assert_plate_matches({}, baseline)
    with pytest.raises(DrawingError, match=r"End it in \.svg"):
        assert_plate_matches(baseline, tmp_path / "fan.png", update=True)


def run_pytest(folder, *options):
    environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST_")}
    command = [sys.executable, "-m", "pytest", "-q", "-W", "error", *options]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)


def test_the_fixture_from_a_missing_baseline_to_a_failure(tmp_path):
    (tmp_path / "fan.svg").write_text(OLD)
    (tmp_path / "test_fan.py").write_text(
        "import pytest, graphics\n"
        "@pytest.mark.parametrize('case', ['a/b', 'a:b'])\n"
        "def test_fan(match_plate, case):\n"
        "    match_plate('fan.svg')\n"
        "def test_twice(match_plate):\n"
        "    match_plate('fan.svg')\n"
        "    match_plate('fan.svg')\n"
        "def test_plain():\n"
        "    graphics.assert_plate_matches('fan.svg', 'plain.svg')\n"
    )
    assert "4 failed" in run_pytest(tmp_path).stdout
    assert not (tmp_path / "baselines").exists()

    assert "baselines written: 5" in run_pytest(tmp_path, "--culmann-update").stdout
    names = {path.name for path in (tmp_path / "baselines" / "test_fan").iterdir()}
    assert len(names) == 4 and {"test_twice.svg", "test_twice.2.svg"} < names

    (tmp_path / "fan.svg").write_text(NEW)
    output = run_pytest(tmp_path, "-k", "twice", "--culmann-report", "reports").stdout
    report = Path(re.search(r"Report: (.*)", output)[1])
    assert "a.ray.5" in output
    assert report.is_file() and report.parents[1] == tmp_path / "reports"


def test_other_projects_import_nothing_of_ours_even_with_a_graphics_module(tmp_path):
    (tmp_path / "graphics.py").write_text("raise SystemExit('opened a window')")
    (tmp_path / "test_other.py").write_text(
        "import sys\n"
        "def test_other():\n"
        "    assert 'culmann.pytest_plugin' in sys.modules\n"
        "    assert not {'graphics', 'constructions', 'numpy', 'PIL'} & set(sys.modules)\n"
        "def test_asks(match_plate):\n"
        "    pass\n"
    )
    output = run_pytest(tmp_path).stdout
    assert "1 passed, 1 error" in output
    assert "graphics.py hides culmann's package" in output
