"""A finished sheet: plain shapes and placed letters, the same for every back end.

Points are complex numbers in millimetres, from the top left corner with y downward.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from itertools import accumulate, pairwise
from typing import Literal, NamedTuple

from graphics.layout.style import RECEDED, Pen, pens
from graphics.record.marks import Role
from graphics.record.palette import Palette
from graphics.record.sources import Sources
from graphics.text.typeset import Setting
from graphics.text.words import Run

FRAME, NOTES = "frame", "notes"
"""The parts that are not figures: frame and title, and the lower half of the title block."""
_USUAL_INKS = Palette()


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> Box:
        listed = list(points)
        xs, ys = [p.real for p in listed], [p.imag for p in listed]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.top + self.bottom) / 2

    @property
    def corners(self) -> tuple[complex, ...]:
        left, top, right, bottom = self
        return (
            complex(left, top),
            complex(right, top),
            complex(right, bottom),
            complex(left, bottom),
        )

    @property
    def diagonal(self) -> tuple[complex, complex]:
        return complex(self.left, self.top), complex(self.right, self.bottom)

    def grown(self, x: float, y: float) -> Box:
        return Box(self.left - x, self.top - y, self.right + x, self.bottom + y)

    def moved(self, by: complex) -> Box:
        return Box(
            self.left + by.real, self.top + by.imag, self.right + by.real, self.bottom + by.imag
        )


class ReadingTag(NamedTuple):
    """`scale` is the value per mm, mm² or degree of the element that carries the tag."""

    name: str
    value: float
    measure: str
    scale: float
    unit: str
    headline: bool = False


class Place(NamedTuple):
    """Where an element belongs. Step 0 is what stands on the sheet before any drawing."""

    name: str
    part: str
    step: int

    def detail(self, suffix: str) -> Place:
        return Place(f"{self.name}.{suffix}", self.part, self.step)


class PartOnSheet(NamedTuple):
    """Where a part's origin lies on the sheet, and its units per millimetre, across and upright."""

    origin: complex
    per_mm: tuple[float, float]


Form = Literal["line", "polyline", "polygon", "strokes", "curve", "loop", "circle", "blocks"]
Fill = Literal["ink", "paper", "shade", "tint"]


