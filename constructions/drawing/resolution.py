"""Culmann's line: resolving a force along three lines that do not meet in one point."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from constructions.captions import say
from constructions.drawing.plates import draw_over, plot
from constructions.polygons import Funicular
from graphics import Length, Line, Part, Point, Quantity, Role
from graphics.record.decisions import is_positive, keep_clear
from graphics.record.gauges import beside, greatest, least, meet_within
from graphics.record.operations import cross, intersect


class Force(NamedTuple):
    """A line of action in the site plan, and the force along it."""

    line: Line
    size: Quantity


class CulmannLine(NamedTuple):
    """It runs from where the force meets the line `alone` to where the other two meet."""

    line: Line
    alone: int
    symbol: str


def outer_forces(funicular: Funicular) -> list[Force]:
    """Those in the first and the last side. Together they do the work of all the loads."""
    polygon = funicular.polygon
    rays = (polygon.part.length(polygon.pole, polygon.load_line.vertices[k]) for k in (0, -1))
    return [Force(funicular.sides[0], -next(rays)), Force(funicular.sides[-1], next(rays))]


class Resolution:
    """Along the lines through three pairs of `ends`, in a figure that is about `size` across."""

    def __init__(self, site: Part, ends: Sequence[tuple[Point, Point]], size: float) -> None:
        self.site = site
        self.size = size
        self.ends = ends
        self.lines = [site.join(*pair) for pair in ends]

    def can_take(self, force: Force) -> bool:
        """Whether some Culmann line of this force has both ends on the sheet."""
        fits = greatest(*(self._fits(force, k, 3 * self.size) for k in range(3)))
        return fits.value > 0 or is_positive(fits, say("forces.stop-outer"))

    def draw_culmann_line(self, force: Force, symbol: str) -> CulmannLine:
        site, lines = self.site, self.lines
        alone = min(range(3), key=lambda k: round(self._awkwardness(force, k), 6))
        room = 2 * max(3 * self.size, self._reach(force, alone))
        is_positive(self._fits(force, alone, room), say("forces.stop-culmann"))
        start = site.intersect(force.line, lines[alone])
        end = site.intersect(lines[alone - 2], lines[alone - 1])
        keep_clear(beside(end, lines[alone]), 1e-3 * self.size, say("forces.stop-lines"))
        for k, line in enumerate(lines):
            over = *self.ends[k], start if k == alone else end
            draw_over(site, Role.RAY, line, over, f"line.{k + 1}.produced")
        known = force.line.inputs[-1]
        assert isinstance(known, Point)
        site.draw(Role.RAY, known, start, name="action.produced")
        site.draw(Role.DASHED, start, end, name="culmann")
        site.label(symbol, start, end, name="culmann")
        for point in (start, end):
            site.symbol("ring", point, name="culmann.end")
        return CulmannLine(site.join(start, end), alone, symbol)

    def resolve(
        self, part: Part, start: Point, force: Force, culmann: CulmannLine, symbol: str
    ) -> list[Length]:
        """Two triangles of forces on Culmann's line. Gives the component along each line."""
        end = part.lay_off(start, force.line, force.size)
        part.draw(Role.FORCE, start, end, arrow=True, name="force")
        part.label(symbol, start, end, role=Role.FORCE, name="force")
        first, second, third = ((culmann.alone + k) % 3 for k in range(3))
        lines = self.lines
        turn = part.intersect(part.parallel(lines[first], start), part.parallel(culmann.line, end))
        part.draw(Role.DASHED, turn, end, name="culmann")
        part.label(culmann.symbol, turn, end, optional=True, name="culmann")
        # Of the two orders, take the one that puts the triangles on either side of their base.
        base = culmann.line.value[1]
        apex = intersect((turn.value, lines[second].value[1]), (end.value, lines[third].value[1]))
        if cross(base, apex - end.value) * cross(base, start.value - end.value) > 0:
            second, third = third, second
        corner = part.intersect(
            part.parallel(lines[second], turn), part.parallel(lines[third], end)
        )
        sides = {first: (start, turn), second: (turn, corner), third: (corner, end)}
        return [part.length(*sides[k], lines[k]) for k in range(3)]

    def resolve_outer(
        self, part: Part, funicular: Funicular, forces: Sequence[Force], letter: str = "F"
    ) -> list[Quantity]:
        """Each of the two `forces` by a Culmann line of its own. Gives the sums."""
        shares, start = [], part.point(0, 0)
        for force, end, prime in zip(forces, (0, -1), "′″", strict=True):
            culmann = self.draw_culmann_line(force, f"$c{prime}$")
            name = funicular.polygon.load_line.numbering.rays[end].name
            shares.append(self.resolve(part, start, force, culmann, name))
            for k, length in enumerate(shares[-1], 1):
                part.draw(Role.ACCENT, *length.points, arrow=True, name=f"share.{k}")
                words = f"${letter}{prime}_{k}$"
                part.label(words, *length.points, role=Role.ACCENT, name=f"F.{k}")
            start = part.lay_off(start, force.line, force.size)
        return [a + b for a, b in zip(*shares, strict=True)]

    def _fits(self, force: Force, alone: int, reach: float) -> Quantity:
        """Positive while this choice of Culmann's line ends within `reach` of the given lines."""
        lines, middle = self.lines, plot(self.site, self._middle())
        pairs = (force.line, lines[alone]), (lines[alone - 2], lines[alone - 1])
        return least(*(meet_within(*pair, middle, reach) for pair in pairs))

    def _middle(self) -> complex:
        return sum(end.value for ends in self.ends for end in ends) / 6

    def _reach(self, force: Force, alone: int) -> float:
        """How far from the given lines this choice of Culmann's line would end."""
        lines = [line.value for line in self.lines]
        pairs = (force.line.value, lines[alone]), (lines[alone - 2], lines[alone - 1])
        if any(abs(cross(a[1], b[1])) < 1e-9 for a, b in pairs):
            return math.inf
        return max(abs(intersect(*pair) - self._middle()) for pair in pairs)

    def _awkwardness(self, force: Force, alone: int) -> float:
        sine = abs(cross(force.line.value[1], self.lines[alone].value[1]))
        return self._reach(force, alone) / self.size + 0.3 / (sine + 1e-9)
