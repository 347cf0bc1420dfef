"""Bodies and frames: one for each route of the construction, and seeded random ones."""

from random import Random

from constructions import construct, load

PORTAL = {"A": [0, 0], "C": [0, 4], "G": [6, 6], "D": [12, 4], "B": [12, 0]}


def frame(joints, bars, supports, loads, links="", **keys):
    """Bars and links are written as "AB BC"."""
    bars, links = ([list(pair) for pair in text.split()] for text in (bars, links))
    table = {"joints": joints, "bars": bars, "links": links, "supports": supports, "loads": loads}
    return {"kind": "frame", "frame": table | keys}


def down(at, size):
    return {"at": at, "size": size, "angle": -90}


def solve(document, **keys):
    return construct(load(document | {"frame": document["frame"] | keys}))


PINS = {"A": "pin", "B": "pin"}
BODIES = {
    "crane": frame(
        {"A": [0, 0], "B": [0, 3], "C": [0, 4], "D": [3, 4]},
        "AB BC CD",
        {"A": "pin", "B": "wall-roller"},
        [down("D", 12)],
    ),
    "boom": frame(
        {"A": [0, 0], "C": [3, 0], "D": [4, 0], "B": [0, 2]},
        "AC CD",
        PINS,
        [down("D", 6), {"from": "A", "to": "C", "down": 1}],
        "BC",
    ),
    "ladder": frame(
        {"A": [3, 0], "D": [2.25, 1], "B": [0, 4], "O": [0, 0]},
        "AD DB",
        {"A": "roller", "B": "wall-roller", "O": "pin"},
        [down([1.5, 2], 0.2), down([0.75, 3], 0.8)],
        "OD",
    ),
    "bracket": frame({"A": [0, 0], "B": [0, 3], "C": [4, 3]}, "", PINS, [down("C", 9)], "AC BC"),
    "half loaded": frame(PORTAL, "AC CG GD DB", PINS, [down([9, 5], 20)], hinges=["G"]),
    "tied": frame(
        PORTAL,
        "AC CG GD DB",
        {"A": "pin", "B": "roller"},
        [down([3, 5], 20)],
        "CD",
        hinges=["G"],
    ),
    "signpost": frame(
        {"A": [0, 0], "C": [0, 5], "D": [3, 5], "E": [-2, 5]},
        "AC CD EC",
        {"A": "fixed"},
        [down("D", 8), down("E", 5), {"at": [0, 3], "moment": 6}],
    ),
    "ring": frame(
        {"A": [0, 0], "B": [6, 0], "C": [3, 4]},
        "AB AC CB",
        {"A": "pin", "B": "roller"},
        [down([1.5, 2], 10), {"from": "A", "to": "B", "down": 2}],
        hinges=["A", "B", "C"],
    ),
    "hung": frame(
        {"A": [0, 0], "C": [0, 3], "G": [3, 3], "B": [7, 3]},
        "AC CG GB",
        {"A": "fixed", "B": {"angle": 60}},
        [down([5, 3], 10)],
        hinges=["G"],
    ),
}


def random_frame(seed):
    """One of the frames above, with its joints moved, its bars turned round and other loads."""
    rng = Random(seed)
    shapes = [document["frame"] for document in BODIES.values() if document["frame"]["bars"]]
    shape = rng.choice([*shapes, BODIES["half loaded"]["frame"]])
    shake = rng.choice((0, 0.4))
    joints = {
        name: [round(v + rng.uniform(-shake, shake), 2) for v in at]
        for name, at in shape["joints"].items()
    }
    bars = [bar[:: rng.choice((1, -1))] for bar in shape["bars"]]
    loads = []
    for _ in range(rng.randint(1, 4)):
        bar, sort = rng.choice(bars), rng.random()
        a, b = (complex(*joints[joint]) for joint in bar)
        places = [a + (b - a) * k / 8 for k in rng.sample(range(1, 8), 2)]
        inner, other = ([at.real, at.imag] for at in places)
        if sort < 0.5:
            angle = rng.choice((-90, -90, 0, rng.randint(-179, 180)))
            at = rng.choice((inner, inner, bar[0]))
            loads.append({"at": at, "size": rng.randint(1, 30), "angle": angle})
        elif sort < 0.65:
            loads.append({"at": inner, "moment": rng.choice((-1, 1)) * rng.randint(1, 30)})
        else:
            key = "down" if abs((b - a).real) > abs((b - a).imag) else "right"
            start, end = rng.choice((bar, bar, (inner, other)))
            loads.append({"from": start, "to": end, key: rng.choice((-2, 3, 5))})
    keys = {"joints": joints, "bars": bars, "loads": loads, "diagrams": True}
    return {"kind": "frame", "frame": shape | keys}
