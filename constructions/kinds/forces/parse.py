"""Checking the table `[forces]`."""

from itertools import accumulate, pairwise

from constructions.inputs.fields import Fields
from constructions.inputs.limits import MOST_LOADS
from constructions.inputs.variation import significant
from constructions.kinds.forces.model import ForceSystem
from graphics.record.operations import cross, diagonal


def read_forces(fields: Fields) -> ForceSystem:
    fields.only("forces", "resolve", "pole")
    points, forces = [], []
    for entry in fields.entries("forces", MOST_LOADS, "[{ at = [2, 0], force = [0, -10] }]"):
        entry.only("at", "force")
        points.append(entry.pair("at", "[2, 0]"))
        forces.append(entry.pair("force", "[0, -10]"))
        if not forces[-1]:
            raise entry.error("force", "is zero, so it has no line of action", "Leave it out")
    lines = _lines(fields) if "resolve" in fields else ()
    pole = _pole(fields, forces) if "pole" in fields else None
    return ForceSystem(tuple(points), tuple(forces), lines, pole)


def _lines(fields: Fields) -> tuple[tuple[complex, complex], ...]:
    example = "[[[0, 0], [1, 0]], [[0, 0], [0, 1]], [[4, 0], [0, 3]]]"
    lines = []
    for k, line in enumerate(fields.as_list("resolve", fields.values["resolve"], 3, 3, example), 1):
        a, b = fields.as_points("resolve", line, 2, 2, f"{example}, with two points for each line")
        if a == b:
            raise fields.error("resolve", f"both points of line {k} are the same", "Move one")
        lines.append((a, b))
    units = [(b - a) / abs(b - a) for a, b in lines]
    sines = [cross(units[k - 2], units[k - 1]) for k in range(3)]
    arms = [cross(a - lines[0][0], unit) for (a, _), unit in zip(lines, units, strict=True)]
    spread = sum(arm * sine for arm, sine in zip(arms, sines, strict=True))
    if abs(spread) <= 1e-9 * diagonal(point for line in lines for point in line):
        how = "are parallel" if max(map(abs, sines)) < 1e-9 else "meet in one point"
        fault = f"the three lines {how}, so forces along them are not determined"
        raise fields.error("resolve", fault, "Move or turn one of them")
    return tuple(lines)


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
