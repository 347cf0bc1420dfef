"""The tables of a problem file, as they are or varied for another student."""

from random import Random
from typing import Any

from constructions.inputs.variation import factor, significant
from constructions.kinds.arch.model import Actions, Case
from constructions.kinds.arch.second_order.model import Bowstring
from constructions.kinds.arch.second_order.parse import FLAT


def bowstring_table(bow: Bowstring, rng: Random | None) -> dict[str, Any]:
    """A variant is another parabola, with the same sections. It is not made steep."""
    arch, span, rise = bow.arch, bow.span, bow.rise
    if rng:
        span = significant(span * factor(rng, 0.15), 2)
        ratio = min(bow.rise / bow.span * factor(rng, 0.15), 0.99 * max(FLAT, rise / bow.span))
        rise = significant(span * ratio, 3)
    shares = [(x - bow.left) / bow.span for x in bow.xs]
    shape: dict[str, Any] = {"span": _tidy(span), "rise": _tidy(rise), "segments": arch.segments}
    if any(abs(share - j / arch.segments) > 1e-12 for j, share in enumerate(shares)):
        shape = {"axis": [[_tidy(s * span), _tidy(4 * rise * s * (1 - s))] for s in shares]}
    sizes = {"depth": arch.depth, "inertia": arch.inertia, "area": arch.area}
    listed = {
        key: [*map(_tidy, v)] if len(set(v)) > 1 else _tidy(v[0]) for key, v in sizes.items() if v
    }
    return {"system": "tied", **shape, **listed}


def further_tables(
    bow: Bowstring, actions: Actions, table: dict[str, Any], rng: Random | None
) -> dict[str, Any]:
    """A variant's dead load has one factor, and all other loads have another."""
    design, tie = bow.design, bow.arch.tie
    assert tie
    dead, live = design.dead, design.live
    if rng:
        dead, live = (significant(load * factor(rng, 0.15), 2) for load in (dead, live))
    stretch = (table["span"] if "span" in table else table["axis"][-1][0]) / bow.span

    def place(x: float) -> float:
        return _tidy((x - bow.left) * stretch)

    def other(load: float) -> float:
        return significant(load * live / design.live, 3) if rng else load

    def even(load: float) -> float:
        kept = {design.live: live, design.dead: dead, _tidy(design.dead + design.live): dead + live}
        return _tidy(kept[load]) if load in kept else other(load)

    def case_table(case: Case) -> dict[str, Any]:
        spreads = [
            {"from": place(a), "to": place(b), "down": even(q)} for a, b, q, _ in case.spreads
        ]
        points = [{"x": place(load.x), "down": other(load.down)} for load in case.points]
        return {"name": case.name, "loads": spreads + points}

    keys = design._replace(dead=dead, live=live)._asdict()
    tables: dict[str, Any] = {
        "tie": {"area": tie.area, "modulus": tie.modulus},
        "material": {"E": bow.modulus},
        "second_order": {key: _tidy(v) for key, v in keys.items() if v or key == "share"},
    }
    return tables | ({"case": list(map(case_table, actions.cases))} if actions.cases else {})


def _tidy(value: float) -> float:
    return significant(value, 12)
