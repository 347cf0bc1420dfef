"""Abb. 10 and Tables 1–4: weights at the joints, and X and Y summed from them."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import Job
from graphics import DOWN, LEFT, RIGHT, UP, Plate, Quantity, Reading, Role, Scale, Size, Text
from graphics.record.drafting import bearing
from graphics.record.table import Cell, Table


def draw_joint_weights(job: Job, w: Sequence[Reading], psi: Reading, shortening: Reading) -> None:
    plate, unit = job.plate(10), job.settings.unit

    plate.step(say("abb-10.step-arch"), given=True)
    figure = ArchFigure(job, plate.part("a", say("abb-10.arch"), job.book_scale()))
    figure.draw_y_axis()
    x_axis = figure.draw_x_axis(psi)
    x = [figure.part.offset(joint, figure.y_axis) for joint in figure.joints]
    y = [figure.part.offset(joint, x_axis) for joint in figure.joints]
    for j in filter(job.thinning.drawn, job.joints):
        figure.part.draw(Role.ORDINATE, *y[j].points, name=f"y.{j}")
    sample = job.arch.sample_joint
    figure.part.draw(Role.ORDINATE, *x[sample].points, name="x")
    for symbol, distance in (("x", x[sample]), ("y", y[sample])):
        figure.part.label(f"${symbol}_m$", *distance.points, name=symbol)
    _mark_angle(figure, sample)

    plate.step(say("abb-10.step-triangles"), given=True)
    along = Scale(unit(1), Size.SIDE, "$s$")
    _reduced_moments(plate, "b", figure, along, "x", x, 1)
    _reduced_moments(plate, "c", figure, along, "y", y, 2)

    plate.step(say("abb-10.step-table1"))
    six_w1 = _joint_weights(
        job, plate.table("table1", say("abb-10.table1"), across=False), w, "x", x, 1
    )
    plate.step(say("abb-10.step-table2"))
    six_w2 = _joint_weights(
        job, plate.table("table2", say("abb-10.table2"), across=False), w, "y", y, 2
    )
    widths = [a - b for a, b in pairwise(x)]

    plate.step(say("abb-10.step-table3"))
    table = plate.table("table3", say("abb-10.table3"), across=False)
    moments = _sum_cantilevers(job, table, six_w2, widths, 2)
    jx = table.read(
        "Jx.table", job.board.total(a * b for a, b in zip(six_w2, y, strict=True)) / 6, unit(-1)
    )
    dx = table.read("Dx.check", jx + shortening, unit(-1))
    table.result("$J_x = ΣW_2·y$", jx, unit(-1))
    table.result("$D_x = J_x + Σs/F$", dx, unit(-1))
    hinge = job.arch.hinge
    _ordinates(job, table, "X", moments, dx, (f"X.{hinge}.table", None))

    plate.step(say("abb-10.step-table4"))
    table = plate.table("table4", say("abb-10.table4"), across=False)
    moments = _sum_cantilevers(job, table, six_w1, widths, 1)
    jy = table.read("Jy.table", (moments[hinge] - moments[hinge + 1]) / 6, unit(-1))
    table.result(say("abb-10.jump"), jy, unit(-1))
    _ordinates(job, table, "Y", moments, jy, (f"Y.{hinge}.left.check", f"Y.{hinge}.right.check"))

    plate.arrange("a a", "b c", "table1 table2", "table3 table4")
    plate.arrange("a a b c", "table1 table1 table2 table2", "table3 table3 table4 table4")
    plate.arrange("a a b c", "table1 table2 table3 table4")
    plate.arrange("a table1 table3", "b table2 table4", "c table2 table4")


def _mark_angle(figure: ArchFigure, joint: int) -> None:
    """The angle between the two segments, whose change times E is the joint weight."""
    part, (before, at, after) = figure.part, figure.joints[joint - 1 : joint + 2]
    radius = 0.07 * figure.job.arch.span
    ends = [part.lay_off(at, part.join(at, other), radius) for other in (before, after)]
    part.arc(Role.RULE, part.circle(at, ends[0]), *ends, name="angle")
    inward = bearing(figure.tangent(joint)) - 90
    part.label("$ϑ_m$", part.lay_off(at, inward, radius), toward=inward, name="angle")
    part.note(say("abb-10.angle"))


def _reduced_moments(
    plate: Plate,
    name: str,
    figure: ArchFigure,
    along: Scale,
    symbol: str,
    u: Sequence[Quantity],
    order: int,
) -> None:
    """The area u/J over the two segments at a joint, laid out straight, in four triangles."""
    job = figure.job
    m = job.arch.sample_joint
    upright = Scale(job.settings.unit(-3), Size.ORDINATES, f"${symbol}/J$")
    title = say("abb-10.reduced", area=Text(f"${symbol}/J$"), joint=job.joint_name(m))
    part = plate.part(name, title, along, upright)
    joint = part.point(0, 0)
    heights = {(k, j): u[j] / job.arch.inertia[min(k, m)] for k in (m - 1, m + 1) for j in (k, m)}
    arrow = 0.35 * (max(abs(height.value) for height in heights.values()) or 1)
    for k, sign, label in ((m - 1, -1, "$m − 1$"), (m + 1, 1, "$m + 1$")):
        end = part.lay_off(joint, RIGHT, figure.lengths[min(k, m)] * sign)
        near, far = part.lay_off(joint, UP, heights[k, m]), part.lay_off(end, UP, heights[k, k])
        part.draw(Role.STRUCTURE, joint, end, name=f"segment.{k}")
        part.symbol("pin", end, name=f"support.{k}")
        part.label(label, end, toward=DOWN + 60 * sign, name=f"support.{k}")
        part.draw(Role.FUNICULAR, joint, near, far, end, name=f"area.{k}")
        part.draw(Role.RAY, near, end, name=f"diagonal.{k}")
        part.hatch([joint, near, end], name=f"triangle.{k}")
        for j, place, share in ((m, 1 / 3, "⅔"), (k, 2 / 3, "⅓")):
            if heights[k, j].value:
                foot = part.divide(joint, end, place)
                tail = part.lay_off(foot, UP, arrow if heights[k, j].value > 0 else -arrow)
                part.draw(Role.FORCE, tail, foot, arrow=True, name=f"load.{k}.{j}")
                part.label(share, tail, toward=UP, role=Role.FORCE, name=f"load.{k}.{j}")
    tail = part.lay_off(joint, DOWN, arrow)
    for name, lane, side in (("B", 1, LEFT), ("A", -1, RIGHT)):
        part.draw(Role.FORCE, tail, joint, arrow=True, lane=lane, name=f"reaction.{name}")
        part.label(f"${name}_m$", tail, toward=side, role=Role.FORCE, name=f"reaction.{name}")
    part.label("$m$", joint, toward=DOWN - 60, name="joint")
    part.note(f"$W_{order} = w_{{m,{order}}} = A_m + B_m$")


def _joint_weights(
    job: Job, table: Table, w: Sequence[Reading], symbol: str, u: Sequence[Quantity], order: int
) -> list[Reading]:
    """6·Wm = wm·(2um + um−1) + wm+1·(2um + um+1)."""
    unit = job.settings.unit
    before = {j: 2 * u[j] + u[j - 1] for j in job.joints[1:]}
    after = {j: 2 * u[j] + u[j + 1] for j in job.joints[:-1]}
    weights = []
    for j in job.joints:
        shares = [w[i] * sums[j] for i, sums in ((j - 1, before), (j, after)) if j in sums]
        weights.append(table.read(f"six_W{order}.{j}", job.board.total(shares), unit(-2)))
    rows = list(filter(job.thinning.drawn, job.joints))
    table.add("joint", "$m$", [job.joint_name(j) for j in rows])
    if not job.thinning.thinned:
        table.add("w", "$w$", w, unit(-3))
    table.add("u", f"${symbol}_m$", [u[j] for j in rows], unit(1))
    table.add("before", f"$2{symbol}_m+{symbol}_{{m−1}}$", [before.get(j) for j in rows], unit(1))
    table.add("after", f"$2{symbol}_m+{symbol}_{{m+1}}$", [after.get(j) for j in rows], unit(1))
    table.add("W", f"$6W_{order}$", [weights[j] for j in rows], unit(-2))
    return weights


def _rows(job: Job) -> list[int]:
    """The joint of each row of Tables 3 and 4: the hinge has one for each half."""
    return [*job.joints[: job.arch.hinge + 1], *job.joints[job.arch.hinge :]]


def _add_column(
    job: Job, table: Table, name: str, heading: str, cells: Sequence[Cell], unit: str = ""
) -> None:
    shown = [cell for cell, j in zip(cells, _rows(job), strict=True) if job.thinning.drawn(j)]
    table.add(name, heading, shown, unit)


def _sum_cantilevers(
    job: Job, table: Table, weights: Sequence[Reading], widths: Sequence[Quantity], order: int
) -> list[Quantity]:
    """Shear and moment of each half, from its springing, under the joint weights."""
    hinge, unit = job.arch.hinge, job.settings.unit
    halves = []
    for loads, spans in (
        (weights[:hinge], widths[:hinge]),
        (weights[:hinge:-1], widths[: hinge - 1 : -1]),
    ):
        shears: list[Quantity] = []
        products: list[Quantity] = []
        moments = [job.board.given(0.0)]
        for load, width in zip(loads, spans, strict=True):
            shears.append(shears[-1] + load if shears else load * 1)
            products.append(shears[-1] * width)
            moments.append(moments[-1] + products[-1])
        halves.append((shears, list(spans), products, moments))
    left, right = halves
    names = [job.joint_name(j) for j in _rows(job)]
    names[hinge : hinge + 2] = "G₁", "G₂"
    _add_column(job, table, "joint", "$m$", names)
    _add_column(
        job,
        table,
        "W",
        f"$6W_{order}$",
        [None if j == hinge else weights[j] for j in _rows(job)],
        unit(-2),
    )
    if not job.thinning.thinned:
        for k, (name, heading, power) in enumerate(
            (("Q", "$Q$", -2), ("width", "$λ$", 1), ("product", "$Q·λ$", -1))
        ):
            table.add(name, heading, [*left[k], None, *reversed(right[k])], unit(power))
    moments = [*left[3], *reversed(right[3])]
    _add_column(job, table, "moment", "$6E·δ$", moments, unit(-1))
    return moments


def _ordinates(
    job: Job,
    table: Table,
    line: str,
    moments: Sequence[Quantity],
    unit: Reading,
    at_hinge: Sequence[str | None],
) -> None:
    hinge = job.arch.hinge
    names: list[str | None] = [f"{line}.{j}.check" for j in _rows(job)]
    names[hinge : hinge + 2] = at_hinge
    values = [moment / (6 * unit) for moment in moments]
    cells = [table.read(name, v) if name else v for name, v in zip(names, values, strict=True)]
    _add_column(job, table, "ordinate", f"${line}$", cells)
