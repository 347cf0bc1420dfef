"""Abb. 8: the product moment Zx′y, found twice, and how an antipole is found."""

from collections.abc import Sequence
from itertools import accumulate

from constructions.captions import say
from constructions.kinds.arch.common.antipoles import Weights, find_antipole
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.sideways import SidewaysParts, sideways_funicular
from constructions.kinds.arch.common.weight_lines import letter_intercept
from constructions.kinds.arch.one_hinged.abb07_weights import ElasticWeights
from constructions.polygons import ForcePolygon, Funicular, LoadLine
from graphics import (
    DOWN,
    RIGHT,
    UP,
    Line,
    Plate,
    Quantity,
    Reading,
    Role,
    Scale,
    Size,
    Text,
    amount,
)
from graphics.scales import round_near


def draw_product_moment(job: Job, elastic: ElasticWeights) -> Reading:
    plate, scale = job.plate(8), job.book_scale()

    plate.step(say("abb-08.step-arch"), given=True)
    figure = ArchFigure(job, plate.part("arch", say("abb-08.arch"), scale), body=False)
    figure.draw_y_axis()
    figure.draw_level_axis()
    sideways = SidewaysParts(figure, plate, {"b": say("abb-08.level")})

    plate.step(say("abb-08.step-antipole"), given=True)
    _show_antipole(job, plate)

    plate.step(say("abb-08.step-antipoles"))
    w1 = Weights.at_antipoles(figure, figure.y_axis, elastic.w, elastic.w1)
    w2p = Weights.at_antipoles(figure, figure.level_axis, elastic.w, elastic.w2p)
    w1.mark(figure.part, "ring", "$S_1$", "S1", 0)
    w2p.mark(figure.part, "spot", "$S′_2$", "S2p", -1)
    figure.part.note(say("abb-08.key"))

    plate.step(say("abb-08.step-w1-polygon"))
    polygon = _polygon(job, plate, "a", w1, RIGHT, say("symbol.w1"), "$H_1$")
    plate.step(say("abb-08.step-w1-funicular"))
    funicular = sideways_funicular(
        sideways.part("b", figure.level_axis), figure, polygon, w1.points
    )
    plate.step(say("abb-08.step-read", last=job.arch.segments))
    zxpy = _read_product(figure, funicular, figure.level_axis, "Zxpy")

    plate.step(say("abb-08.step-w2p-polygon"))
    polygon = _polygon(job, plate, "c", w2p, DOWN, say("symbol.w2p"), "$H_2$")
    plate.step(say("abb-08.step-w2p-funicular"))
    part = plate.part("d", say("abb-08.upright"), scale)
    funicular = Funicular(part, polygon, w2p.points, ends=figure.springings)
    plate.step(say("abb-08.step-check"))
    _read_product(figure, funicular, figure.y_axis, "Zxpy.check")

    plate.arrange("a a", "b arch", "c d", "c e")
    plate.arrange("a b arch", "c c d", "c c e")
    plate.arrange("a b arch .", "c c d e")
    return zxpy


def _polygon(
    job: Job, plate: Plate, name: str, weights: Weights, direction: float, what: Text, symbol: str
) -> ForcePolygon:
    part = plate.part(name, say("arch.force-polygon", weights=what), job.side_scale(-2))
    load_line = LoadLine(part, weights.sizes, direction, numbering=weights.numbering)
    distance = job.free_distance(part, round_near(0.65 * _reach(weights.sizes)))
    part.note(
        say("arch.pole", symbol=Text(symbol), distance=amount(distance, job.settings.unit(-2)))
    )
    return ForcePolygon(load_line, distance, symbol=symbol)


def _reach(sizes: Sequence[Quantity]) -> float:
    """How long the load line comes out, however often it turns back."""
    vertices = list(accumulate((size.value for size in sizes), initial=0.0))
    return max(vertices) - min(vertices)


def _read_product(figure: ArchFigure, funicular: Funicular, axis: Line, name: str) -> Reading:
    part, unit, distance = funicular.part, figure.job.settings.unit, funicular.polygon.distance
    intercept = funicular.intercept(figure.hinge)
    level = axis is figure.level_axis
    figure.carry_axis(axis, part, list(intercept.points), -1 if level else 1)
    letter_intercept(funicular, figure.hinge, figure.job.arch.segments, UP if level else RIGHT)
    for side in (0, -1):
        funicular.produce(side, funicular.cut(side, figure.hinge))
    part.derived_scale("$Z$", distance, unit(-2), unit(-1))
    return part.read(name, intercept, distance, unit(-1), symbol="$Z_{x′y}$")


def _show_antipole(job: Job, plate: Plate) -> None:
    """One segment, enlarged. Beside the hinge's own segments, midpoint and antipole differ most."""
    arch = job.arch
    i = arch.hinge - 1 if arch.hinge > 1 else min(arch.hinge + 2, arch.segments)
    part = plate.part("e", say("abb-08.antipole", segment=i), Scale(job.settings.length, Size.SIDE))
    a, b = (part.point(*joint) for joint in job.coordinates[i - 1 : i + 1])
    y_axis = part.parallel(DOWN, part.point(*job.coordinates[arch.hinge]))
    found = find_antipole(
        part, part.join(a, b), a, b, part.offset(a, y_axis), part.offset(b, y_axis)
    )
    part.draw(Role.STRUCTURE, a, b, name="segment")
    names = job.joint_name(i - 1), job.joint_name(i)
    for end, name, side in zip((a, b), names, (180, 0), strict=True):
        part.symbol("tick", end, part.join(a, b), name=f"joint.{name}")
        part.label(name, end, toward=side, name=f"joint.{name}")
    for third, tip, name in zip(found.thirds, found.tips, reversed(names), strict=True):
        part.draw(Role.FORCE, third, tip, name=f"height.{name}")
        part.label(f'$k·x_{{"{name}"}}$', third, tip, role=Role.FORCE, name=f"height.{name}")
    part.draw(Role.RAY, *found.tips, name="join")
    middle = part.divide(a, b)
    part.symbol("tick", middle, part.join(a, b), name="midpoint")
    part.label("$S_0$", middle, name="midpoint")
    part.symbol("ring", found.point, role=Role.FORCE, name="S1")
    part.label("$S_1$", found.point, role=Role.FORCE, name="S1")
    part.note(say("abb-08.antipole-note", factor=found.factor))
