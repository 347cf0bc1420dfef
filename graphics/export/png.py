"""The PNG back end: the sheet, painted by matplotlib's Agg."""

import struct
import zlib

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from graphics.export.artist import SheetArtist
from graphics.export.backend import any_backend
from graphics.layout.elements import Sheet
from graphics.layout.style import PAPER

with any_backend():
    from matplotlib.backends.backend_agg import RendererAgg
    from matplotlib.transforms import Affine2D

DPI = 200
_RGB, _METRE = 2, 1
_STRIP = 32  # rows at a time, which spares copies of the whole picture


def render_png(sheet: Sheet, dpi: float = DPI) -> bytes:
    per_mm = dpi / 25.4
    width, height = (max(1, int(side * per_mm + 1e-6)) for side in (sheet.width, sheet.height))
    renderer = RendererAgg(width, height, dpi)  # type: ignore[no-untyped-call]
    pixels = np.asarray(renderer.buffer_rgba())  # type: ignore[no-untyped-call]
    pixels.view(np.uint32)[:] = np.frombuffer(bytes.fromhex(f"{PAPER[1:]}ff"), np.uint32)
    artist = SheetArtist(sheet)
    artist.set_transform(Affine2D().scale(per_mm, -per_mm).translate(0, height))
    artist.draw(renderer)
    per_metre = round(1000 * per_mm)
    chunks = {
        b"IHDR": struct.pack(">2L5B", width, height, 8, _RGB, 0, 0, 0),
        b"pHYs": struct.pack(">2LB", per_metre, per_metre, _METRE),
        b"iTXt": b"Title\0\0\0\0\0" + sheet.title.encode(),
        b"IDAT": _compressed(pixels),
        b"IEND": b"",
    }
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">L", len(body)) + kind + body + struct.pack(">L", zlib.crc32(kind + body))
        for kind, body in chunks.items()
    )


def _compressed(pixels: NDArray[np.uint8]) -> bytes:
    """Each row begins with 0, for no filter. Pillow's own writer tries every filter on every row,
    which takes longer than the painting.
    """
    packer, stride = zlib.compressobj(1), 3 * pixels.shape[1] + 1
    strips = (Image.fromarray(pixels[top : top + _STRIP]) for top in range(0, len(pixels), _STRIP))
    rows = (b"\0" + strip.tobytes("raw", "RGB", stride)[:-1] for strip in strips)
    return b"".join(map(packer.compress, rows)) + packer.flush()
