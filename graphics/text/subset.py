"""A TrueType font that holds only some glyphs of a face, for embedding.

fontTools' own subsetter takes longer over one font than we take over a whole worksheet. STIX has
no hints and no glyphs that are built from others, so copying each glyph's bytes is enough.
"""

import struct
from collections.abc import Sequence
from functools import cache
from io import BytesIO
from itertools import accumulate
from typing import NamedTuple

from fontTools.ttLib.sfnt import SFNTWriter

from graphics.text.fonts import Glyph, font
from graphics.text.words import Face


class Subset(NamedTuple):
    """`slant` is in degrees, and `box` in thousandths of an em with y upward."""

    name: str
    slant: int
    box: tuple[int, ...]
    program: bytes


def subset(face: Face, glyphs: Sequence[Glyph]) -> Subset:
    """The glyphs are numbered from 1, in the order given."""
    source, starts = font(face), font(face)["loca"]
    indices = [0, *(glyph.index for glyph in glyphs)]
    outlines = [_table(face, "glyf")[starts[k] : starts[k + 1]] for k in indices]
    count = struct.pack(">H", len(indices))
    head, maxp = _table(face, "head"), _table(face, "maxp")
    tables = {
        "glyf": b"".join(outlines),
        "head": head[:50] + b"\0\1" + head[52:],  # "loca" has long offsets
        "hhea": _table(face, "hhea")[:34] + count,
        "hmtx": b"".join(struct.pack(">Hh", *source["hmtx"][f"{k}"]) for k in indices),
        "loca": struct.pack(f">{len(indices) + 1}L", 0, *accumulate(map(len, outlines))),
        "maxp": maxp[:4] + count + maxp[6:],
    }
    program = BytesIO()
    writer = SFNTWriter(program, len(tables), source.sfntVersion)
    for tag, table in tables.items():
        writer[tag] = table
    writer.close()
    (slant,) = struct.unpack_from(">h", _table(face, "post"), 4)
    box = struct.unpack_from(">4h", head, 36)
    return Subset(source["name"].getDebugName(6), slant, box, program.getvalue())


@cache
def _table(face: Face, tag: str) -> bytes:
    return bytes(font(face).reader[tag])
