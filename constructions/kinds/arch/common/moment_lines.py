"""Influence lines of moments: those of the beam, plus the thrust times its lever arms."""

from collections.abc import Callable, Mapping, Sequence
from string import ascii_lowercase

from constructions.captions import say
from constructions.drawing.diagrams import extreme, greatest, hatch_between
from constructions.kinds.arch.common.figure import ArchFigure, base_line
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.multiplier import Multiplier
from graphics import DOWN, UP, Part, Plate, Role, Scale, Size
from graphics.record.nodes import Length, Line, Number, Point

_LINES = {
    "M": (Role.FUNICULAR, "$M$"),
    "Mko": (Role.DASHED, "$M_{ko}$"),
    "Mku": (Role.DOTTED, "$M_{ku}$"),
}

Levers = Mapping[tuple[int, str], Length]
BeamMoment = Callable[[int, int], Length]
"""At a section, for a load at a joint."""


def measure_levers(figure: ArchFigure, sections: Sequence[int], x_axis: Line) -> Levers:
    """How far each section and its kern points lie below the x axis."""
    levers = {
        (s, line): figure.part.offset(point, x_axis)
        for s in sections
        for line, point in _moment_points(figure, s).items()
    }
    for s in sections:
        figure.part.draw(Role.ORDINATE, *levers[s, "M"].points, name=f"y.{s}")
    if figure.job.arch.depth:
        figure.part.note(say("abb-13.kern"))
        sample = sections[len(sections) // 2]
        figure.part.label(
            "$k_o$, $k_u$", figure.intrados[sample], toward=DOWN, role=Role.FORCE, name="kern"
        )
    return levers


def draw_section_lines(
    job: Job,
    plate: Plate,
    key: str,
    scales: tuple[Scale, Scale],
    levers: Levers,
    x_line: Sequence[Number],
    beam: BeamMoment,
) -> list[str]:
    """Part c, and then a part for each section, whose names it gives."""
    plate.step(say(f"{key}.step-multiply"))
    part = plate.part("c", say("abb-13.products"), Scale("", Size.SIDE, "$X$"), scales[1])
    multiplier = Multiplier(job, part, x_line)
    rays: dict[int, dict[str, Line]] = {s: {} for s, _ in levers}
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

    names = list(ascii_lowercase[3 : 3 + len(rays)])
    for s, name in zip(rays, names, strict=True):
        plate.step(say("abb-13.step-line", section=job.joint_name(s)))
        part = plate.part(name, say("abb-13.line", section=job.joint_name(s)), *scales)
        _draw_sums(job, part, s, beam, multiplier, rays[s])
    return names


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


def _draw_sums(
    job: Job,
    part: Part,
    section: int,
    beam: BeamMoment,
    multiplier: Multiplier,
    rays: dict[str, Line],
) -> None:
    """Under each load, step off its beam moment and then its arch moment."""
    feet = base_line(job, part)
    part.symbol("tick", feet[section], role=Role.STRUCTURE, name="section")
    stepped = [part.lay_off(foot, DOWN, beam(section, j)) for j, foot in enumerate(feet)]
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
