"""The kinds of the first course get drawings checked without code of their own. All simulated."""

from functools import cache
from itertools import pairwise

import pytest

from constructions.loading import examples
from constructions.polygons.force_polygon import ForcePolygon
from constructions.teaching.marking.strokes.drawn_sheets import mark_drawing
from constructions.teaching.marking.strokes.ink import Ink, Precision
from constructions.teaching.marking.strokes.lineage import redrawn
from graphics import Part
from graphics.layout.elements import flatten
from graphics.layout.panels import arc_chain
from graphics.record import marks
from graphics.record.nodes import Length
from graphics.text.words import plain
from tests.support.arches import solve
from tests.support.draughtsman import blank_sheet, exercise

TEXTS = {
    name: path.read_text("utf-8")
    for name, path in examples().items()
    if name in ("forces", "beam", "cable", "section", "stress", "truss")
}
PLATES = [(kind, plate) for kind, text in TEXTS.items() for plate in solve(text).plates]


def marked(kind, name, moved=None, extra="", without=(), edit=lambda _, point: point):
    """The lines of the record, with `moved` nodes or `extra` keys, on the example's worksheet."""
    task, source = exercise(TEXTS[kind]), solve(TEXTS[kind] + extra).plates[name]
    plate, values = task.solution.plates[name], redrawn(source, moved or {})
    placed = {p: at for name in task.worksheets for p, at in task.placements(name).items()}
    strokes = []
    for part in (part for part in source.parts.values() if isinstance(part, Part)):
        across, upright, origin = placed[plate.parts[part.name]]
        for mark in part.marks:
            line = isinstance(mark, marks.Stroke) or (
                isinstance(mark, marks.Measured) and isinstance(mark.reading.source, Length)
            )
            points = [values[point] for point in mark.points if line and point.part is part]
            points = flatten(arc_chain(mark)) if isinstance(mark, marks.Arc) else points
            if not source.steps[mark.step - 1].given and not mark.name.startswith(without):
                strokes += pairwise(
                    edit(mark.name, origin.conjugate() + complex(p.real / across, p.imag / upright))
                    for p in points
                )
    return mark_drawing("work", task, task.printed(plate.name), Ink(strokes), Precision(0.1, 0.1))


def said(result):
    return [plain(words) for words in result.feedback]


@cache
def first_polygon(kind, name):
    built = solve(TEXTS[kind]).board.record.constructs
    return next(p for p in built if isinstance(p, ForcePolygon) and p.part.step.plate == name)


@pytest.mark.parametrize(("kind", "plate"), PLATES)
def test_the_solution_passes_with_all_its_readings_and_a_blank_does_not(
    kind, plate, culmann, tmp_path
):
    (tmp_path / "solved.svg").write_text(blank_sheet(plate, TEXTS[kind], solved=True), "utf-8")
    (tmp_path / "blank.svg").write_text(blank_sheet(plate, TEXTS[kind]), "utf-8")
    asked = len(exercise(TEXTS[kind]).worksheets[plate].asked)
    status, out, _ = culmann("check", kind, tmp_path / "solved.svg")
    assert (status, out.partition(": ")[2]) == (0, f"passed: all {asked} readings are right.\n")
    assert culmann("check", kind, tmp_path / "blank.svg")[0] == 1


@pytest.mark.parametrize(
    ("kind", "plate"), [p for p in PLATES if p[1] not in ("stress", "section-3")]
)
def test_another_pole_is_no_error(kind, plate):
    polygon = first_polygon(kind, plate)
    along = polygon.directions[0].value[1]
    result = marked(
        kind, plate, {polygon.pole: polygon.pole.value + 0.15 * along * float(polygon.distance)}
    )
    assert (result.passed, said(result)) == (True, [])


@pytest.mark.parametrize(
    ("kind", "poles"), [("beam", "{ h = 40, h2 = 250 }"), ("cable", "{ trial = 60 }")]
)
def test_other_pole_distances_are_no_error(kind, poles):
    result = marked(kind, kind, extra=f"\n[drawing]\npole_distance = {poles}\n")
    assert (result.passed, said(result)) == (True, [])


def test_a_missing_closing_line_is_a_fault_and_nothing_is_read_from_it():
    result = marked("beam", "beam", without=("c.closing", "b.closing"))
    assert said(result)[0].endswith("a line is missing in part c).")
    assert result.marks["A"].verdict == "missing"


def test_a_circle_that_is_too_large_fails_and_its_stresses_are_read_as_drawn():
    circle = next(
        m for m in solve(TEXTS["stress"]).plates["stress"].parts["b"].marks if m.name == "b.circle"
    )
    part = solve(TEXTS["stress"]).plates["stress"].parts["b"]
    across, _, origin = exercise(TEXTS["stress"]).placements("stress")[part]
    centre, radius = origin.conjugate() + circle.circle.value[0] / across, circle.circle.value[1]
    result = marked(
        "stress",
        "stress",
        without=("b.s1.projection",),
        edit=lambda name, p: centre + (p - centre) * 1.06 if name == "b.circle" else p,
    )
    assert not result.passed
    assert result.marks["s1"].given == pytest.approx(
        result.marks["s1"].expected + 0.06 * radius, rel=0.005
    )


def test_a_true_pole_in_the_wrong_place_fails():
    plate = solve(TEXTS["cable"]).plates["cable"]
    rays = next(mark for mark in plate.parts["b"].marks if mark.name == "b.closing.1")
    pole = rays.points[1]
    result = marked("cable", "cable", {pole: pole.value + 12})
    assert not result.passed
    assert "in part b)" in said(result)[0]
