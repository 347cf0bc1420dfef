"""Abb. 19–22: the influence lines of X and Y for a load along x, and for a moment."""

from constructions.captions import say
from constructions.kinds.arch.common.figure import plain_figure
from constructions.kinds.arch.common.job import CaseJob, Place
from constructions.kinds.arch.common.joint_lines import carry_line, plot_line, read_line
from graphics import DOWN, RIGHT, UP, Part, Role, Scale, Size, Text
from graphics.record.drafting import bearing
from graphics.record.nodes import Line, Number

_FAMILIES = (("X", "w2", "Dx", "$D_x$"), ("Y", "w1", "Jy", "$J_y$"))


def draw_level_and_moment_lines(job: CaseJob) -> None:
    plate, unit = job.begin("abb-20", "Abb. 19–22"), job.settings.unit
    scale, hinge = job.settings.length_scale(Size.SPAN), job.arch.hinge

    plate.step(say("abb-20.step-loads"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-20.arch"), scale)
    figure.draw_y_axis()
    figure.draw_x_axis(job["psi"], short=True)
    loaded = job.arch.sample_joint
    way = bearing(job["psi"]) + 180
    figure.part.arrow("$T$ = 1", figure.joints[loaded], way, pulls=loaded <= hinge, name="T")
    other = (hinge + job.arch.segments + 1) // 2 if loaded <= hinge else hinge // 2
    figure.part.turn("$π$ = 1", figure.joints[other], True, name="moment")

    plate.step(say("abb-20.step-along"))
    for name, (line, *_) in zip("cd", _FAMILIES, strict=True):
        title = say("abb-20.along", line=Text(f"${line}$"))
        part = plate.part(name, title, scale, Scale("", Size.ORDINATES, f"${line}$"))
        part.note(say("arch.abscissa"))
        values = {place: job.ordinate(f"{line}x", place) for place in job.faces}
        carry_line(job, part, figure.y_axis, values)

    for name, (line, weight, divisor, symbol) in zip("ef", _FAMILIES, strict=True):
        plate.step(say(f"abb-20.step-moment-{line.lower()}"))
        title = say("abb-20.moment", line=Text(f"${line}$"), unit=Text(symbol))
        upright = Scale(unit(-2), Size.ORDINATES, f"$Σw_{weight[1]}$")
        part = plate.part(name, title, scale, upright)
        part.note(say("arch.abscissa"))
        ordinates = plot_line(job, part, figure.y_axis, _shears(job, part, figure.y_axis, weight))
        read_line(job, part, f"{line}m", ordinates, 1 / job[divisor], unit(-1), f"${line}_π$")

    plate.step(say("abb-20.step-resolve"))
    _resolve_level_force(job, plate.part("b", say("abb-20.resolve"), Scale("", Size.SIDE)))
    plate.arrange("a b", "c d", "e f")


def _shears(job: CaseJob, part: Part, down: Line, weight: str) -> dict[Place, list[Number]]:
    """From each springing, step off the weights one after the other: up on the left, else down."""
    hinge, sums = job.arch.hinge, {}
    for side, joints, sign in (
        (".left", job.joints[: hinge + 1], -1),
        (".right", job.joints[: hinge - 1 : -1], 1),
    ):
        start = end = part.point(job.arch.joints[joints[0]][0], 0)
        for j in joints:
            if j != joints[0]:
                end = part.lay_off(end, down, job[f"{weight}.{j + 1 if sign > 0 else j}"] * sign)
            sums[j, side if j == hinge else ""] = part.length(start, end, down)
    return {place: [sums[place]] for place in job.faces}


def _resolve_level_force(job: CaseJob, part: Part) -> None:
    start = part.point(0, 0)
    end = part.lay_off(start, RIGHT, 1.0)
    x_axis = part.parallel(job["psi"], start)
    corner = part.intersect(x_axis, part.parallel(UP, end))
    below = DOWN if job["psi"].value >= 0 else UP
    part.draw(Role.FORCE, start, end, arrow=True, name="level", lane=0 if job["psi"].value else -2)
    part.label("1", end, toward=below, role=Role.FORCE)
    part.read("sec_psi", part.length(start, corner, x_axis), symbol="$1/cos ψ$")
    part.read("tan_psi", part.length(corner, end, DOWN), symbol="$tan ψ$")
