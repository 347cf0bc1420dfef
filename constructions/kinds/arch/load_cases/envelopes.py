"""Live-load envelopes: the areas of the kern-moment lines, and their ordinates under a train."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, product
from string import ascii_lowercase

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.figure import plain_figure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.joint_lines import plot_line
from constructions.kinds.arch.model import Live
from graphics import DOWN, UP, Length, Part, Plate, Point, Quantity, Role, Scale, Size, Text, amount

_SECTIONS_PER_SHEET = 3
_SYMBOLS = {"M": "$M$", "Mko": "$M_{ko}$", "Mku": "$M_{ku}$"}
EXTREMES = {"max": 1, "min": -1}


def draw_envelopes(job: CaseJob, live: Live) -> None:
    for sections, more in job.section_groups(_SECTIONS_PER_SHEET):
        plate = job.begin("live", say("live.number", more=more), more=more)
        _draw_sheet(job, plate, live, sections)


def _draw_sheet(job: CaseJob, plate: Plate, live: Live, sections: Sequence[int]) -> None:
    scale, unit = job.settings.length_scale(Size.SPAN), job.force_unit(1)
    upright = Scale(job.settings.length, Size.ORDINATES, "$η$")
    kinds = ("Mko", "Mku") if job.arch.depth else ("M",)

    plate.step(say("live.step-lines"), given=True)
    figure = plain_figure(job, plate, "a", say("live.arch"), scale, body=True)
    for s in sections:
        across = figure.part.perpendicular(figure.tangent(s), figure.joints[s])
        reach = 0.025 * job.arch.span
        ends = (figure.part.lay_off(figure.joints[s], across, side * reach) for side in (-1, 1))
        figure.part.draw(Role.FORCE, *ends, name=f"section.{s}")
    _describe(job, figure.part, live)
    lines, titles = {}, []
    for letter, (s, kind) in zip(ascii_lowercase[1:], product(sections, kinds), strict=False):
        titles.append(say("live.line", moment=Text(_SYMBOLS[kind]), section=job.joint_name(s)))
        part = plate.part(letter, titles[-1], scale, upright)
        ordinates = plot_line(
            job, part, figure.y_axis, {p: [job[f"{kind}.{s}.{p[0]}"]] for p in job.places}
        )
        part.symbol("tick", ordinates[s, ""].points[0], role=Role.STRUCTURE, name="section")
        lines[f"live.{kind}.{s}"] = part, list(ordinates.values())
    table = plate.table("table", say("live.table"), across=False)
    table.add("line", say("live.which"), titles)

    shares: dict[str, list[list[Quantity]]] = {extreme: [] for extreme in EXTREMES}
    for load, heading in (("uniform", "p·A"), ("train", "ΣP·η")):
        if not (live.uniform if load == "uniform" else live.axles):
            continue
        plate.step(say(f"live.step-{load}"))
        for extreme, sign in EXTREMES.items():
            column: list[Quantity] = []
            for stem, (part, line) in lines.items():
                name = f"{stem}.{load}.{extreme}"
                if load == "train":
                    value = job.board.total(under_train(part, line, live, extreme))
                    column.append(table.read(name, value, unit))
                elif outline := lobes(part, line, sign):
                    column.append(part.read(name, part.area(outline), live.uniform, unit))
                else:
                    column.append(table.read(name, job.board.given(0.0), unit))
            table.add(f"{load}.{extreme}", f"${extreme} {heading}$", column, unit)
            shares[extreme].append(column)

    plate.step(say("live.step-sum"))
    for extreme, columns in shares.items():
        sums = [
            table.read(f"{stem}.{extreme}", job.board.total(terms), unit, f"${extreme} M$")
            for stem, *terms in zip(lines, *columns, strict=True)
        ]
        table.add(extreme, f"${extreme} M$", sums, unit)
    names = [part.name for part, _ in lines.values()]
    if len(kinds) == 2:
        pairs = [f"{a} {b}" for a, b in zip(names[::2], names[1::2], strict=True)]
        plate.arrange("a table", *pairs)
        plate.arrange("a a", *pairs, "table table")
    else:
        plate.arrange(*(f"a {name}" for name in names), "table table")
    plate.arrange("a", *names, "table")


def _describe(job: CaseJob, part: Part, live: Live) -> None:
    part.note(say("live.deck"))
    if live.uniform:
        part.note(say("live.covers", load=equals("$p$", live.uniform, job.force_unit(-1))))
    for k, axle in enumerate(live.axles, 1):
        words = equals(f"$P_{{{k}}}$", axle, job.force_unit())
        if k > 1:
            gap = amount(live.spacing[k - 2], job.settings.length)
            words = say("live.behind", axle=words, gap=gap)
        part.note(words)
    if live.axles:
        part.note(say("live.arrows"))


def lobes(part: Part, line: Sequence[Length], sign: int) -> list[Point]:
    """One outline round all lobes of a sign; between them it runs along the base."""
    base = part.join(line[0].points[0], line[-1].points[0])
    outline = []
    for j, ordinate in enumerate(line):
        if j and ordinate.value * line[j - 1].value < 0:
            outline.append(
                part.intersect(base, part.join(line[j - 1].points[1], ordinate.points[1]))
            )
        near = any(sign * other.value > 0 for other in line[max(0, j - 1) : j + 2])
        if sign * ordinate.value > 0 or (near and not ordinate.value):
            outline.append(ordinate.points[1])
    return outline


def under_train(part: Part, line: Sequence[Length], live: Live, extreme: str) -> list[Quantity]:
    """Set the train where it does most, and measure under each axle that is on the span."""
    sign, xs = EXTREMES[extreme], [ordinate.points[0].value.real for ordinate in line]
    products = []
    for k, x in worst_train(xs, [sign * ordinate.value for ordinate in line], live)[1].items():
        j, foot = bisect_left(xs, x), part.point(x, 0)
        side = part.join(line[j - 1].points[1], line[j].points[1])
        tip = part.intersect(side, part.parallel(UP, foot))
        name = f"{extreme}.axle.{k + 1}"
        part.draw(Role.ORDINATE, foot, tip, name=f"{name}.ordinate")
        part.arrow(f"{k + 1}", foot, DOWN, pulls=sign < 0, name=name)
        ordinate = part.length(foot, tip, DOWN)
        way = DOWN if ordinate.value > 0 else UP
        part.label(amount(ordinate, ""), tip, toward=way, optional=True, name=name)
        products.append(ordinate * live.axles[k])
    return products


def worst_train(
    xs: Sequence[float], heights: Sequence[float], live: Live
) -> tuple[float, dict[int, float]]:
    """By trial, as by hand: each axle over each corner, with the train heading either way.

    Gives the greatest effect, and where each axle then stands.
    """
    offsets = list(accumulate(live.spacing, initial=0.0)) if live.axles else []
    best, most = {}, 0.0
    for way, corner, leading in product((1, -1), xs, offsets):
        places = (corner + way * (offset - leading) for offset in offsets)
        standing = {k: x for k, x in enumerate(places) if xs[0] < x < xs[-1]}
        effect = 0.0
        for k, x in standing.items():
            j = bisect_left(xs, x)
            slope = (heights[j] - heights[j - 1]) / (xs[j] - xs[j - 1])
            effect += live.axles[k] * (heights[j] - slope * (xs[j] - x))
        if effect > most * (1 + 1e-12):
            best, most = standing, effect
    return most, best
