from random import Random

import numpy as np
import pytest

from constructions import ForcePolygon
from graphics.text.words import plain
from tests.support.course import TRIANGLE, forces, refusal, solve, solved, values


@pytest.mark.parametrize("seed", range(30))
def test_random_forces_agree_with_numpy(seed):
    rng = np.random.default_rng(seed)
    rows, lines = rng.uniform(-9, 9, (1 + seed % 7, 4)), rng.uniform(-9, 9, (3, 2, 2))
    if seed % 3 == 0 and len(rows) > 1:
        rows[-1, 2:] = -rows[:-1, 2:].sum(axis=0)  # a couple
    x, y, fx, fy = rows.T
    wrench = [fx.sum(), fy.sum(), x @ fy - y @ fx]
    along = lines[:, 1] - lines[:, 0]
    u, v = (along / np.linalg.norm(along, axis=1)[:, None]).T
    components = np.linalg.solve([u, v, lines[:, 0, 0] * v - lines[:, 0, 1] * u], wrench)
    drawn = values(solve("forces", forces(*rows.tolist(), resolve=lines.tolist())))
    names = ("Rx", "Ry", "M", "F.1", "F.2", "F.3")
    assert [drawn[n] for n in names] == pytest.approx([*wrench, *components], rel=1e-8, abs=1e-9)


def test_a_couple_has_no_resultant_and_equilibrium_no_moment_either():
    couple = values(solved("forces", "couple"))
    assert (couple["R"], couple["M"]) == (0, pytest.approx(-40))
    assert set(values(solved("forces", "equilibrium")).values()) == {0}


def test_a_variant_of_a_couple_is_a_couple():
    table = solved("forces", "couple").problem.table(Random(3))
    assert values(solve("forces", table))["R"] == 0


def test_the_pole_changes_no_reading():
    example = solved("forces", "example")
    moved = solve("forces", example.problem.table() | {"pole": [45, -50]})
    (polygon,) = (one for one in moved.board.record.constructs if isinstance(one, ForcePolygon))
    assert polygon.pole.value == 45 - 50j
    assert values(moved) == pytest.approx(values(example))


def test_the_moment_and_the_components_follow_a_wrong_resultant():
    example = solved("forces", "example")
    right = values(example)
    replayed = example.board.replay({"R": 2 * right["R"]})
    for name in ("M", "F.1", "F.2", "F.3"):
        assert replayed[name] == pytest.approx(2 * right[name])


SQUARE = (0, 0, 10, 0), (1, 0, 0, 20), (1, 1, -30, 0), (0, 1, 0, -40)


def resultant_of(solution):
    marks = solution.plates["forces"].parts["a"].marks
    return next((mark for mark in marks if mark.name == "a.resultant"), None)


@pytest.mark.parametrize("pole", [{}, {"pole": [26, 25]}, {"pole": [25, 26]}])
def test_a_resultant_near_the_figure_is_drawn_wherever_the_pole_is(pole):
    solution = solve("forces", forces(*SQUARE, **pole))
    at = resultant_of(solution).points[0].value
    assert at.real * -20 - at.imag * -20 == pytest.approx(50)
    assert "too far off" not in solution.plates["forces"].svg()
    captions = " ".join(plain(step.caption) for step in solution.plates["forces"].steps)
    assert ("meet too far away" in captions) == bool(pole)


def test_only_a_far_resultant_is_said_to_be_far():
    solution = solve("forces", forces((0, 0, 0, 10), (1, 0, 0, -10.1)))
    assert resultant_of(solution) is None
    assert "too far off" in solution.plates["forces"].svg()


ONE = (1, 1, 0, -5)
STAR = [[[0, 0], [1, 0]], [[0, 0], [0, 1]], [[1, 1], [2, 2]]]


@pytest.mark.parametrize(
    ("table", "key", "words"),
    [
        ({}, "forces", "is missing"),
        ({"forces": []}, "forces", "from 1 to 100"),
        ({"forces": [3]}, "forces", "entry 1 is 3"),
        (forces(*[ONE] * 101), "forces", "101 entries"),
        (forces(ONE, (0, 0, 0, 0)), "forces[2].force", "is zero"),
        (forces((0, "a", 1, 1)), "forces[1].at", "not a number"),
        ({"forces": [{"at": [1, 5, 2], "force": [1, 1]}]}, "forces[1].at", "decimals with a point"),
        (forces(ONE, resolve=TRIANGLE[:1]), "resolve", "from 2 to 3"),
        (forces(ONE, resolve=STAR), "resolve", "meet in one point"),
        (forces(ONE, resolve=[[[k, 0], [k, 1]] for k in range(3)]), "resolve", "are parallel"),
        (forces(ONE, resolve=[[[0, 0], [0, 0]], *STAR[1:]]), "resolve", "line 1 are the same"),
        (forces(ONE, pole=[0, -2]), "pole", "on the load line"),
        (forces(ONE, (2, 2, 5, 0), pole=[1, -1]), "pole", "the resultant"),
    ],
)
def test_refusals(table, key, words):
    assert words in refusal("forces", table, key)
