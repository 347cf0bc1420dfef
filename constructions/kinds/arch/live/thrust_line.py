"""The force polygon and the thrust line of loads that travel."""

from collections.abc import Sequence
from functools import reduce
from itertools import pairwise

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.live.point_loads import TravellingAction, TravellingLoads
from constructions.kinds.arch.live.reckoning import clamped, divisor, larger, smaller
from constructions.kinds.arch.load_cases.load_figure import Action
from constructions.kinds.arch.load_cases.thrust_line import Forces, inked_heights
from constructions.polygons import Numbering, Tag
from graphics import DOWN, LEFT, RIGHT, UP, Line, Part, Point, Quantity, Role
from graphics.record.decisions import choose, choose_point, sign_of
from graphics.record.nodes import Bow, Number

_STEEPEST = 1e-3
"""The least level part of a ray, as a share of its length."""


def on_segment(figure: ArchFigure, segment: int, x: Number, edge: Sequence[Point] = ()) -> Point:
    """The point of the axis at `x`, or the one that goes with it on an `edge`."""
    (xa, _), (xb, _) = figure.job.arch.joints[segment : segment + 2]
    a, b = (edge or figure.joints)[segment : segment + 2]
    return figure.part.divide(a, b, (x - xa) / (xb - xa))


class TravellingForces(Forces):
    """A load line with a berth for each single force, of which most are nil at any time."""

    def __init__(self, part: Part, loads: TravellingLoads) -> None:
        self.loads, self.part = loads, part
        self.singles = [single for single in loads.singles if single.kind != "moment"]
        actions = [Action(s.x.value, s.kind, s.size.value) for s in loads.singles]
        super().__init__(loads.job, part, actions, sizes=[single.size for single in self.singles])
        self._offer_sizes()

    def state(self, x: float) -> int:
        return self.loads.states[x]

    def number_loads(self, figure: ArchFigure) -> None:
        part = figure.part
        for k, single in enumerate(self.singles, 1):
            for words, test in single.names:
                point, name = on_segment(figure, single.segment, single.x), f"force.{k}"
                with part.whenever(test):
                    part.symbol("dot", point, role=Role.FORCE, name=name)
                    point = on_segment(figure, single.segment, single.x, figure.intrados)
                    part.label(words, point, toward=DOWN, role=Role.FORCE, optional=True, name=name)

    def keeps_thrust(self, pole: Point) -> bool:
        """Whether no ray is all but upright. A drag is held to that."""
        part, margins = self.part, []
        for vertex in self.line.vertices:
            thrust = part.gauge(vertex, pole, LEFT)
            sense = 1 if thrust.value > 0 else -1
            margins.append(thrust * sense - _STEEPEST * part.length(pole, vertex))
        return sign_of(reduce(smaller, margins), say("arch-live.upright")) > 0

    def draw_rays(self, pole: Point) -> list[Line]:
        """A ray that is the force at several joints has the name of the first."""
        part, job, vertices = self.part, self.loads.job, self.line.vertices
        for k, vertex in enumerate(vertices):
            size = self.singles[k - 1].size if k else job.board.given(1.0)
            with part.whenever(size * size):
                part.draw(Role.RAY, pole, vertex, name=f"ray.{k}", link=f"ray.{k}")
        named = [j for j in job.joints if job.thinning.lettered(j)]
        ends = [self.vertex(job.arch.joints[j][0]) for j in named]
        for j, before, vertex in zip(named, (pole, *ends), ends, strict=False):
            with part.whenever(part.length(before, vertex)):
                part.label(
                    job.joint_name(j),
                    part.divide(pole, vertex, 0.42),
                    vertex,
                    role=Role.FUNICULAR,
                    inline=True,
                    optional=True,
                    name=f"ray.{job.joint_key(j)}",
                )
        part.symbol("ring", pole, name="pole")
        part.label("$O$", pole, name="pole")
        return [part.join(pole, vertex) for vertex in vertices]

    def _numbering(self, job: Job, count: int) -> Numbering:
        loads = [
            Tag(f"{k}", lettered=bool(single.names), spellings=single.names)
            for k, single in enumerate(self.singles, 1)
        ]
        return Numbering(loads, [Tag(f"{k}", lettered=False) for k in range(count + 1)])

    def _offer_sizes(self) -> None:
        """Each travelling load is named, and has its handle, in whichever berth it stands."""
        part, vertices = self.part, self.line.vertices
        for load in self.loads.travellers:
            tail = tip = vertices[0]
            for single, (start, end) in zip(self.singles, pairwise(vertices), strict=True):
                if single.number and single.kind == "down":
                    other = single.number - load.number
                    tail = choose_point(other * other, tail, start)
                    tip = choose_point(other * other, tip, end)
            name = f"load.{load.number}"
            part.label(load.symbol, tail, tip, toward=RIGHT, role=Role.FORCE, name=f"{name}.size")
            words = say("arch-live.size", number=f"{load.number}")
            part.handle(f"{name}.size", words, tip, load.down)


