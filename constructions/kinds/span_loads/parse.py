"""The key `loads` of a problem file: reading it, and writing it back."""

from typing import Any

from constructions.inputs.fields import Fields
from constructions.inputs.limits import MOST_LOADS
from constructions.inputs.variation import Variation
from constructions.kinds.span_loads.model import Loading, PointLoad, SpreadLoad

_EXAMPLE = "[{ x = 2, down = 10 }, { from = 0, to = 6, down = 4 }]"


def read_loading(fields: Fields, left: float, right: float, *, moments: bool) -> Loading:
    points, spreads = [], []
    for entry in fields.entries("loads", MOST_LOADS, _EXAMPLE):
        if "right" in entry and entry.number("right", 0):
            cure = "Give only its upright part, as `down`"
            raise entry.error("right", "is a level load, but these must be upright", cure)
        if "from" in entry or "to" in entry:
            spreads.append(read_spread(entry, left, right))
            continue
        if "moment" in entry and not moments:
            raise entry.error("moment", "cannot be carried without bending", "Leave it out")
        entry.only("x", "down", "moment", "right")
        x = read_place(entry, "x", left, right)
        moment = entry.number("moment", 5) if "moment" in entry else 0.0
        down = entry.number("down", 10) if "down" in entry or "moment" not in entry else 0.0
        points.append(PointLoad(x, down, moment))
    if not any(value for load in (*points, *spreads) for value in load[-2:]):
        raise fields.error("loads", "are all zero", f"Give at least one, like {_EXAMPLE}")
    return Loading(tuple(points), tuple(spreads))


def loads_table(loading: Loading, vary: Variation) -> list[dict[str, Any]]:
    table: list[dict[str, Any]] = []
    for x, down, moment in loading.points:
        entry = {"x": vary.x(x), "down": vary.amount(down)}
        table.append(entry | {"moment": vary.amount(moment)} if moment else entry)
    for start, end, *intensities in loading.spreads:
        first, last = vary.amounts(*intensities)
        down_ = first if first == last else [first, last]
        table.append({"from": vary.x(start), "to": vary.x(end), "down": down_})
    return table


def read_spread(entry: Fields, left: float, right: float, slack: float = 0.0) -> SpreadLoad:
    entry.only("from", "to", "down", "right")
    start, end = (read_place(entry, key, left, right, slack) for key in ("from", "to"))
    if end <= start:
        fault = f"is {end:g}, which is not to the right of from = {start:g}"
        raise entry.error("to", fault, "Give the left end first")
    down = entry.required("down", "4")
    if isinstance(down, list):
        ends = entry.as_pair("down", down)
        return SpreadLoad(start, end, ends.real, ends.imag)
    intensity = entry.as_signed("down", down)
    return SpreadLoad(start, end, intensity, intensity)


def read_place(entry: Fields, key: str, left: float, right: float, slack: float = 0.0) -> float:
    """`slack` is for ends that are known only to within rounding."""
    x = entry.number(key, (left + right) / 2)
    if not left - slack <= x <= right + slack:
        cure = f"Give a place from {left:g} to {right:g}"
        raise entry.error(key, f"is {x:g}, where there is nothing to carry it", cure)
    return x
