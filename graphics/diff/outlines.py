"""SVG shapes and transforms as polylines, so that it does not matter how a shape is spelled.

What is malformed raises `ValueError`.
"""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element as Node

from fontTools.pens.recordingPen import RecordingPen
from fontTools.svgLib.path.parser import parse_path

from graphics.diff.svg_file import NUMBER, Box, SvgPage, length, numbers, tag

Outline = tuple[tuple[complex, ...], ...]
SHAPES = ("line", "polyline", "polygon", "rect", "circle", "ellipse", "path")

_CURVE_PIECES = 6
_RIM = tuple(1j ** (k / 12) for k in range(49))
_CALL = re.compile(r"\b([a-zA-Z]+)\s*\(([^()]*)\)")
_NOT_PATH_DATA = re.compile(r"[^-+.,\s\dMmLlHhVvCcSsQqTtAaZzEe]")


class Matrix(NamedTuple):
    """An affine map: where the two unit vectors and the origin go."""

    x: complex = 1
    y: complex = 1j
    origin: complex = 0j

    def __call__(self, point: complex) -> complex:
        return self.x * point.real + self.y * point.imag + self.origin

    def __matmul__(self, inner: "Matrix") -> "Matrix":
        turn = Matrix(self.x, self.y)
        return Matrix(turn(inner.x), turn(inner.y), self(inner.origin))

    @property
    def determinant(self) -> float:
        return (self.x.conjugate() * self.y).imag

    @property
    def stretch(self) -> float:
        """The most that it lengthens a line."""
        return (abs(self.x + 1j * self.y) + abs(self.x - 1j * self.y)) / 2

    @property
    def scale(self) -> float:
        return math.sqrt(abs(self.determinant))

    def inverse(self) -> "Matrix":
        x, y, size = self.x, self.y, self.determinant
        turn = Matrix(complex(y.imag, -x.imag) / size, complex(-y.real, x.real) / size)
        return turn._replace(origin=-turn(self.origin))

    def applied(self, outline: Outline) -> Outline:
        x, y, origin = self
        return tuple(tuple([x * p.real + y * p.imag + origin for p in line]) for line in outline)


def page_matrix(page: SvgPage) -> Matrix:
    """From user units to millimetres."""
    left, top, width, height = page.view
    scale = min(page.width / width, page.height / height)
    centre = complex(left + width / 2, top + height / 2)
    return Matrix(scale, scale * 1j, complex(page.width, page.height) / 2 - scale * centre)


@lru_cache(maxsize=4096)
def parse_transform(text: str) -> Matrix:
    matrix = Matrix()
    for name, arguments in _CALL.findall(text):
        match name, numbers(arguments):
            case "matrix", [a, b, c, d, e, f]:
                matrix @= Matrix(complex(a, b), complex(c, d), complex(e, f))
            case "translate", [x, *y] if len(y) < 2:
                matrix @= Matrix(origin=complex(x, *y))
            case "scale", [x, *y] if len(y) < 2:
                matrix @= Matrix(x, (y[0] if y else x) * 1j)
            case "rotate", [angle, *about] if len(about) in (0, 2):
                turn = complex(math.cos(math.radians(angle)), math.sin(math.radians(angle)))
                matrix @= Matrix(turn, turn * 1j, complex(*about) * (1 - turn))
            case "skewX", [angle]:
                matrix @= Matrix(y=complex(math.tan(math.radians(angle)), 1))
            case "skewY", [angle]:
                matrix @= Matrix(x=complex(1, math.tan(math.radians(angle))))
            case _:
                raise ValueError("its transform is malformed")
    return matrix


def point(node: Node, x: str = "x", y: str = "y") -> complex:
    return complex(_length(node, x), _length(node, y))


def outline_of(node: Node) -> Outline:
    """Of one of the `SHAPES`, in its own coordinates."""
    match tag(node):
        case "line":
            return ((point(node, "x1", "y1"), point(node, "x2", "y2")),)
        case "polyline" | "polygon" as form:
            values = numbers(node.get("points", ""))
            if len(values) % 2 or NUMBER.sub("", node.get("points", "")).strip(", \t\r\n"):
                raise ValueError("its points are not pairs of numbers")
            corners = tuple(map(complex, values[::2], values[1::2]))
            closing = corners[:1] if form == "polygon" else ()
            return (corners + closing,) if corners else ()
        case "rect":
            at, size = point(node), point(node, "width", "height")
            return ((at, at + size.real, at + size, at + 1j * size.imag, at),)
        case "circle" | "ellipse" as form:
            radii = point(node, "r", "r") if form == "circle" else point(node, "rx", "ry")
            return Matrix(radii.real, radii.imag * 1j, point(node, "cx", "cy")).applied((_RIM,))
        case _:
            return _path_outline(node.get("d", ""))


def bounds(points: Iterable[complex]) -> Box:
    xs, ys = zip(*[(p.real, p.imag) for p in points], strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def corners(box: Box) -> tuple[complex, ...]:
    return tuple(complex(x, y) for x in box[::2] for y in box[1::2])


def _length(node: Node, key: str) -> float:
    value = length(node.get(key, "0"))
    if value is None:
        raise ValueError(f"its {key} is not a length")
    return value


@lru_cache(maxsize=2048)
def _path_outline(data: str) -> Outline:
    if _NOT_PATH_DATA.search(data):
        raise ValueError("its path data is malformed")
    pen = RecordingPen()
    lines: list[list[complex]] = []
    try:
        parse_path(data, pen)
        for verb, arguments in pen.value:
            points = [complex(*xy) for xy in arguments]
            if verb == "moveTo":
                lines.append(points)
            elif verb == "lineTo":
                lines[-1] += points
            elif points:
                lines[-1] += _along_curve([lines[-1][-1], *points])
            elif verb == "closePath" and lines[-1][-1] != lines[-1][0]:
                lines[-1].append(lines[-1][0])
    except (ValueError, IndexError, TypeError, AttributeError, ArithmeticError):
        raise ValueError("its path data is malformed") from None
    return tuple(map(tuple, lines))


def _along_curve(controls: list[complex]) -> list[complex]:
    return [sum(map(complex.__mul__, controls, row), 0j) for row in _bernstein(len(controls) - 1)]


@lru_cache
def _bernstein(degree: int) -> list[list[float]]:
    shares = [k / _CURVE_PIECES for k in range(1, _CURVE_PIECES + 1)]
    return [
        [math.comb(degree, i) * t**i * (1 - t) ** (degree - i) for i in range(degree + 1)]
        for t in shares
    ]
