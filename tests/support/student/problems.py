"""Seeded problem files of the sort that a lecturer sets in a first course."""

import json
import math
import random
from itertools import pairwise


def forces(rng):
    sort = rng.choice(("fan", "fan", "fan", "parallel", "one line", "couple"))
    xs = sorted(rng.sample(range(1, 10), rng.randint(3, 5)))
    listed = [
        {
            "at": [x, rng.randint(3, 6)],
            "force": [0 if sort == "parallel" else 5 * rng.randint(-4, 4), -5 * rng.randint(2, 8)],
        }
        for x in xs
    ]
    if sort == "one line":
        listed[0]["force"][0] = 0
        listed[-1] = {"at": [xs[0], 1], "force": [0, -5 * rng.randint(2, 5)]}
    if sort == "couple":
        listed = listed[:3]
        listed[0]["force"][0], listed[1]["force"][0] = -15, 10
        listed[2]["at"][0] += 2
        listed[2]["force"] = [-sum(f["force"][i] for f in listed[:2]) for i in (0, 1)]
    table = {"forces": listed}
    if sort != "couple" and rng.random() < 0.5:
        width, rise = rng.randint(8, 11), rng.randint(2, 4)
        table["resolve"] = rng.choice(
            (
                [[[0, 0], [width, 0]], [[width, 0], [width, rise]], [[0, 0], [2, rise]]],
                [[[0, -1], [4, -1]], [[0, 2], [4, 2]], [[0, -1], [3, 2]]],
                [[[1, 0], [1, -3]], [[width, rise], [width - 2, 0]], [[1, 0], [4, 0]]],
            )
        )
    return sort, table


def beam(rng):
    length = rng.randint(6, 12)
    supports = [rng.choice((0, 0, 1, 2)), length - rng.choice((0, 0, 1.5, 2))]
    inside = [x for x in range(1, length) if x not in supports]
    loads = [{"x": x, "down": 5 * rng.randint(2, 8)} for x in rng.sample(inside, rng.randint(1, 3))]
    loads += [{"x": x, "down": 5 * rng.randint(1, 4)} for x in (0, length) if x not in supports]
    sort = rng.choice(("point loads", "even load", "even load", "varying load", "moment"))
    start = rng.randint(0, length - 4)
    stretch = {"from": start, "to": rng.randint(start + 3, length)}
    if sort == "even load":
        loads.append({**stretch, "down": rng.randint(4, 14)})
    elif sort == "varying load":
        loads.append({**stretch, "down": rng.sample((0, 4, 9, 15), 2)})
    elif sort == "moment":
        loads.append({"x": rng.choice(inside), "moment": rng.choice((-40, -25, 20, 30))})
    if sort == "moment" and rng.random() < 0.3:
        sort, loads = "only a moment", loads[-1:]
    table = {"length": length, "supports": supports, "loads": loads}
    if rng.random() < 0.5:
        table["EI"] = 3000 * rng.randint(3, 12)
    return sort, table


def cable(rng):
    sort = rng.choice(("hanging", "hanging", "taut", "line of thrust"))
    span, rise = rng.choice((16, 20, 24, 30, 40)), rng.choice((0, 0, -2, 1, 3))
    middle = span // 2 + rng.randint(-2, 2)
    sag = span * {"hanging": 0.22, "taut": 0.06, "line of thrust": -0.27}[sort]
    height = round(rise * middle / span - sag * rng.uniform(0.8, 1.2), 1)
    xs = sorted(rng.sample(range(2, span - 1, 2), rng.randint(2, 4)))
    loads = [{"x": x, "down": 5 * rng.randint(2, 9)} for x in xs]
    if rng.random() < 0.5:
        start, end = rng.choice(((0, middle), (middle, span), (0, span), (middle + 2, span)))
        loads.append({"from": start, "to": end, "down": rng.randint(2, 6)})
    return sort, {"through": [[0, 0], [middle, height], [span, rise]], "loads": loads}


def stress(rng):
    sort = rng.choice((*["general"] * 4, "pure shear", "uniaxial", "web"))
    sx, sy = (10 * n for n in rng.sample(range(-9, 15), 2))
    txy = rng.choice((-5, 5)) * rng.randint(3, 12)
    sx, sy, txy = {
        "general": (sx, sy, txy),
        "pure shear": (0, 0, txy),
        "uniaxial": (sx or 60, 0, 0),
        "web": (sx, 0, txy),
    }[sort]
    table = {"sx": sx, "sy": sy, "txy": txy, "shear_axis": rng.choice(("down", "down", "up"))}
    if sort == "uniaxial" or rng.random() < 0.7:
        table["turn"] = rng.choice((-60, -35, -20, 15, 25, 30, 40, 55, 70))
    return sort, table


