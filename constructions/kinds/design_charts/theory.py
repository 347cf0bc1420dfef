"""What is read off the charts, straight from the formulas that they were plotted from."""

from constructions.kinds.design_charts.formulas import QUARTER, SIXTH, SPRINGING
from constructions.kinds.design_charts.model import Marked, law_arch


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
    return values
