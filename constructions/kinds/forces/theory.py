"""The resultant and its components by arithmetic. Nothing here is shared with the drawing."""

import math

from constructions.kinds.forces.model import ForceSystem


def closed_forms(system: ForceSystem) -> dict[str, float]:
    total, couple = sum(system.forces, 0j), sum(couple.moment for couple in system.couples)
    moment = sum(map(_moment, system.points, system.forces)) + couple
    values = {"Rx": total.real, "Ry": total.imag, "R": abs(total), "M": moment}
    noise = 1e-12 * sum(map(abs, system.forces))
    if abs(total) > noise:
        upward = total.imag if abs(total.imag) > noise else 0.0  # never −180°
        values["angle"] = math.degrees(math.atan2(upward, total.real))
        values["arm"] = abs(moment / total)
    if len(system.lines) == 2:
        first, second = ((b - a) / abs(b - a) for a, b in system.lines)
        values["F.1"] = _moment(total, second) / _moment(first, second)
        values["F.2"] = _moment(first, total) / _moment(first, second)
    elif system.lines:
        near = system.lines[0][0]  # moments about a distant origin would cancel digits
        units = [(a - near, (b - a) / abs(b - a)) for a, b in system.lines]
        columns = [(u.real, u.imag, _moment(a, u)) for a, u in units]
        turning = sum(map(_moment, [point - near for point in system.points], system.forces))
        turning += couple
        for k in range(3):
            replaced = [*columns[:k], (total.real, total.imag, turning), *columns[k + 1 :]]
            values[f"F.{k + 1}"] = _determinant(replaced) / _determinant(columns)
    return values


def _moment(point: complex, force: complex) -> float:
    return (point.conjugate() * force).imag


def _determinant(columns: list[tuple[float, float, float]]) -> float:
    a, b, c = columns
    return sum(a[k] * (b[k - 2] * c[k - 1] - b[k - 1] * c[k - 2]) for k in range(3))
