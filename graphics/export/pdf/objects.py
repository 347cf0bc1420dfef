"""The syntax of a PDF file: numbered objects, and the table that says where each begins."""

import math
import zlib
from functools import lru_cache

from graphics.errors import DrawingError


class ObjectFile:
    """An object is known by its reference, such as "4 0 R"."""

    def __init__(self) -> None:
        self._bodies: dict[str, bytes] = {}

    def reserve(self) -> str:
        """A reference to an object that is `put` later."""
        reference = f"{len(self._bodies) + 1} 0 R"
        self._bodies[reference] = b"null"
        return reference

    def put(self, reference: str, entries: str) -> str:
        self._bodies[reference] = f"<<{entries}>>".encode("ascii")
        return reference

    def add(self, entries: str) -> str:
        """A dictionary."""
        return self.put(self.reserve(), entries)

    def add_stream(self, content: bytes, entries: str = "") -> str:
        """The content is compressed, unless `entries` names the filter that it already has."""
        if "/Filter" not in entries:
            content, entries = zlib.compress(content), f"{entries}/Filter/FlateDecode"
        reference = self.add(f"{entries}/Length {len(content)}")
        self._bodies[reference] += b"\nstream\n%b\nendstream" % content
        return reference

    def finish(self, catalogue: str, information: str) -> bytes:
        file = bytearray(b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")
        count = len(self._bodies) + 1
        table = f"xref\n0 {count}\n0000000000 65535 f \n"
        for index, body in enumerate(self._bodies.values(), 1):
            table += f"{len(file):010} 00000 n \n"
            file += b"%d 0 obj\n%b\nendobj\n" % (index, body)
        trailer = f"trailer\n<</Size {count}/Root {catalogue}/Info {information}>>\n"
        return bytes(file) + f"{table}{trailer}startxref\n{len(file)}\n%%EOF\n".encode()


def string(text: str) -> str:
    """In hexadecimal, so that no sign in a user's text can end it."""
    return f"<feff{utf16(text)}>"


def utf16(text: str) -> str:
    return text.encode("utf-16-be", "replace").hex()


@lru_cache(maxsize=8192)
def number(value: float) -> str:
    """To a thousandth, as in the SVG."""
    if not math.isfinite(value):
        raise DrawingError("a coordinate is not finite: check the sizes that were given")
    text = f"{value:.3f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def pair(point: complex) -> str:
    return f"{number(point.real)} {number(point.imag)}"
