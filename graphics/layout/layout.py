"""Choosing the paper, the arrangement and the round scales that fill it best."""

import math
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations, count

from graphics.errors import DrawingError, FitError
from graphics.layout.arrangement import Grid, Slide
from graphics.layout.legends import PerMm
from graphics.layout.panels import FigurePanels, Panel, extent
from graphics.layout.paper import Page, pages
from graphics.layout.tables import table_panel
from graphics.record.part import Part
from graphics.record.plate import Arrangement, PlateRecord
from graphics.record.table import Table
from graphics.scales import PAPERS, Scale, Size, rank_below, round_number, suits_a_ruler

Ranks = dict[Scale, int]

_WEIGHT = {
    Size.MAIN: 3.0,
    Size.SPAN: 2.0,
    Size.ROW: 4.0,
    Size.DIAGRAM: 2.0,
    Size.SITE: 2.0,
    Size.SIDE: 1.8,
    Size.LONG: 2.0,
    Size.SKETCH: 0.9,
    Size.FAN: 2.0,
    Size.ORDINATES: 0.9,
    Size.STRIP: 0.3,
}
_OMISSION = 2.5
_DISORDER = 0.8  # for each part that is met before one with an earlier letter
_UPRIGHT_BONUS = 0.15  # a set of plates is easier to leaf through if most stand upright


@dataclass(frozen=True)
class Layout:
    page: Page
    scales: dict[Scale, float]
    panels: dict[str, Panel]
    origins: dict[str, complex]

    def per_mm(self, part: Part) -> PerMm:
        return self.scales[part.scales[0]], self.scales[part.scales[1]]


def lay_out(
    plate: PlateRecord, lang: str, tries: Callable[[str], Iterable[Sequence[Page]]] | None = None
) -> Layout:
    """`tries` gives groups of ways to use a paper. The first group that fits is taken."""
    if plate.paper is not None and plate.paper not in PAPERS:
        raise DrawingError(f"unknown paper {plate.paper!r}: choose from {', '.join(PAPERS)}")
    fitter = _Fitter(plate, lang)
    fixed = {scale: scale.per_mm for scale in fitter.reach if scale.per_mm is not None}
    papers = [plate.paper] if plate.paper else ["A4", "A3"] if fixed else ["A4", "A3", "A2", "A1"]
    preferred = {scale: scale.preferred for scale in fitter.reach if scale.preferred}
    left_to_us = preferred and not (tries or plate.paper)
    if left_to_us and (layout := fitter.best(pages("A4"), preferred | fixed)):
        return layout
    for paper in papers:
        for group in tries(paper) if tries else [pages(paper)]:
            if layout := fitter.best(group, fixed):
                return layout
    if fixed:
        (scale, value), *_ = fixed.items()
        for rank in range(rank_below(value) + 1, rank_below(fitter.reach[scale]) + 1):
            if fitter.best(group, fixed | {scale: round_number(rank)}):
                raise FitError(plate.name, papers[-1], round_number(rank), scale.unit)
    raise FitError(plate.name, papers[-1])


def _least(scale: Scale, page: Page) -> float:
    return max(scale.size.least * page.roomier, scale.by_hand if page.roomier > 1 else 0.0)


def _finer(rank: int, scale: Scale, page: Page) -> int:
    """The next scale at which figures are larger."""
    measured = page.by_hand and scale.stated
    return next(r for r in count(rank - 1, -1) if suits_a_ruler(r) or not measured)


