"""A sheet as a plain list of what to paint, for the back ends that have no groups."""

from collections.abc import Iterator
from functools import cache
from itertools import chain
from typing import NamedTuple

from graphics.layout.elements import Element, Lettering, Sheet
from graphics.layout.style import PAPER, TINT


class Rgba(NamedTuple):
    """Each from 0 to 1."""

    red: float
    green: float
    blue: float
    opacity: float


class PaintedElement(NamedTuple):
    """A `light` line shows only within the sheet's `light_line_region`."""

    element: Element
    fill: Rgba | None
    stroke: Rgba | None = None
    light: bool = False


def painted(sheet: Sheet) -> Iterator[PaintedElement]:
    """From the bottom up."""
    for parts in sheet.layers().values():
        for element in chain.from_iterable(parts.values()):
            strength = sheet.strength(element)
            if isinstance(element, Lettering):
                if element.setting.glyphs:
                    yield PaintedElement(element, _ink(element.colour, strength))
                continue
            pen, fill = element.pen, None
            if element.fill == "paper":
                fill = _ink(PAPER, 1.0)
            elif element.fill:
                fill = _ink(pen.colour, strength if element.fill == "ink" else TINT * strength)
            stroke = _ink(pen.colour, pen.opacity * strength) if element.stroked else None
            if element.points and (fill or stroke):
                yield PaintedElement(element, fill, stroke, pen.light)


@cache
def _ink(colour: str, opacity: float) -> Rgba:
    red, green, blue = bytes.fromhex(colour.removeprefix("#"))
    return Rgba(red / 255, green / 255, blue / 255, opacity)