class TravellingLine:
    """A side for each state of `forces`. That of the `known` state passes `through` a point."""

    def __init__(
        self, figure: ArchFigure, forces: TravellingForces, pole: Point, through: Point, known: int
    ) -> None:
        self.figure, self.part, self.forces = figure, figure.part, forces
        self.window = inked_heights(figure.job.arch)
        self.reach = max(figure.job.arch.span, figure.job.arch.height)
        polygon, singles = forces.part, forces.loads.singles
        rays = forces.draw_rays(pole)
        sizes = [polygon.length(pole, vertex) for vertex in forces.line.vertices]
        thrusts = [polygon.gauge(vertex, pole, LEFT) for vertex in forces.line.vertices]
        self.sizes = [sizes[k] for k in forces.rays]
        self._thrusts = [thrusts[k] for k in forces.rays]
        self.points = [on_segment(figure, single.segment, single.x) for single in singles]
        self.sides = {known: self.part.parallel(rays[forces.rays[known]], through)}
        outward = [(k, k + 1) for k in range(known, len(singles))]
        for old, new in (*outward, *((k, k - 1) for k in range(known, 0, -1))):
            start = self._pass(old, new, singles[min(old, new)], self.points[min(old, new)])
            self.sides[new] = self.part.parallel(rays[forces.rays[new]], start)

    def cut(self, state: int, under: Point) -> Point:
        return self.part.intersect(self.sides[state], self.part.parallel(UP, under))

    def moment(self, state: int, point: Point) -> Quantity:
        return self.part.offset(point, self.sides[state]) * self.sizes[state]

    def draw(self) -> None:
        """Under a spread load the line is the curve that touches its two sides."""
        part, loads, reached = self.part, self.forces.loads, None
        jumps = any(single.kind != "down" for single in loads.singles)
        for k, (start, end, segment, degree, before, after) in enumerate(loads.pieces):
            first = self.cut(before, on_segment(self.figure, segment, start))
            last, name = self.cut(after, on_segment(self.figure, segment, end)), f"thrust.{k}"
            if reached and jumps:
                # A piece of no length may lie between two couples, and has no side of its own.
                first, last = (choose_point(end - start, p, reached) for p in (first, last))
                self.ink(Role.PROJECTION, reached, first, f"{name}.jump")
            reached = last
            if degree == 1:
                self.ink(Role.FUNICULAR, first, last, name)
                continue
            shown = end - start
            corner = choose_point(shown, self.cut(before, self.points[before]), first)
            for point in (first, corner, last):
                height = self._height(point)
                shown = smaller(shown, (height - self.window[0]) * (self.window[1] - height))
            with part.whenever(shown):
                part.curve(Role.FUNICULAR, [first, Bow(corner, last)], name=name)
            for touch in (first, last):
                self.ink(Role.RAY, touch, corner, f"{name}.tangent")

    def ink(self, role: Role, a: Point, b: Point, name: str) -> None:
        """As much of a straight piece as is near the arch."""
        part, (low, high), ya, yb = self.part, self.window, self._height(a), self._height(b)
        rise = divisor(yb - ya)
        ends = (
            part.divide(a, b, (clamped(ya, low, high) - ya) / rise),
            part.divide(a, b, (clamped(yb, low, high) - yb) / rise + 1),
        )
        near = smaller(larger(ya, yb) - low, high - smaller(ya, yb))
        with part.whenever(choose(near, part.length(a, b) - 1e-9 * self.reach, 0.0)):
            part.draw(role, *ends, name=name)

    def _height(self, point: Point) -> Quantity:
        return self.part.gauge(self.figure.hinge, point, UP)

    def _pass(self, old: int, new: int, single: TravellingAction, point: Point) -> Point:
        """Thrust times height over the axis is the moment on either side of a level force."""
        corner = self.cut(old, point)
        if single.kind == "down":
            return corner
        moment = self._thrusts[old] * self.part.gauge(point, corner, UP)
        if single.kind == "moment":
            moment -= (new - old) * single.size
        return self.part.lay_off(point, UP, moment / self._thrusts[new])
