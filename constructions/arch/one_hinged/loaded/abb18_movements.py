"""Abb. 18: temperature, shrinkage and moving abutments part the tips; X and Y close the gap."""

from constructions.arch.cases.chain import draw_displaced, move_end
from constructions.arch.cases.model import MOVEMENTS, Case
from constructions.arch.cases.sheets import LoadedJob
from constructions.arch.figure import ArchFigure
from constructions.captions import say
from constructions.course.plates import equals, lane_towards
from graphics import DOWN, LEFT, RIGHT, UP, Part, Role, Scale, Size, Text
from graphics.record.nodes import Point
from graphics.text.words import amount

_SYMBOLS = ("$t$", "$ε_s$", "$Δl$", "$Δh$", '$τ_{"A"}$', '$τ_{"B"}$')


def draw_movements(job: LoadedJob, case: Case, modulus: float) -> None:
    plate, name = job.sheet("abb-18", "Abb. 18", case), case.name
    length, force = job.settings.length, job.force_unit()

    plate.step(say("abb-18.step-given"), given=True)
    figure = job.figure(plate, "a", say("abb-18.arch"))
    x_axis = figure.draw_x_axis(job["psi"], short=True)
    for springing in figure.springings:
        figure.part.draw(Role.RAY, springing, figure.hinge, name="chord")
    units = ("K", "", length, length, "rad", "rad")
    for key, symbol, unit in zip(MOVEMENTS, _SYMBOLS, units, strict=True):
        if size := getattr(case, key):
            stated = equals(symbol, size, unit)
            figure.part.note(Text("{cause}: {size}", cause=say(f"abb-18.{key}"), size=stated))
    if case.strain:
        figure.part.note(equals("$ε = α·t − ε_s$", case.strain, ""))

    plate.step(say("abb-18.step-plan"))
    part = plate.part("b", say("abb-18.plan"), Scale(length, Size.DIAGRAM))
    origin, b = start_plan(part, case)
    halves = [
        _move_half(figure, part, start, joints, case.strain, turn)
        for start, joints, turn in (
            (origin, job.joints[: job.arch.hinge + 1], case.turn_a),
            (b, job.joints[: job.arch.hinge - 1 : -1], case.turn_b),
        )
    ]
    times = draw_displaced(figure, origin, halves)
    figure.part.note(say("cases.enlarged", times=amount(times, "")))
    left, right = (half[job.arch.hinge] for half in halves)
    for tip, words in ((left, "$G′_1$"), (right, "$G′_2$")):
        part.symbol("ring", tip, name="tip")
        part.label(words, tip, name="tip")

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
            3 if along.value and abs(job["psi"].value) < 2 else 0,
        ),
        lane_towards(
            RIGHT if left.value.real > middle.real else LEFT, upright, 3 if upright.value else 0
        ),
    )
    gap_x = part.read(f"{name}.gap_x", along, unit=length, symbol="$δ_x$", lane=lanes[0])
    gap_y = part.read(f"{name}.gap_y", upright, unit=length, symbol="$δ_y$", lane=lanes[1])

    plate.step(say("abb-18.step-forces"))
    table = plate.table("table", say("abb-18.table"))
    forces = [
        table.read(f"{name}.Xv", gap_x * modulus / job["Dx"], force, "$X_v$"),
        table.read(f"{name}.Yv", -gap_y * modulus / job["Jy"], force, "$Y_v$"),
    ]
    table.add("force", say("abb-18.force"), ["$X_v = E·δ_x/D_x$", "$Y_v = −E·δ_y/J_y$"])
    table.add("gap", "$δ_x$, $δ_y$", [gap_x, gap_y], length)
    table.add("unit", "$D_x$, $J_y$", [job["Dx"], job["Jy"]], job.settings.unit(-1))
    table.add("size", "$X_v$, $Y_v$", forces, force)
    table.result("$E$", job.board.given(modulus), job.force_unit(-2))
    plate.arrange("a", "b", "table")
    plate.arrange("a a", "b table")


def start_plan(part: Part, case: Case) -> tuple[Point, Point]:
    """The pole of a displacement plan, where A stays, and the point to which B moves."""
    origin = b = part.point(0, 0)
    part.symbol("spot", origin, name="origin")
    for words, way, size in (("$Δl$", RIGHT, case.spread), ("$Δh$", DOWN, case.settlement)):
        if size:
            start, b = b, part.lay_off(b, way, size)
            part.draw(Role.OUTLINE, start, b, arrow=True, name="abutment")
            part.label(words, start, b, name="abutment")
    part.label(Text("A′, B′" if b is origin else "A′"), origin, name="origin")
    if b is not origin:
        part.symbol("spot", b, name="B")
        part.label("B′", b, name="B")
    return origin, b


def _move_half(
    figure: ArchFigure, part: Part, start: Point, joints: range, strain: float, turn: float
) -> dict[int, Point]:
    """A cantilever keeps its shape, so a joint moves like the end of a bar from the springing."""
    arch, springing = figure.part, figure.joints[joints[0]]
    moved = {joints[0]: start}
    for j in joints[1:]:
        bar, size = arch.join(springing, figure.joints[j]), arch.length(springing, figure.joints[j])
        if j != joints[-1]:
            corner = part.lay_off(start, bar, size * strain)
            moved[j] = part.lay_off(corner, part.perpendicular(bar, corner), size * turn)
            continue
        end = figure.job.joint_name(joints[0])
        corner, moved[j] = move_end(part, start, bar, size * strain, size * turn, end)
        if strain:
            part.label(f'$ε·"{end}G"$', start, corner, name=f"stretch.{end}")
        if turn:
            words = f'$τ_{{"{end}"}}·"{end}G"$'
            part.label(words, corner, moved[j], role=Role.FUNICULAR, name=f"swing.{end}")
    return moved
