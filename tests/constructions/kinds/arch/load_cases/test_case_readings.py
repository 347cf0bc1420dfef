"""The readings of load cases: against the closed forms, equilibrium, and cases worked by hand."""

import math
from itertools import pairwise

import numpy as np
import pytest

from tests.support.arches import EXAMPLE, assert_as_computed, random_arch, solve
from tests.support.load_cases import BRIDGE, MATERIAL, ODD, SMALL, loaded_text, random_cases

LIVE = {"uniform": 4, "axles": [60, 120, 90], "spacing": [3, 1.5]}


def random_problem(seed):
    keys = random_arch(seed)
    cases = random_cases(keys, seed)
    return keys, cases, solve(loaded_text(keys | {"axial": bool(seed % 2)}, *cases, live=LIVE))


def drawn(solution):
    return {name: reading.value for name, reading in solution.readings.items()}


@pytest.mark.parametrize("seed", range(8))
def test_every_reading_is_as_computed(seed):
    assert_as_computed(random_problem(seed)[2], floor=1e-6)


def test_cases_without_a_thrust_line_or_without_any_force_are_as_computed():
    solution = solve(ODD)
    assert_as_computed(solution, floor=1e-3)
    assert solution.readings["sunk.M.0"].value < -1
    assert {v for name, v in drawn(solution).items() if name.startswith("free.M.")} == {0}
    assert (drawn(solution)["on A.V"], drawn(solution)["on A.N.0"]) == (5, 0)


def resultant(keys, case):
    """Of the loads as the file gives them: to the right, upward, and anticlockwise about A."""
    xs, ys = np.array(keys["axis"]).T
    forces = []
    for load in case.get("loads", ()):
        if "x" in load:
            y = np.interp(load["x"], xs, ys) + load.get("height", 0)
            forces.append((load["x"], y, *(load.get(k, 0) for k in ("right", "down", "moment"))))
        else:
            width = load["to"] - load["from"]
            for third, q in zip((1, 2), np.broadcast_to(load["down"], 2), strict=True):
                forces.append((load["from"] + third * width / 3, 0, 0, q * width / 2, 0))
    for (a, b), depth in zip(pairwise(keys["axis"]), keys["depth"], strict=True):
        weight = MATERIAL["unit_weight"] * depth * math.dist(a, b) * case.get("self_weight", 0)
        forces.append(((a[0] + b[0]) / 2, 0, 0, weight, 0))
    x, y, right, down, moment = np.array(forces).T
    return right.sum(), -down.sum(), (moment - down * (x - xs[0]) - right * (y - ys[0])).sum()


@pytest.mark.parametrize("seed", range(8))
def test_every_case_is_in_equilibrium_and_its_plan_closes(seed):
    keys, cases, solution = random_problem(seed)
    axis, hinge, values = keys["axis"], keys["hinge"], drawn(solution)
    span, step = np.subtract(axis[-1], axis[0])
    for case in cases:
        name = case["name"]
        h, v, hb, vb = (values[f"{name}.{key}"] for key in ("H", "V", "HB", "VB"))
        right, up, turning = resultant(keys, case)
        # A moment applied at A is right of the clamp but left of the section.
        at_a = sum(p.get("moment", 0) for p in case.get("loads", ()) if p.get("x") == axis[0][0])
        clamps = values[f"{name}.M.{len(axis) - 1}"] - values[f"{name}.M.0"] - at_a
        sums = h - hb + right, v + vb + up, (turning + clamps + vb * span + hb * step) / span
        size = max(abs(h), abs(v), abs(vb))
        assert (*sums, values[f"{name}.M.{hinge}"]) == pytest.approx((0,) * 4, abs=1e-9 * size)
        parts = solution.plates[f"abb-25-{name}"].parts["c"]
        tips = [m.points[-1].value for m in parts.marks if m.name.startswith("c.swing.")]
        ring = next(m for m in parts.marks if m.name == "c.hinge").points[0].value
        assert not tips or abs(tips[-1] - ring) <= 1e-9 * max(1e-6, *map(abs, tips))


def test_with_a_rigid_axis_the_moved_pole_is_that_of_the_case():
    values = drawn(random_problem(0)[2])
    assert abs(values["dead.dH"]) > 1e-3 * abs(values["dead.H0"])
    assert (values["dead.H1"], values["dead.V1"]) == pytest.approx(
        (values["dead.H"], values["dead.V"])
    )


