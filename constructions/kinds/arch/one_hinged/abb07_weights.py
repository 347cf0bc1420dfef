"""Abb. 7: the elastic weights, their first moments as intercepts, their second moments as areas."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.figure import ArchFigure, base_line
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.sideways import SidewaysParts, sideways_funicular
from constructions.kinds.arch.common.tables import SegmentTable
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Numbering
from graphics import LEFT, UP, Part, Reading, Role, Scale, Size, amount
from graphics.record.nodes import Bow, Line, Point, Quantity


class ElasticWeights(NamedTuple):
    w: Sequence[Reading]
    w1: Sequence[Reading]
    w2p: Sequence[Reading]
    jy_by_area: Reading
    jxp: Reading


def draw_weights(job: Job) -> ElasticWeights:
    plate, unit, scale = job.plate(7), job.settings.unit, job.book_scale()

    plate.step(say("abb-07.step-arch"), given=True)
    chain = Role.STRUCTURE if job.arch.curve else Role.DASHED
    figure = ArchFigure(job, plate.part("b", say("abb-07.chain"), scale), chain=chain)
    figure.draw_y_axis()
    figure.draw_level_axis()
    figure.number_segments()
    figure.mark_midpoints()
    third = min(3, job.arch.hinge)  # the weight on which the book gives its proof
    named = third if job.thinning.lettered(1) else 1
    figure.part.label("$S_0$", figure.midpoints[named - 1], toward=135, role=Role.FORCE, name="S0")
    sideways = SidewaysParts(figure, plate, {"e": say("abb-07.level")})

    plate.step(say("abb-07.step-inertia"), given=True)
    inertia = [job.board.given(value) for value in job.arch.inertia]
    constant = max(job.arch.inertia) < 1.05 * min(job.arch.inertia)
    upright = Scale(unit(4), Size.STRIP if constant else Size.ORDINATES, "$J$")
    _inertia_curve(figure, plate.part("a", say("abb-07.inertia"), scale, upright), inertia)

    plate.step(say("abb-07.step-table"))
    table = SegmentTable(job, plate, say("abb-07.table"))
    w = table.read_weights(figure, inertia)
    total = table.read_total("sum_w", "$Σw$", w, -3)

    plate.step(say("abb-07.step-load-line"))
    part = plate.part("c", say("arch.force-polygon", weights=say("symbol.w")), job.side_scale(-3))
    load_line = LoadLine(part, w, numbering=Numbering.of(job.thinning))

    # A pole that is dragged leaves the distance Σw/2 at which the book has it.
    words = "arch-live" if job.live else "abb-07"
    plate.step(say(f"{words}.step-pole"))
    distance = job.free_distance(part, total.value / 2) if job.live else total / 2
    polygon = ForcePolygon(load_line, distance)
    twice = distance * 2 if job.live else total
    part.note(say(f"{words}.pole", distance=amount(distance, unit(-3))))

    plate.step(say("abb-07.step-funicular"))
    part = plate.part("d", say("abb-07.upright"), scale)
    funicular = Funicular(part, polygon, figure.midpoints, ends=figure.springings)
    proved = job.thinning.lettered(1)
    plate.step(say("abb-07.step-proof" if proved else "abb-07.step-w1", a=third - 1, b=third))
    w1 = _first_moments(figure, funicular, figure.y_axis, "w1", "w_1", third)
    if proved:
        _similar_triangles(figure, funicular, third)
    table.add("w1", "$w_1$", w1, -2)
    plate.step(say(f"{words}.step-jy"))
    jy = _second_moment(figure, funicular, twice, "Jy.check", "J_y")
    _name_area(figure, funicular, -1, "J_y", "F_1")

    plate.step(say("abb-07.step-turned"))
    part = sideways.part("e", figure.level_axis)
    turned = sideways_funicular(part, figure, polygon.turned(), figure.midpoints)
    plate.step(say("abb-07.step-w2p"))
    w2p = _first_moments(figure, turned, figure.level_axis, "w2p", "w′_2", 1)
    table.add("w2p", "$w′_2$", w2p, -2)
    plate.step(say(f"{words}.step-jxp"))
    jxp = _second_moment(figure, turned, twice, "Jxp", "J_{x′}")
    _name_area(figure, turned, 0, "J_{x′}", "F′_2")

    plate.arrange("a table", "b e", "d c", turned="table")
    plate.arrange("a .", "b e", "d c", "table table")
    plate.arrange("a . table", "b e table", "d c table", turned="table")
    plate.arrange("a table table", "b e e", "d c c")
    plate.arrange("a c table", "b e e", "d e e", turned="table")
    return ElasticWeights(w, w1, w2p, jy, jxp)


def _first_moments(
    figure: ArchFigure, funicular: Funicular, axis: Line, name: str, symbol: str, shown: int
) -> list[Reading]:
    """Each two consecutive sides cut the moment of the weight between them from the axis."""
    part, thinning, unit = funicular.part, figure.job.thinning, figure.job.settings.unit
    cuts = [funicular.cut(side, figure.hinge) for side in figure.job.joints]
    figure.carry_axis(axis, part, cuts)
    for side, cut in enumerate(cuts):
        if thinning.drawn(side):
            funicular.produce(side, cut)
            part.symbol("tick", cut, axis, role=Role.RULE, name=f"cut.{side}")
    distance = funicular.polygon.distance
    part.derived_scale(f"${symbol}$", distance, unit(-3), unit(-2))
    intercepts = [
        funicular.intercept(figure.hinge, *sides) for sides in pairwise(figure.job.joints)
    ]
    sample = intercepts[shown - 1] if thinning.lettered(1) else None
    return [
        part.read(
            f"{name}.{i}",
            intercept,
            distance,
            unit(-2),
            symbol=f"${symbol[:-1]}{{{symbol[-1]},{i}}}$"
            if intercept is sample and intercept.value
            else None,
            shown=thinning.drawn(i),
        )
        for i, intercept in enumerate(intercepts, 1)
    ]


def _similar_triangles(figure: ArchFigure, funicular: Funicular, i: int) -> None:
    """OCD between two rays, and between their sides the corner O′ with its two cuts."""
    polygon, part = funicular.polygon, funicular.part
    c, d = polygon.load_line.vertices[i - 1 : i + 1]
    polygon.part.hatch([polygon.pole, c, d], name="triangle")
    for name, vertex in (("C", c), ("D", d)):
        polygon.part.label(f"${name}$", vertex, toward=LEFT, name=name)
    corner, cuts = funicular.corners[i - 1], [funicular.cut(k, figure.hinge) for k in (i - 1, i)]
    part.draw(Role.ORDINATE, cuts[0], corner, cuts[1], name="triangle")
    part.symbol("spot", corner, name="corner")
    part.label("$O′$", corner, toward=-135, name="corner")
    for k, cut in zip((i - 1, i), cuts, strict=True):
        part.label(f"{k}", cut, toward=LEFT, name=f"cut.{k}")


def _second_moment(
    figure: ArchFigure, funicular: Funicular, twice_h: Quantity, name: str, symbol: str
) -> Reading:
    """Mohr's area: between the funicular curve, both outer sides and the axis through the hinge."""
    part = funicular.part
    curve = funicular.curve(figure.joints)
    outline = [funicular.cut(0, figure.hinge), *curve, funicular.cut(-1, figure.hinge)]
    part.curve(Role.RULE, curve, name="curve")
    part.hatch(outline, name="area")
    # The outline runs clockwise.
    return part.read(
        name, part.area(outline), -twice_h, figure.job.settings.unit(-1), symbol=f"${symbol}$"
    )


