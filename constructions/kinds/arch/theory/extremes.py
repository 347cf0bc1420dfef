"""The greatest and least moment along the axis: where the shear is nil, or at a station."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from constructions.kinds.arch.model import Arch
from constructions.kinds.arch.theory import Values
from constructions.kinds.arch.theory.statics import LoadedStretch, Statics, cross
from graphics.record.roots import crossing

_SAMPLES = 192
"""Along a curved axis, whose shear is no polynomial."""


def moment_at(arch: Arch, stretch: LoadedStretch, x: float, force: complex) -> float:
    """`force` is that of `Cut.moment`."""
    cut = stretch.cut(x)
    return cut._replace(at=cut.at + 1j * arch.bulge(x)).moment(force)


def extremes(
    arch: Arch, statics: Statics, force: complex, couple: float, stiffness: float
) -> Values:
    """Where movements cancel, the moments are rounding errors of the `stiffness` E·J/l."""
    found = [
        (x, moment_at(arch, stretch, x, force) + couple)
        for stretch in statics.stretches
        for x in _summits(arch, stretch, force)
    ]
    pressure = max(abs(cut.force - force) for cut in (statics.before_a, *statics.joints))
    size = max(abs(moment) for _, moment in found)
    slack = max(1e-10 * pressure * arch.span, 1e-9 * size, 1e-15 * stiffness)
    for word, sign in (("max", 1), ("min", -1)):
        most = max(sign * moment for _, moment in found)
        x, moment = next((x, m) for x, m in found if sign * m >= most - slack)
        yield f"M{word}", moment
        yield f"xM{word}", x - arch.joints[0][0] + arch.left_x


def _summits(arch: Arch, stretch: LoadedStretch, force: complex) -> Iterator[float]:
    start, end = stretch.first.at.real, stretch.end.real
    count = math.ceil(_SAMPLES * (end - start) / arch.span) + 3 if arch.curve else 1
    places = {start + (end - start) * k / count for k in range(count)} | {end}
    # On a chord, the shear turns round only where the load changes its sign.
    if stretch.rate and 0 < -stretch.q / stretch.rate < end - start:
        places.add(start - stretch.q / stretch.rate)
    shear = partial(_shear, arch, stretch, force)
    yield start
    yield from (
        crossing(shear, a, b, 48) for a, b in pairwise(sorted(places)) if shear(a) * shear(b) <= 0
    )
    yield end


def _shear(arch: Arch, stretch: LoadedStretch, force: complex, x: float) -> float:
    return cross(complex(1, arch.slope(x, stretch.segment)), stretch.cut(x).force - force)
