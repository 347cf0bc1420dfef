"""Influence lines of H and V for an arch on two pins, with a tie, or with a third hinge."""

from constructions.captions import say
from constructions.drawing.diagrams import hatch_ordinates
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.figure import ArchFigure, influence_base, plain_figure
from constructions.kinds.arch.common.job import Place
from constructions.kinds.arch.common.joint_lines import read_line
from constructions.kinds.arch.common.tables import SegmentTable
from constructions.kinds.arch.other_systems.job import Slope, SystemJob
from constructions.kinds.arch.other_systems.thrust_weights import (
    draw_thrust_unit,
    read_thrust_weights,
    thrust_family,
    unit_part,
)
from constructions.kinds.arch.other_systems.upright_reaction import add_thrust_share
from constructions.polygons import Funicular, LoadLine
from graphics import DOWN, RIGHT, UP, Part, Plate, Role, Scale, Size
from graphics.record.nodes import Length, Line, Number, Point


def draw_two_hinged_lines(job: SystemJob) -> None:
    _draw_weights(job)
    _draw_deflection_line(job)


def _draw_weights(job: SystemJob) -> None:
    plate, unit, scale = job.begin("weights"), job.settings.unit, job.settings.length_scale()
    plate.step(say("weights.step-arch"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-07.arch"), scale, body=True)
    chord = job.x_axis(figure)
    figure.number_segments()
    figure.mark_midpoints()
    inertia = [job.board.given(value) for value in job.arch.inertia]

    plate.step(say("abb-07.step-table"))
    table = SegmentTable(job, plate, say("abb-07.table"))
    table.read_weights(figure, inertia)
    plate.step(say("weights.step-wy"))
    _read_chord_slope(job, figure)
    read_thrust_weights(job, figure, chord, table)
    for i in filter(job.thinning.drawn, job.joints[1:]):
        middle = figure.midpoints[i - 1]
        figure.part.draw(Role.PROJECTION, middle, figure.part.foot(middle, chord), name=f"y.{i}")
    sample = figure.midpoints[job.arch.hinge - 1]
    figure.part.dimension("$y$", figure.part.foot(sample, chord), sample, name="y")
    if job.tied and (tie := job.arch.tie):
        figure.part.note(equals("$F_z$", tie.area, unit(2)))
        figure.part.note(equals("$E_z/E$", tie.modulus / tie.arch_modulus, ""))
        stretch = figure.part.length(*figure.springings) * (
            tie.arch_modulus / tie.modulus / tie.area
        )
        table.read_total("tie", "$l_z·E/(E_z·F_z)$", [stretch], -1)
    plate.arrange("a", "table")


def _draw_deflection_line(job: SystemJob) -> None:
    """The H line is the deflection line of the simple beam for a pull along the chord."""
    plate, unit = job.begin("pinned", name="reactions"), job.settings.unit
    scale = job.settings.length_scale()
    plate.step(say("pinned.step-arch"), given=True)
    figure = plain_figure(job, plate, "arch", say("abb-09.arch"), scale)
    chord = job.x_axis(figure)
    slope, sideways = job.slope(figure, chord), unit_part(figure, plate)
    plate.step(say("pinned.step-antipoles"))
    family = thrust_family(job, figure, chord)
    yielding = job["sum_sF"] + job["tie"] if job.tied else job["sum_sF"]
    dx = draw_thrust_unit(job, plate, sideways, "pinned", figure, chord, family, yielding)

    plate.step(say("pinned.step-funicular"))
    weights = family.weights
    part = plate.part("polygon", say("pinned.polygon"), job.side_scale(-2))
    polygon = family.polygon(LoadLine(part, weights.sizes, numbering=weights.numbering), unit(-2))
    part = plate.part("b", say("pinned.tie-line" if job.tied else "fixed.b"), scale)
    part.note(say("arch.abscissa"))
    funicular = Funicular(part, polygon, weights.points, ends=figure.springings)

    plate.step(
        say("pinned.step-read-sloping" if job.sloping and not job.tied else "pinned.step-read")
    )
    ordinates = funicular.close([(weights.sides[j], figure.joints[j]) for j in job.joints])
    hatch_ordinates(part, ordinates)
    factor = family.distance / dx * (1.0 if job.tied else slope.cos)
    read_line(
        job,
        part,
        "H",
        dict(zip(job.places, ordinates, strict=True)),
        factor,
        "",
        "$H$",
        as_extreme=True,
    )

    _draw_upright_reaction(job, plate, "c", figure, slope)
    plate.arrange(". along", "arch a", "b polygon", "c polygon")
    plate.arrange("along along", "arch a", "b polygon", "c polygon")
    plate.arrange("arch a", "b polygon", "c along")


def draw_three_hinged_lines(job: SystemJob) -> None:
    """A load on one half is carried to the other springing through the hinge."""
    plate, hinge = job.begin("hinged", name="reactions"), job.arch.hinge

    plate.step(say("hinged.step-arch"), given=True)
    figure = plain_figure(job, plate, "a", say("hinged.arch"), body=True)
    arch, (a, b) = figure.part, figure.springings
    chord = job.x_axis(figure)
    arch.arrow("$P$ = 1", figure.extrados[hinge], DOWN, tier=1, name="P")

    plate.step(say("hinged.step-triangle"))
    _read_chord_slope(job, figure)
    part = plate.part("d", say("hinged.triangle"), Scale("", Size.SIDE))
    top = part.point(0, 0)
    bottom = part.lay_off(top, DOWN, 1.0)
    struts = arch.join(a, figure.hinge), arch.join(b, figure.hinge)
    pole = part.intersect(part.parallel(struts[0], top), part.parallel(struts[1], bottom))
    part.draw(Role.FORCE, top, bottom, arrow=True, name="P")
    part.label("$P$ = 1", top, bottom, role=Role.FORCE, name="P")
    for end, springing, tail, tip in (("A", a, pole, top), ("B", b, bottom, pole)):
        arch.draw(Role.FUNICULAR, springing, figure.hinge, name=f"strut.{end}", link=end)
        part.draw(Role.FUNICULAR, tail, tip, arrow=True, name=f"strut.{end}", link=end)
        part.label(f'$R_{{"{end}"}}$', tail, tip, role=Role.FUNICULAR, name=f"strut.{end}")
    level = part.length(pole, part.foot(pole, part.parallel(UP, top)), RIGHT)
    peak = part.read("HG", level, symbol='$H_{"G"}$')

    plate.step(say("hinged.step-line"))
    part = plate.part("b", say("hinged.line"), arch.scales[0], Scale("", Size.ORDINATES, "$H$"))
    ordinates = triangle(job, part, figure.y_axis, influence_base(job, part), hinge, peak)
    hatch_ordinates(part, ordinates.values())
    read_line(job, part, "H", ordinates, 1.0, "", "$H$", as_extreme=True)

    _draw_upright_reaction(job, plate, "c", figure, job.slope(figure, chord))
    last = []
    if job.actions.material.E:
        plate.step(say("hinged.step-weights"))
        table = SegmentTable(job, plate, say("abb-07.table"))
        table.read_weights(figure, [job.board.given(value) for value in job.arch.inertia])
        table.read_shortening(figure)
        last = ["table"]
    plate.arrange("a", "b", "c", "d", *last)
    plate.arrange("a d", "b d", "c d", *("table table" for _ in last))


def triangle(
    job: SystemJob,
    part: Part,
    down: Line,
    feet: list[Point],
    apex: int,
    height: Number,
    name: str = "line",
) -> dict[Place, Length]:
    """A line that runs straight from both ends of the base to `height` under the joint `apex`."""
    tip = part.lay_off(feet[apex], down, height)
    corners = [*feet[:1][:apex], tip, *feet[-1:][: job.arch.segments - apex]]
    part.draw(Role.FUNICULAR, *corners, name=name)
    left, right = part.join(*corners[:2]), part.join(*corners[-2:])
    tips = [
        tip if j == apex else part.intersect(left if j < apex else right, part.parallel(down, foot))
        for j, foot in enumerate(feet)
    ]
    return {(j, ""): part.length(feet[j], tips[j], down) for j in job.joints}


def _read_chord_slope(job: SystemJob, figure: ArchFigure) -> None:
    part, (a, b) = figure.part, figure.springings
    if abs(a.value.imag - b.value.imag) > 1e-12 * job.arch.span:
        legs = part.lay_off(a, RIGHT, 0.25 * job.arch.span), part.divide(a, b, 0.25)
        part.read("psi", part.angle(a, *legs), unit="deg", symbol="$ψ$")


def _draw_upright_reaction(
    job: SystemJob, plate: Plate, name: str, figure: ArchFigure, slope: Slope
) -> None:
    """A tie keeps the thrust to itself, so the supports feel none of its slope."""
    shared = job.sloping and not job.tied
    plate.step(say("reactions.step-v-sloping" if shared else "reactions.step-v"))
    scales = figure.part.scales[0], Scale("", Size.ORDINATES, "$V$")
    part = plate.part(name, say("reactions.v-line"), *scales)
    ordinates = triangle(job, part, figure.y_axis, influence_base(job, part), 0, 1.0)
    if shared:
        ordinates = add_thrust_share(job, part, figure.y_axis, ordinates, slope.tan)
    hatch_ordinates(part, ordinates.values())
    read_line(job, part, "V", ordinates, 1.0, "")
