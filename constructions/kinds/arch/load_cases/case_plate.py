"""A load case: its force polygon, its thrust line in the arch, and the forces at each joint."""

from typing import Protocol

from constructions.captions import say
from constructions.drawing.plates import lane_towards
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.tables import JointTable
from constructions.kinds.arch.load_cases.kern import Kern
from constructions.kinds.arch.load_cases.load_figure import (
    draw_loads,
    list_resultants,
    single_actions,
)
from constructions.kinds.arch.load_cases.moment_diagram import MomentDiagram
from constructions.kinds.arch.load_cases.thrust_line import Forces, ThrustLine
from constructions.kinds.arch.model import Case
from graphics import LEFT, RIGHT, UP, Part, Plate, Point, Quantity, Reading, Role, Scale, Size


class Closure(Protocol):
    """What a system of arch knows of a case. `key` is the table of its own captions."""

    key: str

    def draw_givens(self, figure: ArchFigure) -> list[float]:
        """Add to the arch what is known. Gives heights that the loads are to stay above."""

    def find_pole(self, figure: ArchFigure, table: JointTable, forces: Forces) -> Point:
        """In the force polygon, where it also reads the reactions."""

    def known_side(self, figure: ArchFigure, forces: Forces, pole: Point) -> tuple[Point, int]:
        """A point of the thrust line, and the state whose side passes through it."""

    def by_levers(self, figure: ArchFigure, forces: Forces) -> list[Quantity]:
        """The moments at the joints, where there is no thrust line to read them from."""


def draw_case(job: CaseJob, case: Case, closure: Closure) -> None:
    number = say("case.number", number=job.actions.cases.index(case) + 1)
    plate, name = job.begin("case", number, case), case.name
    scale, force, moment = job.settings.length_scale(), job.force_unit(), job.force_unit(1)

    plate.step(say("case.step-arch"), given=True)
    # Where the arch has a body, a stout axis would hide the kern and the thrust line in it.
    chain = Role.AXIS if job.arch.depth else Role.STRUCTURE
    figure = ArchFigure(job, plate.part("a", say("case.arch"), scale), chain=chain)
    kern = Kern(job, figure) if job.arch.depth else None
    draw_loads(job, figure, case, closure.draw_givens(figure))
    actions = single_actions(job, case)
    list_resultants(job, figure, actions)
    table = JointTable(job, plate, say("case.table"))

    plate.step(say(f"{closure.key}.step-pole"))
    part = plate.part("c", say("case.polygon"), Scale(force, Size.DIAGRAM))
    forces = Forces(job, part, actions)
    forces.number_loads(figure)
    pole = closure.find_pole(figure, table, forces)

    line = None
    if forces.has_funicular(pole):
        plate.step(say(f"{closure.key}.step-line"))
        line = ThrustLine(figure, forces, pole, *closure.known_side(figure, forces, pole))
        line.draw()
        if line.cut_off:
            figure.part.note(say("case.cut-off"))
    else:
        part.symbol("ring", pole, name="pole")
        part.label("$O$", pole, name="pole")
        figure.part.note(say("case.no-line"))

    plate.step(say("case.step-resolve"))
    normals, shears = resolve_rays(job, case, figure, part, pole, forces)
    table.add("N", "$N$", normals, force)
    table.add("Q", "$Q$", shears, force)

    plate.step(say("case.step-moments" if line else f"{closure.key}.step-levers"))
    if line:
        moments = _read_moments(job, case, line, table)
        table.add("M", "$M$", moments, moment)
    else:
        moments = table.read(f"{name}.M", "$M$", closure.by_levers(figure, forces), moment)

    plate.step(say("case.step-diagram"))
    part = plate.part("b", say("case.moments"), scale, Scale(moment, Size.ORDINATES, "$M$"))
    diagram = MomentDiagram(job, case, part, figure, forces, pole, line, moments)
    diagram.draw()

    if kern:
        plate.step(say("case.step-kern"))
        kern.draw_limits(part, diagram.feet, normals)
        kern.mark(kern.read_stresses(table, name, moments, normals), diagram)
    arrange_case(plate)


def arrange_case(plate: Plate) -> None:
    plate.arrange("a", "b", "c", "table")
    plate.arrange("a c", "b c", "table table")
    plate.arrange("a a", "b b", "c table", turned="table")


def step_to_pole(job: CaseJob, part: Part, vertex: Point, x: Quantity, y: Quantity) -> Point:
    """From a `vertex`, lay off y upward and x back along the x axis."""
    corner = part.lay_off(vertex, UP, y)
    pole = part.lay_off(corner, job.psi, -x)
    size = abs(x.value) + abs(y.value)
    for symbol, force, ends in (("X", x, (pole, corner)), ("Y", y, (corner, vertex))):
        if force.value or part.record.inputs:  # a drag may give it a length
            part.draw(Role.DASHED, *ends, name=symbol)
        # A level X is the line that is read as H.
        if abs(force.value) > 0.05 * size and (float(job.psi) or force is y):
            part.label(f"${symbol}$", *ends, optional=True, name=symbol)
    return pole


def read_reactions(job: CaseJob, case: Case, pole: Point, forces: Forces, level: str = "H") -> None:
    """`level` names the level reaction at A. Under another name than H it is no headline."""
    part, unit, (first, *_, last) = forces.line.part, job.force_unit(), forces.line.vertices
    corners = [part.foot(pole, part.parallel(UP, end)) for end in (first, last)]
    away = RIGHT if first.value.real >= pole.value.real else LEFT
    symbol = "$H$" if level == "H" else None
    part.read(
        f"{case.name}.{level}", part.length(pole, corners[0], RIGHT), unit=unit, symbol=symbol
    )
    part.read(f"{case.name}.HB", part.length(pole, corners[1], RIGHT), unit=unit)
    upward = part.length(corners[0], first, UP), part.length(last, corners[1], UP)
    opposed = upward[0].value * upward[1].value < 0
    inner = 3 if forces.actions else 0
    for key, symbol, length, lane in (
        ("V", '$V_{"A"}$', upward[0], inner),
        ("VB", '$V_{"B"}$', upward[1], inner + 3 if opposed else inner),
    ):
        lane = lane_towards(away, length, lane)
        part.read(f"{case.name}.{key}", length, unit=unit, symbol=symbol, lane=lane)


def resolve_rays(
    job: CaseJob, case: Case, figure: ArchFigure, part: Part, pole: Point, forces: Forces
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


def _read_moments(job: CaseJob, case: Case, line: ThrustLine, table: JointTable) -> list[Reading]:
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
