import pytest

from constructions import Funicular
from graphics.record.operations import cross
from tests.support.course import CASES, cable, refusal, solve, solved, values


@pytest.mark.parametrize("case", ["example", *CASES["cable"]])
def test_the_funicular_passes_through_the_three_points(case):
    solution = solved("cable", case)
    *_, line = (c for c in solution.board.record.constructs if isinstance(c, Funicular))
    a, c, b = (complex(*point) for point in solution.problem.table()["through"])
    assert [line.outline[0].value, line.outline[-1].value] == pytest.approx([a, b])
    start, along = line.sides[sum(p.value.real < c.real for p in line.through)].value
    assert cross(along, c - start) == pytest.approx(0, abs=1e-9)


def test_a_cable_pulls_and_an_arch_pushes():
    hanging = values(solve("cable", cable([[0, 0], [4, -3], [8, 0]], (4, 12, 0))))
    standing = values(solve("cable", cable([[8, 0], [0, 0], [4, 3]], (4, 12, 0))))
    assert hanging == pytest.approx(
        {"H": 8, "VA": 6, "VB": 6, "S.1": 10, "S.2": 10, "sag": 3, "Smax": 10}
    )
    assert standing == pytest.approx(hanging | {"S.1": -10, "S.2": -10})


def test_the_trial_pole_changes_no_reading():
    example = solved("cable", "example")
    other = solve("cable", example.problem.table(), drawing={"pole_distance": {"trial": 333}})
    assert values(other) == pytest.approx(values(example))


def test_the_forces_in_the_pieces_follow_a_wrong_pull():
    replayed = solved("cable", "example").board.replay({"H": 40, "VA": 30})
    assert (replayed["S.1"], replayed["VB"]) == pytest.approx((50, 75))


ENDS, PUSH = [[0, 0], [8, 0]], {"x": 2, "y": 0, "down": 5, "right": 9}
POINTS, LOAD = [[0, 0], [4, -3], [8, 0]], (2, 10, 0)


@pytest.mark.parametrize(
    ("table", "key", "words"),
    [
        (cable([[0, 0], [0.1, 0.3], [0.7, 2.1]], (0.2, 1, 0)), "through", "in line"),
        (cable([[0, 0], [0, -3], [8, 0]], LOAD), "through", "one upright"),
        (cable(POINTS[:2], LOAD), "through", "Give 3"),
        (cable(POINTS, LOAD) | {"H": 5}, "H", "one condition too many"),
        (cable(POINTS, LOAD) | {"arch": True}, "arch", "in tension"),
        (cable(ENDS, LOAD) | {"H": 5, "Smax": 9}, "Smax", "one condition too many"),
        (cable(ENDS, LOAD) | {"Smax": 1}, "Smax", "Give a greater force"),
        (cable(ENDS, LOAD) | {"lowest": 0}, "lowest", "not below both"),
        (cable(ENDS, LOAD) | {"lowest": -1, "arch": True}, "lowest", "Give highest"),
        (cable(ENDS, (3, -5, 0)) | {"lowest": -1}, "lowest", "never reached"),
        (cable(ENDS, (0, 5, 0)) | {"H": 1}, "loads", "straight"),
        ({"through": POINTS, "loads": [{"x": 2, "right": 3}]}, "loads[1].y", "is missing"),
        ({"through": ENDS, "H": 2, "loads": [PUSH]}, "loads", "order of their x"),
        ({"through": ENDS, "lowest": -2, "loads": [PUSH]}, "lowest", "sloping loads"),
        (cable(POINTS, (0, 10, 0)), "loads", "pole would lie on the load line"),
        (cable(POINTS, LOAD, (6, -10, 0)), "loads", "pole would lie on the load line"),
        (cable(POINTS, (9, 10, 0)), "loads[1].x", "from 0 to 8"),
        (cable(POINTS, (3, 10, 5)), "loads[1].moment", "without bending"),
    ],
)
def test_refusals(table, key, words):
    assert words in refusal("cable", table, key)


@pytest.mark.parametrize(("end", "to"), [(3.3, 1.1 + 2.2), (1.1 + 2.2, 3.3)])
def test_rounding_makes_no_further_piece(end, to):
    exact = solve("cable", cable([[0, 0], [1, -1], [3.3, 0]], (0, 3.3, 8, 8)))
    rounded = solve("cable", cable([[0, 0], [1, -1], [end, 0]], (0, to, 8, 8)))
    assert values(rounded) == pytest.approx(values(exact))
