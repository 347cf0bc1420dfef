"""Abb. 12: the arch moments X·yk about the kern points, multiplied by similar triangles."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.moment_lines import line_role, measure_levers
from constructions.kinds.arch.common.multiplier import Multiplier
from constructions.kinds.arch.one_hinged.abb09_redundants import Halves
from graphics import DOWN, UP, Reading, Role, Scale, Size, Text

_EACH_RAY_NAMED = 4
"""With more sections, each sheaf of three rays has one name."""


def draw_multiplication(job: Job, sections: Sequence[int], psi: Reading, x_line: Halves) -> None:
    plate, unit = job.plate(12), job.settings.length
    kern, chief = ("", "Mko") if job.arch.depth else ("-no-kern", "M")

    plate.step(say(f"abb-13.step-arch{kern}"), given=True)
    figure = ArchFigure(job, plate.part("a", say(f"abb-12.arch{kern}"), job.book_scale()))
    levers = measure_levers(figure, sections, figure.draw_x_axis(psi), Role.FORCE)
    largest = max(sections, key=lambda s: abs(levers[s, chief].value))
    arm = "y_k" if job.arch.depth else "y"
    figure.part.label(f"${arm}$", *levers[largest, "M"].points, role=Role.FORCE, name="y")

    plate.step(say("abb-12.step-base"))
    # The rays of one section lie close together, so height counts for more than width.
    scales = Scale("", Size.DIAGRAM, "$X$"), Scale(unit, Size.FAN, f"$X·{arm}$")
    part = plate.part("b", say("abb-12.multiplication"), *scales)
    multiplier = Multiplier(job, part, x_line.ordinates)

    plate.step(say("abb-12.step-rays", y=Text(f"${arm}$"), one=multiplier.one))
    rays = {}
    for (s, line), lever in levers.items():
        name, words = f"{s}" if line == "M" else f"{line}.{s}", job.joint_name(s)
        if job.arch.depth and len(sections) <= _EACH_RAY_NAMED:
            words = "" if line == "M" else f"{words}, $k_{line[-1]}$"
        elif line != "M":
            words = ""
        rays[s, line] = multiplier.ray_for(lever, name)
        multiplier.draw_ray(rays[s, line], line_role(job, line), name, words)
    multiplier.draw_station()
    if multiplier.one == 1 and all(lever.value >= 0 for lever in levers.values()):
        ends = multiplier.origin, multiplier.station
        part.dimension(say("abb-12.one"), *ends, lane=-3, name="distance")

    plate.step(say("abb-12.step-read", y=Text(f"${arm}$")))
    table = plate.table("table", say("abb-12.table"))
    shown = list(filter(job.thinning.drawn, job.joints))
    table.add("load", say("arch.load-at"), [*map(job.joint_name, shown), say("abb-12.lever")])
    table.add("X", "$X$", [*map(x_line.at, shown), "1"])
    sample = largest, chief, job.arch.sample_joint
    for (s, line), ray in rays.items():
        name = f"Ma{line[1:]}.{s}"
        products = [
            part.read(
                f"{name}.{j}",
                multiplier.product(ray, j),
                unit=unit,
                symbol=f"$EF = X·{arm}$" if (s, line, j) == sample else None,
                shown=job.thinning.drawn(j),
            )
            for j in job.joints
        ]
        heading = f"{job.joint_name(s)}: $X·y" + ("$" if line == "M" else f"_{{{line[1:]}}}$")
        table.add(name, heading, [*(products[j] for j in shown), levers[s, line]], unit)
    foot, tip = multiplier.product(rays[largest, chief], job.arch.sample_joint).points
    away = UP if tip.value.imag >= 0 else DOWN
    part.label("$E$", foot, toward=away / 2, name="E")
    part.label("$F$", tip, toward=away * 1.3, name="F")
    plate.arrange("a", "b", "table")
    plate.arrange("a b", "table table")
