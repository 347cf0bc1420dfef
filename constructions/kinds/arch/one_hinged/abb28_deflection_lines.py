"""Abb. 28 and 29: influence lines of the crown's sag and the hinge's turn, as deflection lines."""

from collections.abc import Sequence
from itertools import accumulate

from constructions.captions import say
from constructions.drawing.diagrams import hatch_between
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.figure import ArchFigure, influence_base, plain_figure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.tables import JointTable
from constructions.kinds.arch.load_cases.chain import joint_weights
from constructions.polygons import ForcePolygon, Funicular, LoadLine, Numbering
from constructions.polygons.force_polygon import Side
from graphics import DOWN, UP, Line, Plate, Quantity, Reading, Role, Scale, Size
from graphics.scales import round_near


def draw_sag_as_deflection_line(job: CaseJob, modulus: float) -> None:
    plate, hinge = job.begin("abb-28", "Abb. 28"), job.arch.hinge
    scale = job.settings.length_scale()

    plate.step(say("abb-28.step-load"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-28.arch"), scale)
    part = figure.part
    part.arrow("$P$ = 1", figure.hinge, DOWN, name="P")

    plate.step(say("abb-28.step-reactions"))
    moments: dict[int, Quantity] = {}
    reach = round_near(0.3 * job.arch.span / max(abs(job[f"X.{hinge}"].value), 1))
    for side, joints, end in (
        ("right", job.joints[: hinge + 1], "A"),
        ("left", job.joints[hinge:], "B"),
    ):
        # X and Y, laid off from G, point along the reaction of the half that does not carry P.
        corner = part.lay_off(figure.hinge, job["psi"], job[f"X.{hinge}"] * reach)
        tip = part.lay_off(corner, DOWN, job[f"Y.{hinge}.{side}"] * reach)
        line, size = part.join(figure.hinge, tip), part.length(figure.hinge, tip) / reach
        arms = [part.offset(figure.joints[j], line) for j in joints]
        feet = sorted((arm.points[1] for arm in arms), key=lambda foot: foot.value.real)
        part.draw(Role.FUNICULAR, feet[0], feet[-1], name=f"reaction.{end}")
        words = equals(f'$R_{{"{end}"}}$', size, "")
        part.label(words, feet[-(end == "B")], role=Role.FUNICULAR, name=f"reaction.{end}")
        for j, arm in zip(joints, arms, strict=True):
            moments[j] = arm * size
            if job.thinning.drawn(j):
                part.draw(Role.ORDINATE, *arm.points, name=f"arm.{j}")
    unit = job.per_force(job.settings.length)
    sags = _DeflectionLine(job, plate, "abb-28", figure, scale, [*moments.values()], 1)
    sags.read("sagG", ".check", modulus, unit, '$δ_{"G"}$')


def draw_turn_line(job: CaseJob, modulus: float) -> None:
    plate, hinge, unit = job.begin("abb-29", "Abb. 29"), job.arch.hinge, job.settings.unit
    scale = job.settings.length_scale()

    plate.step(say("abb-29.step-pair"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-29.arch"), scale)
    part = figure.part
    x_axis = figure.draw_x_axis(job["psi"])
    for k, words in ((-1, "−1"), (1, "+1")):
        near = figure.joints[hinge + k]
        beside = part.lay_off(figure.hinge, part.join(figure.hinge, near), 0.04 * job.arch.span)
        part.turn(words, beside, k > 0, name=f"pair.{k + 1}")

    plate.step(say("abb-29.step-moments"))
    forces = plate.table("forces", say("abb-29.forces"), across=False)
    x, y = (
        forces.read(f"{f}_pair", job[f"{f}m.{hinge}.right"] - job[f"{f}m.{hinge}.left"], unit(-1))
        for f in "XY"
    )
    forces.add("X", "$X$", [x], unit(-1))
    forces.add("Y", "$Y$", [y], unit(-1))
    moments = []
    for j, joint in enumerate(figure.joints):
        arm = part.offset(joint, x_axis)
        moments.append(job.board.total([-1.0, x * arm, y * part.offset(joint, figure.y_axis)]))
        if job.thinning.drawn(j):
            part.draw(Role.ORDINATE, *arm.points, name=f"y.{j}")
    _draw_pair_thrust(job, figure, x_axis, x, y)

    line = _DeflectionLine(job, plate, "abb-29", figure, scale, moments, 0)
    turns = line.read("turnG", "", modulus, job.per_force("rad"), "$γ$")

    plate.step(say("abb-29.step-fixed"))
    kink = line.table.table.read_result(
        "kink", "$E·δ = ΣW$", job.board.total(line.weights), unit(-3)
    )
    fixed = [turn * modulus / kink for turn in turns]
    line.table.read("Mfixed", '$M_{"G"} = E·γ/ΣW$', fixed, unit(1))


def _draw_pair_thrust(
    job: CaseJob, figure: ArchFigure, x_axis: Line, x: Reading, y: Reading
) -> None:
    """The straight line on which X·y + Y·x = 1, if it stays near the arch."""
    part, span = figure.part, job.arch.span
    if not x.value:
        return
    through = part.lay_off(figure.hinge, DOWN, job["sec_psi"] / x)
    thrust = part.join(
        through, part.lay_off(part.lay_off(through, x_axis, span), DOWN, y / x * span)
    )
    ends = [part.intersect(thrust, part.parallel(UP, end)) for end in figure.springings]
    if all(abs(end.value.imag) < 1.5 * job.arch.height for end in ends):
        part.draw(Role.FUNICULAR, *ends, name="thrust")
        part.label(say("abb-29.thrust"), *ends, toward=DOWN, role=Role.FUNICULAR, name="thrust")


class _DeflectionLine:
    """Mohr's funiculars of a moment line, whose unit is that `power` of length."""

    def __init__(
        self,
        job: CaseJob,
        plate: Plate,
        key: str,
        figure: ArchFigure,
        scale: Scale,
        moments: Sequence[Quantity],
        power: int,
    ) -> None:
        self.job, hinge, unit = job, job.arch.hinge, job.settings.unit
        plate.step(say("abb-28.step-weights"))
        # A sagging moment lifts the tip of a cantilever, and lines are positive downward.
        self.weights = [-weight for weight in joint_weights(job, moments)]
        self.table = JointTable(job, plate, say("abb-28.table"))
        self.table.add("M", "$M$", moments, unit(1) if power else "")
        self.table.add("W", "$W$", self.weights, unit(power - 3))

        halves = job.joints[:hinge], job.joints[:hinge:-1]
        slopes = (s for half in halves for s in accumulate(self.weights[j].value for j in half))
        self.distance = job.board.given(round_near(0.6 * max(map(abs, slopes)) or 1.0))
        sizes = Scale(unit(power - 3), Size.SIDE)
        sides: tuple[Side, Side] = ("right", "left")
        polygons = []
        for joints, name, side in zip(halves, ("b", "b2"), sides, strict=True):
            part = plate.part(name, say(f"abb-28.{name}"), sizes)
            part.note(equals("$h$", self.distance, unit(power - 3)))
            loads = [job.thinning.tag(j, job.joint_name(j), job.joint_key(j)) for j in joints]
            segments = [
                job.thinning.tag(i, f"{i}")
                for i in (j + 1 if side == "right" else j for j in joints)
            ]
            numbering = Numbering(loads, [segments[0]._replace(name="0", lettered=True), *segments])
            weights = [self.weights[j] for j in joints]
            line = LoadLine(part, weights, pole_side=side, numbering=numbering)
            polygons.append(ForcePolygon(line, self.distance, opposite="start", symbol="$h$"))

        plate.step(say("abb-28.step-funiculars"))
        self.plate, self.key = plate, key
        self.part = part = plate.part("c", say(f"{key}.line"), scale)
        part.derived_scale(
            "$E·δ$" if power else "$E·γ$", self.distance, unit(power - 3), unit(power - 2)
        )
        self.feet = feet = influence_base(job, part)
        self.tips = []
        for joints, polygon in zip(halves, polygons, strict=True):
            start, through = feet[joints[0]], [figure.joints[j] for j in joints]
            funicular = Funicular(part, polygon, through, start=start, ends=(start, feet[hinge]))
            self.tips.append(funicular.outline[1:])
        hatch_between(part, feet, [*self.tips[0], *self.tips[1][-2::-1]])
        last = "forces table table" if "forces" in plate.parts else "table table table"
        plate.arrange("a a a", "c c c", "b . b2", last)
        plate.arrange("b a b2", "b c b2", last)

    def read(self, name: str, suffix: str, modulus: float, unit: str, symbol: str) -> list[Reading]:
        """The right half's ordinate under the hinge is the check on the left one's."""
        job, part, hinge = self.job, self.part, self.job.arch.hinge
        self.plate.step(say(f"{self.key}.step-read"))
        part.note(equals("$E$", modulus, job.force_unit(-2)))
        factor, tips = self.distance / modulus, [*self.tips[0], *self.tips[1][-2::-1]]
        readings = [
            part.read(
                f"{name}.{j}{suffix}",
                part.length(foot, tip, DOWN),
                factor,
                unit,
                symbol=symbol if j == hinge else None,
                shown=job.thinning.drawn(j),
                lettered=job.thinning.drawn(j),
            )
            for j, (foot, tip) in enumerate(zip(self.feet, tips, strict=True))
        ]
        if not suffix:
            closing = part.length(self.feet[hinge], self.tips[1][-1], DOWN)
            part.read(f"{name}.{hinge}.check", closing, factor, unit)
        part.note(say("abb-09.meet"))
        return readings
