"""Reactions by the closing line, moments, shears, and Mohr's deflection line."""

from itertools import pairwise

from .funicular import action_line, hang, load_line, pole_distance
from .loading import FairedFunicular, intensity, single_forces, spaced, stations


def draw(desk):
    given, parts = desk.sheet.problem["beam"], desk.sheet.parts
    length, loads = given["length"], given["loads"]
    supports = given.get("supports", [0, length])
    figure, scale = parts["c"], parts["b"].across

    def across(x):
        return figure.at(x).real

    def upright(x):
        return action_line(desk, "c", across(x), parts["a"].at(x))

    own_cuts = supports if desk.route.random() < 0.5 else []
    forces, strips = single_forces(desk, loads, own_cuts, figure.across)
    # A beam that carries only moments has a load line of no length.
    sized = [(name, across(x), size / scale) for name, x, size in forces]
    sized = sized or [("no load", across(supports[0]), 0)]
    span = across(0), across(length)
    distance = pole_distance(desk, "b", [size for _, _, size in sized])
    polygon = load_line(desk, "b", sized, span, desk.sheet.headroom("c"), distance)
    actions = [upright(x) for _, x, _ in forces] or [upright(supports[0])]
    sides, _ = hang(desk, "c", polygon.rays, actions, span)
    curve = FairedFunicular(
        sides, [x for _, x, _ in sized], [(across(a), across(b)) for a, b in strips]
    )
    curve.draw(desk, "c")

    per_mm = polygon.distance * scale * figure.upright
    steps = [(across(m["x"]), -m["moment"] / per_mm) for m in loads if m.get("moment")]
    steps = [(x, desk.load("c", "an applied moment", step)) for x, step in steps]
    closing, base = closing_line(
        desk, curve, [upright(x) for x in supports], steps, span, [across(x) for x in supports]
    )
    ray = desk.rule("b", "the closing ray", polygon.pole, closing.direction, needed=True)
    split = desk.dot("b", desk.meet(ray, polygon.line))
    reactions = [
        polygon.between(polygon.points[0], split) * scale,
        polygon.between(split, polygon.points[-1]) * scale,
    ]
    desk.values.update(A=reactions[0], B=reactions[1])
    if desk.route.random() < 0.5:
        aside = -4 * (polygon.pole.real / abs(polygon.pole.real))
        for name, a, b in (("A", split, polygon.points[0]), ("B", polygon.points[-1], split)):
            desk.join("b", name, *(a + aside, b + aside)[:: polygon.sense], "force")

    def ordinate(x):
        return base(across(x)) - curve.height(across(x))

    cuts = sorted(stations(loads) | {0, length, *supports})
    xs = [x for a, b in pairwise(cuts) for x in spaced(a, b, 30)]
    ordinates = {x: ordinate(x) for x in xs}
    for name, extreme in (("Mmax", max), ("Mmin", min)):
        x = extreme(xs, key=lambda x: ordinates[x] * per_mm)
        desk.values[name] = desk.measure(ordinates[x]) * per_mm if abs(ordinates[x]) > 1e-4 else 0
        foot = complex(across(x), base(across(x)))
        desk.join("c", name, foot, foot - 1j * ordinates[x], "edge")
    if desk.route.random() < 0.25:
        desk.notes.append("the moment area is hatched")
        for x in spaced(0, length, 20)[1:-1]:
            foot = complex(across(x), base(across(x)))
            desk.lay_off("c", "hatching", foot, -1j * ordinate(x), "guide")
    shears(desk, loads, cuts, dict(zip(supports, reactions, strict=True)))
    if "EI" in given and "f" in parts:
        zeros = [
            a + (b - a) * ordinates[a] / (ordinates[a] - ordinates[b])
            for a, b in pairwise(xs)
            if ordinates[a] * ordinates[b] < 0
        ]
        zeros = [x for x in zeros if min(abs(x - cut) for cut in cuts) > 2 * figure.across]
        deflection(desk, given, supports, sorted(cuts + zeros), ordinate, per_mm, base)


def closing_line(desk, curve, uprights, steps, span, supports):
    """Gives the closing line, and the height from which moments are measured at each place."""
    first, last = curve.sides[0], curve.sides[-1]
    left, right = supports
    ends = [first, last]
    for i, (name, x) in enumerate(zip("AB", supports, strict=True)):
        # The commonest slip at an overhang: the side that is under the support, not the outer one.
        wrong = curve.side(x)
        if abs(wrong.height(x) - ends[i].height(x)) > 4 and desk.slips(
            "wrong closing line", "c", f"its end under {name}", "is not on the outer side"
        ):
            ends[i] = wrong
    a, b = desk.meet(ends[0], uprights[0]), desk.meet(ends[1], uprights[1])
    miss = desk.either_way(5, 9)
    if desk.slips("wrong closing line", "c", "its right end", f"is {abs(miss)} mm off the side"):
        b = uprights[1].reach(b + 1j * miss)

    def passed(x):
        return sum(step for at, step in steps if at < x)

    total = passed(span[1] + 1)
    if steps:
        b = desk.lay_off("c", "sum of the steps", b, -1j * total, "guide")
    closing = desk.join("c", "the closing line", a, b, needed=not steps)

    def base(x):
        if x < left:
            return first.height(x) + passed(x)
        return closing.height(x) + passed(x) if x < right else last.height(x) + passed(x) - total

    if steps:
        for start, end in pairwise(sorted({*span, left, right, *(x for x, _ in steps)})):
            p, q = (complex(x, base(x)) for x in spaced(start, end, 1))
            if abs(passed(p.real) - (total if start >= right else 0)) > 1e-9:
                desk.lay_off("c", "stepped closing line", desk.prick(p), q - p, "line")
        for x, step in steps:
            desk.lay_off("c", "step", desk.prick(complex(x, base(x - 1e-6))), 1j * step, "edge")
    return closing, base


