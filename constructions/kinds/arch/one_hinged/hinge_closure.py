"""How the force in the hinge fixes the pole and the thrust line of a load case."""

from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.tables import JointTable
from constructions.kinds.arch.load_cases.case_plate import read_reactions, step_to_pole
from constructions.kinds.arch.load_cases.load_figure import moment_about, on_axis
from constructions.kinds.arch.load_cases.shortening import measure_shortening
from constructions.kinds.arch.load_cases.thrust_line import Forces
from constructions.kinds.arch.model import Case
from graphics import Reading
from graphics.record.nodes import Number, Point, Quantity


class HingeClosure:
    key = "case"

    def __init__(self, job: CaseJob, case: Case) -> None:
        self.job, self.case = job, case

    def draw_givens(self, figure: ArchFigure) -> list[float]:
        return []

    def find_pole(self, figure: ArchFigure, table: JointTable, forces: Forces) -> Point:
        """The ray to the vertex of the hinge is the force in it."""
        x, y = _hinge_forces(self.job, self.case, figure, table)
        pole = step_to_pole(self.job, forces.line.part, forces.vertex(0.0), x, y)
        read_reactions(self.job, self.case, pole, forces)
        return pole

    def known_side(self, figure: ArchFigure, forces: Forces, pole: Point) -> tuple[Point, int]:
        return figure.hinge, forces.state(0.0)

    def by_levers(self, figure: ArchFigure, forces: Forces) -> list[Quantity]:
        x, y = (self.job[f"{self.case.name}.{force}"] for force in "XY")
        return _by_levers(self.job, figure, forces, x, y)


def _hinge_forces(
    job: CaseJob, case: Case, figure: ArchFigure, table: JointTable
) -> tuple[Reading, Reading]:
    sources = [index for index, acts in (("p", case.loaded), ("v", case.moved)) if acts]
    x, y = (job.board.total(job[f"{case.name}.{f}{s}"] for s in sources) for f in "XY")
    sums = {f: " + ".join(f"{f}_{s}" for s in sources) for f in "XY"}
    thrust = table.table.read_result(f"{case.name}.X", f"$X = {sums['X']}$", x, job.force_unit())
    if job.arch.area and job.arch.joints[0][1] != job.arch.joints[-1][1]:
        y += measure_shortening(job, figure).shear(job, thrust)
        sums["Y"] += " + X·l_y/(F_s·J_y)"
    return thrust, table.table.read_result(
        f"{case.name}.Y", f"$Y = {sums['Y']}$", y, job.force_unit()
    )


def _by_levers(
    job: CaseJob, figure: ArchFigure, forces: Forces, x: Reading, y: Reading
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
            sums["moment"] = total(moment_about(joint, figure, *load) for load in carried + added)
            for kind in ("down", "right"):
                sums[kind] += sum(size for _, other, size in added if other == kind)
            redundant = x * part.offset(joint, x_axis), y * part.offset(joint, figure.y_axis)
            moments[j], last, state = total([sums["moment"], *redundant]), joint, reached
    return [moments[j] for j in job.joints]
