"""Checking the table `[forces]`."""

from itertools import accumulate, pairwise

from constructions.inputs.fields import Fields
from constructions.inputs.forces import FORCE_KEYS, read_force
from constructions.inputs.limits import MOST_LOADS
from constructions.inputs.variation import significant
from constructions.kinds.forces.model import Couple, ForceSystem
from graphics.record.operations import cross, diagonal, intersect


def read_forces(fields: Fields) -> ForceSystem:
    fields.only("forces", "resolve", "pole")
    points, given, couples = [], [], []
    for entry in fields.entries("forces", MOST_LOADS, "[{ at = [2, 0], force = [0, -10] }]"):
        entry.only("at", *FORCE_KEYS, "moment")
        at = entry.pair("at", "[2, 0]") if "at" in entry else None
        if "moment" in entry:
            couples.append(Couple(_moment(entry), at))
            continue
        points.append(at or 0j)
        given.append(read_force(entry))
        if not given[-1].vector:
            raise entry.error("force", "is zero, so it has no line of action", "Leave it out")
    system = ForceSystem(tuple(points), tuple(given), tuple(couples))
    for key in ("resolve", "pole"):
        if key in fields and not given:
            cure = "Leave it out, or give a couple as two opposite forces"
            raise fields.error(key, "needs a force, and there are only couples", cure)
    return system._replace(
        lines=_lines(fields, system) if "resolve" in fields else (),
        pole=_pole(fields, list(system.forces)) if "pole" in fields else None,
    )


def _moment(entry: Fields) -> float:
    if any(key in entry for key in FORCE_KEYS):
        raise entry.error("moment", "is given together with a force", "Give it an entry of its own")
    if not (moment := entry.number("moment", 12)):
        raise entry.error("moment", "is zero", "Leave it out")
    return moment


def _lines(fields: Fields, system: ForceSystem) -> tuple[tuple[complex, complex], ...]:
    example = "[[[0, 0], [1, 0]], [[0, 0], [0, 1]], [[4, 0], [0, 3]]]"
    lines = []
    for k, line in enumerate(fields.as_list("resolve", fields.values["resolve"], 2, 3, example), 1):
        a, b = fields.as_points("resolve", line, 2, 2, f"{example}, with two points for each line")
        if a == b:
            raise fields.error("resolve", f"both points of line {k} are the same", "Move one")
        lines.append((a, b))
    if len(lines) == 2:
        _refuse_two_off_the_resultant(fields, system, lines)
        return tuple(lines)
    units = [(b - a) / abs(b - a) for a, b in lines]
    sines = [cross(units[k - 2], units[k - 1]) for k in range(3)]
    arms = [cross(a - lines[0][0], unit) for (a, _), unit in zip(lines, units, strict=True)]
    spread = sum(arm * sine for arm, sine in zip(arms, sines, strict=True))
    if abs(spread) <= 1e-9 * diagonal(point for line in lines for point in line):
        how = "are parallel" if max(map(abs, sines)) < 1e-9 else "meet in one point"
        fault = f"the three lines {how}, so forces along them are not determined"
        raise fields.error("resolve", fault, "Move or turn one of them")
    return tuple(lines)


def _refuse_two_off_the_resultant(
    fields: Fields, system: ForceSystem, lines: list[tuple[complex, complex]]
) -> None:
    first, second = ((a, (b - a) / abs(b - a)) for a, b in lines)
    if abs(cross(first[1], second[1])) < 1e-9:
        fault = "the two lines are parallel, so they span no parallelogram"
        raise fields.error("resolve", fault, "Turn one, or add a third line across them")
    meeting = intersect(first, second)
    moments = [cross(p - meeting, f) for p, f in zip(system.points, system.forces, strict=True)]
    moment = sum(moments) + sum(couple.moment for couple in system.couples)
    size = diagonal([*system.points, *(point for line in lines for point in line)])
    if abs(moment) <= 1e-6 * size * sum(map(abs, system.forces)) * (1e-6 if system.closed else 1):
        return
    fault = "the forces add up to a couple, which two lines that meet cannot carry"
    if not system.closed:
        at = f"[{meeting.real + 0:.6g}, {meeting.imag + 0:.6g}]"
        off = abs(moment / sum(system.forces))
        fault = f"the two lines meet at {at}, and the resultant passes {off:.4g} from there"
    raise fields.error("resolve", fault, "Add a third line, or let the two meet on the resultant")


def _pole(fields: Fields, forces: list[complex]) -> complex:
    vertices = list(accumulate(forces, initial=0j))
    reach = significant(diagonal(vertices), 1)
    trials = (complex(reach, significant(-reach / k, 2)) for k in range(2, 20))
    free = next((pole for pole in trials if not _in_line(pole, vertices)), None)
    pole = fields.pair("pole", f"[{free.real:g}, {free.imag:g}]" if free else "")
    if name := _in_line(pole, vertices):
        fault = f"lies on the load line, in line with {name}, so two rays coincide"
        raise fields.error("pole", fault, "Move it aside, or leave it out")
    return pole


def _in_line(pole: complex, vertices: list[complex]) -> str | None:
    """The side of the force polygon on whose line the pole lies."""
    sides = {f"force {k}": side for k, side in enumerate(pairwise(vertices), 1)}
    if abs(vertices[-1]) > 1e-9 * diagonal(vertices):
        sides["the resultant"] = vertices[0], vertices[-1]
    least = 1e-9 * diagonal([*vertices, pole])
    on = (
        name for name, (a, b) in sides.items() if abs(cross(pole - a, b - a)) <= least * abs(b - a)
    )
    return next(on, None)
