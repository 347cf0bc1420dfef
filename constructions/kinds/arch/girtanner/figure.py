"""The true parabola on a plate, with its heights enlarged."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Self

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.girtanner.model import STRIPS, Parabola
from constructions.kinds.arch.load_cases.joint_loads import GAUSS_POINTS
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.other_systems.job import SystemJob
from graphics import DOWN, UP, Part, Plate, Role
from graphics.record.nodes import Bow, Point
from graphics.scales import round_near

QUARTERS = {STRIPS * k // 4: name for k, name in enumerate(("$l/4$", "$l/2$", "$3l/4$"), 1)}


@dataclass(frozen=True)
class ParabolaJob(SystemJob):
    """Its `arch` has a joint at each border of the equal strips, with x counted from A."""

    parabola: Parabola

    @classmethod
    def of(cls, job: SystemJob) -> Self:
        parabola = Parabola.through(job.arch)
        joints = tuple((x, parabola.height(x)) for x in parabola.stations(0.0))
        strips = replace(job.arch, joints=joints, hinge=STRIPS // 2)
        return cls(strips, job.settings, job.board, job.actions, parabola)

    def parabola_plate(self, key: str, case: Case | None = None) -> Plate:
        plate = self.begin(key, case=case)
        plate.source, plate.signs = say("girtanner.source"), say("girtanner.signs")
        plate.task = say("girtanner.task", task=say(f"{key}.task"), strips=STRIPS)
        return plate


def gauss_points(*borders: float) -> Iterator[tuple[float, float]]:
    """Places and widths: three ordinates so spaced give a stretch's integral exactly."""
    for start, end in pairwise(borders):
        for place, share in GAUSS_POINTS if end - start > 1e-9 * borders[-1] else ():
            yield start + place * (end - start), share * (end - start)


class ParabolaFigure:
    """Heights are plotted `times` their size, so that `reach` of them fills a fair share."""

    def __init__(self, job: ParabolaJob, part: Part, reach: float) -> None:
        self.part, self.parabola = part, job.parabola
        span, rise = self.parabola[:2]
        self.times = round_near(0.42 * span / reach)
        self.springings = a, b = part.point(0, 0), part.point(span, 0)
        self.control = part.point(span / 2, 2 * rise * self.times)
        self.chord, self.down = part.join(a, b), part.parallel(DOWN, a)
        part.curve(Role.STRUCTURE, [a, Bow(self.control, b)], name="axis")
        part.draw(Role.AXIS, a, b, name="chord")
        for name, end in zip("AB", self.springings, strict=True):
            part.symbol("clamp", end, part.join(end, self.control), name=f"clamp.{name}")
            part.label(name, end, name=f"joint.{name}")
        for j, name in QUARTERS.items():
            foot = part.point(span * j / STRIPS, 0)
            part.symbol("tick", foot, name=f"quarter.{j}")
            part.label(name, foot, toward=DOWN, name=f"quarter.{j}")
        if self.times != 1:
            part.note(say("girtanner.times", times=self.times))
        self._points: dict[float, Point] = {}

    def state_section(self, unit: Callable[[int], str]) -> None:
        self.part.note(equals("$J$", self.parabola.inertia, unit(4)))
        if self.parabola.area:
            self.part.note(equals("$F$", self.parabola.area, unit(2)))

    def mark(self, x: float) -> Point:
        """Plot the point of the axis at `x`. That is given, so do it in a given step."""
        if x not in self._points:
            self._points[x] = self.part.point(x, self.parabola.height(x) * self.times)
        return self._points[x]

    def under(self, point: Point) -> Point:
        """The point of the chord under a point."""
        return self.part.intersect(self.chord, self.part.parallel(UP, point))
