"""A chart to be read with a ruler: a grid at round scales, curves on it, and readings off them.

Its curves are plotted from numbers that the caller computed. It fixes its own scales, since grid
and figures must be spaced for the paper.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from graphics.charts import paths
from graphics.charts.paths import Path
from graphics.record.drafting import DOWN, LEFT, RIGHT, UP
from graphics.record.marks import Role
from graphics.record.nodes import Length, Point
from graphics.record.plate import PlateRecord
from graphics.scales import Scale, Size, rank_below, round_number
from graphics.text.numbers import format_number
from graphics.text.words import Text, Words, amount, headed, plain

# In millimetres.
_GRID, _FIGURES, _LETTER, _HALF_HEIGHT = 4.0, 11.0, 1.35, 2.2
_NEAR = 1e-9


class Range(NamedTuple):
    """An axis that holds `low` to `high` in at most `room` millimetres."""

    symbol: Words
    unit: str
    low: float
    high: float
    room: float


class ChartCurve(NamedTuple):
    """Its label interrupts it about `at` this share of its corners, if there is room."""

    name: str
    label: Words
    path: Path
    at: float = 0.5
    role: Role = Role.OUTLINE


class _Ruler:
    """The finest round scale at which a range fits, once it is widened to whole grid steps."""

    def __init__(self, wanted: Range) -> None:
        rank = rank_below((wanted.high - wanted.low) / wanted.room)
        while True:
            self.per_mm = round_number(rank)
            self.step = _grid_step(_GRID * self.per_mm)
            self.first = math.floor(wanted.low / self.step + _NEAR)
            self.last = math.ceil(wanted.high / self.step - _NEAR)
            self.low, self.high = self.first * self.step, self.last * self.step
            if self.high - self.low <= wanted.room * self.per_mm * (1 + _NEAR):
                break
            rank += 1
        roomy = (k for k in (2, 4, 5) if k * self.step >= _FIGURES * self.per_mm)
        every = next(
            (k for k in roomy if math.isclose(_grid_step(k * self.step), k * self.step)), 10
        )
        self.every = every if self.last - self.first >= 3 * every else 2
        self.scale = Scale(wanted.unit, Size.MAIN, wanted.symbol, self.per_mm)
        self.title = headed(wanted.symbol, wanted.unit)


def numeral(value: float, step: float) -> Text:
    """With as many decimals as tell it from its neighbours."""
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    return Text(partial(format_number, value, decimals=decimals))


def _grid_step(least: float) -> float:
    """The next of 1, 2 and 5 times a power of ten."""
    decade = 10.0 ** math.floor(math.log10(least))
    return next(k * decade for k in (1, 2, 5, 10) if k * decade >= least * (1 - _NEAR))


class Chart:
    """Adds its `part` to a plate, and rules it. The upright figures stand on one `side`."""

    def __init__(
        self,
        plate: PlateRecord,
        name: str,
        title: Words,
        across: Range,
        upright: Range,
        side: float = LEFT,
    ) -> None:
        self._x, self._y = x, y = _Ruler(across), _Ruler(upright)
        self.part = part = plate.part(name, title, x.scale, y.scale)
        part.plotted = True
        self.low, self.high = complex(x.low, y.low), complex(x.high, y.high)
        self._taken: list[tuple[complex, complex]] = []
        self._edge, other = (x.low, x.high) if side == LEFT else (x.high, x.low)
        for k in range(x.first, x.last + 1):
            ends = complex(k * x.step, y.low), complex(k * x.step, y.high)
            self._rule(f"grid.x.{k}", ends, k, x, DOWN)
        for k in range(y.first, y.last + 1):
            ends = complex(self._edge, k * y.step), complex(other, k * y.step)
            self._rule(f"grid.y.{k}", ends, k, y, side)
        corners = (x.low, y.low), (x.high, y.low), (x.high, y.high), (x.low, y.high)
        border = [part.point(*corner) for corner in corners]
        part.draw(Role.OUTLINE, *border, closed=True, name="border")
        self.edges = part.parallel(RIGHT, border[0]), part.parallel(UP, border[0])
        self._letter(x.title, complex((x.low + x.high) / 2, y.low), -6.9j, "x")
        inward = (_half_width(y.title) - 6) * (1 if side == LEFT else -1)
        self._letter(y.title, complex(self._edge, y.high), inward + 4.5j, "y")

    def plot(self, path: Path, role: Role, name: str) -> list[Point]:
        """Ink as much of a curve as lies on the chart. Gives all its corners, to be read off."""
        self._ink(path, role, name, self._holds)
        return [*map(self._point, path)]

    def family(self, curves: Sequence[ChartCurve], clear_of: Sequence[Path] = ()) -> None:
        """Each label stands where no other curve, and none that is to come, runs through it."""
        drawn = [[*map(self._on_paper, path)] for path in (*(c.path for c in curves), *clear_of)]
        for k, curve in enumerate(curves):
            half = complex(_half_width(curve.label) + 1, _HALF_HEIGHT)
            others = [piece for path in (*drawn[:k], *drawn[k + 1 :]) for piece in pairwise(path)]
            order = sorted(
                range(len(curve.path)), key=lambda j: abs(j - curve.at * len(curve.path))
            )
            j = next(
                (j for j in order if curve.label and self._free(drawn[k][j], half, others)), None
            )
            if j is None:
                self._ink(curve.path, curve.role, curve.name, self._holds)
                if shown := [
                    corner for corner in curve.path if curve.label and self._holds(corner)
                ]:
                    at = shown[min(int(curve.at * len(shown)), len(shown) - 1)]
                    self.part.label(curve.label, self._point(at), name=curve.name)
                continue
            self._taken.append((drawn[k][j], half))
            self._ink(curve.path, curve.role, curve.name, self._beside(drawn[k][j], half))
            self._letter(curve.label, curve.path[j], 0, curve.name)

    def name_ends(self, curves: Sequence[ChartCurve], *, at_start: bool = False) -> None:
        """Ink the curves whole, and name each beyond its last point shown, or its first.

        The labels move apart as far as they must, on leaders.
        """
        sides: dict[complex, list[tuple[ChartCurve, complex]]] = {}
        for curve in curves:
            self._ink(curve.path, curve.role, curve.name, self._holds)
            if runs := list(paths.runs(curve.path, self._holds)):
                inner, tip = (runs[0][1], runs[0][0]) if at_start else runs[-1][-2:]
                at_side = min(tip.real - self._x.low, self._x.high - tip.real) < 1e-3 * self._x.step
                outward = math.copysign(1, (tip - inner).real) if at_side else 1j
                sides.setdefault(outward, []).append((curve, tip))
        for outward, members in sides.items():
            along = 1 if outward == 1j else 1j
            members.sort(key=lambda member: (self._on_paper(member[1]) / along).real)
            widths = [2 * _half_width(curve.label) for curve, _ in members]
            pitch = max(widths) + 1.5 if along == 1 else 3.6
            places = [(self._on_paper(tip) / along).real for _, tip in members]
            for (curve, tip), width, place, moved in zip(
                members, widths, places, paths.apart(places, pitch), strict=True
            ):
                reach = outward * 4 + along * (moved - place)
                ends = (self._point(tip, k * reach) for k in (0, 1))
                self.part.draw(Role.DIMENSION, *ends, name=f"{curve.name}.leader")
                beyond = outward * (2 if along == 1 else width / 2 + 0.8)
                self._letter(curve.label, tip, reach + beyond, curve.name)

    def ordinate(self, curve: Sequence[Point], x: float, name: str) -> Length:
        """From the level axis up to the curve."""
        found = self._meet(curve, self.part.point(x, 0), UP, name)
        assert found is not None, "the curve does not reach so far"
        return found

    def abscissa(self, curve: Sequence[Point], y: float, name: str) -> Length | None:
        """From the upright axis across to the curve, unless it does not come so high."""
        return self._meet(curve, self.part.point(0, y), RIGHT, name)

    def _meet(self, curve: Sequence[Point], start: Point, way: float, name: str) -> Length | None:
        part, line = self.part, self.part.parallel(way, start)
        gaps = [
            (p.value - start.value).real if way == UP else (p.value - start.value).imag
            for p in curve
        ]
        for k, (before, after) in enumerate(pairwise(gaps)):
            if before * after <= 0 and before != after:
                point = part.intersect(part.join(curve[k], curve[k + 1]), line)
                edge = part.point(self._edge, 0) if way == UP else part.point(0, self._y.low)
                foot = part.foot(point, part.parallel(way, edge))
                part.draw(Role.ACCENT, point, foot, name=f"{name}.guide")
                part.symbol("ring", point, role=Role.ACCENT, name=f"{name}.point")
                return part.length(start, point, line)
        return None

    def _rule(self, name: str, ends: Path, k: int, ruler: _Ruler, side: float) -> None:
        figured = k % ruler.every == 0
        role = Role.OUTLINE if k == 0 else Role.RAY if figured else Role.PROJECTION
        self.part.draw(role, *map(self._point, ends), name=name)
        if figured:
            # Far from zero, four digits would not tell one figure from the next.
            far = max(abs(ruler.first), abs(ruler.last)) > 500
            figure = numeral(k * ruler.step, ruler.step) if far else amount(k * ruler.step, "")
            aside = (_half_width(figure) + 2) * (-1 if side == LEFT else 1)
            self._letter(figure, ends[0], -3.1j if side == DOWN else aside, name)

    def _letter(self, words: Words, near: complex, millimetres: complex, name: str) -> None:
        # A part has room only for short words round a point, so long ones are given a line.
        reach = max(0, _half_width(words) - 3) if millimetres else 0
        ends = (self._point(near, millimetres + k * reach) for k in ((-1, 1) if reach else (0,)))
        self.part.label(words, *ends, inline=True, name=name)

    def _point(self, near: complex, millimetres: complex = 0) -> Point:
        x, y = millimetres.real * self._x.per_mm, millimetres.imag * self._y.per_mm
        return self.part.point(near.real + x, near.imag + y)

    def _on_paper(self, point: complex) -> complex:
        return complex(point.real / self._x.per_mm, point.imag / self._y.per_mm)

    def _holds(self, point: complex) -> bool:
        return all(
            ruler.low - _NEAR * ruler.step <= value <= ruler.high + _NEAR * ruler.step
            for ruler, value in ((self._x, point.real), (self._y, point.imag))
        )

    def _beside(self, centre: complex, half: complex) -> Callable[[complex], bool]:
        return lambda p: self._holds(p) and not paths.within(self._on_paper(p) - centre, half)

    def _free(self, centre: complex, half: complex, pieces: list[tuple[complex, complex]]) -> bool:
        x, y = self._x, self._y
        if not x.low / x.per_mm + half.real < centre.real < x.high / x.per_mm - half.real:
            return False
        if not y.low / y.per_mm + half.imag < centre.imag < y.high / y.per_mm - half.imag:
            return False
        if abs(centre.imag) < half.imag or abs(centre.real) < half.real:  # on an axis
            return False
        if any(paths.within(other - centre, half + size) for other, size in self._taken):
            return False
        return not any(paths.crosses(a - centre, b - centre, half) for a, b in pieces)

    def _ink(self, path: Path, role: Role, name: str, shown: Callable[[complex], bool]) -> None:
        for run in paths.runs(path, shown):
            self.part.draw(role, *map(self._point, run), name=name)


def _half_width(label: Words) -> float:
    """About: a record knows no fonts."""
    return _LETTER * sum(0.5 if sign in " .,/()·" else 1 for sign in plain(label)) / 2
