"""Abb. 38 and 39: the shift of the axis that evens out the edges, and its cost in thrust."""

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.edge_stresses.abb50_envelopes import Measures
from constructions.kinds.arch.edge_stresses.edges import Worst
from constructions.kinds.arch.edge_stresses.model import EDGES, StressCheck, quarters, shift_shape
from constructions.kinds.arch.edge_stresses.stations import (
    BySection,
    SectionTable,
    StationDiagram,
    kern_points,
    tangent_of,
)
from graphics import DOWN, LEFT, RIGHT, UP, Part, Quantity, Reading, Role, Scale, Size


def draw_shift(job: CaseJob, check: StressCheck, measures: Measures, worst: Worst) -> None:
    plate = begin(job.board, "abb-39", "Abb. 38, 39", "abb-39")
    arch, length, scale = job.arch, job.settings.length, job.settings.length_scale()
    sections, thrust = arch.sections, worst.thrust

    plate.step(say("abb-39.step-given"), given=True)
    detail = plate.part(
        "c",
        say("abb-39.section", section=job.joint_name(quarters(arch)[0])),
        Scale(length, Size.SIDE),
    )
    _draw_section(detail, check, quarters(arch)[0])
    limits = StationDiagram(
        job, plate, "a", say("abb-39.limits"), scale, Scale(length, Size.ORDINATES, "$e$")
    )
    shifts = StationDiagram(
        job, plate, "b", say("abb-39.shift"), scale, Scale(length, Size.ORDINATES, "$η$")
    )
    table = SectionTable(job, plate, say("abb-39.table"))

    plate.step(say("abb-39.step-limits"))
    arms: dict[str, BySection] = {}
    tips = {}
    for edge, (line, sign) in EDGES.items():
        arms[line] = {
            s: worst.stresses[edge][s] * measures.moduli[s] * -sign / thrust for s in sections
        }
        kern = {s: -height for s, height in measures.heights[line].items()}
        limits.join(limits.step_off(kern), Role.DOTTED, f"kern.{line}")
        tips[line] = limits.step_off(kern, arms[line])
        limits.join(tips[line], Role.FUNICULAR, f"limit.{line}")
    limits.part.note(say("abb-39.key"))
    _show_thrusts(detail, check, quarters(arch)[0], arms)

    plate.step(say("abb-39.step-halve"))
    middles = {s: limits.part.divide(tips["Mko"][s], tips["Mku"][s]) for s in sections}
    limits.join(middles, Role.DASHED, "middle")
    for s in sections:
        limits.part.draw(Role.PROJECTION, tips["Mko"][s], tips["Mku"][s], name=f"range.{s}")
    points = shifts.step_off(limits.ordinates(middles))
    etas = shifts.read("eta.{}", points, length)
    for s, point in points.items():
        shifts.part.symbol("ring", point, name=f"eta.{s}")
    table.add("eta", "$η$", etas, length)

    plate.step(say("abb-39.step-smooth"))
    at_quarters = [etas[s] / shift_shape(arch, s) for s in quarters(arch)]
    eta_v = table.table.read(
        "eta_v", job.board.total(at_quarters) / len(at_quarters), length, "$η_v$"
    )
    table.table.result("$η_v$", eta_v, length)
    smooth = {j: eta_v * shift_shape(arch, j) for j in job.joints}
    curve = [
        shifts.part.lay_off(shifts.part.point(arch.joints[j][0], 0), shifts.down, smooth[j])
        for j in range(sections[0], sections[-1] + 1)
    ]
    shifts.part.draw(Role.FUNICULAR, *curve, name="smooth")
    shifts.part.note(say("abb-39.computed"))
    table.add("smooth", say("abb-39.smooth"), smooth, length)

    plate.step(say("abb-39.step-thrust"))
    scales = Scale(job.settings.unit(-2), Size.SIDE, "$w_2$"), Scale(length, Size.SKETCH, "$η$")
    x = _read_change(job, plate.part("d", say("abb-39.area"), *scales), smooth, thrust)
    turning = (job[f"w1.{i}"] * (smooth[i - 1] + smooth[i]) for i in job.joints[1:])
    y = -thrust * job.board.total(turning) / (2 * job["Jy"])
    if abs(y.value) > 1e-6 * abs(x.value):
        table.table.result("$ΔY_η$", y, job.force_unit())

    plate.step(say("abb-39.step-stresses"))
    for edge, (line, sign) in EDGES.items():
        added = measures.moments(line, x, y)
        improved = {
            s: job.settings.stress(
                stress + (thrust * smooth[s] + added[s]) * sign / measures.moduli[s]
            )
            for s, stress in worst.stresses[edge].items()
        }
        table.read(
            f"sigma_{edge}.{{}}.improved", f"$min σ_{edge}$", improved, job.settings.stress_unit
        )
    plate.arrange("a a", "b b", "c table", "d table")
    plate.arrange("a c", "b d", "table table", turned="table")


