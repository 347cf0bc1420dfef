"""The arch as it is laid down on a plate: chain, supports, and the axes through the hinge."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from constructions.captions import say
from constructions.kinds.arch.common.job import Job
from graphics import DOWN, LEFT, RIGHT, UP, Length, Line, Part, Plate, Point, Role, Scale, Words
from graphics.record.drafting import Direction, bearing
from graphics.record.marks import SymbolKind
from graphics.record.operations import dot

_CURVE_PIECES = 96


def base_line(job: Job, part: Part, level: float = 0.0) -> list[Point]:
    """A level line across the span. Gives the point under each joint."""
    feet = [part.point(x, level) for x, _ in job.coordinates]
    part.draw(Role.OUTLINE, feet[0], feet[-1], name="base")
    return feet


def influence_base(job: Job, part: Part) -> list[Point]:
    """The same for an influence line."""
    part.note(say("arch.abscissa"))
    return base_line(job, part)


class ArchFigure:
    """Draws the arch in `part`, with its axes through the hinge G until they are moved."""

    def __init__(
        self,
        job: Job,
        part: Part,
        *,
        body: bool = True,
        chain: Role = Role.STRUCTURE,
        lettered: bool = True,
    ) -> None:
        self.job = job
        self.part = part
        self.joints = [part.point(x, y) for x, y in job.coordinates]
        self.hinge = self.joints[job.arch.hinge]
        self.springings = self.joints[0], self.joints[-1]
        self.segments = [part.join(a, b) for a, b in pairwise(self.joints)]
        self.move_origin(self.hinge)
        self._overshoot = 0.04 * max(job.arch.span, job.arch.height)
        self._axis_ends: dict[Line, tuple[Point, Point]] = {}
        plain = self.joints, self.joints
        self.extrados, self.intrados = self._draw_body() if body and job.arch.depth else plain
        part.draw(chain, *self.bowed(self.joints), name="chain")
        if chain is Role.DASHED and body and job.arch.depth:  # the faces then stand for the arch
            part.draw(Role.OUTLINE, *self.extrados, name="extrados")
            part.draw(Role.OUTLINE, *self.intrados, name="intrados")
        if job.arch.curve and job.arch.system != "three-hinged":  # the weights lie on them
            part.draw(Role.PROJECTION, *self.joints, name="chords")
        self._draw_supports()
        if lettered:
            self._name_joints()
        self._offer_joints()

    def _offer_joints(self) -> None:
        """Handles for a live page."""
        for j, (joint, inputs) in enumerate(zip(self.joints, self.job.inputs, strict=False)):
            words = say("arch-live.joint", joint=self.job.joint_name(j))
            self.part.handle(f"joint.{j}", words, joint, *inputs)

    def move_origin(self, origin: Point) -> None:
        self.origin = origin
        self.y_axis = self.part.parallel(DOWN, origin)
        self.level_axis = self.part.parallel(RIGHT, origin)

    @cached_property
    def midpoints(self) -> list[Point]:
        return [self.part.divide(a, b) for a, b in pairwise(self.joints)]

    @cached_property
    def lengths(self) -> list[Length]:
        return [self.part.length(a, b) for a, b in pairwise(self.joints)]

    def tangent(self, joint: int) -> Line:
        """At an inner joint, halfway between its two segments, unless the axis is curved."""
        arch = self.job.arch
        if arch.curve:
            slope = arch.slope(arch.joints[joint][0], joint)
            return self.part.parallel(math.degrees(math.atan(slope)), self.joints[joint])
        near = self.segments[max(0, joint - 1) : joint + 1]
        return self.part.bisect(near[0], near[-1], self.joints[joint])

    def bowed(self, edge: Sequence[Point]) -> list[Point]:
        """A line with a point for each joint, and more between them if the axis is curved."""
        arch, points = self.job.arch, [edge[0]]
        pieces = math.ceil(_CURVE_PIECES / arch.segments) if arch.curve else 1
        for ((xa, _), (xb, _)), (a, b) in zip(pairwise(arch.joints), pairwise(edge), strict=True):
            for share in (k / pieces for k in range(1, pieces)):
                bulge = arch.bulge(xa + (xb - xa) * share)
                points.append(self.part.lay_off(self.part.divide(a, b, share), UP, bulge))
            points.append(b)
        return points

    def depth(self, joint: int) -> float:
        assert self.job.arch.depth
        near = self.job.arch.depth[max(0, joint - 1) : joint + 1]
        return sum(near) / len(near)

    def draw_y_axis(self, positive: float = DOWN) -> None:
        self._draw_axis(self.y_axis, positive, "$y$", "y-axis")

    def draw_level_axis(self) -> None:
        self._draw_axis(self.level_axis, LEFT, "$x′$", "level-axis")

    def draw_x_axis(self, psi: Direction, short: bool = False) -> Line:
        """The axis at ψ. Like the level one it is directed to the right, so y is its offset.

        It reaches the foot of every joint, unless it is to be `short` and keep within the span.
        """
        axis = self.part.parallel(psi, self.origin)
        self._draw_axis(axis, bearing(psi) + 180, "$x$", "x-axis", short)
        return axis

    def draw_chord(self) -> Line:
        """From A to B, which is the x axis of an arch on pins. A tie is already on it."""
        chord = self.part.join(*self.springings)
        self._axis_ends[chord] = self.springings
        if self.job.arch.system != "tied":
            self.part.draw(Role.AXIS, *self.springings, name="chord")
        return chord

    def carry_axis(self, axis: Line, part: Part, over: list[Point], side: int = 1) -> None:
        """Continue an axis in a part that stands further along it, or with `side` -1, behind."""
        if part.scales[0] is not self.part.scales[0]:  # enlarged, and so not in line with the arch
            reach = max(abs(point.value - self.origin.value) for point in over)
            part.axis(axis, [*over, self.origin], 0.1 * reach, name="axis")
            return
        ends = part.axis(axis, over, self._overshoot, name="axis")
        first, last = self._axis_ends[axis]
        source, target = (last, ends[0]) if side > 0 else (first, ends[1])
        part.draw(Role.PROJECTION, source, target, name="axis.projection")

    def number_segments(self) -> None:
        for i, line in enumerate(self.segments, 1):
            if self.job.thinning.lettered(i):
                edge, below = self.intrados[i - 1 : i + 1], bearing(line) - 90
                self.part.label(f"{i}", *edge, toward=below, role=Role.FORCE, name=f"segment.{i}")

    def mark_midpoints(self) -> None:
        thinning = self.job.thinning
        for i, middle in enumerate(self.midpoints, 1):
            if thinning.drawn(i):
                kind: SymbolKind = "ring" if thinning.lettered(1) else "spot"
                self.part.symbol(kind, middle, role=Role.FORCE, name=f"midpoint.{i}")

    def _draw_axis(
        self, axis: Line, positive: float, symbol: Words, name: str, short: bool = False
    ) -> None:
        part, direction, origin = self.part, axis.value[1], self.origin
        along = [dot(joint.value - origin.value, direction) for joint in self.joints]
        low, high = min(along) - self._overshoot, max(along) + self._overshoot
        if short:
            left, right = (
                (end.value - origin.value).real / direction.real for end in self.springings
            )
            low, high = max(low, left), min(high, right)
        ends = part.lay_off(origin, axis, low), part.lay_off(origin, axis, high)
        self._axis_ends[axis] = ends
        tail, tip = ends if axis is self.y_axis and positive == DOWN else reversed(ends)
        part.draw(Role.AXIS, tail, tip, name=name, arrow=True)
        part.label(symbol, tip, toward=positive - 90, name=name)

    def _draw_body(self) -> tuple[list[Point], list[Point]]:
        part = self.part
        normals = [
            part.perpendicular(self.tangent(j), joint) for j, joint in enumerate(self.joints)
        ]
        upper, lower = (
            [
                part.lay_off(self.joints[j], normals[j], half * self.depth(j))
                for j in self.job.joints
            ]
            for half in (0.5, -0.5)
        )
        part.draw(Role.BODY, *self.bowed(upper), *self.bowed(lower)[::-1], name="body", closed=True)
        return upper, lower

    def _name_joints(self) -> None:
        part, job = self.part, self.job
        for j, joint in enumerate(self.joints):
            inner = joint not in self.springings and job.joint_name(j) != "G"
            if inner and job.thinning.drawn(j):
                part.symbol("tick", joint, self.tangent(j), name=f"joint.{j}")
            if job.thinning.lettered(j) or j in job.arch.sections:
                outward = bearing(self.tangent(j)) + UP
                part.label(job.joint_name(j), self.extrados[j], toward=outward, name=f"joint.{j}")

    def _draw_supports(self) -> None:
        part, arch, (a, b) = self.part, self.job.arch, self.springings
        if arch.clamped:
            part.symbol("clamp", a, self.segments[0], name="clamp.A")
            back = part.join(b, self.joints[-2]) if self.job.inputs else None
            part.symbol("clamp", b, back or bearing(self.segments[-1]) + 180, name="clamp.B")
        else:
            if arch.system == "tied":
                part.draw(Role.OUTLINE, a, b, name="tie")
            part.symbol("pin", a, name="pin.A")
            part.symbol("roller" if arch.system == "tied" else "pin", b, name="pin.B")
            part.symbol("hinge", a, name="hinge.A")
            part.symbol("hinge", b, name="hinge.B")
        if arch.crown_hinged:
            part.symbol("hinge", self.hinge, name="hinge")


def plain_figure(
    job: Job, plate: Plate, name: str, title: Words, scale: Scale | None = None, body: bool = False
) -> ArchFigure:
    """In a new part of the plate."""
    part = plate.part(name, title, scale or job.settings.length_scale())
    return ArchFigure(job, part, body=body)
