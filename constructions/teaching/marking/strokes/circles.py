"""The rules of Mohr's circles: of stress, by any pole or the double angle, and Land's."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from constructions.polygons.conditions import AxisAngle, ElementSketch, PrincipalMoments, Stresses
from constructions.teaching.marking.strokes.ink import (
    SHORTEST_LINE,
    Ink,
    Ruled,
    cross,
    degrees_between,
    dot,
    exactly,
    unit,
)
from constructions.teaching.marking.strokes.inspection import Inspection, Spot, thing
from graphics import Text, amount
from graphics.record.nodes import Node

_LONGEST_CHORD, _SMALLEST, _TRIES = 22.0, 4.0, 500
_OVERSHOOT = 3.5
_SKETCH_REACH = 22.0
_NEAR_CENTRE = 2.5
"""An inertia point this near the centre does not show the principal axes."""


class Rim(NamedTuple):
    centre: complex
    radius: float
    strokes: tuple[int, ...] = ()

    def cuts(self, ruled: Ruled) -> tuple[complex, complex]:
        start, along = ruled.line
        foot = start + along * dot(self.centre - start, along)
        half = math.sqrt(max(0.0, self.radius**2 - abs(foot - self.centre) ** 2))
        return foot - along * half, foot + along * half


def find_circle(ink: Ink, near: complex, radius: float) -> Rim | None:
    """The circle that short strokes follow for at least two thirds of the way round."""
    short = np.flatnonzero((ink.lengths < _LONGEST_CHORD) & (ink.distances(near) < 2 * radius + 60))
    if len(short) < 8:
        return None
    points, units, lengths = ink.middles[short], ink.units[short], ink.lengths[short]
    # Each stroke with its neighbours in any order; the seed keeps the verdict the same.
    chance = np.minimum(lengths, 4)
    a, b, c = points[
        np.random.default_rng(0).choice(len(short), (3, _TRIES), p=chance / chance.sum())
    ]
    with np.errstate(all="ignore"):
        centres = (
            a
            + 1j * (abs(c - a) ** 2 * (b - a) - abs(b - a) ** 2 * (c - a)) / cross(b - a, c - a) / 2
        )
        spokes = points - centres[:, None]
        radii = np.abs(a - centres)
        on = (np.abs(np.abs(spokes) - radii[:, None]) < 0.5) & (
            np.abs(dot(units, spokes)) < 0.2 * np.abs(spokes)
        )
        on &= lengths < radii[:, None]  # the sides of a square touch a circle too
        merit = np.where(radii > _SMALLEST, np.minimum(on @ lengths / (math.tau * radii), 1), 0)
    best = int(np.nan_to_num(merit + np.minimum(radii / radius, 1) / 20).argmax())
    if not merit[best] > 0.55:
        return None
    # A chord's ends lie on the circle, and a traced piece cuts it twice further in.
    reach = (lengths * units)[on[best]] * (0.29 if ink.on_paper else 0.5)
    rim = np.concatenate([points[on[best]] + reach, points[on[best]] - reach]) - centres[best]
    rows = np.column_stack([2 * rim.real, 2 * rim.imag, np.ones(len(rim))])
    x, y, rest = np.linalg.lstsq(rows, np.abs(rim) ** 2, rcond=None)[0]
    strokes = tuple(short[on[best]].tolist())
    return Rim(complex(centres[best]) + complex(x, y), math.sqrt(rest + x * x + y * y), strokes)


def _circle(inspection: Inspection, spot: Spot, centre: complex, radius: float) -> Rim | None:
    rim = find_circle(inspection.ink, centre, radius)
    if rim is None:
        inspection.fault(spot, "no-line", thing=thing("circle"))
    else:
        inspection.used.update(rim.strokes)
    return rim


def _chord(inspection: Inspection, a: complex, b: complex) -> Ruled | None:
    """A stroke of the student's own, or a printed axis."""
    return inspection.line(a, b, 1.7 * inspection.pencil.gap, 0.85)


