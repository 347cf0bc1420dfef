"""The deflection line for a level pull through the elastic centre, which two shares need."""

from constructions.captions import say
from constructions.drawing.diagrams import mark_signs
from constructions.kinds.arch.girtanner.deflection import draw_deflection, half_stations
from constructions.kinds.arch.girtanner.figure import ParabolaFigure, ParabolaJob, gauss_points
from graphics import LEFT, RIGHT, UP, Role
from graphics.record.nodes import Bow
from graphics.record.table import Table


def draw_pull(job: ParabolaJob) -> None:
    plate, unit, parabola = job.parabola_plate("pull"), job.settings.unit, job.parabola
    scale, span = job.settings.length_scale(), parabola.span

    plate.step(say("pull.step-arch"), given=True)
    part = plate.part("a", say("pull.arch"), scale)
    figure = ParabolaFigure(job, part, 2 * parabola.rise)
    points = [figure.mark(x) for x in half_stations(parabola.stations(0.0))]
    samples = [(figure.mark(x), width) for x, width in gauss_points(0.0, span)]
    figure.state_section(unit)

    plate.step(say("pull.step-centre"))
    a, b = figure.springings
    mean = part.area([a, b, Bow(figure.control, a)]) / span
    ends = [part.lay_off(end, UP, mean) for end in (a, b)]
    level = part.join(*ends)
    part.read("parabola.yS", part.length(a, ends[0], UP), 1 / figure.times, unit(1), symbol="$y_S$")
    part.draw(Role.FUNICULAR, *ends, name="pull")
    for end, way in zip(ends, (LEFT, RIGHT), strict=True):
        part.arrow("$ΔH$", end, way, pulls=True, name="pull")
    part.hatch([a, Bow(figure.control, b), *reversed(ends)], name="area")
    lengths = [part.length(part.foot(point, level), point, UP) for point in points]
    for k, length in enumerate(lengths[::2], 1):
        part.draw(Role.ORDINATE, *length.points, name=f"z.{k}")
    mark_signs(part, points, [length.points[0] for length in lengths])

    z = [length / figure.times for length in lengths]
    draw_deflection(
        job, plate, scale, points[::2], z, ("parabola.pull", 1.0, unit(3), "$E·J·δ/ΔH$"), pull=True
    )

    plate.step(say("pull.step-ratio"))
    table = plate.parts["table"]
    assert isinstance(table, Table)
    arms = [(part.offset(point, level) / figure.times, width) for point, width in samples]
    squares = job.board.total(arm * arm * width for arm, width in arms)
    moment = table.read_result("parabola.I", r"$\I = ∫z²·dx$", squares, unit(3))
    shortening = span * parabola.inertia / parabola.area if parabola.area else 0.0
    table.read_result("parabola.nu", r"$ν = J·l/(F·\I)$", shortening / moment, "", "$ν$")
