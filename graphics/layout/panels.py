"""The room that a part takes at given scales: figure, space for labels, value rows and legend."""

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from graphics.errors import DrawingError
from graphics.layout.elements import Box, Element, Lettering, Place, Shape, flatten
from graphics.layout.legends import Entry, PerMm, legend, lettered, shows_millimetres
from graphics.layout.loads import ink_load
from graphics.layout.style import DIMENSION_LANE, LABEL_EM, LEGEND_EM, TABLE_EM
from graphics.record import marks
from graphics.record.marks import Role
from graphics.record.nodes import Length, Quantity, Reading
from graphics.record.part import Part
from graphics.record.table import cell_runs
from graphics.text.numbers import format_number
from graphics.text.typeset import LEADING, Setting, typeset
from graphics.text.words import Run, bare_number, runs

_LABEL_ROOM = 4.6
_INNER_LANES = 2
_LEAST_LEGEND_WIDTH, _ENTRY_GAP, _LEGEND_GAP = 40.0, 4.0, 2.1 + 0.8j
_LEAST_RESULT_WIDTH = 56.0
_ROW_PITCH, _KEY = 3.3, 5.0


@dataclass(frozen=True)
class Panel:
    """A part or table with its fixed lettering, in mm from the part's own origin.

    Neighbours are levelled at `title_top`, where the title begins. `omitted` is the share of
    its listed values for which there was no room.
    """

    box: Box
    title_top: float
    elements: tuple[Element, ...]
    omitted: float = 0.0


def to_paper(point: complex, per_mm: PerMm) -> complex:
    return complex(point.real / per_mm[0], -point.imag / per_mm[1])


def arc_chain(arc: marks.Arc) -> list[complex]:
    """A circular arc as parabolic ones of at most 15°, which stray by 4e-5 of the radius."""
    centre, radius = arc.circle.value
    start, sweep = complex(radius), math.tau
    if arc.points and radius:
        start, end = (point.value - centre for point in arc.points)
        sweep = cmath.phase(end / start) % math.tau
    pieces = max(1, math.ceil(sweep / math.radians(15) - 1e-9))
    half = sweep / pieces / 2
    return [
        centre + start * cmath.rect(1 / math.cos(half) if k % 2 else 1, k * half)
        for k in range(2 * pieces + 1)
    ]


def extent(part: Part) -> Box:
    """The box round all that is inked, in the part's coordinates (so `top` is the least y)."""
    points: list[complex] = []
    for mark in part.marks:
        if isinstance(mark, marks.Arc):
            points += arc_chain(mark)[::2]
        elif isinstance(mark, (marks.Curve, marks.Hatch)):
            points += flatten([point.value for point in mark.points], 4)
        else:
            points += [point.value for point in mark.points if point.part is part]
    if not points:
        raise DrawingError(f"{part.step.plate}: nothing is drawn in part {part.name}")
    if not all(map(cmath.isfinite, points)):
        raise DrawingError(f"{part.step.plate}: part {part.name} has a point that is not finite")
    return Box.around(points)


