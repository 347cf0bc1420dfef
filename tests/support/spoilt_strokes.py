"""A plate's solution with one needed stroke left out, moved aside or turned.

What is needed is decided from the record alone, and by none of the marking's rules.
"""

import math
import re
from functools import cache
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from constructions.polygons.conditions import HeadToTail, OneOfSeveral
from constructions.teaching.marking.strokes.drawn_sheets import mark_drawing
from constructions.teaching.marking.strokes.ink import Ink
from constructions.teaching.worksheets.assignment import Assignment
from graphics import Part, Role
from graphics.layout.elements import flatten
from graphics.record import marks
from graphics.record.nodes import Figure, Length, Line, Measure, Node
from graphics.record.operations import join, line_at_angle, parallel, plot
from tests.support.class_work import PENCIL, outcome

ASIDE, TURN, LONG, SHORT, ON_ANOTHER = 4.0, 3.0, 40.0, 4.0, 1.0
"""In mm and degrees. Only a long line is turned, and a short one is not needed."""
_HELPING = Role.PROJECTION, Role.ORDINATE, Role.BODY, Role.DIMENSION, Role.LOAD
_HELPING_NAMES = re.compile(r"\b(action|produced|upright|antipole)\b")
_THIN = Role.RAY, Role.AXIS, Role.DASHED, Role.RULE
_EITHER = re.compile(r"\.(principal\.[12]|direction\.[12]|reaction\.\w+)$")
"""One of two axes will do, or a reaction's components. So these may be missing, but not amiss."""
_RESULTS = Role.FUNICULAR, Role.FAN, Role.ACCENT
_BARS = Role.TENSION, Role.COMPRESSION


class Stroke(NamedTuple):
    """A straight line or a whole curve, in mm with y upward."""

    name: str
    points: tuple
    needed: bool

    @property
    def length(self):
        return sum(abs(b - a) for a, b in pairwise(self.points))


@cache
def exercise_of(example):
    return Assignment(example).exercise("", "", "")


def _rested_on(readings):
    found, waiting = set(), list(readings)
    while waiting:
        if (node := waiting.pop()) not in found:
            found.add(node)
            waiting += (source for source in node.inputs if isinstance(source, Node))
    return found


def _runs(mark, value=attrgetter("value")):
    """Each straight line or curve of a mark, in the coordinates of its part."""
    values = [*map(value, mark.points)]
    if isinstance(mark, marks.Stroke):
        return list(pairwise(values + values[:1] * mark.closed))
    if isinstance(mark, marks.Measured) and isinstance(mark.reading.source, Length):
        return [values]
    if isinstance(mark, marks.Arc):
        centre, radius = value(mark.circle)
        start, end = (at - centre for at in values) if values else (radius, radius)
        sweep = np.angle(end / start) % math.tau or math.tau
        return [centre + start * np.exp(1j * np.linspace(0, sweep, 121 if sweep > 2 else 25))]
    return [values] if isinstance(mark, marks.Curve) else []


def _lies_in(line, a, b):
    start, along = line.value
    aside = (abs(((point - start) / along).imag * along) for point in (a, b))
    return max(aside) < 1e-7 * abs(b - a)


def _is_known(line):
    """Whether a set square can be laid along it with nothing but the print."""
    drawn = (n for n in _rested_on([line]) if n.step.plate == line.step.plate and not n.step.given)
    ruled = join, line_at_angle, parallel, plot
    return all(node.operation in ruled for node in drawn if isinstance(node, Figure | Measure))


def _covered(points, runs, within):
    """The share of a line or curve along which these others run."""
    points = np.linspace(*points, 21) if len(points) == 2 else np.array(points)
    a, b = np.array([p for run in runs for p in pairwise(run) if p[0] != p[1]] or [(1e6, 2e6)]).T
    share = np.clip(((points[:, None] - a) / (b - a)).real, 0, 1)
    near = np.abs(points[:, None] - a - share * (b - a)) < within
    turn = np.gradient(points)[:, None] / (b - a)
    return (near & (np.abs(turn.imag) <= 0.2 * np.abs(turn))).any(axis=1).mean()


def _continues(other, stroke):
    """Whether it is a helping line that goes on where a straight stroke ends."""
    if other.needed or len(other.points) + len(stroke.points) > 4:
        return False
    a, b = stroke.points
    ends = (np.array(other.points) - a) * abs(b - a) / (b - a)
    touches = ends.real.min() < abs(b - a) + 0.05 and ends.real.max() > -0.05
    return touches and np.abs(ends.imag).max() < 0.05


