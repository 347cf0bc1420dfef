"""The rule for all other lines that a reading rests on: they stand where the record has them.

The record is continued from what was measured before, and moved by the student's free choices.
The points on the lines that are found are measured in turn.
"""

import math
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from constructions.polygons.conditions import Customary, Magnified, OneOfSeveral
from constructions.teaching.marking.strokes.fitting import GOOD_FIT, FigureFitter
from constructions.teaching.marking.strokes.ink import (
    SHORTEST_LINE,
    Ruled,
    cross,
    degrees_between,
    exactly,
    junction,
    unit,
)
from constructions.teaching.marking.strokes.inspection import Frame, Inspection, Spot, thing
from constructions.teaching.marking.strokes.lineage import (
    drawn_polygons,
    following,
    has_givens,
    has_polygon,
    step_of,
)
from constructions.teaching.marking.strokes.pieces import THIN, Piece, ends_on, pieces_of
from constructions.teaching.marking.strokes.stand_ins import borrowed_stretch
from graphics import Part, Role, Text
from graphics.diff.outlines import Matrix
from graphics.record import marks
from graphics.record.nodes import Line, Node, Point, Step
from graphics.record.operations import LineValue, join

_NAMED = ("closing", "curve", "ellipse", "kern", "axis", "base", "circle", "tangent", "slip-plane")


Course = tuple[Piece, list[complex]]
"""A piece, and the points along which the student should have drawn it."""


def doubt_uncustomary(inspection: Inspection, lines: Customary) -> None:
    own, part = inspection.apart(), lines.part
    pieces = [piece for mark in lines.marks for piece in pieces_of(inspection, part, mark)]
    # The uprights at its ends only carry a place.
    pieces = [p for p in pieces if (p.points[-1].value - p.points[0].value).real]
    Figures(own, pieces).check(step_of(part, lines.marks[0]))
    inspection.doubts += own.faults + own.doubts
    inspection.used |= own.used


