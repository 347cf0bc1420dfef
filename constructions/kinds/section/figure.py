"""The section as it is laid down on a plate."""

from collections.abc import Sequence

from constructions.captions import say
from constructions.drawing.dimensions import level_chain, upright_chain
from constructions.drawing.plates import plot
from constructions.inputs.settings import Settings
from constructions.kinds.section.model import Ring, Section
from graphics import RIGHT, UP, Board, Part, Point, Role, amount
from graphics.record.operations import diagonal


class SectionFigure:
    """The section in the plates' coordinates, which start at `datum` if zero is far off."""

    def __init__(self, section: Section, settings: Settings) -> None:
        self.settings = settings
        self.size = diagonal(section.outline)
        xs, ys = [p.real for p in section.outline], [p.imag for p in section.outline]
        self.datum = complex(self._datum(xs), self._datum(ys))
        self.rings = [self._shifted(ring) for ring in section.rings]
        self.hull = self._shifted(section.hull)
        self.low = complex(min(xs), min(ys)) - self.datum
        self.high = complex(max(xs), max(ys)) - self.datum

    def draw(self, part: Part, *, axes: bool) -> Point:
        """Gives the origin."""
        for k, ring in enumerate(self.rings):
            corners = (plot(part, corner) for corner in ring)
            part.draw(Role.STRUCTURE, *corners, closed=True, name=f"hole.{k}" if k else "outline")
        points = [point for ring in self.rings for point in ring]
        level_chain(part, (point.real for point in points), self.high.imag, lane=2)
        upright_chain(part, (point.imag for point in points), self.high.real, lane=-2)
        origin = part.point(0, 0)
        if axes:
            for name, direction, reach in (("x", RIGHT, self.high.real), ("y", UP, self.high.imag)):
                tip = part.lay_off(origin, direction, max(reach, 0) + 0.08 * self.size)
                part.draw(Role.RULE, origin, tip, arrow=True, name=f"{name}-axis")
                part.label(f"${name}$", tip, toward=direction, name=f"{name}-axis")
        if axes and self.datum:
            x, y = (amount(v, self.settings.length) for v in (self.datum.real, self.datum.imag))
            part.note(say("section.datum", x=x, y=y))
        return origin

    def mark_centroid(self, board: Board, part: Part) -> Point:
        cx, cy = board.readings["cx"], board.readings["cy"]
        centre = part.point(cx - self.datum.real, cy - self.datum.imag)
        part.symbol("ring", centre, name="centroid")
        part.label("S", centre, name="centroid")
        return centre

    def _datum(self, values: Sequence[float]) -> float:
        return min(values) if max(min(values), -max(values)) > self.size / 2 else 0.0

    def _shifted(self, ring: Ring) -> Ring:
        return tuple(point - self.datum for point in ring)
