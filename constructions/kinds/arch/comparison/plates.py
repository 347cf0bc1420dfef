"""The plate that sets the systems side by side: thrust, moment envelope and temperature stress."""

from collections.abc import Iterable
from dataclasses import replace

from constructions.captions import say
from constructions.drawing.diagrams import furthest, greatest
from constructions.drawing.plates import equals
from constructions.inputs.settings import Settings
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.comparison.envelope import SolvedSystem
from constructions.kinds.arch.comparison.model import SystemComparison, to_be_solved
from constructions.kinds.arch.model import Actions, Arch
from constructions.kinds.arch.other_systems.job import SystemJob
from graphics import (
    DOWN,
    UP,
    Board,
    Length,
    Part,
    Quantity,
    Reading,
    Role,
    Scale,
    Size,
    amount,
)
from graphics.record.drafting import Direction

_PITCH = 1.28
"""From one system to the next, in spans."""


def draw_comparison(
    arch: Arch, settings: Settings, board: Board, actions: Actions, comparison: SystemComparison
) -> None:
    job, live, dead = SystemJob(arch, settings, board, actions), actions.live, comparison.dead
    plate = job.begin("comparison")
    plate.number, plate.task = say("comparison.number"), say("comparison.task")
    plate.source, plate.signs = say("comparison.source"), say("comparison.signs")
    force, moment, stress = settings.force, job.force_unit(1), settings.stress_unit
    # A scale that was fixed for one arch would not fit five in a row.
    scale = Scale(settings.length, Size.ROW)
    assert live
    results = {
        system: SolvedSystem(*to_be_solved(arch, actions, comparison, system), live, settings)
        for system in comparison.systems
    }

    plate.step(say("comparison.step-systems"), given=True)
    part = plate.part("a", say("comparison.systems"), scale)
    xs: dict[str, list[float]] = {}
    for k, system in enumerate(results):
        joints = tuple((x + k * _PITCH * arch.span, y) for x, y in arch.joints)
        own = Job(replace(arch, joints=joints, system=system), settings, board)
        figure = ArchFigure(own, part, body=False, lettered=False)
        above = part.point(
            (joints[0][0] + joints[-1][0]) / 2, max(y for _, y in joints) + 0.1 * arch.span
        )
        part.label(say(f"comparison.{system}"), above, toward=UP, name=system)
        xs[system] = [x for x, _ in joints]
    down = figure.y_axis
    sagging = job.sagging(down)

    plate.step(say("comparison.step-lines"), given=True)
    rows = {
        name: plate.part(
            name, say(f"comparison.{name}"), scale, Scale(unit, Size.ORDINATES, symbol)
        )
        for name, unit, symbol in (("b", "", "$H$"), ("c", moment, "$M$"), ("d", stress, "$σ$"))
    }
    rows["c"].note(say("comparison.with", case=dead.name) if dead else say("comparison.live"))
    if live.uniform:
        rows["c"].note(equals("$p$", live.uniform, job.force_unit(-1)))
    rows["d"].note(equals("$t$", comparison.warming.temperature, "K"))
    rows["d"].note(say("comparison.edges"))
    thrusts: dict[str, list[Length]] = {}
    stresses: dict[str, list[Length]] = {}
    envelopes: dict[str, list[list[Length]]] = {}
    carried: dict[str, list[Quantity]] = {"Ht": [], "Hg": []}
    for system, solved in results.items():
        places, readings = xs[system], solved.board.readings
        for row in rows.values():
            ends = (row.point(x, 0) for x in (places[0], places[-1]))
            row.draw(Role.OUTLINE, *ends, name=f"{system}.base")
        carry = board.carrier(solved.board, system)
        ordinates = zip(places, map(carry, solved.thrusts), strict=True)
        thrusts[system] = _plot(rows["b"], down, ordinates, Role.FUNICULAR, system)
        envelopes[system] = []
        for word in ("min", "max"):
            moved = (
                (x - arch.joints[0][0] + places[0], carry(m)) for x, m in solved.envelopes[word]
            )
            envelopes[system].append(
                _plot(rows["c"], sagging, moved, Role.FUNICULAR, f"{system}.{word}")
            )
        least, most = envelopes[system]
        rows["c"].hatch([tip.points[1] for tip in (*least, *most[::-1])], name=f"{system}.area")
        stresses[system] = []
        for edge, role, name in (("o", Role.FUNICULAR, "upper"), ("u", Role.DASHED, "lower")):
            sizes = ((x, carry(readings[f"warm.sigma_{edge}.{j}"])) for j, x in enumerate(places))
            stresses[system] += _plot(rows["d"], down, sizes, role, f"{system}.{name}")
        carried["Ht"].append(carry(readings["warm.H"]))
        carried["Hg"] += [carry(readings["dead.H"])] if dead else []
    table = plate.table("table", say("comparison.table"), across=False)
    table.add("system", say("comparison.system"), [say(f"comparison.{s}") for s in results])
    for key in ("Ht", "Hg") if dead else ("Ht",):
        pairs = zip(results, carried[key], strict=True)
        cells = [table.read(f"compare.{system}.{key}", size, force) for system, size in pairs]
        table.add(key, f"$H_{key[1]}$", cells, force)

    plate.step(say("comparison.step-thrust"))
    cells = []
    for system, line in thrusts.items():
        outline = [ordinate.points[1] for ordinate in line]
        rows["b"].hatch(outline, name=f"{system}.area")
        peak = greatest(line)
        rows["b"].label(amount(peak, ""), peak.points[1], toward=DOWN, name=f"{system}.peak")
        if live.uniform:
            area = rows["b"].area(outline)
            cells.append(
                rows["b"].read(
                    f"compare.{system}.Hp",
                    area,
                    live.uniform,
                    force,
                    symbol="$H_p$",
                    role=Role.HATCH,
                )
            )
    if live.uniform:
        rows["b"].note(say("comparison.area"))
        table.add("Hp", "$H_p$", cells, force)

    plate.step(say("comparison.step-moments"))
    for k, (name, sign) in enumerate((("min", -1), ("max", 1))):
        cells = [
            _read(
                rows["c"],
                f"compare.{system}.M{name}",
                furthest(lines[k], sign),
                moment,
                f"${name} M$",
            )
            for system, lines in envelopes.items()
        ]
        table.add(f"M{name}", f"${name} M$", cells, moment)

    plate.step(say("comparison.step-stress"))
    cells = []
    for system, line in stresses.items():
        peak = greatest(line)
        foot, tip = (peak if peak.value else line[arch.hinge]).points
        size = rows["d"].length(foot, tip)
        cells.append(_read(rows["d"], f"compare.{system}.sigma", size, stress, "$σ_t$"))
    table.add("sigma", "$max |σ_t|$", cells, stress)
    plate.arrange("a", "b", "c", "d", "table")
    plate.arrange("a", "b", "c", "d", "table", turned="table")


def _plot(
    part: Part, down: Direction, values: Iterable[tuple[float, Quantity]], role: Role, name: str
) -> list[Length]:
    ends = [(foot := part.point(x, 0), part.lay_off(foot, down, value)) for x, value in values]
    if any(foot.value != tip.value for foot, tip in ends):
        part.draw(role, *(tip for _, tip in ends), name=f"{name}.line")
    return [part.length(foot, tip, down) for foot, tip in ends]


def _read(part: Part, name: str, ordinate: Length, unit: str, symbol: str) -> Reading:
    reading = part.read(name, ordinate, unit=unit, symbol=symbol, role=Role.PEAK)
    foot, tip = ordinate.points
    toward = UP if tip.value.imag >= foot.value.imag else DOWN
    part.label(amount(reading, ""), tip, toward=toward, role=Role.ACCENT, name=name)
    return reading
