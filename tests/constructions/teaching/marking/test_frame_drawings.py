"""Marking the sheets of bodies and frames. The work is the solution, whole or spoilt."""

import re
import tomllib
from functools import cache
from pathlib import Path

import pytest
import tomli_w

from constructions.loading import examples
from graphics.export.formats import render
from tests.support.bodies import BODIES
from tests.support.class_work import course_in, mark_text, outcome, said, sheets_for

EXERCISES = Path(__file__).parents[3] / "validation" / "frame_exercises.toml"
PROBLEMS = {name: tomli_w.dumps(document) for name, document in BODIES.items()} | {
    "example": examples()["frame"].read_text("utf-8"),
    "string": tomllib.loads(EXERCISES.read_text("utf-8"))["exercise"][0]["problem"],
}
NEEDED = {
    ("crane", "frame"): [r"a\.third", r"b\.known", r"b\.(?:second|reading\.R\.B)"],
    ("string", "frame"): [r"a\.third", r"b\.third", r"b\.(?:share|reading\.R\.A)"],
    ("boom", "frame"): [r"b\.closing", r"c\.closing", r"b\.side\.I\b"],
    ("signpost", "frame"): [r"b\.side\.II\b"],
    ("example", "frame"): [r"a\.third~2", r"b\.share", r"b\.(?:sum|reading)"],
    ("example", "frame-diagrams"): [
        r"a\.thrust\.II\b",
        r"a\.curve",
        r"b\.ray\.II\b",
        r"c\.(?:edge|area)",
        r"e\.(?:curve|area)",
    ],
}


@cache
def printed(case, plate):
    folder = sheets_for(PROBLEMS[case])
    exercise = course_in(folder).exercise("", "", "")
    sheets = exercise.worksheets[plate].sheets(exercise.facts)
    return folder, *(render(sheet, "svg").decode() for sheet in sheets)


@pytest.mark.parametrize(("case", "plate"), NEEDED)
def test_the_solution_passes_and_the_blank_sheet_does_not(case, plate):
    folder, blank, solution = printed(case, plate)
    solved = mark_text(folder, solution)
    assert (outcome(solved), solved.drawing.unchecked) == ("passed", []), said(solved)
    assert outcome(mark_text(folder, blank)) == "failed"


@pytest.mark.parametrize(
    ("case", "plate", "names"), [(*key, names) for key, lines in NEEDED.items() for names in lines]
)
def test_no_needed_line_can_be_left_out(case, plate, names):
    folder, _, solution = printed(case, plate)
    text, count = re.subn(
        rf'<(?=\w+ [^>]*data-name="{names})(\w+)', r'<\1 display="none"', solution
    )
    assert count
    assert not mark_text(folder, text).passed
