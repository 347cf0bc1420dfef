"""Reading and checking `[sizing]`."""

from itertools import pairwise
from typing import Any

from constructions.errors import ProblemError
from constructions.inputs.fields import Fields
from constructions.inputs.settings import Settings
from constructions.kinds.design_charts.formulas import RANGES
from constructions.kinds.design_charts.parse import eighth, span_example, within
from constructions.kinds.sizing import model
from constructions.kinds.sizing.economy import HINGES
from constructions.kinds.sizing.model import TONNES, Requirements

_NUMBERS = (
    *("allowance", "unit_weight", "E", "alpha", "m", "springing_load", "fill"),
    *("first_depth", "price_ratio"),
)
_KEYS = (
    *("span", "rise", "height", "deck", "live", "allowable", "temperature"),
    *(*_NUMBERS, "no_tension", "hinge", "hingeless"),
)
# In tonnes and metres. Wide, yet they catch a value in another unit than the file's.
_PLAUSIBLE = {
    **{"allowable": (5, 1e5), "unit_weight": (0.3, 10), "E": (1e4, 1e8), "fill": (0.01, 10)},
    **{"deck": (0, 100), "live": (1e-3, 100), "springing_load": (0.01, 1000), "allowance": (0, 20)},
}


def tonne_in(settings: Settings) -> float:
    if settings.length != "m" or settings.force not in TONNES:
        key = "units.length" if settings.length != "m" else "units.force"
        fault = "the book's charts and hinge weights hold figures in tonnes and metres"
        raise ProblemError(settings.file, key, fault, f"Use m, and one of {', '.join(TONNES)}")
    return TONNES[settings.force]


def read_requirements(table: Fields, settings: Settings) -> Requirements:
    table.only(*_KEYS)
    tonne = tonne_in(settings)
    for keys in (("rise", "height"), ("m", "springing_load", "fill")):
        if len(given := [key for key in keys if key in table]) > 1:
            raise table.error(given[1], f"{given[0]} is given too", "Keep one of the two")
    rise_key = "height" if "height" in table else "rise"
    span = within(
        table, "span", table.size("span", min(max(span_example(table), 1), 1000)), 1, 1000
    )
    values: dict[str, Any] = {
        "span": span,
        "rise": within(table, rise_key, table.size(rise_key, eighth(span)), span / 100, span),
        "deck": table.as_number("deck", table.required("deck", f"{1.5 * tonne:.3g}")),
        "allowable": table.size("allowable", float(f"{400 * tonne:.1g}")),
        "unit_weight": model.CONCRETE_WEIGHT * tonne,
        "E": model.CONCRETE_MODULUS * tonne,
        **{key: table.size(key, 1) for key in _NUMBERS if key in table},
    }
    live = _live(table, tonne)
    for key, value in (*values.items(), *(("live", load) for _, load in live)):
        if key in _PLAUSIBLE:
            low, high = (limit * tonne for limit in _PLAUSIBLE[key])
            within(table, key, value, low, high, f"Forces are in {settings.force}, lengths in m")
    within(table, "m", values.get("m", 1), *RANGES["m"])
    within(table, "alpha", values.get("alpha", 0), 0, 1e-3)
    if "first_depth" in values:
        within(table, "first_depth", values["first_depth"], 1e-4 * span, span)
    temperature = table.values.get("temperature", model.USUAL_TEMPERATURE)
    return Requirements(
        **values,
        live=live,
        temperature=within(
            table, "temperature", abs(table.as_number("temperature", temperature)), 0, 100
        ),
        to_the_top="height" in table,
        no_tension=table.flag("no_tension", False),
        hinge=table.choice("hinge", HINGES, "rocker"),
        hingeless=_hingeless(table, values["rise"]),
        tonne=tonne,
    )


def _live(table: Fields, tonne: float) -> tuple[tuple[float, float], ...]:
    listed = table.required("live", f"{0.5 * tonne:.2g}")
    if not isinstance(listed, list):
        return ((0.0, table.as_size("live", listed)),)
    example = f"[[20, {0.9 * tonne:.2g}], [60, {0.6 * tonne:.2g}]], each a span and its load"
    pairs = [(p.real, p.imag) for p in table.as_points("live", listed, 1, 50, example)]
    if any(long <= short for (short, _), (long, _) in pairwise(pairs)):
        raise table.error("live", "its spans do not grow", f"List them in order, like {example}")
    return tuple(pairs)


def _hingeless(table: Fields, rise: float) -> tuple[float, float] | None:
    if "hingeless" not in table:
        return None
    depths = table.table("hingeless")
    keys = "crown_depth", "springing_depth"
    depths.only(*keys)
    crown, springing = (
        within(depths, k, depths.size(k, eighth(rise)), 1e-3 * rise, rise) for k in keys
    )
    return crown, springing
