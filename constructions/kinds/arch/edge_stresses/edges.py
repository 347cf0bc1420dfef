"""The limits of the edge stresses: dead load, live load and temperature, stepped off in turn."""

from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.drawing.plates import equals, withheld
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.edge_stresses.abb50_envelopes import Measures
from constructions.kinds.arch.edge_stresses.model import EDGES, StressCheck
from constructions.kinds.arch.edge_stresses.stations import BySection, SectionTable, StationDiagram
from graphics import UP, Quantity, Role, Scale, Size, Text


class Worst(NamedTuple):
    """Each edge's greatest compression, in the file's units, and the thrust of the dead load."""

    stresses: dict[str, BySection]
    thrust: Quantity


def draw_edges(job: CaseJob, check: StressCheck, measures: Measures) -> Worst:
    plate = begin(job.board, "stresses", say("stresses.number"), "stresses")
    sections, unit, scale = job.arch.sections, job.settings.stress_unit, job.settings.length_scale()
    upright, allowable = Scale(unit, Size.SIDE, "$σ$"), job.settings.stress(check.allowable)

    plate.step(say("stresses.step-given"), given=True)
    diagrams = {
        edge: StationDiagram(job, plate, name, say(f"stresses.edge-{edge}"), scale, upright)
        for edge, name in zip(EDGES, "ab", strict=True)
    }
    for lines in diagrams.values():
        first, *_, last = lines.step_off(dict.fromkeys(sections, -allowable)).values()
        lines.part.draw(Role.DOTTED, first, last, name="allowable")
        words = say("stresses.allowable", stress=equals("$σ$", -allowable, unit))
        middle = lines.part.divide(first, last, 0.25)
        lines.part.label(words, middle, toward=UP, role=Role.FORCE, name="allowable")
    table = SectionTable(job, plate, say("stresses.table"))

    def stresses(edge: str, moments: BySection) -> dict[int, Quantity]:
        return {
            s: job.settings.stress(moments[s] * EDGES[edge][1] / measures.moduli[s])
            for s in sections
        }

    plate.step(say("stresses.step-case" if check.dead else "stresses.step-dead"))
    thrust, moments = _dead_load(job, check, measures, table)
    dead = {edge: stresses(edge, moments[line]) for edge, (line, _) in EDGES.items()}
    for edge, lines in diagrams.items():
        lines.join(lines.step_off(dead[edge]), Role.DASHED, "dead")
        lines.part.note(say("stresses.key"))

    plate.step(say("stresses.step-temperature"))
    warm = job.board.given(check.warming)
    x = table.table.read_result(
        "Ht", "$H_t = E·α·t·l/D_x$", warm * measures.along / job["Dx"], job.force_unit(), "$H_t$"
    )
    y = measures.shortening.shear(job, x) - warm * measures.shortening.step / job["Jy"]

    worst: dict[str, BySection] = {}
    for edge, (line, sign) in EDGES.items():
        plate.step(say(f"stresses.step-{edge}"))
        name, lines, symbol = f"sigma_{edge}.{{}}", diagrams[edge], f"σ_{edge}"
        shares = table.read(f"{name}.dead", f"$σ_{{{edge},g}}$", dead[edge], unit)
        live = {}
        for extreme, other in (("min", "max"), ("max", "min")):
            found = {s: job[f"live.{line}.{s}.{extreme if sign > 0 else other}"] for s in sections}
            heading = f"${extreme} σ_{{{edge},p}}$"
            live[extreme] = table.read(
                f"{name}.live.{extreme}", heading, stresses(edge, found), unit
            )
        swings = {
            s: v if v.value >= 0 else -v
            for s, v in stresses(edge, measures.moments(line, x, y)).items()
        }
        warmth = table.read(f"{name}.temperature", f"$±σ_{{{edge},t}}$", swings, unit)
        tips = {}
        for extreme, way in (("min", -1), ("max", 1)):
            tips[extreme] = lines.step_off(
                shares, live[extreme], {s: warmth[s] * way for s in sections}
            )
            lines.join(tips[extreme], Role.FUNICULAR, extreme)
            heading = f"${extreme} {symbol}$"
            limits = lines.read(f"{name}.{extreme}", tips[extreme], unit, heading, way)
            table.add(f"{edge}.{extreme}", heading, limits, unit)
            worst.setdefault(edge, limits)
        lines.part.hatch([*tips["min"].values(), *reversed(tips["max"].values())], name="range")
        lines.part.note(_verdict(job, allowable, worst[edge]))
    plate.arrange("a", "b", "table")
    plate.arrange("a b", "table table")
    plain = job.settings.plain_stress
    return Worst({e: {s: plain(v) for s, v in row.items()} for e, row in worst.items()}, thrust)


def _dead_load(
    job: CaseJob, check: StressCheck, measures: Measures, table: SectionTable
) -> tuple[Quantity, dict[str, BySection]]:
    """Its thrust, and its moments about both kern points."""
    if check.dead:
        name, faces = check.dead, check.faces
        return job[f"{name}.H"], {
            line: {
                s: job[f"{name}.M.{s}"] + job[f"{name}.N.{s}"] * (sign * faces[s].depth / 6)
                for s in job.arch.sections
            }
            for line, sign in EDGES.values()
        }
    thrust, force = job["Hg"], job.force_unit()
    table.table.result("$H_g$", thrust, force)
    along_x, secant = thrust * job["sec_psi"], "/cos ψ" if job["psi"].value else ""
    x = table.table.read_result(
        "dXe",
        f"$ΔX = −Σ(s/F)/D_x·H_g{secant}$",
        -along_x * job["sum_sF"] / job["Dx"],
        force,
        "$ΔX$",
    )
    y = measures.shortening.shear(job, along_x + x)
    return thrust, {
        line: {s: added - thrust * heights[s] for s, added in measures.moments(line, x, y).items()}
        for line, heights in measures.heights.items()
    }


def _verdict(job: CaseJob, allowable: float, stresses: BySection) -> Text:
    over = [job.joint_name(s) for s, stress in stresses.items() if -stress.value > allowable]
    words = say("stresses.over", joints=", ".join(over)) if over else say("stresses.within")
    return withheld(words, next(iter(stresses.values())))
