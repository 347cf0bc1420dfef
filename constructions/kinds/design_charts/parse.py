"""Checking the table `[charts]`."""

from constructions.inputs.fields import Fields, digits, is_within
from constructions.inputs.variation import significant
from constructions.kinds.design_charts.model import Marked

_RANGES = {"m": (0.5, 20), "n": (0.005, 2), "r": (0.1, 8)}
"""What the charts can show beside the book's curves."""


def read_marked(table: Fields) -> Marked:
    table.only(*Marked._fields)
    span = table.size("span", span_example(table))
    rise = within(table, "rise", table.size("rise", eighth(span)), span / 100, 2 * span)
    depth = within(table, "crown_depth", table.size("crown_depth", eighth(rise)), 0, rise)
    laws = (within(table, key, table.size_or(key, 1), *limits) for key, limits in _RANGES.items())
    return Marked(span, rise, depth, *laws)


def span_example(table: Fields) -> float:
    rises = [rise for key in ("rise", "height") for rise in table.peek(key) if rise > 0]
    return significant(8 * rises[0], 2) if rises else 46


def eighth(value: float) -> float:
    """A usual rise for a span, or depth for a rise, as an example."""
    return significant(value / 8, 2)


def within(table: Fields, key: str, value: float, low: float, high: float, hint: str = "") -> float:
    if not is_within(value, low, high):
        cure = ". ".join(filter(None, (f"Give from {digits(low)} to {digits(high)}", hint)))
        raise table.error(key, f"is {digits(value)}, which is beyond the reach of the method", cure)
    return value


def no_fixed_scale(document: Fields) -> None:
    drawing = document.table("drawing")
    if "scale" in drawing:
        raise drawing.error("scale", "has no use, since charts fix their own", "Leave it out")
