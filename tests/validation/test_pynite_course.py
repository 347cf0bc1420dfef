"""Seeded random first-course problems against PyNiteFEA, a frame solver that we did not write."""

from contextlib import suppress
from random import Random

import numpy as np
import pytest
from Pynite import FEModel3D

from constructions import ProblemError, construct
from tests.support.course import CASES, beam, cable, problem, solve, values, warren

COMBO = "Combo 1"


def plane_model(inertia=1.0, area=1.0):
    model = FEModel3D()
    model.add_material("any", 1.0, 0.4, 0.25, 0.0)
    model.add_section("any", area, inertia, inertia, inertia)
    return model


def add_joint(model, name, x, y, *, holds_x=False, holds_y=False, turns=True):
    model.add_node(name, x, y, 0)
    model.def_support(name, holds_x, holds_y, True, True, True, not turns)


def random_loads(rng, length, moments):
    def place():
        return rng.randint(0, 20) * length / 20

    rows = [(place(), rng.uniform(-10, 30), 0) for _ in range(rng.randint(1, 3))]
    rows += [(place(), 0, rng.uniform(-30, 30)) for _ in range(rng.randint(0, 2) * moments)]
    for _ in range(rng.randint(0, 2)):
        start, end = sorted(k * length / 20 for k in rng.sample(range(21), 2))
        first = rng.uniform(-3, 9)
        rows.append((start, end, first, rng.choice([first, 0, rng.uniform(-3, 9)])))
    return rows


def stations_of(rows, *more):
    return sorted({*more, *(x for row in rows for x in row[: len(row) - 2])})


def load_chain(model, xs, rows, cosine=lambda k: 1):
    """Load the joints N0, N1 … at `xs` and the members M0, M1 … between them."""
    for row in rows:
        if len(row) == 3:
            model.add_node_load(f"N{xs.index(row[0])}", "FY", -row[1])
            model.add_node_load(f"N{xs.index(row[0])}", "MZ", row[2])
            continue
        start, end, first, last = row
        for k in range(xs.index(start), xs.index(end)):
            ends = (first + (last - first) * (x - start) / (end - start) for x in xs[k : k + 2])
            model.add_member_dist_load(f"M{k}", "FY", *(-q * cosine(k) for q in ends))


def greatest(members, value):
    """Sample each member, then close in on its best sample."""
    found = []
    for member in members:
        low, high = 0, member.L()
        for _ in range(5):
            xs = [low + (high - low) * k / 16 for k in range(16)] + [high]
            best = max(range(17), key=lambda k: value(member, xs[k]))
            low, high = xs[max(0, best - 1)], xs[min(16, best + 1)]
        found.append(value(member, xs[best]))
    return max(found)


@pytest.mark.parametrize("seed", range(15))
def test_beams(seed):
    rng = Random(seed)
    length, stiffness = rng.randint(4, 15), rng.uniform(1e3, 1e5)
    a, b = rng.choice([0, 0, 3, 5]) * length / 20, rng.choice([20, 20, 16, 12]) * length / 20
    rows = random_loads(rng, length, moments=True)
    xs, model = stations_of(rows, 0, a, b, length), plane_model(stiffness)
    for k, x in enumerate(xs):
        add_joint(model, f"N{k}", x, 0, holds_x=x == a, holds_y=x in (a, b))
    for k in range(len(xs) - 1):
        model.add_member(f"M{k}", f"N{k}", f"N{k + 1}", "any", "any")
    load_chain(model, xs, rows)
    model.analyze_linear(check_stability=False)
    members = [sub for member in model.members.values() for sub in member.sub_members.values()]
    expected = {
        "A": model.nodes[f"N{xs.index(a)}"].RxnFY[COMBO],
        "B": model.nodes[f"N{xs.index(b)}"].RxnFY[COMBO],
        "Mmax": greatest(members, lambda m, x: -m.moment("Mz", x)),
        "Mmin": -greatest(members, lambda m, x: m.moment("Mz", x)),
        "Qmax": greatest(members, lambda m, x: m.shear("Fy", x)),
        "Qmin": -greatest(members, lambda m, x: -m.shear("Fy", x)),
        "sag": greatest(members, lambda m, x: -m.deflection("dy", x)),
        "lift": greatest(members, lambda m, x: m.deflection("dy", x)),
    }
    drawn = {"lift": 0} | values(solve("beam", beam(length, [a, b], *rows, EI=stiffness)))
    assert {name: drawn[name] for name in expected} == pytest.approx(expected, rel=1e-6, abs=1e-10)


def random_hinged_beam(rng):
    """Supports, hinges and a clamp anywhere, until they make a beam that is accepted."""
    while True:
        length, hinges = rng.randint(4, 15), rng.choice([0, 1, 1, 2, 3])
        clamp = rng.choice([{"clamped": 0}, {"clamped": length}, *[{}] * bool(hinges)])
        grid = [k * length / 20 for k in range(21)]
        rows = random_loads(rng, length, moments=True)
        supports = sorted(rng.sample(grid, hinges + (0 if clamp else 2)))
        table = beam(length, supports, *rows, EI=rng.uniform(1e3, 1e5), **clamp)
        table["hinges"] = rng.sample(grid, hinges)
        table["loads"][0]["right"] = rng.uniform(-20, 20)
        for _ in range(50):
            with suppress(ProblemError):
                return table, rows, problem("beam", table)
            table["hinges"] = rng.sample(grid, hinges)


