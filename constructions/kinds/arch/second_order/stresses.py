"""Plate 6: the edge stresses, read from the moment line against the two kern moments."""

from collections.abc import Mapping

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.second_order.curves import ink_diagram, step_off
from constructions.kinds.arch.second_order.job import FritzJob
from constructions.kinds.arch.second_order.multiple import draw_multiple
from graphics import DOWN, Quantity, Role, Scale, Size
from graphics.record.table import Cell
from graphics.text.words import Words, headed

Moments = Mapping[float, Quantity]


def draw_stresses(job: FritzJob, case: Case, second: Moments, first: Moments) -> None:
    plate, bow, name = job.numbered_plate(6, case), job.bow, case.name
    modulus, unit = bow.design.section_modulus, job.settings.stress_unit
    assert modulus
    shown = job.settings.stress
    scale, xs = job.settings.length_scale(), list(second)

    plate.step(say("fritz-6.step-arch"), given=True)
    figure = job.arch_figure(plate, say("fritz-6.arch"), scale)
    figure.part.note(equals("$F_m$", bow.area, job.settings.unit(2)))
    figure.part.note(equals("$W_m$", modulus, job.settings.unit(3)))
    sagging = job.sagging(figure.y_axis)
    hogging = figure.part.parallel(-job.settings.sagging, figure.hinge)

    heights = Scale(job.force_unit(1), Size.SIDE, "$M$")
    for letter, edge, towards, sign in (("b", "o", hogging, 1), ("c", "u", sagging, -1)):
        plate.step(say(f"fritz-6.step-{edge}"))
        part = plate.part(letter, say(f"fritz-6.edge-{edge}"), scale, heights)
        axis = {x: part.point(x, 0) for x in xs}
        part.draw(Role.AXIS, axis[xs[0]], axis[xs[-1]], name="axis")
        kern = job[f"{name}.N"] * (-modulus / bow.area)
        feet = step_off(axis, towards, {x: [kern] for x in xs})
        part.draw(Role.OUTLINE, feet[xs[0]], feet[xs[-1]], name="base")
        part.dimension(
            "$K$",
            axis[xs[0]],
            feet[xs[0]],
            lane=sign if job.settings.sagging == DOWN else -sign,
            name="kern",
        )
        tips = step_off(axis, sagging, {x: [second[x]] for x in xs})
        ordinates, symbol = ink_diagram(part, feet, tips, towards), f"$σ_{edge}$"
        part.note(equals("$K = |N|·W_m/F_m$", kern, job.force_unit(1)))
        stresses = job.read_joints(
            part, f"{name}.sigma_{edge}", ordinates, shown(1 / modulus), unit, symbol
        )
        job.list_joints(part, feet, headed(symbol, unit), stresses, "values")

    plate.step(say("fritz-6.step-table"))
    table = plate.table("table", say("fritz-6.table"), across=False)
    rows: list[list[Cell]] = []
    totals = []
    for order, prefix, moments in (("first", f"{name}.first", first), ("second", name, second)):
        j = _worst_joint([moments[x].value for x in bow.xs])
        moment = moments[bow.xs[j]]
        bending = shown(moment * (-1 if moment.value > 0 else 1) / modulus)
        axial = shown(-job[f"{prefix}.H"] / (job["cos_v"] * bow.area))
        parts = [
            table.read(f"{prefix}.sigma.{key}", value, unit)
            for key, value in (("bending", bending), ("axial", axial))
        ]
        symbol = "$σ$" if order == "second" else '$σ^{"I"}$'
        totals.append(table.read(f"{prefix}.sigma", parts[0] + parts[1], unit, symbol))
        rows.append([say(f"fritz-6.{order}"), job.joint_name(j), moment, *parts, totals[-1]])
    moment = max((job[f"{name}.M{word}"] for word in ("max", "min")), key=lambda m: abs(m.value))
    bending = shown(moment * (-1 if moment.value > 0 else 1) / modulus)
    peak = table.read(f"{name}.sigma.peak", bending + parts[1], unit, "$max |σ|$")
    rows.append([say("fritz-6.second"), say("fritz-6.anywhere"), moment, bending, parts[1], peak])
    headings: tuple[tuple[str, Words, str], ...] = (
        ("order", say("fritz-6.order"), ""),
        ("joint", say("fritz-6.where"), ""),
        ("moment", "$M$", job.force_unit(1)),
        ("bending", "$−|M|/W_m$", unit),
        ("axial", "$N/F_m$", unit),
        ("sigma", "$σ$", unit),
    )
    for (key, heading, base), cells in zip(headings, zip(*rows, strict=True), strict=True):
        table.add(key, heading, cells, base)
    increase = (totals[1] / totals[0] - 1) * 100
    table.read_result(f"{name}.increase", say("fritz-6.increase"), increase, "%")

    if bow.design.multiple:
        draw_multiple(job, plate, case, bow.design.multiple, totals[0])
        plate.arrange("a a", "b b", "c c", "d table", "d multiples")
        plate.arrange("a table", "b d", "c d", "c multiples")
    else:
        plate.arrange("a", "b", "c", "table")


def _worst_joint(moments: list[float]) -> int:
    """Of two that differ by rounding only, the first."""
    return max(range(len(moments)), key=lambda j: float(f"{abs(moments[j]):.6e}"))
