"""Abb. 13: influence lines of the moments about the axis and the kern points."""

from collections.abc import Sequence
from string import ascii_lowercase

from constructions.arch.figure import ArchFigure, Job, base_line
from constructions.arch.one_hinged.abb09_redundants import Halves
from constructions.arch.one_hinged.abb11_beam import BeamMoments
from constructions.arch.one_hinged.abb12_multiplication import Multiplier
from constructions.captions import say
from constructions.diagrams import extreme, greatest, hatch_between
from graphics import DOWN, LEFT, RIGHT, UP, Part, Plate, Reading, Role, Scale, Size
from graphics.record.nodes import Line, Point

_LINES = {
    "M": (Role.FUNICULAR, "$M$"),
    "Mko": (Role.DASHED, "$M_{ko}$"),
    "Mku": (Role.DOTTED, "$M_{ku}$"),
}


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
    levers = {
        (s, line): figure.part.offset(point, x_axis)
        for s in sections
        for line, point in _moment_points(figure, s).items()
    }
    for s in sections:
        figure.part.draw(Role.ORDINATE, *levers[s, "M"].points, name=f"y.{s}")
    if job.arch.depth:
        figure.part.note(say("abb-13.kern"))
        sample = sections[len(sections) // 2]
        figure.part.label(
            "$k_o$, $k_u$", figure.intrados[sample], toward=DOWN, role=Role.FORCE, name="kern"
        )

    plate.step(say("abb-13.step-fan"))
    moments = Scale(unit, Size.FAN, "$M$")
    beam = BeamMoments(job, plate.part("b", say("abb-13.beam"), scale, moments), y_line)
    _draw_fan(job, figure, beam, sections)

    plate.step(say("abb-13.step-multiply"))
    multiplier = Multiplier(
        job, plate.part("c", say("abb-13.products"), Scale("", Size.SIDE, "$X$"), moments), x_line
    )
    rays: dict[int, dict[str, Line]] = {s: {} for s in sections}
    for (s, line), lever in levers.items():
        rays[s][line] = multiplier.ray_for(lever, f"{line}.{s}")
        multiplier.draw_ray(
            rays[s][line],
            _LINES[line][0],
            f"{line}.{s}",
            job.joint_name(s) if line == "M" else None,
        )
    multiplier.draw_uprights()
    multiplier.draw_station()

    names = ascii_lowercase[3 : 3 + len(sections)]
    for s, name in zip(sections, names, strict=True):
        plate.step(say("abb-13.step-line", section=job.joint_name(s)))
        part = plate.part(name, say("abb-13.line", section=job.joint_name(s)), scale, moments)
        _draw_sums(job, part, s, beam, multiplier, rays[s])
    plate.flow("a", "b", "c", *names)
    plate.flow("a c", "b", *names)
    if len(names) == 3:  # a tall arch and its fan fill a column by themselves
        plate.arrange("a c", "a d", "b e", "b f")


def _moment_points(figure: ArchFigure, section: int) -> dict[str, Point]:
    """The joint and its kern points: d/6 off the axis, then along the tangent to the vertical."""
    part, joint = figure.part, figure.joints[section]
    points = {"M": joint}
    if figure.job.arch.depth:
        tangent, vertical = figure.tangent(section), part.parallel(UP, joint)
        normal = part.perpendicular(tangent, joint)
        for line, sixth in (("Mko", 1 / 6), ("Mku", -1 / 6)):
            kern = part.lay_off(joint, normal, sixth * figure.depth(section))
            points[line] = part.intersect(part.parallel(tangent, kern), vertical)
            part.symbol("dot", points[line], role=Role.FORCE, name=f"{line}.{section}")
    return points


def _draw_fan(job: Job, figure: ArchFigure, beam: BeamMoments, sections: Sequence[int]) -> None:
    part, marks = beam.part, [beam.station]
    for j in job.joints:
        shown = job.thinning.drawn(j) and j not in (0, job.arch.segments)
        end = beam.draw_cantilever(j, Role.RULE if shown else None)
        marks.append(beam.draw_closing_line(j, Role.FAN if shown else None))
        if shown and job.thinning.lettered(j):
            left, name = j <= job.arch.hinge, job.joint_name(j)
            part.label(
                name,
                end,
                toward=LEFT if left else RIGHT,
                optional=True,
                name=f"M0.{j}",
            )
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


def _draw_sums(
    job: Job,
    part: Part,
    section: int,
    beam: BeamMoments,
    multiplier: Multiplier,
    rays: dict[str, Line],
) -> None:
    """Under each load, step off its beam moment and then its arch moment."""
    feet = base_line(job, part)
    part.symbol("tick", feet[section], role=Role.STRUCTURE, name="section")
    stepped = [part.lay_off(foot, DOWN, beam.moment(section, j)) for j, foot in enumerate(feet)]
    shown = [j for j in job.joints if job.thinning.drawn(j)]
    part.value_row(
        say("arch.load-at"), [(feet[j], job.joint_name(j)) for j in shown], Role.OUTLINE, "loads"
    )
    for line, ray in rays.items():
        role, symbol = _LINES[line]
        tips = [part.lay_off(stepped[j], DOWN, multiplier.product(ray, j)) for j in job.joints]
        part.draw(role, *tips, name=f"line.{line}")
        ordinates = [part.length(foot, tip, DOWN) for foot, tip in zip(feet, tips, strict=True)]
        peak = greatest(ordinates)
        readings = [
            part.read(
                f"{line}.{section}.{j}",
                ordinate,
                unit=job.settings.length,
                symbol=extreme("M", peak)
                if line == "M" and ordinate is peak and peak.value
                else None,
                shown=job.thinning.drawn(j),
            )
            for j, ordinate in enumerate(ordinates)
        ]
        part.value_row(symbol, [(feet[j], readings[j]) for j in shown], role, f"values.{line}")
        if line == "M":
            hatch_between(part, feet, tips)
