"""Arches with load cases for the tests: named ones, and seeded random actions."""

import random

import tomli_w

from constructions.loading import examples

BRIDGE = examples()["bridge"].read_text(encoding="utf-8")
MATERIAL = {"E": 2e7, "alpha": 1.2e-5, "unit_weight": 24}
TIE = {"area": 0.002, "modulus": 2e8}
OTHER_SYSTEMS = ("fixed", "two-hinged", "tied", "three-hinged")


def loaded_text(keys, *cases, material=MATERIAL, **tables):
    listed = {"case": list(cases)} if cases else {}
    return tomli_w.dumps({"kind": "arch", "arch": keys, "material": material, **listed, **tables})


FLAT = loaded_text(
    {"span": 40, "rise": 4, "segments": 24, "depth": 0.9},
    {
        "name": "dead",
        "dead": True,
        "self_weight": True,
        "loads": [{"from": 0, "to": 40, "down": 30}],
    },
    {"name": "sunk", "settlement": 0.01},
    {
        "name": "mixed",
        "shrinkage": 2e-4,
        "turn_b": 1e-3,
        "loads": [{"x": 3, "down": 300}, {"x": 26, "moment": 90}],
    },
    live={"uniform": 4, "axles": [60, 120, 120], "spacing": [3, 1.5]},
)
SMALL = {"span": 20, "rise": 4, "segments": 4, "depth": 0.6}
ODD = loaded_text(
    SMALL,
    {"name": "on A", "loads": [{"x": 0, "down": 5}]},
    {"name": "on B", "loads": [{"x": 20, "down": 5, "right": 3, "moment": 2}]},
    {"name": "couples", "loads": [{"x": 4, "moment": 5}, {"x": 16, "moment": 5}]},
    {"name": "turned", "loads": [{"x": 10, "moment": 5}]},
    {"name": "pushed", "loads": [{"x": 10, "right": 5}]},
    {"name": "opposed", "loads": [{"x": 5, "down": 5}, {"x": 15, "down": -5}]},
    {"name": "sunk", "settlement": 0.01},
    {
        "name": "rocked",
        "loads": [
            {"from": 0, "to": 20, "down": [4, -4]},
            {"x": 3, "right": 2},
            {"x": 17, "right": 2},
            {"x": 10, "right": -4},
        ],
    },
    {"name": "free", "temperature": 10, "spread": 20 * 10 * MATERIAL["alpha"]},
    {"name": "dead", "dead": True, "loads": [{"x": x, "down": 5} for x in (5, 10, 15)]},
)
"""Cases with no thrust line or no force at all, and a dead load whose thrust line is the axis."""


def random_cases(keys, seed):
    """One case for each kind of action, and one with all of them."""
    rng = random.Random(seed)
    xs = [x for x, _ in keys["axis"]]
    inner = [x for j, x in enumerate(xs) if j != keys["hinge"]]

    def place():
        return rng.uniform(xs[0], xs[-1])

    def size(most):
        return rng.choice((-1, 1)) * rng.uniform(0.3, 1) * most

    def stretch():
        return dict(zip(("from", "to"), sorted((place(), place())), strict=True))

    loads = {
        "points": [
            {"x": x, "down": size(100)} for x in (place(), rng.choice(xs), xs[keys["hinge"]])
        ],
        "strips": [stretch() | {"down": size(9)}, stretch() | {"down": [size(9), size(9)]}],
        "level": [{"x": x, "right": size(50)} for x in (place(), rng.choice(xs))],
        "moments": [{"x": x, "moment": size(80)} for x in (place(), rng.choice(inner))],
        "braking": [{"x": place(), "right": size(40), "height": rng.uniform(0.5, 3)}],
    }
    others = {
        "self_weight": True,
        "temperature": size(25),
        "shrinkage": 2.5e-4,
        **{key: size(0.01) for key in ("spread", "settlement")},
        **{key: size(0.001) for key in ("turn_a", "turn_b")},
    }
    dead = [{"from": xs[0], "to": xs[-1], "down": [30, 12]}, {"x": place(), "down": 70}]
    return [
        *({"name": name, "loads": listed} for name, listed in loads.items()),
        *({"name": key, key: value} for key, value in others.items()),
        {"name": "dead", "dead": True, "loads": dead},
        {"name": "all", "loads": [load for listed in loads.values() for load in listed], **others},
    ]
