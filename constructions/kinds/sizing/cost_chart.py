"""Tafel X: the crown depths with one hinge and with none, and where the two cost the same."""

import math
from dataclasses import replace
from functools import cache

from constructions.captions import say
from constructions.drawing.plates import equals, withheld
from constructions.kinds.design_charts.charting import begin_chart, guides
from constructions.kinds.sizing.depths import Sized
from constructions.kinds.sizing.economy import Economy
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.rules import (
    HINGELESS,
    ONE_HINGED,
    TrialArch,
    culmination,
    longest_span,
)
from constructions.kinds.sizing.span_charts import describe, limit_path
from graphics import Board, Role, amount
from graphics.charts.chart import Chart, ChartCurve, Range
from graphics.record.roots import crossing

_RISES = (6, 10, 15, 20, 25)
_PRICES = {0.0: "0", 0.01: "1/100", 0.02: "1/50"}
_USUAL_CROWN = 2.5


def draw_cost_chart(board: Board, own: Requirements) -> None:
    plate, paths = begin_chart(board, 10), _paths(own)
    curves = []
    for rise in (f for f in _RISES if not math.isclose(f, own.rise, rel_tol=0.08)):
        hinged, hingeless = _paths(replace(own, rise=rise))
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


def _paths(needs: Requirements) -> list[list[complex]]:
    """l over the crown depth."""
    return [
        [complex(p.real * system.crown, p.imag) for p in limit_path(needs, system)]
        for system in (ONE_HINGED, HINGELESS)
    ]


def _hinge_depth(needs: Requirements, crown: float) -> float:
    trial = TrialArch(needs, crown)
    return Economy(Sized([], trial, trial.springing_depth()), None).hinge_depth


def _region(needs: Requirements, hinged: float | None, hingeless: float | None) -> str:
    """Of Abb. 46."""
    if hinged is None:
        return "neither"
    if hingeless is None:
        return "region-3"
    return "region-2" if hingeless - hinged > _hinge_depth(needs, hinged) else "region-1"


@cache
def _break_even(book: Requirements, price: float) -> list[complex]:
    """On each one-hinged curve, the point where a crown thicker by the hinge's worth needs none."""
    points = []
    for rise in (4, 5, 6, 8, 10, 12.5, 15, 17.5, 20, 22.5, 25, 30, 35):
        needs = replace(book, rise=rise, price_ratio=price)

        def lead(depth: float, needs: Requirements = needs) -> float:
            span, crown = longest_span(needs, depth), depth * ONE_HINGED.crown
            worth = _hinge_depth(replace(needs, span=span), crown) if price else 0
            return span - longest_span(needs, crown + worth, HINGELESS)

        deepest = culmination(needs, HINGELESS).depth / ONE_HINGED.crown
        depth = crossing(lead, 0.15 * deepest, deepest, 14)
        points.append(complex(depth * ONE_HINGED.crown, longest_span(needs, depth)))
    return points
