import math

import pytest

from constructions import ForcePolygon
from tests.support.course import beam, refusal, solve, solved, values
from tests.support.svg_geometry import SavedPlate


def test_handbook_cases():
    even = values(solve("beam", beam(6, [0, 6], (0, 6, 5, 5), EI=700)))
    assert even["Mmax"] == pytest.approx(5 * 6**2 / 8)
    assert even["sag"] == pytest.approx(5 * 5 * 6**4 / 384 / 700)
    triangle = values(solved("beam", "triangle"))
    assert (triangle["A"], triangle["B"]) == pytest.approx((18, 36))
    assert triangle["Mmax"] == pytest.approx(12 * 9**2 / 9 / math.sqrt(3))
    couple = values(solved("beam", "couple alone"))
    assert [couple[name] for name in ("A", "B", "Mmax", "Mmin")] == pytest.approx([2, -2, 4, -6])


def test_the_inked_curve_under_a_triangle_is_the_true_cubic():
    solution = solved("beam", "triangle")
    saved = SavedPlate(solution.plates["beam"].svg())
    (curve,) = saved.named["c.curve"].paths
    start, end = curve[0], curve[-1]
    per_mm = float(saved.readings["Mmax"].get("data-scale"))
    assert len(curve) > 100
    for point in curve:
        share = (point - start).real / (end - start).real
        ordinate = (point - start - share * (end - start)).imag
        assert ordinate == pytest.approx(12 * 81 / 6 * (share - share**3) / per_mm, abs=0.01)


def test_without_stiffness_there_is_no_deflection():
    extremes = {"Mmax", "Mmin", "xMmax", "xMmin", "Qmax", "Qmin"}
    assert set(values(solved("beam", "uniform"))) == {"A", "B", *extremes}


def test_pole_distances_can_be_fixed_and_change_no_reading():
    example = solved("beam", "example")
    fixed = solve("beam", example.problem.table(), drawing={"pole_distance": {"h": 70, "h2": 90}})
    polygons = [c for c in fixed.board.record.constructs if isinstance(c, ForcePolygon)]
    assert [float(polygon.distance) for polygon in polygons] == [70, 90]
    assert values(fixed) == pytest.approx(values(example))


def test_the_shears_follow_a_wrong_reaction():
    example = solved("beam", "example")
    assert example.board.replay({"A": 50})["Qmax"] == pytest.approx(50)


SUM, NOUGHT = 1.1 + 2.2, 0.1 + 0.2 - 0.3  # 3.3 and 0, but for rounding


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        (beam(3.3, [0, 3.3], (0, SUM, 8, 8)), {"A": 13.2, "B": 13.2, "Mmax": 10.89}),
        (beam(3.3, [-NOUGHT, SUM], (-NOUGHT, 3.3, 8, 8)), {"A": 13.2, "B": 13.2}),
        (beam(SUM, [0, SUM], (0, 3.3, 8, 8), (3.3, 10, 0)), {"B": 23.2, "Qmin": -13.2}),
        (beam(3.3, [0, 3.3], (0, 3.3, 8, 8), (NOUGHT, 50, 0)), {"A": 63.2, "Qmax": 13.2}),
        (beam(5, [0, 3.3], (0, 3.3, 8, 8), (SUM, 90, 0)), {"B": 103.2, "Qmax": 13.2}),
        (beam(6.6, [0, 6.6], (3.3, 90, 0), (SUM, -80, 0)), {"Qmax": 5, "Qmin": -5}),
    ],
)
def test_places_that_differ_by_rounding_are_one(table, expected):
    found = values(solve("beam", table))
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_such_places_are_written_back_as_given():
    table = beam(3.3, [0, 3.3], (NOUGHT, 50, 0), (1, 5, 0))
    assert solve("beam", table).problem.table() == table


LOAD = (2, 10, 0)


@pytest.mark.parametrize(
    ("table", "key", "words"),
    [
        (beam(-6, [0, 6], LOAD), "length", "not positive"),
        (beam(6, [3, 3], LOAD), "supports", "mechanism"),
        (beam(6, [0, 7], LOAD), "supports", "not under the beam"),
        (beam(6, [5, 1], LOAD), "supports", "left one first"),
        (beam(6, [0, 3, 6], LOAD), "supports", "redundant to degree 1"),
        (beam(6, [6], LOAD, clamped=0), "supports", "redundant"),
        (beam(6, [0], LOAD, clamped=0, hinges=[3]), "supports", "at the clamp"),
        (beam(6, [], LOAD, clamped=2), "clamped", "Give 0 or 6"),
        (beam(6, [0, 6], LOAD, hinges=[3]), "hinges", "mechanism"),
        (beam(6, [0, 1, 2], LOAD, hinges=[3]), "hinges", "from 3 to 6 can move"),
        (beam(6, [0, 6], LOAD, hinges=[6]), "hinges", "at an end"),
        (beam(6, [0, 2, 6], (3, 0, 5), hinges=[3]), "loads", "couple on the hinge"),
        (beam(6, [0, 6], LOAD, (7, 1, 0)), "loads[2].x", "from 0 to 6"),
        (beam(3.3, [0, 3.3], (0, 3.3000001, 8, 8)), "loads[1].to", "is 3.3000001"),
        (beam(6, [0], LOAD), "supports", "like [0, 6]"),
        (beam(6, [0, 6], (4, 2, 1, 1)), "loads[1].to", "left end first"),
        (beam(6, [0, 6], (2, 0, 0)), "loads", "all zero"),
        (beam(6, [0, 6], LOAD, EI=0), "EI", "not positive"),
        (
            {"length": 6, "loads": [{"from": 1, "to": 2, "right": 3}]},
            "loads[1].right",
            "upright part",
        ),
        ({"length": 6, "loads": [{"x": 1, "dwon": 3}]}, "loads[1].dwon", "Did you mean down?"),
        ({"length": 6, "loads": [{"x": 1}]}, "loads[1].down", "is missing"),
    ],
)
def test_refusals(table, key, words):
    assert words in refusal("beam", table, key)
