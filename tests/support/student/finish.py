"""From the construction to pencil on paper: the figures' places, and the student's habits."""

import random
from dataclasses import replace
from typing import NamedTuple

from .desk import DeadEnd, cross, dot, turned
from .sheet import Extent


class PencilStroke(NamedTuple):
    """Its ends are (x, y) in mm on the sheet, y downward. `name` says what it stands for."""

    start: tuple[float, float]
    end: tuple[float, float]
    part: str
    name: str


class PencilCircle(NamedTuple):
    centre: tuple[float, float]
    radius: float
    part: str


def xy(p):
    return p.real, -p.imag


def points_of(desk, part):
    """Points along what is drawn in a part, without its lines of action."""
    points = []
    for line in desk.lines:
        if line.part == part and line.style != "guide":
            points += [*line.ends, sum(line.ends) / 2]
    for owner, centre, radius in desk.circles:
        if owner == part:
            points += [centre + radius * way for way in (1, 1j, -1, -1j)]
    return points + [p for owner, p in desk.dots if owner == part]


def settle(desk):
    """Move each free figure near its place, clear of the others if that can be done."""
    sheet, field = desk.sheet, desk.sheet.field.inset(4)
    taken = list(sheet.lettering)
    for part in sheet.parts:
        if part not in desk.free:
            points = points_of(desk, part)
            taken += points
            desk.awkwardness += 3 * sum(not field.holds(p) for p in points)
            if points:
                desk.awkwardness += (
                    max(0, sheet.place(part, 0).imag - 3 - Extent.of(points).bottom) / 2
                )
    for part in desk.free:
        points = points_of(desk, part)
        box = Extent.of(points)
        home = sheet.place(part, box.top - box.bottom) - box.centre
        choices = []
        for reach in (4, 8, 8, 12, 16, 20):
            shift = home + reach * complex(desk.route.uniform(-1, 1), desk.route.uniform(0, 1))
            x = min(max(shift.real, field.left - box.left), field.right - box.right)
            y = min(max(shift.imag, field.bottom - box.bottom), field.top - box.top)
            moved = Extent(box.left + x, box.bottom + y, box.right + x, box.top + y).inset(-2)
            choices.append((sum(map(moved.holds, taken)), complex(x, y)))
        crowding, shift = min(choices, key=lambda choice: choice[0])
        desk.awkwardness += crowding / 2
        taken += [p + shift for p in points]
        for line in desk.lines:
            if line.part == part:
                line.point += shift
        desk.circles = [(o, c + shift if o == part else c, r) for o, c, r in desk.circles]
        desk.dots = [(o, p + shift if o == part else p) for o, p in desk.dots]
    frame = sheet.frame.inset(2.5)
    ends = [p for line in desk.lines for p in line.ends]
    if not all(map(frame.holds, ends + [p for n in sheet.parts for p in points_of(desk, n)])):
        raise DeadEnd("the drawing leaves the frame")
    desk.awkwardness += sum(not field.inset(-4).holds(p) for p in ends)


def stands_alone(desk, line):
    """Whether a line would leave a plain gap: no other, drawn or printed, runs along it."""
    others = [other.ends for other in desk.lines if other is not line]
    others += desk.sheet.printed_lines(line.part)
    if along := [dot(line.direction, p - line.point) for p in line.core]:
        line = replace(line, low=min(along), high=max(along))
    start, covered = line.ends[0], 0
    for ends in others:
        along = [dot(line.direction, p - start) for p in ends]
        off = [cross(line.direction, p - start) for p in ends]
        low, high = max(0, min(along)), min(line.length, max(along))
        if high - low > 0.01:
            rate = (off[1] - off[0]) / (along[1] - along[0])
            if abs(rate) < 0.2 and all(
                abs(off[0] + rate * (t - along[0])) < 2 for t in (low, high)
            ):
                covered += high - low
    return covered < 0.25 * line.length


def same_ink(desk, other):
    """Whether each drawing's lines lie on the other's, so that no tutor could tell them apart."""

    def is_on(p, line):
        along = min(max(dot(line.direction, p - line.point), line.low), line.high)
        return abs(line.point + along * line.direction - p) < 1.5

    return all(
        any(is_on(p, twin) for twin in theirs.lines if twin.part == line.part)
        for ours, theirs in ((desk, other), (other, desk))
        for line in ours.lines
        for p in (*line.ends, sum(line.ends) / 2)
        if line.style != "guide"
    )


def pencil(desk, seed):
    """The strokes and circles, with habits that change nothing in the statics."""
    habit = random.Random(f"habits {seed}")
    habits = [
        name
        for name in ("overshoots", "split strokes", "arrowheads", "ticks", "retracing")
        if habit.random() < 0.5
    ]
    desk.notes += habits
    strokes = []

    def add(a, b, part, name):
        ends = (a, b) if habit.random() < 0.5 else (b, a)
        strokes.append(PencilStroke(*map(xy, ends), part, name))

    for line in desk.lines:
        if line.length < 0.05:
            continue
        (a, b), way = line.ends, line.direction
        if "overshoots" in habits and line.style in ("line", "guide"):
            a, b = a - way * habit.uniform(0, 2.4), b + way * habit.uniform(0, 2.4)
        if "split strokes" in habits and line.length > 40 and habit.random() < 0.5:
            middle = a + (b - a) * habit.uniform(0.3, 0.7)
            add(a, middle, line.part, line.name)
            again = middle + way * habit.uniform(-2, 0.2) + desk.prick(0) / 2
            add(again, b, line.part, line.name)
        else:
            add(a, b, line.part, line.name)
        headed = line.style == "arrow" or (line.style == "force" and "arrowheads" in habits)
        if headed and line.length > 4:
            for angle in (20, -20):
                add(b, b - 2 * way * turned(angle), line.part, "arrowhead")
    if "ticks" in habits:
        for part, p in desk.dots:
            way = 0.8 * turned(habit.uniform(20, 70))
            add(p - way, p + way, part, "tick")
    if "retracing" in habits:
        for a, b in desk.sheet.printed_lines("a"):
            if abs(b - a) > 9 and habit.random() < 0.6:
                add(desk.prick(a), desk.prick(b), "a", "printed line")
    circles = [PencilCircle(xy(c), r, part) for part, c, r in desk.circles if r > 0]
    return strokes, circles


def drawn_on(svg, strokes, circles):
    """The sheet with the pencil work on top. Nothing in it says what a stroke stands for."""
    shapes = [
        f'<line x1="{x1:.3f}" y1="{y1:.3f}" x2="{x2:.3f}" y2="{y2:.3f}"/>'
        for (x1, y1), (x2, y2), _, _ in strokes
    ]
    shapes += [f'<circle cx="{x:.3f}" cy="{y:.3f}" r="{r:.3f}"/>' for (x, y), r, _ in circles]
    head, end, tail = svg.rpartition("</svg>")
    group = '<g fill="none" stroke="#333333" stroke-width="0.25" stroke-linecap="round">'
    return "\n".join([head + group, *shapes, "</g>", end + tail])
