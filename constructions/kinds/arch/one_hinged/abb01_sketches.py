"""Abb. 1–4 and 6: the two cantilevers, their states of load, and the axes."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure, plain_figure
from constructions.kinds.arch.common.job import CaseJob
from graphics import DOWN, RIGHT, UP, Line, Part, Plate, Point, Role, Scale, Size
from graphics.record.drafting import Direction, bearing


def draw_sketches(job: CaseJob) -> None:
    plate, unit, psi = job.begin("abb-01", "Abb. 1–4, 6"), job.settings.length, job["psi"]
    scale = job.settings.length_scale(Size.SIDE)

    plate.step(say("abb-01.step-cut"), given=True)
    draw_apart(job, plate.part("cut", say("abb-01.cut"), job.settings.length_scale(Size.DIAGRAM)))
    halves = [_Half(job, plate, name, scale) for name in ("thrust", "shear", "load")]
    whole = plain_figure(
        job, plate, "axes", say("abb-01.axes"), job.settings.length_scale(Size.DIAGRAM)
    )

    plate.step(say("abb-01.step-x"))
    half = halves[0]
    _thrust_arrow(job, half.part, "$X$ = 1", half.tip, half.left)
    lever = half.part.offset(half.section, half.axis(psi, "$x$"))
    half.part.read("lever.y", lever, unit=unit, symbol="$y$")
    for note in ("$M = y$", "$N = −cos(φ − ψ)$", "$Q = −sin(φ − ψ)$"):
        half.part.note(note)

    plate.step(say("abb-01.step-y"))
    half = halves[1]
    half.part.arrow("$Y$ = 1", half.tip, UP if half.left else DOWN, pulls=half.left, name="Y")
    lever = half.part.offset(half.section, half.axis(DOWN, "$y$"))
    half.part.read("lever.x", lever, unit=unit, symbol="$x$")
    for note in ("$M = x$", "$N = sin φ$", "$Q = −cos φ$"):
        half.part.note(note)

    plate.step(say("abb-01.step-axes"))
    _draw_axes(job, whole)

    plate.step(say("abb-01.step-load"))
    _draw_unit_load(halves[2])
    plate.arrange("cut cut", "thrust shear", "axes load")
    plate.arrange("cut thrust shear", "axes axes load")


def draw_apart(job: CaseJob, part: Part) -> list[Point]:
    """Both cantilevers, apart along the x axis, with X and Y between them. Gives the joints."""
    arch, halves = job.arch, []
    size = max(arch.span, arch.height)
    joints = [part.point(x, y) for x, y in arch.joints]
    for side, half in ((-1, joints[: arch.hinge + 1]), (1, joints[: arch.hinge - 1 : -1])):
        halves.append([part.lay_off(joint, job["psi"], side * 0.2 * size) for joint in half])
        tip, left = halves[-1][-1], side < 0
        _draw_cantilever(part, halves[-1], left)
        _thrust_arrow(job, part, "$X$", tip, left)
        part.arrow("$Y$", tip, UP if left else DOWN, pulls=not left, name="Y")
    return [*halves[0], *halves[1][-2::-1]]


def _draw_cantilever(part: Part, points: Sequence[Point], left: bool) -> None:
    foot, tip, outward = ("A", "G₁", UP + 55) if left else ("B", "G₂", UP - 55)
    part.draw(Role.STRUCTURE, *points, name=f"cantilever.{foot}")
    part.symbol("clamp", points[0], part.join(points[0], points[1]), name=f"clamp.{foot}")
    part.symbol("hinge", points[-1], name=f"tip.{foot}")
    part.label(foot, points[0], toward=outward, name=f"clamp.{foot}")
    part.label(tip, points[-1], toward=outward, name=f"tip.{foot}")


def _thrust_arrow(job: CaseJob, part: Part, words: str, tip: Point, left: bool) -> None:
    part.arrow(words, tip, bearing(job["psi"]) + 180 * left, name="X")


class _Half:
    """The cantilever that has the sample joint, which is marked as a section."""

    def __init__(self, job: CaseJob, plate: Plate, name: str, scale: Scale) -> None:
        arch = job.arch
        self.part = part = plate.part(name, say(f"abb-01.{name}"), scale)
        self.left = arch.sample_joint <= arch.hinge
        joints = job.joints[: arch.hinge + 1] if self.left else job.joints[: arch.hinge - 1 : -1]
        self.points = [part.point(*arch.joints[j]) for j in joints]
        self.tip, self.section = self.points[-1], self.points[joints.index(arch.sample_joint)]
        self._overshoot = 0.02 * arch.span
        _draw_cantilever(part, self.points, self.left)
        part.symbol("spot", self.section, name="section")

    def axis(self, direction: Direction, symbol: str) -> Line:
        line = self.part.parallel(direction, self.tip)
        ends = self.part.axis(line, self.points, self._overshoot, name="axis")
        self.part.label(symbol, max(ends, key=lambda end: abs(end.value)), name="axis")
        return line


def _draw_axes(job: CaseJob, figure: ArchFigure) -> None:
    part, psi, point = figure.part, job["psi"], figure.joints[job.arch.sample_joint]
    figure.draw_y_axis()
    figure.draw_level_axis()
    lever = part.offset(point, figure.level_axis)
    part.read("lever.yp", lever, unit=job.settings.length, symbol="$y′$")
    if point is not figure.hinge:
        part.dimension("$x$", *part.offset(point, figure.y_axis).points, name="x")
    if not psi.value:
        part.note(say("abb-01.same-axes"))
        return
    x_axis = figure.draw_x_axis(psi, short=True)
    part.draw(Role.ORDINATE, *part.offset(point, x_axis).points, name="y")
    # On the side where the axis rises, the angle is clear of the arch.
    reach = 0.9 * job.arch.joints[-1 if psi.value > 0 else 0][0]
    legs = [part.lay_off(figure.hinge, way, reach) for way in (RIGHT, x_axis)]
    ends = legs if psi.value > 0 else legs[::-1]
    part.arc(Role.OUTLINE, part.circle(figure.hinge, legs[0]), *ends, name="psi")
    part.draw(Role.PROJECTION, figure.hinge, legs[1], name="psi.leg")
    part.label("$ψ$", *legs, name="psi")
    part.note("$y = y′·cos ψ − x·sin ψ$")


def _draw_unit_load(half: _Half) -> None:
    """With the moments of the cantilever on a base beneath it."""
    part, point, clamp = half.part, half.section, half.points[0]
    y_axis = half.axis(DOWN, "$y$")
    part.arrow("$P$ = 1", point, DOWN, name="P")
    if point is not half.tip:
        part.dimension("$a$", *part.offset(point, y_axis).points, name="a")
    height = 0.4 * abs(clamp.value.real - point.value.real)
    level = min(joint.value.imag for joint in half.points) - 0.14 * abs(clamp.value) - height
    feet = [part.point(end.value.real, level) for end in (point, clamp)]
    corner = part.lay_off(feet[1], UP, height)
    part.draw(Role.OUTLINE, *feet, name="base")
    part.draw(Role.FUNICULAR, feet[0], corner, feet[1], name="M0")
    part.hatch([*feet, corner], name="M0")
    part.label("$M_0$", feet[0], corner, toward=UP, role=Role.FUNICULAR, name="M0")
    part.draw(Role.PROJECTION, point, feet[0], name="action")
    for note in ("$M_0 = −(|x| − a)$", "$Q_0 = cos φ$" if half.left else "$Q_0 = −cos φ$"):
        part.note(note)
