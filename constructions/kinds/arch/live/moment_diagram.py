"""The moments under loads that travel: a Bézier curve for each piece, and the two extremes."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.captions import say
from constructions.drawing.plates import read_place
from constructions.kinds.arch.common.figure import base_line
from constructions.kinds.arch.live.point_loads import TravellingPiece
from constructions.kinds.arch.live.reckoning import larger, largest
from constructions.kinds.arch.live.thrust_line import TravellingLine, on_segment
from constructions.kinds.arch.load_cases.moment_diagram import NOISE
from graphics import RIGHT, Part, Point, Quantity, Reading, Role, Text
from graphics.curves.bezier import Bezier
from graphics.record.decisions import by_eye, choose
from graphics.record.nodes import Number
from graphics.record.operations import crossing


class TravellingDiagram:
    """`moments` are those just right of each joint."""

    def __init__(self, part: Part, line: TravellingLine, moments: Sequence[Reading]) -> None:
        self.part, self.line, self.job = part, line, line.forces.loads.job
        job, pieces = self.job, line.forces.loads.pieces
        self.feet = base_line(job, part)
        self._sagging = job.sagging(line.figure.y_axis)
        controls = [self._controls(pieces[0])]
        for piece in pieces[1:]:
            # One of no length may lie between two couples, and has no moment of its own.
            width, before = piece.end - piece.start, controls[-1][-1][1]
            controls.append([(x, choose(width, m, before)) for x, m in self._controls(piece)])

        curves = [Bezier(*(self._tip(*control) for control in row)) for row in controls]
        arcs = [arc for curve in curves for arc in (curve.points[0], *curve.arcs(1))]
        part.curve(Role.FUNICULAR, arcs, name="line")
        part.hatch([self.feet[-1], self.feet[0], *arcs], name="area")
        for j, (foot, moment) in enumerate(zip(self.feet, moments, strict=True)):
            part.draw(Role.ORDINATE, foot, part.lay_off(foot, self._sagging, moment), name=f"M.{j}")
        self._read_extremes(pieces, controls)
        lettered = filter(job.thinning.lettered, job.joints)
        names = [(self.feet[j], Text(job.joint_name(j))) for j in lettered]
        part.value_row(say("cases.joint"), names, Role.OUTLINE, "joints")

    def _controls(self, piece: TravellingPiece) -> list[tuple[Quantity, Quantity]]:
        """The x and the moment of each control point, from the side at the nearer end."""
        start, end, segment, degree, first, last = piece
        places = [start + (end - start) * (k / degree) for k in range(degree)]
        states = [first, first, last][:degree]
        return [
            (x, self.line.moment(state, on_segment(self.line.figure, segment, x)))
            for x, state in zip((*places, end), (*states, last), strict=True)
        ]

    def _tip(self, x: Number, moment: Number) -> Point:
        return self.part.lay_off(self.part.point(x, 0), self._sagging, moment)

    def _read_extremes(
        self,
        pieces: Sequence[TravellingPiece],
        controls: Sequence[Sequence[tuple[Quantity, Quantity]]],
    ) -> None:
        """Of two that differ by rounding only, the left one."""
        job, part, name = self.job, self.part, self.line.forces.loads.case.name
        summits = []
        for piece, row in zip(pieces, controls, strict=True):
            width, heights = piece.end - piece.start, [moment for _, moment in row]
            inner = [(piece.start + width * t, _height(heights, t)) for t in _level_at(heights)]
            summits += [row[0], *inner, row[-1]]
        most = {sign: largest(moment * sign for _, moment in summits) for sign in (1, -1)}
        noise = largest(self.line.sizes) * (NOISE * self.line.reach)
        slack = larger(noise, 1e-9 * larger(most[1], most[-1]))
        for word, sign in (("max", 1), ("min", -1)):
            (x, moment), enough = summits[-1], most[sign] - slack
            for other_x, other in reversed(summits[:-1]):
                short = enough - other * sign
                x, moment = choose(short, x, other_x), choose(short, moment, other)
            foot, symbol = part.point(x, 0), f"${word} M$"
            ordinate = part.length(foot, part.lay_off(foot, self._sagging, moment), self._sagging)
            part.read(f"{name}.M{word}", ordinate, unit=job.force_unit(1), symbol=symbol)
            place = part.length(self.feet[0], foot, RIGHT)
            read_place(f"{name}.xM{word}", place, job.settings.length, symbol, job.arch.left_x)
            with part.whenever(moment * sign - slack):
                middle = part.divide(foot, ordinate.points[1])
                part.label("⊕" if sign > 0 else "⊖", middle, optional=True, name=f"area.{word}")


def _height(heights: Sequence[Quantity], share: Quantity) -> Quantity:
    while len(heights) > 1:
        heights = [a + (b - a) * share for a, b in pairwise(heights)]
    return heights[0]


def _level_at(heights: Sequence[Quantity]) -> list[Quantity]:
    """The shares of its length at which a curve is level, with 0 for each that it lacks."""
    steps = [b - a for a, b in pairwise(heights)]
    return [by_eye(steps[0].record, crossing, k, *steps) for k in range(len(steps) - 1)]