class _StressRule:
    def __init__(self, inspection: Inspection, rule: Stresses) -> None:
        self.inspection, self.rule, mohr = inspection, rule, rule.circle
        self.x, self.y, self.centre = map(
            inspection.on_paper, (mohr.x_face, mohr.y_face, mohr.centre)
        )
        self.spot = Spot(mohr.centre.step, mohr.part, (self.x, self.y))
        self.allowed = 1.4 * inspection.pencil.gap

    def mirrored(self, point: complex) -> complex:
        return complex(point.real, 2 * self.centre.imag - point.imag)

    def check(self) -> None:
        inspection, mohr, radius = self.inspection, self.rule.circle, abs(self.x - self.centre)
        if radius < _SMALLEST:
            inspection.doubt(self.spot, "point-circle")
            inspection.lose([mohr.x_face, mohr.y_face])
            return
        rim = _circle(inspection, self.spot, self.centre, radius)
        diameter = rim and self._diameter(rim)
        if rim is None or diameter is None:
            inspection.lose([mohr.x_face, mohr.y_face])
            return
        spoke = diameter.line[1] * math.copysign(rim.radius, dot(diameter.line[1], self.x - self.y))
        faces = rim.centre + spoke, rim.centre - spoke
        for node, face in zip((mohr.x_face, mohr.y_face), faces, strict=True):
            inspection.measured[node] = inspection.in_part(face, mohr.part)
        poles = self._poles(rim, *faces)
        if self.rule.turned:
            self._turned(rim, poles)
        for pole, end in product(poles, (rim.centre + rim.radius, rim.centre - rim.radius)):
            inspection.doubt_near_miss(self.spot._replace(where=(pole, end)), thing("principal"))

    def _diameter(self, rim: Rim) -> Ruled | None:
        """XY, if it and the circle are where they belong."""
        inspection, x, y, spot = self.inspection, self.x, self.y, self.spot
        off = max(abs(rim.centre - self.centre), abs(rim.radius - abs(x - self.centre)))
        diameter = _chord(inspection, x, y)
        if off <= self.allowed and inspection.accept(diameter):
            return diameter
        origin, ratio = inspection.place(0j, spot.part), rim.radius / abs(x - self.centre)
        scaled = abs(origin + (self.centre - origin) * ratio - rim.centre) < 2 * self.allowed
        if off <= self.allowed and _chord(inspection, self.mirrored(x), self.mirrored(y)):
            inspection.fault(spot, "shear-sign")
        elif off <= self.allowed:
            inspection.miss(spot, thing("diameter"))
        elif wrong := next(self._misplaced(rim), None):
            name, point = wrong
            at = inspection.in_part(point, spot.part)
            tau = at.imag * (1 if self.rule.circle.shear > 0 else -1)
            place = Text("({s}; {t})", s=amount(at.real + self.rule.datum, ""), t=amount(tau, ""))
            inspection.fault(
                spot._replace(where=(point, point)), "misplaced", name=name, expected=place
            )
        elif scaled and abs(ratio - 1) > 0.05:
            inspection.fault(spot, "scale", ratio=round(ratio, 2))
        else:
            inspection.judge(
                off / self.allowed, spot, "line-off", thing=thing("circle"), off=round(off, 1)
            )
        return None

    def _misplaced(self, rim: Rim) -> Iterator[tuple[str, complex]]:
        """Where one end of the student's diameter is right, the other is to blame."""
        ink = self.inspection.ink
        for right, name, other in ((self.x, "Y", self.y), (self.y, "X", self.x)):
            for ruled in ink.through(right, self.allowed, 0.6 * rim.radius):
                ends = min(abs(end - right) for end in ink.segment(ruled.strokes[0]))
                is_diameter = ends < _OVERSHOOT and ruled.misses(rim.centre) < 2 * self.allowed
                reaches = ink.distances(other, ruled.strokes[0]) < 2 * self.allowed
                passes = ruled.length > abs(other - right) + 1.5 * _OVERSHOOT
                if is_diameter and (passes or not reaches):
                    yield name, other

    def _poles(self, rim: Rim, x: complex, y: complex) -> list[complex]:
        """The poles that are in use. From a wrong one, the principal directions are wrong."""
        inspection = self.inspection
        poles = [complex(y.real, x.imag), complex(x.real, y.imag)]
        principal = [rim.centre + rim.radius, rim.centre - rim.radius]
        for ruled in inspection.ink.through(principal[0], self.allowed, 8):
            far = max(rim.cuts(ruled), key=lambda cut: abs(cut - principal[0]))
            known = min(abs(far - point) for point in (*poles, *principal, x, y))
            both = all(_chord(inspection, far, point) for point in principal)
            if known > 4 * self.allowed and both and abs(ruled.line[1].imag) > 0.1:
                inspection.fault(self.spot._replace(where=(far, far)), "pole-misplaced")
                break
        used = []
        for pole in poles:
            chords = [_chord(inspection, pole, point) for point in (*principal, x, y)]
            for chord in chords:
                inspection.accept(chord)
            if all(chord and chord.strokes for chord in chords[2:]):
                used.append(pole)
                if not any(chord and chord.strokes for chord in chords[:2]):
                    spot = self.spot._replace(where=(pole, principal[0]))
                    inspection.doubt(spot, "no-line", thing=thing("principal"))
        return used

    def _spare_diameter(self, rim: Rim) -> bool:
        through = self.inspection.ink.through(rim.centre, self.allowed, 1.7 * rim.radius)
        slanting = (r for r in through if abs(r.line[1].real * r.line[1].imag) > 0.03)
        return any(self.inspection.used.isdisjoint(r.strokes) for r in slanting)

    def _turned(self, rim: Rim, poles: list[complex]) -> None:
        inspection, node = self.inspection, self.rule.turned
        assert node
        spoke = inspection.expected(node, inspection.values()) - rim.centre
        spot = Spot(node.step, node.part, (rim.centre + spoke, rim.centre - spoke))
        within = 1.5 * self.allowed + 0.015 * rim.radius
        ends = [(pole, end) for pole in poles for end in spot.where]
        chords = [
            (ruled, pair)
            for pair in ends
            if abs(pair[1] - pair[0]) > 8 and (ruled := inspection.line(*pair, within, 0.85))
            if ruled.length > abs(pair[1] - pair[0]) / 3  # the rim itself is no short chord
        ]
        diameter = inspection.line(*spot.where, within, 0.85)
        given = self.x - self.centre
        other = given * (spoke / given).conjugate()
        found = (r for r in (diameter, *(ruled for ruled, _ in chords)) if r)
        if all(inspection.used.issuperset(r.strokes) for r in found) and self._spare_diameter(rim):
            diameter, chords = None, []  # those serve other ends
        if diameter:
            drawn = diameter.line[1] * math.copysign(rim.radius, dot(diameter.line[1], spoke))
            # A pole brings errors of its own.
            off = inspection.pencil.gap * (1.25 if poles else 1.0) / rim.radius
            if diameter.strokes:
                play = math.hypot(math.degrees(off), 0.8)
                inspection.hold_parallel(spot, thing("turned"), diameter, exactly(spoke), play)
        elif chords:
            ruled, (_, end) = max(chords, key=lambda chord: abs(chord[1][1] - chord[1][0]))
            cut = min(rim.cuts(ruled), key=lambda point: abs(point - end))
            drawn = (cut - rim.centre) * (1 if end == spot.where[0] else -1)
        else:
            if inspection.line(rim.centre + other, rim.centre - other, within, 0.85):
                inspection.fault(spot, "turned-back")
            else:
                inspection.miss(spot, thing("turned"))
            inspection.lose([node])
            return
        if poles and not chords and all(abs(end - pole) > 8 for pole, end in ends):
            inspection.doubt(spot, "no-line", thing=thing("turned-chord"))
        for line in (diameter, *(ruled for ruled, _ in chords)):
            inspection.accept(line)
        inspection.measured[node] = inspection.in_part(rim.centre + drawn, node.part)
        if not diameter:
            inspection.doubt_near_miss(spot, thing("turned"))


