"""Choosing the paper, the arrangement and the round scales that fill it best."""

import math
from dataclasses import dataclass

from graphics.errors import DrawingError, FitError
from graphics.record.part import Part
from graphics.record.plate import Plate
from graphics.record.table import Table
from graphics.scales import Scale, Size, rank_below, round_number
from graphics.sheet.arrangement import Grid, Slide
from graphics.sheet.legends import PerMm
from graphics.sheet.panels import Panel, extent, figure_panel
from graphics.sheet.paper import PAPERS, Page, pages
from graphics.sheet.tables import table_panel

_WEIGHT = {Size.MAIN: 3.0, Size.SIDE: 0.7, Size.ORDINATES: 1.2}
_UPRIGHT_BONUS = 0.2  # a set of plates is easier to leaf through if most stand upright


@dataclass(frozen=True)
class Layout:
    page: Page
    scales: dict[Scale, float]
    panels: dict[str, Panel]
    origins: dict[str, complex]

    def per_mm(self, part: Part) -> PerMm:
        return self.scales[part.scales[0]], self.scales[part.scales[1]]


def lay_out(plate: Plate, lang: str) -> Layout:
    if plate.paper is not None and plate.paper not in PAPERS:
        raise DrawingError(f"unknown paper {plate.paper!r}: choose from {', '.join(PAPERS)}")
    fitter = _Fitter(plate, lang)
    fixed = {scale: scale.per_mm for scale in fitter.reach if scale.per_mm is not None}
    papers = [plate.paper] if plate.paper else ["A4", "A3"] if fixed else ["A4", "A3", "A2"]
    for paper in papers:
        if layout := fitter.best(paper, fixed):
            return layout
    if fixed:
        (scale, value), *_ = fixed.items()
        for rank in range(rank_below(value) + 1, rank_below(fitter.reach[scale]) + 1):
            if fitter.best(papers[-1], fixed | {scale: round_number(rank)}):
                raise FitError(plate.name, papers[-1], round_number(rank), scale.unit)
    raise FitError(plate.name, papers[-1])


class _Fitter:
    def __init__(self, plate: Plate, lang: str) -> None:
        self.plate = plate
        self.lang = lang
        self.figures = {name: p for name, p in plate.parts.items() if isinstance(p, Part)}
        self.extents = {name: extent(part) for name, part in self.figures.items()}
        self.reach: dict[Scale, float] = {}
        for name, part in self.figures.items():
            box = self.extents[name]
            for scale, size in zip(part.scales, (box.width, box.height), strict=True):
                self.reach[scale] = max(self.reach.get(scale, 0.0), size)
        self.grids = self._grids()
        self._panels: dict[object, Panel] = {}

    def best(self, paper: str, fixed: dict[Scale, float]) -> Layout | None:
        tried = (self._grow(grid, page, fixed) for page in pages(paper) for grid in self.grids)
        return max(filter(None, tried), key=self._merit, default=None)

    def _grow(self, grid: Grid, page: Page, fixed: dict[Scale, float]) -> Layout | None:
        """Begin with every figure at its least size, then enlarge whichever lags most."""
        ranks = {
            scale: rank_below(reach / scale.size.value[0])
            for scale, reach in self.reach.items()
            if reach and scale not in fixed
        }
        scales = dict.fromkeys(self.reach, 1.0) | fixed
        scales |= {scale: round_number(rank) for scale, rank in ranks.items()}
        layout = self._place(grid, page, scales)
        while layout and ranks:
            scale = min(ranks, key=lambda s: self._share(s, scales[s]))
            ranks[scale] -= 1
            larger = scales | {scale: round_number(ranks[scale])}
            allowed = self.reach[scale] / larger[scale] <= scale.size.value[2] * page.enlargement
            if allowed and (grown := self._place(grid, page, larger)):
                layout, scales = grown, larger
            else:
                del ranks[scale]
        return layout

    def _share(self, scale: Scale, per_mm: float) -> float:
        """The size of a scale's largest figure, as a share of the ideal."""
        ideal: float = scale.size.value[1]
        return self.reach[scale] / per_mm / ideal

    def _merit(self, layout: Layout) -> float:
        sizes = sum(
            _WEIGHT[scale.size] * math.log(self._share(scale, per_mm))
            for scale, per_mm in layout.scales.items()
            if self.reach[scale]
        )
        return sizes + _UPRIGHT_BONUS * (layout.page.height > layout.page.width)

    def _place(self, grid: Grid, page: Page, scales: dict[Scale, float]) -> Layout | None:
        panels = {name: self._panel(part, page, scales) for name, part in self.plate.parts.items()}
        origins = grid.place({name: panel.box for name, panel in panels.items()}, page.drawing_area)
        return None if origins is None else Layout(page, scales, panels, origins)

    def _panel(self, part: Part | Table, page: Page, scales: dict[Scale, float]) -> Panel:
        if isinstance(part, Table):
            width = page.drawing_area.width if part.across else math.inf
            if (part, width) not in self._panels:
                self._panels[part, width] = table_panel(part, width, self.lang)
            return self._panels[part, width]
        per_mm = scales[part.scales[0]], scales[part.scales[1]]
        if (part, per_mm) not in self._panels:
            self._panels[part, per_mm] = figure_panel(
                part, self.extents[part.name], per_mm, self.lang
            )
        return self._panels[part, per_mm]

    def _grids(self) -> list[Grid]:
        names = list(self.plate.parts)
        if not names:
            raise DrawingError(f"{self.plate.name} has no parts: add one with plate.part(...)")
        alignment: dict[str, object] = {}
        slides: dict[str, Slide] = {}
        for name, part in self.figures.items():
            if part.beside is not None:
                anchor, direction = part.beside.part, part.beside.value[1]
                if not isinstance(anchor, Part) or abs(direction.real) < 1e-9:
                    raise DrawingError(
                        f"{self.plate.name}: part {name} cannot stand beside an upright line; "
                        "put it in the same column with plate.arrange(...)"
                    )
                slides[name] = Slide(anchor.name, -direction.imag / direction.real)
            elif part.scales[0].size is Size.MAIN:
                alignment[name] = part.scales[0]
        arrangements = self.plate.arrangements or [[names], [[name] for name in names]]
        for rows in arrangements:
            if wrong := {name for row in rows for name in row if name != "."} ^ set(names):
                raise DrawingError(
                    f"{self.plate.name}: an arrangement must list exactly the parts "
                    f"{', '.join(names)}; check {', '.join(sorted(wrong))}"
                )
        return [Grid(rows, alignment, slides) for rows in arrangements]
