"""A copy of an SVG that can only draw: no script, and no name of any other file."""

import re
from collections.abc import Mapping
from xml.etree import ElementTree
from xml.etree.ElementTree import Element as Node

from graphics.diff.svg_file import SVG, Page, Svg, href, tag

_DROPPED = ("script", "foreignObject", "metadata")
_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
# The first bytes must agree with the type: an SVG in disguise could name files in its turn.
_EMBEDDED = re.compile(r"data:image/(png;base64,\s*iVBORw0KGg|jpe?g;base64,\s*/9j/)")


def drawable(
    svg: Svg,
    page: Page,
    size: tuple[int, int],
    stand_ins: Mapping[Node, tuple[str, dict[str, str]]],
) -> bytes:
    """The drawing on `page`, `size` pixels large."""

    def copy(node: Node) -> Node:
        name, attributes = stand_ins.get(node, (node.tag, node.attrib))
        twin = Node(name.removeprefix(SVG), {k: v for k, v in attributes.items() if _inert(k)})
        address = href(node)
        # On an <image>, even "#a" is taken for the name of a file.
        if _EMBEDDED.match(address) or (svg.target(node) is not None and tag(node) != "image"):
            twin.set("href", address)
        twin.text, twin.tail = node.text, node.tail
        twin.extend([copy(child) for child in node if _draws(child)])
        return twin

    root = copy(svg.root)
    root.set("xmlns", SVG.strip("{}"))
    root.set("viewBox", " ".join(map(repr, page.view)))
    root.set("width", str(size[0]))
    root.set("height", str(size[1]))
    text: bytes = ElementTree.tostring(root, encoding="utf-8")
    return text


def _draws(node: Node) -> bool:
    return tag(node) not in _DROPPED and not tag(node).startswith("{")


def _inert(key: str) -> bool:
    return key == _XML_SPACE or not (key == "href" or key.startswith(("{", "on")))
