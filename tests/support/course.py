"""First-course problems for tests: for each kind, tables that are unlike its example."""

import cmath
import math
from functools import cache
from pathlib import Path

import pytest

from constructions import ProblemError, construct, load
from constructions.problems.fields import Fields
from constructions.problems.loading import KINDS


def problem(kind, table, **more):
    return KINDS[kind](Fields({"kind": kind, kind: table, **more}, "test.toml"), Path())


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
    "far triangle": {"outline": [[500, 200], [509, 201], [502, 207]]},
    "many corners": {"outline": regular(32, 10), "holes": [regular(16, 6)]},
}
