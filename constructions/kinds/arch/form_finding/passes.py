"""One pass after another: weigh the strips over an axis, and take their funicular as the next."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from constructions.inputs.fields import Fields
from constructions.kinds.arch.form_finding.model import AGREED, MOST_PASSES, Form
from constructions.kinds.arch.laws import Joints
from constructions.kinds.arch.parse.sections import lawful
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Numbering, Tag, numeral, roman
from graphics import DOWN, RIGHT, UP, Board, Length, Part, Point, Quantity, Role, Scale
from graphics.record.tracing import Tracing
from graphics.scales import round_near


class NoFormError(Exception):
    """Its arguments are the fault and the cure."""


class PassParts(NamedTuple):
    """The parts that a pass is drawn on."""

    arch: Part
    loads: Part
    forces: Part
    trial: Part

    def traced(self, *names: str) -> "PassParts":
        """With tracing paper over the parts that are named, or over all."""
        return self._replace(**{n: Tracing(getattr(self, n)) for n in names or self._fields})


def joint_name(joint: int, count: int) -> str:
    return {0: "A", count // 2: "G", count: "B"}.get(joint) or numeral(joint, count)


def shown_joints(count: int) -> list[int]:
    """All, or of many the twelfths of the span."""
    return [*range(count + 1)] if count <= 16 else [round(k * count / 12) for k in range(13)]


class Pass:
    """Its methods are the steps, to be taken in order. `drops` are those of the axis before."""

    def __init__(self, form: Form, parts: PassParts, drops: Sequence[Quantity]) -> None:
        self.form, self.parts, self.before = form, parts, drops
        law, part = form.law, parts.arch
        self.crown = part.point(0, 0)
        self.springings = [
            part.point(side * law.span / 2, side * law.chord_rise / 2 - law.rise)
            for side in (-1, 1)
        ]
        self.chord = part.join(*self.springings)
        line = part.parallel(self.chord, self.crown)
        self.tops = [part.intersect(line, part.parallel(UP, part.point(x, 0))) for x in form.xs]

    def weigh(self) -> None:
        form, part = self.form, self.parts.loads
        self.feet = [part.point(x, 0) for x in form.xs]
        tips = [
            part.lay_off(foot, UP, drop * form.per_drop + form.on_the_crown_line(x))
            for foot, drop, x in zip(self.feet, self.before, form.xs, strict=True)
        ]
        if any(tip.value.imag <= 0 for tip in tips):
            fault = "the axis would rise so far above the deck that a strip has no load"
            cure = "Give more crown_load, or a deck that is more nearly parallel to the chord"
            raise NoFormError(fault, cure)
        axis = [
            (top.value.real, top.value.imag - drop.value)
            for top, drop in zip(self.tops, self.before, strict=True)
        ]
        self.edges = [
            [part.lay_off(tip, UP, own) if own else tip for tip in pair]
            for pair, own in zip(pairwise(tips), form.own_weights(axis), strict=True)
        ]
        strips = [
            [*feet, *edge[::-1]] for feet, edge in zip(pairwise(self.feet), self.edges, strict=True)
        ]
        self.weights = [part.area(strip) for strip in strips]
        base = part.join(self.feet[0], self.feet[-1])
        actions = (part.parallel(UP, part.centroid(strip)) for strip in strips)
        self.places = [part.intersect(action, base) for action in actions]

    def try_a_pole(self) -> None:
        """The closing line of any funicular divides the load line as the supports do."""
        forces, count = self.parts.forces, self.form.law.segments
        known = len(forces.record.constructs)
        self._lay_off_loads()
        total = sum(weight.value for weight in self.weights)
        self.distance = round_near(0.5 * total)
        polygon = ForcePolygon(self.line, -self.distance, symbol="$H′$", trial=True)
        part = self.parts.trial
        self.trial = Funicular(
            part,
            polygon,
            self.places,
            start=part.point(self.form.xs[0], 0),
            ends=(self.springings[0], self.springings[1]),
            role=None if isinstance(part, Tracing) else Role.FUNICULAR,
        )
        ends = self.trial.outline[0], self.trial.outline[-1]
        closing = part.join(*ends)
        middle = part.intersect(closing, part.parallel(UP, self.crown))
        self.sag = part.length(middle, self.trial.cut(count // 2, self.crown), DOWN)
        self.divide = forces.intersect(
            forces.parallel(closing, polygon.pole), self.line.directions[0]
        )
        part.draw(Role.DASHED, *ends, name="closing")
        forces.draw(Role.DASHED, polygon.pole, self.divide, name="closing")
        self._forget_traced(known)

    def carry_load_line(self, part: Part) -> None:
        """Go on in a clean figure, without the trial pole."""
        share = self.parts.forces.length(self.line.vertices[0], self.divide, DOWN)
        self.parts = self.parts._replace(forces=part)
        self._lay_off_loads()
        self.divide = part.lay_off(self.line.vertices[0], DOWN, share)

    def find_axis(self) -> None:
        """Pole distance times sag is the moment at midspan, whatever the pole."""
        forces, part = self.parts.forces, self.parts.arch
        level = forces.lay_off(self.divide, RIGHT, -self.sag * self.distance / self.form.law.rise)
        pole = forces.intersect(
            forces.parallel(self.chord, self.divide), forces.parallel(UP, level)
        )
        known = len(forces.record.constructs)
        self.polygon = ForcePolygon(self.line, pole, symbol=None)
        self._forget_traced(known)
        self.thrust = forces.length(pole, forces.foot(pole, self.line.directions[0]), RIGHT)
        # Outward from the crown, which halves the way that an error can grow.
        middle = self.form.law.segments // 2
        halves = (0, self.places[:middle][::-1]), (2 * middle, self.places[middle:])
        left, right = (
            Funicular(part, self.polygon.between(middle, end), places, start=self.crown, role=None)
            for end, places in halves
        )
        self.joints = [
            (left if j < middle else right).cut(abs(j - middle), top)
            for j, top in enumerate(self.tops)
        ]
        self.drops = [part.length(*ends, DOWN) for ends in zip(self.tops, self.joints, strict=True)]
        moves = (new - old for new, old in zip(self.drops, self.before, strict=True))
        self.move = max(moves, key=lambda move: float(f"{abs(move.value):.6e}"))

    @property
    def agrees(self) -> bool:
        return abs(self.move.value) <= AGREED * self.form.law.rise

    def _forget_traced(self, known: int) -> None:
        """Nobody can look for a polygon on tracing paper in a student's drawing."""
        if isinstance(self.parts.forces, Tracing):
            del self.parts.forces.record.constructs[known:]

    def _lay_off_loads(self) -> None:
        count = self.form.law.segments
        drawn = shown_joints(count)
        few = len(drawn) > count
        lettered = drawn if count <= 8 else drawn[::2]
        names = [joint_name(k, count) for k in range(count + 1)]
        rays = [
            Tag(name, k in drawn, k in lettered, roman(k) if name.isdigit() else "")
            for k, name in enumerate(names)
        ]
        loads = [Tag(f"{k}", few, few) for k in range(1, count + 1)]
        self.line = LoadLine(
            self.parts.forces, self.weights, pole_side="right", numbering=Numbering(loads, rays)
        )