class Figures:
    """Checks the `pieces` of a plate, step by step."""

    def __init__(self, inspection: Inspection, pieces: Sequence[Piece]) -> None:
        self.inspection, self.pieces = inspection, pieces
        self._magnified = {diagram.part for diagram in inspection.declared(Magnified)}
        self.placed: set[Part] = set()
        self._floating: set[Part] = set()
        """Those of one line, which may stand anywhere and so fits into any longer one."""
        self._linked: dict[str | None, list[tuple[complex, Ruled]]] = {}
        self._ruled: dict[object, tuple[complex, LineValue, float]] = {}
        """Of each axis: the direction that it should have, and the student's line and length."""

    def check(self, step: Step) -> None:
        for part in dict.fromkeys(piece.part for piece in self.pieces if piece.step == step):
            if part not in self.placed:
                self.placed.add(part)
                self._place(part)
            unreadable, values = self.inspection.unreadable(), self.inspection.values()
            pieces = [
                piece
                for piece in self.pieces
                if (piece.step, piece.part) == (step, part) and unreadable.isdisjoint(piece.points)
            ]
            found, missed, courses = [], set(), dict[marks.Mark, list[Course]]()
            for piece in pieces:
                if piece.mark not in missed:
                    traced = piece.traced(
                        [self.inspection.expected(p, values) for p in piece.points]
                    )
                    ruled = (
                        self._line(piece, traced, values)
                        if piece.straight
                        else self._curve(piece, traced)
                    )
                    if ruled is None:
                        missed.add(piece.mark)
                        self._lose(piece)
                    else:
                        found.append((piece, ruled))
                        courses.setdefault(piece.mark, []).append((piece, traced))
            for mark, course in courses.items():
                if mark not in missed:
                    self._doubt_stand_in(course)
            self._measure(part, step, found, values)

    def _place(self, part: Part) -> None:
        """A part may stand anywhere, unless something of it is printed or has been found."""
        inspection = self.inspection
        unreadable, values = inspection.unreadable(), inspection.values()
        pieces = [p for p in self.pieces if p.part is part and unreadable.isdisjoint(p.points)]
        if not pieces or has_givens(part) or any(frame.part is part for frame in inspection.frames):
            return
        traced = (p.traced([inspection.expected(q, values) for q in p.points]) for p in pieces)
        edges = [(a, b) for points in traced for a, b in pairwise(points) if abs(b - a) > 0.3]
        if not edges:
            return
        if len(edges) == 1:
            self._floating.add(part)
        fitter = FigureFitter(inspection.ink, edges, inspection.used)
        fit, spot = fitter.at_size(1), Spot(pieces[0].step, part, edges[0])
        if fit.misfit > GOOD_FIT:
            other = fitter.at_another_size()
            if other.misfit < min(GOOD_FIT, fit.misfit / 2) and abs(other.size - 1) > 0.05:
                inspection.fault(spot, "scale", ratio=round(other.size, 2))
            elif fit.misfit > 2 * GOOD_FIT:
                inspection.fault(spot, "no-figure")
            if inspection.faults and inspection.faults[-1].where == spot.where:
                inspection.lose(point for piece in pieces for point in piece.points)
        inspection.frames.append(Frame(part, set(), Matrix(origin=fit.shift)))

    def _allowed(self, piece: Piece) -> float:
        """What went before has been measured, so only a share of the scatter is left."""
        scatter = max(map(self.inspection.scatter, piece.points))
        most = math.inf if piece.part in self._magnified else 1.4
        return math.hypot(1.7 * self.inspection.pencil.gap, min(2.5 * scatter, most))

    def _line(
        self, piece: Piece, ends: list[complex], values: dict[Node, Any]
    ) -> list[Ruled] | None:
        inspection, (a, b), mark = self.inspection, ends, piece.mark
        spot, allowed = Spot(piece.step, piece.part, (a, b)), self._allowed(piece)
        if abs(b - a) < SHORTEST_LINE + allowed:
            # So short a line shows no direction, and its neighbours' strokes must not move it.
            return None if self._curve(piece, [a, (a + b) / 2, b]) is None else []
        ruled = inspection.line(a, b, allowed, 0.3 if mark.role in THIN else 0.7)
        if ruled is None and isinstance(mark, marks.Curve):  # drawn by hand with the rest of it
            return self._curve(piece, np.linspace(a, b, 9).tolist())
        if ruled is None:
            inspection.miss(spot, self._name(piece))
            return None
        inspection.claim(spot, self._name(piece), ruled)
        if not inspection.ink.on_paper:
            self._doubt_ends(spot, piece, ruled)
        if ruled.strokes:
            self._hold_to_its_direction(spot, piece, ruled)
            self._hold_to_its_points(spot, piece, ruled, values)
        return [ruled] if ruled.strokes else []

    def _hold_to_its_direction(self, spot: Spot, piece: Piece, ruled: Ruled) -> None:
        """That is the student's own, where it was carried over from a line that has been found."""
        inspection, line, (a, b) = self.inspection, piece.line, spot.where
        own = unit(piece.points[1].value - piece.points[0].value)
        link = getattr(piece.mark, "link", None)
        if line and line.operation is not join:
            partners = [r for u, r in self._linked.get(link, ()) if abs(cross(u, own)) < 1e-9]
            for u, (start, along), length in (
                self._ruled[i] for i in line.inputs if i in self._ruled
            ):
                partners.append(Ruled((start, along * unit(b - a) / u), length))
            play = 0.0 if partners else 3 * inspection.scatter(line)
            to = partners[0] if partners else exactly(b - a)
            inspection.hold_parallel(spot, self._name(piece), ruled, to, play)
        if link:
            self._linked.setdefault(link, []).append((own, ruled))
        if line and piece.mark.role is Role.AXIS:
            self._ruled[line] = unit(b - a), ruled.line, ruled.length

    def _doubt_ends(self, spot: Spot, piece: Piece, ruled: Ruled) -> None:
        """Other lines may cover a piece that was drawn wrongly, but its ends give it away."""
        inspection, ink, (a, b) = self.inspection, self.inspection.ink, spot.where
        if getattr(piece.mark, "closed", False) and piece.mark.role is Role.FORCE:
            wrong = np.abs(np.concatenate([ink.starts, ink.ends]) - a).min() > 4
        elif piece.part in self._floating:
            wrong = bool(ruled.strokes) and ruled.length > abs(b - a) + 25
        elif isinstance(piece.mark, marks.Curve) and abs((b - a).real) > 8:
            # The base of a diagram lies where it is nearly nil, and the student's piece beside it.
            starts, ends = np.sort([ink.starts.real, ink.ends.real], axis=0)
            beside = np.hypot(starts - min(a.real, b.real), ends - max(a.real, b.real)) < 1.5
            off = np.abs(ink.middles - (a + b) / 2)
            beside &= (degrees_between(ink.units, b - a) < 3) & (off > 3) & (off < 12)
            wrong = beside.any() and not has_polygon(inspection.plate, piece.part)
            wrong &= not (np.abs(ink.middles - (a + b) / 2) < 2).any()
            nil = 2 * inspection.placements[piece.part].upright
            wrong &= all(abs(point.value.imag) < nil for point in piece.points)
        else:
            return
        if wrong:
            inspection.doubt(spot, "no-line", thing=self._name(piece))

    def _doubt_stand_in(self, courses: Sequence[Course]) -> None:
        inspection, piece = self.inspection, courses[0][0]
        # Any stretch of an axis will do, and a funicular for the curve that is inscribed in it.
        curve = isinstance(piece.mark, marks.Curve)
        inscribed = curve and has_polygon(inspection.plate, piece.part)
        if not (piece.mark.role is Role.AXIS or inscribed or piece.part in self._magnified):
            edges = [edge for _, traced in courses for edge in pairwise(traced)]
            if where := borrowed_stretch(inspection, piece, edges, 3 * self._allowed(piece)):
                spot = Spot(piece.step, piece.part, where)
                inspection.doubt(spot, "no-line", thing=self._name(piece))

    def _hold_to_its_points(
        self, spot: Spot, piece: Piece, ruled: Ruled, values: dict[Node, Any]
    ) -> None:
        """A line may stray towards its ends, but not at the points that it is ruled through."""
        inspection = self.inspection
        for point in piece.line.inputs if piece.line else ():
            if isinstance(point, Point) and point.part is piece.part:
                at = inspection.expected(point, values)
                if inspection.ink.reach(ruled.strokes[0], at) < 5:
                    off, allowed = ruled.misses(at), self._allowed(piece._replace(points=[point]))
                    name = self._name(piece) if off > allowed else ""
                    inspection.judge(off / allowed, spot, "line-off", thing=name, off=round(off, 1))

    def _curve(self, piece: Piece, traced: list[complex]) -> list[Ruled] | None:
        """Gives its tangents at both ends, as the ink has them."""
        inspection, ink, points = self.inspection, self.inspection.ink, np.array(traced)
        if np.abs(np.diff(points)).sum() < (0.5 if len(piece.mark.points) > 24 else SHORTEST_LINE):
            return []
        chord = traced[-1] - traced[0]
        tangents = np.full(len(points), chord) if 0 < abs(chord) < 6 else np.gradient(points)
        along = degrees_between(tangents[:, None], ink.units) < 25
        # The hand's errors may turn a short arc any way, so its course on the plate counts too.
        a, b = (inspection.expected(piece.points[end], {}) for end in (0, -1))
        if a != b and abs(b - a) < 12:
            along |= degrees_between(b - a, ink.units) < 25
        distances = np.where(along, ink.distances(points), np.inf)
        misses = np.where(ink.marked(points), 0, distances.min(axis=1, initial=np.inf))
        allowed, off = self._allowed(piece), float(np.sort(misses)[int(0.85 * len(misses))])
        spot = Spot(piece.step, piece.part, (traced[0], traced[len(traced) // 2]))
        if off > 3 * allowed:
            inspection.fault(spot, "no-line", thing=self._name(piece))
            return None
        name = self._name(piece) if off > allowed else ""
        if not inspection.judge(off / allowed, spot, "line-off", thing=name, off=round(off, 1)):
            return None
        short = ink.lengths < 12
        inspection.used.update(np.flatnonzero(short & (distances < allowed).any(axis=0)).tolist())
        ends = [k for k in (0, -1) if distances[k].min(initial=np.inf) < allowed]
        return [ink.ruled(int(distances[k].argmin())) for k in ends]

    def _lose(self, piece: Piece) -> None:
        own = [point for point in piece.mark.points or piece.points if point.step == piece.step]
        self.inspection.lose([*own, *([piece.line] if piece.line else ())])
        self.inspection.lose(ends_on(self.inspection, piece))

    def _measure(
        self,
        part: Part,
        step: Step,
        found: list[tuple[Piece, list[Ruled]]],
        values: dict[Node, Any],
    ) -> None:
        """Each point that this step finds moves to the student's own lines."""
        inspection = self.inspection
        optional = [declared.step for declared in inspection.declared(OneOfSeveral)]
        on: dict[Point, list[tuple[Piece, list[Ruled]]]] = {}
        for piece, ruled in found:
            for point in {piece.points[0], piece.points[-1], *ends_on(inspection, piece)}:
                new = point.step.number >= step.number or point.step in optional
                # One on a side of a funicular has been measured with that side.
                on_side = any(
                    isinstance(i, Line) and i in inspection.measured for i in point.inputs
                )
                if new and not on_side and point not in inspection.measured:
                    on.setdefault(point, []).append((piece, ruled))
        for point, pieces in on.items():
            frame, near = inspection.frame_of(point), inspection.expected(point, values)
            lines = [
                r.line for p, ruled in pieces for r in ruled if r.misses(near) < self._allowed(p)
            ]
            if any(not piece.straight for piece, _ in pieces):
                lines = sorted(lines, key=lambda line: abs(line[0] - near))[:1]
            # An ordinate's end slides along its ordinate.
            for given in point.inputs:
                if isinstance(given, Line) and given.part is part:
                    start, along = inspection.line_on_paper(values[given], part)
                    along = unit(frame(start + along) - frame(start))
                    if all(abs(cross(along, line[1])) > 0.1 for line in lines):
                        lines.append((near, along))
            moved = junction(lines, near)
            if abs(moved - near) > 2 * self._allowed(pieces[0][0]):  # lines that barely cross
                moved = near
            inspection.measured[point] = inspection.in_part(frame.inverse()(moved), part)

    def _name(self, piece: Piece) -> Text:
        """Its own name if it has one, or else that of the first result that needs it."""
        inspection, word = (
            self.inspection,
            re.split(r"[.~]", piece.mark.name.replace(".trial.", "."))[1],
        )
        if word == "closing" and any(
            p.part is piece.part for p in drawn_polygons(inspection.plate)
        ):
            return thing("closing-ray")
        if word in _NAMED:
            return thing(word)
        sources = [
            *piece.points,
            *ends_on(inspection, piece),
            *([piece.line] if piece.line else ()),
        ]
        own = [node for node in sources if node.step.number >= piece.step.number] or sources
        results = following(inspection.plate, own)
        names = (r.name for r in inspection.plate.readings.values() if r in results)
        name = next(names, None)
        return thing("line-for", name=name) if name else thing("outline")
