"""A section: centroid and second moments by funiculars; Mohr–Land circle, ellipse and kern."""

import cmath
import math
from itertools import pairwise

from .desk import PencilLine, cross, dot, turned, unit
from .funicular import action_line, hang, load_line, pole_distance


def rings(desk):
    given = desk.sheet.problem["section"]
    return [[complex(*p) for p in ring] for ring in [given["outline"], *given.get("holes", [])]]


def half_weights(outlines, cuts):
    """Each trapezoid between upright cuts as two halves (point, area) on its median."""
    edges = [edge for ring in outlines for edge in pairwise([*ring, ring[0]])]
    weights, pieces = [], []
    for a, b in pairwise(cuts):
        lines = [
            PencilLine(p, q - p)
            for p, q in edges
            if min(p.real, q.real) < (a + b) / 2 < max(p.real, q.real)
        ]
        lines.sort(key=lambda line: line.height((a + b) / 2))
        for low, high in zip(lines[::2], lines[1::2], strict=True):
            left, right = (high.height(x) - low.height(x) for x in (a, b))
            centroid = a + (b - a) * (left + 2 * right) / (3 * (left + right))
            radius = (b - a) * math.sqrt((left**2 + 4 * left * right + right**2) / 18)
            for x in (centroid - radius / (left + right), centroid + radius / (left + right)):
                point = complex(x, (low.height(x) + high.height(x)) / 2)
                weights.append((point, (left + right) * (b - a) / 4))
            pieces.append((complex(a, low.height(a)), complex(a, high.height(a))))
    return sorted(weights, key=lambda weight: weight[0].real), pieces


def strips(desk, turn):
    """The weights of the printed strips, of which the student may divide some."""
    plan = desk.sheet.parts["a"]
    outlines = [[p / turn for p in ring] for ring in rings(desk)]
    cuts = sorted({p.real for ring in outlines for p in ring})
    own = []
    if desk.choose("the printed strips", "own strips") == "own strips":
        wide = [(a, b) for a, b in pairwise(cuts) if (b - a) / plan.across > 16]
        for a, b in desk.route.sample(wide, min(len(wide), desk.route.choice((1, 2)))):
            own.append(a + (b - a) * desk.route.uniform(0.35, 0.65))
    weights, pieces = half_weights(outlines, sorted(cuts + own))
    for ends in pieces:
        if ends[0].real in own:
            desk.join("a", "cut", *(desk.prick(plan.at(p * turn)) for p in ends), "guide")
    if turn == 1 and desk.route.random() < 0.5:
        merged = {}
        for point, area in weights:
            first, total = merged.get(round(point.real, 9), (point, 0))
            merged[round(point.real, 9)] = first, total + area
        weights = list(merged.values())
    return [(point * turn, area) for point, area in weights]


