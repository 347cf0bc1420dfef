"""The stroked shapes that an SVG file shows, with their styles and transforms resolved."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

import svgelements

from constructions.teaching.marking.strokes.ink import Segment
from graphics.diff.outlines import Matrix, parse_transform
from graphics.diff.svg_file import Svg, length, numbers, tag

Style = dict[str, str]
Rule = tuple[tuple[int, int, int], list[str], Style]
"""How specific it is, the links of its selector, and what it sets."""

_SHAPES = {
    "line": svgelements.SimpleLine,
    "polyline": svgelements.Polyline,
    "polygon": svgelements.Polygon,
    "rect": svgelements.Rect,
    "circle": svgelements.Circle,
    "ellipse": svgelements.Ellipse,
    "path": svgelements.Path,
}
_GEOMETRY = (
    *("d", "points", "x", "y", "x1", "y1", "x2", "y2"),
    *("cx", "cy", "r", "rx", "ry", "width", "height"),
)
_INHERITED = {
    "stroke": "none",
    "stroke-width": "1",
    "stroke-opacity": "1",
    "visibility": "visible",
    "color": "black",
}
_OWN = ("display", "opacity", "transform")
_FAINTEST = 0.04
"""On white paper, a line that is less dark than this cannot be seen."""
_SIMPLE = re.compile(r"(\*|[\w-]+)?([.#][\w-]+)*")


class StrokedShape(NamedTuple):
    name: str
    segments: Sequence[Any]
    matrix: Matrix
    width: float

    def pieces(self, step: float) -> Iterator[Segment]:
        """Curves are followed in chords of about this length."""
        for piece in self.segments:
            if isinstance(piece, svgelements.Move) or piece.start is None or piece.end is None:
                continue
            points = [complex(piece.start), complex(piece.end)]
            if not isinstance(piece, svgelements.Linear):
                rough = [self.matrix(complex(*piece.point(k / 4))) for k in range(5)]
                size = sum(abs(b - a) for a, b in pairwise(rough))
                count = min(200, max(4, math.ceil(size / step))) if math.isfinite(size) else 1
                points = [complex(*piece.point(k / count)) for k in range(count + 1)]
            yield from pairwise([self.matrix(point) for point in points])


def visible_shapes(svg: Svg) -> Iterator[StrokedShape]:
    """In the root's user units. A filled shape, such as an arrowhead, is no line."""
    rules = sorted(_style_rules(svg.root), key=lambda rule: rule[0])

    def walk(
        path: list[Element], inherited: Style, matrix: Matrix, opacity: float, port: complex
    ) -> Iterator[StrokedShape]:
        node = path[-1]
        kind, style = tag(node), _cascade(path, inherited, rules)
        opacity *= _share(style.get("opacity", "1"))
        if style.get("display") == "none" or "label" in node.get("class", "").split():
            return
        matrix @= parse_transform(style.get("transform", "").replace("px", "").replace("deg", ""))
        children = list(node)
        if kind in _SHAPES:
            if opacity * _darkness(style) >= _FAINTEST and style["visibility"] == "visible":
                width = _length(style["stroke-width"], abs(port) / math.sqrt(2)) * matrix.scale
                yield StrokedShape(node.get("data-name", ""), _segments(node, port), matrix, width)
            return
        if kind == "use":
            matrix @= Matrix(origin=_pair(node, "x", "y", port, 0j))
            children = [target] if (target := svg.target(node)) is not None else []
        elif len(path) > 1 and (kind == "svg" or (kind == "symbol" and tag(path[-2]) == "use")):
            size = _pair(node, "width", "height", port, port)
            if tag(path[-2]) == "use":
                size = _pair(path[-2], "width", "height", port, size)
            view, port = _viewport(node, size)
            matrix @= Matrix(origin=_pair(node, "x", "y", port, 0j)) @ view
        elif kind == "switch":
            children = [child for child in children if not child.get("requiredExtensions")][:1]
        elif kind not in ("svg", "g", "a"):
            return
        for child in children:
            yield from walk([*path, child], style, matrix, opacity, port)

    yield from walk([svg.root], _INHERITED, Matrix(), 1.0, complex(*svg.page.view[2:]))


