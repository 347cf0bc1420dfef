"""Parsing an SVG file from anywhere, and refusing one that would take too long to follow."""

import contextlib
import math
import re
from functools import lru_cache
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element as Node
from xml.parsers import expat

from graphics.diff.errors import FigureError

SVG = "{http://www.w3.org/2000/svg}"
XLINK_HREF = "{http://www.w3.org/1999/xlink}href"
NUMBER = re.compile(r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?")
STRICT_NUMBER = r"(?>[-+]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]{1,2})?(?![0-9]))"
"""As every browser reads it, which `1.` is not."""
GAP = r" *+,?+ *+"
LOCAL_URL = re.compile(r"""(?i:url)\(\s*(['"]?)#([^\s()'"]+)\1\s*\)""")
PIXEL_MM = 25.4 / 96
POSITIONS = ("x", "y", "x1", "y1", "x2", "y2", "cx", "cy")
GEOMETRY = (*POSITIONS, "r", "rx", "ry", "width", "height", "points", "d", "transform")

MOST_ELEMENTS, MOST_EXPANDED, DEEPEST, LONGEST_SIDE_MM = 100_000, 400_000, 100, 3000

_PATH_LETTERS_PER_ELEMENT = 200
_UNITS = {"": 1, "px": 1, "pt": 4 / 3, "pc": 16, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4}
_NUMBER_LIST = re.compile(rf"{STRICT_NUMBER}(?:(?=[ ,]){GAP}{STRICT_NUMBER})*")
_LINKED_URL = re.compile(rb"""(?:url\(|@import (?!\s*url))\s*+['"]?+(?!#|data:|&)([^)'"<;]+)""")
_UNDEFINED = [re.compile(word + rb"(?![a-z])") for word in (b"nan", b"NaN", b"inf", b"Infinity")]
_REDRAW = "Draw or export it again"


Box = tuple[float, float, float, float]
"""Left, top, right, bottom."""


class TaggedStep(NamedTuple):
    """`order` is the place in the whole construction, if the file tells it."""

    number: int
    caption: str
    order: int | None


class SvgPage(NamedTuple):
    """The size in millimetres, and the box of user units that fills it."""

    width: float
    height: float
    view: tuple[float, ...]


class Svg(NamedTuple):
    """`instructions` are the processing instructions, such as `xml-stylesheet`."""

    root: Node
    ids: dict[str, Node]
    page: SvgPage
    instructions: tuple[str, ...] = ()

    @property
    def is_plate(self) -> bool:
        return "data-format" in self.root.attrib

    def target(self, node: Node) -> Node | None:
        """What a node refers to within this file."""
        address = href(node)
        return self.ids.get(address[1:]) if address.startswith("#") else None


def parse_svg(content: bytes, file: str) -> Svg:
    tags = content.count(b"<")
    if tags > MOST_ELEMENTS and tags - content.count(b"</") > MOST_ELEMENTS:
        fault = f"is too large: it has more than {MOST_ELEMENTS} elements"
        raise FigureError(file, fault, "Compare it as a PNG")
    instructions = []

    def note(target: str, text: str | None = None) -> Node:
        if target != "xpacket":  # It only wraps metadata.
            instructions.append(f"{target} {text}")
        return Node(target)

    try:
        _refuse_entities(content, file)
        builder = ElementTree.TreeBuilder(pi_factory=note)
        root = ElementTree.fromstring(content, ElementTree.XMLParser(target=builder))
    except (expat.ExpatError, ElementTree.ParseError, ValueError, LookupError) as error:
        raise FigureError(file, f"is not a readable SVG or PNG file ({error})", _REDRAW) from None
    if tag(root) != "svg":
        raise FigureError(file, "is XML, but not SVG", "Give an SVG or PNG file")
    if not len(root):
        raise FigureError(file, "is empty: it draws nothing", _REDRAW)
    ids = {name: node for node in reversed(list(root.iter())) if (name := node.get("id"))}
    svg = Svg(root, ids, _page(root, file), tuple(instructions))
    # Both checks visit every attribute, and would be most of the cost of an unchanged plate.
    if not _plainly_small(svg, content):
        _refuse_runaway(svg, file)
    if any(word.search(content) for word in _UNDEFINED):
        _refuse_undefined(root, file)
    return svg


def tag(node: Node) -> str:
    """The name of an SVG element. Those of other vocabularies keep their `{namespace}`."""
    return node.tag.removeprefix(SVG)


def href(node: Node) -> str:
    return (node.get("href") or node.get(XLINK_HREF) or "").strip()


def numbers(text: str) -> list[float]:
    return [float(number) for number in NUMBER.findall(text)]


@lru_cache(maxsize=16384)
def length(text: str) -> float | None:
    """In user units; None for a length that depends on something else, such as `50%`."""
    text = text.strip()
    number = NUMBER.match(text)
    factor = _UNITS.get(text[number.end() :]) if number else None
    return float(number[0]) * factor if number and factor else None


def strict_numbers(text: str) -> tuple[float, ...] | None:
    return tuple(numbers(text)) if _NUMBER_LIST.fullmatch(text) else None


def strict_length(text: str) -> float | None:
    return length(text) if re.fullmatch(STRICT_NUMBER + "[a-z]*", text) else None


def linked_files(svg: Svg, content: bytes) -> list[str]:
    """The other files that the picture is made of. None of them is ever opened."""
    found = [url.decode(errors="replace") for url in _LINKED_URL.findall(content)]
    for text in svg.instructions:
        found += re.findall(r"""href\s*=\s*['"]([^'"]+)""", text)
    for node in svg.root.iter():
        address = href(node) or node.get("src")
        if address and address[0] != "#" and node.tag.rpartition("}")[2] != "a":
            found.append(address)
    return sorted({address for address in found if not address.startswith(("#", "data:"))})


class _PrologueRead(Exception):
    pass


def _refuse_entities(content: bytes, file: str) -> None:
    def doctype(_name: str, _system: str | None, _public: str | None, declares: int) -> None:
        if declares:
            fault = "has declarations in its DOCTYPE, such as entities, which can grow without end"
            raise FigureError(file, fault, "Save it as plain SVG")

    def stop(*_: object) -> None:
        raise _PrologueRead

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = doctype
    parser.StartElementHandler = stop
    with contextlib.suppress(_PrologueRead):
        parser.Parse(content[:4096], False)
        parser.Parse(content[4096:], True)


def _page(root: Node, file: str) -> SvgPage:
    width, height = length(root.get("width", "")), length(root.get("height", ""))
    view = numbers(root.get("viewBox", ""))
    if len(view) == 4 and min(view[2:]) > 0:
        if width is None:
            width = view[2] if height is None else height * view[2] / view[3]
        if height is None:
            height = width * view[3] / view[2]
    else:
        view = [0, 0, width or 0, height or 0]
    if not (width and height and min(width, height) > 1e-3 and math.isfinite(sum(view))):
        raise FigureError(file, "has no size", "Give it a width and a height, or a viewBox")
    page = SvgPage(width * PIXEL_MM, height * PIXEL_MM, tuple(view))
    if max(page.width, page.height) > LONGEST_SIDE_MM:
        fault = f"is too large: {page.width:.6g} × {page.height:.6g} mm"
        raise FigureError(file, fault, f"Scale it to at most {LONGEST_SIDE_MM} mm a side")
    return page


def _plainly_small(svg: Svg, content: bytes) -> bool:
    """Whether it is shallow, no target refers onward, and a reference at every # would pass."""
    level = [svg.root]
    for _ in range(DEEPEST // 4):
        level = [child for node in level for child in node]
    if level:
        return False
    largest = 0
    for target in svg.ids.values():
        values = [value for node in target.iter() for value in ("", *node.attrib.values())]
        if any("#" in value for value in values):
            return False
        largest = max(largest, len(values) + len("".join(values)) // _PATH_LETTERS_PER_ELEMENT)
    return content.count(b"#") * largest <= MOST_EXPANDED


def _refuse_runaway(svg: Svg, file: str) -> None:
    """Measure the drawing as if every reference were copied out, visiting each target once."""
    targets: dict[Node, tuple[int, int] | None] = {}

    def refuse_depth(depth: int) -> None:
        if depth > DEEPEST:
            fault = f"is nested more than {DEEPEST} levels deep"
            raise FigureError(file, fault, "Ungroup it, or compare it as a PNG")

    def follow(target: Node, depth: int) -> tuple[int, int]:
        if target not in targets:
            targets[target] = None
            targets[target] = measure(target, depth)
        known = targets[target]
        if known is None:
            fault = f"has references that run in a circle, through #{target.get('id', '')[:60]}"
            raise FigureError(file, fault, "Remove the reference that closes it")
        return known

    def measure(node: Node, depth: int) -> tuple[int, int]:
        refuse_depth(depth)
        size, height = 1, 0
        below = [measure(child, depth + 1) for child in node] if len(node) else []
        for key, value in node.items():
            if key in ("d", "points"):
                size += len(value) // _PATH_LETTERS_PER_ELEMENT
            elif "#" in value:
                # A link only points at its target; it does not draw it.
                copies = key.endswith("href") and tag(node) != "a"
                urls = [url[2] for url in LOCAL_URL.finditer(value)]
                for name in [value.strip()[1:]] if copies else urls:
                    if name in svg.ids:
                        below.append(follow(svg.ids[name], depth + 1))
        for more, levels in below:
            size += more
            height = max(height, levels)
        if size > MOST_EXPANDED:
            fault = f"is too large: its references multiply to over {MOST_EXPANDED} elements"
            raise FigureError(file, fault, "Compare it as a PNG")
        return size, height + 1

    refuse_depth(measure(svg.root, 1)[1])


def _refuse_undefined(root: Node, file: str) -> None:
    undefined = re.compile("nan|inf", re.IGNORECASE)
    for node in root.iter():
        for key, value in node.items():
            if (key in GEOMETRY or key == "data-value") and undefined.search(value):
                fault = f"has a <{tag(node)[:40]}> whose {key} is not a finite number"
                raise FigureError(file, fault, _REDRAW)
