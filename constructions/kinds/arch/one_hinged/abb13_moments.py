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
    scale, unit = job.book_scale(Size.SPAN), job.settings.length

    plate.step(
        say("abb-13.step-arch" if job.arch.depth else "abb-13.step-arch-no-kern"), given=True
    )
    if not job.arch.depth:
        plate.title = say("moments.title")
    figure = ArchFigure(
        job, plate.part("a", say("abb-13.arch" if job.arch.depth else "abb-13.arch-no-kern"), scale)
    )
    x_axis = figure.draw_x_axis(psi)
    levers = measure_levers(figure, sections, x_axis)

    plate.step(say("abb-13.step-cantilevers"))
    moments = Scale(unit, Size.FAN, "$M$")
    beam = BeamMoments(job, plate.part("b", say("abb-13.beam"), scale, moments), y_line)
    _draw_cantilevers(job, beam)
    plate.step(say("abb-13.step-closing", laid=beam.laid_off))
    _draw_closing_lines(job, beam)
    plate.step(say("abb-13.step-gaps"))
    _draw_sections(job, figure, beam, sections)

    names = draw_section_lines(
        job, plate, "abb-13", (scale, moments), levers, x_line.ordinates, beam.moment
    )
    plate.flow("a", "b", "c", *names)
    plate.arrange("a .", "b c", *(f"{name} {name}" for name in names))
    if len(names) == 3:  # the arch and its fan fill a column by themselves
        plate.arrange("a c", "a d", "b e", "b f")
        plate.arrange("a c d", "b c e", "b c f")


def _shown(job: Job, joint: int) -> bool:
    return job.thinning.drawn(joint) and joint not in (0, job.arch.segments)


def _draw_cantilevers(job: Job, beam: BeamMoments) -> None:
    for j in job.joints:
        end = beam.draw_cantilever(j, Role.RULE if _shown(job, j) else None)
        if _shown(job, j) and job.thinning.lettered(j):
            side = LEFT if j <= job.arch.hinge else RIGHT
            beam.part.label(job.joint_name(j), end, toward=side, optional=True, name=f"M0.{j}")


def _draw_closing_lines(job: Job, beam: BeamMoments) -> None:
    part, marks = beam.part, [beam.station]
    for j in job.joints:
        marks.append(beam.draw_closing_line(j, Role.FAN if _shown(job, j) else None))
        if _shown(job, j) and job.thinning.lettered(j):
            # Each closing line is named where it rises above the base, clear of the M0 lines.
            tip = max(
                (beam.closing_point(k, j) for k in (0, -1)), key=lambda point: point.value.imag
            )
            side, name = LEFT if tip.value.real < 0 else RIGHT, job.joint_name(j)
            part.label(
                name, tip, toward=side, role=Role.FUNICULAR, optional=True, name=f"closing.{j}"
            )
    marks.sort(key=lambda point: point.value.imag)
    part.draw(Role.AXIS, marks[0], marks[-1], name="one")
    part.label(beam.laid_off, marks[-1], toward=UP, name="one")
    beam.finish()


def _draw_sections(
    job: Job, figure: ArchFigure, beam: BeamMoments, sections: Sequence[int]
) -> None:
    part = beam.part
    for s in sections:
        cuts = [
            point
            for j in filter(job.thinning.drawn, job.joints)
            for point in beam.moment(s, j).points
        ]
        cuts.sort(key=lambda point: point.value.imag)
        part.draw(Role.PROJECTION, figure.joints[s], cuts[-1], name=f"section.{s}.projection")
        part.draw(Role.ORDINATE, cuts[0], cuts[-1], name=f"section.{s}")
