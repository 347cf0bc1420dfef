"""What is found on a drawing: its faults, and the geometry to be read in place of the record's."""

from dataclasses import dataclass, field
from typing import Any

from constructions.captions import say
from constructions.teaching.marking.results import Fault
from constructions.teaching.marking.slips import letter
from constructions.teaching.marking.strokes.ink import Ink, Precision, Segment
from graphics import Part, Text
from graphics.record.drafting import Drafting
from graphics.record.nodes import Node, Point, Step
from graphics.record.pencil import Placement


@dataclass
class Findings:
    ink: Ink
    pencil: Precision
    placements: dict[Drafting, Placement]
    scatter: dict[Node, float] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    substitutes: dict[Node, Any] = field(default_factory=dict)
    """The drawing as it would be with the record's own poles, for the readings."""
    as_drawn: dict[Node, Any] = field(default_factory=dict)
    """Poles, load lines and sides where the student put them."""
    lost: set[Node] = field(default_factory=set)
    """Nodes that could not be found. Nothing that depends on them can be read."""
    helping: list[complex] = field(default_factory=lambda: [1, 1j])
    """The directions in which auxiliary lines are to be expected."""
    ruler: float = 1.0
    """The sheet's millimetres in one of the student's ruler. `placements` allow for it."""
    overlong: dict[Any, complex] = field(default_factory=dict)
    """Where that ruler puts the points of a printed figure, if results are laid off in it."""

    def on_paper(self, point: Point) -> complex:
        return self.place(point.value, point.part)

    def place(self, value: complex, part: Drafting) -> complex:
        across, upright, origin = self.placements[part]
        return origin.conjugate() + complex(value.real / across, value.imag / upright)

    def in_part(self, point: complex, part: Drafting) -> complex:
        across, upright, origin = self.placements[part]
        point -= origin.conjugate()
        return complex(point.real * across, point.imag * upright)

    def fault(
        self, step: Step, part: Part, key: str, where: Segment, **fields: Text | str | float
    ) -> None:
        words = say(f"drawing.{key}", part=letter(part), **fields)
        self.faults.append(Fault(step, key, words, where))
