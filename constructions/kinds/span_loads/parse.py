"""The key `loads` of a problem file: reading it, and writing it back."""

from collections.abc import Sequence
from typing import Any

from constructions.inputs.fields import Fields, digits, is_within
from constructions.inputs.limits import MOST_LOADS
from constructions.inputs.variation import Variation
from constructions.kinds.span_loads.model import Loading, PointLoad, Slant, SpreadLoad

_SLACK = 1e-9
"""As a share of the span: places so near each other are the same, but for rounding."""


def loads_example(left: float, right: float) -> str:
    a, middle, b = map(digits, (left, (left + right) / 2, right))
    return f"[{{ x = {middle}, down = 10 }}, {{ from = {a}, to = {b}, down = 4 }}]"


def places_of_loads(fields: Fields) -> list[float]:
    """Before they are checked, so that an example of a span can carry them."""
    listed = fields.values.get("loads")
    entries = [e for e in listed if isinstance(e, dict)] if isinstance(listed, list) else []
    return [x for e in entries for key in ("x", "from", "to") for x in Fields(e, "").peek(key)]


def read_loading(
    fields: Fields, left: float, right: float, held: Sequence[float], *, beam: bool
) -> Loading:
    """`held` are the places of supports and hinges, or of a point that a cable passes through."""
    points: list[PointLoad] = []
    spreads, slants = [], []
    example = loads_example(left, right)
    for entry in fields.entries("loads", MOST_LOADS, example):
        level = entry.number("right", 0) if "right" in entry else 0.0
        if "from" in entry or "to" in entry:
            if level:
                cure = "Give only its upright part, as `down`, and the rest as point loads"
                raise entry.error("right", "is a level load, but spread loads are upright", cure)
            spreads.append(read_spread(entry, left, right))
            continue
        if "moment" in entry and not beam:
            raise entry.error("moment", "cannot be carried without bending", "Leave it out")
        entry.only("x", "down", "moment", "right", *(() if beam else ("y",)))
        x = read_place(entry, "x", left, right)
        moment = entry.number("moment", 5) if "moment" in entry else 0.0
        down = (
            entry.number("down", 10) if "down" in entry or not (level or "moment" in entry) else 0.0
        )
        y = entry.number("y", -2) if "y" in entry or (level and not beam) else None
        slants += [Slant(len(points), level, y)] if level else []
        points.append(PointLoad(x, down, moment))
    if not slants and not any(value for load in (*points, *spreads) for value in load[-2:]):
        raise fields.error("loads", "are all zero", f"Give at least one, like {example}")
    given = Loading(tuple(points), tuple(spreads), slants=tuple(slants))
    return _joined(given, [*held, left, right], _SLACK * (right - left))


def _joined(given: Loading, places: Sequence[float], slack: float) -> Loading:
    """A load that rounding has put beside a support would count in the shear, and must not."""
    known = [*places, *given.stations()]
    same = {x: next(place for place in known if abs(place - x) <= slack) for x in known}
    points = (load._replace(x=same[load.x]) for load in given.points)
    spreads = (
        load._replace(start=same[load.start], end=same[load.end])
        if same[load.start] < same[load.end]
        else load
        for load in given.spreads
    )
    return Loading(tuple(points), tuple(spreads), given, given.slants)


def loads_table(loading: Loading, vary: Variation) -> list[dict[str, Any]]:
    table: list[dict[str, Any]] = []
    loading = loading.as_given or loading
    slants = {slant.number: slant for slant in loading.slants}
    for k, (x, down, moment) in enumerate(loading.points):
        entry = {"x": vary.x(x)}
        if k in slants:
            _, right, y = slants[k]
            entry["down"], entry["right"] = vary.amounts(down, right)
            entry |= {} if y is None else {"y": vary.point(1j * y)[1]}
        else:
            entry["down"] = vary.amount(down)
        table.append(entry | {"moment": vary.amount(moment)} if moment else entry)
    for start, end, *intensities in loading.spreads:
        first, last = vary.amounts(*intensities)
        down_ = first if first == last else [first, last]
        table.append({"from": vary.x(start), "to": vary.x(end), "down": down_})
    return table


def read_spread(entry: Fields, left: float, right: float) -> SpreadLoad:
    entry.only("from", "to", "down", "right")
    start, end = (read_place(entry, key, left, right) for key in ("from", "to"))
    if end == start:
        raise entry.error("to", "leaves the load no length", "Give a point load, with x")
    if end < start:
        fault = f"is {digits(end)}, which is not to the right of from = {digits(start)}"
        raise entry.error("to", fault, "Give the left end first")
    down = entry.required("down", "4")
    if isinstance(down, list):
        ends = entry.as_pair("down", down, example="[4, 4]")
        return SpreadLoad(start, end, ends.real, ends.imag)
    intensity = entry.as_signed("down", down)
    return SpreadLoad(start, end, intensity, intensity)


def read_place(entry: Fields, key: str, left: float, right: float) -> float:
    example = {"from": left, "to": right}.get(key, (left + right) / 2)
    x = entry.as_number(key, entry.required(key, digits(example)))
    if (place := on_span(x, left, right)) is None:
        cure = f"Give a place from {digits(left)} to {digits(right)}"
        raise entry.error(key, f"is {digits(x)}, where there is nothing to carry it", cure)
    return entry.as_signed(key, place)


def on_span(x: float, left: float, right: float) -> float | None:
    slack = _SLACK * (right - left)
    return min(max(x, left), right) if is_within(x, left - slack, right + slack) else None