@pytest.mark.parametrize("seed", range(8))
def test_cantilevers_and_hinged_beams(seed):
    table, rows, posed = random_hinged_beam(Random(seed))
    clamp = table.get("clamped")
    bearings = sorted({*table["supports"], clamp} - {None})
    holder = bearings[0] if clamp is None else clamp
    xs = stations_of(rows, 0, table["length"], *bearings, *table["hinges"])
    model = plane_model(table["EI"])
    for k, x in enumerate(xs):
        add_joint(
            model, f"N{k}", x, 0, holds_x=x == holder, holds_y=x in bearings, turns=x != clamp
        )
    for k in range(len(xs) - 1):
        model.add_member(f"M{k}", f"N{k}", f"N{k + 1}", "any", "any")
        model.def_releases(f"M{k}", Rzj=xs[k + 1] in table["hinges"])
    load_chain(model, xs, rows)
    model.add_node_load(f"N{xs.index(rows[0][0])}", "FX", table["loads"][0]["right"])
    model.analyze_linear(check_stability=False)
    members = [sub for member in model.members.values() for sub in member.sub_members.values()]
    nodes = {x: model.nodes[f"N{xs.index(x)}"] for x in bearings}
    expected = {name: nodes[x].RxnFY[COMBO] for name, x in zip("ABCDE", bearings, strict=False)}
    expected["Ax"] = nodes[holder].RxnFX[COMBO]
    for high, low, value in (
        ("Mmax", "Mmin", lambda m, x: -m.moment("Mz", x)),
        ("Qmax", "Qmin", lambda m, x: m.shear("Fy", x)),
        ("Nmax", "Nmin", lambda m, x: -m.axial(x)),
        ("lift", "sag", lambda m, x: m.deflection("dy", x)),
    ):
        expected[high] = greatest(members, value)
        least = -greatest(members, lambda m, x, value=value: -value(m, x))
        expected[low] = -least if low == "sag" else least
    for found in ({"lift": 0} | values(construct(posed)), posed.compute()):
        assert {name: found[name] for name in expected} == pytest.approx(
            expected, rel=1e-6, abs=1e-8
        )


@pytest.mark.parametrize("seed", range(15))
def test_cables(seed):
    """Any frame with hinges in the three points has the reactions of their funicular."""
    rng = Random(seed)
    span = rng.randint(8, 40)
    middle, end = rng.randint(4, 16) * span / 20, rng.uniform(-0.3, 0.3) * span
    height = end * middle / span + rng.choice([-1, 1]) * rng.uniform(0.1, 0.4) * span
    rows = [(span / 2, 7, 0), *random_loads(rng, span, moments=False)]
    xs, model = stations_of(rows, 0, middle, span), plane_model()
    ys = np.interp(xs, [0, middle, span], [0, height, end])
    for k, x in enumerate(xs):
        add_joint(model, f"N{k}", x, ys[k], holds_x=x in (0, span), holds_y=x in (0, span))
    for k in range(len(xs) - 1):
        model.add_member(f"M{k}", f"N{k}", f"N{k + 1}", "any", "any")
    model.def_releases(f"M{xs.index(middle)}", Rzi=True)
    load_chain(model, xs, rows, lambda k: (xs[k + 1] - xs[k]) / model.members[f"M{k}"].L())
    model.analyze_linear(check_stability=False)
    a, b = model.nodes["N0"], model.nodes[f"N{len(xs) - 1}"]
    drawn = values(solve("cable", cable([[0, 0], [middle, height], [span, end]], *rows)))
    expected = abs(a.RxnFX[COMBO]), a.RxnFY[COMBO], b.RxnFY[COMBO]
    assert (drawn["H"], drawn["VA"], drawn["VB"]) == pytest.approx(expected, rel=1e-6)


def random_truss(rng):
    """A strip of triangles, or one of the trusses that are not, with every joint moved."""
    special = rng.choice(
        [None, None, None, "compound", "complex", "three hinges", "bracket", "crane"]
    )
    table = CASES["truss"][special] if special else warren(rng.randint(1, 6))
    shake = 0.1 if special else 0.6
    joints = {n: [v + rng.uniform(-shake, shake) for v in p] for n, p in table["joints"].items()}
    loaded = [*table["loads"], *table["supports"]] if special else list(joints)
    slant = rng.choice([0, 8])
    loads = {
        name: [rng.uniform(-slant, slant), rng.uniform(-30, 10)]
        for name in rng.sample(loaded, rng.randint(3, len(loaded)))
    }
    return table | {"joints": joints, "loads": loads}


@pytest.mark.parametrize("seed", range(24))
def test_trusses(seed):
    table, model = random_truss(Random(seed)), plane_model()
    for name, (x, y) in table["joints"].items():
        kind = table["supports"].get(name)
        holds = {"holds_x": kind in ("pin", "wall-roller"), "holds_y": kind in ("pin", "roller")}
        add_joint(model, name, x, y, turns=False, **holds)
    for a, b in table["bars"]:
        model.add_member(f"S.{a}-{b}", a, b, "any", "any")
        model.def_releases(f"S.{a}-{b}", Ryi=True, Rzi=True, Ryj=True, Rzj=True)
    for name, (fx, fy) in table["loads"].items():
        model.add_node_load(name, "FX", fx)
        model.add_node_load(name, "FY", fy)
    model.analyze_linear(check_stability=False)
    expected = {name: -member.axial(0) for name, member in model.members.items()}
    for name, kind in table["supports"].items():
        node = model.nodes[name]
        expected |= {f"Rx.{name}": node.RxnFX[COMBO]} if kind != "roller" else {}
        expected |= {f"Ry.{name}": node.RxnFY[COMBO]} if kind != "wall-roller" else {}
    assert values(solve("truss", table)) == pytest.approx(expected, rel=1e-6, abs=1e-8)
