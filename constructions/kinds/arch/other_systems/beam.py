"""A load case on the simple beam, and the redundants that make an arch of it."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.drawing.diagrams import mark_signs
from constructions.drawing.plates import equals, lane_towards
from constructions.drawing.poles import pole_side
from constructions.kinds.arch.common.figure import ArchFigure, plain_figure
from constructions.kinds.arch.common.joint_lines import read_line
from constructions.kinds.arch.common.tables import JointTable
from constructions.kinds.arch.load_cases.chain import bow_weights, joint_weights
from constructions.kinds.arch.load_cases.joint_loads import SegmentLoads
from constructions.kinds.arch.load_cases.load_figure import (
    Action,
    draw_loads,
    list_resultants,
    moment_about,
    on_axis,
    single_actions,
)
from constructions.kinds.arch.load_cases.thrust_line import Forces
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.other_systems.job import SystemJob
from constructions.polygons import ForcePolygon, Funicular
from graphics import DOWN, LEFT, RIGHT, UP, Plate, Scale, Size
from graphics.record.nodes import Line, Number, Quantity
from graphics.scales import round_near


def draw_beam(job: SystemJob, case: Case, loads: Sequence[SegmentLoads]) -> None:
    plate, name = job.begin("beam-case", case=case, name="beam"), case.name

    plate.step(say("beam-case.step-loads"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-23.given"), body=True)
    x_axis = job.x_axis(figure)
    draw_loads(job, figure, case)
    actions = single_actions(job, case)
    upright = [action for action in actions if action.kind == "down"]
    others = [action for action in actions if action.kind != "down"]
    list_resultants(job, figure, upright)

    title = say("beam-case.redundants" if job.fixed else "beam-case.thrust")
    shear: Number = 0.0
    moments: Sequence[Number] = [0.0] * len(job.joints)
    if upright:
        shear, moments = _draw_funicular(job, plate, figure, name, upright, "p" if others else "0")
    if others or not upright:
        plate.step(say("beam-case.step-levers"))
        table = JointTable(job, plate, title)
        more_shear, more = _by_levers(job, figure, others)
        table.add("levers", "$M_t$", more, job.force_unit(1))
        sums = [extra + moment for moment, extra in zip(moments, more, strict=True)]
        table.read(f"{name}.M0", "$M_0$", sums, job.force_unit(1))
        table.table.read_result(f"{name}.V0", "$V_0$", more_shear + shear, job.force_unit())
        plate.step(say(f"beam-case.step-{job.arch.system}"))
    else:
        plate.step(say(f"beam-case.step-{job.arch.system}"))
        hinge = [(job.arch.hinge, "")] if job.arch.crown_hinged else []
        table = JointTable(job, plate, title, hinge)
        table.add(
            "M0", "$M_0$", [job[f"{name}.M0.{j}"] for j, _ in table.places], job.force_unit(1)
        )
    read_redundants(job, case, loads, figure, x_axis, table)

    if upright:
        plate.arrange("a", "b", "c", "table")
        plate.arrange("a c", "b c", "table table")
        plate.arrange("a a", "b b", "c table", turned="table")
    else:
        plate.arrange("a", "table")


def _draw_funicular(
    job: SystemJob,
    plate: Plate,
    figure: ArchFigure,
    case: str,
    upright: Sequence[Action],
    index: str,
) -> tuple[Quantity, list[Quantity]]:
    """The reaction at A and the moments at the joints, under the upright loads."""
    force, sagging = job.force_unit(), job.settings.sagging
    towards, away = (RIGHT, LEFT) if sagging == DOWN else (LEFT, RIGHT)
    plate.step(say("beam-case.step-polygon"))
    sheet = plate.part("c", say("case.polygon"), Scale(force, Size.SIDE))
    forces = Forces(job, sheet, upright, pole_side=pole_side(sagging))
    forces.number_loads(figure)
    first, last = forces.line.extremes
    distance = job.board.given(round_near(0.8 * abs(last.value - first.value)))
    # Any pole will do. This one keeps the closing line level.
    right = job.arch.joints[-1][0]
    share = sum(action.size * (right - action.x) for action in upright) / job.arch.span
    opposite = sheet.lay_off(forces.line.vertices[0], DOWN, share)
    polygon = ForcePolygon(forces.line, sheet.lay_off(opposite, towards, distance), symbol="$h$")
    sheet.note(equals("$h$", distance, force))

    plate.step(say("beam-case.step-funicular"))
    part = plate.part("b", say("beam-case.moments"), figure.part.scales[0])
    points = [on_axis(figure, action.x) for action in upright]
    funicular = Funicular(part, polygon, points, ends=figure.springings)

    plate.step(say("beam-case.step-closing"))
    ordinates = funicular.close(
        [(forces.state(joint.value.real), joint) for joint in figure.joints]
    )
    if any(ordinate.value for ordinate in ordinates):
        part.hatch(funicular.outline, name="area")
        feet, tips = zip(*(ordinate.points for ordinate in ordinates), strict=True)
        mark_signs(part, feet, tips, positive=sagging)
    part.derived_scale("$M$", distance, force, job.force_unit(1))
    places = dict(zip(job.places, ordinates, strict=True))
    moments = read_line(
        job,
        part,
        f"{case}.M{index}",
        places,
        polygon.distance,
        job.force_unit(1),
        f"$M_{index}$",
        lettered=False,
    )
    cut = polygon.draw_closing_ray(part.join(funicular.outline[0], funicular.outline[-1]))
    reaction = sheet.length(cut, forces.line.vertices[0], UP)
    lane = lane_towards(away, reaction, 3)
    shear = sheet.read(f"{case}.V{index}", reaction, unit=force, symbol=f"$V_{index}$", lane=lane)
    return shear, list(moments.values())


def _by_levers(
    job: SystemJob, figure: ArchFigure, actions: Sequence[Action]
) -> tuple[Quantity, list[Quantity]]:
    """The same under level forces and couples. The pin at A takes the level forces."""
    (a, b), total = figure.springings, job.board.total
    loads = [(on_axis(figure, action.x), action.kind, action.size) for action in actions]
    held = a, "right", -sum(size for _, kind, size in loads if kind == "right")
    span = figure.part.offset(a, figure.part.parallel(DOWN, b))
    shear = total(moment_about(b, figure, *load) for load in (held, *loads)) / span
    moments = []
    for joint in figure.joints:
        left = (load for load, at in zip(loads, actions, strict=True) if at.x <= joint.value.real)
        acting = (held, (a, "down", -shear), *left)
        moments.append(-total(moment_about(joint, figure, *load) for load in acting))
    return shear, moments


def read_redundants(
    job: SystemJob,
    case: Case,
    loads: Sequence[SegmentLoads],
    figure: ArchFigure,
    x_axis: Line,
    table: JointTable,
) -> None:
    part, name, unit, total = figure.part, case.name, job.settings.unit, job.board.total
    force, moments = job.force_unit(), job.line(f"{name}.M0")
    if job.arch.crown_hinged:
        rise = part.length(
            part.foot(figure.hinge, x_axis), figure.hinge, part.perpendicular(x_axis, figure.hinge)
        )
        height = part.read(f"{name}.yG", rise, unit=unit(1), symbol='$y_{"G"}$')
        thrust = moments[job.arch.hinge] / height
        table.table.read_result(f"{name}.Xp", '$X_p = M_0("G")/y_{"G"}$', thrust, force, "$X_p$")
        return
    pairs = zip(joint_weights(job, moments), bow_weights(job, loads), strict=True)
    weights = [straight + bow for straight, bow in pairs]
    table.add("W", "$W$", weights, job.force_unit(-2))
    arms = {"y": [-part.offset(joint, x_axis) for joint in figure.joints]}
    if job.fixed:
        arms["x"] = [part.offset(joint, figure.y_axis) for joint in figure.joints]
    for (axis, lengths), (line, divisor) in zip(
        arms.items(), (("X", "Dx"), ("Y", "Jy")), strict=False
    ):
        table.add(axis, f"${axis}$", lengths, unit(1))
        moment = total(weight * arm for weight, arm in zip(weights, lengths, strict=True))
        formula = f"${line}_p = ΣW·{axis}/{'_'.join(divisor)}$"
        table.table.read_result(
            f"{name}.{line}p", formula, moment / job[divisor], force, f"${line}_p$"
        )
    if job.fixed:
        couple = -total(weights) / job["sum_w"]
        table.table.read_result(f"{name}.Zp", "$Z_p = −ΣW/Σw$", couple, job.force_unit(1), "$Z_p$")
