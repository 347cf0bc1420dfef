"""Funiculars of weights that act sideways. They are only as high as the arch."""

from collections.abc import Mapping, Sequence

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.polygons import ForcePolygon, Funicular
from graphics import UP, Line, Part, Plate, Point, Scale, Size, Words
from graphics.record.operations import cross

_FLAT = 0.21
"""Of the span. Beside an arch 100 mm long, a lower figure could not be read."""


class SidewaysParts:
    """They stand beside the arch, or if it is flat, apart from it at a larger scale.

    Make them in the step that gives the arch: an enlarged part needs its origin printed.
    The weights act level, or `along_x`.
    """

    def __init__(
        self, figure: ArchFigure, plate: Plate, titles: Mapping[str, Words], along_x: bool = False
    ) -> None:
        self._figure, self._plate, self._titles = figure, plate, titles
        self._enlarged: dict[str, Part] = {}
        chord = figure.springings[1].value - figure.springings[0].value
        way = chord / abs(chord) if along_x else 1
        heights = [cross(way, joint.value) for joint in figure.joints]
        flat = max(heights) - min(heights) < _FLAT * figure.job.arch.span
        # A drag of a joint turns the x axis, and a part beside the arch would not turn with it.
        if not flat and not (along_x and figure.job.inputs):
            return
        main = figure.part.scales[0]
        scale = Scale(main.unit, Size.SIDE, unit_mm=main.unit_mm)
        for name, title in titles.items():
            self._enlarged[name] = part = plate.part(name, title, scale)
            origin = part.divide(figure.origin, figure.origin)
            part.symbol("ring", origin, name="origin")
            part.label(_origin_name(figure), origin, toward=UP, name="origin")
            part.note(say("arch.enlarged" if flat else "arch-live.apart"))

    def part(self, name: str, axis: Line) -> Part:
        return self._enlarged.get(name) or self._plate.part(
            name, self._titles[name], self._figure.part.scales[0], beside=axis
        )


def sideways_funicular(
    part: Part,
    figure: ArchFigure,
    polygon: ForcePolygon,
    points: Sequence[Point],
    stubs: bool = False,
) -> Funicular:
    """From the figure's origin; as far as the springings, or with `stubs` for its outer sides."""
    if part.scales[0] is not figure.part.scales[0]:
        # The lines of action are laid off anew, on a rule through the origin.
        rule = part.perpendicular(polygon.directions[0], figure.origin)
        points = [part.foot(point, rule) for point in points]
        part.axis(rule, [*points, figure.origin], 0, name="rule")
    ends = None if stubs else figure.springings
    return Funicular(part, polygon, points, start=figure.origin, ends=ends)


def _origin_name(figure: ArchFigure) -> str:
    if figure.origin is figure.hinge:
        return figure.job.joint_name(figure.job.arch.hinge)
    return "$S$" if figure.job.arch.clamped else "$l$/2"
