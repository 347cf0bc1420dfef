"""Abb. 46: the two curves of one rise from Tafel X, and the three regions that they bound."""

from itertools import pairwise

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.drawing.plates import equals
from constructions.kinds.sizing.cost_chart import crown_at, crown_paths
from constructions.kinds.sizing.economy import region_limits
from constructions.kinds.sizing.model import Requirements
from constructions.kinds.sizing.span_charts import describe
from constructions.polygons import roman
from graphics import UP, Board, Role
from graphics.charts.chart import Chart, Range

_LIMITS = {"even": '$l_{"I"}$', "hingeless": '$l_{"II"}$', "hinged": '$l_{"III"}$'}


def draw_regions(board: Board, own: Requirements) -> None:
    plate, limits = begin(board, "abb-46", "Abb. 46", "abb-46"), region_limits(own)
    hinged, hingeless = crown_paths(own)

    plate.step(say("abb-46.step-curves"), given=True)
    last = 1.08 * max(hinged[-1].real, hingeless[-1].real)
    across, upright = Range("$d_s$", "m", 0, last, 160), Range("$l$", "m", 0, 1.08 * limits[2], 180)
    chart = Chart(plate, "a", say("tafel-10.a"), across, upright)
    part = chart.part
    describe(part, own)
    part.note(equals("$f$", own.rise, "m"))
    for path, role, key in (
        (hinged, Role.FUNICULAR, "hinged"),
        (hingeless, Role.DASHED, "hingeless"),
    ):
        curve = chart.plot(path, role, key)
        part.label(
            say(f"abb-46.{key}"),
            curve[-6],
            toward=UP if path is hinged else -45,
            role=role,
            name=key,
        )

    plate.step(say("abb-46.step-limits"), given=True)
    crowns = crown_at(hinged, limits[0]), hingeless[-1].real, hinged[-1].real
    tops = [part.point(crown, limit) for crown, limit in zip(crowns, limits, strict=True)]
    for region, (low, high) in enumerate(pairwise((0, *limits)), 1):
        chart.plot(
            [complex(0, high), complex(chart.high.real, high)], Role.OUTLINE, f"limit.{region}"
        )
        part.symbol("ring", tops[region - 1], name=f"limit.{region}")
        at = part.point((0.65 if region < 3 else 0.1) * last, (low + high) / 2)
        part.label(
            say("abb-46.region", number=roman(region)), at, inline=True, name=f"region.{region}"
        )
        part.note(say(f"abb-46.region-{region}"))

    corners = (
        (0, limits[0]),
        (chart.high.real, limits[0]),
        (chart.high.real, limits[1]),
        (0, limits[1]),
    )
    part.hatch([part.point(*corner) for corner in corners], name="region.2")

    plate.step(say("abb-46.step-read"))
    for top, (name, symbol) in zip(tops, _LIMITS.items(), strict=True):
        span = part.length(part.foot(top, chart.edges[0]), top, UP)
        part.read(f"l.{name}", span, unit="m", symbol=symbol)