def draw_strips(desk, turn):
    parts = desk.sheet.parts
    plan, first, scale = parts["a"], parts["c"], parts["b"].across
    weights = strips(desk, turn)
    area = sum(size for _, size in weights)
    # The centroid serves to plan the layout; for Ixy its x is used, which the sheet gives.
    middle = sum(p * size for p, size in weights) / area
    marks = [desk.dot("a", plan.at(p)) for p, _ in weights]

    def places(part, turn):
        return [(parts[part].at(p) / turn).real for p, _ in weights]

    def span(part, turn):
        return min(places(part, turn)) - 6, max(places(part, turn)) + 6

    def room(part):
        return desk.sheet.headroom(part) if turn == 1 else 70

    def funicular(part, rays, sources, turn):
        actions = [
            action_line(desk, part, place, source, turn)
            for place, source in zip(places(part, turn), sources, strict=True)
        ]
        axis = (parts[part].at(middle) / turn).real
        return hang(desk, part, rays, actions, span(part, turn), turn, axis)

    def named(name, part, sizes):
        pairs = zip(places(part, turn), sizes, strict=True)
        return [(f"{name} {i}", *pair) for i, pair in enumerate(pairs, 1)]

    loads = named("weight", "c", [size / scale for _, size in weights])
    polygon = load_line(desk, "b", loads, span("c", turn), room("c"), area / scale / 2, turn)
    sides, corners = funicular("c", polygon.rays, marks, turn)
    apex = desk.meet(sides[0], sides[-1])
    axis = desk.rule("c", "the axis through the centroid", apex, 1j * turn, needed=True)
    centroid = ((apex - first.origin) / turn).real * first.across
    if abs(((plan.origin - first.origin) / turn).real) < 0.01:
        for p in rings(desk)[0]:
            axis.reach(plan.at(p))
    ring = [apex, *corners]
    enclosed = abs(sum(cross(a, b) for a, b in pairwise([*ring, apex]))) / 2 * first.across**2

    cuts = [desk.meet(side, axis) for side in sides[1:-1]]
    axis.core = (apex, *cuts)
    intercepts = [((b - a) / turn).imag * first.across for a, b in pairwise([apex, *cuts, apex])]
    sizes = [size / parts["d"].across for size in intercepts]
    distance = pole_distance(desk, "d", sizes, own=0.25)
    loads = named("intercept", "e", sizes)
    second = load_line(desk, "d", loads, span("e", turn), room("e"), distance, turn)
    product = polygon.distance * scale * second.distance * parts["d"].across

    def moment(part, sources, turn, through, source):
        """The gap between the outer sides, which are parallel, times both pole distances."""
        rays = [ray * turn / second.turn for ray in second.rays]
        sides, _ = funicular(part, rays, sources, turn)
        line = action_line(desk, part, (parts[part].at(through) / turn).real, source, turn)
        gap = desk.meet(sides[-1], line) - desk.meet(sides[0], line)
        return (gap / turn).imag * parts[part].across * product

    inertia = moment("e", corners, turn, centroid * turn, apex)
    if turn == 1:
        drawn = polygon.between(polygon.points[0], polygon.points[-1]) * scale
        desk.values.update({"A": drawn, "cx": centroid, "Iy": inertia, "Iy.check": area * enclosed})
    else:
        desk.values.update({"cy": centroid, "Ix": inertia, "Ix.check": area * enclosed})
        if "f" in parts:
            desk.values["Ixy"] = moment("f", marks, 1, middle, plan.at(middle))


def draw_upright(desk):
    draw_strips(desk, 1)


def draw_level(desk):
    draw_strips(desk, 1j)


def givens(desk):
    """The area, centroid, Ix, Iy and Ixy that the third sheet states."""
    outlines = [[p / 1j for p in ring] for ring in rings(desk)]
    level, _ = half_weights(outlines, sorted({p.real for ring in outlines for p in ring}))
    level = [(p * 1j, size) for p, size in level]
    upright, _ = half_weights(rings(desk), sorted({p.real for ring in rings(desk) for p in ring}))
    area = sum(size for _, size in level)
    centroid = sum(p * size for p, size in level) / area
    return (
        area,
        centroid,
        sum((p - centroid).imag ** 2 * size for p, size in level),
        sum((p - centroid).real ** 2 * size for p, size in upright),
        sum((p - centroid).real * (p - centroid).imag * size for p, size in level),
    )


def land_circle(desk, ix, iy, ixy):
    """Gives I1, I2 and the direction of the first axis."""
    desk.free.append("b")
    scale = desk.sheet.parts["b"].across
    factor = desk.scale_error("b") / scale
    along = 1j if desk.choose("diameter upright", "diameter level") == "diameter upright" else 1
    if abs(ixy) / scale > 3 and desk.slips("sign of product reversed", "b", "Ixy"):
        ixy = -ixy
    if abs(ix - iy) / scale > 6 and desk.slips(
        "point misplaced", "b", "Ix and Iy", "are exchanged"
    ):
        ix, iy = iy, ix
    first, second = (iy, ix) if along == 1 else (ix, iy)
    foot = desk.dot("b", desk.lay_off("b", "first moment", 0j, first * factor * along, "edge"))
    end = desk.lay_off("b", "second moment", foot, second * factor * along, "edge")
    centre = desk.dot("b", desk.prick(end / 2))
    radius = desk.measure(abs(centre))
    desk.circle("b", centre, radius)
    point = desk.dot("b", desk.lay_off("b", "Ixy", foot, ixy * factor * 1j / along, "edge"))
    any_axis = math.hypot(ix - iy, ixy) < 1e-9 * (ix + iy)
    outward = -1 / along if any_axis else unit(point - centre)
    far, near = (desk.prick(centre + r * outward) for r in (-radius, radius))
    desk.join("b", "the diameter through the inertia point", far, near, needed=True)
    desk.join("b", "axis 1", 0j, far)
    desk.join("b", "axis 2", 0j, near)
    return abs(far - point) * scale, abs(near - point) * scale, unit(max(far, near * 1j, key=abs))


