"""First-course problems for tests: for each kind, tables that are unlike its example."""

import cmath
import math
from functools import cache
from pathlib import Path

import pytest

from constructions import ProblemError, construct, load
from constructions.inputs.fields import Fields
from constructions.kinds.registry import read_problem


def problem(kind, table, **more):
    return read_problem(Fields({"kind": kind, kind: table, **more}, "test.toml"), Path())


def solve(kind, table, **more):
    return construct(problem(kind, table, **more))


def refusal(kind, table, key):
    """The message with which a table is turned down for a fault in `key`."""
    with pytest.raises(ProblemError) as caught:
        problem(kind, table)
    assert (caught.value.file, caught.value.key) == ("test.toml", f"{kind}.{key}")
    return str(caught.value)


def values(solution):
    return {name: reading.value for name, reading in solution.readings.items()}


@cache
def solved(kind, case):
    return construct(load(kind)) if case == "example" else solve(kind, CASES[kind][case])


def forces(*rows, **more):
    return {"forces": [{"at": [x, y], "force": [fx, fy]} for x, y, fx, fy in rows], **more}


TRIANGLE = [[[0, -1], [6, -1]], [[6, -1], [6, 3]], [[0, -1], [3, 3]]]
UPRIGHTS = [[[0, 0], [0, 2]], [[6, 0], [6, 2]], [[1, -1], [5, -1]]]

CASES = {}
CASES["forces"] = {
    "parallel": forces((1, 2, 0, -20), (3, 2, 0, 10), (5, 2, 0, -35), (8, 2, 0, -15)),
    "couple": forces((1, 1, 0, 10), (5, 2, 0, -10), resolve=TRIANGLE),
    "equilibrium": forces((0, 0, 10, 10), (4, 0, -10, 10), (2, 5, 0, -20), resolve=TRIANGLE),
    "nearly a couple": forces((1, 1, 3, 10), (5, 2, -3, -10.1), (3, 4, 0.1, 0)),
    "along two lines": forces((1, 3, 5, -10), (4, 3, -5, -20), resolve=UPRIGHTS),
    "single": forces((2, 1, 3, 4)),
    "concurrent": forces((0, 0, 3, 4), (0, 0, -5, 1), (0, 0, 1, 2)),
    "far from the origin": forces((1000, 500, 3, -4), (1004, 501, -1, -6), (1007, 499, 2, -2)),
}


def span_loads(*rows):
    """(x, down, moment) or (from, to, first, last)."""
    return [
        {"from": row[0], "to": row[1], "down": list(row[2:])}
        if len(row) == 4
        else {"x": row[0], "down": row[1]} | ({"moment": row[2]} if row[2] else {})
        for row in rows
    ]


def beam(length, supports, *rows, **more):
    return {"length": length, "supports": supports, "loads": span_loads(*rows), **more}


CASES["beam"] = {
    "uniform": beam(6, [0, 6], (0, 6, 5, 5)),
    "everything": beam(
        12, [2, 9], (0, 10, 0), (5, 0, 25), (1, 8, 2, 9), (6, 12, 3, 3), (11, -6, 0)
    ),
    "triangle": beam(9, [0, 9], (0, 9, 0, 12), EI=5000),
    "couple alone": beam(5, [0, 5], (2, 0, 10), EI=800),
    "uplift": beam(10, [0, 4], (10, 12, 0), (2, 5, 0), EI=9000),
    "on a support": beam(4, [0, 4], (0, 10, 0), EI=100),
    "many loads": beam(30, [3, 27], *[(k / 2, 1 + k % 3, 0) for k in range(61)]),
}


def cable(through, *rows):
    return {"through": through, "loads": span_loads(*rows)}


CASES["cable"] = {
    "thrust line": cable([[0, 0], [20, 12], [40, 0]], (8, 150, 0), (20, 40, 4, 4)),
    "shallow": cable([[0, 0], [50, -5], [100, 0]], (0, 100, 2, 2)),
    "steep": cable([[0, 0], [4, 2], [10, 12]], (2, 10, 0), (4, 10, 0), (7, 15, 0), (10, 5, 0)),
    "mixed": cable([[-5, 1], [0, -2], [7, 0]], (-5, 2, 1, 6), (4, -4, 0)),
    "many loads": cable([[0, 0], [15, 9], [32, 3]], *[(k / 2, 2, 0) for k in range(1, 64)]),
}


def stress(sx, sy, txy, **more):
    return {"sx": sx, "sy": sy, "txy": txy, **more}


