"""A file to be compared: read, and checked before anything else looks at it."""

from __future__ import annotations

import io
import stat
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from graphics.diff.errors import FigureError
from graphics.diff.svg_file import Svg, parse_svg

if TYPE_CHECKING:
    from graphics.diff.elements import SvgDrawing

MOST_SVG_BYTES, MOST_BYTES, MOST_PIXELS = 10_000_000, 50_000_000, 40_000_000
PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"


class FigureFile:
    """An SVG or a PNG, told apart by content. `svg` is None for a PNG."""

    def __init__(self, content: bytes, file: str) -> None:
        self.content = content
        self.file = file
        self.svg: Svg | None = None
        most = MOST_BYTES if content.startswith(PNG_SIGNATURE) else MOST_SVG_BYTES
        if len(content) > most:
            fault = f"is too large: more than {most // 10**6} MB"
            raise FigureError(file, fault, "Simplify it, or export it smaller")
        if not content or content.isspace():
            raise FigureError(file, "is empty", "Draw or export it again")
        if content.startswith(PNG_SIGNATURE):
            self._check_png()
        elif file.lower().endswith(".toml"):
            cure = "Draw both problems, each into a folder of its own, and compare the folders"
            raise FigureError(file, "is a problem file, not a figure", cure)
        elif content.startswith(b"%PDF"):
            raise FigureError(file, "is a PDF", "Compare the same plate as SVG")
        else:
            self.svg = parse_svg(content, file)

    @cached_property
    def drawing(self) -> SvgDrawing:
        from graphics.diff.elements import read_drawing

        assert self.svg is not None
        return read_drawing(self.svg, self.file)

    def _check_png(self) -> None:
        from PIL.PngImagePlugin import PngImageFile

        try:
            image = PngImageFile(io.BytesIO(self.content))
            image.verify()
        except (OSError, SyntaxError, ValueError, IndexError) as error:
            raise broken_png(self.file, error) from None
        if image.width * image.height > MOST_PIXELS:
            fault = f"is too large: {image.width} × {image.height} pixels"
            raise FigureError(self.file, fault, f"Export at most {MOST_PIXELS // 10**6} million")


def broken_png(file: str, error: Exception) -> FigureError:
    return FigureError(file, f"is a broken PNG file ({error})", "Export it again")


def read_content(path: Path) -> bytes:
    """No more than is needed to tell that a file is too large."""
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise FigureError(path, "is not an ordinary file", "Give an SVG or PNG file")
        with path.open("rb") as stream:
            return stream.read(min(status.st_size, MOST_BYTES) + 1)
    except OSError as error:
        raise unreadable(path, error) from None


def unreadable(path: object, error: OSError) -> FigureError:
    return FigureError(path, f"cannot be read ({error.strerror})", "Check the path and its rights")
