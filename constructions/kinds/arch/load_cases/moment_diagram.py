"""The moments of a load case along the whole axis, with their kinks, jumps and curves.

Between two stations the diagram is a Bézier curve. Each of its control ordinates is the distance
of a point of the axis from the side of the thrust line at the nearer station, times its ray.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.diagrams import mark_signs
from constructions.drawing.plates import read_place
from constructions.kinds.arch.common.figure import ArchFigure, base_line
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.load_cases.load_figure import moment_about, on_axis, spread_forces
from constructions.kinds.arch.load_cases.thrust_line import Forces, ThrustLine
from constructions.kinds.arch.model import Case
from constructions.kinds.span_loads.model import Stretch
from constructions.polygons.conditions import Magnified
from graphics import DOWN, RIGHT, UP, Length, Part, Point, Quantity, Reading, Role, Text
from graphics.curves.bezier import Bezier
from graphics.record.heights import height_at, turning_points
from graphics.record.nodes import Number

_CUBICS = 96
"""So many follow a curved axis that is no parabola, to about 1e-8 of its rise."""
NOISE = 1e-10


class MomentPiece(NamedTuple):
    """From one x to another, on the `segment` that begins at that joint, under one `thrust`.

    `sign` is that of the curve's heights where the moment is sagging.
    """

    start: float
    end: float
    segment: int
    thrust: float
    curve: Bezier
    sign: int

    def moment(self, share: float) -> float:
        return self.sign * height_at(self.curve.heights, share)

    def slope(self, share: float) -> float:
        heights = self.curve.heights
        steps = [self.sign * (b - a) * (len(heights) - 1) for a, b in pairwise(heights)]
        return height_at(steps, share) / (self.end - self.start)

    def x(self, share: float) -> float:
        return self.end if share == 1 else self.start + (self.end - self.start) * share

    @property
    def bow(self) -> float:
        """The most by which it can depart from its chord."""
        return max(map(abs, self.curve.above(Bezier(self.curve.points[0], self.curve.points[-1]))))

    @property
    def summits(self) -> list[float]:
        """The shares of its length at which it may be greatest or least."""
        return [0.0, *turning_points(self.curve.heights), 1.0]


class MomentDiagram:
    """Positive along `sagging`. `moments` are those just right of each joint."""

    def __init__(
        self,
        job: CaseJob,
        case: Case,
        part: Part,
        figure: ArchFigure,
        forces: Forces,
        pole: Point,
        line: ThrustLine | None,
        moments: Sequence[Reading],
    ) -> None:
        self.job, self.case, self.part = job, case, part
        self.sagging = job.sagging(figure.y_axis)
        self._sign = -1 if job.settings.sagging == DOWN else 1
        self._figure, self._forces, self._pole, self._moments = figure, forces, pole, moments
        self._line = line
        self.feet = base_line(job, part)
        self._tips = [
            part.lay_off(f, self.sagging, m) for f, m in zip(self.feet, moments, strict=True)
        ]
        self._stations = {foot.value.real: foot for foot in self.feet}
        self.pieces = [p for stretch in spread_forces(job, case)[1] for p in self._pieces(stretch)]
        rays = (abs(vertex.value - pole.value) for vertex in forces.line.vertices)
        self.noise = NOISE * max(rays) * max(job.arch.span, job.arch.height)
        self.size = max(abs(p.moment(share)) for p in self.pieces for share in p.summits)
        part.record.constructs.append(self)

    def ordinate(self, piece: MomentPiece, share: float) -> Length:
        return self.part.length(self._on_base(piece.x(share)), piece.curve.at(share), self.sagging)

    def draw(self) -> None:
        job, part = self.job, self.part
        if self.size > self.noise:
            self._draw_line()
        for j in filter(job.thinning.drawn, job.joints):
            part.draw(Role.ORDINATE, self.feet[j], self._tips[j], name=f"M.{j}")
        for word, sign in (("max", 1), ("min", -1)):
            self._read_extreme(word, sign)
        extremes = [job[f"{self.case.name}.M{word}"] for word in ("max", "min")]
        part.record.constructs.append(Magnified(part, extremes))
        lettered = filter(job.thinning.lettered, job.joints)
        names = [(self.feet[j], Text(job.joint_name(j))) for j in lettered]
        part.value_row(say("cases.joint"), names, Role.OUTLINE, "joints")

    def _draw_line(self) -> None:
        part, halvings = self.part, 2 if len(self.pieces) <= 24 else 0
        arcs = [a for p in self.pieces for a in (p.curve.points[0], *p.curve.arcs(halvings))]
        part.curve(Role.FUNICULAR, arcs, name="line")
        part.hatch([self.feet[-1], self.feet[0], *arcs], name="area")
        shares = (0, 0.25, 0.5, 0.75, 1) if halvings else (0, 0.5, 1)
        ends = (
            self.ordinate(piece, share).points
            for piece in self.pieces
            for share in (shares if len(piece.curve.points) > 2 else (0, 1))
        )
        feet, tips = zip(*ends, strict=True)
        mark_signs(part, feet, tips, positive=self.job.settings.sagging)

    def _read_extreme(self, word: str, sign: int) -> None:
        """Of two that differ by rounding only, the left one."""
        job, part, name = self.job, self.part, self.case.name
        summits = [(piece, share) for piece in self.pieces for share in piece.summits]
        slack = max(self.noise, 1e-9 * self.size)
        most = max(sign * piece.moment(share) for piece, share in summits)
        ordinate = self.ordinate(
            *next(s for s in summits if sign * s[0].moment(s[1]) >= most - slack)
        )
        symbol = f"${word} M$" if most > slack else None
        part.read(f"{name}.M{word}", ordinate, unit=job.force_unit(1), symbol=symbol)
        x = part.length(self.feet[0], ordinate.points[0], RIGHT)
        read_place(f"{name}.xM{word}", x, job.settings.length, symbol, job.arch.left_x)

    def _on_base(self, x: float) -> Point:
        if x not in self._stations:
            j = self.job.arch.segment_at(x)
            left, right = self.feet[j : j + 2]
            share = (x - left.value.real) / (right.value - left.value).real
            self._stations[x] = self.part.divide(left, right, share)
        return self._stations[x]

    def _pieces(self, stretch: Stretch) -> Iterator[MomentPiece]:
        arch, forces, part = self.job.arch, self._forces, self.part
        start, end, j = stretch.start, stretch.end, self.job.arch.segment_at(stretch.start)
        degree = 3 if arch.curve else stretch.degree
        after, before = forces.state(start), forces.state_before(end)
        places = [start + (end - start) * k / degree for k in range(degree)]
        states = [after, after, before][:degree]
        controls = [
            self._tip(x, state, j)
            for x, state in zip((*places, end), (*states, before), strict=True)
        ]
        thrust = self._components(forces.vertex(start))[0]
        on_chord = Bezier(*controls)
        if not arch.curve:
            yield MomentPiece(start, end, j, thrust.value, on_chord, self._sign)
            return
        # On the curve, the thrust's lever is shorter by the bulge.
        parabola = arch.curve.m == 1 and not arch.curve.tilt
        count = 1 if parabola else math.ceil(_CUBICS * (end - start) / arch.span)
        xs = [*(start + (end - start) * k / count for k in range(count)), end]
        for k, (a, b) in enumerate(pairwise(xs)):
            first, last = ((arch.slope(x, j) - arch.chord_slope(j)) * (b - a) / 3 for x in (a, b))
            bulges = arch.bulge(a), arch.bulge(a) + first, arch.bulge(b) - last, arch.bulge(b)
            points = on_chord.between(k / count, (k + 1) / count).points
            lifted = (
                part.lay_off(p, self.sagging, thrust * -e) if e else p
                for p, e in zip(points, bulges, strict=True)
            )
            yield MomentPiece(a, b, j, thrust.value, Bezier(*lifted), self._sign)

    def _tip(self, x: float, state: int, segment: int) -> Point:
        """Of the moment of a state's force about the chord at `x`."""
        forces = self._forces
        for j in (segment, segment + 1):
            if x == self.job.arch.joints[j][0] and state == forces.state(x):
                return self._tips[j]
        point = on_axis(self._figure, x)
        if self._line:
            ray = forces.line.part.length(self._pole, forces.line.vertices[forces.rays[state]])
            moment = self._figure.part.offset(point, self._line.sides[state]) * ray
        else:
            moment = self._by_levers(point, state, segment)
        return self.part.lay_off(self._on_base(x), self.sagging, moment)

    def _by_levers(self, point: Point, state: int, segment: int) -> Quantity:
        """From the moment and the force at the joint before, and the loads since."""
        figure, forces, joint = self._figure, self._forces, self._figure.joints[segment]
        level, upward = self._components(forces.vertex(joint.value.real))
        acting: list[tuple[Point, str, Number]] = [
            (joint, "right", level),
            (joint, "down", -upward),
        ]
        passed = forces.actions[forces.state(joint.value.real) : state]
        acting += [(on_axis(figure, action.x), action.kind, action.size) for action in passed]
        turning = (-moment_about(point, figure, *load) for load in acting)
        return self.job.board.total([self._moments[segment], *turning])

    def _components(self, vertex: Point) -> tuple[Quantity, Quantity]:
        """Of a ray: to the right, and upward."""
        polygon = self._forces.line.part
        corner = polygon.foot(self._pole, polygon.parallel(UP, vertex))
        return polygon.length(self._pole, corner, RIGHT), polygon.length(corner, vertex, UP)
