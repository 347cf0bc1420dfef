"""Influence lines of moments: those of the beam, plus the thrust times its lever arms."""

from collections.abc import Callable, Mapping, Sequence
from string import ascii_lowercase

from constructions.captions import say
from constructions.drawing.diagrams import extreme, furthest, greatest, hatch_between
from constructions.kinds.arch.common.figure import ArchFigure, base_line
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.multiplier import Multiplier
from graphics import DOWN, UP, Part, Plate, Role, Scale, Size
from graphics.record.nodes import Length, Line, Number, Point

_SYMBOLS = {"Mko": "M_{ko}", "Mku": "M_{ku}", "M": "M"}

Levers = Mapping[tuple[int, str], Length]
BeamMoment = Callable[[int, int], Length]
"""At a section, for a load at a joint."""


def line_role(job: Job, line: str) -> Role:
    """The kern lines are the result. The axis has a thin line between them, or stands alone."""
    axis = Role.RULE if job.arch.depth else Role.FUNICULAR
    return {"Mko": Role.FUNICULAR, "Mku": Role.DASHED, "M": axis}[line]


def measure_levers(
    figure: ArchFigure, sections: Sequence[int], x_axis: Line, role: Role = Role.ORDINATE
) -> Levers:
    """How far the kern points of each section, and its axis, lie below the x axis."""
    part = figure.part
    levers = {
        (s, line): part.offset(point, x_axis)
        for s in sections
        for line, point in _moment_points(figure, s).items()
    }
    for s in sections:
        part.draw(role, *levers[s, "M"].points, name=f"y.{s}")
    if figure.job.arch.depth:
        part.note(say("abb-13.kern"))
        sample = sections[len(sections) // 2]
        for index, face, side in (("o", figure.extrados, UP), ("u", figure.intrados, DOWN)):
            at, name = face[sample], f"kern.{index}"
            part.label(f"$k_{index}$", at, toward=side, role=Role.FORCE, name=name)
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
    kern = "" if job.arch.depth else "-no-kern"
    plate.step(say(f"{key}.step-multiply"))
    part = plate.part("c", say(f"abb-13.products{kern}"), Scale("", Size.SIDE, "$X$"), scales[1])
    multiplier = Multiplier(job, part, x_line)
    rays: dict[int, dict[str, Line]] = {s: {} for s, _ in levers}
    for (s, line), lever in levers.items():
        rays[s][line] = multiplier.ray_for(lever, f"{line}.{s}")
        multiplier.draw_ray(
            rays[s][line],
            line_role(job, line),
            f"{line}.{s}",
            job.joint_name(s) if line == "M" else None,
        )
    multiplier.draw_uprights()
    multiplier.draw_station()

    names = list(ascii_lowercase[3 : 3 + len(rays)])
    for s, name in zip(rays, names, strict=True):
        plate.step(say(f"abb-13.step-line{kern}", section=job.joint_name(s)))
        part = plate.part(name, say(f"abb-13.moments{kern}", section=job.joint_name(s)), *scales)
        _draw_sums(job, part, s, beam, multiplier, rays[s])
    return names


def _moment_points(figure: ArchFigure, section: int) -> dict[str, Point]:
    """The joint and its kern points: d/6 off the axis, then along the tangent to the vertical."""
    part, joint = figure.part, figure.joints[section]
    points = {}
    if figure.job.arch.depth:
        tangent, vertical = figure.tangent(section), part.parallel(UP, joint)
        normal = part.perpendicular(tangent, joint)
        for line, sixth in (("Mko", 1 / 6), ("Mku", -1 / 6)):
            kern = part.lay_off(joint, normal, sixth * figure.depth(section))
            points[line] = part.intersect(part.parallel(tangent, kern), vertical)
            part.symbol("dot", points[line], role=Role.FORCE, name=f"{line}.{section}")
    return points | {"M": joint}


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
        role, symbol = line_role(job, line), _SYMBOLS[line]
        tips = [part.lay_off(stepped[j], DOWN, multiplier.product(ray, j)) for j in job.joints]
        part.draw(role, *tips, name=f"line.{line}")
        ordinates = [part.length(foot, tip, DOWN) for foot, tip in zip(feet, tips, strict=True)]
        peak = _headline(job, line, ordinates)
        readings = [
            part.read(
                f"{line}.{section}.{j}",
                ordinate,
                unit=job.settings.length,
                symbol=extreme(symbol, ordinate) if ordinate is peak else None,
                shown=job.thinning.drawn(j),
            )
            for j, ordinate in enumerate(ordinates)
        ]
        part.value_row(
            f"${symbol}$", [(feet[j], readings[j]) for j in shown], role, f"values.{line}"
        )
        if role is Role.FUNICULAR:
            hatch_between(part, feet, tips)


def _headline(job: Job, line: str, ordinates: Sequence[Length]) -> Length | None:
    """Least about the upper kern point, greatest about the lower: each compresses the far edge."""
    if line == "M":
        peak = greatest(ordinates)
        return peak if peak.value and not job.arch.depth else None
    sign = -1 if line == "Mko" else 1
    peak = furthest(ordinates, sign)
    return peak if sign * peak.value > 0 else None
