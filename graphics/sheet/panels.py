"""The room that a part takes at given scales: figure, space for labels, value rows and legend."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass

from graphics.errors import DrawingError
from graphics.record import marks
from graphics.record.part import Part
from graphics.record.table import cell_words
from graphics.sheet.elements import Box, Element, Lettering, Place, flatten
from graphics.sheet.legends import PerMm, legend
from graphics.sheet.style import TABLE_EM
from graphics.text.numbers import format_number
from graphics.text.typeset import typeset
from graphics.text.words import Run, runs

_LABEL_ROOM_X, _LABEL_ROOM_Y = 6.0, 4.6
_LEAST_LEGEND_WIDTH = 40.0
_ROW_PITCH, _ROW_HEADING = 3.3, 7.0


@dataclass(frozen=True)
class Panel:
    """A part or table with its fixed lettering, in mm from the part's own origin."""

    box: Box
    elements: tuple[Element, ...]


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
        elif isinstance(mark, marks.Curve | marks.Hatch):
            points += flatten([point.value for point in mark.points], 4)
        else:
            points += [point.value for point in mark.points if point.part is part]
    if not points:
        raise DrawingError(f"{part.step.plate}: nothing is drawn in part {part.name}")
    if not all(map(cmath.isfinite, points)):
        raise DrawingError(f"{part.step.plate}: part {part.name} has a point that is not finite")
    return Box.around(points)


def figure_panel(part: Part, inked: Box, per_mm: PerMm, lang: str) -> Panel:
    figure = Box.around(to_paper(corner, per_mm) for corner in inked.corners)
    box = figure.grown(_LABEL_ROOM_X, _LABEL_ROOM_Y)
    lettering = list(_value_rows(part, figure, per_mm, lang))
    if lettering:
        rows = Box.around(corner for label in lettering for corner in label.box.corners)
        box = Box(min(box.left, rows.left), box.top, max(box.right, rows.right), rows.bottom + 1.2)
    width = max(figure.width + 2 * _LABEL_ROOM_X, _LEAST_LEGEND_WIDTH)
    middle = figure.centre.real
    for entry in legend(part, per_mm, lang):
        setting = typeset(entry.runs, entry.em, width, centred=True)
        at = complex(middle - setting.width / 2, box.bottom + 0.9 * entry.em)
        place = Place(f"{part.name}.legend.{entry.name}", part.name, entry.step)
        lettering.append(Lettering(place, setting, at, entry.role, link=entry.link))
        bottom = at.imag + max(setting.bottom, ((setting.lines - 1) * 1.25 + 0.25) * entry.em)
        half = setting.width / 2
        box = Box(
            min(box.left, middle - half), box.top, max(box.right, middle + half), bottom + 0.5
        )
    return Panel(box, tuple(lettering))


def _value_rows(part: Part, figure: Box, per_mm: PerMm, lang: str) -> Iterator[Lettering]:
    rows = [mark for mark in part.marks if isinstance(mark, marks.ValueRow)]
    if not rows:
        return
    texts = [
        [typeset(runs(cell_words(value), lang), TABLE_EM) for value in row.values] for row in rows
    ]
    xs = [point.value.real / per_mm[0] for point in rows[0].points]
    widths = [max(text.width for text in column) for column in zip(*texts, strict=True)]
    kept = _columns_with_room(xs, widths)
    left = min(xs[k] - widths[k] / 2 for k in kept)
    for level, (row, settings) in enumerate(zip(rows, texts, strict=True)):
        y = figure.bottom + _LABEL_ROOM_Y + 1.2 + level * _ROW_PITCH
        place = Place(row.name, part.name, row.step)
        heading = typeset(runs(row.heading, lang), TABLE_EM)
        yield Lettering(
            place, heading, complex(left - max(_ROW_HEADING, heading.width + 1.5), y), row.role
        )
        for k in kept:
            at = complex(xs[k] - settings[k].width / 2, y)
            yield Lettering(place.detail(f"{k}"), settings[k], at, row.role)


def _columns_with_room(xs: list[float], widths: list[float]) -> list[int]:
    """Every column, or every second, third ... as far as their numbers stand clear."""

    def clear(first: int, second: int) -> bool:
        return abs(xs[second] - xs[first]) >= (widths[first] + widths[second]) / 2 + 1.2

    pitch = (max(xs) - min(xs)) / max(1, len(xs) - 1)
    stride = max(1, math.ceil((sorted(widths)[len(widths) // 2] + 1.4) / pitch)) if pitch else 1
    kept = [0]
    for k in range(stride, len(xs), stride):
        if clear(kept[-1], k):
            kept.append(k)
    return kept
