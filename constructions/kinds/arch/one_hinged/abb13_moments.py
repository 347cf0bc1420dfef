"""Abb. 13: influence lines of the moments about the axis and the kern points."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.moment_lines import draw_section_lines, measure_levers
from constructions.kinds.arch.one_hinged.abb09_redundants import Halves
from constructions.kinds.arch.one_hinged.abb11_beam import BeamMoments
from graphics import LEFT, RIGHT, UP, Plate, Reading, Role, Scale, Size


def draw_moment_lines(
    job: Job, plate: Plate, sections: Sequence[int], psi: Reading, x_line: Halves, y_line: Halves
) -> None:
    scale, unit = job.settings.length_scale(Size.SPAN), job.settings.length

    plate.step(
        say("abb-13.step-arch" if job.arch.depth else "abb-13.step-arch-no-kern"), given=True
    )
    figure = ArchFigure(
        job, plate.part("a", say("abb-13.arch" if job.arch.depth else "abb-13.arch-no-kern"), scale)
    )
    x_axis = figure.draw_x_axis(psi)
    levers = measure_levers(figure, sections, x_axis)

    plate.step(say("abb-13.step-fan"))
    moments = Scale(unit, Size.FAN, "$M$")
    beam = BeamMoments(job, plate.part("b", say("abb-13.beam"), scale, moments), y_line)
    _draw_fan(job, figure, beam, sections)

    names = draw_section_lines(
        job, plate, "abb-13", (scale, moments), levers, x_line.ordinates, beam.moment
    )
    plate.flow("a", "b", "c", *names)
    plate.flow("a c", "b", *names)
    if len(names) == 3:  # a tall arch and its fan fill a column by themselves
        plate.arrange("a c", "a d", "b e", "b f")


def _draw_fan(job: Job, figure: ArchFigure, beam: BeamMoments, sections: Sequence[int]) -> None:
    part, marks = beam.part, [beam.station]
    for j in job.joints:
        shown = job.thinning.drawn(j) and j not in (0, job.arch.segments)
        end = beam.draw_cantilever(j, Role.RULE if shown else None)
        marks.append(beam.draw_closing_line(j, Role.FAN if shown else None))
        if shown and job.thinning.lettered(j):
            left, name = j <= job.arch.hinge, job.joint_name(j)
            part.label(name, end, toward=LEFT if left else RIGHT, optional=True, name=f"M0.{j}")
            # Each closing line is named where it rises above the base, clear of the M0 lines.
            tip = max(
                (beam.closing_point(k, j) for k in (0, -1)), key=lambda point: point.value.imag
            )
            side = LEFT if tip.value.real < 0 else RIGHT
            part.label(
                name, tip, toward=side, role=Role.FUNICULAR, optional=True, name=f"closing.{j}"
            )
    marks.sort(key=lambda point: point.value.imag)
    part.draw(Role.AXIS, marks[0], marks[-1], name="one")
    part.label("$Y·e$" if beam.one > 0 else "$−Y·e$", marks[-1], toward=UP, name="one")
    beam.finish()
    for s in sections:
        cuts = [
            point
            for j in filter(job.thinning.drawn, job.joints)
            for point in beam.moment(s, j).points
        ]
        cuts.sort(key=lambda point: point.value.imag)
        part.draw(Role.PROJECTION, figure.joints[s], cuts[-1], name=f"section.{s}.projection")
        part.draw(Role.ORDINATE, cuts[0], cuts[-1], name=f"section.{s}")
