"""Abb. 50: the kern points of the sections, and the live load's moments about them."""

from dataclasses import dataclass

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.edge_stresses.model import StressCheck
from constructions.kinds.arch.edge_stresses.stations import (
    BySection,
    SectionTable,
    StationDiagram,
    kern_points,
    tangent_of,
)
from constructions.kinds.arch.load_cases.shortening import Shortening
from graphics import DOWN, UP, Part, Point, Quantity, Role, Scale, Size

_LINES = {"Mko": (Role.FUNICULAR, "M_{ko}"), "Mku": (Role.DASHED, "M_{ku}")}


@dataclass(frozen=True)
class Measures:
    """By section. `levers` are the y of each kern point, and `heights` its height over the axis.

    `along` is the chord along the x axis.
    """

    moduli: BySection
    xs: BySection
    levers: dict[str, BySection]
    heights: dict[str, BySection]
    along: Quantity
    shortening: Shortening

    def moments(self, line: str, x: Quantity, y: Quantity) -> dict[int, Quantity]:
        """About a kern point, of the forces X and Y in the hinge."""
        return {s: x * lever + y * self.xs[s] for s, lever in self.levers[line].items()}


def draw_envelopes(job: CaseJob, check: StressCheck) -> Measures:
    plate, scale = begin(job.board, "abb-50", "Abb. 50", "abb-50"), job.settings.length_scale()
    sections, unit, given = job.arch.sections, job.settings.unit, job.board.given

    plate.step(say("abb-50.step-sections"), given=True)
    part = plate.part("a", say("abb-50.arch"), scale)
    joints = [part.point(x, y) for x, y in job.arch.joints]
    _draw_body(job, part, check, joints)
    table = SectionTable(job, plate, say("abb-50.table"))
    depths = {s: given(check.faces[s].depth) for s in sections}
    widths = {s: given(check.faces[s].width) for s in sections}
    table.add("d", "$d$", depths, unit(1))
    table.add("b", "$b$", widths, unit(1))
    areas = table.read("F.{}", "$F$", {s: widths[s] * depths[s] for s in sections}, unit(2))
    moduli = table.read("W.{}", "$W$", {s: areas[s] * depths[s] / 6 for s in sections}, unit(3))

    plate.step(say("abb-50.step-kern"))
    hinge = joints[job.arch.hinge]
    x_axis, y_axis = part.parallel(job["psi"], hinge), part.parallel(DOWN, hinge)
    kerns = {s: kern_points(part, joints[s], check.faces[s]) for s in sections}
    part.axis(x_axis, [hinge, *(joints[s] for s in sections)], 0.01 * job.arch.span, name="x-axis")
    part.note(say("abb-50.key"))
    levers: dict[str, BySection] = {}
    for line in _LINES:
        name = line[1:]
        for s in sections:
            part.symbol("dot", kerns[s][line], role=Role.FORCE, name=f"{name}.{s}")
        levers[line] = {
            s: part.read(f"y_{name}.{s}", part.offset(kerns[s][line], x_axis), unit=unit(1))
            for s in sections
        }
        table.add(f"y_{name}", f"$y_{{{name}}}$", levers[line], unit(1))

    plate.step(say("abb-50.step-envelopes"))
    moment = job.force_unit(1)
    lines = StationDiagram(
        job, plate, "b", say("abb-50.envelopes"), scale, Scale(moment, Size.SIDE, "$M$")
    )
    lines.down = job.sagging(lines.down)
    for line, (role, symbol) in _LINES.items():
        for extreme in ("max", "min"):
            values = {s: job[f"live.{line}.{s}.{extreme}"] for s in sections}
            tips = lines.step_off(values)
            lines.join(tips, role, f"{line}.{extreme}", f"${extreme} {symbol}$")
            for s, tip in tips.items():
                lines.part.draw(Role.ORDINATE, lines.feet[s], tip, name=f"{line}.{extreme}.{s}")
            table.add(f"{line}.{extreme}", f"${extreme} {symbol}$", values, moment)
    plate.arrange("a", "b", "table")
    plate.arrange("a b", "table table")

    a, b = joints[0], joints[-1]
    along = part.length(part.foot(a, x_axis), part.foot(b, x_axis), x_axis)
    step = part.length(part.foot(a, part.parallel(UP, b)), b, UP)
    return Measures(
        moduli,
        {s: part.offset(joints[s], y_axis) for s in sections},
        levers,
        {
            line: {s: part.length(joints[s], kerns[s][line], UP) for s in sections}
            for line in _LINES
        },
        along,
        Shortening(job["sum_sF"] / along, step),
    )


def _draw_body(job: CaseJob, part: Part, check: StressCheck, joints: list[Point]) -> None:
    arch = job.arch
    reach = range(min(arch.sections[0], arch.hinge), max(arch.sections[-1], arch.hinge) + 1)
    upper, lower = (
        {
            j: part.lay_off(joints[j], tangent_of(check.faces[j]) + UP, half * check.faces[j].depth)
            for j in reach
        }
        for half in (0.5, -0.5)
    )
    part.draw(Role.BODY, *upper.values(), *reversed(lower.values()), closed=True, name="body")
    part.draw(Role.AXIS, *(joints[j] for j in reach), name="axis")
    part.symbol("hinge", joints[arch.hinge], name="hinge")
    for s in arch.sections:
        tangent = tangent_of(check.faces[s])
        if s != arch.hinge:
            part.draw(Role.OUTLINE, upper[s], lower[s], name=f"section.{s}")
        if s in (0, arch.segments):
            part.symbol("clamp", joints[s], tangent + 180 if s else tangent, name=f"clamp.{s}")
        part.label(job.joint_name(s), lower[s], toward=tangent + DOWN, name=f"joint.{s}")
