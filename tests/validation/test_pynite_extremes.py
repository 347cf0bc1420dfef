"""The greatest and least moments of an arch, against PyNiteFEA with finely divided members."""

import random
import warnings
from itertools import pairwise

import numpy as np
import pytest

from constructions.kinds.arch.theory import true_curve
from tests.support.arches import random_arch, solve
from tests.support.load_cases import OTHER_SYSTEMS, TIE, loaded_text, random_cases
from tests.support.solved_frames import add_loads, frame, results

SYSTEMS = ("one-hinged", *OTHER_SYSTEMS)
LOADED = ("points", "strips", "level", "moments", "braking", "self_weight")


def solved(keys, cases, axial=False):
    model = frame(keys, axial, {})
    for case in cases:
        add_loads(model, keys, case)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def moments_along(model, keys, case, pieces):
    """Each member in `pieces`, and on both sides of each load. Gives x and the sagging moment."""
    found = []
    for i, ((xa, _), (xb, _)) in enumerate(pairwise(keys["axis"]), 1):
        member = model.members[f"M{i}"]
        loads = [(load["x"] - xa) / (xb - xa) for load in case.get("loads", ()) if "x" in load]
        near = [share + side for share in loads for side in (-1e-9, 1e-9) if 0 < share < 1]
        shares = np.unique(np.clip([*np.linspace(0, 1, pieces + 1), *near], 1e-9, 1 - 1e-9))
        moments = -member.moment_array("Mz", 0, case["name"], shares * member.L())[1]
        found += zip(xa + shares * (xb - xa), moments, strict=True)
    return np.array(found).T


def assert_extremes(ours, name, xs, moments, within=1e-4):
    size = max(np.abs(moments).max(), 1e-3)
    for word, extreme in (("max", moments.max()), ("min", moments.min())):
        assert ours[f"{name}.M{word}"] == pytest.approx(extreme, abs=within * size), (name, word)
        # A flat summit has no sharp place, so it is the moment there that must agree.
        there = moments[np.abs(xs - ours[f"{name}.xM{word}"]) < 2e-3 * np.ptp(xs)]
        assert np.abs(there - extreme).min() < 20 * within * size, (name, word)


@pytest.mark.parametrize("system", SYSTEMS)
@pytest.mark.parametrize("seed", range(2))
def test_extremes_between_the_joints(system, seed):
    keys = random_arch(seed) | {"system": system}
    cases = [case for case in random_cases(keys, seed) if case["name"] in LOADED]
    cases.append({"name": "all", "loads": [q for case in cases for q in case.get("loads", ())]})
    solution = solve(loaded_text(keys | {"axial": False}, *cases, tie=TIE))
    drawn, model = {n: r.value for n, r in solution.readings.items()}, solved(keys, cases)
    for case in cases:
        along = moments_along(model, keys, case, 400)
        assert_extremes(drawn, case["name"], *along)
        assert_extremes(solution.computed, case["name"], *along)


def curved(system, m, segments):
    law = {"system": system, "span": 24, "rise": 6, "m": m, "chord_rise": 2, "depth": 0.5}
    loads = [
        {"x": 7.5, "down": 80, "right": 30},
        {"from": 9, "to": 24, "down": [4, 12]},
        {"x": 19.5, "moment": 40},
    ]
    case = {"name": "c", "loads": loads}
    text = loaded_text(law | {"segments": segments, "curved": True}, case, tie=TIE)
    # The solver gets the curve from the law as the manual states it.
    xi = np.linspace(-1, 1, 129)
    drop = xi**2 if m == 1 else (np.cosh(np.arccosh(m) * xi) - 1) / (m - 1)
    axis = np.column_stack([12 * (xi + 1), 6 * (1 - drop) + xi + 1]).tolist()
    keys = {"system": system, "axis": axis, "hinge": 64, "depth": [0.5] * 128}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return solve(text), keys, case


@pytest.mark.parametrize(("system", "m"), [("three-hinged", 1), ("three-hinged", 3), ("fixed", 3)])
def test_a_curved_arch_is_the_finely_divided_one(system, m, monkeypatch):
    """Drawn where the arch is determinate; else `exact`, since its thrust is that of the chords."""
    monkeypatch.setattr(true_curve, "_SEGMENTS", 128)  # as many as the solver has
    solution, keys, case = curved(system, m, 4)
    drawn = {name: reading.value for name, reading in solution.readings.items()}
    assert drawn == pytest.approx(solution.computed, rel=1e-6, abs=1e-6)
    ours = drawn if system == "three-hinged" else solution.exact
    model = solved(keys, [case], axial=True)
    assert_extremes(ours, "c", *moments_along(model, keys, case, 4), within=1e-3)
    forces, moments, sags = results(model, keys, case)
    for j in (1, 2, 3):
        for key, theirs in (("N", forces), ("Q", forces), ("M", moments)):
            assert ours[f"c.{key}.{j}"] == pytest.approx(theirs[f"c.{key}.{32 * j}"], abs=0.1)
        assert solution.exact[f"c.sag.{j}"] == pytest.approx(sags[f"c.sag.{32 * j}"], rel=1e-6)


@pytest.mark.parametrize("seed", range(2))
def test_the_compared_extremes_lie_anywhere_on_the_axis(seed):
    """The solver gives a line for each place; the worst live load is then found by brute force."""
    rng, keys = random.Random(seed), random_arch(seed) | {"axial": False}
    xs = [x for x, _ in keys["axis"]]
    loads = [{"from": xs[0], "to": xs[-1], "down": 20}, {"x": rng.uniform(*xs[1:3]), "down": 90}]
    dead, gap = {"name": "own", "loads": loads}, (xs[-1] - xs[0]) / 7
    live = {"uniform": 2, "axles": [10, 25], "spacing": [gap]}
    compared = {"temperature": 10, "case": "own"}
    solution = solve(loaded_text(keys, dead, live=live, tie=TIE, comparison=compared))
    units = [{"name": f"{j}", "loads": [{"x": x, "down": 1}]} for j, x in enumerate(xs)]
    deck = np.unique([*np.linspace(xs[0], xs[-1], 3000), *xs])
    heads = np.array([x + shift for x in xs for shift in (-gap, 0, gap)])
    for system in SYSTEMS:
        model = solved(keys | {"system": system}, [dead, *units])
        places, standing = moments_along(model, keys, dead, 60)
        lines = np.array([np.interp(places, *moments_along(model, keys, u, 1)) for u in units]).T
        for word, sign in (("max", 1), ("min", -1)):
            reaches = [
                sign * moment
                + 2 * np.trapezoid(np.interp(deck, xs, line).clip(0), deck)
                + max(
                    (10 * np.interp(heads, xs, line) + 25 * np.interp(heads + way, xs, line)).max()
                    for way in (-gap, gap)
                )
                for moment, line in zip(standing, sign * lines, strict=True)
            ]
            name = f"compare.{system}.M{word}"
            for ours in (solution.readings[name].value, solution.computed[name]):
                assert sign * ours == pytest.approx(max(reaches), rel=1e-3, abs=0.01), name