def check_stresses(inspection: Inspection, rule: Stresses) -> None:
    _StressRule(inspection, rule).check()


def check_principal_moments(inspection: Inspection, rule: PrincipalMoments) -> None:
    mohr, gap = rule.circle, inspection.pencil.gap
    origin, centre, point = map(inspection.on_paper, (mohr.origin, mohr.centre, mohr.inertia_point))
    radius, spot = abs(origin - centre), Spot(mohr.centre.step, mohr.part, (origin, point))
    nodes: list[Node] = [mohr.origin, mohr.centre, mohr.radius, mohr.inertia_point]
    rim = _circle(inspection, spot, centre, radius)
    ratio = round(rim.radius / radius, 2) if rim else 1
    if not rim or not inspection.judge(
        abs(rim.radius - radius) / (1.3 * gap), spot, "scale", ratio=ratio
    ):
        inspection.lose(nodes)
        return
    if abs(point - centre) < _NEAR_CENTRE:
        inspection.unclear.update(angle.reading for angle in inspection.declared(AxisAngle))
    tries = []
    # On a level diameter the moments come in the other order, which mirrors the figure.
    for pole_turn, turn in ((1, 1), (-1, -1), (1j, -1j), (-1j, 1j)):
        own = inspection.apart()
        pole = rim.centre + unit(origin - centre) * pole_turn * rim.radius
        found = _inertia_point(own, spot, rim, pole, rim.centre + (point - centre) * turn)
        vague = sum(fault.rule == "inertia-point" for fault in own.faults)
        tries.append(
            (len(own.faults) + vague / 2, len(own.doubts), -len(own.used), own, found, turn)
        )
    *_, own, found, turn = min(tries, key=lambda one: one[:3])
    inspection.adopt(own)
    if found is None:
        inspection.lose(nodes)
        return
    per_mm, (point, chord) = inspection.placements[mohr.part].across, found
    middle = mohr.origin.value + unit(centre - origin) * rim.radius * per_mm
    values = (
        mohr.origin.value,
        middle,
        rim.radius * per_mm,
        middle + (point - rim.centre) / turn * per_mm,
    )
    inspection.measured.update(zip(nodes, values, strict=True))
    axis = max((chord * 1j**k for k in range(4)), key=lambda way: dot(way, rule.axis.value[1]))
    inspection.measured[rule.axis] = mohr.origin.value, axis


