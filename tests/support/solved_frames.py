"""Load cases on an arch as PyNiteFEA solves them."""

import math
from bisect import bisect_left
from itertools import pairwise

import pytest

from tests.support.frames import arch_model, slope
from tests.support.load_cases import MATERIAL, TIE


def frame(keys, axial, case, hinged=True):
    """The model, with its abutments moved as the case says."""
    axis, model = keys["axis"], arch_model(keys, MATERIAL["E"], axial, hinged)
    # The solver knows no temperature. So the arch grows freely about A, and B is pushed back.
    strain, last = free_strain(case), f"N{len(axis) - 1}"
    moves = [(last, "DY", -case.get("settlement", 0) - strain * (axis[-1][1] - axis[0][1]))]
    if keys.get("system") != "tied":
        moves.append((last, "DX", case.get("spread", 0) - strain * (axis[-1][0] - axis[0][0])))
    if keys.get("system", "fixed") in ("fixed", "one-hinged"):
        moves += [("N0", "RZ", case.get("turn_a", 0)), (last, "RZ", case.get("turn_b", 0))]
    for node, way, size in moves:
        if size:
            model.def_node_disp(node, way, size)
    return model


def free_strain(case):
    return MATERIAL["alpha"] * case.get("temperature", 0) - case.get("shrinkage", 0)


def tie_misfit(keys, case):
    """The force, along the chord, that would hold a tie which has not shrunk with the arch."""
    chord = complex(*keys["axis"][-1]) - complex(*keys["axis"][0])
    misfit = case.get("shrinkage", 0) * (keys.get("system") == "tied")
    return misfit * TIE["area"] * TIE["modulus"], chord / abs(chord)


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
    push, along = tie_misfit(keys, case)
    for node, force in (("N0", -push * along), (f"N{len(axis) - 1}", push * along)):
        if push:
            model.add_node_load(node, "FX", force.real, name)
            model.add_node_load(node, "FY", force.imag, name)
    model.add_load_combo(name, {name: 1})


def results(model, keys, case):
    """By family of readings. Forces at a joint are those on the member to its right."""
    axis, name = keys["axis"], case["name"]
    count = len(axis) - 1
    a, b = model.nodes["N0"], model.nodes[f"N{count}"]
    forces = {"H": a.RxnFX[name], "V": a.RxnFY[name], "HB": -b.RxnFX[name], "VB": b.RxnFY[name]}
    pull = 0j
    if keys.get("system") == "tied":
        push, along = tie_misfit(keys, case)
        tension = -model.members["tie"].f(name)[0, 0] - push
        forces, pull = forces | {"H": tension, "HA": forces["H"]}, tension * along
    moments, sags = {}, {}
    for j, (_, y) in enumerate(axis):
        sags[f"sag.{j}"] = -model.nodes[f"N{j}"].DY[name] - free_strain(case) * (y - axis[0][1])
        if j < count:
            fx, fy, _, _, _, turn = model.members[f"M{j + 1}"].F(name)[:6, 0]
        else:
            fx, fy, turn = pull.real - b.RxnFX[name], pull.imag - b.RxnFY[name], -b.RxnMZ[name]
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
