"""Exercises on beams and cables: their values, and the marking of their worksheets."""

import re
import tomllib
from pathlib import Path

import pytest

from constructions import construct, load
from tests.support.class_work import mark_text, outcome, said, sheets_for
from tests.support.course import values

FILE = Path(__file__).with_name("span_exercises.toml")
EXERCISES = {e["name"]: e for e in tomllib.loads(FILE.read_text("utf-8"))["exercise"]}
NEEDED = {
    "cantilever": [r"c\.closing"],
    "hinged beam on three supports": [r"b\.closing~2"],
    "cable with a given greatest force": [r"b\.closing\.1"],
    "cable with a given lowest point": [r"c\.trial\.closing\.1"],
    "cable with a sloping load": [r"a\.trial\.closing\.2"],
}


@pytest.mark.parametrize("name", EXERCISES)
def test_drawing_and_closed_form_give_the_values(name):
    problem, expected = load(tomllib.loads(EXERCISES[name]["problem"])), EXERCISES[name]["expect"]
    for found in (values(construct(problem)), problem.compute()):
        assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize("name", NEEDED)
def test_the_solution_passes_but_not_without_a_line_that_it_needs(name):
    folder = sheets_for(EXERCISES[name]["problem"])
    solution, blank = (
        next(folder.glob(f"*.{form}.svg")).read_text("utf-8") for form in ("solution", "sheet")
    )
    result = mark_text(folder, solution)
    assert (outcome(result), result.drawing.unchecked) == ("passed", []), said(result)
    assert outcome(mark_text(folder, blank)) == "failed"
    for names in NEEDED[name]:
        text, count = re.subn(
            rf'<(?=\w+ [^>]*data-name="{names})(\w+)', r'<\1 display="none"', solution
        )
        assert count, names
        assert outcome(mark_text(folder, text)) == "failed", names
