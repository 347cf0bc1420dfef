"""Abb. 12: the arch moments X·y, multiplied by similar triangles."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.multiplier import Multiplier
from constructions.kinds.arch.one_hinged.abb09_redundants import Halves
from graphics import Reading, Role, Scale, Size, Text, amount


def draw_multiplication(job: Job, sections: Sequence[int], psi: Reading, x_line: Halves) -> None:
    plate, unit = job.plate(12), job.settings.length

    plate.step(say("abb-12.step-arch"), given=True)
    figure = ArchFigure(job, plate.part("a", say("abb-12.arch"), job.settings.length_scale()))
    x_axis = figure.draw_x_axis(psi)
    levers = {s: figure.part.offset(figure.joints[s], x_axis) for s in sections}
    names = {s: f"${job.subscript('y', s)}$" for s in sections}
    for s, lever in levers.items():
        if lever.value:
            figure.part.draw(Role.FORCE, *lever.points, name=f"y.{s}")
            words = Text("{y} = {value}", y=Text(names[s]), value=amount(lever, unit))
            figure.part.label(words, *lever.points, role=Role.FORCE, name=f"y.{s}")

    plate.step(say("abb-12.step-base"))
    scales = Scale("", Size.MAIN, "$X$"), Scale(unit, Size.SIDE, "$X·y$")
    part = plate.part("b", say("abb-12.multiplication"), *scales)
    multiplier = Multiplier(job, part, x_line.ordinates)

    plate.step(say("abb-12.step-rays"))
    rays = {s: multiplier.ray_for(lever, f"{s}") for s, lever in levers.items()}
    for s, ray in rays.items():
        multiplier.draw_ray(ray, Role.FUNICULAR, f"{s}", names[s])
    multiplier.draw_station()

    plate.step(say("abb-12.step-read"))
    table = plate.table("table", say("abb-12.table"))
    shown = list(filter(job.thinning.drawn, job.joints))
    table.add("load", say("arch.load-at"), [job.joint_name(j) for j in shown])
    table.add("X", "$X$", [x_line.at(j) for j in shown])
    largest = max(sections, key=lambda s: abs(levers[s].value)), job.arch.sample_joint
    for s, ray in rays.items():
        y = job.subscript("y", s)
        products = [
            part.read(
                f"Ma.{s}.{j}",
                multiplier.product(ray, j),
                unit=unit,
                symbol=f"${job.subscript('X', j)}·{y}$" if (s, j) == largest else None,
                shown=job.thinning.drawn(j),
            )
            for j in job.joints
        ]
        table.add(f"Ma.{s}", f"$X·{y}$", [products[j] for j in shown], unit)
    plate.arrange("a", "b", "table")
    plate.arrange("a b", "table table")
