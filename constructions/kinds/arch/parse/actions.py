"""Reading and checking `[material]`, `[[case]]` and `[live]`."""

import math
import re
from itertools import pairwise

from constructions.inputs.fields import Fields, digits, shown
from constructions.inputs.limits import (
    LONGEST_CASE_NAME,
    MOST_AXLES,
    MOST_CASES,
    MOST_LOADS,
    MOST_SEGMENTS_TIMES_CASES,
)
from constructions.kinds.arch.model import MOVEMENTS, Actions, Arch, ArchLoad, Case, Live, Material
from constructions.kinds.span_loads.model import SpreadLoad
from constructions.kinds.span_loads.parse import loads_example, read_place, read_spread

_NEEDS = {
    "temperature": ("alpha", "E"),
    "self_weight": ("unit_weight",),
    **dict.fromkeys(MOVEMENTS[1:], ("E",)),
}
_TYPICAL = {"E": "2.0e7", "alpha": "1.2e-5", "unit_weight": "24"}
ON_A_JOINT = 2e-9
"""As a share of the span: a load so near a joint is meant to stand on it."""


def read_actions(document: Fields, arch: Arch) -> Actions:
    material = _material(document.table("material"), arch)
    cases: list[Case] = []
    for table in case_tables(document, arch):
        case = read_case(table, arch, material)
        if any(other.slug == case.slug for other in cases):
            fault = f"another case is called {case.name!r} too"
            raise table.error("name", fault, "Give each its own name; capitals do not count")
        if case.dead and any(other.dead for other in cases):
            raise table.error("dead", "an earlier case is the dead load", "Mark only one")
        cases.append(case)
    return Actions(material, tuple(cases), _live(document) if "live" in document else None)


def _material(table: Fields, arch: Arch) -> Material:
    table.only(*Material._fields)
    for key, needed in (("G", "E"), ("shear_share", "G")):
        if key in table and needed not in table:
            cure = f"Give {needed}, or leave it out"
            raise table.error(key, f"has no effect without {needed}", cure)
    if "G" in table and not arch.section_area:
        raise table.error("G", "shear strain needs the area", "Give arch.depth or arch.area")
    return Material(**{key: table.size(key, 1) for key in table.values})


