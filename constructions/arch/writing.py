"""An arch as the `[arch]` table of a problem file, as it is or varied for another student."""

import math
from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from random import Random
from typing import Any

from constructions.arch.model import Arch
from constructions.problems.varying import factor, significant


def arch_table(arch: Arch, rng: Random | None) -> dict[str, Any]:
    joints, sizes = list(arch.joints), _sizes(arch)
    if rng:
        joints = _varied_joints(arch, rng)
        thicker, taper = factor(rng), rng.uniform(0.6, 1.4)
        for key, power in (("depth", 1), ("area", 1), ("inertia", 3)):
            if values := sizes.get(key):
                least = min(values)
                sizes[key] = [
                    significant(least * (v / least) ** taper * thicker**power, 2) for v in values
                ]
    ax, ay = (Decimal(repr(value)) for value in joints[0])
    axis = [[float(Decimal(repr(x)) - ax), float(Decimal(repr(y)) - ay)] for x, y in joints]
    short = {key: values[0] if len(set(values)) == 1 else values for key, values in sizes.items()}
    table: dict[str, Any] = {} if arch.system == "one-hinged" else {"system": arch.system}
    table |= {"axis": axis, "hinge": arch.hinge, **short, "sections": list(arch.sections)}
    return table if arch.area or not arch.depth else table | {"axial": False}


def _sizes(arch: Arch) -> dict[str, list[float]]:
    """A rectangle where the section is one, and else what is known of it."""
    sizes = {"depth": arch.depth, "inertia": arch.inertia, "area": arch.area}
    if arch.depth:
        widths = [
            significant(12 * j / d**3, 12) for j, d in zip(arch.inertia, arch.depth, strict=True)
        ]
        areas = [b * d for b, d in zip(widths, arch.depth, strict=True)]
        if _same(arch.area or areas, areas):
            sizes = {"depth": arch.depth, "width": tuple(widths)}
    return {key: list(values) for key, values in sizes.items() if values}


def _same(first: Sequence[float], second: Sequence[float]) -> bool:
    return all(math.isclose(a, b, rel_tol=1e-11) for a, b in zip(first, second, strict=True))


def _varied_joints(arch: Arch, rng: Random) -> list[tuple[float, float]]:
    """Another span, rise and slope of the chord. A symmetric arch stays symmetric."""
    (xa, ya), (xb, yb) = arch.joints[0], arch.joints[-1]
    slope = (yb - ya) / (xb - xa)
    wider, higher, steeper = rng.randint(8, 13) / 10, factor(rng), factor(rng, 0.4)
    narrowest = min(b[0] - a[0] for a, b in pairwise(arch.joints))
    decimals = 2 - math.floor(math.log10(min(narrowest, arch.height)))
    return [
        (
            round(x * wider, decimals),
            round((y - slope * x) * higher + slope * x * steeper, decimals),
        )
        for x, y in arch.joints
    ]
