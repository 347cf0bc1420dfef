"""Abb. 5: Mohr's circle of the elastic weights, and the direction ψ of the conjugate axis."""

from constructions.captions import say
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.common.weight_lines import read_conjugate_angle
from constructions.polygons import MohrCircle
from graphics import DOWN, LEFT, RIGHT, UP, Reading, Role, Scale, Size


def draw_circle(job: Job, jxp: Reading, jy: Reading, zxpy: Reading) -> Reading:
    plate, unit = job.plate(5), job.settings.unit(-1)

    plate.step(say("abb-05.step-circle"))
    part = plate.part("a", say("abb-05.circle"), Scale(unit))
    mohr = MohrCircle(part, jxp, jy, zxpy)
    part.symbol("spot", mohr.origin, name="hinge")
    part.label("G", mohr.origin, toward=UP, name="hinge")
    mohr.draw_axis(DOWN, "$y$", name="y-axis")
    rim = part.lay_off(mohr.origin, RIGHT, mohr.radius * 1.06)
    mohr.draw_axis(LEFT, "$x′$", name="level-axis")
    part.draw(Role.AXIS, mohr.origin, rim, name="level-axis.right")
    edge = part.parallel(DOWN, rim)
    divide, bottom = part.foot(mohr.divide, edge), part.foot(mohr.far_end, edge)
    part.draw(Role.PROJECTION, mohr.divide, divide, name="divide")
    part.draw(Role.PROJECTION, mohr.far_end, bottom, name="far-end")
    part.dimension("$J_{x′}$", rim, divide, name="Jxp")
    part.dimension("$J_y$", divide, bottom, name="Jy")
    if zxpy.value:
        part.label("$Z_{x′y}$", mohr.divide, mohr.inertia_point, role=Role.FORCE, name="product")

    plate.step(say("abb-05.step-conjugate"))
    x_axis = mohr.conjugate(DOWN, "x")
    mohr.draw_axis(x_axis, "$x$", Role.OUTLINE, "x-axis")
    # An axis has no sense, so measure to the side on which it is less than a quarter turn.
    reach = mohr.radius * (0.5 if x_axis.value[1].real > 0 else -0.5)
    legs = (
        part.lay_off(mohr.origin, RIGHT, mohr.radius * 0.5),
        part.lay_off(mohr.origin, x_axis, reach),
    )
    part.read("psi.check", part.angle(mohr.origin, *legs), unit="deg", symbol="$ψ$")

    plate.step(say("abb-05.step-pair"))
    u_axis = part.parallel(-57 if zxpy.value >= 0 else -123, mohr.origin)
    mohr.draw_axis(u_axis, "$u$", name="u-axis")
    mohr.draw_axis(mohr.conjugate(u_axis, "v"), "$v$", name="v-axis")
    part.note(say("abb-05.pairs"))
    if not zxpy.value:
        part.note(say("abb-05.symmetric"))

    plate.step(say("abb-05.step-jx"))
    part.read("Jx.check", mohr.moment(x_axis, "Jx"), unit=unit, symbol="$J_x$")

    plate.step(say("abb-05.step-principal"))
    for number, (axis, moment) in enumerate(mohr.principal(), 1):
        mohr.draw_axis(axis, f"{number}", name=f"principal.{number}")
        lane = (1 if number == 1 else -1) * (1 if zxpy.value >= 0 else -1)
        part.read(f"J{number}", moment, unit=unit, symbol=f"$J_{number}$", lane=-lane)

    plate.step(say("abb-05.step-short"))
    part = plate.part("b", say("abb-05.short"), Scale(unit, Size.SIDE))
    plate.arrange("a", "b")
    plate.arrange("a b")
    return read_conjugate_angle(part, "G", jy, zxpy)
