"""Marking the sheets of bodies and frames. The work is the solution, whole or spoilt."""

import re
import tomllib
from functools import cache
from itertools import pairwise
from pathlib import Path

import pytest
import tomli_w

from constructions.loading import examples
from constructions.teaching.marking.strokes.drawn_sheets import mark_drawing
from constructions.teaching.marking.strokes.ink import Ink
from constructions.teaching.worksheets.assignment import Assignment
from graphics.export.formats import render
from graphics.record import marks
from tests.support.bodies import BODIES
from tests.support.class_work import PENCIL, course_in, mark_text, outcome, said, sheets_for
from tests.support.dragging import replayed_nodes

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


def redrawn(case, factors):
    """The verdict on the solution's lines, after some of its inputs were multiplied."""
    folder, blank, _ = printed(case, "frame")
    (folder / "frame.sheet.svg").write_text(blank, encoding="utf-8")
    exercise = Assignment(str(folder)).exercise("", "", "")
    solution, sheet = exercise.solution, exercise.stored["frame"]
    plate, inputs = solution.plates["frame"], solution.board.record.inputs
    values = replayed_nodes(solution, {n: inputs[n].value * k for n, k in factors.items()})
    strokes = []
    for name, (across, upright, origin) in sheet.placements.items():
        for mark in plate.parts[name].marks:
            inked = isinstance(mark, marks.Stroke | marks.Measured)
            if inked and not plate.steps[mark.step - 1].given:
                points = (values[point] for point in mark.points)
                strokes += pairwise(
                    origin.conjugate() + complex(p.real / across, p.imag / upright) for p in points
                )
    ink = Ink([(a, b) for a, b in strokes if abs(b - a) > 0.01])
    return mark_drawing("work", exercise, sheet, ink, PENCIL)


@pytest.mark.parametrize("case", ["boom", "ladder", "signpost"])
def test_another_pole_passes_and_a_wrong_load_does_not(case):
    own = redrawn(case, {"frame.pole.c[1]": 1.25, "frame.pole.c[2]": 1.1})
    assert own.passed, said(own)
    assert outcome(redrawn(case, {"frame.loads[1].size": 1.3})) == "failed"
