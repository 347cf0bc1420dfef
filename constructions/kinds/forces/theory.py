"""The resultant and its components by arithmetic. Nothing here is shared with the drawing."""

from constructions.kinds.forces.model import ForceSystem


def closed_forms(system: ForceSystem) -> dict[str, float]:
    total = sum(system.forces)
    moment = sum(map(_moment, system.points, system.forces))
    values = {"Rx": total.real, "Ry": total.imag, "R": abs(total), "M": moment}
    if system.lines:
        near = system.lines[0][0]  # moments about a distant origin would cancel digits
        units = [(a - near, (b - a) / abs(b - a)) for a, b in system.lines]
        columns = [(u.real, u.imag, _moment(a, u)) for a, u in units]
        turning = sum(map(_moment, [point - near for point in system.points], system.forces))
        for k in range(3):
            replaced = [*columns[:k], (total.real, total.imag, turning), *columns[k + 1 :]]
            values[f"F.{k + 1}"] = _determinant(replaced) / _determinant(columns)
    return values


def _moment(point: complex, force: complex) -> float:
    return (point.conjugate() * force).imag


def _determinant(columns: list[tuple[float, float, float]]) -> float:
    a, b, c = columns
    return sum(a[k] * (b[k - 2] * c[k - 1] - b[k - 1] * c[k - 2]) for k in range(3))
