"""What a comparison finds. Lengths are millimetres on paper; points are x + iy, y downward."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from graphics.diff.figure import FigureFile
from graphics.diff.svg_file import Box, TaggedStep

Kind = Literal[
    "added",
    "removed",
    "moved",
    "shifted",
    "rescaled",
    "restyled",
    "relabelled",
    "renamed",
    "regrouped",
    "retagged",
    "recaptioned",
    "resized",
    "reordered",
    "edited",
]
Status = Literal["same", "changed", "added", "removed"]


class Change(NamedTuple):
    """One finding. Step 0 is what lies outside the steps, such as the title block.

    `by` is the displacement of something that moved without changing shape, and `elements` the
    number that took part in a shift. A `layout` change only puts a label or a part elsewhere.
    A `relative` move is measured from its part, which shifted or was rescaled. `factors` are
    those of a rescaled part, across and down.
    """

    kind: Kind
    name: str
    step: int = 0
    part: str = ""
    old: str | None = None
    new: str | None = None
    mm: float | None = None
    by: complex | None = None
    box: Box | None = None
    elements: int = 1
    layout: bool = False
    relative: bool = False
    factors: tuple[float, float] | None = None


class ReadingChange(NamedTuple):
    """A value is None on the side that lacks the reading. `old_unit` is given if it was another."""

    name: str
    old: float | None
    new: float | None
    unit: str
    step: int
    box: Box
    old_unit: str | None = None


class PixelChange(NamedTuple):
    """The `regions` are in `unit`: mm for an SVG, px for a PNG."""

    pixels: int
    regions: Sequence[Box]
    unit: str


class PlateDiff(NamedTuple):
    """`pixels` is None where a plate's named elements tell the change, or no pixel shows it.

    `not_compared` is what may show, but has no part in the verdict, such as a linked file.
    """

    name: str
    old: FigureFile | None
    new: FigureFile | None
    changes: Sequence[Change] = ()
    readings: Sequence[ReadingChange] = ()
    pixels: PixelChange | None = None
    steps: Mapping[int, TaggedStep] = {}
    not_compared: Sequence[str] = ()

    @property
    def status(self) -> Status:
        if self.old is None or self.new is None:
            return "added" if self.old is None else "removed"
        return "changed" if self.changes or self.readings or self.pixels else "same"

    def first_step(self, *, layout: bool = True) -> TaggedStep | None:
        """Without `layout`, pass over labels and parts that have only found another place."""
        found = {change.step for change in self.changes if layout or not change.layout}
        found |= {reading.step for reading in self.readings}
        return self.steps[min(found - {0})] if found - {0} else None


class Comparison(NamedTuple):
    """`not_compared` are the pictures of other formats that the two folders do not share."""

    old: str
    new: str
    tolerance: float
    plates: Sequence[PlateDiff]
    not_compared: Sequence[str] = ()

    @property
    def same(self) -> bool:
        return all(plate.status == "same" for plate in self.plates)

    def first_step(self, *, layout: bool = True) -> tuple[PlateDiff, TaggedStep] | None:
        return _earliest([(p, step) for p in self.plates if (step := p.first_step(layout=layout))])

    def first_reading(self) -> tuple[PlateDiff, ReadingChange] | None:
        """Unlike the first step, this does not depend on scales and layout."""
        firsts = {p.name: r for p in self.plates for r in p.readings[::-1] if r.step}
        found = _earliest(
            [(p, p.steps[firsts[p.name].step]) for p in self.plates if p.name in firsts]
        )
        return (found[0], firsts[found[0].name]) if found else None


def _earliest(found: Sequence[tuple[PlateDiff, TaggedStep]]) -> tuple[PlateDiff, TaggedStep] | None:
    """In the order of the construction, or else of the file names.

    Each subfolder holds a construction of its own, so the folders go by name.
    """
    ordered = all(step.order is not None for _, step in found)

    def place(item: tuple[PlateDiff, TaggedStep]) -> tuple[str, int, str]:
        folder, _, file = item[0].name.rpartition("/")
        # Without its ending, a plate sorts before its own step pictures.
        return folder, (item[1].order or 0) if ordered else 0, file.rpartition(".")[0]

    return min(found, key=place, default=None)
