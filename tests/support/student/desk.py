"""The student's instruments: pencil, set squares, scale and compasses, and their errors."""

import cmath
import math
import random
from dataclasses import dataclass
from itertools import pairwise

HANDS = {"exact": (0.0, 0.0), "ordinary": (0.3, 0.3)}  # the greatest errors, in mm and degrees


class DeadEnd(Exception):
    """This route cannot be drawn, so the student rubs it out and tries another."""


def cross(a, b):
    return (a.conjugate() * b).imag


def dot(a, b):
    return (a.conjugate() * b).real


def unit(a):
    if abs(a) < 1e-9:
        raise DeadEnd("a line without a direction")
    return a / abs(a)


def turned(degrees):
    return cmath.rect(1, math.radians(degrees))


@dataclass(eq=False)
class PencilLine:
    """A ruled line. It is drawn from `low` to `high`, which grow as the construction uses it.

    Its `style` is "line", "force" (perhaps with an arrowhead), "arrow" (always with one), "edge"
    (with neat ends), "curve" (a piece of one) or "guide" (a line of action, or a helping line).
    """

    point: complex
    direction: complex
    part: str = ""
    name: str = ""
    style: str = "line"
    needed: bool = False  # a tutor would miss it
    parallel: bool = False  # its direction was carried with the set squares
    low: float = 0.0
    high: float = 0.0
    core: tuple[complex, ...] = ()  # points that span the needed stretch, if that is not all of it

    @property
    def ends(self):
        return self.point + self.low * self.direction, self.point + self.high * self.direction

    @property
    def length(self):
        return self.high - self.low

    def reach(self, p):
        """Draw the line as far as the foot of p, and give that foot."""
        along = dot(self.direction, p - self.point)
        self.low, self.high = min(self.low, along), max(self.high, along)
        return self.point + along * self.direction

    def cut(self, other):
        sine = cross(self.direction, other.direction)
        if abs(sine) < 1e-7:
            raise DeadEnd("parallel lines")
        return self.point + self.direction * cross(other.point - self.point, other.direction) / sine

    def height(self, x):
        return self.point.imag + (x - self.point.real) * self.slope

    @property
    def slope(self):
        return self.direction.imag / self.direction.real


class Desk:
    """One attempt at a sheet. `slip` is the (kind, part, thing) to get wrong, if any."""

    def __init__(self, sheet, seed, hand="exact", slip=None):
        self.sheet, self.slip = sheet, slip
        self.route = random.Random(f"route {seed}")
        self.tremor = random.Random(f"hand {seed}")
        self.whim = random.Random(f"slip {seed}")
        self.mm, self.degrees = HANDS[hand]
        self.lines, self.circles, self.dots = [], [], []
        self.values, self.notes, self.chances = {}, [], []
        self.free = []  # parts that are drawn about zero, and moved to their places afterwards
        self.awkwardness = 0.0
        self.slipped = None

    def choose(self, *options):
        """Take one of several routes, each given in words, and note it."""
        choice = self.route.choice(options)
        self.notes.append(choice)
        return choice

    def slips(self, kind, part, thing, how=""):
        """Note a chance for a mistake, and tell whether it is the one to make."""
        self.chances.append((kind, part, thing))
        if self.slip == (kind, part, thing):
            self.slipped = f"{thing} {how}".strip()
            return True
        return False

    def either_way(self, least, most):
        """The size of a mistake."""
        return round(self.whim.choice((-1, 1)) * self.whim.uniform(least, most), 1)

    def scale_error(self, part):
        factor = self.whim.choice((0.5, 0.75, 0.8, 1.25))
        wrong = self.slips("wrong scale", part, "the figure", f"is {factor} times its due size")
        return factor if wrong else 1

    def load(self, part, name, size):
        """A load in mm, as it is laid off. Mistakes are made only where they show."""
        factor = self.whim.choice((0.5, 1.5))
        if abs(size) >= 8:
            if self.slips("load left out", part, name):
                return 0 * size
            if self.slips("load reversed", part, name):
                return -size
            if self.slips("load of wrong size", part, name, f"is {factor} times its due size"):
                return factor * size
        return size

    def prick(self, p):
        """A point, as the hand finds it."""
        return p + self.mm * math.sqrt(self.tremor.random()) * turned(self.tremor.uniform(0, 360))

    def measure(self, length):
        """A length in mm, as the dividers take it."""
        return length + self.mm * self.tremor.uniform(-1, 1)

    def aim(self, direction):
        return unit(direction) * turned(self.degrees * self.tremor.uniform(-1, 1))

    def rule(self, part, name, through, direction, style="line", needed=False):
        """A line through a point that is already marked, parallel to a direction."""
        direction = self.aim(direction)
        if self.slip == ("line off", part, name):
            angle = self.either_way(2.4, 9.7)  # with the hand's own error, 2° to 10°
            direction *= turned(angle)
            self.slipped = f"{name} is {angle}° off"
        self.lines.append(PencilLine(through, direction, part, name, style, needed, parallel=True))
        return self.lines[-1]

    def join(self, part, name, a, b, style="line", needed=False):
        """The line between two points that are already marked."""
        direction = unit(b - a) if abs(b - a) > 1e-9 else 1
        self.lines.append(PencilLine(a, direction, part, name, style, needed, high=abs(b - a)))
        return self.lines[-1]

    def lay_off(self, part, name, start, vector, style="force", needed=False):
        """Draw a vector from a point, and give its end."""
        if abs(vector) < 1e-9:
            return start
        end = self.prick(start + abs(vector) * self.aim(vector))
        self.join(part, name, start, end, style, needed)
        return end

    def meet(self, first, second):
        """Draw two lines up to their crossing, and mark it. Students avoid flat crossings."""
        p = first.cut(second)
        self.awkwardness += 10 * max(0, 0.3 / abs(cross(first.direction, second.direction)) - 1)
        first.reach(p)
        second.reach(p)
        return self.prick(p)

    def curve(self, part, name, points):
        """A freehand curve. It wavers slowly, as a hand does."""
        wavering = [self.prick(0) for _ in range(len(points) // 8 + 2)]
        drawn = [
            p + wavering[i // 8] + (wavering[i // 8 + 1] - wavering[i // 8]) * (i % 8) / 8
            for i, p in enumerate(points)
        ]
        for a, b in pairwise(drawn):
            self.join(part, name, a, b, "curve")

    def circle(self, part, centre, radius):
        self.circles.append((part, centre, radius))

    def dot(self, part, p):
        self.dots.append((part, p))
        return p