def hull(points):
    """The convex hull, anticlockwise from the leftmost of its lowest corners."""
    points = sorted(points, key=lambda p: (p.real, p.imag))
    found = []
    for run in (points, points[::-1]):
        half = []
        for p in run:
            while len(half) > 1 and cross(half[-1] - half[-2], p - half[-1]) <= 1e-9:
                half.pop()
            half.append(p)
        found += half[:-1]
    lowest = found.index(min(found, key=lambda p: (p.imag, p.real)))
    return found[lowest:] + found[:lowest]


def draw_kern(desk):
    plan = desk.sheet.parts["a"]
    area, centroid, *moments = givens(desk)
    greatest, least, direction = land_circle(desk, *moments)
    theta = 90 - (90 - round(math.degrees(cmath.phase(direction)), 9)) % 180
    i1, i2 = math.sqrt(greatest / area), math.sqrt(least / area)
    desk.values.update(I1=greatest, I2=least, theta=theta, i1=i1, i2=i2)

    centre = desk.prick(plan.at(centroid))
    # Each radius of gyration is laid off square to its own axis.
    radii = [i2 / plan.across, i1 / plan.across]
    axes = []
    for number, (way, radius) in enumerate(zip((1, 1j), radii, strict=True), 1):
        axis = desk.rule("a", f"principal axis {number}", centre, direction * way, needed=True)
        for sign in (1, -1):
            axis.reach(centre + sign * (radius + desk.route.uniform(8, 15)) * axis.direction)
        axes.append(axis.direction)
    radii = [desk.measure(radius) for radius in radii]
    drawn = radii
    if radii[1] - radii[0] > 4 and desk.slips("ellipse turned", "a", "i1 and i2", "are exchanged"):
        drawn = radii[::-1]
    around = [turned(6 * i) for i in range(61)]
    desk.curve(
        "a",
        "ellipse",
        [centre + axes[0] * drawn[0] * p.real + axes[1] * drawn[1] * p.imag for p in around],
    )

    corners = [plan.at(p) for p in hull(rings(desk)[0])]
    outline = [plan.at(p) for p in rings(desk)[0]]
    kern = []
    for number, (a, b) in enumerate(pairwise([*corners, corners[0]]), 1):
        if abs(outline.index(a) - outline.index(b)) not in (1, len(outline) - 1):
            desk.join("a", "edge of the hull", desk.prick(a), desk.prick(b), "guide")
        # The antipole: on each axis, the square of the radius over the edge's intercept.
        normal = unit(b - a) / 1j
        distance = desk.measure(dot(normal, a - centre))
        offset = -sum(
            axis * radius**2 * dot(axis, normal) / distance
            for axis, radius in zip(axes, radii, strict=True)
        )
        thing = f"corner {number} of the kern"
        if abs(offset) > 5 and desk.slips("point misplaced", "a", thing, "is twice as far from S"):
            offset *= 2
        kern.append(desk.dot("a", desk.prick(centre + offset)))
        read = (kern[-1] - plan.at(centroid)) * plan.across
        desk.values.update({f"kx.{number}": read.real, f"ky.{number}": read.imag})
    for number, (a, b) in enumerate(pairwise([*kern, kern[0]]), 1):
        desk.join("a", f"side {number} of the kern", a, b, "edge")
