"""Influence lines of moment and shear at the sections, from those of the arch without thrust."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.drawing.diagrams import greatest
from constructions.kinds.arch.common.figure import ArchFigure, base_line, plain_figure
from constructions.kinds.arch.common.job import Place
from constructions.kinds.arch.common.moment_lines import draw_section_lines, measure_levers
from constructions.kinds.arch.common.shear_lines import Position, draw_section_shears
from constructions.kinds.arch.other_systems.job import SystemJob
from constructions.kinds.arch.other_systems.pinned_lines import triangle
from graphics import DOWN, UP, Length, Line, Part, Plate, Quantity, Role, Scale, Size, Text


def draw_moments(job: SystemJob, sections: Sequence[int], more: str) -> None:
    """Mörsch's Abb. 6 and 7, for every system."""
    plate, scale = job.begin("moments", more=more), job.settings.length_scale(Size.SPAN)
    kern = "" if job.arch.depth else "-no-kern"

    plate.step(say(f"abb-13.step-arch{kern}"), given=True)
    figure = plain_figure(job, plate, "a", say(f"abb-13.arch{kern}"), scale, body=True)
    x_axis = job.x_axis(figure)
    levers = measure_levers(figure, sections, x_axis)

    plate.step(say("moments.step-clamped" if job.fixed else "moments.step-simple"))
    scales = scale, Scale(job.settings.length, Size.SIDE, "$M$")
    part = plate.part("b", say("moments.clamped" if job.fixed else "moments.simple"), *scales)
    part.note(say("arch.abscissa"))
    draw_beam = _clamped_beam if job.fixed else _simple_beam
    beam = draw_beam(job, plate, part, figure, sections)
    for s, line in beam.items():
        if (peak := greatest(list(line.values()))).value:
            side = DOWN if peak.value > 0 else UP
            name = job.joint_name(s)
            part.label(name, peak.points[1], toward=side, role=Role.FUNICULAR, name=f"beam.{s}")

    x_line = job.x_line(figure, x_axis)
    names = draw_section_lines(
        job, plate, "moments", scales, levers, x_line, lambda s, j: beam[s][j, ""]
    )
    _name_thrust(job, plate)
    table = ["table"] if job.fixed else []
    plate.flow("a", "b", "c", *table, *names)
    plate.arrange("a c", "b c", *(f"{name} {name}" for name in (*table, *names)))
    if len(names) == 3:
        plate.arrange("a d", "b d", "b e", "c e", "c f", *(f"{name} f" for name in table))


def _simple_beam(
    job: SystemJob, plate: Plate, part: Part, figure: ArchFigure, sections: Sequence[int]
) -> dict[int, dict[Place, Length]]:
    """A triangle's longer side passes midspan at half the section's distance from its support."""
    feet, down, lines = base_line(job, part), figure.y_axis, {}
    middle = part.divide(feet[0], feet[-1])
    for s in sections:
        near, far = sorted((feet[0], feet[-1]), key=lambda end: abs(end.value - feet[s].value))
        mark = part.lay_off(middle, down, part.length(near, feet[s]) / 2)
        apex = part.intersect(part.join(mark, far), part.parallel(down, feet[s]))
        height = part.length(feet[s], apex, down)
        if height.value:
            part.draw(Role.RAY, middle, mark, name=f"half.{s}")
            part.symbol("dot", mark, name=f"half.{s}")
        lines[s] = triangle(job, part, figure.y_axis, feet, s, height, f"beam.{s}")
    return lines


def _clamped_beam(
    job: SystemJob, plate: Plate, part: Part, figure: ArchFigure, sections: Sequence[int]
) -> dict[int, dict[Place, Length]]:
    """Mörsch's table of M0 + M − Y·x, whose terms are too long to be stepped off at this scale."""
    feet, unit, lines = base_line(job, part), job.settings.length, {}
    shown = list(filter(job.thinning.lettered, job.joints))
    centre, shear = job.line("MS"), _beam_reactions(job)
    xs = [figure.part.offset(joint, figure.y_axis) for joint in figure.joints]
    table = plate.table("table", say("moments.table", force=_beam_symbol(job)))
    table.add("load", say("arch.load-at"), [job.joint_name(j) for j in shown])
    table.add("x", "$x$", [xs[j] for j in shown], unit)
    table.add("M", "$M$", [centre[j] for j in shown], unit)
    table.add("Y", _beam_symbol(job), [shear[j] for j in shown])
    for s in sections:
        moments = [
            centre[j] - shear[j] * xs[s] + (xs[s] - xs[j] if j < s else 0.0) for j in job.joints
        ]
        heading = say("abb-13.line", section=job.joint_name(s))
        table.add(f"beam.{s}", heading, [moments[j] for j in shown], unit)
        tips = [part.lay_off(foot, figure.y_axis, m) for foot, m in zip(feet, moments, strict=True)]
        part.draw(Role.FUNICULAR, *tips, name=f"beam.{s}")
        lines[s] = {(j, ""): part.length(feet[j], tips[j], figure.y_axis) for j in job.joints}
    return lines


def draw_shears(job: SystemJob, sections: Sequence[int], more: str) -> None:
    plate, scale = job.begin("shears", more=more), job.settings.length_scale(Size.SPAN)
    plate.step(say("shears.step-arch"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-14.arch"), scale)
    x_axis = job.x_axis(figure)
    draw_section_shears(
        plate,
        "shears",
        figure,
        sections,
        x_axis,
        job.x_line(figure, x_axis),
        lambda part: _BeamShears(job, part, figure.y_axis),
    )
    _name_thrust(job, plate)


class _BeamShears:
    """The beam's reaction at A, and the same line less one, for a load left of the section."""

    def __init__(self, job: SystemJob, part: Part, down: Line) -> None:
        feet = base_line(job, part)
        if job.fixed:
            reactions = zip(feet, _beam_reactions(job), strict=True)
            tips = [part.lay_off(foot, down, reaction) for foot, reaction in reactions]
            part.draw(Role.FUNICULAR, *tips, name="line")
        else:
            tips = [length.points[1] for length in triangle(job, part, down, feet, 0, 1.0).values()]
        less = [part.lay_off(tip, down, -1.0) for tip in tips]
        part.draw(Role.FUNICULAR, *less, name="less-one")
        part.dimension("1", feet[0], tips[0], lane=-1, name="one")
        self._part, self._down, self._feet, self._tips = part, down, feet, (tips, less)

    def shear(self, section: int, load: Position) -> Length:
        right, left = self._tips
        tip = (left if load.joint + load.nudge < section else right)[load.joint]
        return self._part.length(self._feet[load.joint], tip, self._down)


def _beam_reactions(job: SystemJob) -> list[Quantity]:
    return job.line("Y" if job.sloping else "V")


def _beam_symbol(job: SystemJob) -> Text:
    return Text("$Y$" if job.sloping else "$V$")


def _name_thrust(job: SystemJob, plate: Plate) -> None:
    products = plate.parts["c"]
    assert isinstance(products, Part)
    products.note("$X = H/cos ψ$" if job.sloping and not job.tied else "$X = H$")