def _name_area(figure: ArchFigure, funicular: Funicular, end: int, moment: str, name: str) -> None:
    """On a leader from just inside an outer side, since the middle is crowded."""
    part, corner = funicular.part, funicular.corners[end]
    outer, inner = (funicular.cut(side, figure.hinge) for side in (end, 1 if end == 0 else -2))
    inside = part.divide(part.divide(outer, inner, 0.6), corner, 0.3)
    outside = part.lay_off(inside, -55, 0.14 * abs(outer.value - corner.value))
    part.draw(Role.DIMENSION, inside, outside, name="area.leader")
    part.label(f"${name}$", outside, toward=-55, name="area")
    part.note(f"${moment} = {name}·{'2H' if figure.job.live else 'Σw'}$")


def _inertia_curve(figure: ArchFigure, part: Part, inertia: Sequence[Quantity]) -> None:
    """Each segment's mean as a step, and a curve faired through the steps with equal areas."""
    job = figure.job
    feet = base_line(job, part)
    at_joints = _faired(
        [mean.value for mean in inertia], [b.value.real - a.value.real for a, b in pairwise(feet)]
    )
    tips = [part.lay_off(foot, UP, height) for foot, height in zip(feet, at_joints, strict=True)]
    curve: list[Point | Bow] = [tips[0]]
    steps: list[Point] = []
    for i, mean in enumerate(inertia):
        control = part.lay_off(
            part.divide(feet[i], feet[i + 1]), UP, 3 * mean - sum(at_joints[i : i + 2])
        )
        curve.append(Bow(control, tips[i + 1]))
        steps += [part.lay_off(foot, UP, mean) for foot in feet[i : i + 2]]
    varies = len(set(job.arch.inertia)) > 1
    part.hatch([*curve, *reversed(steps)], name="equal-areas")
    part.draw(Role.OUTLINE, feet[0], *steps, feet[-1], name="means")
    part.curve(Role.FUNICULAR, curve, name="curve")
    for j in filter(job.thinning.drawn, job.joints):
        part.draw(Role.PROJECTION, figure.joints[j], tips[j], name=f"joint.{j}")
        if varies and (job.arch.segments <= 24 or job.thinning.lettered(j)):
            height = job.board.given(at_joints[j])
            part.ordinate_value(feet[j], tips[j], value=height, name=f"J.{j}")
    if not varies:
        part.note(equals("$J$", inertia[0], job.settings.unit(4)))


def _faired(means: list[float], widths: list[float]) -> list[float]:
    """The curve's height at each joint: smooth, but never so high that it must dip to zero.

    The curve only illustrates the given means; nothing is read from it.
    """
    heights = [means[0], *map(min, pairwise(means)), means[-1]]
    for _ in range(12):  # relax towards a common tangent at each joint
        heights[0] = max(2 * means[0] - heights[1], means[0] / 2)
        heights[-1] = max(2 * means[-1] - heights[-2], means[-1] / 2)
        for j in range(1, len(means)):
            (a, b), (wa, wb) = means[j - 1 : j + 1], widths[j - 1 : j + 1]
            smooth = ((3 * a - heights[j - 1]) * wb + (3 * b - heights[j + 1]) * wa) / (
                2 * (wa + wb)
            )
            heights[j] = min(max(smooth, min(a, b) / 2), 1.5 * min(a, b))
    return heights
