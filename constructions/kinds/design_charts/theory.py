"""What is read off the charts, straight from the formulas that they were plotted from."""

import math

from constructions.kinds.design_charts.formulas import QUARTER, SIXTH, SPRINGING
from constructions.kinds.design_charts.model import SKEW, SKEW_POINT, Marked, law_arch
from graphics.record.roots import crossing


def closed_forms(own: Marked) -> dict[str, float]:
    arch, parabola = own.arch, law_arch(1, own.n, own.r)
    section, unit = arch.section, arch.denominator
    factor = section.shift_factor(arch.axis.quartic)
    thrust = section.product(arch.axis.series, {2: 1}) / (16 * unit)
    shear = section.integral(3) / (8 * section.integral(2))
    values = {
        "N.parabola": parabola.denominator,
        "mu.parabola": own.slenderness / parabola.denominator,
        "delta_yy": section.integral(2) / 4,
        "delta_gx": section.integral(3) / 4,
        "N": unit,
        "mu": own.slenderness / unit,
        "K": factor,
        "dXeta": -factor / (unit + own.slenderness),
        "H.crown": arch.thrust(0),
        "Y.quarter": arch.shear(QUARTER),
        "H.half": thrust,
        "Y.half": shear,
        "eta.A": own.rise * (1 + (shear / 2 - 1 / 8) / thrust),
        "eta.B": own.rise * (1 - shear / 2 / thrust),
    }
    for place, xi in (("springing", SPRINGING), ("quarter", QUARTER), ("sixth", SIXTH)):
        moments = [arch.moment(xi, k / 600) for k in range(-600, 601)]
        values |= {f"M.{place}.max": max(moments), f"M.{place}.min": min(moments)}
    greatest, least = arch.extremes(SPRINGING)
    skew, cos = math.cos(math.radians(SKEW)), arch.axis.cosine(SPRINGING, own.rise / own.span)
    hogging = max(k / 24 for k in range(24) if arch.moment(SPRINGING, k / 24) < 0)
    return values | {
        "xi.divide": crossing(lambda load: arch.moment(SPRINGING, load), 0, hogging),
        "Mp.max": greatest.moment,
        "Mp.min": least.moment,
        "x.skew": SKEW_POINT * own.span / 2 * skew,
        "y.skew": own.rise * arch.axis.drop(SKEW_POINT) * skew,
        "N.skew": unit * skew**2,
        "kern": own.springing_depth / (6 * cos),
        "N.springing": 1 / cos,
    }
