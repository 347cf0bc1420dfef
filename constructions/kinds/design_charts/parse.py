"""Checking the table `[charts]`."""

from constructions.inputs.fields import Fields
from constructions.kinds.design_charts.model import Marked

_RANGES = {"m": (0.5, 20), "n": (0.005, 2), "r": (0.1, 8)}
"""What the charts can show beside the book's curves."""


def read_marked(table: Fields) -> Marked:
    table.only(*Marked._fields)
    span = table.size("span", 46)
    rise = within(table, "rise", table.size("rise", 6), span / 100, 2 * span)
    depth = within(table, "crown_depth", table.size("crown_depth", 0.7), 0, rise)
    laws = (within(table, key, table.size_or(key, 1), *limits) for key, limits in _RANGES.items())
    return Marked(span, rise, depth, *laws)


def within(table: Fields, key: str, value: float, low: float, high: float, hint: str = "") -> float:
    if not low <= value <= high:
        cure = ". ".join(filter(None, (f"Give from {low:.3g} to {high:.3g}", hint)))
        raise table.error(key, f"is {value:g}, which is beyond the reach of the method", cure)
    return value


def no_fixed_scale(document: Fields) -> None:
    drawing = document.table("drawing")
    if "scale" in drawing:
        raise drawing.error("scale", "has no use, since charts fix their own", "Leave it out")