def _inertia_point(
    inspection: Inspection, spot: Spot, rim: Rim, pole: complex, point: complex
) -> tuple[complex, complex] | None:
    """It ends the product moment. Gives it, and a principal axis from the diameter through it."""
    gap, spoke, main = inspection.pencil.gap, point - rim.centre, unit(rim.centre - pole)
    foot = rim.centre + main * dot(spoke, main)
    laid_off = inspection.line(foot, point, 1.7 * gap, 0.6)
    if not inspection.accept(laid_off) and abs(point - foot) > 2 * SHORTEST_LINE:
        turned = inspection.ink.between(foot, 2 * foot - point, 1.7 * gap)
        inspection.fault(
            spot._replace(where=(foot, point)), "product-sign" if turned else "inertia-point"
        )
        return None
    # Near the centre, the point says little about the direction.
    through = inspection.ink.through(rim.centre, 1.5 * gap, 0.5 * rim.radius)
    drawn = (r for r in through if r.misses(point) < 1.7 * gap and _chord(inspection, *rim.cuts(r)))
    # The diameter through the pole may pass the point too, so any other comes first.
    diameter = min(drawn, key=lambda r: (r.misses(pole) < 1, r.misses(point)), default=None)
    ends = rim.centre + unit(spoke) * rim.radius, rim.centre - unit(spoke) * rim.radius
    if diameter is None:
        inspection.miss(spot._replace(where=ends), thing("inertia-diameter"))
        return None
    inspection.accept(diameter)
    near, far = sorted(rim.cuts(diameter), key=lambda end: abs(end - pole))
    chords = [
        _chord(inspection, pole, end) for end in (far, near) if abs(end - pole) > rim.radius / 2
    ]
    if not sum(map(inspection.accept, chords)):
        inspection.miss(spot._replace(where=(pole, far)), thing("axis"))
    else:
        for end in (far, near):
            inspection.doubt_near_miss(spot._replace(where=(pole, end)), thing("axis"))
    along = diameter.line[1]
    return rim.centre + along * dot(point - rim.centre, along), unit(far - pole)