class _Fitter:
    def __init__(self, plate: PlateRecord, lang: str) -> None:
        self.plate = plate
        self.lang = lang
        self.figures = {name: p for name, p in plate.parts.items() if isinstance(p, Part)}
        self.extents = {name: extent(part) for name, part in self.figures.items()}
        self.figure_panels = {name: FigurePanels(part, lang) for name, part in self.figures.items()}
        self.reach: dict[Scale, float] = {}
        for name, part in self.figures.items():
            box = self.extents[name]
            for scale, size in zip(part.scales, (box.width, box.height), strict=True):
                self.reach[scale] = max(self.reach.get(scale, 0.0), size)
        self.grids = self._grids()
        self.constant: dict[Scale, float] = {}
        self.weights: dict[Scale, float] = {}
        self._tables: dict[tuple[Table, float | None], Panel] = {}

    def best(self, pages: Sequence[Page], fixed: dict[Scale, float]) -> Layout | None:
        """Try each arrangement at the largest main scales that it allows, the rest grown to fit."""
        free = [scale for scale, reach in self.reach.items() if reach and scale not in fixed]
        least = {
            s: _finer(rank_below(self.reach[s] / _least(s, pages[0])) + 1, s, pages[0])
            for s in free
        }
        main = [scale for scale in free if scale.size.is_main][:1]
        rest = [scale for scale in free if scale not in main]
        self.constant = dict.fromkeys(self.reach, 1.0) | fixed
        kinds = Counter(scale.size for scale in free)
        self.weights = {s: _WEIGHT[s.size] / kinds[s.size] * s.size.ideal for s in free}
        starts = [
            (grid, page, ranks)
            for page in pages
            for grid in self.grids
            if self._fits(grid, page, least)
            for ranks in self._growth(grid, page, least, main)[-3:]
        ]
        bounds = [self._merit(*start, rest) for start in starts]
        best: tuple[float, Grid, Page, Ranks] | None = None
        for bound, (grid, page, ranks) in sorted(
            zip(bounds, starts, strict=True), key=lambda pair: -pair[0]
        ):
            if best and bound <= best[0]:
                break
            ranks = self._growth(grid, page, ranks, rest, best[0] if best else -math.inf)[-1]
            merit = self._merit(grid, page, ranks)
            if not best or merit > best[0]:
                best = merit, grid, page, ranks
        return self._levelled(*best[1:]) if best else None

    def _growth(
        self, grid: Grid, page: Page, ranks: Ranks, scales: list[Scale], rival: float = -math.inf
    ) -> list[Ranks]:
        """Enlarge whichever of `scales` lags most, while all fits. Gives each stage reached.

        It gives up once the merit of a `rival` is out of reach.
        """
        stages, growing = [ranks], list(scales)
        while growing:
            ranks = stages[-1]
            scale = min(growing, key=lambda s: self._size(s, ranks) / s.size.ideal)
            larger = ranks | {scale: _finer(ranks[scale], scale, page)}
            allowed = self._size(scale, larger) <= scale.size.most * page.enlargement
            if allowed and self._fits(grid, page, larger):
                stages.append(larger)
            else:
                growing.remove(scale)
                if self._promise(grid, page, ranks, growing) < rival - 1e-9:
                    break
        return stages

    def _size(self, scale: Scale, ranks: Ranks) -> float:
        """The largest figure at a scale, in mm."""
        return self.reach[scale] / round_number(ranks[scale])

    def _merit(
        self, grid: Grid, page: Page, ranks: Ranks, at_most: Collection[Scale] = ()
    ) -> float:
        omitted = max(panel.omitted for panel in self._panels_at(grid, page, ranks).values())
        return self._promise(grid, page, ranks, at_most, omitted)

    def _promise(
        self, grid: Grid, page: Page, ranks: Ranks, at_most: Collection[Scale], omitted: float = 0
    ) -> float:
        """A figure that is too small costs more than a large one gains."""
        merit = _UPRIGHT_BONUS if page.height > page.width else 0.0
        merit -= _DISORDER * grid.disorder
        merit -= _OMISSION * omitted
        for scale, weight in self.weights.items():
            size = (
                scale.size.most * page.enlargement if scale in at_most else self._size(scale, ranks)
            )
            merit -= weight / size
        return merit

    def _fits(self, grid: Grid, page: Page, ranks: Ranks) -> bool:
        boxes = {name: panel.box for name, panel in self._panels_at(grid, page, ranks).items()}
        return grid.place(boxes, page.drawing_area, trial=True) is not None

    def _levelled(self, grid: Grid, page: Page, ranks: Ranks) -> Layout:
        """Level the titles of neighbouring figures, and of tables, wherever there is room to."""
        panels = self._panels_at(grid, page, ranks)
        boxes = {name: panel.box for name, panel in panels.items()}
        ties: dict[str, tuple[str, float]] = {}
        for row in grid.level:
            for a, b in combinations(row, 2):
                alike = (a in self.figures) == (b in self.figures) and grid.rows[a] == grid.rows[b]
                if alike and a not in ties and b not in ties:
                    tie = {b: (a, panels[a].title_top - panels[b].title_top)}
                    if grid.place(boxes, page.drawing_area, ties | tie, trial=True):
                        ties |= tie
        origins = grid.place(boxes, page.drawing_area, ties)
        assert origins is not None
        return Layout(page, self._scales(ranks), panels, origins)

    def _scales(self, ranks: Ranks) -> dict[Scale, float]:
        return self.constant | {scale: round_number(rank) for scale, rank in ranks.items()}

    def _panels_at(self, grid: Grid, page: Page, ranks: Ranks) -> dict[str, Panel]:
        scales, panels = self._scales(ranks), {}
        for name, part in self.plate.parts.items():
            if isinstance(part, Table):
                room = page.drawing_area.width if part.across != (name == grid.turned) else None
                if (part, room) not in self._tables:
                    self._tables[part, room] = table_panel(part, room, self.lang)
                panels[name] = self._tables[part, room]
            else:
                per_mm = scales[part.scales[0]], scales[part.scales[1]]
                panels[name] = self.figure_panels[name].at(per_mm, self.extents[name], page.terse)
        return panels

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
            elif part.scales[0].size.is_main:
                alignment[name] = part.scales[0]
        arrangements = self.plate.arrangements or [
            Arrangement(grid, grid) for grid in ([names], [[name] for name in names])
        ]
        for rows, *_ in arrangements:
            if wrong := {name for row in rows for name in row if name != "."} ^ set(names):
                raise DrawingError(
                    f"{self.plate.name}: an arrangement must list exactly the parts "
                    f"{', '.join(names)}; check {', '.join(sorted(wrong))}"
                )
        return [Grid(arrangement, alignment, slides) for arrangement in arrangements]
