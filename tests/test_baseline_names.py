"""Each use of `match_plate` has a baseline of its own, on every file system."""

import os
import subprocess
import sys

TESTS = """
import pytest
def svg(x):
    return f'<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="{x}" height="9"/></svg>'
@pytest.mark.xdist_group("plates")
def test_grouped(match_plate):
    match_plate(svg(1))
@pytest.mark.parametrize("axis", ["X", "x"])
def test_case(match_plate, axis):
    match_plate(svg(2 if axis == "X" else 3))
@pytest.mark.parametrize("n", [1, 1.2])
def test_two(match_plate, n):
    match_plate(svg(4 * n))
    match_plate(svg(8 * n))
"""  # noqa: E501
# What xdist 3.8 does to the names under --dist=loadgroup, without its processes.
GROUPING = """
def pytest_collection_modifyitems(items):
    for item in items:
        if item.get_closest_marker("xdist_group"):
            item.__class__ = type("Grouped", (type(item),), {"nodeid": item.nodeid + "@plates"})
"""


def run_pytest(folder, *options):
    environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST_")}
    command = [sys.executable, "-m", "pytest", "-q", *options]
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)
    return done.stdout


def test_names_never_clash_and_older_names_are_still_found(tmp_path):
    (tmp_path / "test_a.py").write_text(TESTS)
    (tmp_path / "conftest.py").write_text(GROUPING)
    folder = tmp_path / "baselines" / "test_a"
    assert "baselines written: 7" in run_pytest(tmp_path, "--culmann-update")
    names = {path.name.lower() for path in folder.iterdir()}
    assert len(names) == 7 and "test_grouped.svg" in names

    (tmp_path / "conftest.py").unlink()
    assert "2 passed" in run_pytest(tmp_path, "test_a.py::test_two[1.2]", "test_a.py::test_grouped")

    # The names that the first release gave.
    (folder / "test_grouped.svg").rename(folder / "test_grouped_plates-eeef826c.svg")
    for path in list(folder.glob("test_case-X+*.svg")):
        if path.name.startswith("test_case-X"):
            path.rename(folder / "test_case-X.svg")
    assert "5 passed" in run_pytest(tmp_path)
