"""What Fritz's plates have in common."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise

from constructions.captions import say
from constructions.drawing.plates import equals
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.common.joint_lines import read_line
from constructions.kinds.arch.model import Case
from constructions.kinds.arch.second_order.equation import Constants
from constructions.kinds.arch.second_order.model import Bowstring
from graphics import Part, Plate, Reading, Role, Scale, Words
from graphics.record.nodes import Bow, Length, Number, Point, Quantity

_ARCS = 16
"""A curve is inked as at least so many parabolas."""


@dataclass(frozen=True)
class FritzJob(CaseJob):
    bow: Bowstring

    def numbered_plate(self, number: int, case: Case | None = None) -> Plate:
        key = f"fritz-{number}"
        return self.board.plate(
            f"{key}-{case.slug}" if case else key,
            say(f"{key}.title", case=case.name if case else ""),
            say("fritz.number", number=number),
            self.task(key),
        )

    def arch_figure(self, plate: Plate, title: Words, scale: Scale) -> ArchFigure:
        """The axis is the parabola itself, however few joints lie on it."""
        bow, part = self.bow, plate.part("a", title, scale)
        start, end = (part.point(x, -bow.rise) for x in (bow.left, bow.right))
        part.curve(Role.STRUCTURE, [start, Bow(part.point(0, bow.rise), end)], name="axis")
        figure = ArchFigure(self, part, body=False, chain=Role.PROJECTION)
        for symbol, size in (("$l$", self.bow.span), ("$f$", self.bow.rise)):
            figure.part.note(equals(symbol, size, self.settings.length))
        return figure

    @property
    def inertia(self) -> Number:
        return self["Jm"] if self.bow.tapers else self.arch.inertia[0]

    def entered(self, value: Number) -> Quantity:
        """As a number of the record, for a table."""
        return value if isinstance(value, Quantity) else self.board.given(value)

    def bending(self) -> Quantity:
        return self["cos_v"] * self.inertia * self.bow.modulus

    def constants(self) -> Constants:
        bow, cosine, radius = self.bow, self["cos_v"], self["r"]
        arch, tie = 1 / (cosine * bow.modulus * bow.area), 1 / bow.tie_stiffness
        bending = self.bending()
        lever = 2 * bending * (arch + tie) / radius
        flexibility = (arch / (cosine * cosine) + tie) * radius * bow.span
        return Constants(
            bow.left, bow.span, radius, cosine, self["H0"], bending, lever, flexibility
        )

    def stations(self, breaks: Iterable[float] = ()) -> list[float]:
        """Places to draw a curve through: each parabola has two ends and one place between."""
        xs = [self.bow.left]
        for start, end in pairwise(sorted({*self.bow.xs, *breaks})):
            count = 2 * math.ceil(_ARCS * (end - start) / self.bow.span - 1e-9) or 2
            xs += [*(start + (end - start) * k / count for k in range(1, count)), end]
        return xs

    def read_joints(
        self,
        part: Part,
        name: str,
        ordinates: Mapping[float, Length],
        times: Number,
        unit: str,
        symbol: Words | None = None,
    ) -> dict[float, Reading]:
        """Read the ordinates at the joints. With a `symbol`, the greatest is a headline."""
        places = dict(zip(self.bow.xs, self.places, strict=True))
        at_joints = {place: ordinates[x] for x, place in places.items()}
        line = read_line(self, part, name, at_joints, times, unit, symbol, lettered=False)
        return {x: line[place] for x, place in places.items()}

    def list_joints(
        self,
        part: Part,
        feet: Mapping[float, Point],
        heading: Words,
        values: Mapping[float, Quantity],
        name: str,
        role: Role = Role.OUTLINE,
    ) -> None:
        shown = [x for j, x in enumerate(self.bow.xs) if self.thinning.drawn(j)]
        part.value_row(heading, [(feet[x], values[x]) for x in shown], role, name)


class Sums:
    """A table of single values, each beside its formula."""

    def __init__(self, plate: Plate, title: Words) -> None:
        self.table = plate.table("sums", title)
        self.table.add("quantity", say("fritz.quantity"), [say("fritz.value")])

    def show(self, name: str, formula: Words, value: Quantity, unit: str = "") -> None:
        self.table.add(name, formula, [value], "°" if unit == "deg" else unit)

    def read(
        self,
        name: str,
        formula: Words,
        value: Quantity,
        unit: str = "",
        symbol: Words | None = None,
    ) -> Reading:
        reading = self.table.read(name, value, unit, symbol)
        self.show(name, formula, reading, unit)
        return reading
