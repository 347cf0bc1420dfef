"""Tafel X: the crown depths with one hinge and with none, and where the two cost the same."""

import math
from dataclasses import replace
from functools import cache
from itertools import pairwise

from constructions.captions import say
from constructions.drawing.plates import equals, withheld
from constructions.kinds.design_charts.charting import begin_chart, guides
from constructions.kinds.sizing.economy import break_even, hinge_worth, region_limits
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.rules import (
    HINGELESS,
    ONE_HINGED,
)
from constructions.kinds.sizing.span_charts import describe, limit_path
from constructions.polygons import roman
from graphics import Board, Role, amount
from graphics.charts.chart import Chart, ChartCurve, Range

_RISES = (6, 10, 15, 20, 25)
_PRICES = {0.0: "0", 0.01: "1/100", 0.02: "1/50"}
_USUAL_CROWN = 2.5


def draw_cost_chart(board: Board, own: Requirements) -> None:
    plate, paths = begin_chart(board, 10), crown_paths(own)
    curves = []
    for rise in (f for f in _RISES if not math.isclose(f, own.rise, rel_tol=0.08)):
        hinged, hingeless = crown_paths(replace(own, rise=rise))
        curves.append(ChartCurve(f"hinged.{rise}", equals("$f$", rise, "m"), hinged, 0.9))
        curves.append(
            ChartCurve(f"hingeless.{rise}", amount(rise, "m"), hingeless, 0.97, Role.DASHED)
        )
    book = replace(own, span=1, rise=1)  # the same for every user, so it is worked out once
    evens = [
        ChartCurve(f"even.{price:g}", name, _break_even(book, price), role=Role.LOAD)
        for price, name in _PRICES.items()
    ]
    crowns = [next((p.real for p in path if p.imag >= own.span), 0.0) for path in paths]
    last = max(_USUAL_CROWN, *(1.1 * crown for crown in crowns))
    shown = (
        p.imag
        for path in (*paths, *(c.path for c in curves))
        for p in path
        if p.real <= 1.05 * last
    )
    ranges = (
        Range("$d_s$", "m", 0, last, 167),
        Range("$l$", "m", 0, max(1.05 * own.span, *shown), 180),
    )
    chart = Chart(plate, "a", say("tafel-10.a"), *ranges)
    chart.name_ends(evens)
    chart.family(
        curves,
        [
            *paths,
            *(even.path for even in evens),
            *(guides(crown or last, own.span) for crown in crowns),
        ],
    )
    part = chart.part
    describe(part, own)
    part.note(say("tafel-10.key"))
    part.note(say("tafel-10.even"))

    plate.step(say("charts.step-own"), given=True)
    drawn = [
        chart.plot(path, Role.FUNICULAR, name)
        for path, name in zip(paths, ("own.hinged", "own.hingeless"), strict=True)
    ]
    for curve, key in zip(drawn, ("hinged", "hingeless"), strict=True):
        shown_end = [point for point in curve if point.value.real <= last][-1]
        part.label(say(f"tafel-10.{key}"), shown_end, role=Role.FUNICULAR, name=f"own.{key}")
    for number, (low, high) in enumerate(pairwise((0, *region_limits(own))), 1):
        on_chart = [point for point in drawn[0] if point.value.real <= last]
        if stretch := [point for point in on_chart if low < point.value.imag < high]:
            at = min(stretch, key=lambda point: abs(point.value.imag - (low + high) / 2))
            part.label(roman(number), at, toward=135, role=Role.FUNICULAR, name=f"region.{number}")
    for number, limit in enumerate(region_limits(own)[:2], 1):
        if (crown := crown_at(paths[0], limit)) <= last:
            part.symbol(
                "ring", part.point(crown, limit), role=Role.FUNICULAR, name=f"limit.{number}"
            )
    part.note(say("tafel-10.regions"))
    part.note(say("charts.own", parameter=equals("$f$", own.rise, "m")))

    plate.step(say("tafel-10.step-read"))
    part.note(equals("$l$", own.span, "m"))
    found = [
        chart.abscissa(curve, own.span, name)
        for curve, name in zip(drawn, ("hinged", "hingeless"), strict=True)
    ]
    for across, name, symbol, lane in zip(
        found, ("hinged", "hingeless"), ("$d_{s1}$", "$d_{s0}$"), (0, 1), strict=True
    ):
        if across:
            part.read(f"ds.{name}", across, unit="m", symbol=symbol, lane=lane)
    if not found[0]:
        chart.plot([complex(0, own.span), complex(last, own.span)], Role.ACCENT, "span")
    region = _region(own, *(across.value if across else None for across in found))
    verdict = say(f"tafel-10.{region}")
    part.note(withheld(verdict, found[0]) if found[0] else verdict)


def crown_paths(needs: Requirements) -> list[list[complex]]:
    """l over the crown depth."""
    return [
        [complex(p.real * system.crown, p.imag) for p in limit_path(needs, system)]
        for system in (ONE_HINGED, HINGELESS)
    ]


def crown_at(path: list[complex], span: float) -> float:
    """Where a rising curve reaches a span, or its end."""
    a, b = next((ends for ends in pairwise(path) if ends[1].imag >= span), path[-2:])
    return a.real + (b - a).real * min(1, (span - a.imag) / (b - a).imag)


def _region(needs: Requirements, hinged: float | None, hingeless: float | None) -> str:
    """Of Abb. 46."""
    if hinged is None:
        return "neither"
    if hingeless is None:
        return "region-3"
    return "region-2" if hingeless - hinged > hinge_worth(needs, hinged) else "region-1"


@cache
def _break_even(book: Requirements, price: float) -> list[complex]:
    """On each one-hinged curve, the point where a crown thicker by the hinge's worth needs none."""
    rises = (4, 5, 6, 8, 10, 12.5, 15, 17.5, 20, 22.5, 25, 30, 35)
    return [break_even(replace(book, rise=rise, price_ratio=price)) for rise in rises]