def first_guess(form: Form, parts: PassParts) -> tuple[list[Point], list[Length]]:
    """Two straight lines, from the crown to the springings: their joints and drops."""
    given, part = Pass(form, parts, ()), parts.arch
    left, right = (part.join(given.crown, springing) for springing in given.springings)
    joints = [
        part.intersect(right if top.value.real > 0 else left, part.parallel(UP, top))
        for top in given.tops
    ]
    return joints, [part.length(*ends, DOWN) for ends in zip(given.tops, joints, strict=True)]


def on_tracing_paper(form: Form, parts: PassParts, drops: Sequence[Quantity]) -> Iterator[Pass]:
    """Passes that leave no ink, until axis and load agree."""
    for _ in range(MOST_PASSES):
        one = Pass(form, parts.traced(), drops)
        one.weigh()
        one.try_a_pole()
        one.find_axis()
        yield one
        if one.agrees:
            return
        drops = one.drops
    fault = f"axis and load do not agree after {MOST_PASSES} passes"
    raise NoFormError(fault, "Give more crown_load, or less rise")


def found_axis(table: Fields, form: Form) -> Joints:
    """The joints as they are read off the last pass, from the crown. `table` is `[arch]`."""
    plate = Board().plate("form", "")
    plate.step("")
    parts = PassParts(*(plate.part(name, "", Scale()) for name in PassParts._fields))
    try:
        with lawful(table):
            *_, last = on_tracing_paper(form, parts, first_guess(form, parts)[1])
    except NoFormError as error:
        raise table.error("form", *error.args) from None
    law, drops = form.law, [drop.value for drop in last.drops]
    if not law.tilt and all(map(math.isclose, drops, drops[::-1])):
        drops = [(a + b) / 2 for a, b in zip(drops, drops[::-1], strict=True)]  # rounding apart
    drops[0] = drops[-1] = law.rise
    drops[law.segments // 2] = 0.0
    return [(x, x * law.chord_rise / law.span - y) for x, y in zip(form.xs, drops, strict=True)]
