"""Other views of a finished sheet: one step, one part, or the figures without their frame."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import shapely

from graphics.layout.elements import FRAME, NOTES, Box, Element, Shape, Sheet
from graphics.layout.paper import Page
from graphics.layout.title_block import caption

_BARE_MARGIN = 1.5


def at_step(sheet: Sheet, step: int) -> Sheet:
    """The sheet as far as `step`, with the step's caption in the title block, if it has one."""
    kept = [e for e in sheet.elements if e.place.step <= step and e.place.part != NOTES]
    if any(element.place.part == FRAME for element in kept):
        page = Page(sheet.width, sheet.height)
        kept += caption(page, sheet.captions[step - 1], step, len(sheet.captions))
    return replace(sheet, elements=kept, current=step)


def only_parts(sheet: Sheet, parts: Collection[str], name: str) -> Sheet:
    """Some parts, in the middle of the sheet. Lines that come from other parts are cut short."""
    chosen = [element for element in sheet.elements if element.place.part in parts]
    own = [e for e in chosen if not isinstance(e, Shape) or e.source in (None, *parts)]
    box = _bounds(own)
    cut = [
        shape
        for e in chosen
        if isinstance(e, Shape) and e.source not in (None, *parts)
        for shape in _within(e, box)
    ]
    shift = Page(sheet.width, sheet.height).drawing_area.centre - box.centre
    furniture = [element for element in sheet.elements if element.place.part in (FRAME, NOTES)]
    elements = [element.moved(shift) for element in own + cut] + furniture
    return replace(sheet, name=name, elements=elements, placements={})


def bare(sheet: Sheet) -> Sheet:
    """The figures alone, cropped, at the same scale."""
    figures = [element for element in sheet.elements if element.place.part not in (FRAME, NOTES)]
    box = _bounds(figures).grown(_BARE_MARGIN, _BARE_MARGIN)
    elements = [element.moved(-box.corners[0]) for element in figures]
    placements = {
        name: placement._replace(origin=placement.origin - box.corners[0])
        for name, placement in sheet.placements.items()
    }
    width, height = round(box.width, 2), round(box.height, 2)
    return replace(sheet, width=width, height=height, elements=elements, placements=placements)


def _bounds(elements: list[Element]) -> Box:
    return Box.around(point for element in elements for point in element.corners)


def _within(line: Shape, box: Box) -> Iterator[Shape]:
    inside = shapely.clip_by_rect(shapely.LineString([(p.real, p.imag) for p in line.points]), *box)
    if isinstance(inside, shapely.LineString) and not inside.is_empty:
        yield replace(line, points=[complex(*xy) for xy in inside.coords])
