"""The beam by Macaulay's method. Nothing here is shared with the drawing."""

from collections.abc import Sequence

from constructions.kinds.beam.model import NAMES, Beam
from constructions.kinds.span_loads.theory import Brackets, moment_of_loads


def closed_forms(beam: Beam) -> dict[str, float]:
    reactions, moment = bending(beam)
    values = dict(zip(NAMES, reactions, strict=False))
    values["Mmin"], values["Mmax"] = moment.extremes(beam.stations)
    terms = (abs(c) * beam.length**n for c, _, n in moment.terms)
    slack = max(1e-9 * max(values["Mmax"], -values["Mmin"]), 1e-12 * sum(terms))
    for name in ("Mmax", "Mmin"):
        values[f"x{name}"] = moment.place_of(values[name], beam.stations, slack)
    values["Qmin"], values["Qmax"] = moment.slope().extremes(beam.stations)
    if slants := beam.loading.slants:
        values["Ax"] = -sum(slant.right for slant in slants)
        normal = Brackets((-right, beam.loading.points[k].x, 0) for k, right, _ in slants)
        normal = normal.plus((-values["Ax"], beam.holder, 0))
        values["Nmin"], values["Nmax"] = normal.extremes(beam.stations)
    if beam.stiffness:
        lowest, highest = rise(beam, moment).extremes(beam.stations)
        values["sag"], values["lift"] = -lowest / beam.stiffness, highest / beam.stiffness
    return values


def bending(beam: Beam) -> tuple[list[float], Brackets]:
    """The reactions and the moment, which is nil at the hinges and beyond the end."""
    unknown = [(x, 1) for x in beam.bearings]
    unknown += [] if beam.clamped is None else [(beam.clamped, 0)]
    nil = [(beam.length, 1), *((x, 0) for x in (beam.length, *beam.hinges))]
    factors, moment = _fitted(moment_of_loads(beam.loading), unknown, nil)
    return factors[: len(beam.bearings)], moment


def rise(beam: Beam, moment: Brackets) -> Brackets:
    """EI times the upward deflection. It has a kink at each hinge."""
    unknown = [(0.0, 0), *((x, 1) for x in (0.0, *beam.hinges))]
    nil = [(x, 0) for x in beam.bearings] + ([] if beam.clamped is None else [(beam.clamped, 1)])
    return _fitted(moment.integral(2), unknown, nil)[1]


def _fitted(
    known: Brackets, unknown: Sequence[tuple[float, int]], nil: Sequence[tuple[float, int]]
) -> tuple[list[float], Brackets]:
    """Add the `unknown` brackets (a, n) so that each (x, derivative) is `nil`. Gauss and Jordan."""
    columns = [*(Brackets([(1.0, a, n)]) for a, n in unknown), known]
    rows = [[column.integral(-order).at(x) for column in columns] for x, order in nil]
    for k in range(len(rows)):
        best = max(range(k, len(rows)), key=lambda j: abs(rows[j][k]))
        rows[k], rows[best] = rows[best], rows[k]
        pivot = [value / rows[k][k] for value in rows[k]]
        rows = [[v - row[k] * p for v, p in zip(row, pivot, strict=True)] for row in rows]
        rows[k] = pivot
    factors = [-row[-1] for row in rows]
    return factors, known.plus(*((c, a, n) for c, (a, n) in zip(factors, unknown, strict=True)))
