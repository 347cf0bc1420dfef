"""The PDF and PNG back end: the sheet's own shapes and outlines, painted by matplotlib."""

from collections.abc import Sequence
from functools import cache
from io import BytesIO
from itertools import chain

import numpy as np
from numpy.typing import ArrayLike, NDArray

from graphics.export.backend import any_backend
from graphics.layout.elements import Lettering, Shape, Sheet
from graphics.layout.gaps import light_line_region
from graphics.layout.style import PAPER, RECEDED, TINT
from graphics.text.fonts import EM, Glyph

with any_backend():
    from matplotlib import style
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.backends.backend_pdf import PdfPages
    from matplotlib.colors import to_rgba
    from matplotlib.figure import Figure
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path
    from matplotlib.transforms import Affine2D

DPI = 200
_MM_PER_INCH = 25.4
_POINTS_PER_MM = 72 / _MM_PER_INCH
# Whatever the user's matplotlibrc says, the same sheet must give the same bytes.
_STYLE = ("default", {"path.simplify": False, "path.snap": False, "lines.scale_dashes": False})


def render_pdf(sheets: Sequence[Sheet], title: str) -> bytes:
    """One page for each sheet, of the sheet's own size."""
    stream = BytesIO()
    metadata = {"Title": title, "Creator": "culmann", "Producer": None, "CreationDate": None}
    with style.context(list(_STYLE)), PdfPages(stream, metadata=metadata) as pages:
        for sheet in sheets:
            pages.savefig(_figure(sheet))
    return stream.getvalue()


def render_png(sheet: Sheet, dpi: float = DPI) -> bytes:
    stream = BytesIO()
    with style.context(list(_STYLE)):
        figure = _figure(sheet)
        FigureCanvasAgg(figure)
        figure.savefig(
            stream, format="png", dpi=dpi, metadata={"Software": None, "Title": sheet.title}
        )
    return stream.getvalue()


def _figure(sheet: Sheet) -> Figure:
    figure = Figure((sheet.width / _MM_PER_INCH, sheet.height / _MM_PER_INCH), facecolor=PAPER)
    to_page = (
        Affine2D().scale(1 / sheet.width, -1 / sheet.height).translate(0, 1) + figure.transFigure
    )
    region = Path.make_compound_path(*(_polyline(ring, True) for ring in light_line_region(sheet)))
    for step, parts in sheet.layers().items():
        strength = RECEDED if sheet.current and 0 < step < sheet.current else 1.0
        for element in chain.from_iterable(parts.values()):
            if isinstance(element, Shape):
                patch = _shape(element, strength)
                if element.pen.light:
                    patch.set_clip_path(region, to_page)
            elif element.setting.glyphs:
                patch = PathPatch(
                    _outlines(element), color=to_rgba(element.colour, strength), linewidth=0
                )
            else:
                continue
            patch.set_transform(to_page)
            figure.add_artist(patch)
    return figure


def _shape(shape: Shape, strength: float) -> PathPatch:
    pen = shape.pen
    fills = {
        "ink": to_rgba(pen.colour, strength),
        "paper": to_rgba(PAPER),
        "shade": to_rgba(pen.colour, TINT * strength),
        "tint": to_rgba(pen.colour, TINT * strength),
    }
    return PathPatch(
        _path(shape),
        facecolor=fills[shape.fill] if shape.fill else "none",
        edgecolor=to_rgba(pen.colour, pen.opacity * strength),
        linewidth=pen.width * _POINTS_PER_MM if shape.stroked else 0,
        linestyle=(0, [dash * _POINTS_PER_MM for dash in pen.dashes]) if pen.dashes else "solid",
        capstyle="butt",
        joinstyle="round",
    )


def _path(shape: Shape) -> Path:
    points = shape.points
    if shape.form == "circle":
        return Path.circle((points[0].real, points[0].imag), abs(points[1] - points[0]))
    if shape.form == "strokes":
        return Path(_xy(points), [Path.MOVETO, Path.LINETO] * (len(points) // 2))
    if shape.form == "blocks":
        return Path.make_compound_path(*(_polyline(block, True) for block in shape.blocks))
    if shape.form in ("curve", "loop"):
        closing = [Path.CLOSEPOLY] if shape.form == "loop" else []
        codes = [Path.MOVETO, *[Path.CURVE3] * (len(points) - 1), *closing]
        return Path(_xy([*points, *points[: len(closing)]]), codes)
    return _polyline(points, shape.form == "polygon")


def _polyline(points: Sequence[complex], closed: bool) -> Path:
    return Path(_xy([*points, points[0]] if closed else points), closed=closed)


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
    values = np.asarray(points, dtype=np.complex128)
    return np.column_stack([values.real, values.imag])
