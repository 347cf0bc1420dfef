"""Temperature, shrinkage and moving abutments on an arch that cannot follow them freely."""

from constructions.captions import say
from constructions.kinds.arch.common.figure import plain_figure
from constructions.kinds.arch.load_cases.movements import draw_gap
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.other_systems.job import SystemJob
from graphics import Quantity, Reading, Text, amount


def draw_restraint(job: SystemJob, case: Case) -> None:
    """Draws nothing where the arch is free to follow."""
    case = case.resisted_by(job.arch.system)
    if not case.moved:
        return
    plate, name, modulus = job.begin("gap", case=case), case.name, job.modulus
    length, force = job.settings.length, job.force_unit()

    plate.step(say("gap.step-given"), given=True)
    figure = plain_figure(job, plate, "a", say("gap.arch"))
    x_axis = job.x_axis(figure)
    if not job.fixed:
        figure.part.symbol("ring", figure.origin, name="centre")
        figure.part.label("$S$", figure.origin, toward=-90, name="centre")
    gap_x, gap_y = draw_gap(job, plate, case, figure, x_axis)

    plate.step(say("gap.step-fixed" if job.fixed else "gap.step-pinned"))
    table = plate.table("table", say("gap.table"), across=False)
    rows: list[tuple[str, str, Quantity, str, Reading, str]] = [
        ("X", "E·δ_x/D_x", gap_x, length, job["Dx"], force)
    ]
    if job.fixed:
        turn = job.board.given(case.turn_b - case.turn_a)
        rows += [
            ("Y", "E·δ_y/J_y", gap_y, length, job["Jy"], force),
            ("Z", 'E·(τ_{"B"} − τ_{"A"})/Σw', turn, "rad", job["sum_w"], job.force_unit(1)),
        ]
    table.add("force", say("abb-18.force"), [f"${row[0]}_v = {row[1]}$" for row in rows])
    table.add("gap", say("gap.gap"), [amount(row[2], row[3]) for row in rows])
    table.add("unit", say("gap.unit"), [amount(row[4], row[4].unit) for row in rows])
    forces = [
        table.read(f"{name}.{symbol}v", gap * modulus / divisor, unit, f"${symbol}_v$")
        for symbol, _, gap, _, divisor, unit in rows
    ]
    table.add("size", say("gap.size"), forces)
    table.add("size.unit", "", [Text("{unit}", unit=force.unit) for force in forces])
    table.result("$E$", job.board.given(modulus), job.force_unit(-2))
    plate.arrange("a", "b", "table")
    plate.arrange("a a", "b table")
