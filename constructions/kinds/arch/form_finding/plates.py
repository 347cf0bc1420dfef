"""Abb. 30–33: the first pass and the last, and a table of those between."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.drawing.plates import equals, lane_towards
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.form_finding.model import Form
from constructions.kinds.arch.form_finding.passes import (
    Pass,
    PassParts,
    first_guess,
    joint_name,
    on_tracing_paper,
    shown_joints,
)
from graphics import LEFT, RIGHT, UP, Part, Plate, Quantity, Role, Scale, Size

_LISTED = 5


def draw_form(job: Job, form: Form) -> None:
    law, settings = form.law, job.settings
    number = 32 if law.chord_rise else 31 if law.tilt else 30
    level, sloping = ("form.kind-b", "form.kind-d") if law.tilt else ("form.kind-a", "form.kind-c")
    kind = say(sloping if law.chord_rise else level)
    label = "Abb. 32, 33" if law.chord_rise else f"Abb. {number}"
    plate = begin(job.board, f"abb-{number}", label, "form", kind=kind)
    scale, force = settings.length_scale(), settings.force
    forces = Scale(force, Size.DIAGRAM)

    plate.step(say("form.step-given"), given=True)
    intensities = Scale(settings.force_unit(-1), Size.ORDINATES, "$g$")
    loads = plate.part("a", say("form.loads"), scale, intensities)
    arch = plate.part("b", say("form.axis"), scale)
    parts = PassParts(arch, loads, arch, arch)  # the other two parts come with their step
    guess, drops = first_guess(form, parts)
    first = Pass(form, parts, drops)
    _draw_given(job, first)
    parts.arch.draw(Role.RULE, guess[0], first.crown, guess[-1], name="guess")
    first.weigh()
    _draw_loads(first, Role.DASHED, "first")
    parts.loads.draw(Role.OUTLINE, first.feet[0], first.feet[-1], name="base")

    plate.step(say("form.step-trial"))
    first.parts = parts = parts._replace(
        trial=plate.part("c", say("form.trial"), scale),
        forces=plate.part("d", say("form.first-polygon"), forces),
    )
    first.try_a_pole()
    if first.line.numbering.thinned:  # so are the lines of action; these tie the parts together
        for j in shown_joints(law.segments):
            foot = first.feet[j]
            parts.trial.draw(Role.PROJECTION, foot, first.trial.cut(j, foot), name=f"joint.{j}")
    parts.forces.note(equals("$H′$", first.distance, force))
    parts.trial.dimension("$f′$", *first.sag.points, name="sag")
    parts.trial.note(equals("$f′$", first.sag, settings.length))

    plate.step(say("form.step-pole"))
    first.find_axis()
    parts.forces.draw(Role.DASHED, first.divide, first.polygon.pole, name="chord")
    parts.arch.draw(Role.FUNICULAR, *first.joints, name="first")
    parts.arch.note(say("form.key"))

    plate.step(say("form.step-repeat"))
    passes = [first, *on_tracing_paper(form, parts, first.drops)]
    last = Pass(form, parts.traced("trial", "forces"), passes[-1].before)
    last.weigh()
    _draw_loads(last, Role.FORCE, "last")
    _hatch_loads(job, last)

    plate.step(say("form.step-last"))
    polygon = plate.part("e", say("form.last-polygon"), forces)
    last.try_a_pole()
    last.carry_load_line(polygon)
    last.find_axis()
    thrust = _read_thrust(job, last)
    _read_axis(job, last)
    _list_passes(job, plate, passes, thrust)
    plate.arrange("a a", "b b", "c c", "d e", "table table")
    plate.arrange("a d", "b d", "b e", "c e", "table table")
    plate.arrange("a d e", "b d e", "c table table")


def _draw_given(job: Job, one: Pass) -> None:
    form, part = one.form, one.parts.arch
    law, length = form.law, job.settings.length
    a, b = one.springings
    part.draw(Role.AXIS, a, b, name="chord")
    part.draw(Role.AXIS, one.tops[0], one.tops[-1], name="crown-line")
    part.dimension("$f$", part.divide(a, b), one.crown, name="rise")
    for point, name, side in ((a, "A", LEFT), (one.crown, "G", UP), (b, "B", RIGHT)):
        part.symbol("dot", point, name=name)
        part.label(name, point, toward=side, name=name)
    part.note(equals("$l$", law.span, length))
    part.note(equals("$f$", law.rise, length))
    if law.chord_rise:
        part.note(say("form.higher", height=equals("$Δh$", law.chord_rise, length)))
    if form.deck_rise is not None and law.tilt:
        ends = (part.point(side * law.span / 2, side * form.deck_rise / 2) for side in (-1, 1))
        left, right = ends
        part.draw(Role.OUTLINE, left, right, name="deck")
        high = right if law.tilt > 0 else left
        part.label(
            say("form.deck"), part.divide(one.crown, high, 0.6), high, toward=UP, name="deck"
        )
    loads = one.parts.loads
    load = "form.load-tilted" if law.tilt else "form.load"
    unit = job.settings.force_unit(-1)
    loads.note(say(load, gs=equals("$g_s$", form.crown_load, unit), m=law.m, tilt=law.tilt))
    if form.unit_weight:
        loads.note(
            say(
                "form.own-weight",
                weight=equals("$ρ$", form.unit_weight, job.settings.force_unit(-3)),
            )
        )


def _draw_loads(one: Pass, role: Role, name: str) -> None:
    corners = dict.fromkeys(point for edge in one.edges for point in edge)
    one.parts.loads.draw(role, *corners, name=name)


def _hatch_loads(job: Job, one: Pass) -> None:
    part, count = one.parts.loads, one.form.law.segments
    tips = [one.edges[0][0], *(edge[1] for edge in one.edges)]
    for j in shown_joints(count):
        part.draw(Role.LOAD, one.feet[j], tips[j], name=f"strip.{j}")
    for j, side, name in ((0, LEFT, "A"), (count, RIGHT, "B")):
        ordinate = part.length(one.feet[j], tips[j])
        part.note(equals(f'$g_{{"{name}"}}$', ordinate, job.settings.force_unit(-1)))
        part.label(f'$g_{{"{name}"}}$', *ordinate.points, toward=side, role=Role.FORCE, name=name)


def _read_thrust(job: Job, last: Pass) -> Quantity:
    part, force, pole = last.parts.forces, job.settings.force, last.polygon.pole
    if last.form.law.chord_rise:
        along = part.length(pole, last.divide)
        part.read("Hg.chord", along, unit=force, symbol="$H_g/cos γ$")
        top = last.line.vertices[0]
        corner = part.foot(top, part.parallel(UP, pole))
        part.draw(Role.PROJECTION, pole, corner, name="thrust")
        level = part.length(corner, top, RIGHT)
        return part.read("Hg", level, unit=force, symbol="$H_g$", lane=lane_towards(UP, level, 1))
    return part.read("Hg", last.thrust, unit=force, symbol="$H_g$")


def _read_axis(job: Job, last: Pass) -> None:
    form, part = last.form, last.parts.arch
    part.draw(Role.STRUCTURE, *last.joints, name="axis")
    shown = shown_joints(form.law.segments)
    drops = [
        part.read(f"drop.{j}", drop, unit=job.settings.length, shown=j in shown)
        for j, drop in enumerate(last.drops)
    ]
    _value_rows(job, part, last, {j: drops[j] for j in shown})


def _value_rows(job: Job, part: Part, last: Pass, drops: dict[int, Quantity]) -> None:
    law, joints = last.form.law, last.joints
    names = [(joints[j], joint_name(j, law.segments)) for j in drops]
    part.value_row(say("cases.joint"), names, Role.OUTLINE, "joints")
    part.value_row("$y$", [(joints[j], y) for j, y in drops.items()], Role.OUTLINE, "drops")
    if not last.form.unit_weight:
        axis = law._replace(chord_rise=0.0).joints
        shares = {j: round(-axis[j][1] / law.rise, 12) + 0.0 for j in drops}
        by_law = [(joints[j], job.board.given(share * law.rise)) for j, share in shares.items()]
        part.value_row(say("form.by-law"), by_law, Role.OUTLINE, "law", withheld=True)


def _list_passes(job: Job, plate: Plate, passes: Sequence[Pass], thrust: Quantity) -> None:
    table, force = plate.table("table", say("form.table")), job.settings.force
    listed = [*range(min(len(passes) - 1, _LISTED - 1)), len(passes) - 1]
    between = (passes[k].thrust for k in listed[1:-1])
    thrusts = [table.read("Hg.first", passes[0].thrust, force), *between, thrust]
    table.add("pass", say("form.pass"), [f"{k + 1}" for k in listed])
    table.add("H", "$H_g$", thrusts, force)
    moves = [passes[k].move * (1 if passes[k].move.value > 0 else -1) for k in listed]
    table.add("move", say("form.move"), moves, job.settings.length)