def section(rng):
    sort = rng.choice(("I", "L", "T", "channel", "Z", "box", "trapezoid"))
    b, h = 2 * rng.randint(10, 20), 2 * rng.randint(15, 30)
    t, w = rng.randint(5, 9), 2 * rng.randint(2, 4)
    left, right = (b - w) // 2, (b + w) // 2
    top = [[right, h - t], [b, h - t], [b, h], [0, h], [0, h - t], [left, h - t]]
    table = {
        "outline": {
            "I": [[0, 0], [b, 0], [b, t], [right, t], *top, [left, t], [0, t]],
            "L": [[0, 0], [b, 0], [b, t], [w, t], [w, h], [0, h]],
            "T": [[left, 0], [right, 0], *top],
            "channel": [[0, 0], [b, 0], [b, t], [w, t], [w, h - t], [b, h - t], [b, h], [0, h]],
            "Z": [[left, 0], [b, 0], [b, t], [right, t], [right, h], *top[3:]],
            "box": [[0, 0], [b, 0], [b, h], [0, h]],
            "trapezoid": [[0, 0], [b, 0], [right, h], [w, h]],
        }[sort]
    }
    if sort == "box":
        table["holes"] = [[[4, t], [b - w, t], [b - w, h - 5], [4, h - 5]]]
    return sort, table


def truss(rng):
    sort = rng.choice(("roof", "roof in wind", "Pratt", "Howe", "Warren", "overhang", "bracket"))
    bay, height = rng.choice((2, 2.5, 3, 4)), rng.choice((2, 2.5, 3))
    bays = 4 if sort.startswith("roof") else rng.randint(3, 5)
    lower = [f"L{i}" for i in range(bays + 1)]
    joints = {name: [i * bay, 0] for i, name in enumerate(lower)}
    supports = {lower[0]: "pin", lower[-1]: "roller"}
    if sort in ("Warren", "overhang"):
        upper = [f"U{i}" for i in range(bays)]
        joints |= {name: [(i + 0.5) * bay, height] for i, name in enumerate(upper)}
        web = [(name, lower[i + step]) for i, name in enumerate(upper) for step in (0, 1)]
        loaded = lower[1:-1]
        if sort == "overhang":
            supports, loaded = {lower[0]: "pin", lower[-2]: "roller"}, [*upper[:-1], lower[-1]]
    elif sort == "bracket":
        del joints[lower.pop()]
        upper = [f"U{i}" for i in range(bays - 1)]
        joints |= {name: [i * bay, height + 1] for i, name in enumerate(upper)}
        web = [(name, lower[i + step]) for i, name in enumerate(upper) for step in (0, 1)]
        supports, loaded = {"L0": "pin", "U0": "wall-roller"}, lower[1:]
    else:
        upper = [f"U{i}" for i in range(1, bays)]
        roof = sort.startswith("roof")
        for i, name in enumerate(upper, 1):
            joints[name] = [i * bay, 0.7 * height * min(i, bays - i) if roof else height]
        web = [(lower[0], upper[0]), (upper[-1], lower[-1]), *zip(upper, lower[1:], strict=False)]
        for i in range(1, bays - 1):
            falls = (i < math.ceil(bays / 2)) == (sort != "Howe")
            web.append((f"U{i}", f"L{i + 1}") if falls else (f"L{i}", f"U{i + 1}"))
        loaded = upper if roof else lower[1:-1]
    loads = {name: [0, -5 * rng.randint(2, 6)] for name in loaded}
    if sort == "roof in wind":
        loads[upper[0]][0] = 5 * rng.randint(1, 3)
    joints = {name: [round(value, 3) for value in p] for name, p in joints.items()}
    bars = [*pairwise(lower), *pairwise(upper), *web]
    return sort, {"joints": joints, "bars": bars, "supports": supports, "loads": loads}


KINDS = {make.__name__: make for make in (forces, beam, cable, stress, truss, section)}
UNITS = {"stress": {"length": "mm", "force": "N"}, "section": {"length": "cm"}}


def toml(value):
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {toml(item)}" for key, item in value.items()) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(toml, value)) + "]"
    return json.dumps(value)


def random_problem(kind, seed):
    """The text of a problem file. Its title says which sort of problem it is."""
    sort, table = KINDS[kind](random.Random(f"{kind} {seed}"))
    units = UNITS.get(kind, {"length": "m", "force": "kN"})
    head = {"kind": kind, "title": f"{kind.capitalize()} {seed}: {sort}", "units": units}
    lines = [f"{key} = {toml(value)}" for key, value in head.items()]
    lines += ["", f"[{kind}]", *(f"{key} = {toml(value)}" for key, value in table.items())]
    return "\n".join(lines) + "\n"
