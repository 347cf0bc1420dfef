"""A load case: its force polygon, its thrust line in the arch, and the forces at each joint."""

from collections.abc import Sequence

from constructions.arch.cases.kern import Kern
from constructions.arch.cases.load_figure import (
    draw_loads,
    list_resultants,
    on_axis,
    single_actions,
)
from constructions.arch.cases.model import Case
from constructions.arch.cases.sheets import JointTable, LoadedJob, plot_line, result
from constructions.arch.cases.thrust_line import Forces, ThrustLine
from constructions.arch.figure import ArchFigure
from constructions.arch.one_hinged.loaded.shortening import measure_shortening
from constructions.captions import say
from constructions.course.plates import lane_towards
from graphics import DOWN, LEFT, RIGHT, UP, Part, Reading, Role, Scale, Size, Text
from graphics.record.nodes import Line, Number, Point, Quantity


def draw_case(job: LoadedJob, case: Case) -> None:
    number = say("case.number", number=job.actions.cases.index(case) + 1)
    plate, name = job.sheet("case", number, case), case.name
    scale, force, moment = job.settings.length_scale(), job.force_unit(), job.force_unit(1)

    plate.step(say("case.step-arch"), given=True)
    # Where the arch has a body, a stout axis would hide the kern and the thrust line in it.
    chain = Role.AXIS if job.arch.depth else Role.STRUCTURE
    figure = ArchFigure(job, plate.part("a", say("case.arch"), scale), chain=chain)
    kern = Kern(job, figure) if job.arch.depth else None
    draw_loads(job, figure, case)
    actions = single_actions(job, case)
    list_resultants(job, figure, actions)
    table = JointTable(job, plate, say("case.table"))

    plate.step(say("case.step-pole"))
    x, y = _hinge_forces(job, case, figure, table)
    part = plate.part("b", say("case.polygon"), Scale(force, Size.DIAGRAM))
    forces = Forces(job, part, actions)
    forces.number_loads(figure)
    pole = _find_pole(job, part, forces.vertex(0.0), x, y)
    _read_reactions(job, case, part, pole, forces)

    line = None
    if forces.has_funicular(pole):
        plate.step(say("case.step-line"))
        line = ThrustLine(figure, forces, pole, figure.hinge)
        line.draw()
        if line.cut_off:
            figure.part.note(say("case.cut-off"))
    else:
        part.symbol("ring", pole, name="pole")
        part.label("$O$", pole, name="pole")
        figure.part.note(say("case.no-line"))

    plate.step(say("case.step-resolve"))
    normals, shears = _resolve(job, case, figure, part, pole, forces)
    table.add("N", "$N$", normals, force)
    table.add("Q", "$Q$", shears, force)

    plate.step(say("case.step-moments" if line else "case.step-levers"))
    if line:
        moments = _read_moments(job, case, line, table)
        table.add("M", "$M$", moments, moment)
    else:
        moments = table.read(f"{name}.M", "$M$", _by_levers(job, figure, forces, x, y), moment)
    diagram = plate.part("c", say("case.moments"), scale, Scale(moment, Size.ORDINATES, "$M$"))
    feet = _draw_moments(job, case, diagram, figure.y_axis, moments)

    if kern:
        plate.step(say("case.step-kern"))
        kern.draw_limits(diagram, feet, normals)
        kern.mark(kern.read_stresses(table, name, moments, normals))
    plate.arrange("a", "c", "b", "table")
    plate.arrange("a b", "c b", "table table")
    plate.arrange("a a", "c c", "b table", turned="table")


def _hinge_forces(
    job: LoadedJob, case: Case, figure: ArchFigure, table: JointTable
) -> tuple[Reading, Reading]:
    sources = "p" * case.loaded + "v" * case.moved
    x, y = (job.board.total(job[f"{case.name}.{f}{s}"] for s in sources) for f in "XY")
    sums = {f: " + ".join(f"{f}_{s}" for s in sources) for f in "XY"}
    thrust = result(table.table, f"{case.name}.X", f"$X = {sums['X']}$", x, job.force_unit())
    if job.arch.area and job.arch.joints[0][1] != job.arch.joints[-1][1]:
        y += measure_shortening(job, figure).shear(job, thrust)
        sums["Y"] += " + X·l_y/(F_s·J_y)"
    return thrust, result(table.table, f"{case.name}.Y", f"$Y = {sums['Y']}$", y, job.force_unit())


def _find_pole(job: LoadedJob, part: Part, vertex: Point, x: Reading, y: Reading) -> Point:
    """The ray to the vertex of the hinge is the force in it."""
    corner = part.lay_off(vertex, UP, y)
    pole = part.lay_off(corner, job["psi"], -x)
    size = abs(x.value) + abs(y.value)
    for symbol, force, ends in (("X", x, (pole, corner)), ("Y", y, (corner, vertex))):
        if force.value:
            part.draw(Role.DASHED, *ends, name=symbol)
        if abs(force.value) > 0.05 * size:
            part.label(f"${symbol}$", *ends, optional=True, name=symbol)
    return pole


