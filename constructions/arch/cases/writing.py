"""Material, cases and live load as tables of a problem file, as they are or for a variant."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from random import Random
from typing import Any

from constructions.arch.cases.model import MOVEMENTS, Actions, Case
from constructions.arch.model import Arch
from constructions.course.variation import Variation
from constructions.problems.varying import significant


def action_tables(
    actions: Actions, arch: Arch, axis: Sequence[Sequence[float]], rng: Random | None
) -> dict[str, Any]:
    """`axis` is that of the arch as it was written. A load keeps its place in its segment."""
    vary, xs = Variation(rng), [x for x, _ in arch.joints]

    def place(x: float) -> float:
        j = bisect_left(xs, x)
        if xs[j] == x:
            return axis[j][0]
        share = (x - xs[j - 1]) / (xs[j] - xs[j - 1])
        return significant(axis[j - 1][0] + share * (axis[j][0] - axis[j - 1][0]), 4 if rng else 13)

    tables: dict[str, Any] = {"material": _given(actions.material._asdict())}
    if tie := arch.tie:
        modulus = tie.modulus if actions.material.E else None
        tables["tie"] = _given({"area": vary.amount(tie.area), "modulus": modulus})
    if actions.cases:
        tables["case"] = [_case_table(case, place, vary) for case in actions.cases]
    if live := actions.live:
        loads = {"uniform": vary.amount(live.uniform), "axles": vary.amounts(*live.axles)}
        tables["live"] = _given(loads | {"spacing": list(live.spacing)})
    return tables


def _case_table(case: Case, place: Callable[[float], float], vary: Variation) -> dict[str, Any]:
    loads: list[dict[str, Any]] = []
    for load in case.points:
        down, right, moment = vary.amounts(load.down, load.right, load.moment)
        sizes = {"down": down, "right": right, "moment": moment, "height": right and load.height}
        loads.append({"x": place(load.x), **_given(sizes)})
    for start, end, *intensities in case.spreads:
        loads.append({"from": place(start), "to": place(end), "down": vary.amounts(*intensities)})
    moves = {key: vary.amount(getattr(case, key)) for key in MOVEMENTS}
    marks = {
        "name": case.name,
        "dead": case.dead,
        "girtanner": case.girtanner,
        "self_weight": bool(case.weight),
    }
    return _given({**marks, **moves, "loads": loads})


def _given(values: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value}
