"""The cable from the moments of a simple beam. Nothing here is shared with the drawing."""

import math
from itertools import pairwise

from constructions.kinds.cable.model import Cable
from constructions.kinds.span_loads.theory import simple_beam


def closed_forms(cable: Cable) -> dict[str, float]:
    a, b, span = cable.a.real, cable.b.real, cable.b - cable.a
    left, right, moment = simple_beam(cable.loading, a, b, b)
    pull = moment.at(cable.c.real) / cable.dip
    tilt = pull * span.imag / span.real
    values = {"H": abs(pull), "VA": left - tilt, "VB": right + tilt}
    values["sag"] = max(map(abs, moment.extremes(cable.stations))) / abs(pull)
    shear = moment.slope()
    for k, (start, end) in enumerate(pairwise(cable.stations), 1):
        for suffix, x in (("", start), (".left", start), (".right", end)):
            force = math.hypot(pull, shear.at(x, start) - tilt)
            values[f"S.{k}{suffix}"] = math.copysign(force, pull)
    return values
