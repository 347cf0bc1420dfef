"""Bodies and frames against published exercises, and against the frame solver PyNiteFEA."""

import tomllib
from pathlib import Path

import numpy as np
import pytest
from Pynite import FEModel3D

from tests.support.bodies import random_frame, solve

EXERCISES = tomllib.loads(Path(__file__).with_name("frame_exercises.toml").read_text("utf-8"))
COMBO = "Combo 1"


@pytest.mark.parametrize("exercise", EXERCISES["exercise"], ids=lambda e: e["name"])
def test_an_exercise_gives_its_values(exercise):
    readings = solve(tomllib.loads(exercise["problem"])).readings
    found = {name: reading.value for name, reading in readings.items()}
    assert found == pytest.approx(exercise["expect"], rel=1e-7, abs=1e-9)


def solver_model(table):
    """Straight from the file's keys. A sloping roller is a short link to a pin."""
    model = FEModel3D()
    model.add_material("any", 1e4, 4e3, 0.25, 0.0)
    model.add_section("any", 10, 1, 1, 1)
    joints = {name: complex(*at) for name, at in table["joints"].items()}
    supports, links = dict(table["supports"]), list(table["links"])
    for name, kind in table["supports"].items():
        if isinstance(kind, dict):
            joints[f"{name}'"] = joints[name] + 1j ** (kind["angle"] / 90)
            supports[f"{name}'"] = supports.pop(name) and "pin"
            links.append([name, f"{name}'"])
    hinges = table.get("hinges", [])
    for name, at in joints.items():
        kind, idle = supports.get(name), not any(name in bar for bar in table["bars"])
        holds = kind in ("pin", "fixed", "wall-roller"), kind in ("pin", "fixed", "roller")
        model.add_node(name, at.real, at.imag, 0)
        model.def_support(name, *holds, True, True, True, kind == "fixed" or idle or name in hinges)
    for a, b in (*table["bars"], *links):
        model.add_member(f"{a}-{b}", a, b, "any", "any")
        free = [[a, b] in links or joint in hinges for joint in (a, b)]
        model.def_releases(f"{a}-{b}", Rzi=free[0], Rzj=free[1])

    def locate(*places):
        points = [joints[at] if isinstance(at, str) else complex(*at) for at in places]
        for a, b in table["bars"]:
            run = joints[b] - joints[a]
            shares = [(point - joints[a]) / run for point in points]
            if all(abs(s.imag) < 1e-9 and -1e-9 < s.real < 1 + 1e-9 for s in shares):
                return f"{a}-{b}", run / abs(run), sorted(s.real * abs(run) for s in shares)
        raise AssertionError(places)

    for load in table["loads"]:
        if "from" in load:
            bar, way, ends = locate(load["from"], load["to"])
            sizes = load.get("right", 0) * abs(way.imag), -load.get("down", 0) * abs(way.real)
            for axis, size in zip(("FX", "FY"), sizes, strict=True):
                model.add_member_dist_load(bar, axis, size, size, *ends)
            continue
        force = load.get("size", 0) * 1j ** (load.get("angle", 0) / 90)
        for axis, size in (("FX", force.real), ("FY", force.imag), ("MZ", load.get("moment", 0))):
            if isinstance(load["at"], str):
                model.add_node_load(load["at"], axis, size)
            else:
                bar, _, (x,) = locate(load["at"])
                model.add_member_pt_load(bar, axis, size, x)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


@pytest.mark.parametrize("seed", range(20))
def test_a_random_frame_agrees_with_the_solver(seed):
    document = random_frame(seed)
    table, solution = document["frame"], solve(document)
    model, found = solver_model(table), {n: r.value for n, r in solution.readings.items()}
    assert found == pytest.approx(solution.computed, rel=1e-8, abs=1e-8)
    expected = {}
    for name, kind in table["supports"].items():
        node = model.nodes[f"{name}'" if isinstance(kind, dict) else name]
        expected |= {f"Rx.{name}": node.RxnFX[COMBO], f"Ry.{name}": node.RxnFY[COMBO]}
        if kind == "fixed":
            expected[f"MR.{name}"] = node.RxnMZ[COMBO]
    for a, b in table["links"]:
        expected[f"S.{a}-{b}"] = -model.members[f"{a}-{b}"].axial(0)
    moments = []
    for a, b in table["bars"]:
        member = model.members[f"{a}-{b}"]
        sense = -np.sign(member.T()[2, 2])  # the solver turns some members' own axes over
        moments += [sense * member.max_moment("Mz"), sense * member.min_moment("Mz")]
    expected |= {"Mmax": max(moments), "Mmin": min(moments)}
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-6, abs=1e-6)
