"""Plate 0: the one inertia that gives half the arch the same sag as its own do (eq. 60, 61)."""

from bisect import bisect_left
from itertools import pairwise

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.second_order.job import FritzJob, Sums
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Thinning
from graphics import LEFT, RIGHT, Role, Scale, Size, Text, amount
from graphics.curves.bezier import chain, parabola
from graphics.record.nodes import Bow, Quantity
from graphics.scales import round_near


def draw_mean_inertia(job: FritzJob) -> None:
    plate, bow, unit = job.numbered_plate(0), job.bow, job.settings.length
    scale, half, most = job.settings.length_scale(), bow.span / 2, max(job.arch.inertia)
    crown, middle = bow.xs[job.arch.hinge], bow.place(0.25)
    cuts = sorted({*bow.xs[: job.arch.hinge + 1], middle})
    inertias = [job.arch.inertia[bisect_left(bow.xs, x) - 1] for x in cuts[1:]]
    thinning = Thinning(len(inertias))
    shown = [k for k in range(len(inertias)) if thinning.drawn(k + 1)]

    plate.step(say("fritz-0.step-beam"), given=True)
    part = plate.part("a", say("fritz-0.beam"), scale, Scale("", Size.ORDINATES, "$m$"))
    feet = [part.point(x, 0) for x in cuts]
    part.draw(Role.STRUCTURE, feet[0], feet[-1], name="beam")
    part.symbol("pin", feet[0], name="support.A")
    part.symbol("roller", feet[-1], name="support.crown")
    part.label("A", feet[0], toward=LEFT, name="support.A")
    part.label(job.joint_name(job.arch.hinge), feet[-1], toward=RIGHT, name="support.crown")
    part.dimension(equals("$l/2$", half, unit), feet[0], feet[-1], lane=-3, name="half")
    peak = part.point(middle, 1)
    part.curve(Role.DASHED, chain([parabola(feet[0], peak, feet[-1])]), name="moments")
    part.note(say("fritz-0.key"))
    table = plate.table("table", say("fritz-0.table"), across=False)
    table.add("strip", say("beam.strip"), [f"{k + 1}" for k in shown])
    table.add("J", "$J$", [job.board.given(inertias[k]) for k in shown], job.settings.unit(4))
    table.add("times", "$J_{max}/J$", [job.board.given(most / inertias[k]) for k in shown])

    plate.step(say("fritz-0.step-weights"))
    weights: list[Quantity] = []
    centroids = []
    for k, (start, end) in enumerate(pairwise(cuts)):
        times, name = job.board.given(most) / inertias[k], f"strip.{k + 1}"
        places = start, (start + end) / 2, end
        tops = (part.point(x, times * (4 * (x - bow.left) * (crown - x) / half**2)) for x in places)
        first, control, last = parabola(*tops).points
        outline = feet[k], feet[k + 1], last, Bow(control, first)
        weights.append(part.area(outline))
        centroids.append(part.centroid(outline))
        part.curve(Role.FUNICULAR, [feet[k + 1], last, Bow(control, first), feet[k]], name=name)
        if k in shown:
            part.symbol("spot", centroids[k], role=Role.FORCE, name=f"{name}.centroid")
        if thinning.lettered(k + 1):
            part.label(f"{k + 1}", centroids[k], role=Role.FORCE, optional=True, name=name)
    table.add("w", "$w$", [weights[k] for k in shown], unit)

    plate.step(say("fritz-0.step-funicular"))
    forces = plate.part("b", say("course.force-polygon"), Scale(unit, Size.SIDE))
    distance = round_near(0.8 * sum(weight.value for weight in weights))
    polygon = ForcePolygon(LoadLine(forces, weights), distance, symbol="$h$")
    forces.note(say("course.pole", symbol=Text("$h$"), distance=amount(distance, unit)))
    part = plate.part("c", say("fritz-0.line"), scale)
    funicular = Funicular(part, polygon, centroids, ends=(feet[0], feet[-1]))

    plate.step(say("fritz-0.step-sag"))
    k = cuts.index(middle)
    (ordinate,) = funicular.close([(k, feet[k])])
    sag = part.read("delta_v", ordinate, distance, job.settings.unit(2), symbol="$δ_v$")
    sums = Sums(plate, say("fritz.sums"))
    share = sums.read("mu", "$μ = 5·l^2/(192·δ_v)$", 5 * bow.span**2 / (192 * sag), "", "$μ$")
    sums.read("Jm", "$J_m = μ·J_{max}$", share * most, job.settings.unit(4), "$J_m$")
    plate.arrange("a table", "c b", "sums b")
    plate.arrange("a a", "c c", "b table", "b sums")
