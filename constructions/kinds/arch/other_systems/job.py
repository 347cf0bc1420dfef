"""What the plates of the fixed, the pinned and the tied arch share."""

from dataclasses import dataclass
from typing import NamedTuple

from constructions.captions import say
from constructions.kinds.arch.common.figure import ArchFigure
from constructions.kinds.arch.common.job import CaseJob
from constructions.kinds.arch.model import Case
from graphics import RIGHT, UP, Plate, Role, Words
from graphics.record.nodes import Line, Number, Quantity


class Slope(NamedTuple):
    """Of the x axis."""

    cos: Number
    tan: Number


@dataclass(frozen=True)
class SystemJob(CaseJob):
    """X is the force along the x axis: the chord, or in a fixed arch the conjugate axis."""

    def begin(
        self, key: str, number: Words = "", case: Case | None = None, more: str = "", name: str = ""
    ) -> Plate:
        """These plates follow no book, so whatever `number` is asked for, they count on."""
        plate = super().begin(
            key, say("course.figure", number=len(self.board.plates) + 1), case, more, name
        )
        if case:
            plate.signs = say("systems.tied-case-signs" if self.tied else "systems.case-signs")
        return plate

    @property
    def fixed(self) -> bool:
        return self.arch.system == "fixed"

    @property
    def tied(self) -> bool:
        return self.arch.system == "tied"

    @property
    def sloping(self) -> bool:
        return "psi" in self.board.readings

    def line(self, name: str) -> list[Quantity]:
        return [self[f"{name}.{j}"] for j in self.joints]

    def mark_centre(self, figure: ArchFigure) -> None:
        """Move the figure's origin to the elastic centre."""
        part = figure.part
        centre = part.lay_off(part.lay_off(figure.joints[0], RIGHT, self["xS"]), UP, self["yS"])
        figure.move_origin(centre)
        part.symbol("ring", centre, role=Role.ACCENT, name="centre")
        part.label("$S$", centre, toward=-45, name="centre")

    def x_axis(self, figure: ArchFigure) -> Line:
        """Draw it, directed to the right, and put the figure's origin on it."""
        if self.fixed:
            self.mark_centre(figure)
            return figure.draw_x_axis(self.psi, short=True)
        figure.move_origin(figure.part.divide(*figure.springings))
        return figure.draw_chord()

    def slope(self, figure: ArchFigure, x_axis: Line) -> Slope:
        """Measured over the whole span."""
        if not self.sloping:
            return Slope(1.0, 0.0)
        part = figure.part
        a, b = (part.intersect(x_axis, part.parallel(UP, end)) for end in figure.springings)
        corner = part.foot(a, part.parallel(UP, b))
        run = part.length(a, corner)
        return Slope(run / part.length(a, b), part.length(corner, b, UP) / run)

    def x_line(self, figure: ArchFigure, x_axis: Line) -> list[Quantity]:
        """X for a load at each joint. H is its level part, except in a tie."""
        if self.tied or not self.sloping:
            return self.line("H")
        cos = self.slope(figure, x_axis).cos
        return [thrust / cos for thrust in self.line("H")]
