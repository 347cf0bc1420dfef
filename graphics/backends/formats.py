"""The file formats of a sheet. Each back end is imported only when it is used."""

from graphics.errors import DrawingError
from graphics.sheet.elements import Sheet

FORMATS = ("svg",)


def render(sheet: Sheet, kind: str) -> bytes:
    if kind == "svg":
        from graphics.backends.svg import render_svg

        return render_svg(sheet).encode()
    raise DrawingError(f"unknown format {kind!r}: choose from {', '.join(FORMATS)}")