class FigurePanels:
    """The panels of one part. A search tries many scales, so what they share is found once."""

    def __init__(self, part: Part, lang: str, sized: bool = True) -> None:
        self.part, self.lang, self.sized = part, lang, sized
        self._values: list[tuple[marks.OrdinateValue, float]] = []
        self._loads: list[tuple[marks.Load, Setting]] = []
        self._outer_lanes: list[marks.Measured | marks.Dimension] = []
        self._rows: list[marks.ValueRow] = []
        self._panels: dict[tuple[PerMm, Box, bool], Panel] = {}
        self._entries: dict[object, Entry] = {}
        small = shows_millimetres(part)
        for mark in part.marks:
            match mark:
                case marks.OrdinateValue():
                    self._values.append((mark, ordinate_text(mark, lang, small).width))
                case marks.Load():
                    self._loads.append((mark, typeset(runs(mark.words, lang), LABEL_EM)))
                case marks.Measured() | marks.Dimension() if abs(mark.lane) > _INNER_LANES:
                    self._outer_lanes.append(mark)
                case marks.ValueRow():
                    self._rows.append(mark)

    def at(self, per_mm: PerMm, inked: Box, terse: bool) -> Panel:
        key = per_mm, inked, terse
        if (panel := self._panels.get(key)) is None:
            panel = self._panels[key] = self._panel(*key)
        return panel

    def _panel(self, per_mm: PerMm, inked: Box, terse: bool) -> Panel:
        part, lang = self.part, self.lang
        figure = Box.around([to_paper(corner, per_mm) for corner in inked.diagonal])
        box = Box.around(
            [*figure.grown(_LABEL_ROOM, _LABEL_ROOM).diagonal, *self._outliers(per_mm)]
        )
        elements = list(_value_rows(part, self._rows, box.bottom, per_mm, lang))
        if elements:
            rows = Box.around(point for element in elements for point in element.corners)
            box = Box(
                min(box.left, rows.left), box.top, max(box.right, rows.right), rows.bottom + 1.2
            )
        top = box.bottom + 0.5
        told = legend(part, per_mm, lang, self.sized, self._entries)
        told = (entry for entry in told if not (terse and entry.role is Role.READING))
        entries = list(_legend(part, told, complex(figure.centre.real, top), box.width))
        bounds = Box.around([*box.diagonal, *(p for entry in entries for p in entry.box.diagonal)])
        listed = sum(len(row.values) + 1 for row in self._rows)
        shown = sum(
            isinstance(e, Lettering) and not e.place.name.endswith(".more") for e in elements
        )
        return Panel(bounds, top, (*elements, *entries), 1 - shown / listed if listed else 0)

    def _outliers(self, per_mm: PerMm) -> Iterator[complex]:
        """What stands further from its points than a label does."""
        for value, width in self._values:
            foot, tip = (to_paper(point.value, per_mm) for point in value.points)
            yield foot - 1j * math.copysign(width + 2, (tip - foot).imag)
        for load, label in self._loads:
            points = [to_paper(point.value, per_mm) for point in load.points]
            yield from ink_load(load, Place(load.name, self.part.name, load.step), points).room(
                label
            )
        for mark in self._outer_lanes:
            start, end = (to_paper(point.value, per_mm) for point in mark.points)
            along = end - start
            if isinstance(mark, marks.Measured) and isinstance(mark.reading.source, Length):
                along = to_paper(mark.reading.source.direction, per_mm)
            aside = DIMENSION_LANE * mark.lane + math.copysign(_LABEL_ROOM, mark.lane)
            yield (start + end) / 2 - 1j * along / abs(along) * aside


def ordinate_text(mark: marks.OrdinateValue, lang: str, small: bool) -> Setting:
    unit = mark.value.unit if isinstance(mark.value, Reading) else ""
    value, _ = lettered(mark.value.value, unit, small)
    return typeset((Run(format_number(value, lang)),), TABLE_EM)


def _legend(
    part: Part, entries: Iterable[Entry], top: complex, width: float
) -> Iterator[Lettering]:
    """Centred lines. Scales and notes share a line where there is room."""
    lines: list[list[tuple[Entry, Setting]]] = []
    for entry in entries:
        least = _LEAST_RESULT_WIDTH if entry.role is Role.READING else _LEAST_LEGEND_WIDTH
        setting = typeset(entry.runs, entry.em, max(width, least), centred=True)
        last = lines[-1] if lines else []
        used = sum(other.width + _ENTRY_GAP for _, other in last)
        if (
            last
            and last[0][0].em == entry.em == LEGEND_EM
            and last[0][1].lines == 1
            and used + setting.width <= width
        ):
            last.append((entry, setting))
        else:
            lines.append([(entry, setting)])
    y = top.imag
    for line in lines:
        em = line[0][0].em
        x = top.real - (sum(setting.width + _ENTRY_GAP for _, setting in line) - _ENTRY_GAP) / 2
        for entry, setting in line:
            place = Place(f"{part.name}.legend.{entry.name}", part.name, entry.step)
            yield Lettering(
                place,
                setting,
                complex(x, y + 0.92 * em),
                entry.role,
                _LEGEND_GAP,
                entry.link,
                shows=entry.shows,
            )
            x += setting.width + _ENTRY_GAP
        y += (line[0][1].lines * LEADING + 0.08) * em


