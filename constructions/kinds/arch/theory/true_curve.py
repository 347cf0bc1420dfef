"""The load cases of a curved arch, from a chain so fine that it is the curve."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from constructions.kinds.arch.model import Actions, Arch, Case

_SEGMENTS = 600
"""The thrust of such a chain is within about 3e-6 of the curve's."""


def on_the_curve(
    arch: Arch, actions: Actions, solve: Callable[[Arch, Actions], Mapping[str, float]]
) -> dict[str, float]:
    assert arch.curve
    each = max(1, _SEGMENTS // arch.segments)
    curve = arch.curve._replace(segments=arch.segments * each)
    (gx, gy), joints = curve.joints[arch.hinge * each], curve.joints

    def repeated(sizes: tuple[float, ...] | None) -> tuple[float, ...]:
        return tuple(size for size in sizes or () for _ in range(each))

    fine = replace(
        arch,
        joints=tuple(
            (x - gx, y - gy) if j % each else arch.joints[j // each]
            for j, (x, y) in enumerate(joints)
        ),
        hinge=arch.hinge * each,
        inertia=repeated(arch.inertia),
        area=repeated(arch.area) or None,
        depth=repeated(arch.depth) or None,
        section_area=repeated(arch.section_area) or None,
        sections=(),
        curve=curve,
    )
    cases = tuple(_moved_on_to(fine, case) for case in actions.cases)
    values = {}
    for name, value in solve(fine, Actions(actions.material, cases, None)).items():
        case, _, key = name.partition(".")
        at_joint = re.fullmatch(r"(\w+)\.(\d+)", key)
        if not any(case == known.name for known in cases) or key.isdigit():
            continue
        if not at_joint:
            values[name] = value
        elif int(at_joint[2]) % each == 0:
            values[f"{case}.{at_joint[1]}.{int(at_joint[2]) // each}"] = value
    return values


def _moved_on_to(fine: Arch, case: Case) -> Case:
    return replace(case, points=tuple(p._replace(bulge=fine.bulge(p.x)) for p in case.points))
