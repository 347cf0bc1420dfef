"""Arranging some parts of a plate on a slide, as large as they will go.

A slide states no scales, so they need not be round. A scale's `share` says how large its figures
are against their full size, which is that on the plate or as much of it as a slide can hold.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import product
from statistics import harmonic_mean
from typing import NamedTuple

from graphics.layout.arrangement import Grid, Slide
from graphics.layout.elements import Box
from graphics.layout.layout import Layout
from graphics.layout.legends import PerMm
from graphics.layout.panels import FigurePanels, Panel, extent, to_paper
from graphics.layout.slides.page import FIGURES
from graphics.layout.tables import table_panel
from graphics.record.part import Part
from graphics.record.plate import Arrangement, PlateRecord
from graphics.record.table import Table
from graphics.scales import Scale

Parts = frozenset[Part | Table]
Ranks = dict[Scale, int]

_SHARES = [2 ** (k / 12) for k in range(-24, 11)]
_FULL_WIDTH, _FULL_HEIGHT = 100.0, 70.0
# What is left of a layout's merit for each departure from the plate.
_MISALIGNED, _REARRANGED, _TURNED = 0.8, 0.9, 0.9
_OMISSION = 0.5


class Fit(NamedTuple):
    """`shares` has for each part that of its smaller scale. A table's is 1."""

    layout: Layout
    shares: dict[str, float]
    merit: float