@dataclass(slots=True)
class Shape:
    """Lines in one pen.

    The points of "strokes" are pairs. Those of a "curve", and of its closed form "loop", alternate
    with control points. A "circle" has its centre and a point of its rim. A "shade" is a pale
    fill within the line; a "tint" is the same with no line round it. A line that comes from another
    part names it as its `source`. "blocks" are filled as one and without a line. They are
    quadrilaterals, unless the `counts` of their corners are given.
    """

    place: Place
    role: Role
    form: Form
    points: Sequence[complex]
    fill: Fill | None = None
    link: str | None = None
    reading: ReadingTag | None = None
    source: str | None = None
    palette: Palette = _USUAL_INKS
    counts: Sequence[int] = ()

    @property
    def pen(self) -> Pen:
        return pens(self.palette)[self.role]

    @property
    def stroked(self) -> bool:
        return self.fill != "tint" and self.form != "blocks"

    @property
    def blocks(self) -> list[Sequence[complex]]:
        ends = accumulate(self.counts or [4] * (len(self.points) // 4), initial=0)
        return [self.points[start:end] for start, end in pairwise(ends)]

    @property
    def corners(self) -> Sequence[complex]:
        return [point for edge in self.edges() for point in edge]

    def moved(self, by: complex) -> Shape:
        return replace(self, points=[point + by for point in self.points])

    def edges(self) -> list[tuple[complex, complex]]:
        """The shape as straight strokes."""
        points = list(self.points)
        if self.form == "strokes":
            return list(zip(points[::2], points[1::2], strict=True))
        if self.form == "blocks":
            return [edge for block in self.blocks for edge in pairwise([*block, block[0]])]
        if self.form == "circle":
            centre, radius = points[0], points[1] - points[0]
            count = 8 if abs(radius) < 2 else 48
            points = [centre + radius * 1j ** (4 * k / count) for k in range(count)]
        elif self.form in ("curve", "loop"):
            points = flatten(points)
        if self.form in ("polygon", "loop", "circle"):
            points.append(points[0])
        return list(pairwise(points))


@dataclass(slots=True)
class Lettering:
    """Set text whose first baseline begins `at`. `turned` text reads upward.

    Light lines break off `gap` (x + iy) before it; with no gap they are not expected to come near.
    `shows` has the quantities in a legend or table, which a worksheet may have to withhold.
    In a table, `cell` is how far right of `at` the column begins and ends.
    """

    place: Place
    setting: Setting
    at: complex
    role: Role = Role.OUTLINE
    gap: complex = 0.3 + 0.3j
    link: str | None = None
    reading: ReadingTag | None = None
    turned: bool = False
    shows: Sequence[object] = ()
    cell: tuple[float, float] | None = None
    palette: Palette = _USUAL_INKS

    @property
    def colour(self) -> str:
        return pens(self.palette)[self.role].colour

    @property
    def box(self) -> Box:
        setting, x, y = self.setting, self.at.real, self.at.imag
        if self.turned:
            return Box(x + setting.top, y - setting.width, x + setting.bottom, y)
        return Box(x, y + setting.top, x + setting.width, y + setting.bottom)

    @property
    def corners(self) -> Sequence[complex]:
        return self.box.corners

    def moved(self, by: complex) -> Lettering:
        return replace(self, at=self.at + by)


Element = Shape | Lettering


@dataclass(frozen=True)
class Sheet:
    """`current` is the step that a step picture shows, and `sources` knows what it works from.

    Only a sheet with all parts of its plate has their `placements`.
    `order` gives each step's place in the whole construction, which runs across plates.
    Its `palette` is handed on to all elements, also to those that a view adds later.
    """

    name: str
    title: str
    lang: str
    width: float
    height: float
    elements: Sequence[Element]
    captions: Sequence[tuple[Run, ...]]
    _: KW_ONLY
    facts: Mapping[str, str] = field(default_factory=dict)
    current: int | None = None
    order: Sequence[int] = ()
    sources: Sources | None = field(default=None, compare=False, repr=False)
    placements: Mapping[str, PartOnSheet] = field(default_factory=dict, compare=False, repr=False)
    palette: Palette = _USUAL_INKS

    def __post_init__(self) -> None:
        if self.palette != _USUAL_INKS:
            inked = [replace(element, palette=self.palette) for element in self.elements]
            object.__setattr__(self, "elements", inked)

    def strength(self, element: Element) -> float:
        """The share of full ink. Earlier steps recede, but for what the current one works from."""
        name, part, step = element.place
        if not self.current or not 0 < step < self.current:
            return 1.0
        return 1.0 if self.sources and self.sources.serves(name, part, self.current) else RECEDED

    def layers(self) -> dict[int, dict[str, list[Element]]]:
        """The elements by step and part, in the order in which they are to be painted."""
        steps: dict[int, dict[str, list[Element]]] = {}
        for element in sorted(self.elements, key=lambda e: (e.place.step, _depth(e))):
            _, part, step = element.place
            steps.setdefault(step, {}).setdefault(part, []).append(element)
        return steps


def _depth(element: Element) -> int:
    if isinstance(element, Lettering):
        return 4
    if element.fill in ("shade", "tint"):
        return 0
    return 1 if element.pen.light else 3 if element.fill else 2


def flatten(chain: Sequence[complex], pieces: int = 6) -> list[complex]:
    """Points along a chain of parabolic arcs."""
    points = [chain[0]]
    for a, control, b in zip(chain[::2], chain[1::2], chain[2::2], strict=False):
        if control != a:
            shares = (k / pieces for k in range(1, pieces))
            points += [(1 - t) ** 2 * a + 2 * t * (1 - t) * control + t * t * b for t in shares]
        points.append(b)
    return points
