"""The section as it is laid down on a plate."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from itertools import pairwise

from constructions.captions import say
from constructions.drawing.dimensions import level_chain, upright_chain
from constructions.inputs.settings import Settings
from constructions.kinds.section.model import Section, edges
from graphics import RIGHT, UP, Board, Part, Point, Quantity, Role, amount
from graphics.record.decisions import hold_above, keep_clear
from graphics.record.gauges import beside, greatest
from graphics.record.nodes import Input, Key
from graphics.record.operations import diagonal


class Levels:
    """One coordinate of all corners. Those that share it lie on one cut, and move together.

    `places` count from `datum`, which is not zero if zero is far off.
    """

    def __init__(self, board: Board, section: Section, axis: int, size: float) -> None:
        rings: list[Key] = [("section", "outline")]
        rings += [("section", "holes", k) for k in range(len(section.holes))]
        entries = [
            ((corner.real, corner.imag)[axis], corner, (*key, k, axis))
            for key, ring in zip(rings, section.rings, strict=True)
            for k, corner in enumerate(ring)
        ]
        cuts: list[tuple[float, list[Key]]] = []
        self.of: dict[complex, int] = {}
        for value, corner, key in sorted(entries, key=lambda entry: entry[0]):
            if not cuts or value - cuts[-1][0] > 1e-10 * size:
                cuts.append((value, []))
            cuts[-1][1].append(key)
            self.of[corner] = len(cuts) - 1
        self.inputs = [board.input(keys[0], value) for value, keys in cuts]
        for given, (_, keys) in zip(self.inputs, cuts, strict=True):
            given.keys = keys
        for a, b in pairwise(self.inputs):
            keep_clear(b - a, 1e-3 * size, say("section.stop-order"))
        outline = [(corner.real, corner.imag)[axis] for corner in section.outline]
        self.datum = datum_of(outline, size)
        self.places = [given - self.datum for given in self.inputs]

    def input(self, corner: complex) -> Input:
        return self.inputs[self.of[corner]]


def datum_of(values: Sequence[float], size: float) -> float:
    return min(values) if max(min(values), -max(values)) > size / 2 else 0.0


class CrossSection(ABC):
    """The section in the plates' coordinates, which start at `datum`. `xs` and `ys` ascend."""

    settings: Settings
    size: float
    datum: complex
    xs: Sequence[Quantity]
    ys: Sequence[Quantity]

    @abstractmethod
    def draw_with_hull(self, part: Part) -> tuple[list[Point], list[tuple[Point, Point]]]:
        """Gives the corners of the convex hull, and the edges that are inked already."""

    def draw_axes(self, part: Part) -> Point:
        """Gives the origin."""
        origin = part.point(0, 0)
        for name, direction, places in (("x", RIGHT, self.xs), ("y", UP, self.ys)):
            reach = greatest(places[-1], 0) + 0.08 * self.size
            tip = part.lay_off(origin, direction, reach)
            part.draw(Role.RULE, origin, tip, arrow=True, name=f"{name}-axis")
            part.label(f"${name}$", tip, toward=direction, name=f"{name}-axis")
        if self.datum:
            x, y = (amount(v, self.settings.length) for v in (self.datum.real, self.datum.imag))
            part.note(say("section.datum", x=x, y=y))
        return origin

    def mark_centroid(self, board: Board, part: Part) -> Point:
        cx, cy = board.readings["cx"], board.readings["cy"]
        centre = part.point(cx - self.datum.real, cy - self.datum.imag)
        part.symbol("ring", centre, name="centroid")
        part.label("S", centre, name="centroid")
        return centre


class SectionFigure(CrossSection):
    """An outline and its holes."""

    def __init__(self, board: Board, section: Section, settings: Settings) -> None:
        self.section = section
        self.settings = settings
        self.size = diagonal(section.outline)
        self.x, self.y = (Levels(board, section, axis, self.size) for axis in (0, 1))
        self.datum = complex(self.x.datum, self.y.datum)
        self.xs, self.ys = self.x.places, self.y.places

    def draw(self, part: Part) -> list[list[Point]]:
        """Gives the corners of each ring."""
        x, y, rings = self.x, self.y, []
        for k, ring in enumerate(self.section.rings):
            name = f"hole.{k}" if k else "outline"
            rings.append([part.point(x.places[x.of[c]], y.places[y.of[c]]) for c in ring])
            part.draw(Role.STRUCTURE, *rings[-1], closed=True, name=name)
            for number, (corner, point) in enumerate(zip(ring, rings[-1], strict=True), 1):
                words = say(f"section.drag-{'hole' if k else 'corner'}", number=number, hole=k)
                part.handle(f"{name}.{number}", words, point, x.input(corner), y.input(corner))
        level_chain(part, x.places, y.places[-1], lane=2)
        upright_chain(part, y.places, x.places[-1], lane=-2)
        return rings

    def draw_with_hull(self, part: Part) -> tuple[list[Point], list[tuple[Point, Point]]]:
        outline = self.draw(part)[0]
        return self._hull(part, outline), edges(outline)

    def _hull(self, part: Part, outline: Sequence[Point]) -> list[Point]:
        """Its corners stay its corners, and all others stay behind the edge that spans them."""
        why, margin, count = say("section.stop-hull"), 1e-3 * self.size, len(outline)
        numbers = [self.section.outline.index(corner) for corner in self.section.hull]
        for k, (a, b) in enumerate(edges(numbers)):
            edge = part.join(outline[a], outline[b])
            keep_clear(beside(outline[numbers[k - 1]], edge), margin, why)
            for spanned in range(a + 1, a + (b - a) % count):
                depth = beside(outline[spanned % count], edge)
                if depth.value > 1e-10 * self.size:
                    keep_clear(depth, margin, why)
                else:  # on the edge, as at the mouth of a channel
                    hold_above(depth, min(depth.value, 0) - 1e-13 * self.size, why)
        return [outline[number] for number in numbers]
