"""The slides of a plate, as ordinary sheets."""

from collections import Counter
from dataclasses import replace

from graphics.layout.compose import rooms
from graphics.layout.elements import Box, Element, Sheet
from graphics.layout.inking import Inker
from graphics.layout.labels import LabelRequest, place_labels
from graphics.layout.layout import Layout, lay_out
from graphics.layout.panels import to_paper
from graphics.layout.slides.column import CaptionColumn
from graphics.layout.slides.fitting import Fitter
from graphics.layout.slides.page import FIGURES, HEIGHT, WIDTH
from graphics.layout.slides.scenes import Scene, scenes
from graphics.record.marks import Mark
from graphics.record.nodes import Point
from graphics.record.operations import cross
from graphics.record.part import Part
from graphics.record.plate import PlateRecord
from graphics.record.sources import Sources
from graphics.record.table import Table
from graphics.text.words import plain, runs

_STUB = 2.5


def slides(plate: PlateRecord, lang: str = "en", only: str | None = None) -> list[Sheet]:
    """A slide for each step, or for each that draws in the part `only`.

    The last one lists the results. If its column has no room for them, they follow on their own.
    """
    lang = plate.notation.language(lang)
    sources, column = Sources(plate), CaptionColumn(plate, lang)
    fitter = Fitter(plate, lay_out(plate, lang), lang)
    title = " ".join(filter(None, (plain(plate.number, lang), plain(plate.title, lang))))
    captions = [runs(step.caption, lang) for step in plate.steps]
    blank = Sheet(
        plate.name, title, lang, WIDTH, HEIGHT, [], captions, sources=sources, palette=plate.palette
    )
    shown = [
        (step, drawing)
        for scene in scenes(fitter, sources, only)
        for drawing in [_drawing(fitter, scene)]
        for step in scene.steps
    ]
    deck, summary, pages = [], [], Counter(step for step, _ in shown)
    for k, (step, drawing) in enumerate(shown, 1):
        caption, results = column.caption(step), None
        elements = _at_step(plate, drawing, step)
        parts = {element.place.part for element in elements}
        if k == len(shown) and only is None:
            results = column.beneath(caption, step, parts, last=True)
            summary = list(column.summary()) if results is None else []
        if results is None:
            results = column.beneath(caption, step, parts, last=False)
        page = sum(other == step for other, _ in shown[:k])
        counter = f"{step}\u202f/\u202f{len(captions)}"
        if pages[step] > 1:
            counter += f" ({page} / {pages[step]})"
        elements += [*column.head(counter), caption, *(results or [])]
        deck.append(replace(blank, elements=elements, current=step))
    return deck + [replace(blank, elements=[*column.head(""), *lines]) for lines in summary]


def _at_step(plate: PlateRecord, drawing: list[Element], step: int) -> list[Element]:
    """Beside figures, a table appears only once it has values."""
    drawn = [element for element in drawing if element.place.step <= step]
    empty = {
        name
        for name, part in plate.parts.items()
        if isinstance(part, Table) and part.series[1:] and part.series[1].step > step
    }
    return [element for element in drawn if element.place.part not in empty] or drawn


def _drawing(fitter: Fitter, scene: Scene) -> list[Element]:
    """The scene as it is at its last step."""
    fit = fitter.fit(scene.parts) if scene.parts else None
    if fit is None:
        return []
    layout, last = fit.layout, scene.steps[-1]
    elements: list[Element] = []
    requests: list[LabelRequest] = []
    for name, panel in layout.panels.items():
        elements += [element.moved(layout.origins[name]) for element in panel.elements]
        if isinstance(part := fitter.plate.parts[name], Part):
            inker = _SlideInker(part, layout, fitter)
            elements += inker.shapes
            requests += [request for request in inker.requests if request.place.step <= last]
    elements = [element for element in elements if element.place.step <= last]
    return elements + place_labels(requests, elements, rooms(layout, FIGURES))


class _SlideInker(Inker):
    """A line from a part that is absent, or out of line, begins just outside this figure."""

    def __init__(self, part: Part, layout: Layout, fitter: Fitter) -> None:
        self.fitter, self.on_paper = fitter, fitter.on_paper
        per_mm, origin = layout.per_mm(part), layout.origins[part.name]
        corners = (origin + to_paper(corner, per_mm) for corner in fitter.extents[part].corners)
        self.reach = Box.around(corners).grown(_STUB, _STUB)
        super().__init__(part, layout, fitter.lang)

    def points(self, mark: Mark) -> list[complex]:
        own = next((point for point in mark.points if point.part == self.part), None)
        return [self._carried(point, own) for point in mark.points]

    def _carried(self, point: Point, own: Point | None) -> complex:
        if point.part == self.part:
            kept = self.fitter.margin_kept(self.part, point.value, self.per_mm)
            return self.origin + to_paper(kept, self.per_mm)
        end = _position(own, self.layout) if own else self.reach.centre
        way = _position(point, self.on_paper) - _position(own or point, self.on_paper)
        if isinstance(point.part, Part) and point.part.name in self.layout.origins:
            span = _position(point, self.layout) - end
            if abs(cross(span, way)) <= 1e-6 * abs(span) * abs(way):
                return end + span
        left, top, right, bottom = self.reach.moved(-end)
        limits = (way.real, left, right), (way.imag, top, bottom)
        shares = [(high if run > 0 else low) / run for run, low, high in limits if run]
        return end + way * min(shares, default=0)


def _position(point: Point, layout: Layout) -> complex:
    assert isinstance(point.part, Part)
    return layout.origins[point.part.name] + to_paper(point.value, layout.per_mm(point.part))
