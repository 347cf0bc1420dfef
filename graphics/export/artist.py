"""A sheet as a matplotlib artist, for PNG files and for users' own axes."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike, NDArray

from graphics.errors import DrawingError
from graphics.export.backend import any_backend
from graphics.export.painting import painted
from graphics.layout.elements import Lettering, Shape, Sheet
from graphics.layout.gaps import light_line_region
from graphics.text.fonts import EM, Glyph

with any_backend():
    from matplotlib.artist import Artist
    from matplotlib.path import Path
    from matplotlib.transforms import Affine2D, Bbox, TransformedPath

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.backend_bases import RendererBase


class SheetArtist(Artist):
    """Its transform starts from the sheet's millimetres. Pens grow and shrink with the drawing.

    It goes straight to the renderer: that is quicker than a patch for each element, and the
    user's matplotlibrc has no say in it.
    """

    def __init__(self, sheet: Sheet) -> None:
        super().__init__()
        self._page = Bbox.from_bounds(0, 0, sheet.width, sheet.height)
        self._region = _polygons(light_line_region(sheet))
        self._paths = []
        for item in painted(sheet):
            element = item.element
            path = _path(element) if isinstance(element, Shape) else _outlines(element)
            path.should_simplify = False
            self._paths.append((item, path))

    def get_window_extent(self, renderer: RendererBase | None = None) -> Bbox:
        corners = self.get_transform().transform(self._page.corners())
        return Bbox([corners.min(axis=0), corners.max(axis=0)])

    def draw(self, renderer: RendererBase) -> None:
        if not self.get_visible():
            return
        transform = Affine2D(self.get_transform().get_matrix())
        dots_per_mm = self.get_window_extent().width / self._page.width
        points_per_mm = dots_per_mm / float(np.asarray(renderer.points_to_pixels(1.0)))
        window = self.get_clip_box() if self.get_clip_on() else None
        corners = transform.transform(self._region.vertices)
        if window is not None:  # matplotlib's SVG clips by a path or by a box, never by both
            corners = corners.clip(window.min, window.max)
        region = TransformedPath(Path(corners, self._region.codes), Affine2D())
        for (element, fill, stroke, light), path in self._paths:
            context = renderer.new_gc()
            context.set_snap(False)
            context.set_clip_rectangle(window)
            context.set_clip_path(region if light else None)
            if stroke and isinstance(element, Shape):
                pen = element.pen
                context.set_foreground(stroke)
                context.set_linewidth(pen.width * points_per_mm)
                context.set_dashes(0, [dash * points_per_mm for dash in pen.dashes] or None)
            else:
                context.set_linewidth(0)
            renderer.draw_path(context, path, transform, fill)
            context.restore()


def draw_sheet(ax: Axes, sheet: Sheet, origin: complex, per_mm: tuple[float, float]) -> Artist:
    """Fill `ax` with the sheet. Its data count from `origin` on the sheet, with y upward."""
    if not ax.transData.is_affine:
        raise DrawingError("a drawing is true to scale only on linear axes: use plain ones")
    to_data = Affine2D().translate(-origin.real, -origin.imag).scale(per_mm[0], -per_mm[1])
    artist = SheetArtist(sheet)
    artist.set_transform(to_data + ax.transData)
    ax.add_artist(artist)
    (left, top), (right, bottom) = to_data.transform([(0, 0), (sheet.width, sheet.height)])
    ax.update_datalim([(left, top), (right, bottom)])
    ax.set(xlim=(left, right), ylim=(bottom, top), aspect=per_mm[0] / per_mm[1])
    ax.set_axis_off()
    return artist


def _path(shape: Shape) -> Path:
    points = shape.points
    if shape.form == "circle":
        return Path.circle((points[0].real, points[0].imag), abs(points[1] - points[0]))
    if shape.form == "strokes":
        return Path(_xy(points), [Path.MOVETO, Path.LINETO] * (len(points) // 2))
    if shape.form == "blocks":
        return _polygons(shape.blocks)
    if shape.form in ("curve", "loop"):
        closing = [Path.CLOSEPOLY] if shape.form == "loop" else []
        codes = [Path.MOVETO, *[Path.CURVE3] * (len(points) - 1), *closing]
        return Path(_xy([*points, *points[: len(closing)]]), codes)
    return _polygons([points]) if shape.form == "polygon" else Path(_xy(points))


def _polygons(rings: Sequence[Sequence[complex]]) -> Path:
    points: list[complex] = []
    codes = []
    for ring in rings:
        points += [*ring, ring[0]]
        codes += [Path.MOVETO, *[Path.LINETO] * (len(ring) - 1), Path.CLOSEPOLY]
    return Path(_xy(points), codes)


def _outlines(label: Lettering) -> Path:
    glyphs = label.setting.glyphs
    points = np.concatenate([_glyph(glyph)[0] * size + at for glyph, at, size in glyphs])
    codes = np.concatenate([_glyph(glyph)[1] for glyph, _, _ in glyphs])
    turn = -1j if label.turned else 1
    return Path(_xy(points * turn * label.setting.size / EM + label.at), codes)


@cache
def _glyph(glyph: Glyph) -> tuple[NDArray[np.complex128], NDArray[np.uint8]]:
    points: list[complex] = []
    codes = []
    for start, *pieces in glyph.contours:
        points += chain(start, *pieces, start)
        codes.append(Path.MOVETO)
        for piece in pieces:
            codes += [Path.LINETO] if len(piece) == 1 else [Path.CURVE3] * 2
        codes.append(Path.CLOSEPOLY)
    return np.array(points, dtype=np.complex128), np.array(codes, dtype=np.uint8)


def _xy(points: ArrayLike) -> NDArray[np.float64]:
    return np.array(points, dtype=np.complex128).view(np.float64).reshape(-1, 2)
