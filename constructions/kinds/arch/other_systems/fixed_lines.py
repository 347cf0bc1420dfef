"""Mörsch's Abb. 4: the influence lines of H, V and M at the elastic centre of a fixed arch."""

from constructions.captions import say
from constructions.kinds.arch.common.antipoles import Weights
from constructions.kinds.arch.common.figure import influence_base, plain_figure
from constructions.kinds.arch.common.job import Place
from constructions.kinds.arch.common.joint_lines import read_line
from constructions.kinds.arch.common.weight_lines import Family, draw_cantilever
from constructions.kinds.arch.other_systems.centre import shear_weights
from constructions.kinds.arch.other_systems.job import SystemJob
from constructions.kinds.arch.other_systems.thrust_weights import (
    draw_thrust_unit,
    thrust_family,
    unit_part,
)
from constructions.kinds.arch.other_systems.upright_reaction import add_thrust_share
from constructions.polygons import LoadLine, Numbering
from constructions.polygons.force_polygon import Side
from graphics import UP, Length, Part, Plate, Scale, Size


def draw_fixed_lines(job: SystemJob) -> None:
    plate, unit = job.begin("fixed", name="reactions"), job.settings.unit
    scale = job.settings.length_scale()

    plate.step(say("fixed.step-arch"), given=True)
    figure = plain_figure(job, plate, "arch", say("abb-09.arch"), scale)
    x_axis = job.x_axis(figure)
    figure.draw_y_axis(UP)
    slope, sideways = job.slope(figure, x_axis), unit_part(figure, plate)

    plate.step(say("fixed.step-antipoles"))
    wy, weights = thrust_family(job, figure, x_axis), shear_weights(job, figure)
    figure.part.note(say("fixed.key"))
    moment = sum(
        abs(w.value * (at.value - figure.origin.value).real)
        for w, at in zip(weights.sizes, weights.points, strict=True)
    )
    distance = job.pole_distance("hx", moment / (0.25 * job.arch.span))
    wx = Family(weights, distance, say("systems.wx"), "$h_x$")

    dx = draw_thrust_unit(job, plate, sideways, "fixed", figure, x_axis, wy, job["sum_sF"])
    part, ordinates = _cantilever(job, plate, scale, "b", wy, -2)
    plate.step(say("fixed.step-read-b-sloping" if job.sloping else "fixed.step-read-b"))
    read_line(job, part, "H", ordinates, wy.distance / dx * slope.cos, "", "$H$", as_extreme=True)

    part, ordinates = _cantilever(job, plate, scale, "c", wx, -2)
    plate.step(say("fixed.step-read-c-sloping" if job.sloping else "fixed.step-read-c"))
    name = "Jy.check" if job.sloping else "Jy"
    part.read(name, ordinates[0, ""], wx.distance, unit(-1), symbol="$J_y$")
    factor = wx.distance / job["Jy"]
    if job.sloping:
        read_line(job, part, "Y", ordinates, factor, "", lettered=False)
        ordinates = add_thrust_share(job, part, figure.y_axis, ordinates, slope.tan / factor)
    read_line(job, part, "V", ordinates, factor, "")

    sides = {j: j for j in job.joints}
    plain = Weights(job.weights, figure.midpoints, Numbering.of(job.thinning), sides)
    w = Family(plain, job["sum_w"], say("symbol.w"), "$Σw$")
    part, ordinates = _cantilever(job, plate, scale, "d", w, -3)
    plate.step(say("fixed.step-read-d"))
    read_line(job, part, "MS", ordinates, 1.0, unit(1), "$M_S$")

    lines = "b polygon-b", "c polygon-c", "d polygon-d"
    plate.arrange(". along", "arch a", *lines)
    plate.arrange("arch a along", *(f"{row} {row.split()[1]}" for row in lines))
    staggered = "b along", "b polygon-b", "c polygon-b", "c polygon-c", "d polygon-c", "d polygon-d"
    plate.arrange("arch a", *staggered)


def _cantilever(
    job: SystemJob, plate: Plate, scale: Scale, letter: str, family: Family, power: int
) -> tuple[Part, dict[Place, Length]]:
    """The arch is cut at A, so each line is the deflection line of a cantilever from B."""
    plate.step(say(f"fixed.step-{letter}"))
    _, from_b = family.weights.halves(0)
    part = plate.part(
        f"polygon-{letter}",
        say(f"fixed.polygon-{letter}"),
        Scale(job.settings.unit(power), Size.SKETCH),
    )
    # The side on which the line comes out below its base.
    side: Side = "left" if letter == "d" else "right"
    line = LoadLine(part, from_b.sizes, pole_side=side, numbering=from_b.numbering)
    polygon = family.polygon(line, job.settings.unit(power), "start")
    part = plate.part(letter, say(f"fixed.{letter}"), scale)
    ordinates = draw_cantilever(part, polygon, from_b, influence_base(job, part), "area")
    return part, {(j, ""): ordinates[j] for j in job.joints}
