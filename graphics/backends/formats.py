"""The file formats of a sheet. Each back end is imported only when it is used."""

from __future__ import annotations

from typing import TYPE_CHECKING

from graphics.errors import DrawingError

if TYPE_CHECKING:
    from graphics.sheet.elements import Sheet

FORMATS = ("svg", "pdf", "png")


def render(sheet: Sheet, kind: str) -> bytes:
    if kind == "svg":
        from graphics.backends.svg import render_svg

        return render_svg(sheet).encode()
    if kind == "pdf":
        from graphics.backends.printing import render_pdf

        return render_pdf([sheet], sheet.title)
    if kind == "png":
        from graphics.backends.printing import render_png

        return render_png(sheet)
    raise DrawingError(f"unknown format {kind!r}: choose from {', '.join(FORMATS)}")
