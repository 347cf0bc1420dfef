"""The SVG back end, and the only module that knows svgwrite."""

import math
import re
import zlib
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import groupby, starmap
from typing import Any

import svgwrite
from svgwrite import shapes
from svgwrite.path import Path

from graphics.errors import DrawingError
from graphics.layout.elements import Element, Fill, Lettering, Shape, Sheet
from graphics.layout.gaps import light_line_region
from graphics.layout.style import PAPER, TINT, pens
from graphics.record.marks import Role
from graphics.record.palette import Palette
from graphics.text.fonts import EM, Glyph
from graphics.text.typeset import SetGlyph
from graphics.text.words import spell

FORMAT = "1"
_NAMESPACES = {"xmlns": "http://www.w3.org/2000/svg", "xmlns:xlink": "http://www.w3.org/1999/xlink"}


def render_svg(sheet: Sheet, spare: Iterable[Glyph] = ()) -> str:
    """`spare` glyphs are defined too, for a page that will letter more."""
    writer = _Writer(sheet)
    writer.glyphs.update(spare)
    return writer.document()


def id_prefix(sheet: Sheet) -> str:
    """An id stands for its content, so that plates inlined in one page cannot clash."""
    return "p-" + re.sub(r"[^\w-]", "-", sheet.name, flags=re.ASCII)


def gaps_path(sheet: Sheet) -> str:
    return "".join(f"M{_points(ring)}Z" for ring in light_line_region(sheet))


class _Writer:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        width, height = _number(sheet.width), _number(sheet.height)
        self.svg = svgwrite.Drawing(size=(f"{width}mm", f"{height}mm"), debug=False)
        self.svg.update(
            {
                "viewBox": f"0 0 {width} {height}",
                "data-format": FORMAT,
                "data-plate": sheet.name,
                "lang": sheet.lang,
                "fill": "none",
                "stroke-linejoin": "round",
            }
        )
        self.svg.update({f"data-{name}": fact for name, fact in sheet.facts.items()})
        self.svg.elements.insert(0, f"<title>{_escaped(sheet.title)}</title>\n")
        self.prefix = id_prefix(sheet)
        self.glyphs: set[Glyph] = set()
        self.gaps = self._gaps()

    def document(self) -> str:
        sheet, svg = self.sheet, self.svg
        paper = svg.rect(size=(_number(sheet.width), _number(sheet.height)), fill=PAPER)
        svg.add(paper)["class"] = "paper"
        layers = sheet.layers()
        for step in range((sheet.current or len(sheet.captions)) + 1):
            holder = svg
            if step:
                holder = svg.add(
                    svg.g(data_step=step, data_caption=spell(sheet.captions[step - 1]))
                )
                if sheet.order:
                    holder["data-order"] = sheet.order[step - 1]
            for part, elements in layers.get(step, {}).items():
                self._part(holder.add(svg.g(data_part=part)), elements)
        for glyph in sorted(self.glyphs, key=lambda glyph: glyph.key):
            svg.defs.add(self._path(_glyph_path(glyph), id=f"{self.prefix}-{glyph.key}"))
        for prefix, name in _NAMESPACES.items():
            svg[prefix] = name
        return _markup(svg)

    def _gaps(self) -> str:
        outline = gaps_path(self.sheet)
        name = f"{self.prefix}-gaps-{zlib.crc32(outline.encode()):08x}"
        self.svg.defs.add(self.svg.clipPath(id=name)).add(self._path(outline, clip_rule="evenodd"))
        return f"url(#{name})"

    def _part(self, group: Any, elements: Iterable[Element]) -> None:
        for manner, run in groupby(elements, self._manner):
            holder = group.add(self.svg.g(**manner)) if manner else group
            holder.elements += [
                self._shape(element) if isinstance(element, Shape) else self._label(element)
                for element in run
            ]

    def _manner(self, element: Element) -> dict[str, object]:
        """What a group says for its elements, which thus are the same in every step picture."""
        manner: dict[str, object] = {}
        if isinstance(element, Shape) and element.pen.light:
            manner["clip_path"] = self.gaps
        if (strength := self.sheet.strength(element)) < 1:
            # A hinge must still hide the lines that end in it.
            hides = isinstance(element, Shape) and element.fill == "paper"
            manner["stroke_opacity" if hides else "opacity"] = strength
        return manner

    def _shape(self, shape: Shape) -> Any:
        points, form = shape.points, shape.form
        node: Any
        if form == "line":
            node = shapes.Line(_pair(points[0]), _pair(points[1]), factory=self.svg)
        elif form == "circle":
            radius = _number(abs(points[1] - points[0]))
            node = shapes.Circle(_pair(points[0]), radius, factory=self.svg)
        elif form in ("polyline", "polygon"):
            node = (shapes.Polygon if form == "polygon" else shapes.Polyline)(factory=self.svg)
            node["points"] = _points(points)
        elif form == "strokes":
            ends = _places(points)
            node = self._path("".join(map("M{} {}".format, ends[::2], ends[1::2])))
        elif form == "blocks":
            node = self._path("".join([f"M{_points(block)}Z" for block in shape.blocks]))
        else:
            node = self._path(_curve_path(points) + ("Z" if form == "loop" else ""))
        node.attribs |= _paint(shape.role, shape.palette, shape.fill, shape.stroked)
        node.attribs |= _data(shape)
        return node

    def _path(self, d: str, **attributes: str) -> Any:
        node = Path(factory=self.svg, **attributes)
        node["d"] = d
        return node

    def _label(self, label: Lettering) -> str:
        """As text: as objects, the glyphs would be most of the tree and take most of the time."""
        setting, turn = label.setting, " rotate(-90)" if label.turned else ""
        uses = []
        for start, word in setting.words:
            markup, glyphs = _uses(self.prefix, start, word.glyphs)
            uses.append(markup)
            self.glyphs |= glyphs
        data = "".join(starmap(_attribute, sorted(_data(label).items())))
        x, y = _pair(label.at)
        return (
            f'<g{_attribute("aria-label", setting.text)} class="label"{data} fill="{label.colour}"'
            f' role="img" transform="translate({x},{y}){turn} scale({setting.size / EM:.6g})">'
            f"{''.join(uses)}</g>\n"
        )


