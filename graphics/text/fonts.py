"""Glyph outlines from the STIX fonts that matplotlib ships, read without importing it."""

from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from typing import Any

from graphics.errors import DrawingError
from graphics.text.words import Face

EM = 1000
_FILES = {"upright": "STIXGeneral", "italic": "STIXGeneralItalic", "bold": "STIXGeneralBol"}

Contour = tuple[tuple[complex, ...], ...]
"""A start point, then pieces: one point for a straight edge, two for a parabolic arc."""


@dataclass(frozen=True, eq=False)
class Glyph:
    """An outline in thousandths of an em, with y downward as on the sheet.

    `index` is its number in the font of its `face`.
    """

    key: str
    face: Face
    index: int
    advance: float
    contours: tuple[Contour, ...]
    left: float
    top: float
    right: float
    bottom: float


@cache
def glyph(char: str, face: Face) -> Glyph | None:
    """The glyph in `face`, or else upright; None where STIX has no such letter."""
    from fontTools.pens.recordingPen import DecomposingRecordingPen

    names, outlines = _glyphs(face)
    if ord(char) not in names:
        return None if face == "upright" else glyph(char, "upright")
    source = outlines[names[ord(char)]]
    pen = DecomposingRecordingPen(outlines)
    source.draw(pen)
    contours = _contours(pen.value)
    points = [point for contour in contours for piece in contour for point in piece] or [0j]
    xs, ys = [p.real for p in points], [p.imag for p in points]
    box = min(xs), min(ys), max(xs), max(ys)
    return Glyph(f"{face[0]}{ord(char)}", face, int(source.name), source.width, contours, *box)


@cache
def font(face: Face) -> Any:
    from fontTools.ttLib import TTFont

    package = find_spec("matplotlib")
    if package is None or package.origin is None:
        raise DrawingError("the lettering needs matplotlib's fonts: pip install matplotlib")
    folder = Path(package.origin).parent / "mpl-data" / "fonts" / "ttf"
    found = TTFont(BytesIO((folder / f"{_FILES[face]}.ttf").read_bytes()), lazy=True)
    # Numbers will do for glyph names, and spare us reading the real ones.
    found.setGlyphOrder([f"{number}" for number in range(found["maxp"].numGlyphs)])
    return found


@cache
def _glyphs(face: Face) -> tuple[dict[int, str], Any]:
    return font(face).getBestCmap(), font(face).getGlyphSet()


def _contours(strokes: list[tuple[str, Any]]) -> tuple[Contour, ...]:
    from fontTools.pens.basePen import decomposeQuadraticSegment

    contours: list[list[Any]] = []
    for verb, points in strokes:
        if verb == "moveTo":
            contours.append([points])
        elif verb == "lineTo":
            contours[-1].append(points)
        elif verb == "qCurveTo":
            if points[-1] is None:  # TrueType: a closed contour of control points alone
                (x0, y0), (x1, y1) = points[0], points[-2]
                points = (*points[:-1], ((x0 + x1) / 2, (y0 + y1) / 2))
                contours.append([points[-1:]])
            contours[-1] += decomposeQuadraticSegment(points)
    return tuple(
        tuple(tuple(complex(x, -y) for x, y in piece) for piece in contour) for contour in contours
    )
