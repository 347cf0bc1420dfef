"""The PNG back end: the sheet, painted by matplotlib's Agg."""

import struct
import zlib

import numpy as np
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


def render_png(sheet: Sheet, dpi: float = DPI) -> bytes:
    per_mm = dpi / 25.4
    width, height = (max(1, int(side * per_mm + 1e-6)) for side in (sheet.width, sheet.height))
    renderer = RendererAgg(width, height, dpi)  # type: ignore[no-untyped-call]
    pixels = np.asarray(renderer.buffer_rgba())  # type: ignore[no-untyped-call]
    pixels.view(np.uint32)[:] = np.frombuffer(bytes.fromhex(f"{PAPER[1:]}ff"), np.uint32)
    artist = SheetArtist(sheet)
    artist.set_transform(Affine2D().scale(per_mm, -per_mm).translate(0, height))
    artist.draw(renderer)
    # Pillow's own writer tries every filter on every row. That takes longer than the painting,
    # and does not make a line drawing smaller. Here each row begins with 0, for no filter.
    picture = Image.fromarray(pixels)
    rows = b"\0" + picture.tobytes("raw", "RGB", 3 * width + 1)[:-1]
    per_metre = round(1000 * per_mm)
    chunks = {
        b"IHDR": struct.pack(">2L5B", width, height, 8, _RGB, 0, 0, 0),
        b"pHYs": struct.pack(">2LB", per_metre, per_metre, _METRE),
        b"iTXt": b"Title\0\0\0\0\0" + sheet.title.encode(),
        b"IDAT": zlib.compress(rows, 3),
        b"IEND": b"",
    }
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">L", len(body)) + kind + body + struct.pack(">L", zlib.crc32(kind + body))
        for kind, body in chunks.items()
    )
