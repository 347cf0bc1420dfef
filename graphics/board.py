"""The drawing board: one record that spans all plates of a construction."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from graphics.errors import DrawingError
from graphics.export.files import write_whole
from graphics.export.formats import render
from graphics.record import operations
from graphics.record.nodes import Hand, Input, Key, Node, Number, Quantity, Reading, Record
from graphics.record.part import Part
from graphics.record.plate import PlateRecord
from graphics.text.words import Words

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes

    from graphics.export.html.notebook import Inset
    from graphics.layout.elements import Sheet


class Plate(PlateRecord):
    """One page of a construction, and the ways to get it on paper. Made by `Board.plate`."""

    twin: Callable[[], Plate | None] | None = None
    """Makes the same plate with handles, on a board of its own, when a live page is asked for."""

    def with_handles(self) -> Plate:
        """The plate that a live page shows: its twin, if it has one."""
        return (self.twin() if self.twin else None) or self

    def sheet(self, lang: str = "en") -> Sheet:
        """The plate laid out and lettered, in millimetres."""
        from graphics.layout.compose import compose

        return compose(self, lang)

    def svg(self, lang: str = "en") -> str:
        return render(self.sheet(lang), "svg").decode()

    def save(self, path: str | os.PathLike[str], lang: str = "en") -> None:
        """Write the plate, whole or not at all, in the format that the file's ending names."""
        target = Path(path)
        kind = target.suffix.lower().lstrip(".")
        plate = self.with_handles() if kind == "html" else self
        write_whole({target: render(plate.sheet(lang), kind, plate)})

    def draw_on(self, ax: Axes, part: str | None = None, lang: str = "en") -> Artist:
        """Draw the plate, or one `part` such as "b", on matplotlib axes, and fit them to it.

        A figure keeps its own coordinates, so that more can be plotted over it. A whole plate or
        a table is in millimetres from its lower left corner.
        """
        from graphics.export.artist import draw_sheet
        from graphics.layout import views
        from graphics.layout.layout import lay_out

        if part is not None and part not in self.parts:
            names = ", ".join(map(repr, self.parts))
            raise DrawingError(f"{self.name} has no part {part!r}: choose from {names}")
        whole = self.sheet(lang)
        sheet = whole if part is None else views.bare(views.only_parts(whole, [part], self.name))
        if part is None or not isinstance(figure := self.parts[part], Part):
            return draw_sheet(ax, sheet, 1j * sheet.height, (1, 1))
        layout = lay_out(self, self.notation.language(lang))
        after = sheet.elements[0]  # cropping has moved all elements alike
        before = next(element for element in whole.elements if element.place == after.place)
        origin = layout.origins[part] + after.corners[0] - before.corners[0]
        return draw_sheet(ax, sheet, origin, layout.per_mm(figure))

    def live(self, lang: str = "en", height: int = 640) -> Inset:
        """The plate's HTML page, to be shown in a notebook, `height` pixels high."""
        from graphics.export.html.notebook import Inset

        plate = self.with_handles()
        sheet = plate.sheet(lang)
        return Inset(render(sheet, "html", plate).decode(), sheet.title, height)

    def _repr_svg_(self) -> str:
        return self.svg()


class Board:
    """Holds the plates and readings of a construction.

    `subject`, `source` and `signs` go into every title block. Without a `paper`, each plate
    takes A4, or the next larger size that it fits on. `player_words` replaces, by key, the English
    wording of the plates' HTML pages. The plates named in `order` are presented first.
    """

    def __init__(
        self, subject: Words = "", source: Words = "", signs: Words = "", paper: str | None = None
    ) -> None:
        self.record = Record()
        self.plates: dict[str, Plate] = {}
        self.player_words: dict[str, Words] = {}
        self.order: list[str] = []
        self._title_block = subject, source, signs
        self._paper = paper

    @property
    def readings(self) -> dict[str, Reading]:
        """All readings by name, in the order in which they were taken."""
        return self.record.readings

    def plate(self, name: str, title: Words, number: Words = "", task: Words = "") -> Plate:
        """Begin a plate. `task` is what its worksheet asks for."""
        if name in self.plates:
            raise DrawingError(f"there is already a plate {name!r}: give this one another name")
        shared = *self._title_block, self._paper, self.player_words
        self.plates[name] = Plate(self.record, name, title, number, *shared, task)
        return self.plates[name]

    def given(self, value: float) -> Quantity:
        """Enter a number in the record, so that a replay can change it."""
        return Quantity(self.record, operations.given, value)

    def input(self, key: Key, value: float, *, saved: bool = True) -> Input:
        """Enter a number of the problem under its `key` in the file, as in ("beam", "length").

        Its name is that key as messages give it, such as `beam.loads[2].x`.
        """
        return Input(self.record, key, value, saved)

    def total(self, terms: Iterable[Number]) -> Quantity:
        return Quantity(self.record, operations.total, *terms)

    def carrier(self, other: Board, name: str) -> Callable[[Reading], Quantity]:
        """Take in the record of an `other` board, whose plates are not shown, under a `name`.

        Gives a function that carries one of its readings over. A replay then runs both boards.
        """
        steps = {id(s): replace(s, plate=f"{name}/{s.plate}") for s in other.record.steps}
        for node in other.record.nodes:
            node.step = steps[id(node.step)]
        self.record.nodes += other.record.nodes
        return partial(Quantity, self.record, operations.given)

    def replay(
        self,
        substitutes: Mapping[Any, Any] | None = None,
        hand: Hand | None = None,
        *,
        apart: bool = False,
    ) -> dict[str, Any]:
        """Run the record again and give every reading. The record itself is left as it is.

        `substitutes` puts other values in place of inputs or readings (by name), quantities or
        points (as x + iy). Inputs that would change a decision raise a `DecisionError`.
        `hand(node, exact)` may disturb the result of each operation. Values may be
        numpy arrays, to run many trials at once. With `apart`, each plate starts from the exact
        readings of the others, as its worksheet does.
        """
        nodes = {
            key if isinstance(key, Node) else self._named(key): value
            for key, value in (substitutes or {}).items()
        }
        return self.record.run(nodes, hand, apart)

    def _named(self, name: str) -> Quantity:
        if name in self.record.inputs:
            return self.record.inputs[name]
        if name not in self.readings:
            raise DrawingError(f"there is no reading {name!r}: board.readings lists the names")
        return self.readings[name]
