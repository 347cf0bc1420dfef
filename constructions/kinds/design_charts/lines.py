"""Tafel III and Abb. 35: influence lines of the book's extreme sections, and the user's between."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.kinds.design_charts.charting import begin_chart
from constructions.kinds.design_charts.formulas import QUARTER, SIXTH, SPRINGING, LawArch
from constructions.kinds.design_charts.model import Marked, law_arch
from graphics import Board, Plate, Point, Role, Text
from graphics.charts.chart import Chart, ChartCurve, Range
from graphics.record.roots import highest

POINTS = 96
"""Steps over the span. The sixth and the quarter are among their ends."""

Line = Callable[[LawArch, float], float]


class _LineChart(NamedTuple):
    """A chart, and the path of the user's line."""

    chart: Chart
    path: list[complex]


def _path(arch: LawArch, line: Line) -> list[complex]:
    """Over x/l from A, with ξ positive towards A."""
    return [complex(k / POINTS, line(arch, 1 - 2 * k / POINTS)) for k in range(POINTS + 1)]


def _with_summits(path: list[complex], arch: LawArch, line: Line) -> list[complex]:
    def height(x: float) -> float:
        return line(arch, 1 - 2 * x)

    xs = [corner.real for corner in path]
    summits = highest(height, xs), highest(lambda x: -height(x), xs)
    return [complex(x, height(x)) for x in sorted({*xs, *summits})]


def _chart(
    plate: Plate, name: str, upright: Range, curves: Sequence[ChartCurve], path: list[complex]
) -> _LineChart:
    heights = [p.imag for one in (path, *(curve.path for curve in curves)) for p in one]
    upright = upright._replace(low=min(heights), high=max(heights))
    across = Range("$x/l$", "", 0, 1, 165)
    chart = Chart(plate, name, say(f"{plate.name}.{name}"), across, upright)
    chart.family(curves)
    return _LineChart(chart, path)


def _draw_own(sheet: _LineChart, own: Marked) -> list[Point]:
    parameters = Text("$m$ = {m}, $n$ = {n}, $r$ = {r}", m=own.m, n=own.n, r=own.r)
    sheet.chart.part.note(say("charts.own", parameter=parameters))
    return sheet.chart.plot(sheet.path, Role.FUNICULAR, "own")


SECTIONS = {"springing": SPRINGING, "quarter": QUARTER, "sixth": SIXTH}


def draw_moment_lines(board: Board, own: Marked) -> None:
    plate, sheets = begin_chart(board, 3), {}
    for name, (place, xi) in zip("abc", SECTIONS.items(), strict=True):

        def line(arch: LawArch, load: float, xi: float = xi) -> float:
            return arch.moment(xi, load)

        path = _path(law_arch(1, 0.25, 1), line)
        curves = [ChartCurve("parabola", "", path, role=Role.DASHED)]
        upright = Range("$M/(P·l)$", "", 0, 0, 64 if xi == SPRINGING else 36)
        path = _path(own.arch, line)
        sheets[place] = _chart(plate, name, upright, curves, _with_summits(path, own.arch, line))

    plate.step(say("charts.step-own"), given=True)
    lines = {place: _draw_own(sheet, own) for place, sheet in sheets.items()}

    plate.step(say("tafel-03.step-read"))
    for place, (chart, path) in sheets.items():
        for extreme, pick in (("max", max), ("min", min)):
            name, x = f"M.{place}.{extreme}", pick(path, key=lambda p: p.imag).real
            chart.part.read(name, chart.ordinate(lines[place], x, name), symbol=f"${extreme} M$")
    plate.arrange("a", "b", "c")


def draw_hinge_lines(board: Board, own: Marked) -> None:
    plate = begin(board, "abb-35", "Abb. 35", "abb-35")
    plate.step(say("charts.step-family"), given=True)
    extremes = {Role.OUTLINE: law_arch(1, 1, 1), Role.DASHED: law_arch(1, 0.01, 0.125)}
    sheets = []
    for name, symbol, path in (("a", "$H·f/(P·l)$", _thrust_path), ("b", "$Y/P$", _shear_path)):
        curves = [ChartCurve(role, "", path(arch), role=role) for role, arch in extremes.items()]
        sheets.append(_chart(plate, name, Range(symbol, "", 0, 0, 80), curves, path(own.arch)))

    plate.step(say("charts.step-own"), given=True)
    thrust, shear = (_draw_own(sheet, own) for sheet in sheets)

    plate.step(say("abb-35.step-read"))
    chart = sheets[0].chart
    chart.part.read("H.crown", chart.ordinate(thrust, 0.5, "crown"), symbol="$max H$")
    chart = sheets[1].chart
    chart.part.read("Y.quarter", chart.ordinate(shear, 0.25, "quarter"), symbol="$Y_v$")

    plate.step(say("abb-35.step-areas"))
    for (chart, _), line, name in zip(sheets, (thrust, shear), "HY", strict=True):
        half = [chart.part.point(0.5, 0), *line[POINTS // 2 :: -1]]
        chart.part.read(f"{name}.half", chart.part.area(half), symbol=f"$A_{name}$")
    plate.arrange("a", "b")


def _thrust_path(arch: LawArch) -> list[complex]:
    return _path(arch, LawArch.thrust)


def _shear_path(arch: LawArch) -> list[complex]:
    path = _path(arch, LawArch.shear)
    path.insert(POINTS // 2 + 1, path[POINTS // 2].conjugate())
    return path