def _value_rows(
    part: Part, rows: list[marks.ValueRow], top: float, per_mm: PerMm, lang: str
) -> Iterator[Element]:
    if not rows:
        return
    # Four digits of the largest value; the rest are known to no more places than it is.
    largest = max(
        (abs(v.value) for row in rows for v in row.values if isinstance(v, Quantity)), default=0
    )
    decimals = 3 - math.floor(math.log10(largest)) if 0.01 < largest < 1e4 else None
    texts = [[typeset(cell_runs(v, lang, decimals), TABLE_EM) for v in row.values] for row in rows]
    xs = [point.value.real / per_mm[0] for point in rows[0].points]
    widths = [max(text.width for text in column) for column in zip(*texts, strict=True)]
    sizes = [
        max(abs(bare_number(v) or 0 if not isinstance(v, Quantity) else v.value) for v in column)
        for column in zip(*(row.values for row in rows), strict=True)
    ]
    lines = _lines_with_room(xs, widths, sizes, staggered=len(rows) == 1 and any(sizes))
    kept = sorted(lines)
    headings = [typeset(runs(row.heading, lang), TABLE_EM) for row in rows]
    keyed = [row.role is not Role.OUTLINE for row in rows]
    left = min(xs[k] - widths[k] / 2 for k in kept) - 1.8
    left -= max(heading.width + _KEY * key for heading, key in zip(headings, keyed, strict=True))
    for level, (row, settings) in enumerate(zip(rows, texts, strict=True)):
        start = complex(left, top + 0.6 + level * _ROW_PITCH)
        place = Place(row.name, part.name, row.step)
        if keyed[level]:  # a sample of the line whose values these are
            yield Shape(
                place.detail("key"), row.role, "line", (start - 0.8j, start + _KEY - 1 - 0.8j)
            )
        yield Lettering(place, headings[level], start + _KEY if keyed[level] else start, row.role)
        for k in kept:
            at = complex(xs[k] - settings[k].width / 2, start.imag + lines[k] * _ROW_PITCH)
            value = row.values[k]
            link = value.name if isinstance(value, Reading) else None
            yield Lettering(
                place.detail(f"{k}"),
                settings[k],
                at,
                row.role,
                link=link,
                shows=(value,),
                cell=(settings[k].width / 2 - 4, settings[k].width / 2 + 4),
            )
        if len(kept) < len(xs) and any(isinstance(value, Quantity) for value in row.values):
            end = max(xs[k] + widths[k] / 2 for k in kept) + 1
            more = typeset((Run("…"),), TABLE_EM)
            yield Lettering(place.detail("more"), more, complex(end, start.imag), row.role)


def _lines_with_room(
    xs: list[float], widths: list[float], sizes: list[float], staggered: bool
) -> dict[int, int]:
    """The line of each column that is shown. A `staggered` row may take a second line.

    Where that is not enough, the largest is kept, and every second, third ... that stands clear.
    """

    def placed(columns: Iterable[int], count: int) -> dict[int, int]:
        lines: list[list[int]] = [[] for _ in range(count)]
        for k in columns:
            for line in lines:
                if all(abs(xs[k] - xs[n]) >= (widths[k] + widths[n]) / 2 + 1.0 for n in line):
                    line.append(k)
                    break
        return {k: number for number, line in enumerate(lines) for k in line}

    every = range(len(xs))
    pitch = (max(xs) - min(xs)) / max(1, len(xs) - 1)
    stride = max(1, math.ceil((max(widths) + 0.5) / pitch)) if pitch else 1
    if staggered and stride <= 2 and len(lines := placed(every, 2)) == len(xs):
        return lines
    largest = max(every, key=sizes.__getitem__)
    return placed(dict.fromkeys((largest, *every[largest % stride :: stride])), 1)
