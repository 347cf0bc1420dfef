"""What the worksheet printed, as pixels: to align a picture by, and to be taken away from it."""

from collections.abc import Iterator, Sequence
from functools import cache

import cv2
import numpy as np
from numpy.typing import NDArray

from constructions.teaching.marking.scans.files import Grey
from constructions.teaching.marking.scans.raster import PER_MM, as_pairs, to_pixels
from constructions.teaching.marking.strokes.ink import Points
from graphics.layout.elements import Lettering, Shape, Sheet
from graphics.text.fonts import EM, Glyph

_BITS = 4


def printed_ink(sheet: Sheet) -> Grey:
    """0 on bare paper and up to 255 on print, at `PER_MM`. Tints count as paper.

    It is drawn here and not by the PNG back end, whose import alone takes as long as all the rest.
    """
    ink = np.zeros((round(sheet.height * PER_MM), round(sheet.width * PER_MM)), np.uint8)
    for element in sheet.elements:
        if isinstance(element, Lettering):
            cv2.fillPoly(ink, _fixed(list(_outlines(element))), 255, cv2.LINE_8, _BITS)
            continue
        if element.fill == "ink":
            rings = element.blocks if element.form == "blocks" else [element.corners]
            for ring in _fixed(rings):
                cv2.fillPoly(ink, [ring], 255, cv2.LINE_8, _BITS)
        if element.stroked:
            pen = element.pen
            width = max(1, round(pen.width * PER_MM) - 1)
            lines = _fixed(list(_inked(element)))
            cv2.polylines(ink, lines, False, 255 * pen.opacity, width, cv2.LINE_AA, _BITS)
    return ink


def _inked(shape: Shape) -> Iterator[Sequence[complex]]:
    """A pencil line in the gaps of a dashed one must not be taken away with it."""
    dashes, done = np.cumsum((0, *shape.pen.dashes)), 0.0
    for a, b in shape.edges():
        length = abs(b - a)
        if not shape.pen.dashes or not length:
            yield a, b
            continue
        for begun in np.arange(-(done % dashes[-1]), length, dashes[-1]):
            stops = np.clip(begun + dashes[:-1], 0, length).reshape(-1, 2)
            yield from (a + (b - a) * pair / length for pair in stops if pair[1] > pair[0])
        done += length


def _outlines(label: Lettering) -> Iterator[Points]:
    scale = (-1j if label.turned else 1) * label.setting.size / EM
    for glyph, at, size in label.setting.glyphs:
        for contour in _contours(glyph):
            yield label.at + (contour * size + at) * scale


@cache
def _contours(glyph: Glyph) -> list[Points]:
    """Control points will do as corners: a letter is twenty pixels high."""
    return [np.array([p for piece in contour for p in piece]) for contour in glyph.contours]


def _fixed(paths: Sequence[Sequence[complex] | Points]) -> list[NDArray[np.int32]]:
    if not paths:
        return []
    points = np.rint(as_pairs(to_pixels(np.concatenate(paths))) * 2**_BITS).astype(np.int32)
    return np.split(points, np.cumsum([len(path) for path in paths[:-1]], dtype=int))
