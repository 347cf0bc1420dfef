"""Mohr's circle, by either pole or by the double angle, and the sketches of the elements."""

import cmath
import math
from itertools import pairwise

from .desk import dot, turned, unit

NORMALS, PLANES, DOUBLE = "pole of the normals", "pole of the planes", "double angle"


def draw(desk):
    given, figure = desk.sheet.problem["stress"], desk.sheet.parts["b"]
    sx, sy, txy = (given.get(key, 0) for key in ("sx", "sy", "txy"))
    up = 1 if given.get("shear_axis") == "up" else -1
    # Where the circle is far from zero, the axes cross at the value that is printed there.
    start, scale = desk.sheet.number("b.origin.label"), figure.across
    zero = figure.origin - start / scale
    factor = desk.scale_error("b")

    def plot(name, normal, shear):
        p = figure.origin + factor * complex(normal - start, up * shear) / scale
        miss = desk.either_way(6, 12)
        if desk.slips("point misplaced", "b", f"point {name}", f"is {abs(miss)} mm off along σ"):
            p += miss
        p = desk.dot("b", desk.prick(p))
        if desk.route.random() < 0.7:
            desk.join("b", f"ordinate of {name}", complex(p.real, zero.imag), p, "guide")
        return p

    def mirrored(direction):
        return direction.conjugate() if up > 0 else direction

    shear = txy
    if abs(txy) / scale > 4 and desk.slips("sign of shear reversed", "b", "τxy"):
        shear = -txy
    x, y = plot("X", sx, shear), plot("Y", sy, -shear)
    desk.join("b", "diameter", x, y)
    centre = desk.dot("b", desk.prick(complex((x + y).real / 2, zero.imag)))
    radius = abs(desk.measure(abs(x - centre)))
    if math.hypot((sx - sy) / 2, txy) / scale < 1e-6:
        radius, x, y = 0, centre + 1e-6, centre - 1e-6
    desk.circle("b", centre, radius)
    first, second = (desk.dot("b", desk.prick(centre + r)) for r in (radius, -radius))
    top = desk.prick(centre + 1j * radius)
    desk.join("b", "greatest shear", centre, top, "guide")

    method = desk.choose(NORMALS, NORMALS, PLANES, DOUBLE) if radius else DOUBLE
    # Lines from the pole of the planes stand square to those from the pole of the normals.
    square = 1j if method == PLANES else 1

    def chord(name, p, direction, needed=False):
        """From a point of the circle to the circle again."""
        line = desk.rule("b", name, p, direction, needed=needed)
        half = dot(line.direction, centre - p)
        root = math.sqrt(max(0, half**2 + radius**2 - abs(centre - p) ** 2))
        return desk.prick(line.reach(p + line.direction * (half + math.copysign(root, half))))

    if method == DOUBLE:
        theta = -math.degrees(cmath.phase(mirrored(x - centre))) / 2
        if radius > 8:
            arc = [unit(x - centre) * mirrored(turned(2 * theta * i / 8)) for i in range(9)]
            desk.curve("b", "double angle", [centre + 6 * p for p in arc])
    else:
        pole = complex(x.real, y.imag) if method == PLANES else complex(y.real, x.imag)
        pole = desk.dot("b", desk.prick(pole))
        desk.join("b", "from X to the pole", x, pole)
        desk.join("b", "from Y to the pole", y, pole)
        desk.join("b", "direction of σ1", pole, first)
        desk.join("b", "direction of σ2", pole, second)
        longer = max(first - pole, (second - pole) * 1j, key=abs)
        theta = math.degrees(cmath.phase(mirrored(longer / square)))
    theta = 90 - (90 - round(theta, 9)) % 180
    values = desk.values
    values.update(s1=(first - zero).real * scale, s2=(second - zero).real * scale)
    values.update(theta=theta, tmax=(top - zero).imag * scale)
    mean = (centre - zero).real * scale
    sketch(desk, "c", theta, values["s1"], values["s2"], 0)
    sketch(desk, "d", theta - 45, mean, mean, values["tmax"])

    if "turn" in given:
        turn = given["turn"]
        shows = radius * abs(turned(4 * turn) - 1) > 8
        if shows and desk.slips("turned the wrong way", "b", "the angle φ"):
            turn = -turn
        if method == DOUBLE:
            direction = (x - centre) * mirrored(turned(2 * turn))
            line = desk.rule("b", "turned diameter", centre, direction, needed=True)
            p, q = (desk.prick(line.reach(centre + r * line.direction)) for r in (radius, -radius))
        else:
            direction = mirrored(turned(turn)) * square
            alone = abs(dot(direction, centre - pole)) > radius / 2 and desk.route.random() < 0.6
            p = chord("line to X′", pole, direction, needed=alone)
            q = pole if alone else chord("line to Y′", pole, direction * 1j)
            # A short chord is found badly, so its end is taken from the other, over the centre.
            p, q = (p, 2 * centre - p) if abs(p - pole) > abs(q - pole) else (2 * centre - q, q)
            desk.join("b", "turned diameter", p, q)
        desk.dot("b", p)
        desk.dot("b", q)
        normals = (p - zero).real * scale, (q - zero).real * scale
        shear = up * (p - zero).imag * scale
        values.update(sx_turned=normals[0], sy_turned=normals[1], txy_turned=shear)
        sketch(desk, "e", given["turn"], *normals, shear)


def sketch(desk, part, angle, along, across, shear):
    """An element as large as the printed one, with arrows of the true sense."""
    if part not in desk.sheet.parts:
        return
    printed = desk.sheet.shapes.get("a.element")
    half = abs(printed[1] - printed[0]) / 2 if printed else 8
    centre = desk.sheet.parts[part].origin + complex(*(desk.route.uniform(-2, 2) for _ in "xy"))
    faces = [turned(angle + 90 * i) for i in range(5)]
    corners = [desk.prick(centre + half * (1 + 1j) * normal) for normal in faces[:4]]
    for a, b in pairwise([*corners, corners[0]]):
        desk.join(part, "element", a, b, "edge")
    least = desk.sheet.parts["b"].across * 0.6
    for normal, stress, sliding in zip(
        faces, [along, across] * 2, [shear, -shear] * 2, strict=False
    ):
        for size, middle, direction in (
            (stress, half + 7, normal),
            (sliding, half + 1.5, 1j * normal),
        ):
            if abs(size) > least:
                arrow = math.copysign(8, size) * direction
                desk.lay_off(part, "stress", centre + middle * normal - arrow / 2, arrow, "arrow")
