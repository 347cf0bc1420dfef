"""A simulated student who draws Abb. 7, 8 and 9 on their worksheets.

It shares neither the record nor the error model with the checker: it has its own geometry, errs
uniformly, rules each load line once, overshoots, and reads to a tenth of a millimetre.
All is in mm on the sheet, with y upward.
"""

import cmath
import json
import math
import random
from functools import cache
from itertools import accumulate, pairwise
from xml.etree import ElementTree

from constructions.teaching.worksheets.exercise import Exercise
from graphics.export.svg import render_svg
from tests.support.arches import EXAMPLE, solve

DOWN, RIGHT = -1j, 1 + 0j
PLATES = ("abb-07", "abb-08", "abb-09")


@cache
def exercise(text=EXAMPLE):
    return Exercise(solve(text))


@cache
def blank_sheet(plate, text=EXAMPLE, solved=False):
    facts = {"sheet": exercise(text).fingerprint}
    return render_svg(exercise(text).worksheets[plate].sheets(facts)[solved])


def cross(a, b):
    return (a.conjugate() * b).imag


def meet(p, u, q, v):
    return p + u * cross(q - p, v) / cross(u, v)


class Draughtsman:
    """`slip` is (kind, part, index, size). With `own_poles`, poles and starts are put anywhere.

    On a page `printed_at` another size, the student's ruler still has true millimetres.
    """

    def __init__(
        self, seed, plate, text=EXAMPLE, slip=None, own_poles=False, steadiness=1.0, printed_at=1.0
    ):
        self.printed_at = printed_at
        self.rng = random.Random(seed)
        self.slip = slip or ("", "", 0, 0)
        self.own_poles = own_poles
        self.reach = steadiness * math.sqrt(3) * 0.1  # uniform, with a deviation of 0.1
        self.sheet = blank_sheet(plate, text)
        self.parts = json.loads(ElementTree.fromstring(self.sheet).get("data-parts"))
        self.arch, self.given = solve(text).problem.arch, solve(text).computed
        self.book = solve(text).plates[plate]
        self.strokes, self.answers = [], {}
        site = "b" if plate == "abb-07" else "arch"
        self.per_mm = self.parts[site][0]
        self.joints = [self.origin(site) + complex(*j) / self.per_mm for j in self.arch.joints]
        self.hinge = self.joints[self.arch.hinge]
        getattr(self, plate.replace("-", "_"))()

    def svg(self):
        lines = "".join(
            f'<line x1="{a.real:.3f}" y1="{-a.imag:.3f}" x2="{b.real:.3f}" y2="{-b.imag:.3f}"/>'
            for a, b in self.strokes
        )
        return self.sheet.replace(
            "</svg>", f'<g stroke="navy" stroke-width="0.2">{lines}</g></svg>'
        )

    def origin(self, part):
        return complex(self.parts[part][2], -self.parts[part][3])

    def error(self):
        return self.rng.uniform(-self.reach, self.reach)

    def prick(self, point):
        return point + complex(self.error(), self.error())

    def square(self, direction):
        return direction / abs(direction) * cmath.rect(1, math.radians(self.error()))

    def read(self, length):
        return round(length * self.printed_at + self.error(), 1)

    def rule(self, a, b):
        overshoots, split = (self.rng.uniform(0, 1.5), self.rng.uniform(0, 1.5)), self.rng.random()
        if abs(b - a) > 0.3:
            unit = (b - a) / abs(b - a)
            a, b = a - unit * overshoots[0], b + unit * overshoots[1]
            middle = a + (b - a) * (0.3 + split)
            self.strokes += [(a, middle), (middle + 0.1 * unit, b)] if split < 0.3 else [(a, b)]

    def slipped(self, kind, part, index=None):
        return self.slip[:2] == (kind, part) and index in (None, self.slip[2])

    def polygon(self, part, weights, direction, distance, level=None):
        """Gives the rays, and the pole distance, which is negative on the right hand."""
        per_mm, start = self.parts[part][0] * self.printed_at, self.origin(part)
        weights = [
            0
            if self.slipped("left out", part, k)
            else w * self.slip[3]
            if self.slipped("length", part, k)
            else w
            for k, w in enumerate(weights)
        ]
        marks = [t / per_mm + self.error() for t in accumulate(weights, initial=0)]
        level = (min(marks) + max(marks)) / 2 if level is None else level
        if self.own_poles:
            start += complex(self.rng.uniform(-4, 4), self.rng.uniform(-4, 4))
            level += self.rng.uniform(-0.2, 0.2) * abs(distance) / per_mm
            distance *= self.rng.uniform(0.8, 1.2)
        ruled = self.square(direction)
        self.rule(start + min(marks) * ruled, start + max(marks) * ruled)
        pole = self.prick(start + (level + 1j * distance / per_mm) * direction)
        rays = []
        for k, mark in enumerate(marks):
            ends = (
                pole + self.error() / 2 * 1j * (1 + 1j),
                start + mark * ruled + self.error() / 2 * ruled,
            )
            rays.append(ends[1] - ends[0])
            if not self.slipped("no ray", part, k):
                self.rule(*ends)
        return rays, distance

    def funicular(self, part, rays, points, direction, start):
        """Gives each side as a point and a direction."""
        if self.own_poles:
            start += direction * self.rng.uniform(-6, 6)
        sides, corners = [(start, self.square(rays[0]))], []
        for k, (point, ray) in enumerate(zip(points, rays[1:], strict=True), 1):
            action = self.square(direction)
            if self.slipped("corner", part, k - 1):
                point += 1j * direction * self.slip[3]
            corners.append(meet(*sides[-1], point, action))
            self.rule(point, corners[-1])
            turn = (
                cmath.rect(1, math.radians(self.slip[3])) if self.slipped("askew", part, k) else 1
            )
            sides.append((self.prick(corners[-1]), self.square(ray) * turn))
        for k, (point, along) in enumerate(sides):
            if 0 < k < len(corners):
                ends = point, corners[k]
            else:
                near = corners[0] if k == 0 else point
                ends = near - 8 * along, near + 8 * along
            if not self.slipped("no side", part, k):
                self.rule(*ends)
        return sides

    def intercept(self, first, last, about, direction):
        """Times the pole distance, the anticlockwise moment of the weights between two sides."""
        a, b = (self.prick(meet(*side, about, direction)) for side in (last, first))
        return self.read(((b - a) / direction).real) * self.per_mm

    def antipoles(self, axis, by_hand=True):
        """No segment of the test arches crosses an axis."""
        u = [cross(joint - self.hinge, axis) for joint in self.joints]
        points = []
        for (a, b), (ua, ub) in zip(pairwise(self.joints), pairwise(u), strict=True):
            share = 0.5 if self.slip[0] == "midpoints" else (ua + 2 * ub) / (3 * (ua + ub))
            points.append(a + (b - a) * share + by_hand * self.error() * (b - a) / abs(b - a))
        return points

    def printed(self, name):
        return [float(f"{self.given[f'{name}.{i}']:.4g}") for i in range(1, len(self.joints))]

    def pole_distance(self, part):
        return abs(
            next(
                float(p.distance)
                for p in self.book.record.constructs
                if hasattr(p, "pole") and p.part is self.book.parts[part]
            )
        )

    def lengths(self):
        return [self.read(abs(b - a)) * self.per_mm for a, b in pairwise(self.joints)]

    def abb_07(self):
        w = [s / j for s, j in zip(self.lengths(), self.arch.inertia, strict=True)]
        self.answers |= {f"w.{i}": value for i, value in enumerate(w, 1)} | {"sum_w": sum(w)}
        rays, distance = self.polygon("c", w, DOWN, sum(w) / 2)
        middles = [(a + b) / 2 for a, b in pairwise(self.joints)]
        for part, turn, first, second in (("d", 1, "w1", "Jy.check"), ("e", 1j, "w2p", "Jxp")):
            direction = DOWN * turn
            start = self.origin(part) + (middles[0] - self.hinge) * (part == "d")
            sides = self.funicular(part, [ray * turn for ray in rays], middles, direction, start)
            area = 0
            for i, pair in enumerate(pairwise(sides), 1):
                piece = self.intercept(*pair, self.hinge, direction)
                self.answers[f"{first}.{i}"] = piece * distance
                # The triangle on this piece, and the sliver between polygon and curve.
                a, b = (
                    cross(j - self.hinge, direction) * self.per_mm
                    for j in self.joints[i - 1 : i + 1]
                )
                area += piece * (a + b) / 4 + w[i - 1] / distance * (a - b) ** 2 / 24
            self.answers[second] = 2 * area * distance

    def abb_08(self):
        tasks = (
            ("a", "b", "w1", DOWN, RIGHT, "Zxpy"),
            ("c", "d", "w2p", RIGHT, DOWN, "Zxpy.check"),
        )
        for forces, part, weights, axis, direction, name in tasks:
            points = self.antipoles(axis)
            rays, distance = self.polygon(
                forces, self.printed(weights), direction, self.pole_distance(forces)
            )
            start = self.origin(part) + (points[0] - self.hinge) * (part == "d")
            sides = self.funicular(part, rays, points, direction, start)
            self.answers[name] = (
                self.intercept(sides[0], sides[-1], self.hinge, direction) * distance
            )

    def cantilevers(self, forces, part, weights, points):
        """The ordinates of both halves, times their pole distances."""
        hinge, halves = self.arch.hinge, []
        joints = list(range(len(self.joints)))
        for name, pick, under, sign in (
            (forces, slice(hinge), joints[: hinge + 1], -1),
            (forces + "2", slice(None, hinge - 1, -1), joints[: hinge - 1 : -1], 1),
        ):
            rays, distance = self.polygon(
                name, weights[pick], DOWN, sign * self.pole_distance(name), level=0
            )
            start = complex(self.joints[under[0]].real, (self.origin(part)).imag)
            sides = self.funicular(part + name[1:], rays, points[pick], DOWN, start)
            base = sides[0] if self.own_poles else (start, self.square(RIGHT))
            sides[0] = base
            halves.append(
                {
                    j: -sign * distance * self.intercept(base, side, self.joints[j], DOWN)
                    for j, side in zip(under, sides, strict=True)
                }
            )
        return halves

    def abb_09(self):
        hinge, answers, last = self.arch.hinge, self.answers, len(self.joints) - 1
        w1, s1 = self.printed("w1"), self.antipoles(DOWN, by_hand=False)
        left, right = self.cantilevers("a", "b", w1, s1)
        jy = answers["Jy"] = left[hinge] - right[hinge]
        for half, side in ((left, "left"), (right, "right")):
            answers |= {
                f"Y.{j}.{side}" if j == hinge else f"Y.{j}": v / jy
                for j, v in half.items()
                if j not in (0, last)
            }
        axis = self.square(cmath.rect(1, math.radians(self.given["psi"])))
        y0 = [
            self.read(cross((a + b) / 2 - self.hinge, axis)) * self.per_mm
            for a, b in pairwise(self.joints)
        ]
        w2 = [w * y for w, y in zip(self.printed("w"), y0, strict=True)]
        answers |= {f"w2.{i}": value for i, value in enumerate(w2, 1)}
        s2 = self.antipoles(axis)
        rays, distance = self.polygon("e", w2, axis, self.pole_distance("e"))
        sides = self.funicular("f", rays, s2, axis, self.origin("f"))
        answers["Jx"] = self.intercept(sides[0], sides[-1], self.hinge, axis) * distance
        answers["sum_sF"] = sum(s / f for s, f in zip(self.lengths(), self.arch.area, strict=True))
        dx = answers["Dx"] = answers["Jx"] + answers["sum_sF"]
        left, right = self.cantilevers("c", "d", w2, s2)
        answers |= {f"X.{j}": v / dx for j, v in (right | left).items() if j not in (0, last)}
        rays, _ = self.polygon("g", w1, axis, self.pole_distance("g"))
        self.funicular("h", rays, s1, axis, self.origin("h"))
