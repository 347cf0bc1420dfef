"""Tafel I, II and IV–VI: the units of the hinge forces, each plotted over n."""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.design_charts.charting import begin_chart
from constructions.kinds.design_charts.formulas import QUARTER, Axis, SectionLaw, quartic
from constructions.kinds.design_charts.model import Marked, law_arch
from graphics import LEFT, RIGHT, Board, Plate, Quantity, Reading, Role, Text, Words
from graphics.charts.chart import Chart, ChartCurve, Range

_POWERS = {0.125: "1/8", 0.25: "1/4", 0.5: "1/2", 1: "1", 2: "2", 4: "4"}
_LOAD_RATIOS = (1.0, 2.0, 3.5, 5.0, 7.0, 10.0)
_BETAS = (1.0, 0.9, 0.8, 0.7, 0.6)
_WHOLE, _HALF = (200.0, 115.0), (140.0, 85.0)
_UNIT = "$N′ = N·E·J_s/(l·f^2)$"


class _Family(NamedTuple):
    """A `function` of a parameter and n, for the book's values of the parameter and the user's."""

    symbol: str
    labels: Mapping[float, Words]
    own: float
    function: Callable[[float, float], float]


class _OverN:
    def __init__(
        self,
        plate: Plate,
        name: str,
        axis: Words,
        family: _Family,
        n: float,
        room: tuple[float, float] = _WHOLE,
        top: float = 0.0,
    ) -> None:
        self.family, self.n, last = family, n, max(1.0, n)

        def path(value: float) -> list[complex]:
            # A line is straight in n. What is cut off at a `top` is not, and is steep near 0.
            places = [last * (k / 96) ** 2 for k in range(97)] if top else [0, last]
            return [complex(x, family.function(value, x)) for x in places]

        self.path = path(family.own)
        curves = [
            ChartCurve(f"curve.{value:g}", label, path(value))
            for value, label in family.labels.items()
            if not math.isclose(value, family.own, rel_tol=1e-3)
        ]
        highest = top or max(p.imag for one in (self.path, *(c.path for c in curves)) for p in one)
        highest = max(highest, family.function(family.own, n))
        ranges = Range("$n$", "", 0, last, room[0]), Range(axis, "", 0, highest, room[1])
        # The curves of r meet at n = 1, so they are named on the left.
        side = RIGHT if family.symbol == "$r$" else LEFT
        self.chart = Chart(plate, name, say(f"{plate.name}.{name}"), *ranges, side)
        self.chart.name_ends(curves, at_start=side == RIGHT)
        self.part = self.chart.part

    def draw_own(self) -> None:
        self.curve = self.chart.plot(self.path, Role.FUNICULAR, "own")
        self.part.note(say("charts.own", parameter=equals(self.family.symbol, self.family.own, "")))

    def read(self, name: str, symbol: Words, times: float = 1.0) -> Reading:
        self.part.note(equals("$n$", self.n, ""))
        ordinate = self.chart.ordinate(self.curve, self.n, name)
        return self.part.read(name, ordinate, times, symbol=symbol)


def _by_power(own: Marked, function: Callable[[float, float], float]) -> _Family:
    return _Family("$r$", {r: f"$r$ = {name}" for r, name in _POWERS.items()}, own.r, function)


def _read(plate: Plate, chart: _OverN, name: str, symbol: Words) -> Reading:
    plate.step(say("charts.step-own"), given=True)
    chart.draw_own()
    plate.step(say(f"{plate.name}.step-read"))
    return chart.read(name, symbol)


def draw_parabola(board: Board, own: Marked) -> None:
    plate = begin_chart(board, 1)
    units = _by_power(own, lambda r, n: law_arch(1, n, r).denominator)
    shares = _by_power(own, lambda r, n: 1 / units.function(r, n))
    upper = _OverN(plate, "a", _UNIT, units, own.n, _HALF)
    lower = _OverN(plate, "b", "$μ·(f/i_s)^2$", shares, own.n, _HALF, top=40)
    plate.step(say("charts.step-own"), given=True)
    upper.draw_own()
    lower.draw_own()

    plate.step(say("tafel-01.step-read"))
    upper.read("N.parabola", "$N′$")
    plate.step(say("tafel-01.step-mu"))
    lower.part.note(equals("$(i_s/f)^2$", own.slenderness, ""))
    lower.read("mu.parabola", "$μ$", own.slenderness)
    plate.arrange("a", "b")


def draw_displacement(board: Board, own: Marked, number: int) -> None:
    """Tafel II has δ_yy and Tafel IV δ_gx; they differ by one power of ξ."""
    index, power, lengths = {2: ("yy", 2, "l^3"), 4: ("gx", 3, "(l^2·f)")}[number]
    plate, symbol = begin_chart(board, number), f"δ′_{{{index}}}"
    family = _by_power(own, lambda r, n: SectionLaw(n, r).integral(power) / 4)
    chart = _OverN(plate, "a", f"${symbol} = δ_{{{index}}}·E·J_s/{lengths}$", family, own.n)
    _read(plate, chart, f"delta_{index}", f"${symbol}$")


def draw_denominator(board: Board, own: Marked) -> None:
    plate = begin_chart(board, 5)
    labels = {
        m: Text("$m$ = {m} ({drop})", m=m, drop=round(Axis(m).drop(QUARTER), 3))
        for m in _LOAD_RATIOS
    }
    family = _Family("$m$", labels, own.m, lambda m, n: law_arch(m, n, own.r).denominator)
    chart = _OverN(plate, "a", _UNIT, family, own.n)
    chart.part.note(equals("$r$", own.r, ""))
    unit, slenderness = _read(plate, chart, "N", "$N′$"), board.given(own.slenderness)
    operands = {"$(i_s/f)^2$": slenderness, "$N′$": unit}
    _work_out(plate, "mu", operands, "$μ = (i_s/f)^2/N′$", slenderness / unit)


def draw_shift_factor(board: Board, own: Marked) -> None:
    plate, labels = begin_chart(board, 6), {beta: equals("$β$", beta, "") for beta in _BETAS}

    def function(beta: float, n: float) -> float:
        return SectionLaw(n, own.r).shift_factor(quartic(beta))

    family = _Family("$β$", labels, 4 * Axis(own.m).drop(QUARTER), function)
    chart = _OverN(plate, "a", "$K$", family, own.n)
    chart.part.note(equals("$r$", own.r, ""))
    factor, unit, mu = _read(plate, chart, "K", "$K$"), board.readings["N"], board.readings["mu"]
    operands = {"$K$": factor, "$N′$": unit, "$μ$": mu}
    _work_out(plate, "dXeta", operands, "$−K/(N′·(1 + μ))$", -factor / (unit * (mu + 1)))


def _work_out(
    plate: Plate, name: str, operands: Mapping[str, Quantity], formula: str, value: Quantity
) -> None:
    table = plate.table("table", say(f"{plate.name}.table"))
    table.add("symbols", "", [*operands, formula])
    table.add("values", "", [*operands.values(), table.read(name, value, "", formula)])
    plate.arrange("a", "table")