def case_tables(document: Fields, arch: Arch) -> list[Fields]:
    if "case" not in document:
        return []
    if not isinstance(listed := document.values["case"], list):
        fault = "is a single table" if isinstance(listed, dict) else f"is {shown(listed)}"
        raise document.error("case", fault, "Begin each case with a line [[case]]")
    most = min(MOST_CASES, MOST_SEGMENTS_TIMES_CASES // arch.segments)
    return document.entries("case", most, "")


def read_case(table: Fields, arch: Arch, material: Material) -> Case:
    table.only("name", "loads", "self_weight", "dead", "girtanner", *MOVEMENTS)
    table.required("name", f'"{table.path.replace("[", " ").rstrip("].")}"')
    name = table.text("name", "")
    if not re.fullmatch(r"[^\W_]([\w -]*\w)?", name) or len(name) > LONGEST_CASE_NAME:
        fault = f"{shown(name)} cannot be part of the names of readings and files"
        cure = f"Use up to {LONGEST_CASE_NAME} letters and digits, with spaces, - or _ between"
        raise table.error("name", fault, cure)
    moves = {key: table.number(key, 0) if key in table else 0.0 for key in MOVEMENTS}
    weighs = table.flag("self_weight", False)
    for key, needs in _NEEDS.items():
        for needed in needs if table.values.get(key) else ():
            if getattr(material, needed) is None:
                cure = f"Add it under [material], as in {needed} = {_TYPICAL[needed]}"
                raise table.error(key, f"needs material.{needed}, which is missing", cure)
    points, spreads = _loads(table, arch) if "loads" in table else ([], [])
    case = Case(
        name,
        tuple(points),
        tuple(spreads),
        _own_weight(table, arch, material.unit_weight or 0.0) if weighs else (),
        table.flag("dead", False),
        (material.alpha or 0.0) * moves["temperature"] - moves["shrinkage"],
        **moves,
        girtanner=table.flag("girtanner", False),
    )
    if not case.loaded and not case.moved:
        cure = f"Give loads, self_weight, or one of {', '.join(MOVEMENTS)}"
        raise table.error("loads", f"nothing acts in the case {name!r}", cure)
    if case.dead:
        _check_dead(table, arch, case)
    return case


def even_load(arch: Arch) -> str:
    """An example, over the left half."""
    start, end = digits(arch.left_x), digits(arch.left_x + arch.span / 2)
    return f"[{{ from = {start}, to = {end}, down = 1 }}]"


def _loads(table: Fields, arch: Arch) -> tuple[list[ArchLoad], list[SpreadLoad]]:
    ends = arch.left_x, arch.left_x + arch.span

    def placed(x: float) -> float:
        x += arch.joints[0][0] - arch.left_x
        nearest = min((joint for joint, _ in arch.joints), key=lambda joint: abs(joint - x))
        return nearest if abs(nearest - x) <= ON_A_JOINT * arch.span else x

    points, spreads = [], []
    example = even_load(arch) if table.values.get("girtanner") else loads_example(*ends)
    for entry in table.entries("loads", MOST_LOADS, example):
        if "from" in entry or "to" in entry:
            entry.only("from", "to", "down")
            start, end, first, last = read_spread(entry, *ends)
            if placed(start) == placed(end):
                raise entry.error("to", "leaves the load no length", "Give a point load, with x")
            spreads.append(SpreadLoad(placed(start), placed(end), first, last))
            continue
        entry.only("x", "down", "right", "moment", "height")
        x = placed(read_place(entry, "x", *ends))
        if "height" in entry and "right" not in entry:
            raise entry.error("height", "has no effect without right", "Give the level force")
        if "right" not in entry and "moment" not in entry:
            entry.required("down", "120")
        sizes = {key: entry.number(key, 0) for key in entry.values if key != "x"}
        points.append(ArchLoad(x, **sizes, bulge=arch.bulge(x)))
    return (
        [load for load in points if load.down or load.right or load.moment],
        [load for load in spreads if load.first or load.last],
    )


def _own_weight(table: Fields, arch: Arch, unit_weight: float) -> tuple[SpreadLoad, ...]:
    if not arch.section_area:
        raise table.error("self_weight", "needs the area", "Give arch.depth or arch.area")
    weights = []
    for (a, b), area in zip(pairwise(arch.joints), arch.section_area, strict=True):
        intensity = unit_weight * area * math.dist(a, b) / (b[0] - a[0])
        weights.append(SpreadLoad(a[0], b[0], intensity, intensity))
    return tuple(weights)


def _check_dead(table: Fields, arch: Arch, case: Case) -> None:
    """Abb. 15 begins with a funicular of weights through A, G and B, so there must be one."""
    xa, xb = arch.joints[0][0], arch.joints[-1][0]
    downward = all(p.down > 0 and not p.right and not p.moment for p in case.points)
    if case.moved or not downward or any(min(load[2:]) < 0 for load in case.spreads):
        cure = "Move all else into another case, or leave dead out"
        raise table.error("dead", "is for downward loads alone", cure)
    if not (case.spreads or case.weight or any(xa < p.x < xb for p in case.points)):
        raise table.error("dead", "no load stands between the springings", "Leave dead out")
    if arch.hinge_on_chord:
        fault = "A, G and B are in line, so no thrust line passes through all three"
        raise table.error("dead", fault, "Leave it out")


def _live(document: Fields) -> Live:
    table = document.table("live")
    table.only(*Live._fields)
    if "uniform" not in table and "axles" not in table:
        cure = "Give uniform = 5, or axles and their spacing, or both"
        raise document.error("live", "has no load", cure)

    def sizes(key: str, least: int, most: int, example: str) -> tuple[float, ...]:
        listed = table.as_list(key, table.required(key, example), least, most, example)
        return tuple(table.as_size(key, v, f"entry {k} ") for k, v in enumerate(listed, 1))

    train = [100] * min(1 + len(table.peek("spacing")), MOST_AXLES)
    axles = sizes("axles", 1, MOST_AXLES, f"{train}") if "axles" in table else ()
    gaps = max(0, len(axles) - 1)
    if not gaps and table.values.get("spacing"):
        raise table.error("spacing", "needs two axles at least", "Leave it out")
    spacing = sizes("spacing", gaps, gaps, f"{[3] * gaps}") if gaps else ()
    return Live(table.size("uniform", 5) if "uniform" in table else 0.0, axles, spacing)