class SolvedSheet:
    def __init__(self, exercise, plate):
        self.exercise, self.sheet = exercise, exercise.printed(plate)
        self.plate = exercise.solution.plates[plate]
        self.rested_on = _rested_on(exercise.worksheets[plate].asked)
        self.strokes, self.printed, self._drawn = [], [], {}
        for part in self.plate.as_exercise().parts.values():
            if isinstance(part, Part):
                self._trace(part)

    def _trace(self, part):
        own = [n for n in self.rested_on if getattr(n, "part", None) is part]
        lines = [node for node in own if isinstance(node, Line)]
        choices = {c.step for c in part.record.constructs if isinstance(c, OneOfSeveral)}
        corners = {c.opposite for c in part.record.constructs if isinstance(c, HeadToTail)}
        for mark in part.marks:
            spare = not corners.isdisjoint(mark.points)  # half a parallelogram will do
            step = self.plate.steps[mark.step - 1]
            if spare or any(point.part is not part for point in mark.points):
                continue
            for k, run in enumerate(_runs(mark)):
                points = self._placed(run, mark, part)
                if step.given:
                    self.printed.append(points)
                    continue
                self._drawn[part, mark] = None
                needed = bool(own) and step not in choices and self._is_needed(mark, run, lines)
                name = f"{mark.name}/{k + 1}" if k else mark.name
                self.strokes.append(Stroke(name, tuple(points), needed))

    def _is_needed(self, mark, run, lines):
        if mark.role in _HELPING or _HELPING_NAMES.search(mark.name):
            return False
        if mark.role in _BARS or (mark.role in _RESULTS and not isinstance(mark, marks.Measured)):
            return True
        if isinstance(mark, marks.Curve):
            return self.rested_on.issuperset(mark.points)
        if isinstance(mark, marks.Arc):  # a thin one only lays off a length or a right angle
            return mark.role not in (Role.RAY, Role.RULE) and not self.rested_on.isdisjoint(
                mark.circle.inputs
            )
        a, b = run
        square = min(abs((b - a).real), abs((b - a).imag)) <= 1e-9 * abs(b - a)
        if isinstance(mark, marks.Measured):  # a force, and no dimension of a length or component
            return mark.arrow and not square
        lines = [line for line in lines if _lies_in(line, a, b)]
        known = any(map(_is_known, lines)) or all(point.step.given for point in mark.points)
        if mark.role in _THIN and (known or not (mark.link or (lines and not square))):
            return False
        return bool(lines) or self.rested_on.issuperset(mark.points)

    def _placed(self, run, mark, part):
        across, upright, origin = self.sheet.placements[part.name]
        points = [origin.conjugate() + complex(p.real / across, p.imag / upright) for p in run]
        return flatten(points) if isinstance(mark, marks.Curve) else points

    def redrawn(self, value):
        """The strokes if each node of the record had this other `value`."""
        return [
            Stroke(mark.name, tuple(self._placed(run, mark, part)), False)
            for part, mark in self._drawn
            for run in _runs(mark, value)
        ]

    def without(self, stroke):
        """The other strokes. Where the plate draws it twice or produces it, that goes with it."""
        return [
            other
            for other in self.strokes
            if other is not stroke and not _continues(other, stroke)
            if abs(other.points[0] - stroke.points[0]) > stroke.length + 1
            or _covered(other.points, [stroke.points], 0.05) < 1
        ]

    def needed(self):
        """Each once, and none that lies on other lines."""
        distinct = {}
        for stroke in (s for s in self.strokes if s.needed and s.length >= SHORT):
            others = [*(other.points for other in self.without(stroke)), *self.printed]
            if _covered(stroke.points, others, ON_ANOTHER) < 0.85:
                ends = frozenset(np.round(stroke.points, 2).tolist())
                distinct.setdefault(ends, stroke)
        return list(distinct.values())

    def spoilt(self, stroke, side=1):
        """By the name of the mistake, the strokes of the sheet. `side` is 1 or −1."""
        rest, (a, *_, b) = self.without(stroke), stroke.points
        aside = ASIDE * side * 1j * ((b - a) / abs(b - a) if abs(b - a) > 0.01 else 1)
        ways = {"removed": (), "moved": [point + aside for point in stroke.points]}
        if _EITHER.search(stroke.name):
            del ways["removed"]
        if self._may_step_aside(stroke):
            del ways["moved"]
        if len(stroke.points) == 2 and stroke.length >= LONG:
            ways["turned"] = a, a + (b - a) * 1j ** (side * TURN / 90)
        return {way: [*rest, stroke._replace(points=points)] for way, points in ways.items()}

    def _may_step_aside(self, stroke):
        """A load line that runs back is rightly drawn to the side, as the plates do it."""
        part, _, rest = stroke.name.partition(".")
        a, *_, b = stroke.points
        loads = (s.points for s in self.strokes if s.name.startswith(f"{part}.load."))
        turns = ((d - c) / (b - a) for c, *_, d in loads)
        return rest.startswith("load.") and any(t.real < 0 and abs(t.imag) < 1e-6 for t in turns)

    def marked(self, strokes):
        ink = Ink(pair for stroke in strokes for pair in pairwise(stroke.points))
        return mark_drawing("work", self.exercise, self.sheet, ink, PENCIL)

    def verdict(self, strokes):
        return outcome(self.marked(strokes))
