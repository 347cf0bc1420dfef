"""Checking the table `[beam]`."""

from collections.abc import Sequence
from itertools import pairwise

from constructions.inputs.fields import Fields, digits
from constructions.kinds.beam.model import NAMES, Beam
from constructions.kinds.span_loads.parse import on_span, places_of_loads, read_loading

_SAME = 1e-9


def read_beam(fields: Fields) -> Beam:
    fields.only("length", "supports", "clamped", "hinges", "loads", "EI", "level_base")
    farthest = max([0, *fields.peek("supports"), *places_of_loads(fields)])
    length = fields.as_size("length", fields.required("length", digits(farthest or 8)))
    clamped = _read_clamp(fields, length)
    supports = _read_supports(fields, length, clamped)
    hinges = _read_hinges(fields, length, supports, clamped)
    _refuse_unless_determinate(fields, length, supports, clamped, hinges)
    loading = read_loading(fields, 0, length, (*supports, *hinges), beam=True)
    for x in {load.x for load in loading.points if load.moment}.intersection(hinges):
        fault = f"put a couple on the hinge at {digits(x)}, which cannot tell what piece it turns"
        raise fields.error("loads", fault, "Move it a little to one side")
    stiffness = fields.size("EI", 20000) if "EI" in fields else None
    level_base = fields.flag("level_base", True) if "level_base" in fields else None
    return Beam(length, supports, clamped, hinges, loading, stiffness, level_base)


def _read_clamp(fields: Fields, length: float) -> float | None:
    if "clamped" not in fields:
        return None
    x = fields.number("clamped", 0)
    for end in (0.0, length):
        if abs(x - end) <= _SAME * length:
            return end
    cure = f"Give 0 or {digits(length)}"
    raise fields.error("clamped", f"is {digits(x)}, which is not an end of the beam", cure)


def _read_places(fields: Fields, key: str, length: float, example: str) -> list[float]:
    listed = fields.as_list(key, fields.values[key], 0, len(NAMES) - 1, example)
    places = [on_span(fields.as_signed(key, x), 0.0, length) for x in listed]
    if None in places:
        cure = f"Give places from 0 to {digits(length)}"
        where = "under" if key == "supports" else "on"
        raise fields.error(key, f"one of them is not {where} the beam", cure)
    return [x for x in places if x is not None]


def _listed(places: Sequence[float]) -> str:
    return f"[{', '.join(map(digits, places))}]"


def _fitting_supports(hinges: Sequence[float], length: float, clamped: float | None) -> list[float]:
    """For an example: one under each piece that is not clamped, and else one more at the left."""
    pieces = pairwise(sorted({0.0, length, *(x for x in hinges if 0 < x < length)}))
    places = [b if b == length else (a + b) / 2 for a, b in pieces if clamped not in (a, b)]
    return [0.0, *places] if clamped is None else places


def _read_supports(fields: Fields, length: float, clamped: float | None) -> tuple[float, ...]:
    if "supports" not in fields:
        return (0.0, length) if clamped is None else ()
    example = _listed(_fitting_supports(fields.peek("hinges"), length, clamped))
    places = _read_places(fields, "supports", length, example)
    if clamped is None and len(places) < 2:
        fault = "are fewer than two, so the beam is a mechanism"
        raise fields.error(
            "supports", fault, f"Write two or more, like {example}, or give `clamped`"
        )
    for k, (a, b) in enumerate(pairwise(places)):
        if abs(b - a) <= _SAME * length:
            fault = "both are at one place, so the beam is a mechanism that turns about it"
            fault = fault if len(places) == 2 and clamped is None else "two are at one place"
            raise fields.error("supports", fault, "Move them apart")
        if b < a:
            k += clamped == 0
            fault = f"{NAMES[k]} lies to the right of {NAMES[k + 1]}"
            raise fields.error("supports", fault, "Give the left one first")
    if clamped is not None and any(abs(x - clamped) <= _SAME * length for x in places):
        raise fields.error("supports", "one stands at the clamp, and is redundant", "Leave it out")
    return tuple(places)


def _read_hinges(
    fields: Fields, length: float, supports: Sequence[float], clamped: float | None
) -> tuple[float, ...]:
    if "hinges" not in fields:
        return ()
    spans = pairwise(supports[1:] if clamped is None else sorted([*supports, clamped]))
    example = _listed([(a + b) / 2 for a, b in spans])
    places = sorted(_read_places(fields, "hinges", length, example))
    if any(b - a <= _SAME * length for a, b in pairwise([0, *places, length])):
        fault = "one is at an end of the beam, or two are at one place"
        raise fields.error("hinges", fault, "Leave that one out")
    return tuple(next((s for s in supports if abs(s - x) <= _SAME * length), x) for x in places)


def _refuse_unless_determinate(
    fields: Fields,
    length: float,
    supports: Sequence[float],
    clamped: float | None,
    hinges: Sequence[float],
) -> None:
    """A piece between hinges stands once two of its points do, and then holds its neighbours."""
    standing, loose = set(supports), list(pairwise([0.0, *hinges, length]))
    while firm := [
        (a, b) for a, b in loose if clamped in (a, b) or sum(a <= x <= b for x in standing) > 1
    ]:
        standing.update(*firm)
        loose = [piece for piece in loose if piece not in firm]
    if loose:
        a, b = map(digits, loose[0])
        fault = f"make a mechanism: the piece from {a} to {b} can move"
        raise fields.error("hinges", fault, "Move or remove a hinge, or add a support")
    if surplus := len(supports) - len(hinges) - (2 if clamped is None else 0):
        fault = f"make the beam redundant to degree {surplus}, so statics alone cannot solve it"
        cure = f"Remove {surplus} of them, or add as many `hinges`"
        raise fields.error("supports", fault, cure)
