"""The plate that sets the systems side by side: thrust, moment envelope and temperature stress."""

from collections.abc import Sequence
from dataclasses import replace

from constructions.captions import say
from constructions.drawing.diagrams import furthest, greatest
from constructions.drawing.plates import equals
from constructions.inputs.settings import Settings
from constructions.kinds.arch import first_order
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import Job
from constructions.kinds.arch.comparison.model import SystemComparison, solve_system
from constructions.kinds.arch.model import Actions, Arch
from constructions.kinds.arch.other_systems.job import SystemJob
from graphics import DOWN, UP, Board, Length, Line, Part, Reading, Role, Scale, Size, amount

_PITCH = 1.28
"""From one system to the next, in spans."""


def draw_comparison(
    arch: Arch, settings: Settings, board: Board, actions: Actions, comparison: SystemComparison
) -> None:
    def drawn(arch: Arch, actions: Actions) -> dict[str, float]:
        readings = first_order.draw(arch, actions, settings).readings
        return {name: reading.value for name, reading in readings.items()}

    results = {s: solve_system(arch, actions, comparison, s, drawn) for s in comparison.systems}
    job, live, dead = SystemJob(arch, settings, board, actions), actions.live, comparison.dead
    plate = job.begin("comparison")
    plate.number, plate.task = say("comparison.number"), say("comparison.task")
    plate.source, plate.signs = say("comparison.source"), say("comparison.signs")
    force, moment, stress = (job.force_unit(power) for power in (0, 1, -2))
    # A scale that was fixed for one arch would not fit five in a row.
    scale = Scale(settings.length, Size.ROW)
    assert live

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
    thrusts, envelopes, stresses = {}, {}, {}
    for system, found in results.items():
        places, ends = xs[system], (xs[system][0], xs[system][-1])
        for row in rows.values():
            row.draw(Role.OUTLINE, *(row.point(x, 0) for x in ends), name=f"{system}.base")
        thrusts[system] = _plot(rows["b"], down, places, found.thrusts, Role.FUNICULAR, system)
        sections = [places[s] for s in found.sections]
        envelopes[system] = least, most = [
            _plot(rows["c"], down, sections, line, Role.FUNICULAR, f"{system}.{name}")
            for name, line in (("min", found.least), ("max", found.most))
        ]
        rows["c"].hatch(
            [ordinate.points[1] for ordinate in (*least, *most[::-1])], name=f"{system}.area"
        )
        stresses[system] = [
            *_plot(rows["d"], down, places, found.upper, Role.FUNICULAR, f"{system}.upper"),
            *_plot(rows["d"], down, places, found.lower, Role.DASHED, f"{system}.lower"),
        ]
    table = plate.table("table", say("comparison.table"), across=False)
    table.add("system", say("comparison.system"), [say(f"comparison.{s}") for s in results])
    carried = {"Ht": {system: found.warm_thrust for system, found in results.items()}}
    if dead:
        carried["Hg"] = {system: found.dead_thrust for system, found in results.items()}
    for key, sizes in carried.items():
        cells = [
            table.read(f"compare.{s}.{key}", board.given(size), force) for s, size in sizes.items()
        ]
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
    part: Part, down: Line, xs: Sequence[float], values: Sequence[float], role: Role, name: str
) -> list[Length]:
    feet = [part.point(x, 0) for x in xs]
    tips = [part.lay_off(foot, down, value) for foot, value in zip(feet, values, strict=True)]
    if any(values):
        part.draw(role, *tips, name=f"{name}.line")
    return [part.length(foot, tip, down) for foot, tip in zip(feet, tips, strict=True)]


def _read(part: Part, name: str, ordinate: Length, unit: str, symbol: str) -> Reading:
    reading = part.read(name, ordinate, unit=unit, symbol=symbol, role=Role.COMPRESSION)
    foot, tip = ordinate.points
    toward = UP if tip.value.imag >= foot.value.imag else DOWN
    part.label(amount(reading, ""), tip, toward=toward, role=Role.ACCENT, name=name)
    return reading
