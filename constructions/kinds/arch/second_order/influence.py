"""Plate 2: the first-order influence line of the tie force, and the worst lengths of live load."""

from itertools import pairwise

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.second_order.curves import level_base, quartic, quartic_outline
from constructions.kinds.arch.second_order.job import FritzJob, Sums
from constructions.polygons import ForcePolygon, Funicular, LoadLine
from graphics import DOWN, Part, Role, Scale, Size, Text
from graphics.curves.bezier import Bezier, parabola
from graphics.record.heights import crossings
from graphics.record.nodes import Bow, Line, Point, Quantity
from graphics.scales import round_near
from graphics.text.words import amount, headed

_STRIPS = 8


def draw_influence(job: FritzJob) -> None:
    plate, bow, area_unit = job.numbered_plate(2), job.bow, job.settings.unit(2)
    scale = job.settings.length_scale()

    plate.step(say("fritz-2.step-arch"), given=True)
    figure = job.arch_figure(plate, say("fritz-2.arch"), scale)
    weights, centroids = _weigh_strips(job, figure)
    table = plate.table("table", say("fritz-2.table"))
    table.add("strip", say("beam.strip"), [f"{k + 1}" for k in range(_STRIPS)])
    table.add("w", "$w$", list(weights), area_unit)
    squares = job.board.given(bow.rise) * bow.rise * (8 * bow.span / 15)
    figure.part.note(equals("$D = 8f^2l/15$", squares, job.settings.unit(3)))

    plate.step(say("fritz-2.step-funicular"))
    forces = plate.part("b", say("course.force-polygon"), Scale(area_unit, Size.SIDE))
    distance = round_near(0.55 * bow.rise * bow.span)
    polygon = ForcePolygon(LoadLine(forces, weights), distance, symbol="$h$")
    forces.note(say("course.pole", symbol=Text("$h$"), distance=amount(distance, area_unit)))
    part = plate.part("c", say("fritz-2.thrust"), scale)
    funicular = Funicular(part, polygon, centroids, ends=figure.springings, role=Role.FAN)
    start, end = funicular.outline[0], funicular.outline[-1]
    part.draw(Role.OUTLINE, start, end, name="closing")

    plate.step(say("fritz-2.step-curve"))
    apex, closing, times = funicular.resultant(), Bezier(start, end), distance / squares
    curve = quartic(start, apex, end)
    part.curve(Role.FUNICULAR, quartic_outline(curve, 3), name="curve")
    part.derived_scale("$H$", times, job.settings.unit(-1), "")
    shares = {x: (x - bow.left) / bow.span for x in bow.xs}
    feet = {x: closing.at(share) for x, share in shares.items()}
    ordinates = {x: part.length(feet[x], curve.at(share), DOWN) for x, share in shares.items()}
    line = job.read_joints(part, "influence.H", ordinates, times, "")
    job.list_joints(part, feet, headed("$H$", ""), line, "values")
    part.read("influence.apex", part.length(closing.at(0.5), apex, DOWN), times, symbol="$t$")

    heights = Scale("", Size.ORDINATES, "$H$")
    worst = []
    for letter, name in (("d", "quarter"), ("e", "crown")):
        plate.step(say(f"fritz-2.step-{name}"))
        part = plate.part(letter, say(f"fritz-2.{name}"), scale, heights)
        worst.append(_draw_worst_length(job, part, name, figure.y_axis))

    plate.step(say("fritz-2.step-factors"))
    sums = Sums(plate, say("fritz-2.factors"))
    (moment, quarter), (_, crown) = worst
    sums.read("influence.quarter.ratio", say("fritz-2.ratio"), moment * -64)
    for name, area in (("quarter", quarter), ("crown", crown)):
        sums.read(f"influence.{name}.share", say(f"fritz-2.{name}-share"), area / job["r"])
    plate.arrange("a table", "c b", "d b", "e sums", turned="table")
    plate.arrange("a a", "c c", "d d", "e e", "b table", "b sums")


def thrust_line(job: FritzJob, start: Point, end: Point, down: Line) -> Bezier:
    """The influence line anew under a base, from where its end tangents meet."""
    part = start.part
    return quartic(start, part.lay_off(part.divide(start, end), down, job["influence.apex"]), end)


def _weigh_strips(job: FritzJob, figure: ArchFigure) -> tuple[list[Quantity], list[Point]]:
    part, bow = figure.part, job.bow
    xs = [bow.place(k / (2 * _STRIPS)) for k in range(2 * _STRIPS + 1)]
    tops = [part.point(x, bow.height(x) - bow.rise) for x in xs]
    feet = [part.point(x, -bow.rise) for x in xs[::2]]
    weights: list[Quantity] = []
    centroids = []
    for k, (left, right) in enumerate(pairwise(feet)):
        first, control, last = parabola(*tops[2 * k : 2 * k + 3]).points
        outline = left, right, last, Bow(control, first)
        weights.append(part.area(outline))
        centroids.append(part.centroid(outline))
        name = f"strip.{k + 1}"
        if k:
            part.draw(Role.RAY, left, first, name=name)
        part.symbol("spot", centroids[k], role=Role.FORCE, name=f"{name}.centroid")
        part.label(f"{k + 1}", centroids[k], role=Role.FORCE, optional=True, name=name)
    return weights, centroids


def _draw_worst_length(
    job: FritzJob, part: Part, name: str, down: Line
) -> tuple[Quantity, Quantity]:
    """M/y is the simple beam's triangle less the line of H. They cross where the load ends.

    Gives the moment, and the area of the line of H under that load.
    """
    bow, section = job.bow, 0.75 if name == "quarter" else 0.5
    start, foot, end = level_base(part, [bow.left, bow.place(section), bow.right]).values()
    curve = thrust_line(job, start, end, down)
    peak = part.lay_off(foot, down, bow.span / (4 * bow.rise))
    part.curve(Role.FUNICULAR, quartic_outline(curve, 3), name="curve")
    part.draw(Role.OUTLINE, start, peak, end, name="triangle")
    part.dimension("$l/4f$", foot, peak, name="peak")

    near = curve.between(0, section)
    (share,) = crossings(near.above(Bezier(start, peak)))
    before, after = near.split(share)
    divide = part.intersect(part.join(start, peak), part.join(before.points[-2], after.points[1]))
    below = part.intersect(part.join(start, end), part.parallel(down, divide))
    part.draw(Role.ORDINATE, below, divide, name="divide")
    part.symbol("ring", divide, name="divide")
    prefix, per_square = f"influence.{name}", bow.height(bow.place(section)) / bow.span**2
    length = part.length(start, below)
    part.read(f"{prefix}.alpha", length, 1 / bow.span, symbol="$α$", lane=1)

    if name == "quarter":
        loaded = quartic_outline(before)
        lobe, under = [*loaded, start], [*loaded, below, start]
    else:
        loaded = quartic_outline(curve.between(share * section, 1 - share * section))
        mirrored = part.divide(below, foot, 2)
        lobe, under = [*loaded, peak, divide], [*loaded, mirrored, below]
    moment = part.read(f"{prefix}.M", part.area(lobe), -per_square, symbol="$M/pl^2$")
    return moment, part.area(under)
