"""An arch and its loads as tables of a problem file, as they are or varied for a student."""

import math
from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise
from random import Random
from typing import Any

from constructions.inputs.variation import Variation, factor, significant
from constructions.kinds.arch.model import MOVEMENTS, Actions, Arch, Case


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


def loaded_arch_table(arch: Arch, rng: Random | None) -> dict[str, Any]:
    """Weight and stresses need the area, even where the axis is not to shorten."""
    table = arch_table(replace(arch, area=arch.section_area), rng)
    return table if arch.area else table | {"axial": False}


def table_as_written(written: Mapping[str, Any], arch: Arch, rng: Random | None) -> dict[str, Any]:
    """A law is kept as a law, for the plates that ask for it. Its variants differ in rise."""
    table = dict(written)
    if isinstance(table.get("axis"), str):
        x, y = arch.left_x - arch.joints[0][0], -arch.joints[0][1]
        table["axis"] = [[significant(a + x, 14), significant(b + y, 14)] for a, b in arch.joints]
    if rng:
        higher = factor(rng)
        if "axis" in table:
            table["axis"] = [[x, significant(y * higher, 4)] for x, y in table["axis"]]
        else:
            table["rise"] = significant(table["rise"] * higher, 3)
        if form := table.get("form"):
            table["form"] = form | {"crown_load": significant(form["crown_load"] * factor(rng), 2)}
    return table


def moved_along(document: dict[str, Any], by: float) -> dict[str, Any]:
    """A file with a listed axis, its joints and loads further to the right."""

    def moved(x: float) -> float:
        return float(Decimal(repr(x)) + Decimal(repr(by)))

    for joint in document["arch"]["axis"]:
        joint[0] = moved(joint[0])
    for load in (load for case in document.get("case", ()) for load in case.get("loads", ())):
        load |= {key: moved(load[key]) for key in ("x", "from", "to") if key in load}
    return document