def _segments(node: Element, port: complex) -> list[Any]:
    values: dict[str, Any] = {key: node.attrib[key] for key in _GEOMETRY if key in node.attrib}
    if tag(node) == "path":
        return list(svgelements.Path(values.get("d", "")))
    for key in values.keys() - {"d", "points"}:
        values[key] = _length(
            values[key], port.imag if "y" in key or key == "height" else port.real
        )
    return list(_SHAPES[tag(node)](values).segments(transformed=False))


def _length(text: str, whole: float) -> float:
    return whole * _share(text) if text.strip().endswith("%") else length(text) or 0.0


def _share(text: str) -> float:
    return next(iter(numbers(text)), 1.0) / (100 if text.strip().endswith("%") else 1)


def _pair(node: Element, x: str, y: str, port: complex, default: complex) -> complex:
    return complex(
        _length(node.attrib[x], port.real) if x in node.attrib else default.real,
        _length(node.attrib[y], port.imag) if y in node.attrib else default.imag,
    )


def _viewport(node: Element, size: complex) -> tuple[Matrix, complex]:
    """How a `viewBox` is laid into a port of this size, and its own size."""
    if len(box := numbers(node.get("viewBox", ""))) != 4 or min(box[2:]) <= 0:
        return Matrix(), size
    how = node.get("preserveAspectRatio", "")
    across, upright = size.real / box[2], size.imag / box[3]
    if "none" not in how:
        across = upright = (max if "slice" in how else min)(across, upright)
    x, y = (0 if f"{axis}Min" in how else 1 if f"{axis}Max" in how else 0.5 for axis in "xY")
    left = x * (size.real - box[2] * across) - box[0] * across
    top = y * (size.imag - box[3] * upright) - box[1] * upright
    return Matrix(across, upright * 1j, complex(left, top)), complex(*box[2:])


def _darkness(style: Style) -> float:
    paint = style["color"] if style["stroke"].lower() == "currentcolor" else style["stroke"]
    if paint.lower() in ("none", "transparent"):
        return 0.0
    colour = svgelements.Color("black" if paint.startswith("url") else paint)
    lightest = min(colour.red, colour.green, colour.blue)
    return float((1 - lightest / 255) * colour.opacity) * _share(style["stroke-opacity"])


def _cascade(path: Sequence[Element], inherited: Style, rules: Sequence[Rule]) -> Style:
    """Attributes give way to style sheets, these to `style`, and all to what is `!important`."""
    node = path[-1]
    layers = [node.attrib, *(sets for _, links, sets in rules if _selects(links, path))]
    layers.append(_declarations(node.get("style", "")))
    style = {key: inherited[key] for key in _INHERITED}
    for important in (False, True):
        for layer in layers:
            for key in layer.keys() & {*_INHERITED, *_OWN}:
                value, mark, _ = layer[key].partition("!")
                if bool(mark) == important:
                    inherits = value.strip() == "inherit"
                    style[key] = inherited.get(key, "") if inherits else value.strip()
    return style


def _declarations(text: str) -> Style:
    pairs = (declaration.partition(":") for declaration in text.split(";"))
    return {key.strip().lower(): value for key, colon, value in pairs if colon}


def _style_rules(root: Element) -> Iterator[Rule]:
    """A style sheet holds for the whole file, wherever it stands."""
    sheets = ("".join(node.itertext()) for node in root.iter() if tag(node) == "style")
    text = re.sub(r"/\*.*?\*/", "", "\n".join(sheets), flags=re.DOTALL)
    for block in text.split("}"):
        selectors, _, body = block.rpartition("{")
        sets = _declarations(body)
        for selector in selectors.split(",") if sets.keys() & {*_INHERITED, *_OWN} else ():
            links = selector.replace(">", " > ").split()
            if not all(link == ">" or _SIMPLE.fullmatch(link) for link in links):
                raise ValueError(f"the selector {selector.strip()} is not understood")
            kinds = sum(link[0].isalpha() for link in links)
            yield (selector.count("#"), selector.count("."), kinds), links, sets


def _selects(links: Sequence[str], path: Sequence[Element]) -> bool:
    if not links or not path:
        return not links
    node, (*before, last) = path[-1], links
    own = {"*", tag(node), f"#{node.get('id')}", *(f".{c}" for c in node.get("class", "").split())}
    if not own.issuperset(re.findall(r"[.#]?[\w*-]+", last)):
        return False
    if before[-1:] == [">"]:
        return _selects(before[:-1], path[:-1])
    return not before or any(_selects(before, path[:k]) for k in range(1, len(path)))
