"""Funiculars of elastic weights: a cantilever's deflection line, and the thrust's unit."""

from collections.abc import Sequence
from dataclasses import dataclass

from constructions.captions import say
from constructions.drawing.diagrams import mark_signs
from constructions.kinds.arch.common.antipoles import Weights
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.sideways import sideways_funicular
from constructions.polygons import ForcePolygon, Funicular, LoadLine
from constructions.polygons.force_polygon import Opposite
from graphics import DOWN, LEFT, RIGHT, UP, Part, Reading, Role, Text, amount
from graphics.record.nodes import Length, Line, Number, Point, Quantity


@dataclass(frozen=True)
class Family:
    """Weights of one kind with their pole distance, and how the plate names them."""

    weights: Weights
    distance: Quantity
    symbol: Text
    pole_symbol: str

    def polygon(self, line: LoadLine, unit: str, opposite: Opposite = "middle") -> ForcePolygon:
        distance = amount(self.distance, unit)
        line.part.note(say("arch.pole", symbol=Text(self.pole_symbol), distance=distance))
        return ForcePolygon(line, self.distance, opposite=opposite, symbol=self.pole_symbol)


def draw_cantilever(
    part: Part, polygon: ForcePolygon, weights: Weights, feet: Sequence[Point], name: str
) -> dict[int, Length]:
    """The funicular from the clamp, where the weights begin, and its ordinate under each joint."""
    clamp, *_, tip = (feet[j] for j in weights.sides)
    funicular = Funicular(part, polygon, weights.points, start=clamp, ends=(clamp, tip))
    tips = {j: funicular.cut(k, feet[j]) for j, k in weights.sides.items()}
    part.hatch([*funicular.outline, tip], name=name)
    mark_signs(part, [feet[j] for j in tips], list(tips.values()), name)
    return {j: part.length(feet[j], tip, DOWN) for j, tip in tips.items()}


def draw_along_axis(
    part: Part, figure: ArchFigure, polygon: ForcePolygon, weights: Weights, axis: Line, side: int
) -> Funicular:
    """The funicular of weights that act along `axis`, with its outer sides produced to it."""
    funicular = sideways_funicular(part, figure, polygon, weights.points)
    cuts = [funicular.cut(outer, figure.origin) for outer in (0, -1)]
    funicular.produce(0, cuts[0])
    funicular.produce(-1, cuts[1])
    figure.carry_axis(axis, part, cuts, side)
    return funicular


def letter_intercept(funicular: Funicular, about: Point, last: int, toward: float) -> None:
    """Its ends take the numbers of the outer sides, as in the book: the piece 0–8."""
    ends = funicular.cut(0, about), funicular.cut(-1, about)
    if funicular.intercept(about).value:
        for number, end in zip((0, last), ends, strict=True):
            funicular.part.label(f"{number}", end, toward=toward, name=f"end.{number}")


def read_thrust_unit(jx: Reading, axis: Line, distance: Quantity, more: Number) -> Reading:
    """Dx: the intercept that gave `jx`, lengthened by what the normal forces add."""
    assert isinstance(jx.source, Length) and isinstance(jx.source.part, Part)
    part, start = jx.source.part, jx.source.points[0]
    end = part.lay_off(start, axis, jx / distance)  # carried, so that Dx follows a misread Jx
    lengthened = part.length(start, part.lay_off(end, axis, more / distance), axis)
    return part.read("Dx", lengthened, distance, jx.unit, symbol="$D_x$", lane=1)


def read_conjugate_angle(part: Part, origin: str, jy: Reading, zxpy: Reading) -> Reading:
    """The short way to ψ, whose tangent is Zx′y/Jy."""
    start = part.point(0, 0)
    corner = part.lay_off(start, RIGHT, jy)
    tip = part.lay_off(corner, UP, zxpy)
    part.symbol("spot", start, name="hinge")
    part.label(origin, start, toward=LEFT, name="hinge")
    part.draw(Role.FORCE, start, corner, tip, name="legs")
    below = DOWN if zxpy.value >= 0 else UP
    part.label("$J_y$", start, corner, toward=below, role=Role.FORCE, name="Jy")
    part.label(
        "$Z_{x′y}$" if zxpy.value else "$Z_{x′y} = 0$",
        corner,
        tip,
        toward=RIGHT,
        role=Role.FORCE,
        name="Zxpy",
    )
    part.draw(Role.OUTLINE, start, tip, name="x-axis")
    part.label(say("abb-05.x-axis"), start, tip, toward=-below, name="x-axis")
    return part.read("psi", part.angle(start, corner, tip), unit="deg", symbol="$ψ$")
