"""Composing a plate: lay it out, ink its parts, letter them, add the title block."""

from graphics.errors import DrawingError
from graphics.layout.arrangement import GAP
from graphics.layout.elements import Box, Element, PartOnSheet, Sheet
from graphics.layout.inking import Inker
from graphics.layout.labels import LabelRequest, place_labels
from graphics.layout.layout import Layout, lay_out
from graphics.layout.title_block import title_block
from graphics.record.part import Part
from graphics.record.plate import PlateRecord
from graphics.record.sources import Sources
from graphics.text.numbers import DECIMAL_SIGNS
from graphics.text.words import plain, runs

_FURTHEST = 12.0


def compose(plate: PlateRecord, lang: str, layout: Layout | None = None) -> Sheet:
    if lang not in DECIMAL_SIGNS:
        raise DrawingError(f"unknown language {lang!r}: choose from {', '.join(DECIMAL_SIGNS)}")
    lang = plate.notation.language(lang)
    layout = layout or lay_out(plate, lang)
    elements: list[Element] = []
    requests: list[LabelRequest] = []
    for name, part in plate.parts.items():
        elements += [
            element.moved(layout.origins[name]) for element in layout.panels[name].elements
        ]
        if isinstance(part, Part):
            inker = Inker(part, layout, lang)
            elements += inker.shapes
            requests += inker.requests
    elements += place_labels(requests, elements, rooms(layout))
    elements += title_block(plate, layout.page, lang)
    title = " ".join(filter(None, (plain(plate.number, lang), plain(plate.title, lang))))
    captions = [runs(step.caption, lang) for step in plate.steps]
    order = [index for index, step in enumerate(plate.record.steps) if step.plate == plate.name]
    size = layout.page.width, layout.page.height
    return Sheet(
        plate.name,
        title,
        lang,
        *size,
        elements,
        captions,
        order=order,
        palette=plate.palette,
        sources=Sources(plate),
        placements={
            name: PartOnSheet(layout.origins[name], layout.per_mm(part))
            for name, part in plate.parts.items()
            if isinstance(part, Part)
        },
    )


def rooms(layout: Layout, area: Box | None = None) -> dict[str, Box]:
    """Where the labels of each part may go: its panel, and up to half way to each neighbour."""
    boxes = {name: panel.box.moved(layout.origins[name]) for name, panel in layout.panels.items()}
    area = (area or layout.page.drawing_area).grown(1, 1)
    rooms = {}
    for name, box in boxes.items():
        far = box.grown(_FURTHEST, _FURTHEST)
        left, top = max(far.left, area.left), max(far.top, area.top)
        right, bottom = min(far.right, area.right), min(far.bottom, area.bottom)
        for other in (other for key, other in boxes.items() if key != name):
            gaps = (
                box.left - other.right,
                box.top - other.bottom,
                other.left - box.right,
                other.top - box.bottom,
            )
            reach = max(gaps) / 2 - GAP / 6
            match gaps.index(max(gaps)):
                case 0:
                    left = max(left, box.left - reach)
                case 1:
                    top = max(top, box.top - reach)
                case 2:
                    right = min(right, box.right + reach)
                case _:
                    bottom = min(bottom, box.bottom + reach)
        rooms[name] = Box(left, top, right, bottom)
    return rooms
