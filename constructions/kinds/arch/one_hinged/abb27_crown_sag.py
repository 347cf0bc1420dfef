"""Abb. 26 and 27: the influence line of the crown's sag, multiplied out of the X and Y lines."""

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.joint_lines import plot_line, read_line
from constructions.kinds.arch.common.multiplier import Multiplier
from constructions.kinds.arch.one_hinged.abb01_sketches import draw_apart
from constructions.kinds.arch.one_hinged.abb09_redundants import Halves
from graphics import DOWN, Role, Scale, Size


def draw_sag_by_multiplication(job: CaseJob, modulus: float) -> None:
    plate, hinge = job.begin("abb-27", "Abb. 26, 27"), job.arch.hinge
    scale, products = job.settings.length_scale(), Scale("", Size.SIDE, "$E·δ/J_y$")

    plate.step(say("abb-27.step-arch"), given=True)
    part = plate.part("a", say("abb-27.arch"), job.settings.length_scale(Size.DIAGRAM))
    loaded = draw_apart(job, part)[job.arch.sample_joint]
    down = part.parallel(DOWN, loaded)
    part.arrow("$P$ = 1", loaded, down, name="P")

    plate.step(say("abb-27.step-x"))
    part = plate.part("b", say("abb-27.thrust"), Scale("", Size.SIDE, "$X$"), products)
    thrusts = Multiplier(job, part, _line(job, "X").ordinates)
    lifting = thrusts.ray_for(job[f"X.{hinge}"] * job["Dx"] / job["Jy"], "x")
    thrusts.draw_ray(lifting, Role.FUNICULAR, "x", '$X_{"G"}·D_x/J_y$')
    thrusts.draw_uprights()
    thrusts.draw_station()

    plate.step(say("abb-27.step-y"))
    part = plate.part("c", say("abb-27.shear"), Scale("", Size.SIDE, "$Y$"), products)
    shears, rays = Multiplier(job, part, _line(job, "Y").ordinates), []
    # A load on one half moves the tip of the other, so it takes that half's ordinate.
    for side, index in (("right", 2), ("left", 1)):
        rays.append(shears.ray_for(-job[f"Y.{hinge}.{side}"], side))
        shears.draw_ray(rays[-1], Role.FUNICULAR, side, f'$−Y_{{"G"{index}}}$')
    shears.draw_uprights()
    shears.draw_station("$Y$")

    plate.step(say("abb-27.step-sum"))
    part = plate.part("d", say("abb-27.line"), scale, Scale("", Size.ORDINATES, "$E·δ/J_y$"))
    steps = {
        (j, ""): [shears.product(rays[1 if j > hinge else 0], j), -thrusts.product(lifting, j)]
        for j in job.joints
    }
    part.note(say("arch.abscissa"))
    part.note(equals("$E$", modulus, job.force_unit(-2)))
    sags, per_force = plot_line(job, part, down, steps), job.per_force(job.settings.length)
    read_line(job, part, "sagG", sags, job["Jy"] / modulus, per_force, '$δ_{"G"}$')
    plate.arrange("a a", "b c", "d d")


def _line(job: CaseJob, name: str) -> Halves:
    hinge = job.arch.hinge
    return Halves(
        {j: job.ordinate(name, (j, ".left")) for j in job.joints[: hinge + 1]},
        {j: job.ordinate(name, (j, ".right")) for j in job.joints[hinge:]},
    )
