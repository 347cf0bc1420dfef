"""A simulated student of the first course, who follows the record with an unsteady hand.

Errors are uniform, unlike those that the checker assumes. Poles are moved, free figures are put
elsewhere, and strokes overshoot. All is in mm on the sheet, with y upward.
"""

import cmath
import math
import random
from functools import cache
from itertools import pairwise

from constructions.loading import examples
from constructions.polygons.force_polygon import ForcePolygon
from constructions.polygons.funicular import Funicular
from constructions.teaching.marking.strokes.lineage import preceding
from graphics import Part
from graphics.layout.elements import flatten
from graphics.layout.panels import arc_chain
from graphics.record import marks, operations
from graphics.record.nodes import Length, Line, Point
from tests.support.draughtsman import exercise

RULED = {
    "forces": "bc",
    "beam": "b",
    "cable": "b",
    "section-1": "b",
    "section-2": "b",
    "section-3": "b",
    "stress": "b",
    "truss": "bd",
}
"""The parts that are laid off by ruler from printed numbers. Others come from the sheet itself."""


@cache
def text_of(plate):
    return examples()[plate.partition("-")[0]].read_text("utf-8")


def course_slip(rng, name):
    """A node, and the factor on its load or length or the angle by which its line is turned."""
    task = exercise(text_of(name))
    plate = task.solution.plates[name]
    needed = preceding(plate, task.worksheets[name].asked)
    built = plate.record.constructs
    loads = [w for p in built if isinstance(p, ForcePolygon) for w in p.load_line.loads]
    sides = [side for f in built if isinstance(f, Funicular) for side in f.sides[1:]]
    first = next(step for step in plate.steps if not step.given)
    # Without a polygon, it is one of the values with which the circle is begun.
    nodes = [n for n in (*loads, *sides) if n in needed and n.step.plate == name] or [
        n
        for n in plate.record.nodes
        if n.step is first and n.operation in (operations.lay_off, operations.plot)
    ]
    node = rng.choice(nodes)
    if isinstance(node, Line):
        return node, rng.choice([-1, 1]) * rng.uniform(5, 12)
    return node, rng.choice([0.01, -1, 0.5, 2])


class CourseStudent:
    def __init__(self, seed, name, slip=None, printed_at=1.0):
        self.rng = random.Random(seed)
        task = exercise(text_of(name))
        self.plate, self.placed = task.solution.plates[name], task.placements(name)
        self.slip, self.values = slip or (None, 0), {}
        self.printed_at = printed_at
        # These are laid off by ruler too, but in the printed figure.
        self.radii = [
            r.source.points[1] for n, r in self.plate.readings.items() if n in ("i1", "i2")
        ]
        self.poles = {
            p.pole: p.directions[0].value[1] * float(p.distance) * self.rng.uniform(-0.12, 0.12)
            for p in self.plate.record.constructs
            if isinstance(p, ForcePolygon) and p.pole.operation is not operations.intersect
        }
        read = self.plate.record.run({}, self.hand, apart=True)
        self.answers = {r.name: read[r.name] for r in task.worksheets[name].asked}
        self.strokes = []
        for part in self.plate.parts.values():
            if isinstance(part, Part):
                ruled = part.name in RULED[name]
                free = ruled and not any(self.is_given(mark) for mark in part.marks)
                shift = free * complex(self.rng.uniform(-3, 3), self.rng.uniform(-3, 3))
                self.draw(part, shift, 1 / printed_at if ruled else 1)

    def error(self):
        return self.rng.uniform(-0.1, 0.1) * math.sqrt(3)

    def is_given(self, mark):
        return self.plate.steps[mark.step - 1].given

    def hand(self, node, value):
        if node.step.plate == self.plate.name and not node.step.given:
            if node is self.slip[0]:
                value = self.changed(node, value, self.slip[1])
            if node in self.radii:
                value = self.changed(node, value, 1 / self.printed_at)
            if isinstance(node, Point):
                across, upright, _ = self.placed[node.part]
                off = cmath.rect(self.error(), self.rng.uniform(0, math.pi))
                value += complex(off.real * across, off.imag * upright) + self.poles.get(node, 0)
            elif isinstance(node, Line) and node.operation is not operations.join:
                true_to_angles = len(set(self.placed[node.part][:2])) == 1
                turn = math.radians(self.error()) * true_to_angles
                value = value[0], value[1] * cmath.rect(1, turn)
        self.values[node] = value
        return value

    def changed(self, node, value, by):
        if isinstance(node, Line):
            return value[0], value[1] * cmath.rect(1, math.radians(by))
        start = self.values[node.inputs[0]] if node.operation is operations.lay_off else 0
        return start + (value - start) * by

    def draw(self, part, shift, ruler):
        def on_paper(value, own=part):
            across, upright, origin = self.placed[own]
            at = complex(value.real / across, value.imag / upright)
            return origin.conjugate() + (shift + ruler * at if own is part else at)

        drawn = []
        for mark in part.marks:
            if self.is_given(mark):
                continue
            if isinstance(mark, marks.Arc):
                (centre, radius), (own, size) = mark.circle.value, self.values[mark.circle]
                points = [own + (p - centre) * size / radius for p in flatten(arc_chain(mark))]
                self.strokes += pairwise(map(on_paper, points))
            elif isinstance(mark, marks.Curve):
                self.strokes += pairwise(
                    map(on_paper, flatten([self.values[p] for p in mark.points]))
                )
            elif isinstance(mark, marks.Stroke) or (
                isinstance(mark, marks.Measured) and isinstance(mark.reading.source, Length)
            ):
                points = [on_paper(self.values[p], p.part) for p in mark.points]
                closing = points[:1] if isinstance(mark, marks.Stroke) and mark.closed else []
                for a, b in pairwise(points + closing):
                    # Nobody rules the same line twice.
                    if abs(b - a) > 0.3 and not any(_within(a, b, *line) for line in drawn):
                        drawn.append((a, b))
                        unit = (b - a) / abs(b - a)
                        over = self.rng.uniform(0, 1.5), self.rng.uniform(0, 1.5)
                        self.strokes.append((a - unit * over[0], b + unit * over[1]))


def _within(a, b, start, end):
    local = [(p - start) / (end - start) * abs(end - start) for p in (a, b)]
    return all(abs(p.imag) < 0.5 and -0.5 < p.real < abs(end - start) + 0.5 for p in local)
