"""The file formats of a sheet. Each back end is imported only when it is used."""

from __future__ import annotations

from typing import TYPE_CHECKING

from graphics.errors import DrawingError

if TYPE_CHECKING:
    from graphics.record.plate import Plate
    from graphics.sheet.elements import Sheet

FORMATS = ("svg", "pdf", "png", "html")


def render(sheet: Sheet, kind: str, plate: Plate | None = None) -> bytes:
    """Only "html" needs the `plate` that the sheet was composed from, for its symbols and words."""
    if kind == "svg":
        from graphics.backends.svg import render_svg

        return render_svg(sheet).encode()
    if kind == "pdf":
        from graphics.backends.printing import render_pdf

        return render_pdf([sheet], sheet.title)
    if kind == "png":
        from graphics.backends.printing import render_png

        return render_png(sheet)
    if kind == "html":
        from graphics.backends.html.contents import Contents
        from graphics.backends.html.player import render_player

        if plate is None:
            raise DrawingError("a player needs the plate as well as its sheet: use Plate.save")
        return render_player(Contents(sheet, plate)).encode()
    raise DrawingError(f"unknown format {kind!r}: choose from {', '.join(FORMATS)}")
