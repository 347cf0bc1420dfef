"""Abb. 51: the equalised kern moments against what the sections can bear."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.drawing.diagrams import without_noise
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.edge_stresses.abb50_envelopes import Measures
from constructions.kinds.arch.edge_stresses.edges import Worst
from constructions.kinds.arch.edge_stresses.model import StressCheck
from constructions.kinds.arch.edge_stresses.stations import SectionTable, StationDiagram
from constructions.kinds.arch.laws import Face
from graphics import RIGHT, Role, Scale, Size, Words


def draw_resistance(job: CaseJob, check: StressCheck, measures: Measures, worst: Worst) -> None:
    plate = begin(job.board, "abb-51", "Abb. 51", "abb-51")
    sections, moment, length = job.arch.sections, job.force_unit(1), job.settings.length
    given = job.board.given

    plate.step(say("abb-51.step-resistance"), given=True)
    upright = Scale(moment, Size.FAN, "$M$")
    lines = StationDiagram(
        job, plate, "a", say("abb-51.moments"), job.settings.length_scale(), upright
    )
    part, table = lines.part, SectionTable(job, plate, say("abb-51.table"))
    part.note(
        say(
            "stresses.allowable",
            stress=equals("$σ$", job.settings.stress(check.allowable), job.settings.stress_unit),
        )
    )
    _draw_resistance(lines, check, check.faces, Role.STRUCTURE, "resistance", "$σ·W$")
    table.add("d", "$d$", {s: given(check.faces[s].depth) for s in sections}, length)
    table.add(
        "resistance", "$σ·W$", {s: measures.moduli[s] * check.allowable for s in sections}, moment
    )
    if check.rival:
        law, faces = check.rival
        name = say(f"abb-51.{law}")
        _draw_resistance(lines, check, faces, Role.DASHED, "rival", name)
        table.add(
            "rival",
            say("abb-51.rival-depth", law=name),
            {s: given(faces[s].depth) for s in sections},
            length,
        )

    plate.step(say("abb-51.step-moments"))
    tips = []
    for edge, stresses in worst.stresses.items():
        tips.append(lines.step_off({s: stresses[s] * measures.moduli[s] for s in sections}))
        lines.join(tips[-1], Role.LOAD, f"edge.{edge}")
    part.note(say("abb-51.edges"))

    plate.step(say("abb-51.step-equalise"))
    middles = {s: part.divide(tips[0][s], tips[1][s]) for s in sections}
    lines.join(middles, Role.FUNICULAR, "equalised")
    part.label("$M_k$", middles[sections[-1]], toward=RIGHT, role=Role.FUNICULAR, name="equalised")
    ordinates = lines.ordinates(middles)
    tightest = max(
        sections, key=lambda s: without_noise(-ordinates[s].value / measures.moduli[s].value)
    )
    equalised = {
        s: part.read(
            f"Mk.{s}",
            part.length(lines.feet[s], middles[s]),
            unit=moment,
            symbol="$M_k$" if s == tightest else None,
        )
        for s in sections
    }
    table.add("Mk", "$M_k$", equalised, moment)

    plate.step(say("abb-51.step-depths"))
    stresses = {s: job.settings.stress(-equalised[s] / measures.moduli[s]) for s in sections}
    table.read("sigma.{}.equalised", "$−M_k/W$", stresses, job.settings.stress_unit)
    depths = {
        s: (equalised[s] * 6 / (check.faces[s].width * check.allowable)).root() for s in sections
    }
    table.read("d_least.{}", "$min d$", depths, length)
    plate.arrange("a", "table")
    plate.arrange("a table")


def _draw_resistance(
    lines: StationDiagram,
    check: StressCheck,
    faces: Sequence[Face],
    role: Role,
    name: str,
    words: Words,
) -> None:
    arch, part = lines.job.arch, lines.part
    points = [
        part.point(arch.joints[j][0], check.allowable * faces[j].width * faces[j].depth ** 2 / 6)
        for j in range(arch.sections[0], arch.sections[-1] + 1)
    ]
    part.draw(role, *points, name=name)
    part.label(words, points[-1], toward=RIGHT, name=name)
