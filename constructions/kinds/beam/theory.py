"""The beam by Macaulay's method. Nothing here is shared with the drawing."""

from constructions.kinds.beam.model import Beam
from constructions.kinds.span_loads.theory import simple_beam


def closed_forms(beam: Beam) -> dict[str, float]:
    values = {}
    values["A"], values["B"], moment = simple_beam(beam.loading, beam.a, beam.b, beam.length)
    values["Mmin"], values["Mmax"] = moment.extremes(beam.stations)
    terms = (abs(c) * beam.length**n for c, _, n in moment.terms)
    slack = max(1e-9 * max(values["Mmax"], -values["Mmin"]), 1e-12 * sum(terms))
    for name in ("Mmax", "Mmin"):
        values[f"x{name}"] = moment.place_of(values[name], beam.stations, slack)
    values["Qmin"], values["Qmax"] = moment.slope().extremes(beam.stations)
    if beam.stiffness:
        bent = moment.integral(2)
        tilt = (bent.at(beam.b) - bent.at(beam.a)) / (beam.b - beam.a)
        rise = bent.plus((-tilt, 0, 1), (tilt * beam.a - bent.at(beam.a), 0, 0))
        lowest, highest = rise.extremes(beam.stations)
        values["sag"], values["lift"] = -lowest / beam.stiffness, highest / beam.stiffness
    return values
