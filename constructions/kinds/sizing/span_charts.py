"""Abb. 43 and Tafel VII–IX: the span that a depth can carry, and so the depth for a span."""

import math
from dataclasses import replace
from functools import partial

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.drawing.plates import equals
from constructions.inputs.settings import Settings
from constructions.kinds.design_charts.charting import begin_chart, guides
from constructions.kinds.sizing.depths import exact_depth
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.rules import (
    ONE_HINGED,
    System,
    culmination,
    longest_span,
    shortest_span,
)
from graphics import DOWN, UP, Board, Part, Point, Role
from graphics.charts.chart import Chart, ChartCurve, Range
from graphics.record.roots import crossing

_RISES = (3, 4, 6, 8, 10, 12, 15, 20, 25)
_USUAL_DEPTH, _CORNERS = 3.0, 48


def limit_path(needs: Requirements, system: System = ONE_HINGED) -> list[complex]:
    """l over d, up to its culmination. The corners are closer where it bends most."""
    last = culmination(needs, system).depth
    depths = (last * (k / _CORNERS) ** 2 for k in range(1, _CORNERS + 1))
    return [0j, *(complex(d, longest_span(needs, d, system)) for d in depths)]


def tension_depth(needs: Requirements, deepest: float) -> float | None:
    """Where l(d) and l′(d) cross: a thinner arch cannot be free of tension."""

    def room(depth: float) -> float:
        return longest_span(needs, depth) - shortest_span(needs, depth)

    return crossing(room, 1e-6 * deepest, deepest, 16) if room(deepest) > 0 else None


def draw_depth_chart(board: Board, number: int, own: Requirements) -> None:
    plate, path = begin_chart(board, number), limit_path(own)
    family = [replace(own, rise=f) for f in _RISES if not math.isclose(f, own.rise, rel_tol=0.04)]
    curves = [
        ChartCurve(f"rise.{needs.rise:g}", equals("$f$", needs.rise, "m"), limit_path(needs), 0.9)
        for needs in family
    ]
    depth = exact_depth(own)
    last = max(_USUAL_DEPTH, 1.1 * (depth or path[-1].real))
    shown = (
        p.imag for one in (path, *(c.path for c in curves)) for p in one if p.real <= 1.05 * last
    )
    across, upright = (
        Range("$d$", "m", 0, last, 160),
        Range("$l$", "m", 0, max(1.05 * own.span, *shown), 190),
    )
    chart = Chart(plate, "a", say(f"{plate.name}.a"), across, upright)
    border = ChartCurve("tension", "", _tension_border(own), role=Role.DASHED)
    chart.family([*curves, border], [path, guides(depth or last, own.span)])
    describe(chart.part, own)
    chart.part.note(say("spans.border"))

    plate.step(say("charts.step-own"), given=True)
    curve = chart.plot(path, Role.FUNICULAR, "own")
    chart.part.note(say("charts.own", parameter=equals("$f$", own.rise, "m")))

    plate.step(say("spans.step-depth"))
    _read_own_depth(chart, curve, own.span, f"d.{plate.name[-2:]}")


def _read_own_depth(chart: Chart, curve: list[Point], span: float, name: str) -> None:
    part = chart.part
    part.note(equals("$l$", span, "m"))
    if across := chart.abscissa(curve, span, name):
        depth = part.read(name, across, unit="m", symbol="$d$")
        part.note(say("spans.crown", ratio=ONE_HINGED.crown, depth=depth * ONE_HINGED.crown))
    else:
        chart.plot([complex(0, span), complex(curve[-1].value.real, span)], Role.ACCENT, "span")
        part.note(say("spans.impossible"))


def _tension_border(own: Requirements) -> list[complex]:
    points = []
    for rise in (*_RISES, 28):
        needs = replace(own, rise=rise)
        if depth := tension_depth(needs, culmination(needs).depth):
            points.append(complex(depth, longest_span(needs, depth)))
    return points or [0j]


def describe(part: Part, needs: Requirements, settings: Settings | None = None) -> None:
    """Without `settings`, in the units of the book."""
    force = settings.force if settings else "t"
    unit = f"{force}/m^2"
    allowed = equals("$σ$", needs.allowable, unit)
    if settings and settings.stresses_in:
        allowed = equals("$σ$", settings.stress(needs.allowable), settings.stress_unit)
    part.note(
        say("spans.allowance", stress=allowed, more=needs.allowance) if needs.allowance else allowed
    )
    part.note(equals("$g_0$", needs.deck, unit))
    live = equals("$p$", needs.live_load(needs.span), unit)
    part.note(say("spans.by-span", load=live) if len(needs.live) > 1 else live)
    part.note(say("spans.temperature", degrees=needs.temperature))
    if needs.fill:
        part.note(say("spans.fill", weight=equals("$γ$", needs.fill, f"{force}/m^3")))
    elif needs.springing_load:
        part.note(equals("$g_k$", needs.springing_load, unit))
    else:
        part.note(equals("$m$", needs.m, ""))


def draw_usable_region(board: Board, needs: Requirements, settings: Settings) -> None:
    plate, top = begin(board, "abb-43", "Abb. 43", "abb-43"), culmination(needs)
    last = min(1.3 * top.depth, needs.rise)
    rising = limit_path(needs)
    beyond = (top.depth + (last - top.depth) * k / 8 for k in range(1, 9) if last > top.depth)
    upper = [*rising, *(complex(d, longest_span(needs, d)) for d in beyond)]
    first = tension_depth(needs, top.depth)

    plate.step(say("abb-43.step-longest"), given=True)
    tallest = 1.08 * max(top.value, needs.span)
    ranges = Range("$d$", "m", 0, last, 240), Range("$l$", "m", 0, tallest, 116)
    chart = Chart(plate, "a", say("abb-43.a"), *ranges)
    part, curve = chart.part, chart.plot(upper, Role.FUNICULAR, "longest")[: len(rising)]
    part.label("$l(d)$", curve[-8], curve[-7], toward=UP, role=Role.FUNICULAR, name="longest")
    part.note(equals("$f + d_s$/2" if needs.to_the_top else "$f$", needs.rise, "m"))
    describe(part, needs, settings)

    lower: list[Point] = []
    if first:
        plate.step(say("abb-43.step-shortest"), given=True)
        depths = (
            first * (top.depth / first) ** ((k / _CORNERS) ** 1.5) for k in range(_CORNERS + 1)
        )
        lower = chart.plot([*map(partial(_shortest, needs), depths)], Role.FORCE, "shortest")
        part.label("$l′(d)$", lower[-4], lower[-3], toward=DOWN, role=Role.FORCE, name="shortest")
        region = [*lower, *(p for p in reversed(curve) if p.value.real > first)]
        part.hatch(region, name="usable")
        part.label(say("abb-43.usable"), *region, optional=True, name="usable")
    else:
        part.note(say("abb-43.always-tension"))

    plate.step(say("abb-43.step-spans"))
    peak = part.length(part.point(top.depth, 0), curve[-1], UP)
    part.read("longest", peak, unit="m", symbol="$max l$")
    if lower and needs.temperature:  # without it, no span is too short
        lowest = min(lower, key=lambda point: point.value.imag)
        least = part.length(part.point(lowest.value.real, 0), lowest, UP)
        part.read("shortest", least, unit="m", symbol="$min l′$")

    plate.step(say("spans.step-depth"))
    _read_own_depth(chart, curve, needs.span, "d")


def _shortest(needs: Requirements, depth: float) -> complex:
    # At the crossing itself, rounding may fall on the side where there is no l′.
    return complex(depth, min(shortest_span(needs, depth), longest_span(needs, depth)))
