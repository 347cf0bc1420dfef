"""The readings of the other systems: against the closed forms, and against each other."""

import math
import tomllib

import pytest
import tomli_w

from tests.support.arches import assert_as_computed, random_arch, solve
from tests.support.load_cases import ODD, OTHER_SYSTEMS, SMALL, TIE, loaded_text, random_cases

LIVE = {"uniform": 4, "axles": [60, 120], "spacing": [3]}
LOAD = {"name": "a", "loads": [{"x": 6, "down": 30}, {"from": 2, "to": 17, "down": 4}]}


def drawn(text):
    return {name: reading.value for name, reading in solve(text).readings.items()}


@pytest.mark.parametrize("system", OTHER_SYSTEMS)
@pytest.mark.parametrize("seed", range(4))
def test_every_reading_is_as_computed(seed, system):
    keys = random_arch(seed) | {"system": system, "axial": bool(seed % 2)}
    text = loaded_text(keys, *random_cases(keys, seed), tie=TIE, live=LIVE)
    assert_as_computed(solve(text), floor=1e-4)  # with a hinge at every joint, all moments are nil


@pytest.mark.parametrize("system", OTHER_SYSTEMS)
def test_cases_without_a_thrust_line_or_without_any_force_are_as_computed(system):
    document = tomllib.loads(ODD)
    document["arch"] |= {"system": system, "sections": [0, 2, 4]}
    assert_as_computed(solve(tomli_w.dumps(document | {"tie": TIE})), floor=1)


@pytest.mark.parametrize("system", OTHER_SYSTEMS)
@pytest.mark.parametrize("seed", range(20, 30))
def test_the_influence_lines_of_any_arch_are_as_computed(seed, system):
    assert_as_computed(
        solve(loaded_text(random_arch(seed) | {"system": system}, tie=TIE)), floor=1e-6
    )


@pytest.mark.parametrize("system", OTHER_SYSTEMS)
def test_a_case_is_the_sum_of_its_loads_on_the_influence_lines(system):
    """The two are found by separate constructions."""
    loads = [{"x": 5, "down": 30}, {"x": 15, "down": 7}]
    values = drawn(loaded_text(SMALL | {"system": system}, {"name": "a", "loads": loads}, tie=TIE))
    for line in ("H", "V", "M.1"):
        summed = 30 * values[f"{line}.1"] + 7 * values[f"{line}.3"]
        assert values[f"a.{line}"] == pytest.approx(summed, rel=1e-10)


def test_a_stiff_tie_makes_a_two_hinged_arch_and_a_slack_one_a_beam():
    pinned = drawn(loaded_text(SMALL | {"system": "two-hinged"}, LOAD))
    stiff, slack = (
        drawn(loaded_text(SMALL | {"system": "tied"}, LOAD, tie={"area": area}))
        for area in (1e9, 1e-12)
    )
    assert stiff["a.H"] == pytest.approx(pinned["a.H"], rel=1e-9)
    assert slack["a.M.2"] == pytest.approx(slack["a.M0.2"], rel=1e-7)


def test_the_first_side_of_a_fixed_arch_touches_the_circle_of_radius_m_over_r():
    solution = solve(loaded_text(SMALL | {"system": "fixed"}, LOAD))
    values = {name: reading.value for name, reading in solution.readings.items()}
    marks = {mark.name: mark for mark in solution.plates["case-a"].parts["a"].marks}
    centre, radius = marks["a.circle"].circle.value
    a, b = (point.value for point in marks["a.thrust.0"].points)
    assert radius == pytest.approx(values["a.MS"] / math.hypot(values["a.H"], values["a.V"]))
    assert abs(((centre - a) / (b - a)).imag) * abs(b - a) == pytest.approx(radius)


def test_only_an_unsymmetric_arch_has_conjugate_axes_to_find():
    fixed = SMALL | {"system": "fixed"}
    assert "axes" not in solve(loaded_text(fixed)).plates
    assert drawn(loaded_text(fixed | {"depth": [0.9, 0.6, 0.6, 0.6]}))["psi"] != 0


def test_midpoints_in_place_of_antipoles_would_not_be_exact():
    board = solve(loaded_text(SMALL | {"system": "fixed"})).board
    slip = next(each for each in board.record.constructs if hasattr(each, "substitutes"))
    assert abs(board.replay(slip.substitutes)["Jx"] / board.readings["Jx"].value - 1) > 0.01


def test_the_comparison_shows_what_each_system_gives_by_itself():
    keys = random_arch(3) | {"sections": list(range(len(random_arch(3)["axis"])))}
    dead = {"name": "g", "self_weight": True}
    tables = {"tie": TIE, "live": {"uniform": 4}}
    text = loaded_text(keys, dead, comparison={"temperature": 12, "case": "g"}, **tables)
    compared, joints = drawn(text), keys["sections"]
    assert_as_computed(solve(text), floor=1e-6)
    full = {"name": "p", "loads": []}
    xs = [x for x, _ in keys["axis"]]
    for j in joints[1:-1]:
        full["loads"].append({"x": xs[j], "down": 4 * (xs[j + 1] - xs[j - 1]) / 2})
    for system in ("one-hinged", *OTHER_SYSTEMS):
        warm = {"name": "t", "temperature": 12}
        own = drawn(loaded_text(keys | {"system": system}, dead, warm, full, **tables))
        stresses = [abs(own[f"t.sigma_{edge}.{j}"]) for edge in "ou" for j in joints]
        expected = {"Hg": own["g.H"], "Hp": own["p.H"], "Ht": own["t.H"], "sigma": max(stresses)}
        assert {key: compared[f"compare.{system}.{key}"] for key in expected} == pytest.approx(
            expected, abs=1e-7
        )
        assert compared[f"compare.{system}.Mmin"] < min(own[f"g.M.{j}"] for j in joints) + 1e-7
        assert compared[f"compare.{system}.Mmax"] > max(own[f"g.M.{j}"] for j in joints) - 1e-7


def test_the_compared_envelope_of_the_three_hinged_parabola_is_that_of_the_textbooks():
    """At the quarter point it is 3·p·l²/160 either way."""
    arch = {"span": 40, "rise": 6, "segments": 20, "depth": 0.8}
    comparison = {"temperature": 10, "systems": ["three-hinged", "fixed"]}
    values = drawn(loaded_text(arch, live={"uniform": 2}, comparison=comparison))
    assert values["compare.three-hinged.Mmax"] == pytest.approx(3 * 2 * 40**2 / 160)
    assert values["compare.three-hinged.Mmin"] == pytest.approx(-3 * 2 * 40**2 / 160)
