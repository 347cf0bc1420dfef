"""The displacement plan of the chain, whose two halves must meet (Burgdorfer's Abb. 24, 25)."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.figure import ArchFigure, plain_figure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.joint_lines import plot_line, read_line
from constructions.kinds.arch.common.tables import JointTable
from constructions.kinds.arch.load_cases.chain import (
    bow_weights,
    draw_displaced,
    joint_weights,
    move_end,
)
from constructions.kinds.arch.load_cases.joint_loads import SegmentLoads
from constructions.kinds.arch.load_cases.movements import Abutments, start_plan
from constructions.kinds.arch.load_cases.shortening import measure_shortening
from constructions.kinds.arch.model import Case
from graphics import DOWN, RIGHT, Plate, Point, Quantity, Role, Scale, Size, amount
from graphics.record.operations import diagonal

FindAbutments = Callable[[ArchFigure, JointTable, Sequence[Quantity], Quantity], Abutments]
"""From the bends at the joints and the strain: how ends move that are free to."""


def draw_displacement_plan(
    job: CaseJob,
    plate: Plate,
    key: str,
    case: Case,
    loads: Sequence[SegmentLoads],
    find_abutments: FindAbutments | None = None,
) -> None:
    name, modulus, middle = case.name, job.modulus, job.joint_name(job.arch.hinge)
    scale, unit, hinge = job.settings.length_scale(), job.settings.length, job.arch.hinge

    plate.step(say("abb-25.step-arch"), given=True)
    figure = plain_figure(job, plate, "a", say("abb-25.arch"), scale)
    figure.part.note(equals("$E$", modulus, job.force_unit(-2)))

    plate.step(say(f"{key}.step-angles"))
    weights = joint_weights(job, [job[f"{name}.M.{j}"] for j in job.joints])
    bows = [weight / modulus for weight in bow_weights(job, loads)]
    bends = [weight / modulus + bow for weight, bow in zip(weights, bows, strict=True)]
    table = JointTable(job, plate, say("abb-25.table"), job.faces)
    strain = job.board.given(case.strain)
    if job.arch.area:
        strain -= job[f"{name}.X"] * measure_shortening(job, figure).per_area / modulus
    table.table.result("$ε = α·t − ε_s − X/(E·F_s)$" if job.arch.area else "$ε$", strain)

    ends = Abutments.of(case)
    if find_abutments:
        plate.step(say(f"{key}.step-{job.arch.system}"))
        ends = find_abutments(figure, table, bends, strain)

    part = None
    halves: list[dict[int, Point]] = []
    stretches, swings = {}, {}
    for side, joints, first, sign in (
        ("left", job.joints[: hinge + 1], ends.turn_a, 1),
        ("right", job.joints[: hinge - 1 : -1], ends.turn_b, -1),
    ):
        plate.step(say(f"{key}.step-{side}", joint=middle))
        if part is None:
            part = plate.part("c", say("abb-25.plan"), Scale(unit, Size.DIAGRAM))
            starts = start_plan(part, ends)
        moved, turn = {joints[0]: starts[0 if sign > 0 else 1]}, job.board.total([first])
        for before, j in pairwise(joints):
            turn = turn + bends[before] * sign
            size = figure.lengths[min(before, j)]
            bar = figure.part.join(figure.joints[before], figure.joints[j])
            stretches[j, side], swings[j, side] = size * strain, size * turn
            _, moved[j] = move_end(
                part, moved[before], bar, stretches[j, side], swings[j, side], f"{max(before, j)}"
            )
            if j != hinge and job.thinning.drawn(j):
                part.symbol("dot", moved[j], name=f"joint.{j}")
                if job.thinning.lettered(j):
                    part.label(f"{job.joint_name(j)}′", moved[j], optional=True, name=f"joint.{j}")
        halves.append(moved)
    assert part
    part.symbol("ring", halves[0][hinge], name="hinge")
    part.label(f"{middle}′", halves[0][hinge], name="hinge")
    part.note(say("abb-25.key", joint=middle))
    _list_moves(job, table, bows, bends, stretches, swings)

    plate.step(say("abb-25.step-sags"))
    origin, level = starts[0], part.parallel(RIGHT, starts[0])
    drops = {
        j: part.length(part.foot(point, level), point, DOWN)
        for j, point in sorted((halves[1] | halves[0]).items())
    }
    # On an upright beside the plan, where it hides none of the moves.
    points = [point.value for half in halves for point in half.values()]
    clear = max(point.real for point in points) + 0.12 * diagonal(points)
    foot = part.lay_off(origin, level, clear)
    tip = part.foot(halves[1][hinge], part.parallel(DOWN, foot))
    part.draw(Role.PROJECTION, origin, foot, name="level.A")
    part.draw(Role.PROJECTION, halves[1][hinge], tip, name="level.G")
    closing = part.length(foot, tip, DOWN)
    part.read(
        f"{name}.sag.{hinge}.check", closing, unit=unit, symbol=f"${job.subscript('δ', hinge)}$"
    )
    diagram = plate.part("b", say("abb-25.sags"), scale, Scale(unit, Size.ORDINATES, "$δ$"))
    ordinates = plot_line(
        job, diagram, figure.y_axis, {(j, ""): [drop] for j, drop in drops.items()}
    )
    read_line(job, diagram, f"{name}.sag", ordinates, 1.0, unit, "$δ$")
    figure.part.note(
        say("cases.enlarged", times=amount(draw_displaced(figure, origin, halves), ""))
    )
    if job.arch.crown_hinged:
        opening = job.board.total([ends.turn_b, -ends.turn_a, *(-bend for bend in bends)])
        table.table.read_result(f"{name}.turnG", say("abb-25.opening"), opening, "rad", "$γ$")
    plate.arrange("a c", "b c", "table table")
    plate.arrange("a", "b", "c", "table")
    plate.arrange("a a", "b b", "c table", turned="table")


def _list_moves(
    job: CaseJob,
    table: JointTable,
    bows: Sequence[Quantity],
    bends: Sequence[Quantity],
    stretches: dict[tuple[int, str], Quantity],
    swings: dict[tuple[int, str], Quantity],
) -> None:
    """Each joint has the two moves that lead to it."""
    hinge, unit = job.arch.hinge, job.settings.length
    keys = [(j, side[1:] or ("left" if j < hinge else "right")) for j, side in table.places]
    # Neither half uses the bend where they meet, but the turns of pinned ends do.
    listed = [(j, j != hinge or (side == "left" and not job.arch.clamped)) for j, side in keys]
    columns = (
        ("bow", "$Δϑ_0$", [bows[j] if bent else None for j, bent in listed], "rad"),
        ("bend", "$Δϑ$", [bends[j] if bent else None for j, bent in listed], "rad"),
        ("stretch", "$Δs$", [stretches.get(key) for key in keys], unit),
        ("swing", "$ρ$", [swings.get(key) for key in keys], unit),
    )
    for name, heading, cells, base in columns:
        # In thousandths or millionths, to spare the table its rows of noughts.
        if most := max(abs(cell.value) for cell in cells if cell):
            power = min(0, 3 * math.floor(math.log10(most) / 3 + 1 / 3))
            scaled = [cell and cell * 10.0**-power for cell in cells]
            table.add(name, heading, scaled, f"10^{power} {base}" if power else base)