def _read_reactions(job: LoadedJob, case: Case, part: Part, pole: Point, forces: Forces) -> None:
    unit, (first, *_, last) = job.force_unit(), forces.line.vertices
    corners = [part.foot(pole, part.parallel(UP, end)) for end in (first, last)]
    away = RIGHT if first.value.real >= pole.value.real else LEFT
    part.read(f"{case.name}.H", part.length(pole, corners[0], RIGHT), unit=unit, symbol="$H$")
    part.read(f"{case.name}.HB", part.length(pole, corners[1], RIGHT), unit=unit)
    upward = part.length(corners[0], first, UP), part.length(last, corners[1], UP)
    opposed = upward[0].value * upward[1].value < 0
    inner = 3 if forces.actions else 0
    for key, symbol, length, lane in (
        ("V", '$V_{"A"}$', upward[0], inner),
        ("VB", '$V_{"B"}$', upward[1], inner + 3 * opposed),
    ):
        lane = lane_towards(away, length, lane)
        part.read(f"{case.name}.{key}", length, unit=unit, symbol=symbol, lane=lane)


def _resolve(
    job: LoadedJob, case: Case, figure: ArchFigure, part: Part, pole: Point, forces: Forces
) -> tuple[list[Reading], list[Reading]]:
    """Each joint's ray, along its tangent and across."""
    normals, shears, unit = [], [], job.force_unit()
    for j, joint in enumerate(figure.joints):
        vertex, tangent = forces.vertex(joint.value.real), part.parallel(figure.tangent(j), pole)
        foot, shown = part.foot(vertex, tangent), job.thinning.drawn(j)
        along = part.length(foot, pole, tangent)
        across = part.length(foot, vertex, part.perpendicular(tangent, foot))
        normals.append(
            part.read(f"{case.name}.N.{j}", along, unit=unit, shown=shown, role=Role.PROJECTION)
        )
        shears.append(part.read(f"{case.name}.Q.{j}", across, unit=unit, shown=shown))
        if job.thinning.lettered(j) and abs(across.value) > 0.2 * abs(along.value):
            part.label(job.joint_name(j), foot, optional=True, name=f"foot.{j}")
    return normals, shears


def _read_moments(job: LoadedJob, case: Case, line: ThrustLine, table: JointTable) -> list[Reading]:
    """The distance of each joint from its side, times the ray."""
    part, polygon, unit = line.part, line.polygon, job.force_unit(1)
    moments, rays = [], []
    for j, joint in enumerate(line.figure.joints):
        rays.append(polygon.part.length(polygon.pole, line.forces.vertex(joint.value.real)))
        arm, name = part.offset(joint, line.side_at(joint)), f"{case.name}.M.{j}"
        if abs(arm.value) < 0.4 * line.reach:
            moments.append(part.read(name, arm, rays[j], unit, shown=job.thinning.drawn(j)))
            if job.thinning.drawn(j):
                line.produce(joint, arm.points[1])
        else:  # its side is too far off to be shown
            moments.append(table.table.read(name, arm * rays[j], unit))
    table.add("R", "$R$", rays, job.force_unit())
    return moments


def _by_levers(
    job: LoadedJob, figure: ArchFigure, forces: Forces, x: Reading, y: Reading
) -> list[Quantity]:
    """M = M0 + X·y + Y·x, with M0 summed along each cantilever from its tip."""
    part, hinge, total = figure.part, job.arch.hinge, job.board.total
    x_axis, moments = part.parallel(job["psi"], figure.hinge), {}
    for way, joints in ((-1, job.joints[hinge::-1]), (1, job.joints[hinge:])):
        last, state = figure.hinge, forces.state(0.0)
        sums: dict[str, Number] = {"down": 0.0, "right": 0.0, "moment": 0.0}
        for j in joints:
            joint = figure.joints[j]
            reached = forces.state(joint.value.real)
            passed = forces.actions[slice(*sorted((state, reached)))]
            carried = [(last, kind, sums[kind]) for kind in sums]
            added = [(on_axis(figure, a.x), a.kind, -way * a.size) for a in passed]
            sums["moment"] = total(_moment_about(joint, figure, *load) for load in carried + added)
            for kind in ("down", "right"):
                sums[kind] += sum(size for _, other, size in added if other == kind)
            redundant = x * part.offset(joint, x_axis), y * part.offset(joint, figure.y_axis)
            moments[j], last, state = total([sums["moment"], *redundant]), joint, reached
    return [moments[j] for j in job.joints]


def _moment_about(joint: Point, figure: ArchFigure, at: Point, kind: str, size: Number) -> Number:
    """Anticlockwise."""
    if kind == "moment":
        return size
    action = figure.part.parallel(RIGHT if kind == "right" else DOWN, at)
    return -figure.part.offset(joint, action) * size


def _draw_moments(
    job: LoadedJob, case: Case, part: Part, down: Line, moments: Sequence[Reading]
) -> list[Point]:
    """Straight between the joints, with the jump of a moment that is applied at one."""
    steps: dict[tuple[int, str], list[Quantity | float]] = {}
    for j, (x, _) in enumerate(job.arch.joints):
        applied = sum(load.axis_moment for load in case.points if load.x == x)
        if applied and j:
            steps[j, ".left"] = [moments[j], applied]
        steps[j, ""] = [moments[j]]
    ordinates = plot_line(job, part, down, steps)
    feet = [ordinates[place].points[0] for place in job.places]
    for j in filter(job.thinning.drawn, job.joints):
        part.draw(Role.ORDINATE, *ordinates[j, ""].points, name=f"M.{j}")
    shown = [(feet[j], Text(job.joint_name(j))) for j in filter(job.thinning.lettered, job.joints)]
    part.value_row(say("cases.joint"), shown, Role.OUTLINE, "joints")
    return feet
