"""Abb. 49: both kern-moment lines of the chief sections, and where they divide the load."""

from dataclasses import replace
from itertools import pairwise
from string import ascii_lowercase

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.drawing.diagrams import hatch_between
from constructions.kinds.arch.common.figure import ArchFigure, base_line
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.edge_stresses.model import nearest, share
from graphics import RIGHT, Part, Point, Reading, Role, Scale, Size, Text

_POINTS = (12, 9, 6, 4, 3)
_LINES = {"Mko": (Role.FUNICULAR, "$M_{ko}$"), "Mku": (Role.DASHED, "$M_{ku}$")}


def chief_sections(job: CaseJob) -> list[int]:
    arch = job.arch
    left = [s for s in arch.sections if s < arch.hinge]
    right = [s for s in arch.sections if s > arch.hinge]
    points = (12, 4) if left and right else _POINTS
    return sorted({nearest(arch, half, p / 12) for half in (left, right) if half for p in points})


def draw_kern_lines(job: CaseJob) -> None:
    plate, length = begin(job.board, "abb-49", "Abb. 49", "abb-49"), job.settings.length
    scale, upright = job.settings.length_scale(Size.SPAN), Scale(length, Size.SIDE, "$M/P$")
    sections = chief_sections(job)

    plate.step(say("abb-49.step-arch"), given=True)
    figure = ArchFigure(
        replace(job, arch=replace(job.arch, sections=tuple(sections))),
        plate.part("a", say("abb-49.arch"), scale),
    )
    for s in sections:
        across = figure.part.perpendicular(figure.tangent(s), figure.joints[s])
        ends = (
            figure.part.lay_off(figure.joints[s], across, k * job.arch.span)
            for k in (-0.025, 0.025)
        )
        figure.part.draw(Role.FORCE, *ends, name=f"section.{s}")
    figure.part.note(say("abb-49.key"))

    plate.step(say("abb-49.step-lines"))
    drawn = {}
    for letter, s in zip(ascii_lowercase[1:], sections, strict=False):
        point = round(12 * share(job.arch, s), 1)
        title = say("abb-49.line", section=job.joint_name(s), point=point)
        part = plate.part(letter, title, scale, upright)
        feet = base_line(job, part)
        part.symbol("tick", feet[s], role=Role.STRUCTURE, name="section")
        for line, (role, _) in _LINES.items():
            tips = [
                part.lay_off(feet[j], figure.y_axis, job[f"{line}.{s}.{j}"]) for j in job.joints
            ]
            part.draw(role, *tips, name=line)
            if line == "Mko":
                hatch_between(part, feet, tips)
            drawn[s, line] = part, feet, tips

    plate.step(say("abb-49.step-divides"))
    table = plate.table("table", say("abb-49.table"))
    table.add("joint", say("cases.joint"), [job.joint_name(s) for s in sections])
    for line, (_, symbol) in _LINES.items():
        cells = [_read_divide(job, s, line, *drawn[s, line]) for s in sections]
        table.add(line, Text(f"$e$, {symbol}"), cells, length)
    names = list(plate.parts)[1:-1]
    plate.arrange("a", *names, "table")
    cells = ["a", *names, "table"]
    pairs = zip(cells[::2], [*cells[1::2], "table"], strict=False)
    plate.arrange(*(f"{left} {right}" for left, right in pairs))


def _read_divide(
    job: CaseJob, section: int, line: str, part: Part, feet: list[Point], tips: list[Point]
) -> Reading | str:
    """Where the line crosses its base most steeply: how far right of the hinge."""
    heights = [tip.value.imag for tip in tips]
    crossings = [j for j, (a, b) in enumerate(pairwise(heights)) if a * b < 0]
    if not crossings:
        return "–"
    base, divides = part.join(feet[0], feet[-1]), {}
    for j in crossings:
        divides[j] = part.intersect(base, part.join(tips[j], tips[j + 1]))
        part.symbol("dot", divides[j], name=f"divide.{line}")
    divide = divides[max(crossings, key=lambda j: abs(heights[j] - heights[j + 1]))]
    distance = part.length(feet[job.arch.hinge], divide, RIGHT)
    symbol = "$e$" if line == "Mko" else None
    return part.read(f"divide.{line}.{section}", distance, unit=job.settings.length, symbol=symbol)
