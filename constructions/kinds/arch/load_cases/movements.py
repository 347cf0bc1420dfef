"""Temperature, shrinkage and moving abutments part the two halves of an arch that is cut."""

from typing import NamedTuple, Self

from constructions.captions import say
from constructions.drawing.plates import equals, lane_towards
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.load_cases.chain import draw_displaced, move_end
from constructions.kinds.arch.model import MOVEMENTS, Case
from graphics import DOWN, LEFT, RIGHT, UP, Part, Plate, Reading, Role, Scale, Size, Text, amount
from graphics.record.nodes import Line, Number, Point

_SYMBOLS = ("$t$", "$ε_s$", "$Δl$", "$Δh$", '$τ_{"A"}$', '$τ_{"B"}$')


class Abutments(NamedTuple):
    """B moves right and down; both ends turn anticlockwise."""

    spread: Number
    settlement: Number
    turn_a: Number
    turn_b: Number

    @classmethod
    def of(cls, case: Case) -> Self:
        return cls(case.spread, case.settlement, case.turn_a, case.turn_b)


def draw_gap(
    job: CaseJob, plate: Plate, case: Case, figure: ArchFigure, x_axis: Line
) -> tuple[Reading, Reading]:
    """Go on from the step that drew the `figure`, at whose origin each half has its tip.

    Gives the way from the right tip to the left one, along the x axis and upward.
    """
    name, length, tip_name = case.name, job.settings.length, "G" if job.arch.crown_hinged else "S"
    for springing in figure.springings:
        figure.part.draw(Role.RAY, springing, figure.origin, name="chord")
    units = ("K", "", length, length, "rad", "rad")
    for cause, symbol, unit in zip(MOVEMENTS, _SYMBOLS, units, strict=True):
        if size := getattr(case, cause):
            stated = equals(symbol, size, unit)
            figure.part.note(Text("{cause}: {size}", cause=say(f"abb-18.{cause}"), size=stated))
    if case.strain:
        figure.part.note(equals("$ε = α·t − ε_s$", case.strain, ""))

    plate.step(say("abb-18.step-plan"))
    part = plate.part("b", say("abb-18.plan"), Scale(length, Size.DIAGRAM))
    origin, b = start_plan(part, Abutments.of(case))
    (first, left), (second, right) = (
        _move_half(figure, part, start, joints, case.strain, turn, tip_name)
        for start, joints, turn in (
            (origin, job.joints[: job.arch.hinge + 1], case.turn_a),
            (b, job.joints[: job.arch.hinge - 1 : -1], case.turn_b),
        )
    )
    times = draw_displaced(figure, origin, [first, second])
    figure.part.note(say("cases.enlarged", times=amount(times, "")))
    for k, tip in enumerate((left, right), 1):
        part.symbol("ring", tip, name="tip")
        part.label(f"${tip_name}′_{k}$", tip, name="tip")

    plate.step(say("abb-18.step-gap"))
    on_x, on_y = (
        part.foot(left, part.parallel(x_axis, right)),
        part.foot(right, part.parallel(UP, left)),
    )
    part.draw(Role.PROJECTION, left, on_x, name="gap.x")
    part.draw(Role.PROJECTION, right, on_y, name="gap.y")
    along, upright = part.length(right, on_x, x_axis), part.length(on_y, left, UP)
    # Set off from the plan, so as not to hide a move that runs the same way.
    middle = (origin.value + b.value + left.value + right.value) / 4
    lanes = (
        lane_towards(
            UP if (right.value + on_x.value).imag > 2 * middle.imag else DOWN,
            along,
            3 if along.value and abs(float(job.psi)) < 2 else 0,
        ),
        lane_towards(
            RIGHT if left.value.real > middle.real else LEFT, upright, 3 if upright.value else 0
        ),
    )
    gap_x = part.read(f"{name}.gap_x", along, unit=length, symbol="$δ_x$", lane=lanes[0])
    gap_y = part.read(f"{name}.gap_y", upright, unit=length, symbol="$δ_y$", lane=lanes[1])

    return gap_x, gap_y


def start_plan(part: Part, ends: Abutments) -> tuple[Point, Point]:
    """The pole of a displacement plan, where A stays, and the point to which B moves."""
    origin = b = part.point(0, 0)
    part.symbol("spot", origin, name="origin")
    for words, way, size in (("$Δl$", RIGHT, ends.spread), ("$Δh$", DOWN, ends.settlement)):
        if float(size):
            start, b = b, part.lay_off(b, way, size)
            part.draw(Role.OUTLINE, start, b, arrow=True, name="abutment")
            part.label(words, start, b, name="abutment")
    part.label(Text("A′, B′" if b is origin else "A′"), origin, name="origin")
    if b is not origin:
        part.symbol("spot", b, name="B")
        part.label("B′", b, name="B")
    return origin, b


def _move_half(
    figure: ArchFigure,
    part: Part,
    start: Point,
    joints: range,
    strain: float,
    turn: float,
    tip: str,
) -> tuple[dict[int, Point], Point]:
    """A half keeps its shape, so a joint moves like the end of a bar from the springing.

    Gives where the joints go, and where the tip does.
    """
    arch, springing = figure.part, figure.joints[joints[0]]
    moved = {joints[0]: start}
    for j in joints[1:]:
        bar, size = arch.join(springing, figure.joints[j]), arch.length(springing, figure.joints[j])
        corner = part.lay_off(start, bar, size * strain)
        moved[j] = part.lay_off(corner, part.perpendicular(bar, corner), size * turn)
    end = figure.job.joint_name(joints[0])
    bar, size = arch.join(springing, figure.origin), arch.length(springing, figure.origin)
    corner, last = move_end(part, start, bar, size * strain, size * turn, end)
    if strain:
        part.label(f'$ε·"{end}{tip}"$', start, corner, name=f"stretch.{end}")
    if turn:
        words = f'$τ_{{"{end}"}}·"{end}{tip}"$'
        part.label(words, corner, last, role=Role.FUNICULAR, name=f"swing.{end}")
    return moved, last
