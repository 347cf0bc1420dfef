"""The elastic centre of a fixed arch, and the axes through it that are conjugate."""

from constructions.captions import say
from constructions.kinds.arch.common.antipoles import Weights
from constructions.kinds.arch.common.figure import ArchFigure, plain_figure
from constructions.kinds.arch.common.sideways import SidewaysParts, sideways_funicular
from constructions.kinds.arch.common.tables import SegmentTable
from constructions.kinds.arch.common.weight_lines import (
    Family,
    draw_along_axis,
    read_conjugate_angle,
)
from constructions.kinds.arch.other_systems.job import SystemJob
from constructions.kinds.arch.other_systems.thrust_weights import read_thrust_weights
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Numbering
from graphics import DOWN, RIGHT, UP, Role, Scale, Size, amount
from graphics.scales import round_near


def draw_centre(job: SystemJob) -> None:
    """Mörsch's polygon 1. A symmetric arch has its weights wy on this plate too."""
    plate, unit, scale = job.begin("centre"), job.settings.unit, job.settings.length_scale()

    plate.step(say("centre.step-arch"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-07.arch"), scale, body=True)
    figure.number_segments()
    figure.mark_midpoints()
    sideways = SidewaysParts(figure, plate, {"b": say("centre.level")})
    inertia = [job.board.given(value) for value in job.arch.inertia]

    plate.step(say("abb-07.step-table"))
    table = SegmentTable(job, plate, say("abb-07.table"))
    w = table.read_weights(figure, inertia)
    total = table.read_total("sum_w", "$Σw$", w, -3)

    plate.step(say("centre.step-polygon"))
    part = plate.part("d", say("centre.polygon"), job.side_scale(-3))
    line = LoadLine(part, w, numbering=Numbering.of(job.thinning))
    polygon = ForcePolygon(line, total / 2, symbol="$h$")
    part.note(say("centre.pole", distance=amount(polygon.distance, unit(-3))))

    plate.step(say("centre.step-upright"))
    part = plate.part("c", say("abb-07.upright"), scale)
    below = Funicular(part, polygon, figure.midpoints).resultant()

    plate.step(say("centre.step-level"))
    level = sideways.part("b", figure.level_axis)
    beside = sideways_funicular(level, figure, polygon.turned(), figure.midpoints, True).resultant()

    plate.step(say("centre.step-centre"))
    part, springing = figure.part, figure.joints[0]
    centre = part.intersect(part.parallel(UP, below), part.parallel(RIGHT, beside))
    part.draw(Role.PROJECTION, below, centre, name="resultant.upright")
    if level.beside:
        part.draw(Role.PROJECTION, beside, centre, name="resultant.level")
    else:
        height = level.foot(beside, figure.y_axis)
        level.draw(Role.PROJECTION, beside, height, name="resultant.level")
        level.symbol("ring", height, role=Role.ACCENT, name="centre")
        level.label("$S$", height, name="centre")
    corner = part.foot(springing, part.parallel(UP, centre))
    part.read("xS", part.length(springing, corner, RIGHT), unit=unit(1), symbol="$x_S$")
    part.read("yS", part.length(corner, centre, UP), unit=unit(1), symbol="$y_S$")
    job.mark_centre(figure)

    symmetric = job.arch.is_symmetric(1e-12)
    plate.step(say("centre.step-symmetric" if symmetric else "centre.step-wx"))
    arms = [part.offset(middle, figure.y_axis) for middle in figure.midpoints]
    table.add("x", "$x$", arms, 1)
    table.read("wx", "$w_x = w·x$", [weight * x for weight, x in zip(w, arms, strict=True)], -2)
    if symmetric:
        read_thrust_weights(job, figure, figure.level_axis, table)
    plate.arrange("a b", "c d", "table table")
    plate.arrange("a b b", "c d table", turned="table")
    plate.arrange("a b table", "c d table", turned="table")


def draw_conjugate_axes(job: SystemJob) -> None:
    """What Mörsch leaves out: the x axis about which the product moment vanishes."""
    plate, unit, scale = job.begin("axes"), job.settings.unit, job.settings.length_scale()

    plate.step(say("axes.step-arch"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-09.arch"), scale)
    job.mark_centre(figure)
    figure.draw_y_axis(UP)
    figure.draw_level_axis()
    sideways = SidewaysParts(figure, plate, {"b": say("axes.level")})

    plate.step(say("axes.step-polygon"))
    weights = shear_weights(job, figure)
    reach = sum(abs(size.value) for size in weights.sizes) / 2
    family = Family(weights, job.board.given(round_near(reach)), say("systems.wx"), "$h$")
    part = plate.part("d", say("arch.force-polygon", weights=family.symbol), job.side_scale(-2))
    line = LoadLine(part, weights.sizes, DOWN, numbering=weights.numbering)
    polygon = family.polygon(line, unit(-2))

    plate.step(say("axes.step-jy"))
    part = plate.part("c", say("axes.upright"), scale)
    upright = draw_along_axis(part, figure, polygon, weights, figure.y_axis, 1)
    jy = part.read(
        "Jy", upright.intercept(figure.origin), family.distance, unit(-1), symbol="$J_y$"
    )

    plate.step(say("axes.step-product"))
    part = sideways.part("b", figure.level_axis)
    level = draw_along_axis(part, figure, polygon.turned(), weights, figure.level_axis, 1)
    intercept = level.intercept(figure.origin)
    zxpy = part.read("Zxpy", intercept, family.distance, unit(-1), symbol="$Z_{x′y}$")

    plate.step(say("axes.step-angle"))
    part = plate.part("e", say("axes.angle"), Scale(unit(-1), Size.SIDE))
    psi = read_conjugate_angle(part, "$S$", jy, zxpy)

    plate.step(say("axes.step-wy"))
    table = SegmentTable(job, plate, say("abb-09.table"))
    read_thrust_weights(job, figure, figure.draw_x_axis(psi, short=True), table)
    plate.arrange("a b", "c d", "table e")
    plate.arrange("a b", "c d", "e e", "table table")
    plate.arrange("a b table", "c d e", turned="table")


def shear_weights(job: SystemJob, figure: ArchFigure) -> Weights:
    """The weights wx, marked at their antipoles."""
    sizes = [job[f"wx.{i}"] for i in job.joints[1:]]
    weights = Weights.at_antipoles(figure, figure.y_axis, job.weights, sizes)
    weights.mark(figure.part, "ring", "$S_x$", "Sx", 0)
    return weights
