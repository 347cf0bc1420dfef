"""Another parabola for another student, as an `[arch]` table."""

from random import Random
from typing import Any

from constructions.inputs.variation import factor, significant
from constructions.kinds.arch import laws
from constructions.kinds.arch.girtanner.model import Parabola
from constructions.kinds.arch.model import Arch


def parabola_table(arch: Arch, rng: Random) -> dict[str, Any]:
    """With its joints listed, since the loads are placed by them."""
    parabola = Parabola.through(arch)
    span, rise, inertia = (significant(size * factor(rng), 2) for size in parabola[:3])
    joints = laws.AxisLaw(span, rise, arch.segments, 1).joints
    secants = laws.secants(joints)
    table = {
        "system": arch.system,
        "axis": [[significant(x + span / 2, 12), significant(y + rise, 12)] for x, y in joints],
        "inertia": [significant(inertia * secant, 12) for secant in secants],
        "sections": list(arch.sections),
    }
    if parabola.area:
        return table | {"area": [significant(parabola.area * secant, 12) for secant in secants]}
    return table | ({"area": list(arch.section_area), "axial": False} if arch.section_area else {})
