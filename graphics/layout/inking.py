"""Turning the marks of a part into shapes on the sheet, and into labels yet to be placed."""

import cmath
from collections.abc import Sequence
from functools import partial

import numpy as np
import shapely

from graphics.layout.elements import Box, Fill, Form, Place, ReadingTag, Shape, flatten
from graphics.layout.hatching import hatch
from graphics.layout.labels import LabelRequest
from graphics.layout.layout import Layout
from graphics.layout.legends import shows_millimetres, value_per_paper_unit
from graphics.layout.loads import ink_load
from graphics.layout.panels import arc_chain, ordinate_text, to_paper
from graphics.layout.style import DIMENSION_LANE, HEADING_EM, LABEL_EM
from graphics.layout.symbols import arrowhead, symbol, tick
from graphics.record import marks
from graphics.record.marks import Role
from graphics.record.nodes import Angle, Area, Length, Point, Reading
from graphics.record.part import Part
from graphics.text.typeset import typeset
from graphics.text.words import plain, runs

_FORCE_LANE = 1.3
_ANGLE_LEG, _HEAVY_HEAD = 24.0, 4.2
_LEAST_NAMED = 1.5  # a numeral beside a shorter line would seem to name its neighbours


class Inker:
    def __init__(self, part: Part, layout: Layout, lang: str) -> None:
        self.part = part
        self.layout = layout
        self.lang = lang
        self.per_mm = layout.per_mm(part)
        self.origin = layout.origins[part.name]
        self.small = shows_millimetres(part)
        self.shapes: list[Shape] = []
        self.requests: list[LabelRequest] = []
        for mark in part.marks:
            self._ink(mark, Place(mark.name, part.name, mark.step), self.points(mark))

    def points(self, mark: marks.Mark) -> list[complex]:
        return [*map(self._at, mark.points)]

    def _ink(self, mark: marks.Mark, place: Place, points: list[complex]) -> None:
        match mark:
            case marks.Stroke():
                self._stroke(mark, place, points)
            case marks.Dimension():
                self._dimension(mark, place, points)
            case marks.Curve():
                self.shapes.append(Shape(place, mark.role, "curve", points))
            case marks.Hatch():
                if strokes := hatch(flatten(points)):
                    self.shapes.append(Shape(place, mark.role, "strokes", strokes))
            case marks.Arc():
                chain = [self.origin + to_paper(point, self.per_mm) for point in arc_chain(mark)]
                if points:
                    self.shapes.append(Shape(place, mark.role, "curve", chain))
                else:
                    centre = self.origin + to_paper(mark.circle.value[0], self.per_mm)
                    self.shapes.append(Shape(place, mark.role, "circle", (centre, chain[0])))
            case marks.Symbol():
                self.shapes += symbol(
                    place, mark.role, mark.kind, points[0], self._unit(mark.direction)
                )
            case marks.Load():
                shapes, anchors, toward = ink_load(mark, place, points)
                self.shapes += shapes
                text = typeset(runs(mark.words, self.lang), LABEL_EM)
                if text.words:
                    self.requests.append(
                        LabelRequest(place.detail("label"), text, mark.role, anchors, toward)
                    )
            case marks.Measured():
                self._measured(mark, place, points)
            case marks.OrdinateValue():
                foot, tip = points
                link = mark.value.name if isinstance(mark.value, Reading) else None
                away = -1j if tip.imag > foot.imag else 1j
                text = ordinate_text(mark, self.lang, self.small)
                self.requests.append(
                    LabelRequest(
                        place,
                        text,
                        mark.role,
                        [foot + 2.5 * mark.aside],
                        away,
                        optional=not mark.aside,
                        link=link,
                        turned=True,
                    )
                )
            case marks.Label():
                self._label(mark, place, points)

    def _label(self, mark: marks.Label, place: Place, points: list[complex]) -> None:
        setting = typeset(runs(mark.words, self.lang), LABEL_EM)
        request = partial(
            LabelRequest,
            place,
            setting,
            mark.role,
            inline=mark.inline,
            optional=mark.optional,
            link=mark.link,
        )
        if len(points) > 2:
            points, roomy = _roomiest_points(points, setting.width / 2 + 0.4)
            if roomy or not mark.optional:
                self.requests.append(request(points, among=roomy, pointed=not roomy))
        elif len(points) == 1 or not mark.optional or abs(points[1] - points[0]) >= _LEAST_NAMED:
            toward = None if mark.toward is None else self._unit(mark.toward)
            self.requests.append(request(_in_lane(points, mark.lane), toward))

    def _stroke(self, mark: marks.Stroke, place: Place, points: list[complex]) -> None:
        points = _in_lane(points, mark.lane)
        form: Form = "polygon" if mark.closed else "line" if len(points) == 2 else "polyline"
        fill: Fill | None = "shade" if mark.role is Role.BODY else None
        start = mark.points[0].part
        source = start.name if isinstance(start, Part) and start is not self.part else None
        self.shapes.append(Shape(place, mark.role, form, points, fill, mark.link, source=source))
        if mark.arrow:
            role = Role.RULE if mark.role is Role.AXIS else mark.role
            self.shapes += arrowhead(place, role, points[-2], points[-1])

    def _dimension(self, mark: marks.Dimension, place: Place, points: list[complex]) -> None:
        along = _along(points)
        points = self._set_aside(place, points, along, mark.lane)
        ticks = [end for point in points for end in tick(point, along * 1j**0.5, 0.8)]
        self.shapes.append(Shape(place, mark.role, "line", points))
        self.shapes.append(Shape(place.detail("ticks"), Role.OUTLINE, "strokes", ticks))
        setting = typeset(runs(mark.words, self.lang), LABEL_EM)
        inline = abs(points[1] - points[0]) > setting.width + 5 and setting.width > 1.4
        if plain(mark.words)[:1].isdigit() and abs(along.real) > 0.7:
            inline = False  # the broken line would pass for a minus sign
        self.requests.append(
            LabelRequest(
                place.detail("label"), setting, mark.role, points, None, inline, False, None
            )
        )

    def _measured(self, mark: marks.Measured, place: Place, points: list[complex]) -> None:
        reading = mark.reading
        measure = reading.source
        assert isinstance(measure, Length | Area | Angle)
        scale = value_per_paper_unit(reading, self.per_mm)
        headline = reading.symbol is not None
        tag = ReadingTag(reading.name, reading.value, measure.kind, scale, reading.unit, headline)
        toward, inside, pointed = None, False, False
        if isinstance(measure, Length):
            along = self._unit(measure.direction)
            points = self._set_aside(place, points, along, mark.lane)
            self.shapes.append(Shape(place, mark.role, "line", points, reading=tag))
            if mark.role is Role.READING:
                ticks = [end for point in points for end in tick(point, along, 1.0)]
                self.shapes.append(Shape(place.detail("ticks"), Role.ACCENT, "strokes", ticks))
            if mark.arrow:
                self.shapes += arrowhead(place, Role.ACCENT, points[0], points[1], _HEAVY_HEAD)
            if mark.lane:
                toward = -along * 1j * mark.lane / abs(mark.lane)
        elif isinstance(measure, Area):
            self.shapes.append(Shape(place, mark.role, "loop", points[:-1], "tint", reading=tag))
            points, inside = _roomiest_points(flatten(points[:-1]), 2.2)
            pointed = not inside
        else:
            points, toward = self._angle(place, mark.role, points, tag)
        if reading.symbol is not None and mark.role is Role.READING:
            setting = typeset(runs(reading.symbol, self.lang), HEADING_EM)
            self.requests.append(
                LabelRequest(
                    place.detail("label"),
                    setting,
                    mark.role,
                    points,
                    toward,
                    link=tag.name,
                    pointed=pointed,
                    among=inside,
                )
            )

    def _angle(
        self, place: Place, role: Role, points: list[complex], tag: ReadingTag
    ) -> tuple[list[complex], complex]:
        vertex, *ends = points
        radius = min(_ANGLE_LEG, *(abs(end - vertex) for end in ends))
        first, second = ((end - vertex) / abs(end - vertex) * radius for end in ends)
        legs = (vertex + first, vertex, vertex + second)
        self.shapes.append(Shape(place, Role.ACCENT, "polyline", legs, reading=tag))
        sweep = cmath.phase(second / first)
        arc = [vertex + first * cmath.rect(1, sweep * k / 12) for k in range(13)]
        self.shapes.append(Shape(place.detail("arc"), role, "polyline", arc))
        return [arc[6]], (arc[6] - vertex) / radius

    def _set_aside(
        self, place: Place, points: list[complex], along: complex, lane: int
    ) -> list[complex]:
        """Move a dimension line off what it measures, with extension lines back to it."""
        if not lane:
            return points
        shift = -along * 1j * DIMENSION_LANE * lane
        extensions = [end for point in points for end in (point, point + shift)]
        self.shapes.append(Shape(place.detail("extensions"), Role.RAY, "strokes", extensions))
        return [point + shift for point in points]

    def _at(self, point: Point) -> complex:
        part = point.part
        if part is self.part:
            return self.origin + to_paper(point.value, self.per_mm)
        assert isinstance(part, Part)
        return self.layout.origins[part.name] + to_paper(point.value, self.layout.per_mm(part))

    def _unit(self, direction: complex) -> complex:
        on_paper = to_paper(direction, self.per_mm)
        return on_paper / abs(on_paper)


