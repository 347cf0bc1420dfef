"""Every kind of action on seeded random arches, against PyNiteFEA, which we did not write."""

import math
from bisect import bisect_left
from itertools import pairwise

import pytest

from tests.support.arches import random_arch, solve
from tests.support.frames import arch_model, slope
from tests.support.load_cases import MATERIAL, loaded_text, random_cases


def frame(keys, axial, case, hinged=True):
    """The model, with its abutments moved as the case says."""
    axis, model = keys["axis"], arch_model(keys, MATERIAL["E"], axial, hinged)
    # The solver knows no temperature. So the arch grows freely about A, and B is pushed back.
    strain, last = free_strain(case), f"N{len(axis) - 1}"
    for node, way, size in (
        (last, "DX", case.get("spread", 0) - strain * (axis[-1][0] - axis[0][0])),
        (last, "DY", -case.get("settlement", 0) - strain * (axis[-1][1] - axis[0][1])),
        ("N0", "RZ", case.get("turn_a", 0)),
        (last, "RZ", case.get("turn_b", 0)),
    ):
        if size:
            model.def_node_disp(node, way, size)
    return model


def free_strain(case):
    return MATERIAL["alpha"] * case.get("temperature", 0) - case.get("shrinkage", 0)


def add_loads(model, keys, case):
    axis, name = keys["axis"], case["name"]
    xs = [x for x, _ in axis]
    secants = [math.dist(a, b) / (b[0] - a[0]) for a, b in pairwise(axis)]
    for i, depth in enumerate(keys["depth"] if case.get("self_weight") else (), 1):
        weight = -MATERIAL["unit_weight"] * depth
        model.add_member_dist_load(f"M{i}", "FY", weight, weight, case=name)
    for load in case.get("loads", ()):
        if "x" in load:
            x, right = load["x"], load.get("right", 0)
            moment = load.get("moment", 0) - right * load.get("height", 0)
            i = bisect_left(xs, x)
            for way, size in (("FX", right), ("FY", -load.get("down", 0)), ("MZ", moment)):
                if x in xs:
                    model.add_node_load(f"N{i}", way, size, name)
                elif size:
                    along = (x - xs[i - 1]) * secants[i - 1]
                    model.add_member_pt_load(f"M{i}", way, size, along, name)
            continue
        first, last = load["down"] if isinstance(load["down"], list) else [load["down"]] * 2
        rate = (last - first) / (load["to"] - load["from"])
        for i, ((a, b), secant) in enumerate(zip(pairwise(xs), secants, strict=True), 1):
            ends = max(a, load["from"]), min(b, load["to"])
            if ends[0] < ends[1]:
                sizes = [-(first + rate * (x - load["from"])) / secant for x in ends]
                places = [(x - a) * secant * (1 - 1e-14) for x in ends]
                model.add_member_dist_load(f"M{i}", "FY", *sizes, *places, name)
    model.add_load_combo(name, {name: 1})


def results(model, keys, case):
    """By family of readings. Forces at a joint are those on the member to its right."""
    axis, name = keys["axis"], case["name"]
    count = len(axis) - 1
    a, b = model.nodes["N0"], model.nodes[f"N{count}"]
    forces = {"H": a.RxnFX[name], "V": a.RxnFY[name], "HB": -b.RxnFX[name], "VB": b.RxnFY[name]}
    moments, sags = {}, {}
    for j, (_, y) in enumerate(axis):
        sags[f"sag.{j}"] = -model.nodes[f"N{j}"].DY[name] - free_strain(case) * (y - axis[0][1])
        if j < count:
            fx, fy, _, _, _, turn = model.members[f"M{j + 1}"].F(name)[:6, 0]
        else:
            fx, fy, turn = -b.RxnFX[name], -b.RxnFY[name], -b.RxnMZ[name]
        cos, sin = math.cos(slope(axis, j)), math.sin(slope(axis, j))
        forces |= {f"N.{j}": -fx * cos - fy * sin, f"Q.{j}": fy * cos - fx * sin}
        moments[f"M.{j}"] = -turn
    return [{f"{name}.{key}": v for key, v in family.items()} for family in (forces, moments, sags)]


def solved(keys, axial, cases, hinged=True):
    """Cases of loads alone share one model; a movement belongs to the model itself."""
    still = [case for case in cases if case.keys() <= {"name", "loads", "self_weight", "dead"}]
    for group in (still, *([case] for case in cases if case not in still)):
        model = frame(keys, axial, group[0], hinged)
        for case in group:
            add_loads(model, keys, case)
        model.analyze_linear(check_stability=False, sparse=False)
        yield from ((case["name"], results(model, keys, case)) for case in group)


def found(solution, axial):
    """With areas the exact values are judged; with a rigid axis, those read off the drawing."""
    return solution.exact if axial else {name: r.value for name, r in solution.readings.items()}


def assert_close(ours, theirs, floor=1e-6):
    """The `floor` is for two rigid bars, whose hinge cannot move: the solver's still shorten."""
    peak = max(floor, *map(abs, theirs.values()))
    assert {name: ours[name] for name in theirs} == pytest.approx(theirs, abs=1e-4 * peak)


@pytest.mark.parametrize("axial", [False, True], ids=["drawn", "exact"])
@pytest.mark.parametrize("seed", range(6))
def test_forces_and_deflections_of_every_kind_of_action(seed, axial):
    keys = random_arch(seed)
    cases = random_cases(keys, seed)
    ours = found(solve(loaded_text(keys | {"axial": axial}, *cases)), axial)
    for _, families in solved(keys, axial, cases):
        for theirs in families:
            assert_close(ours, theirs)


@pytest.mark.parametrize("axial", [False, True], ids=["drawn", "exact"])
@pytest.mark.parametrize("seed", range(3))
def test_influence_lines_of_moments_sag_and_the_arch_without_a_hinge(seed, axial):
    keys = random_arch(seed)
    hinge = keys["hinge"]
    ours = found(solve(loaded_text(keys | {"axial": axial}, *random_cases(keys, seed))), axial)
    units = [
        {"name": f"{j}", "loads": [{"x": x, "down": 1}]} for j, (x, _) in enumerate(keys["axis"])
    ]
    hinged, fixed = (dict(solved(keys, axial, units, has)) for has in (True, False))
    for suffix in ("", ".check"):
        sags = {f"sagG.{j}{suffix}": r[2][f"{j}.sag.{hinge}"] for j, r in hinged.items()}
        assert_close(ours, sags)
    assert_close(ours, {f"Mfixed.{j}": r[1][f"{j}.M.{hinge}"] for j, r in fixed.items()}, 0.01)
    for s in keys["sections"]:
        assert_close(ours, {f"M.{s}.{j}": r[1][f"{j}.M.{s}"] for j, r in hinged.items()}, 0.01)


@pytest.mark.parametrize("axial", [False, True], ids=["drawn", "exact"])
def test_the_turn_in_the_hinge_is_the_sag_under_a_pair_of_moments(axial):
    keys = random_arch(0)
    hinge = keys["hinge"]
    ours = found(solve(loaded_text(keys | {"axial": axial}, *random_cases(keys, 0))), axial)
    model = frame(keys, axial, {})
    left = model.members[f"M{hinge}"]
    model.add_member_pt_load(left.name, "MZ", -1, left.L() * (1 - 1e-9))
    model.add_node_load(f"N{hinge}", "MZ", 1)
    model.analyze_linear(check_stability=False, sparse=False)
    assert_close(ours, {f"turnG.{n[1:]}": -node.DY["Combo 1"] for n, node in model.nodes.items()})
