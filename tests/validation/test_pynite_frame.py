"""Seeded random arches against PyNiteFEA, a frame solver that we did not write."""

import math

import pytest

from tests.support.arches import arch_text, random_arch, solve
from tests.support.frames import arch_model, slope


def reactions_at_a(keys, loads):
    """For each (joint, fx, fy): the force to the right, upward, and the anticlockwise moment."""
    model = arch_model(keys)
    for k, (joint, fx, fy) in enumerate(loads):
        model.add_node_load(f"N{joint}", "FX", fx, f"{k}")
        model.add_node_load(f"N{joint}", "FY", fy, f"{k}")
        model.add_load_combo(f"{k}", {f"{k}": 1})
    model.analyze_linear(check_stability=False)
    a = model.nodes["N0"]
    return [(a.RxnFX[f"{k}"], a.RxnFY[f"{k}"], a.RxnMZ[f"{k}"]) for k in range(len(loads))]


def assert_line(readings, expected, floor):
    peak = max(floor, *map(abs, expected.values()))
    drawn = {name: readings[name].value for name in expected}
    assert drawn == pytest.approx(expected, abs=1e-4 * peak)


def sides(joint, jump):
    """The suffixes at a joint, each with whether the load has passed to the right of `jump`."""
    return [(".left", False), (".right", True)] if joint == jump else [("", joint > jump)]


@pytest.mark.parametrize("seed", range(12))
def test_vertical_loads(seed):
    keys = random_arch(seed)
    axis, hinge = keys["axis"], keys["hinge"]
    readings = solve(arch_text(**keys, axial=False)).readings
    psi = math.radians(readings["psi"].value)
    reactions = reactions_at_a(keys, [(j, 0, -1) for j in range(len(axis))])

    assert_line(readings, {f"X.{j}": h / math.cos(psi) for j, (h, _, _) in enumerate(reactions)}, 0)
    shear = {
        f"Y.{j}{side}": (not right) - v + h * math.tan(psi)
        for j, (h, v, _) in enumerate(reactions)
        for side, right in sides(j, hinge)
    }
    assert_line(readings, shear, 0)

    for s in keys["sections"]:
        phi, depths = slope(axis, s), keys["depth"][max(0, s - 1) : s + 1]
        kern = sum(depths) / len(depths) / (6 * math.cos(phi))
        for line, up in (("M", 0), ("Mko", kern), ("Mku", -kern)):
            x, y = axis[s][0], axis[s][1] + up
            moments = {
                f"{line}.{s}.{j}": v * (x - axis[0][0])
                - h * (y - axis[0][1])
                - m
                - max(0, x - axis[j][0])
                for j, (h, v, m) in enumerate(reactions)
            }
            assert_line(readings, moments, floor=0.01 * (axis[-1][0] - axis[0][0]))
        shears = {
            f"Q.{s}.{j}{side}": (v - (not right)) * math.cos(phi) - h * math.sin(phi)
            for j, (h, v, _) in enumerate(reactions)
            for side, right in sides(j, s)
        }
        assert_line(readings, shears, 0)


@pytest.mark.parametrize("seed", range(4))
def test_loads_along_the_x_axis(seed):
    keys = random_arch(seed)
    readings = solve(arch_text(**keys, axial=False)).readings
    psi = math.radians(readings["psi"].value)
    fx, fy = -math.cos(psi), -math.sin(psi)
    thrusts, shears = {}, {}
    for j, (h, v, _) in enumerate(
        reactions_at_a(keys, [(j, fx, fy) for j in range(len(keys["axis"]))])
    ):
        for side, right in sides(j, keys["hinge"]):
            across, up = (h, v) if right else (h + fx, v + fy)
            thrusts[f"Xx.{j}{side}"] = across / math.cos(psi)
            shears[f"Yx.{j}{side}"] = across * math.tan(psi) - up
    assert_line(readings, thrusts, 0)
    assert_line(readings, shears, 0.01)
