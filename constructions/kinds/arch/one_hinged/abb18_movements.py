"""Abb. 18: temperature, shrinkage and moving abutments part the tips; X and Y close the gap."""

from constructions.captions import say
from constructions.kinds.arch.common.figure import plain_figure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.load_cases.movements import draw_gap
from constructions.kinds.arch.model import Case


def draw_movements(job: CaseJob, case: Case, modulus: float) -> None:
    plate, name = job.begin("abb-18", "Abb. 18", case), case.name
    length, force = job.settings.length, job.force_unit()

    plate.step(say("abb-18.step-given"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-18.arch"))
    x_axis = figure.draw_x_axis(job["psi"], short=True)
    gap_x, gap_y = draw_gap(job, plate, case, figure, x_axis)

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