def _in_lane(points: list[complex], lane: int) -> list[complex]:
    return (
        [point - _along(points) * 1j * _FORCE_LANE * lane for point in points] if lane else points
    )


def _along(points: Sequence[complex]) -> complex:
    span = points[-1] - points[0]
    return span / abs(span) if span else 1


def _roomiest_points(outline: Sequence[complex], least: float) -> tuple[list[complex], bool]:
    """Points of an area that are `least` from its edge, the best first, and whether there are any.

    If there are none, the best point alone.
    """
    corners = np.array([*outline, outline[0]], dtype=np.complex128).view(np.float64).reshape(-1, 2)
    region, box = shapely.make_valid(shapely.polygons(corners)), Box.around(outline)
    xs = np.tile(np.linspace(box.left, box.right, 27), 19)
    ys = np.repeat(np.linspace(box.top, box.bottom, 19), 27)
    inside = shapely.contains_xy(region, xs, ys)
    if not inside.any():
        return [sum(outline) / len(outline)], False
    room = np.asarray(
        shapely.distance(shapely.points(xs[inside], ys[inside]), shapely.linestrings(corners))
    )
    order = np.argsort(-room.round(6), kind="stable")
    roomy = order[room[order] >= least][:48]
    return (xs + 1j * ys)[inside][roomy if len(roomy) else order[:1]].tolist(), bool(len(roomy))
