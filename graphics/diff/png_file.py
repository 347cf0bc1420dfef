"""Comparing PNG files: their pixels, and whatever else in them bears on how those are shown."""

import io
import zlib
from collections import defaultdict
from collections.abc import Iterator

from PIL import Image

from graphics.diff.figure import PNG_SIGNATURE, FigureFile, broken_png
from graphics.diff.results import Change

_PIXELS = ("IHDR", "PLTE", "IDAT", "IEND")
_UNSEEN = ("tEXt", "zTXt", "iTXt", "tIME", "pHYs", "bKGD", "sBIT", "hIST", "sPLT")
_MEANINGS = {
    **dict.fromkeys(("iCCP", "cICP", "sRGB"), "colour profile"),
    **dict.fromkeys(("acTL", "fcTL", "fdAT"), "animation"),
    "gAMA": "gamma",
    "cHRM": "primary colours",
    "eXIf": "Exif data",
    "tRNS": "transparent colour",
}


def decoded(png: bytes, file: str) -> Image.Image:
    try:
        picture: Image.Image = Image.open(io.BytesIO(png), formats=["PNG"])
        if picture.mode.startswith("I"):
            # Converting 16-bit grey would clip it, where it should be scaled.
            picture = picture.convert("I").point(lambda level: level / 257).convert("L")
        return picture.convert("RGBA")
    except (OSError, SyntaxError, ValueError) as error:
        raise broken_png(file, error) from None


def on_paper(picture: Image.Image, colour: str = "white") -> Image.Image:
    paper = Image.new("RGB", picture.size, colour)
    paper.paste(picture, mask=picture)
    return paper


def identical(old: FigureFile, new: FigureFile) -> bool:
    was, now = (decoded(figure.content, figure.file) for figure in (old, new))
    return (was.size, was.tobytes()) == (now.size, now.tobytes()) and not any(
        chunk_changes(old, new)
    )


def chunk_changes(old: FigureFile, new: FigureFile) -> Iterator[Change]:
    before, after = _chunks(old.content), _chunks(new.content)
    for name in sorted(before.keys() | after.keys()):
        if before.get(name) != after.get(name):
            was, now = (
                f"checksum {zlib.crc32(side[name]):08x}" if name in side else "none"
                for side in (before, after)
            )
            yield Change("edited", f"{_MEANINGS.get(name, 'chunk')} ({name})", old=was, new=now)


def _chunks(png: bytes) -> dict[str, bytes]:
    """Those that decoding leaves out of account, and that are not known to be harmless."""
    found: dict[str, bytes] = defaultdict(bytes)
    at = len(PNG_SIGNATURE)
    while at < len(png) and "IEND" not in found:
        end = at + 8 + int.from_bytes(png[at : at + 4])
        name = png[at + 4 : at + 8].decode("latin-1")
        # A browser may not heed a chunk that follows the pixels.
        late = "IDAT" in found and name not in (*_PIXELS, *_UNSEEN, "fcTL", "fdAT")
        found[f"late {name}" if late else name] += b"" if name == "IDAT" else png[at + 8 : end]
        at = end + 4
    harmless = [*_PIXELS, *_UNSEEN]
    depth, colour_type = found["IHDR"][8:10]
    if depth == 8 or colour_type == 3:
        harmless.append("tRNS")  # Only then is Pillow sure to decode it.
    if "sRGB" in found and "iCCP" not in found:
        harmless += ["sRGB", "gAMA", "cHRM"]  # It is the default, and overrules the other two.
    return {name: data for name, data in found.items() if name not in harmless}
