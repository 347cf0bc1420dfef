"""Upright loads on a beam or cable: their strips, and the curve inside their funicular."""

from bisect import bisect
from itertools import pairwise


def intensity(loads, a, b):
    """The spread load at both ends of a stretch within which none begins or ends."""
    left = right = 0
    for load in loads:
        if "from" in load and load["from"] < (a + b) / 2 < load["to"]:
            down = load["down"]
            first, last = down if isinstance(down, list) else (down, down)
            rate = (last - first) / (load["to"] - load["from"])
            left += first + rate * (a - load["from"])
            right += first + rate * (b - load["from"])
    return left, right


def stations(loads):
    return {load[key] for load in loads for key in ("x", "from", "to") if key in load}


def single_forces(desk, loads, cuts, mm):
    """Gives forces (name, x, size) from the left, and the strips (from, to) of spread load."""
    forces, strips = [], []
    for load in loads:
        if "x" in load and load.get("down"):
            forces.append((load["x"], load["down"]))
    if desk.route.random() < 0.5:
        forces = [(x, sum(p for at, p in forces if at == x)) for x in {x for x, _ in forces}]
    for start, end in pairwise(sorted(stations(loads) | set(cuts))):
        if any(intensity(loads, start, end)):
            count = min(desk.route.choice((1, 1, 2, 3, 4)), max(1, int((end - start) / mm / 10)))
            strips += pairwise([start + (end - start) * i / count for i in range(count)] + [end])
    triangles = desk.route.random() < 0.5
    for a, b in strips:
        left, right = intensity(loads, a, b)
        if left * right < 0 or (triangles and abs(left - right) > 1e-9):
            forces += [
                ((2 * a + b) / 3, left * (b - a) / 2),
                ((a + 2 * b) / 3, right * (b - a) / 2),
            ]
        else:
            x = a + (b - a) * (left + 2 * right) / (3 * (left + right))
            forces.append((x, (left + right) * (b - a) / 2))
    if strips:
        desk.notes.append(f"spread loads in {len(strips)} strips")
    forces = sorted(force for force in forces if abs(force[1]) > 1e-12)
    return [(f"the load at x = {x:.3g}", x, size) for x, size in forces], strips


class FairedFunicular:
    """The curve that touches a funicular at the ends of each strip. All is in mm."""

    def __init__(self, sides, places, strips):
        self.sides, self.places, self.strips = sides, places, strips

    def side(self, x):
        return self.sides[bisect(self.places, x)]

    def height(self, x):
        for a, b in self.strips:
            if a < x < b:
                left, right, t = self.side(a + 1e-7), self.side(b - 1e-7), (x - a) / (b - a)
                return (1 - t) ** 2 * (
                    (1 + 2 * t) * left.height(a) + t * (b - a) * left.slope
                ) + t**2 * ((3 - 2 * t) * right.height(b) - (1 - t) * (b - a) * right.slope)
        return self.side(x).height(x)

    def draw(self, desk, part):
        for a, b in self.strips:
            xs = spaced(a, b, max(4, int((b - a) / 2)))
            desk.curve(part, "curve", [complex(x, self.height(x)) for x in xs])


def spaced(a, b, count):
    """From just after a to just before b, so that a step at either end is left outside."""
    return [a + 1e-7 + (b - a - 2e-7) * i / count for i in range(count + 1)]