@lru_cache(maxsize=256)
def _paint(role: Role, palette: Palette, fill: Fill | None, stroked: bool) -> dict[str, object]:
    pen = pens(palette)[role]
    paint: dict[str, object] = {"class": role.value}
    if fill:
        paint["fill"] = PAPER if fill == "paper" else pen.colour
        if fill in ("shade", "tint"):
            paint["fill-opacity"] = TINT
    if stroked:
        paint |= {"stroke": pen.colour, "stroke-width": pen.width}
        if pen.opacity < 1:
            paint["stroke-opacity"] = pen.opacity
        if pen.dashes:
            paint["stroke-dasharray"] = " ".join(map(_number, pen.dashes))
    return paint


def _data(element: Element) -> dict[str, str]:
    data = {"data-name": element.place.name}
    if element.link:
        data["data-link"] = element.link
    if tag := element.reading:
        data["data-reading"] = tag.name
        data["data-value"] = f"{tag.value:.12g}"
        data["data-measure"] = tag.measure
        data["data-scale"] = f"{tag.scale:.12g}"
        if tag.unit:
            data["data-unit"] = tag.unit
    return data


def _markup(node: Any) -> str:
    """One element a line, for text diffs. svgwrite's own way takes three times as long."""
    if isinstance(node, str):
        return node
    name, attributes = node.elementname, "".join(starmap(_attribute, sorted(node.attribs.items())))
    if not node.elements:
        return f"<{name}{attributes} />\n"
    return f"<{name}{attributes}>\n{''.join(map(_markup, node.elements))}</{name}>\n"


@lru_cache(maxsize=4096, typed=True)
def _attribute(key: str, value: object) -> str:
    return f' {key}="{_escaped(str(value))}"'


def _escaped(text: str) -> str:
    return (
        text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")
    )


@lru_cache(maxsize=8192)
def _uses(prefix: str, start: complex, word: tuple[SetGlyph, ...]) -> tuple[str, set[Glyph]]:
    markup = "".join([_use(prefix, glyph, at + start, size) for glyph, at, size in word])
    return markup, {placed.glyph for placed in word}


def _use(prefix: str, glyph: Glyph, at: complex, size: float) -> str:
    x, y = round(at.real), round(at.imag)
    if size != 1:
        place = f' transform="translate({x},{y}) scale({size})"'
    else:
        place = (f' x="{x}"' if x else "") + (f' y="{y}"' if y else "")
    return f'<use{place} xlink:href="#{prefix}-{glyph.key}" />'


@lru_cache(maxsize=8192)
def _number(value: float) -> str:
    """Every coordinate passes through here, since svgwrite would write NaN without a word."""
    if not math.isfinite(value):
        raise DrawingError("a coordinate is not finite: check the sizes that were given")
    text = f"{value:.3f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def _pair(point: complex) -> tuple[str, str]:
    return _number(point.real), _number(point.imag)


def _places(points: Iterable[complex]) -> list[str]:
    return [f"{_number(point.real)},{_number(point.imag)}" for point in points]


def _points(points: Iterable[complex]) -> str:
    return " ".join(_places(points))


def _curve_path(chain: Sequence[complex]) -> str:
    at = _places(chain)
    return f"M{at[0]}" + "".join(
        f"L{at[k]}" if chain[k - 1] == chain[k - 2] else f"Q{at[k - 1]} {at[k]}"
        for k in range(2, len(chain), 2)
    )


@cache
def _glyph_path(glyph: Glyph) -> str:
    return (
        "".join(
            f"M{_points(start)}" + "".join("LQ"[len(p) - 1] + _points(p) for p in pieces) + "Z"
            for start, *pieces in glyph.contours
        )
        or "M0,0"
    )