def check_sketch(inspection: Inspection, rule: ElementSketch) -> None:
    """Its four sides must be there, and turned as they should be.

    The normal stresses are checked where their arrows have heads of two strokes.
    """
    ink, middle = inspection.ink, complex(inspection.place(0j, rule.part))
    spot = Spot(rule.step, rule.part, (middle, middle))
    near = np.flatnonzero((np.abs(ink.middles - middle) < _SKETCH_REACH) & (ink.lengths > 5))
    near = near[(ink.lengths[near] < 2 * _SKETCH_REACH) & ~np.isin(near, list(inspection.used))]
    quarters = ink.units[near] ** 4  # the same for all four sides
    alike = np.abs(np.angle(quarters[:, None] / quarters, deg=True)) < 4 * 6
    square = alike & (degrees_between(ink.units[near, None], ink.units[near]) > 45)
    # A side meets another at each of its ends.
    ends = (
        ink.distances(end, near) < _OVERSHOOT / 1.4 for end in (ink.starts[near], ink.ends[near])
    )
    sides = np.logical_and(*((square & meets).any(axis=1) for meets in ends))
    counts = alike @ (ink.lengths[near] * sides) * ((alike & sides).sum(axis=1) >= 4)
    if not counts.any():
        inspection.fault(spot, "no-figure")
        return
    inspection.used.update(near[alike[counts.argmax()]].tolist())
    if rule.turn is not None:
        wanted = 1j ** (4 * float(rule.turn) / 90)
        off = np.abs(np.angle(quarters / wanted, deg=True))[counts > 0.5 * counts.max()].min() / 4
        inspection.judge(off / 8, spot, "askew", thing=thing("element"), angle=round(float(off)))
        for face, stress in enumerate(rule.normals):
            pulls = list(_pulls(ink, middle, 1j ** (float(rule.turn) / 90 + face)))
            large = abs(float(stress)) > 0.1 * max(abs(float(other)) for other in rule.normals)
            if large and len(pulls) > 1 and all(pull != (float(stress) > 0) for pull in pulls):
                inspection.fault(spot, "arrow-reversed")
                return


def _pulls(ink: Ink, middle: complex, normal: complex) -> Iterator[bool]:
    """For each arrow along a normal of the element, whether it points outward."""
    radial = (degrees_between(ink.units, normal) < 8) & (
        np.abs(cross(normal, ink.middles - middle)) < 4
    )
    near = np.abs(ink.middles - middle) < 1.5 * _SKETCH_REACH
    for shaft in np.flatnonzero(radial & near & (ink.lengths > 4) & (ink.lengths < 16)).tolist():
        angles = degrees_between(ink.units, ink.units[shaft])
        barbs = (angles > 10) & (angles < 45) & (ink.lengths < 4)
        ends = sorted(ink.segment(shaft), key=lambda end: abs(end - middle))
        inner, outer = (int((barbs & (ink.distances(end) < 0.8)).sum()) for end in ends)
        if min(inner, outer) == 0 and max(inner, outer) > 1:
            yield outer > 0
