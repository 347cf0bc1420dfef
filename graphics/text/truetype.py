"""Just enough of the TrueType format to read the STIX fonts, and to embed a part of them.

They have no hints, and no glyphs that are built from others. fontTools would do both jobs, but
loading it takes an eighth of a whole run, and its subsetter takes longer over one font than we take
over a worksheet. The tests hold this module to fontTools.
"""

import struct
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

Contour = tuple[tuple[complex, ...], ...]
"""A start point, then pieces: one point for a straight edge, two for a parabolic arc."""

_ON_CURVE, _REPEATED = 1, 8
_X_FLAGS, _Y_FLAGS = (2, 16), (4, 32)
_ALL_OF_UNICODE = 3, 10  # a character map's platform and encoding
_WHOLE_SUM = 0xB1B0AFBA


class TrueType:
    """A glyph is known by its index. `box` has y upward, and `slant` is in degrees."""

    def __init__(self, file: bytes) -> None:
        (count,) = struct.unpack_from(">H", file, 4)
        directory = struct.iter_unpack(">4s3L", file[12 : 12 + 16 * count])
        self._tables = {tag: file[start : start + size] for tag, _, start, size in directory}
        self.box = self._read(b"head", 36, "4h")
        (self.slant,) = self._read(b"post", 4, "h")
        maps = (self._read(b"cmap", 4 + 8 * k, "2HL") for k in range(*self._read(b"cmap", 2, "H")))
        start = next(found[2] for found in maps if found[:2] == _ALL_OF_UNICODE)
        (ranges,) = self._read(b"cmap", start + 12, "L")
        self._ranges = self._read(b"cmap", start + 16, f"{3 * ranges}L")
        self._range_ends = self._ranges[1::3]

    def index(self, char: str) -> int | None:
        k = 3 * bisect_left(self._range_ends, ord(char))
        if k == len(self._ranges) or ord(char) < self._ranges[k]:
            return None
        return self._ranges[k + 2] + ord(char) - self._ranges[k]

    def metrics(self, index: int) -> tuple[int, int]:
        """The advance, and the left side bearing. The last glyphs may share one advance."""
        (full,) = self._read(b"hhea", 34, "H")
        (advance,) = self._read(b"hmtx", 4 * min(index, full - 1), "H")
        (bearing,) = self._read(b"hmtx", 4 * index + 2 if index < full else 2 * (full + index), "h")
        return advance, bearing

    def contours(self, index: int) -> tuple[Contour, ...]:
        """With y downward."""
        outline = self._outline(index)
        if not outline:
            return ()
        (count,) = struct.unpack_from(">h", outline)
        *ends, hints = struct.unpack_from(f">{count + 1}H", outline, 10)
        rest = iter(outline[12 + 2 * count + hints :])
        flags: list[int] = []
        while len(flags) <= ends[-1]:
            flag = next(rest)
            flags += [flag] * (1 + next(rest) if flag & _REPEATED else 1)
        xs, ys = (list(accumulate(_moves(rest, flags, *axis))) for axis in (_X_FLAGS, _Y_FLAGS))
        points = [
            (complex(x, -y), bool(flag & _ON_CURVE))
            for x, y, flag in zip(xs, ys, flags, strict=True)
        ]
        return tuple(_contour(points[a + 1 : b + 1]) for a, b in pairwise([-1, *ends]))

    def subset(self, indices: Sequence[int]) -> bytes:
        """A font file for a PDF, with these glyphs alone. They are numbered from 1."""
        indices = [0, *indices]
        outlines = [self._outline(index) for index in indices]
        count = struct.pack(">H", len(indices))
        head, hhea, maxp = (self._tables[tag] for tag in (b"head", b"hhea", b"maxp"))
        tables = {
            b"glyf": b"".join(outlines),
            b"head": head[:8] + bytes(4) + head[12:50] + b"\0\1" + head[52:],  # long offsets
            b"hhea": hhea[:34] + count,
            b"hmtx": b"".join(struct.pack(">Hh", *self.metrics(index)) for index in indices),
            b"loca": struct.pack(f">{len(indices) + 1}L", 0, *accumulate(map(len, outlines))),
            b"maxp": maxp[:4] + count + maxp[6:],
        }
        directory = struct.pack(">L4H", 0x10000, len(tables), 64, 2, 16 * len(tables) - 64)
        body, starts = bytearray(), {}
        for tag, table in tables.items():
            starts[tag] = 12 + 16 * len(tables) + len(body)
            padded = table + bytes(-len(table) % 4)
            directory += struct.pack(">4s3L", tag, _checksum(padded), starts[tag], len(table))
            body += padded
        file = bytearray(directory + body)
        struct.pack_into(">L", file, starts[b"head"] + 8, (_WHOLE_SUM - _checksum(file)) % 2**32)
        return bytes(file)

    def _outline(self, index: int) -> bytes:
        if self._read(b"head", 50, "h") == (1,):
            start, end = self._read(b"loca", 4 * index, "2L")
        else:
            start, end = (2 * half for half in self._read(b"loca", 2 * index, "2H"))
        return self._tables[b"glyf"][start:end]

    def _read(self, tag: bytes, start: int, layout: str) -> tuple[int, ...]:
        return struct.unpack_from(f">{layout}", self._tables[tag], start)


def _moves(rest: Iterator[int], flags: list[int], short: int, same: int) -> Iterator[int]:
    """From each point to the next, along one axis. In a short move, `same` is the sign."""
    for flag in flags:
        if flag & short:
            yield next(rest) if flag & same else -next(rest)
        elif flag & same:
            yield 0
        else:
            yield int.from_bytes([next(rest), next(rest)], signed=True)


def _contour(points: list[tuple[complex, bool]]) -> Contour:
    """Between two control points, a point on the curve is understood half way."""
    first = next((k for k, (_, on_curve) in enumerate(points) if on_curve), None)
    if first is None:
        points, first = [((points[0][0] + points[-1][0]) / 2, True), *points], 0
    pieces: list[tuple[complex, ...]] = [(points[first][0],)]
    for (a, a_on_curve), (b, b_on_curve) in pairwise(points[first:] + points[: first + 1]):
        if not a_on_curve:
            pieces.append((a, b if b_on_curve else (a + b) / 2))
        elif b_on_curve:
            pieces.append((b,))
    # A straight last edge goes without saying.
    return tuple(pieces[:-1] if len(pieces[-1]) == 1 else pieces)


def _checksum(table: bytes | bytearray) -> int:
    return int(sum(struct.unpack(f">{len(table) // 4}L", table))) % 2**32
