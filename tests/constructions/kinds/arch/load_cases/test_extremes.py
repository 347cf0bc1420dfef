"""What is called greatest or least is so along the whole axis."""

import pytest

from constructions import ProblemError, construct, load
from constructions.errors import InputWarning
from constructions.teaching.worksheets.variants import problem_text
from graphics.text.words import plain
from tests.support.arches import read
from tests.support.bowstrings import fritz

RAFTERS = {"system": "three-hinged", "axis": [[0, 0], [4, 3], [8, 0]], "hinge": 1}
PARABOLA = {"system": "three-hinged", "span": 20, "rise": 4, "segments": 10}


def problem(arch, *loads, **tables):
    return load({"kind": "arch", "arch": arch, "case": [{"name": "c", "loads": loads}], **tables})


def readings(arch, *loads):
    solution = construct(problem(arch, *loads))
    drawn = {name: reading.value for name, reading in solution.readings.items()}
    assert drawn == pytest.approx(solution.computed, abs=1e-7)
    return {name.removeprefix("c."): value for name, value in drawn.items()}


def extremes(arch, *loads):
    found = readings(arch, *loads)
    return pytest.approx([found[name] for name in ("Mmax", "xMmax", "Mmin", "xMmin")], abs=1e-7)


def test_under_a_load_between_two_joints():
    assert extremes(PARABOLA, {"x": 5, "down": 100}) == [190, 5, -60, 14]
    assert extremes(PARABOLA | {"curved": True}, {"x": 5, "down": 100}) == [187.5, 5, -62.5, 15]


def test_in_the_middle_of_a_rafter_and_of_two_alike_the_left():
    assert extremes(RAFTERS, {"from": 0, "to": 8, "down": 10}) == [20, 2, 0, 0]


def test_a_place_is_counted_as_the_file_counts_it():
    moved = RAFTERS | {"axis": [[100, 5], [104, 8], [108, 5]]}
    assert extremes(moved, {"from": 104, "to": 108, "down": 10}) == [20, 106, 0, 100]


def test_on_both_sides_of_a_couple():
    assert extremes(RAFTERS, {"x": 1, "moment": 40}) == [10, 1, -30, 1]


def test_the_right_answer_for_the_rafters_is_marked_right(culmann, tmp_path):
    rafters = problem(RAFTERS, {"from": 0, "to": 8, "down": 10})
    (tmp_path / "rafters.toml").write_text(problem_text(rafters), encoding="utf-8")
    for answer, status in ((20, 0), (0, 1)):
        (tmp_path / "answers.csv").write_text(f"reading,value\nc.Mmax,{answer}\n")
        assert culmann("check", tmp_path / "rafters.toml", tmp_path / "answers.csv")[0] == status


def test_a_textbooks_parabola_under_a_triangular_load():
    """Three hinges, 15 m by 3 m; recomputed by the equilibrium of the part left of each section."""
    arch = PARABOLA | {"span": 15, "rise": 3, "segments": 6, "curved": True}
    found = readings(arch, {"from": 0, "to": 7.5, "down": [0, 32]})
    expected = {"H": 100, "Mmax": 400 / 9, "xMmax": 5, "Mmin": -75, "xMmin": 11.25}
    expected |= {"M.2": 400 / 9, "N.2": -103.494498, "Q.2": 0, "N.0": -128.062485, "Q.0": 0}
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-6)


def test_a_curved_parabola_carries_an_even_load_without_any_moment():
    even, curved = {"from": 0, "to": 20, "down": 10}, PARABOLA | {"curved": True}
    assert extremes(curved, even) == [0, 0, 0, 0]
    assert readings(PARABOLA, even)["Mmax"] == pytest.approx(10 * 2**2 / 8)
    solution = construct(problem(curved, even))
    assert not solution.readings["c.Mmax"].symbol
    assert solution.plates["case-c"].svg()


def test_a_redundant_thrust_is_said_to_be_that_of_the_chords():
    """With J·cos φ constant, the true parabola has H = 25·P·l/128·f."""
    arch = PARABOLA | {"system": "two-hinged", "crown_inertia": 1, "curved": True}
    with pytest.warns(InputWarning, match="constructed on its 10 chords"):
        coarse = construct(problem(arch, {"x": 10, "down": 128}))
    assert coarse.exact["c.H"] == pytest.approx(125, rel=1e-3)
    assert coarse.readings["c.H"].value != pytest.approx(125, rel=5e-3)
    fine = readings(arch | {"segments": 32}, {"x": 10, "down": 128})
    assert fine["H"] == pytest.approx(125, rel=1.1e-3)


def test_curved_is_kept_on_worksheets_and_needs_a_law():
    curved = problem(PARABOLA | {"curved": True}, {"x": 5, "down": 100, "right": 20})
    assert read(problem_text(curved)).compute() == curved.compute()
    with pytest.raises(ProblemError, match=r"arch\.curved: needs an axis by law"):
        problem(RAFTERS | {"curved": True}, {"x": 2, "down": 1})


@pytest.mark.parametrize(("depth", "outside"), [(0.5, True), (5, False)])
def test_the_kern_is_checked_between_the_joints(depth, outside):
    loaded = problem(RAFTERS | {"depth": depth}, {"from": 0, "to": 8, "down": 10})
    notes = [plain(note.words) for note in construct(loaded).plates["case-c"].parts["a"].notes]
    assert ("An edge is in tension between the joints A–B" in notes) == outside
    assert ("Within the kern along the whole axis" in notes) != outside


@pytest.mark.filterwarnings("ignore:.*between joints")
def test_fritzs_stress_and_safety_do_not_depend_on_where_the_joints_are():
    loads = [{"from": 0, "to": 212, "down": 8.8}, {"from": 0, "to": 121, "down": 4.2}]
    design = {"multiple": 1.7, "strength": 36000}
    coarse, fine = (
        construct(read(fritz(loads, arch={"segments": count}, second_order=design))).readings
        for count in (2, 16)
    )
    for key in ("sigma.peak", "multiple.sigma", "safety", "xMmin"):
        name = f"c.{key}"
        assert coarse[name].value == pytest.approx(fine[name].value, rel=1e-6)
    assert coarse["c.sigma"].value > 0.6 * coarse["c.sigma.peak"].value