CASES["stress"] = {
    "shear axis up": stress(80, -20, 35, turn=50, shear_axis="up"),
    "pure shear": stress(0, 0, -40),
    "compression": stress(-30, -90, 20, turn=-20),
    "along y": stress(10, 60, 0, turn=30),
    "point": stress(25, 25, 0, turn=30),
    "far from zero": stress(1000, 1004, 1.5, turn=10),
}


def rectangle(left, bottom, right, top):
    return [[left, bottom], [right, bottom], [right, top], [left, top]]


def regular(count, radius, turn=0.0):
    corners = (cmath.rect(radius, turn + math.tau * k / count) for k in range(count))
    return [[corner.real, corner.imag] for corner in corners]


CASES["section"] = {
    "flat rectangle": {"outline": rectangle(0, 0, 12, 3)},
    "box": {"outline": rectangle(0, 0, 30, 40), "holes": [rectangle(4, 5, 20, 32)]},
    "tee": {"outline": [[-1, 0], [-1, 16], [-8, 16], [-8, 19], [8, 19], [8, 16], [1, 16], [1, 0]]},
    "thin wedge": {"outline": [[0, 0], [40, 0], [15, 2]]},
    "far triangle": {"outline": [[500, 200], [509, 201], [502, 207]]},
    "many corners": {"outline": regular(32, 10), "holes": [regular(16, 6)]},
}


def truss(bars, loads, supports=("pin", "roller"), **joints):
    """Bars as in "AB BC". The supports are at A and B."""
    return {
        "joints": {name: list(point) for name, point in joints.items()},
        "bars": [list(bar) for bar in bars.split()],
        "supports": dict(zip("AB", supports, strict=False)),
        "loads": {name: list(force) for name, force in loads.items()},
    }


def warren(bays):
    joints = {f"N{k}": [2 * k, 3 * (k % 2)] for k in range(2 * bays + 1)}
    names = list(joints)
    return {
        "joints": joints,
        "bars": [[a, b] for gap in (1, 2) for a, b in zip(names, names[gap:], strict=False)],
        "supports": {names[0]: "pin", names[-1]: "roller"},
        "loads": {name: [0, -10] for name in names[2:-1:2]},
    }


# fmt: off
CASES["truss"] = {
    "compound": truss(
        "AC CD DE EF FG GH HI IB AJ JK KL LM MB CJ DJ DK DN EN KN NF IM HM HL HO GO LO OF",
        dict.fromkeys("CDEFGHI", (0, -10)),
        A=(0, 0), B=(16, 0), C=(2, 1), D=(4, 2), E=(6, 3), F=(8, 4), G=(10, 3), H=(12, 2),
        I=(14, 1), J=(2.5, 0), K=(5, 0), L=(11, 0), M=(13.5, 0), N=(6.5, 2), O=(9.5, 2),
    ),
    "wind": truss(
        "AC CD DB AE EB CE DE", {"A": (0, -5), "C": (12, -10), "D": (0, -20)},
        A=(0, 0), B=(8, 0), C=(2, 3), D=(6, 3), E=(4, 0),
    ),
    "bracket": truss(
        "BC CE AD DE CD AC", {"D": (0, -10), "E": (0, -15)}, ("pin", "pin"),
        A=(0, 0), B=(0, 3), C=(3, 2), D=(3, 0), E=(6, 0),
    ),
    "three hinges": truss(
        "AD DC CE AE DE BF FC CG BG FG", {"D": (0, -10), "C": (0, -20), "F": (0, -30)},
        ("pin", "pin"),
        A=(0, 0), B=(12, 0), C=(6, 5), D=(1, 4), E=(3, 2), F=(11, 4), G=(9, 2),
    ),
    "crane": truss(
        "AB AC BC BD CD", {"D": (0, -10)}, ("pin", "wall-roller"),
        A=(0, 0), B=(0, 3), C=(3, 2), D=(6, 5),
    ),
    "inner triangle": truss(
        "AB BC CA DE EF FD AD BE CF", {"C": (8, -10)},
        A=(0, 0), B=(10, 0), C=(5, 8), D=(4, 1), E=(7, 3), F=(4, 4),
    ),
    "complex": truss(
        "AB BC CD DE EA AF BG FG FH GH HD FE GC", {"D": (5, -20)},
        A=(0, 0), B=(10, 0), C=(11, 6), D=(5, 9), E=(-1, 5), F=(3, 2), G=(7, 3), H=(4.5, 5),
    ),
    "many bays": warren(14),
}
# fmt: on
