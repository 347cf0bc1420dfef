"""Abb. 43 and Tafel VII–IX: the span that a depth can carry, and so the depth for a span."""

import math
from dataclasses import replace
from functools import partial

from constructions.captions import say
from constructions.course.plates import equals
from constructions.design.formulas import crossing
from constructions.design.plates import begin, begin_chart, guides
from constructions.design.sizing.depths import exact_depth
from constructions.design.sizing.model import Brief
from constructions.design.sizing.rules import (
    ONE_HINGED,
    System,
    culmination,
    longest_span,
    shortest_span,
)
from graphics import DOWN, UP, Board, Part, Role
from graphics.record.chart import Chart, Curve, Range
from graphics.record.nodes import Point

_RISES = (3, 4, 6, 8, 10, 12, 15, 20, 25)
_USUAL_DEPTH, _CORNERS = 3.0, 48


def book_briefs(own: Brief) -> dict[int, Brief]:
    """The bridges of the three charts, in tonnes, at the user's span and rise."""
    live = tuple((span, load / own.tonne) for span, load in own.live)
    open_spandrels = Brief(own.span, axis_rise(own), 1.46, ((0, 0.45),), 400)
    main_road = replace(open_spandrels, deck=1.5, live=((0, 0.5),), allowance=1.5)
    return {7: open_spandrels, 8: main_road, 9: replace(main_road, deck=0.51, fill=1.7, live=live)}


def axis_rise(brief: Brief) -> float:
    depth = exact_depth(brief) if brief.to_the_top else 0
    return (
        brief.rise - ONE_HINGED.crown * (culmination(brief).depth if depth is None else depth) / 2
    )


def limit_path(brief: Brief, system: System = ONE_HINGED) -> list[complex]:
    """l over d, up to its culmination. The corners are closer where it bends most."""
    last = culmination(brief, system).depth
    depths = (last * (k / _CORNERS) ** 2 for k in range(1, _CORNERS + 1))
    return [0j, *(complex(d, longest_span(brief, d, system)) for d in depths)]


def tension_depth(brief: Brief, deepest: float) -> float | None:
    """Where l(d) and l′(d) cross: a thinner arch cannot be free of tension."""

    def room(depth: float) -> float:
        return longest_span(brief, depth) - shortest_span(brief, depth)

    return crossing(room, 1e-6 * deepest, deepest, 16) if room(deepest) > 0 else None


def draw_depth_chart(board: Board, number: int, own: Brief) -> None:
    plate, path = begin_chart(board, number), limit_path(own)
    family = [replace(own, rise=f) for f in _RISES if not math.isclose(f, own.rise, rel_tol=0.04)]
    curves = [
        Curve(f"rise.{brief.rise:g}", equals("$f$", brief.rise, "m"), limit_path(brief), 0.9)
        for brief in family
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
    border = Curve("tension", "", _tension_border(own), role=Role.DASHED)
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


def _tension_border(own: Brief) -> list[complex]:
    points = []
    for rise in (*_RISES, 28):
        brief = replace(own, rise=rise)
        if depth := tension_depth(brief, culmination(brief).depth):
            points.append(complex(depth, longest_span(brief, depth)))
    return points or [0j]


def describe(part: Part, brief: Brief, force: str = "t") -> None:
    unit = f"{force}/m^2"
    allowed = equals("$σ$", brief.allowable, unit)
    part.note(
        say("spans.allowance", stress=allowed, more=brief.allowance) if brief.allowance else allowed
    )
    part.note(equals("$g_0$", brief.deck, unit))
    live = equals("$p$", brief.live_load(brief.span), unit)
    part.note(say("spans.by-span", load=live) if len(brief.live) > 1 else live)
    part.note(say("spans.temperature", degrees=brief.temperature))
    if brief.fill:
        part.note(say("spans.fill", weight=equals("$γ$", brief.fill, f"{force}/m^3")))
    elif brief.springing_load:
        part.note(equals("$g_k$", brief.springing_load, unit))
    else:
        part.note(equals("$m$", brief.m, ""))


def draw_usable_region(board: Board, brief: Brief, force: str) -> None:
    plate, top = begin(board, "abb-43", "Abb. 43", "abb-43"), culmination(brief)
    last = min(1.3 * top.depth, brief.rise)
    rising = limit_path(brief)
    beyond = (top.depth + (last - top.depth) * k / 8 for k in range(1, 9) if last > top.depth)
    upper = [*rising, *(complex(d, longest_span(brief, d)) for d in beyond)]
    first = tension_depth(brief, top.depth)

    plate.step(say("abb-43.step-longest"), given=True)
    tallest = 1.08 * max(top.value, brief.span)
    ranges = Range("$d$", "m", 0, last, 240), Range("$l$", "m", 0, tallest, 116)
    chart = Chart(plate, "a", say("abb-43.a"), *ranges)
    part, curve = chart.part, chart.plot(upper, Role.FUNICULAR, "longest")[: len(rising)]
    part.label("$l(d)$", curve[-8], curve[-7], toward=UP, role=Role.FUNICULAR, name="longest")
    part.note(equals("$f + d_s$/2" if brief.to_the_top else "$f$", brief.rise, "m"))
    describe(part, brief, force)

    lower: list[Point] = []
    if first:
        plate.step(say("abb-43.step-shortest"), given=True)
        depths = (
            first * (top.depth / first) ** ((k / _CORNERS) ** 1.5) for k in range(_CORNERS + 1)
        )
        lower = chart.plot([*map(partial(_shortest, brief), depths)], Role.FORCE, "shortest")
        part.label("$l′(d)$", lower[-4], lower[-3], toward=DOWN, role=Role.FORCE, name="shortest")
        region = [*lower, *(p for p in reversed(curve) if p.value.real > first)]
        part.hatch(region, name="usable")
        part.label(say("abb-43.usable"), *region, optional=True, name="usable")
    else:
        part.note(say("abb-43.always-tension"))

    plate.step(say("abb-43.step-spans"))
    peak = part.length(part.point(top.depth, 0), curve[-1], UP)
    part.read("longest", peak, unit="m", symbol="$max l$")
    if lower and brief.temperature:  # without it, no span is too short
        lowest = min(lower, key=lambda point: point.value.imag)
        least = part.length(part.point(lowest.value.real, 0), lowest, UP)
        part.read("shortest", least, unit="m", symbol="$min l′$")

    plate.step(say("spans.step-depth"))
    _read_own_depth(chart, curve, brief.span, "d")


def _shortest(brief: Brief, depth: float) -> complex:
    # At the crossing itself, rounding may fall on the side where there is no l′.
    return complex(depth, min(shortest_span(brief, depth), longest_span(brief, depth)))