class Fitter:
    def __init__(self, plate: PlateRecord, on_paper: Layout, lang: str) -> None:
        self.plate = plate
        self.on_paper = on_paper
        self.lang = lang
        self.extents = {p: extent(p) for p in plate.parts.values() if isinstance(p, Part)}
        self._figures = {part: FigurePanels(part, lang, sized=False) for part in self.extents}
        self._borders = {
            part: Box.around(point.value for point in mark.points)
            for part in self.extents
            for mark in part.marks
            if part.plotted and mark.name == f"{part.name}.border"
        }
        self._fits: dict[Parts, Fit | None] = {}
        self._panels: dict[object, Panel] = {}

    def fit(self, parts: Parts) -> Fit | None:
        if parts not in self._fits:
            order = list(self.plate.parts)
            ordered = sorted(parts, key=lambda part: order.index(part.name))
            figures = [part for part in ordered if isinstance(part, Part)]
            fits = (
                self._grown(grid, figures, tables, _REARRANGED**rearranged * _TURNED**turned)
                for tables, turned in self._table_settings(ordered)
                for grid, rearranged in self._grids(ordered)
            )
            self._fits[parts] = max(filter(None, fits), key=lambda f: f.merit, default=None)
        return self._fits[parts]

    def margin_kept(self, part: Part, point: complex, per_mm: PerMm) -> complex:
        """What stands outside a chart's border is spaced for lettering, so it does not shrink."""
        if (border := self._borders.get(part)) is None:
            return point
        x = min(max(point.real, border.left), border.right)
        y = min(max(point.imag, border.top), border.bottom)
        beyond = to_paper(point - complex(x, y), self.on_paper.per_mm(part))
        return complex(x + beyond.real * per_mm[0], y - beyond.imag * per_mm[1])

    def _grown(
        self, grid: Grid, figures: list[Part], tables: dict[str, Panel], likeness: float
    ) -> Fit | None:
        """All scales grow together; each stops where it meets something, and the rest go on."""
        full = self._full_scales(figures)

        def scales(ranks: Ranks) -> dict[Scale, float]:
            return self.on_paper.scales | {s: full[s] / _SHARES[k] for s, k in ranks.items()}

        def panels(ranks: Ranks) -> dict[str, Panel]:
            at = scales(ranks)
            return tables | {
                part.name: self._panel(part, (at[part.scales[0]], at[part.scales[1]]))
                for part in figures
            }

        def origins(ranks: Ranks, trial: bool = True) -> dict[str, complex] | None:
            boxes = {name: panel.box for name, panel in panels(ranks).items()}
            return grid.place(boxes, FIGURES, trial=trial)

        ranks, growing = dict.fromkeys(full, 0), list(full)
        if origins(ranks) is None:
            return None

        def too_large(rank: int) -> bool:
            return origins(ranks | dict.fromkeys(growing, rank)) is None

        while growing:
            rank = bisect_left(range(len(_SHARES)), True, ranks[growing[0]] + 1, key=too_large) - 1
            ranks |= dict.fromkeys(growing, rank)
            if rank == len(_SHARES) - 1:
                break
            free = [scale for scale in growing if origins(ranks | {scale: rank + 1})]
            growing = free if free != growing else free[:-1]

        placed, chosen = origins(ranks, trial=False), panels(ranks)
        assert placed is not None
        # A chart's figures are spaced for its own size, so it bears less shrinking.
        charted = {scale for part in figures if part.plotted for scale in part.scales}
        shares = {s: _SHARES[k] ** (2 if s in charted else 1) for s, k in ranks.items()}
        merit = likeness * harmonic_mean([min(s, s**0.3) for s in shares.values()] or [1.0])
        merit *= 1 - _OMISSION * max(panel.omitted for panel in chosen.values())
        merit *= _MISALIGNED ** self._misaligned(figures, grid)
        layout = Layout(self.on_paper.page, scales(ranks), chosen, placed)
        by_part = dict.fromkeys(tables, 1.0) | {
            part.name: min((shares[s] for s in part.scales if s in shares), default=1.0)
            for part in figures
        }
        return Fit(layout, by_part, merit)

    def _full_scales(self, figures: Sequence[Part]) -> dict[Scale, float]:
        full: dict[Scale, float] = {}
        for part in figures:
            box = self.extents[part]
            needs = box.width / _FULL_WIDTH, box.height / _FULL_HEIGHT
            for scale, need in zip(part.scales, needs, strict=True):
                if need:
                    full[scale] = max(full.get(scale, self.on_paper.scales[scale]), need)
        return full

    def _misaligned(self, figures: Sequence[Part], grid: Grid) -> int:
        """How many figures have lost the line-up with another that they have on the plate."""
        xs, lost = self.on_paper.origins, 0
        for k, part in enumerate(figures):
            if part.beside is not None:
                lost += part.beside.part in figures and part.name not in grid.slides
            else:
                lost += any(
                    xs[other.name].real == xs[part.name].real
                    and other.scales[0] is part.scales[0]
                    and grid.x_leader[other.name] != grid.x_leader[part.name]
                    for other in figures[:k]
                )
        return lost

    def _grids(self, parts: Sequence[Part | Table]) -> Iterator[tuple[Grid, bool]]:
        """The plate's own arrangements, then rows and columns, and whether each is a new one."""
        names = [part.name for part in parts]
        figures = [part for part in parts if isinstance(part, Part)]
        aligned = {p.name: p.scales[0] for p in figures if p.scales[0].size.is_main}
        slides = {}
        for part in figures:
            if part.beside is not None and isinstance(anchor := part.beside.part, Part):
                along = part.beside.value[1]
                if anchor in figures:
                    slides[part.name] = Slide(anchor.name, -along.imag / along.real)
        own = [_restricted(arrangement.grid, names) for arrangement in self.plate.arrangements]
        on_main = [name for name in names if name in aligned and name not in slides]
        others = [name for name in names if name not in on_main]
        in_columns = [[on_main, others], [on_main, *([name] for name in others)]]
        in_columns += [[names[:k], names[k:]] for k in range(1, len(names) + 1)]
        in_rows = [[names[:k], names[k:]] for k in range(1, len(names) + 1)]
        plain = [*map(_side_by_side, in_columns), *map(_one_above_another, in_rows)]
        for rows in dict.fromkeys([*own, *plain]):
            grid = [list(row) for row in rows]
            for ties in [slides, {}] if slides else [{}]:
                alignment = {name: scale for name, scale in aligned.items() if name not in ties}
                yield Grid(Arrangement(grid, grid), alignment, ties), rows not in own

    def _table_settings(
        self, parts: Sequence[Part | Table]
    ) -> Iterator[tuple[dict[str, Panel], int]]:
        """The tables as they were recorded or turned, and how many are turned."""
        tables = [part for part in parts if isinstance(part, Table)]
        for ways in product(*([True, False] if t.across else [False, True] for t in tables[:2])):
            panels = {}
            for table, across in zip(tables, [*ways, *(t.across for t in tables[2:])], strict=True):
                if across and len({len(series.cells) for series in table.series}) > 1:
                    break  # values between the rows have no place in a table that runs across
                if (table, across) not in self._panels:
                    width = FIGURES.width if across else None
                    self._panels[table, across] = table_panel(table, width, self.lang)
                panels[table.name] = self._panels[table, across]
            else:
                yield panels, sum(t.across != way for t, way in zip(tables, ways, strict=False))

    def _panel(self, part: Part, per_mm: PerMm) -> Panel:
        if (part, per_mm) not in self._panels:
            corners = self.extents[part].corners
            inked = Box.around(self.margin_kept(part, corner, per_mm) for corner in corners)
            self._panels[part, per_mm] = self._figures[part].at(per_mm, inked, terse=True)
        return self._panels[part, per_mm]


Rows = tuple[tuple[str, ...], ...]


def _restricted(grid: list[list[str]], names: Sequence[str]) -> Rows:
    rows = [[name if name in names else "." for name in row] for row in grid]
    return tuple(dict.fromkeys(tuple(row) for row in rows if set(row) != {"."}))


def _side_by_side(columns: list[list[str]]) -> Rows:
    columns = [column for column in columns if column]
    height = max(map(len, columns))
    return tuple(tuple(c[r * len(c) // height] for c in columns) for r in range(height))


def _one_above_another(rows: list[list[str]]) -> Rows:
    return tuple(zip(*_side_by_side(rows), strict=True))