def _draw_section(part: Part, check: StressCheck, section: int) -> None:
    face, joint = check.faces[section], part.point(0, 0)
    tangent, reach = tangent_of(face), 0.55 * face.depth
    edges = []
    for half in (0.5, -0.5):
        middle = part.lay_off(joint, tangent + UP, half * face.depth)
        edges.append([part.lay_off(middle, tangent, k * reach) for k in (-1, 0, 1)])
        part.draw(Role.STRUCTURE, *edges[-1], name="edge")
    part.draw(Role.BODY, *edges[0], *reversed(edges[1]), closed=True, name="body")
    part.draw(Role.PROJECTION, edges[0][1], edges[1][1], name="section")
    part.draw(Role.AXIS, *(part.lay_off(joint, tangent, k * reach) for k in (-1, 1)), name="axis")
    for line, point in kern_points(part, joint, face).items():
        part.symbol("dot", point, role=Role.FORCE, name=line)
        part.label(f"$k_{line[-1]}$", point, toward=RIGHT, role=Role.FORCE, name=line)


def _show_thrusts(part: Part, check: StressCheck, section: int, arms: dict[str, BySection]) -> None:
    face, joint = check.faces[section], part.point(0, 0)
    places = []
    for line, kern in kern_points(part, joint, face).items():
        places.append(part.lay_off(kern, DOWN, arms[line][section]))
        tail = part.lay_off(places[-1], LEFT, 0.3 * face.depth)
        part.draw(Role.FUNICULAR, tail, places[-1], arrow=True, name=f"thrust.{line}")
        part.label(
            "$H_g$",
            tail,
            toward=UP if line == "Mku" else DOWN,
            role=Role.FUNICULAR,
            name=f"thrust.{line}",
        )
    part.draw(Role.ORDINATE, *places, name="range")
    middle, tangent = part.divide(places[0], places[1]), tangent_of(face)
    ends = (part.lay_off(middle, tangent, k * face.depth) for k in (-0.55, 0.55))
    part.draw(Role.DASHED, *ends, name="improved")
    shift = part.length(joint, middle, DOWN)

    part.read(f"eta.{section}.check", shift, unit=part.scales[0].unit, symbol="$η$")


def _read_change(job: CaseJob, part: Part, shifts: BySection, thrust: Quantity) -> Reading:
    """Over the weights w2, laid end to end, the shifts enclose ∫η·y·dw."""
    feet = [part.point(0, 0)]
    along, down = part.parallel(RIGHT, feet[0]), part.parallel(DOWN, feet[0])
    for i in job.joints[1:]:
        feet.append(part.lay_off(feet[-1], along, job[f"w2.{i}"]))
    tips = [part.lay_off(foot, down, shifts[j]) for j, foot in enumerate(feet)]
    part.draw(Role.FORCE, feet[0], feet[-1], name="weights")
    part.draw(Role.FUNICULAR, *tips, name="shifts")
    for j in (0, job.arch.hinge, job.arch.segments):
        part.label(job.joint_name(j), feet[j], toward=UP, name=f"joint.{j}")
    factor = -thrust / job["Dx"]
    return part.read("dXeta", part.area(tips), factor, job.force_unit(), symbol="$ΔX_η$")
