"""Abb. 15–17: the three-hinged thrust line of the dead load, and what moves its pole."""

from collections.abc import Sequence
from itertools import accumulate

from constructions.captions import say
from constructions.drawing.plates import equals, lane_towards
from constructions.kinds.arch.common.figure import ArchFigure, plain_figure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.joint_lines import carry_line
from constructions.kinds.arch.common.tables import JointTable
from constructions.kinds.arch.load_cases.chain import bow_weights, joint_weights
from constructions.kinds.arch.load_cases.joint_loads import SegmentLoads
from constructions.kinds.arch.load_cases.load_figure import (
    draw_loads,
    list_resultants,
    on_axis,
    single_actions,
)
from constructions.kinds.arch.load_cases.shortening import measure_shortening
from constructions.kinds.arch.load_cases.thrust_line import Forces, ThrustLine
from constructions.kinds.arch.model import Case
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Numbering, Tag
from graphics import DOWN, LEFT, RIGHT, UP, Part, Point, Quantity, Reading, Role, Scale, Size
from graphics.scales import round_near

_ON_THE_AXIS = 1e-9
"""As a share of the span: a thrust line that departs by less is the axis."""


def draw_dead_load(job: CaseJob, case: Case, loads: Sequence[SegmentLoads]) -> None:
    plate, name, force = job.begin("abb-15", "Abb. 15"), case.name, job.force_unit()
    scale = job.settings.length_scale()

    plate.step(say("abb-15.step-loads"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-15.arch"), scale)
    draw_loads(job, figure, case)
    actions = single_actions(job, case)
    list_resultants(job, figure, actions)

    plate.step(say("abb-15.step-trial"))
    part = plate.part("b", say("abb-15.polygon"), Scale(force, Size.DIAGRAM))
    forces = Forces(job, part, actions)
    trial_part = plate.part("c", say("abb-15.trial"), scale)
    # To the right of the load line, where its rays do not hide the true ones.
    distance = -round_near(0.6 * sum(action.size for action in forces.actions))
    trial = ForcePolygon(forces.line, distance, symbol=None, trial=True)
    points = [on_axis(figure, action.x) for action in forces.actions]
    forces.number_loads(figure)
    start = trial_part.point(job.arch.joints[0][0], 0)
    funicular = Funicular(trial_part, trial, points, start=start, ends=figure.springings)

    plate.step(say("abb-15.step-pole"))
    pole = _pole_through_hinges(figure, forces, funicular)
    line = ThrustLine(figure, forces, pole, figure.hinge, forces.state(0.0))
    line.draw()
    top = forces.line.vertices[0]
    corner = part.foot(pole, part.parallel(UP, top))
    thrust = part.read(f"{name}.H0", part.length(pole, corner, RIGHT), unit=force, symbol="$H_0$")
    rise = part.length(corner, top, UP)
    lane = lane_towards(LEFT, rise, 2)
    upward = part.read(f"{name}.V0", rise, unit=force, symbol="$V_0$", lane=lane)

    plate.step(say("abb-15.step-eta"))
    etas = []
    for j, joint in enumerate(figure.joints):
        above = figure.part.intersect(line.side_at(joint), figure.part.parallel(UP, joint))
        height, shown = figure.part.length(joint, above, UP), job.thinning.drawn(j)
        etas.append(
            figure.part.read(f"{name}.eta.{j}", height, unit=job.settings.length, shown=shown)
        )
    departing = _draw_departure(job, name, loads, etas, thrust)

    plate.step(say("abb-15.step-corrections"))
    table = plate.table("table", say("abb-15.table"), across=False)
    moves: list[tuple[str, Reading, Reading]] = []
    if job.arch.area:
        shortening = measure_shortening(job, figure)
        dx, dy = -thrust * job["sum_sF"] / job["Dx"], shortening.shear(job, thrust)
        moves.append(
            ("e", table.read(f"{name}.dXe", dx, force), table.read(f"{name}.dYe", dy, force))
        )
    if departing:
        dx, dy = -thrust * departing[0] / job["Dx"], -thrust * departing[1] / job["Jy"]
        moves.append(
            ("η", table.read(f"{name}.dXeta", dx, force), table.read(f"{name}.dYeta", dy, force))
        )
    causes = [say("abb-15.shortening" if m[0] == "e" else "abb-15.departure") for m in moves]
    table.add("cause", say("abb-15.cause"), causes or [say("abb-15.none")])
    table.add("dX", "$ΔX$", [move[1] for move in moves] or ["0"], force)
    table.add("dY", "$ΔY$", [move[2] for move in moves] or ["0"], force)
    if not moves:
        plate.arrange("a b", "c table")
        plate.arrange("a a", "c c", "b table")
        return

    plate.step(say("abb-15.step-move"))
    detail = plate.part("d", say("abb-15.move"), Scale(force, Size.SIDE))
    more_h, more_v = _move_pole(job, detail, name, moves)
    table.read_result(f"{name}.H1", "$H_1 = H_0 + ΔH$", thrust + more_h, force, "$H_1$")
    table.read_result(f"{name}.V1", "$V_1 = V_0 + ΔV$", upward + more_v, force, "$V_1$")
    moved = part.lay_off(part.lay_off(pole, LEFT, more_h), DOWN, more_v)
    part.symbol("dot", moved, role=Role.FUNICULAR, name="moved-pole")
    part.label("$O_1$", moved, toward=DOWN, role=Role.FUNICULAR, name="moved-pole")
    for end, vertex in (("A", top), ("B", forces.line.vertices[-1])):
        part.draw(Role.DASHED, moved, vertex, name=f"reaction.{end}")
    plate.arrange("a b", "c b", "d table")
    plate.arrange("a a", "c c", "b d", "b table")
    plate.arrange("a b b", "c d table")


def _pole_through_hinges(figure: ArchFigure, forces: Forces, funicular: Funicular) -> Point:
    """Each half's closing line divides its loads alike, whatever the pole."""
    part, trial, line = funicular.part, funicular.polygon, forces.line
    hinges = (figure.joints[0], figure.hinge, figure.joints[-1])
    sides = (0, forces.state(0.0), -1)
    cuts = [funicular.cut(side, hinge) for side, hinge in zip(sides, hinges, strict=True)]
    for hinge, cut, label in zip(hinges, cuts, "AGB", strict=True):
        part.draw(Role.PROJECTION, hinge, cut, name=f"vertical.{label}")
    loci, divides = [], []
    for k in (0, 1):
        part.draw(Role.DASHED, cuts[k], cuts[k + 1], name=f"closing.{k + 1}")
        figure.part.draw(Role.RAY, hinges[k], hinges[k + 1], name=f"chord.{k + 1}")
        closing = line.part.parallel(part.join(cuts[k], cuts[k + 1]), trial.pole)
        divides.append(line.part.intersect(closing, line.directions[0]))
        line.part.draw(Role.DASHED, trial.pole, divides[k], name=f"closing.{k + 1}")
        loci.append(line.part.parallel(figure.part.join(hinges[k], hinges[k + 1]), divides[k]))
    pole = line.part.intersect(*loci)
    for k, divide in enumerate(divides, 1):
        line.part.draw(Role.RULE, divide, pole, name=f"chord.{k}")
    return pole


def _move_pole(
    job: CaseJob, part: Part, name: str, moves: Sequence[tuple[str, Reading, Reading]]
) -> tuple[Reading, Reading]:
    old = new = part.point(0, 0)
    for cause, dx, dy in moves:
        for symbol, way, size in (("X", job["psi"], -dx), ("Y", UP, dy * 1)):
            start, new = new, part.lay_off(new, way, size)
            if size.value:
                label, words = f"d{symbol}.{cause}", f"$Δ{symbol}_{cause}$"
                part.draw(Role.FORCE, start, new, arrow=True, name=label)
                part.label(words, start, new, role=Role.FORCE, name=label)
    for point, words in ((old, "$O$"), (new, "$O_1$")):
        part.symbol("ring", point, name="pole")
        part.label(words, point, name="pole")
    corner = part.foot(new, part.parallel(UP, old))
    level, upright = part.length(new, corner, RIGHT), part.length(corner, old, UP)
    away = DOWN if sum(dx.value for _, dx, _ in moves) * job["psi"].value <= 0 else UP
    return (
        part.read(
            f"{name}.dH",
            level,
            unit=job.force_unit(),
            symbol="$ΔH$",
            lane=lane_towards(away, level, 3),
        ),
        part.read(f"{name}.dV", upright, unit=job.force_unit(), symbol="$ΔV$"),
    )


def _draw_departure(
    job: CaseJob, name: str, loads: Sequence[SegmentLoads], etas: Sequence[Reading], thrust: Reading
) -> tuple[Reading, Reading] | None:
    """Abb. 16 and 17. Gives Σwη·y and Σwη·x, unless the thrust line is the axis."""
    unit = job.settings.unit
    bowed = (float(end.moment) / thrust.value for s in loads for end in (s.start, s.end))
    if max(map(abs, (*(eta.value for eta in etas), *bowed))) < _ON_THE_AXIS * job.arch.span:
        return None
    plate, scale = job.begin("abb-17", "Abb. 16, 17"), job.settings.length_scale()

    plate.step(say("abb-17.step-eta"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-17.arch"), scale)
    figure.draw_y_axis()
    x_axis = figure.draw_x_axis(job["psi"], short=True)
    part = plate.part("b", say("abb-17.eta"), scale, Scale(unit(1), Size.ORDINATES, "$η$"))
    carry_line(job, part, figure.y_axis, dict(zip(job.places, etas, strict=True)))

    plate.step(say("abb-17.step-weights"))
    bows = [weight / thrust for weight in bow_weights(job, loads)]
    weights = [a + b for a, b in zip(joint_weights(job, etas), bows, strict=True)]
    table = JointTable(job, plate, say("abb-17.table"))
    table.add("eta", "$η$", etas, unit(1))
    if any(bow.value for bow in bows):
        table.add("bow", say("abb-17.bow"), bows, unit(-2))
    table.add("weight", "$w_η$", weights, unit(-2))

    tags = [job.thinning.tag(j, job.joint_name(j)) for j in job.joints]
    rays = [*(job.thinning.tag(i, f"{i}") for i in job.joints), Tag(f"{len(tags)}")]
    sizes, distance = job.side_scale(-2), _pole_distance(job, weights)
    sums = []
    for key, way, names, symbol in (("x", DOWN, "cd", "Sy"), ("y", x_axis, "ef", "Sx")):
        plate.step(say(f"abb-17.step-{key}"))
        part = plate.part(names[0], say(f"abb-17.polygon-{key}"), sizes)
        part.note(equals("$h$", distance, unit(-2)))
        load_line = LoadLine(part, weights, way, numbering=Numbering(tags, rays))
        polygon = ForcePolygon(load_line, distance, symbol="$h$")
        beside = x_axis if key == "y" else None
        part = plate.part(names[1], say(f"abb-17.funicular-{key}"), scale, beside=beside)
        start = figure.hinge if beside else part.point(0, 0)
        funicular = Funicular(part, polygon, figure.joints, start=start, ends=figure.springings)
        intercept = funicular.intercept(figure.hinge)
        for side in (0, -1):
            funicular.produce(side, funicular.cut(side, figure.hinge))
        if beside:
            figure.carry_axis(x_axis, part, list(intercept.points), 1)
        words = f"$Σw_η·{key}$"
        sums.append(part.read(f"{name}.{symbol}", intercept, distance, unit(-1), symbol=words))
    plate.arrange("a f", "b e", "d c", "table table")
    plate.arrange("a f e", "b c table", "d c table", turned="table")
    return sums[1], sums[0]


def _pole_distance(job: CaseJob, weights: Sequence[Quantity]) -> Quantity:
    """About as long as the load line, however that runs back over itself."""
    levels = list(accumulate((weight.value for weight in weights), initial=0.0))
    return job.board.given(round_near(0.6 * (max(levels) - min(levels)) or 1.0))
