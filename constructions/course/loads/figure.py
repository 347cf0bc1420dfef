"""The loads on the plate, the single forces that stand in for them, and their funicular curve."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from constructions.captions import say
from constructions.course.bends import Bend, chain
from constructions.course.loads.model import Loading
from constructions.course.plates import moment_unit
from constructions.polygons.force_polygon import ForcePolygon
from constructions.polygons.funicular import Funicular
from constructions.polygons.numbering import Thinning
from constructions.problems.settings import Settings
from graphics import DOWN, UP, Part, Plate, Role, Text
from graphics.record.nodes import Point
from graphics.text.words import amount


class Single(NamedTuple):
    """A point load, or the resultant of a rectangle or triangle of load."""

    x: float
    down: float


class Stretch(NamedTuple):
    """From one station to the next, with the funicular's side at either end.

    `degree` is 1 without load, 2 under an even load, and 3 under one that varies. `middle` is the
    side between the two triangles of such a load.
    """

    start: float
    end: float
    first: int
    middle: int
    last: int
    degree: int


def single_forces(
    loading: Loading, stations: Sequence[float]
) -> tuple[list[Single], list[Stretch]]:
    """An even load acts at its middle. A trapezoid is two triangles, at its third points."""
    singles: list[Single] = []
    stretches = []

    def add(x: float, down: float) -> int:
        singles.extend([Single(x, down)] if down else [])
        return len(singles)

    def add_points(x: float) -> int:
        return add(x, sum(load.down for load in loading.points if load.x == x))

    for start, end in pairwise(stations):
        over = [load for load in loading.spreads if load.start <= start and end <= load.end]
        left, right = (
            sum(q + (r - q) * ((x - a) / (b - a)) for a, b, q, r in over) for x in (start, end)
        )
        first, width = add_points(start), end - start
        if left == right:
            middle = last = add(start + width / 2, left * width)
        else:
            middle = add(start + width / 3, left * width / 2)
            last = add(end - width / 3, right * width / 2)
        degree = 3 if left != right else 2 if left else 1
        stretches.append(Stretch(start, end, first, middle, last, degree))
    add_points(stations[-1])
    return singles, stretches


class LoadFigure:
    """Draws the loads on a level line at `height`."""

    def __init__(
        self,
        part: Part,
        loading: Loading,
        stations: Sequence[float],
        settings: Settings,
        height: float = 0.0,
    ) -> None:
        self.part = part
        self.settings = settings
        self.height = height
        self.feet = {x: part.point(x, height) for x in stations}
        singles, self.stretches = single_forces(loading, stations)
        # Couples alone have no load line, but a funicular of one load of zero serves them.
        self.singles = singles or [Single(stations[0], 0.0)]
        self.loads = [single.down for single in self.singles]
        self.curved = any(stretch.degree > 1 for stretch in self.stretches)
        self._draw(loading)

    def number_singles(self, plate: Plate) -> None:
        """Mark where each acts, and list them."""
        part, thinning = self.part, Thinning(len(self.singles))
        self.points = [part.point(single.x, self.height) for single in self.singles]
        shown = [k for k in range(len(self.points)) if thinning.drawn(k + 1)]
        for k in shown:
            point, name = self.points[k], f"single.{k + 1}"
            part.symbol("tick", point, role=Role.FORCE, name=name)
            if thinning.lettered(k + 1) and self.loads[k]:
                part.label(f"{k + 1}", point, toward=-50, role=Role.FORCE, optional=True, name=name)
        self.table = table = plate.table("table", say("loads.table"))
        table.add("number", say("loads.number"), [f"{k + 1}" for k in shown])
        for column, (name, unit) in enumerate(
            (("x", self.settings.length), ("P", self.settings.force))
        ):
            cells = [Text("{value}", value=self.singles[k][column]) for k in shown]
            table.add(name, f"${name}$", cells, unit)

    def funicular(
        self,
        part: Part,
        polygon: ForcePolygon,
        start: Point | None = None,
        role: Role | None = None,
    ) -> Funicular:
        ends = self.feet[min(self.feet)], self.feet[max(self.feet)]
        role = role or (Role.FAN if self.curved else Role.FUNICULAR)
        return Funicular(part, polygon, self.points, start=start, ends=ends, role=role)

    def bends(self, funicular: Funicular) -> list[Bend]:
        """The true funicular over each stretch. It touches the polygon at every station."""
        bends = []
        for start, end, first, _, last, degree in self.stretches:
            left, right = self.feet[start], self.feet[end]
            inner = [funicular.corners[first]] if degree == 2 else []
            if degree == 3:
                thirds = (self.part.divide(left, right, k / 3) for k in (1, 2))
                inner = list(map(funicular.cut, (first, last), thirds))
            bends.append(Bend(funicular.cut(first, left), *inner, funicular.cut(last, right)))
        return bends

    def draw_curve(self, part: Part, bends: Sequence[Bend]) -> None:
        part.curve(Role.FUNICULAR, chain(bends), name="curve")
        for k, bend in enumerate(bends):
            for end in (bend.points[0], bend.points[-1]) if len(bend.points) > 2 else ():
                part.symbol("dot", end, role=Role.FUNICULAR, name=f"touch.{k + 1}")

    def _draw(self, loading: Loading) -> None:
        part, force, length = self.part, self.settings.force, self.settings.length
        few = len(loading.points) + len(loading.spreads) <= 16  # else the table has to do
        most = max((abs(q) for load in loading.spreads for q in load[2:]), default=0) or 1
        tiers: list[tuple[float, float, int]] = []
        for k, (start, end, first, last) in enumerate(loading.spreads, 1):
            taken = {tier for a, b, tier in tiers if a < end and start < b}
            tiers.append((start, end, min(set(range(k)) - taken)))
            words = amount(last, f"{force}/{length}" if force and length else "")
            if first != last:
                words = Text("{first}\u00a0…\u00a0{last}", first=first, last=words)
            # A light load still needs room for its arrows.
            peak = max(abs(first), abs(last)) or 1
            grow = max(1 / most, 0.55 / peak)
            ends, shares = (self.feet[start], self.feet[end]), (first * grow, last * grow)
            part.spread(
                words if few else "", *ends, shares=shares, tier=tiers[-1][2], name=f"spread.{k}"
            )
        for k, (x, down, moment) in enumerate(loading.points, 1):
            if down:
                part.arrow(
                    amount(abs(down), force) if few else "",
                    self.feet[x],
                    DOWN if down > 0 else UP,
                    pulls=down < 0,
                    tier=max((tier for a, b, tier in tiers if a <= x <= b), default=0),
                    name=f"load.{k}",
                )
            if moment:
                words = amount(abs(moment), moment_unit(self.settings))
                part.turn(words, self.feet[x], moment > 0, name=f"moment.{k}")