def test_an_axis_that_is_the_thrust_line_only_shortens():
    solution = solve(ODD)
    values = drawn(solution)
    assert "abb-17" not in solution.plates
    assert values["dead.H0"] == pytest.approx((7.5 * 10 - 5 * 5) / 4)
    assert values["dead.dH"] == pytest.approx(-12.5 * values["sum_sF"] / values["Dx"])


def test_the_values_that_the_book_gives_for_its_example():
    """Burgdorfer 1924, § 11. He prints 0.259, from a Dx that is 1.2 % too small."""
    values = drawn(solve(EXAMPLE + "\n[material]\nE = 2e6\n"))
    assert values["X_pair"] == pytest.approx(0.259, rel=0.012)
    assert abs(values["Y_pair"]) < 0.02 * values["X_pair"]


def test_edge_stresses_are_those_of_a_rectangle_and_tension_is_marked():
    solution = solve(BRIDGE)
    values, depth = drawn(solution), (1.1 + 0.95) / 2
    normal, bending = values["truck.N.2"] / depth, 6 * values["truck.M.2"] / depth**2
    assert values["truck.sigma_o.2"] == pytest.approx(normal - bending)
    assert values["truck.sigma_u.2"] == pytest.approx(normal + bending)
    marks = {m.name for m in solution.plates["case-dead"].parts["a"].marks if "tension" in m.name}
    assert marks == {"a.tension.upper.0"}
    assert -values["dead.M.0"] > -values["dead.N.0"] * 1.3 / 6


def test_shear_strain_softens_two_bars_as_the_closed_form_says():
    keys = {"axis": [[0, 0], [4, 3], [8, 0]], "hinge": 1, "depth": 1.5}
    case = {"name": "P", "loads": [{"x": 4, "down": 100}]}
    solution = solve(loaded_text(keys, case, material={"E": 2e7, "G": 8e6}))
    along = 2e7 * 1.5 / 5
    across = 1 / (5**3 / (3 * 2e7 * 1.5**3 / 12) + 5 / (8e6 * 1.5 * 5 / 6))
    assert solution.exact["P.sag.1"] == pytest.approx(50 / (along * 0.6**2 + across * 0.8**2))


def test_no_place_of_the_live_load_does_more_than_its_envelope():
    values, xs = drawn(solve(BRIDGE)), np.arange(0, 33, 4)
    fine = np.linspace(-4, 36, 4001)
    for stem in ("Mko.0", "Mku.2", "Mku.8"):
        line = [values[f"{stem}.{j}"] for j in range(9)]
        under = [np.interp(fine + shift, xs, line) for shift in (0, 3.5, -3.5)]
        trains = np.concatenate([80 * under[0] + 160 * other for other in under[1:]])
        for extreme, pick, clip in (("max", np.max, np.maximum), ("min", np.min, np.minimum)):
            swept = pick(trains) + 5 * clip(under[0], 0).sum() * 0.01
            assert values[f"live.{stem}.{extreme}"] == pytest.approx(swept, rel=1e-5)


def test_a_misread_value_is_carried_through_to_stresses_and_deflections():
    solution = solve(BRIDGE)
    values = drawn(solution)
    assert solution.board.replay() == values
    replayed = solution.board.replay({"winter.gap_x": 2 * values["winter.gap_x"]})
    assert replayed["winter.H"] == pytest.approx(2 * values["winter.H"])
    assert abs(replayed["winter.sigma_o.0"]) > 1.5 * abs(values["winter.sigma_o.0"])
    assert abs(replayed["winter.sag.4"] / values["winter.sag.4"] - 1) > 0.2
    assert replayed["truck.H"] == values["truck.H"]


def test_a_problem_gets_the_plates_that_its_data_allow():
    def added(*cases, **tables):
        plates = solve(loaded_text(SMALL, *cases, **tables)).plates
        return plates.keys() - solve(EXAMPLE).plates.keys()

    always = {"abb-01", "abb-20"}
    load = {"name": "Big truck", "loads": [{"x": 3, "down": 1}]}
    assert added(load, material={}) == always | {"abb-23-big-truck", "case-big-truck"}
    assert added(material={"E": 1}) == always | {"abb-27", "abb-28", "abb-29"}
    assert added(material={}, live={"uniform": 1}) == always | {"live"}
