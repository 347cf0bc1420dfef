"""The file formats of a sheet. Each back end is imported only when it is used."""

from __future__ import annotations

from typing import TYPE_CHECKING

from graphics.errors import DrawingError

if TYPE_CHECKING:
    from graphics.layout.elements import Sheet
    from graphics.record.plate import PlateRecord

FORMATS = ("svg", "pdf", "png", "html")


def render(sheet: Sheet, kind: str, plate: PlateRecord | None = None) -> bytes:
    """Only "html" needs the `plate` that the sheet was composed from, for its symbols and words."""
    if kind == "svg":
        from graphics.export.svg import render_svg

        return render_svg(sheet).encode()
    if kind == "pdf":
        from graphics.export.pdf.document import render_pdf

        return render_pdf([sheet], sheet.title)
    if kind == "png":
        from graphics.export.png import render_png

        return render_png(sheet)
    if kind == "html":
        from graphics.export.html.contents import Contents
        from graphics.export.html.player import render_player

        if plate is None:
            raise DrawingError("a player needs the plate as well as its sheet: use Plate.save")
        return render_player(Contents(sheet, plate)).encode()
    raise DrawingError(f"unknown format {kind!r}: choose from {', '.join(FORMATS)}")