def shears(desk, loads, cuts, reactions):
    """Carry the reactions and loads into the diagram, from the left."""
    figure = desk.sheet.parts["d"]
    factor = desk.scale_error("d")
    zero = figure.origin + 1j * desk.route.choice((0, desk.route.uniform(-3, 3)))
    axis = desk.rule("d", "base line", desk.prick(zero), 1)

    def point(x, shear):
        x = figure.at(x).real
        return complex(x, axis.height(x) + factor * shear / figure.upright)

    shear, read, pen = 0, [], axis.point
    for a, b in pairwise(cuts):
        shear += reactions.get(a, 0) - sum(p.get("down", 0) for p in loads if p.get("x") == a)
        left, right = intensity(loads, a, b)
        miss = desk.either_way(5, 9)
        thing = f"the shear from x = {a:g} to {b:g}"
        wrong = (b - a) / figure.across > 10 and desk.slips(
            "carried diagram wrong", "d", thing, f"is {abs(miss)} mm off"
        )
        points = []
        for x in spaced(a, b, 1 if abs(left - right) < 1e-9 else 16):
            here = left + (right - left) * (x - a) / (b - a)
            points.append(
                point(x, shear - (left + here) * (x - a) / 2) + (1j * miss if wrong else 0)
            )
        points[0], points[-1] = desk.prick(points[0]), desk.prick(points[-1])
        desk.join("d", "step of the shear", pen, points[0], "edge")
        if len(points) == 2:
            desk.join("d", thing, *points, "edge", needed=True)
        else:
            desk.curve("d", thing, points)
        read += [(p.imag - axis.height(p.real)) * figure.upright for p in points]
        shear -= (left + right) * (b - a) / 2
        pen = points[-1]
    desk.join("d", "step of the shear", pen, axis.reach(pen), "edge")
    desk.values.update(Qmax=max(read), Qmin=min(read))


def deflection(desk, given, supports, cuts, ordinate, per_mm, base):
    """Mohr: the moment area is a load, and its funicular is the deflection line."""
    parts = desk.sheet.parts
    moments, figure, scale = parts["c"], parts["f"], parts["e"].across

    def across(x):
        return figure.at(x).real

    def upright(x):
        place = moments.at(x).real
        return action_line(desk, "f", across(x), complex(place, base(place)))

    widest = given["length"] / desk.route.uniform(4, 7)
    strips, weights = [], []
    for start, end in pairwise(cuts):
        count = int((end - start) / widest) + 1
        strips += pairwise([start + (end - start) * i / count for i in range(count)] + [end])
    for a, b in strips:
        measured = [ordinate(x) for x in spaced(a, b, 2)]
        if abs(measured[0] + 4 * measured[1] + measured[2]) < 1e-4:
            continue
        left, middle, right = (desk.measure(mm) * per_mm for mm in measured)
        area = (b - a) * (left + 4 * middle + right) / 6  # Simpson's rule
        centroid = (2 * middle + right) / (left + 4 * middle + right)
        weights.append((a + (b - a) * min(0.9, max(0.1, centroid)), area))
    desk.notes.append(f"the moment area in {len(weights)} strips")
    sized = [(f"weight {i}", across(x), w / scale) for i, (x, w) in enumerate(weights, 1)]
    span = across(0), across(given["length"])
    distance = pole_distance(desk, "e", [size for _, _, size in sized])
    polygon = load_line(desk, "e", sized, span, desk.sheet.headroom("f"), distance)
    sides, _ = hang(desk, "f", polygon.rays, [upright(x) for x, _ in weights], span)
    curve = FairedFunicular(
        sides, [x for _, x, _ in sized], [(across(a), across(b)) for a, b in strips]
    )
    curve.draw(desk, "f")
    a, b = (desk.meet(curve.side(across(x)), upright(x)) for x in supports)
    miss = desk.either_way(5, 9)
    if desk.slips("wrong closing line", "f", "its right end", f"is {abs(miss)} mm off the curve"):
        b += 1j * miss
    closing = desk.join("f", "the closing line", a, b, needed=True)
    for x in span:
        closing.reach(complex(x, closing.height(x)))
    per_mm = polygon.distance * scale * figure.upright / given["EI"]
    gaps = {x: closing.height(x) - curve.height(x) for x in spaced(*span, 100)}
    for name, sign in (("sag", 1), ("lift", -1)):
        x = max(gaps, key=lambda x: sign * gaps[x] * per_mm)
        desk.values[name] = max(0, sign * gaps[x] * per_mm)
        foot = complex(x, closing.height(x))
        desk.join("f", name, foot, foot - 1j * gaps[x], "edge")
