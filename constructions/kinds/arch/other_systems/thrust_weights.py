"""The weights wy that X = 1 produces, and their moment about the x axis: the unit of the H line."""

from constructions.captions import say
from constructions.kinds.arch.common.antipoles import Weights
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.sideways import SidewaysParts
from constructions.kinds.arch.common.tables import SegmentTable
from constructions.kinds.arch.common.weight_lines import Family, draw_along_axis, read_thrust_unit
from constructions.kinds.arch.other_systems.job import SystemJob
from constructions.polygons import LoadLine
from graphics import Plate, Reading
from graphics.record.nodes import Line, Number
from graphics.record.operations import cross


def read_thrust_weights(
    job: SystemJob, figure: ArchFigure, x_axis: Line, table: SegmentTable
) -> None:
    """Also Σs/F. The heights y count upward from the axis."""
    heights = [-figure.part.offset(middle, x_axis) for middle in figure.midpoints]
    table.add("y", "$y$", heights, 1)
    table.read("wy", "$w_y = w·y$", [w * y for w, y in zip(job.weights, heights, strict=True)], -2)
    table.read_shortening(figure)


def thrust_family(job: SystemJob, figure: ArchFigure, x_axis: Line) -> Family:
    """The weights at their antipoles, with a pole distance that keeps line and unit in bounds."""
    part, arch = figure.part, job.arch
    towards_a = part.perpendicular(part.perpendicular(x_axis, figure.origin), figure.origin)
    sizes = [job[f"wy.{i}"] for i in job.joints[1:]]
    weights = Weights.at_antipoles(figure, towards_a, job.weights, sizes)
    weights.mark(part, "spot", "$S_y$", "Sy", -1)
    pairs = [
        (size.value, point.value - figure.origin.value)
        for size, point in zip(weights.sizes, weights.points, strict=True)
    ]
    peak = abs(sum(w * (arch.span / 2 - abs(at.real)) for w, at in pairs)) / 2
    unit = sum(abs(w * cross(x_axis.value[1], at)) for w, at in pairs)
    fitting = max(peak / (0.22 * arch.span), unit / (0.3 * max(arch.span, arch.height)))
    return Family(weights, job.pole_distance("hy", fitting), say("systems.wy"), "$h_y$")


def unit_part(figure: ArchFigure, plate: Plate) -> SidewaysParts:
    return SidewaysParts(figure, plate, {"a": say("reactions.unit")}, along_x=True)


def draw_thrust_unit(
    job: SystemJob,
    plate: Plate,
    sideways: SidewaysParts,
    key: str,
    figure: ArchFigure,
    x_axis: Line,
    family: Family,
    yielding: Number,
) -> Reading:
    """Parts "along" and a. Gives Dx, which is Jx plus the `yielding` under normal force."""
    unit, weights = job.settings.unit, family.weights
    plate.step(say(f"{key}.step-along"))
    part = plate.part("along", say(f"{key}.along"), job.side_scale(-2))
    line = LoadLine(part, weights.sizes, x_axis, numbering=weights.numbering)
    polygon = family.polygon(line, unit(-2))
    part = sideways.part("a", x_axis)
    funicular = draw_along_axis(part, figure, polygon, weights, x_axis, 1)

    plate.step(say("reactions.step-jx"))
    intercept = funicular.intercept(figure.origin, -1, 0)
    jx = part.read("Jx", intercept, family.distance, unit(-1), symbol="$J_x$")
    untied = "reactions.step-dx" if float(yielding) else "reactions.step-dx-rigid"
    plate.step(say("reactions.step-dx-tied" if job.tied else untied))
    return read_thrust_unit(jx, x_axis, family.distance, yielding)
