"""Reading a plate as a flat list of drawn elements, in millimetres on paper."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple
from xml.etree.ElementTree import Element as Node

from graphics.diff import styles
from graphics.diff.errors import FigureError
from graphics.diff.outlines import (
    SHAPES,
    Matrix,
    Outline,
    bounds,
    corners,
    outline_of,
    page_matrix,
    parse_transform,
    point,
)
from graphics.diff.svg_file import GEOMETRY, Box, Svg, TaggedStep, tag

_GROUPS = ("g", "a")
_DRAWN = (*SHAPES, *_GROUPS, "use", "text", "image")
_FURTHEST_MM, _LONGEST_PATH = 1e9, 1_000_000
# A full A4 plate has some 150 000 points, nearly all of them in its letters.
_MOST_POINTS = 5_000_000


class Inherited(NamedTuple):
    """What an element takes from the groups around it. `matrix` leads to the root's units."""

    matrix: Matrix
    style: styles.Style
    step: int
    part: str


class TaggedReading(NamedTuple):
    name: str
    value: float
    scale: float
    measure: str
    unit: str


@dataclass(eq=False)
class Element:
    """A shape, or a stamp such as a label, whose `outline` is only the point where it stands."""

    node: Node
    step: int
    part: str
    outline: Outline
    style: styles.Style
    text: str | None
    reading: TaggedReading | None
    stamped: list[tuple[Outline, Matrix]] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.node.get("data-name", "")

    @property
    def title(self) -> str:
        return self.name or f"unnamed <{tag(self.node)}>"

    @cached_property
    def points(self) -> list[complex]:
        return [p for line in self.outline for p in line]

    @cached_property
    def lettering(self) -> Outline:
        """What a stamp prints, measured from where it stands."""
        return tuple(line for outline, matrix in self.stamped for line in matrix.applied(outline))

    @cached_property
    def box(self) -> Box:
        ink = [self.points[0] + p for line in self.lettering for p in line]
        return bounds(self.points + ink)


@dataclass
class SvgDrawing:
    title: str
    elements: list[Element] = field(default_factory=list)
    steps: dict[int, TaggedStep] = field(default_factory=dict)


def box_around(*elements: Element) -> Box:
    return bounds(corner for element in elements for corner in corners(element.box))


def _is_spread(node: Node) -> bool:
    """Whether this is text that places each letter itself."""
    places = (node.get(key, "").replace(",", " ").split() for key in "xy")
    return tag(node) == "text" and any(len(values) > 1 for values in places)


def read_drawing(svg: Svg, file: str) -> SvgDrawing:
    """A malformed element is an error. One whose size is relative is passed over."""
    reader = _Reader(svg, file)
    reader.visit(svg.root, Inherited(Matrix(), styles.DEFAULTS, 0, ""))
    return reader.drawing


class _Reader:
    def __init__(self, svg: Svg, file: str) -> None:
        self.svg = svg
        self.file = file
        self.points_left = _MOST_POINTS
        self.page = page_matrix(svg.page)
        title = next((node.text or "" for node in svg.root if tag(node) == "title"), "")
        self.drawing = SvgDrawing(_squeezed(title))

    def visit(self, node: Node, outer: Inherited) -> None:
        try:
            inner = self._enter(node, outer)
            if inner.style["display"] == "none":
                return
            if node is self.svg.root or (tag(node) in _GROUPS and not _is_label(node)):
                for child in node:
                    if tag(child) in _DRAWN and self.points_left >= 0:
                        self.visit(child, inner)
            else:
                self._add(node, inner)
        except (ValueError, OverflowError) as error:
            relative = any(node.get(key, "").endswith(("%", "em")) for key in GEOMETRY)
            if self.points_left < 0 or not relative:
                what = node.get("data-name", "")[:60] or f"a <{tag(node)}>"
                fault = f"{what} cannot be read: {str(error)[:80]}"
                raise FigureError(self.file, fault, "Draw the plate again") from None

    def _enter(self, node: Node, outer: Inherited) -> Inherited:
        step = outer.step
        if "data-step" in node.attrib:
            step = int(_number(node, "data-step"))
            order = int(_number(node, "data-order")) if "data-order" in node.attrib else None
            caption = _squeezed(node.get("data-caption", ""))
            self.drawing.steps.setdefault(step, TaggedStep(step, caption, order))
        part = node.get("data-part", outer.part)
        return Inherited(_within(outer.matrix, node), styles.cascade(outer.style, node), step, part)

    def _add(self, node: Node, inner: Inherited) -> None:
        form, to_paper = tag(node), self.page @ inner.matrix
        text, stamped = None, []
        if form in SHAPES:
            outline = to_paper.applied(self._outline(node))
        else:
            anchor = 0j if _is_spread(node) else point(node)
            outline = ((to_paper(anchor),),)
            from_anchor = to_paper._replace(origin=0j) @ Matrix(origin=-anchor)
            stamped = list(self._stamped(node, from_anchor))
            if _is_label(node) or form == "text":
                text = _squeezed(node.get("aria-label") or "".join(node.itertext()))
        if not outline:
            return
        if not all(abs(p) < _FURTHEST_MM for line in outline for p in line):
            raise ValueError("it lies impossibly far off the sheet")
        style = styles.on_paper(inner.style, to_paper.scale, fillable=form != "line")
        self.drawing.elements.append(
            Element(
                node,
                inner.step,
                inner.part,
                outline,
                style,
                text,
                _reading(node),
                stamped,
            )
        )

    def _outline(self, node: Node) -> Outline:
        if len(node.get("d") or node.get("points") or "") > _LONGEST_PATH:
            raise ValueError("it is too large to measure")
        outline = outline_of(node)
        self.points_left -= sum(map(len, outline))
        if self.points_left < 0:
            raise ValueError("the drawing is too large to measure")
        return outline

    def _stamped(self, node: Node, matrix: Matrix) -> Iterator[tuple[Outline, Matrix]]:
        form = tag(node)
        if form in SHAPES:
            yield self._outline(node), matrix
        elif form == "use" and (target := self.svg.target(node)) is not None:
            placed = Matrix(matrix.x, matrix.y, matrix(point(node)))
            yield from self._stamped(target, _within(placed, target))
        elif form in _GROUPS:
            for child in node:
                yield from self._stamped(child, _within(matrix, child))


def _within(outer: Matrix, node: Node) -> Matrix:
    transform = node.get("transform")
    return outer @ parse_transform(transform) if transform else outer


def _is_label(node: Node) -> bool:
    return "label" in node.get("class", "").split()


def _squeezed(text: str) -> str:
    """Only XML's own white space: the thin space in 62 060 is part of the text."""
    words = text.replace("\n", " ").replace("\t", " ").split(" ")
    return " ".join(filter(None, words))


def _number(node: Node, key: str, default: str = "") -> float:
    try:
        value = float(node.get(key, default))
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        raise ValueError(f"its {key} is not a number")
    return value


def _reading(node: Node) -> TaggedReading | None:
    name = node.get("data-reading")
    if name is None:
        return None
    value, scale = _number(node, "data-value"), _number(node, "data-scale", "1")
    return TaggedReading(
        name, value, scale, node.get("data-measure", ""), node.get("data-unit", "")
    )
