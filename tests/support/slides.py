"""What a lecturer would object to in a plate's slides, as far as geometry can tell."""

import re

import shapely

from graphics.layout.elements import FRAME, NOTES, Lettering
from graphics.text.words import amount, plain

PAPER_SIZES = re.compile(r"1 cm =|/mm\b|\(1 : ")


def objections(plate, deck, lang):
    lang = plate.notation.language(lang)
    for number, slide in enumerate(deck, 1):
        yield from (f"slide {number}: {fault}" for fault in _slide(slide))
    for step in plate.steps:
        own = [e for slide in deck if slide.current == step.number for e in slide.elements]
        if plain(step.caption, lang) not in (e.setting.text for e in _lettering(own)):
            yield f"step {step.number} lacks its caption"
    shown = {e.place.name for slide in deck for e in slide.elements}
    for part in plate.parts.values():
        for mark in getattr(part, "marks", ()):
            if not getattr(mark, "optional", True) and mark.name not in shown:
                yield f"{mark.name} is on no slide"
    closing = [slide for slide in deck if slide.current is None] or deck[-1:]
    last = {e.place.name: e.setting.text for slide in closing for e in _lettering(slide.elements)}
    for name, reading in plate.readings.items():
        ways = [(reading, reading.unit), *[(1000 * reading.value, "mm")] * (reading.unit == "m")]
        values = tuple(f"= {plain(amount(*way), lang)}" for way in ways)
        if reading.symbol and not last.get(f"notes.result.{name}", "").endswith(values):
            yield f"the results lack {name}"


def _slide(slide):
    if slide.width * 9 != slide.height * 16:
        yield "not 16 : 9"
    labels = _lettering(slide.elements)
    for label in labels:
        if label.setting.size < slide.height / 40:
            yield f"{label.place.name} is too small"
        if PAPER_SIZES.search(label.setting.text) and ".legend." in label.place.name:
            yield f"{label.place.name} states a scale"
    boxes = [shapely.box(*label.box) for label in labels]
    for a, b in shapely.STRtree(boxes).query(boxes, predicate="intersects").T:
        if a < b:
            yield f"{labels[a].place.name} overlaps {labels[b].place.name}"
    column = next(e for e in slide.elements if e.place.name == "frame.rule").points[0].real
    for element in slide.elements:
        right = slide.width if element.place.part in (FRAME, NOTES) else column
        if not all(0 < p.real < right and 0 < p.imag < slide.height for p in element.corners):
            yield f"{element.place.name} leaves its room"


def _lettering(elements):
    return [element for element in elements if isinstance(element, Lettering)]
