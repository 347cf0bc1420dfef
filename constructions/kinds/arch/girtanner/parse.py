"""Checking that a case with `girtanner = true` is one that his paper treats."""

import math
from itertools import pairwise

from constructions.inputs.fields import Fields
from constructions.kinds.arch.girtanner.model import Parabola
from constructions.kinds.arch.model import Actions, Arch, Case
from constructions.kinds.arch.parse.actions import case_tables, even_load

_SLACK = 1e-6


def check_girtanner(document: Fields, arch: Arch, actions: Actions) -> None:
    for table, case in zip(case_tables(document, arch), actions.cases, strict=True):
        if case.girtanner:
            _check_case(table, arch, case, actions.material.E is not None)


def _check_case(table: Fields, arch: Arch, case: Case, has_modulus: bool) -> None:
    law = 'Give [arch] system = "fixed", span, rise, segments and crown_inertia, without m and n'
    if arch.system != "fixed" or not _is_parabolic(arch):
        fault = "is for a fixed parabola on a level chord, with J·cos φ constant"
        raise table.error("girtanner", fault, law)
    if not has_modulus:
        raise table.error(
            "girtanner", "needs material.E, which is missing", "Add it under [material]"
        )
    moved = case.spread or case.settlement or case.turn_a or case.turn_b
    even = all(s.start == arch.joints[0][0] and s.first == s.last for s in case.spreads)
    if moved or case.points or case.weight or len(case.spreads) > 1 or not even:
        fault = "is for one even load that begins at A, and for temperature and shrinkage"
        cure = f"Write loads = {even_load(arch)}, and move all else into another case"
        raise table.error("girtanner", fault, cure)


def _is_parabolic(arch: Arch) -> bool:
    parabola, (xa, ya) = Parabola.through(arch), arch.joints[0]
    on_curve = all(
        abs(y - ya - parabola.height(x - xa)) <= _SLACK * arch.height for x, y in arch.joints
    )
    return (
        parabola.rise > 0
        and on_curve
        and all(
            math.isclose(
                inertia * (b[0] - a[0]) / math.dist(a, b), parabola.inertia, rel_tol=_SLACK
            )
            for inertia, (a, b) in zip(arch.inertia, pairwise(arch.joints), strict=True)
        )
    )
