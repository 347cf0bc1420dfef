"""A copy of an SVG that can only draw: no script, and no name of any other file."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element as Node

from graphics.diff.svg_file import SVG, Svg, href, tag

StandIns = dict[Node, tuple[str, dict[str, str]]]
"""For a node of a file, the tag and attributes to draw it with."""

_DROPPED = ("script", "foreignObject", "metadata")
_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
# The first bytes must agree with the type: an SVG in disguise could name files in its turn.
_EMBEDDED = re.compile(r"data:image/(png;base64,\s*iVBORw0KGg|jpe?g;base64,\s*/9j/)")


def drawable(svg: Svg, stand_ins: StandIns | None = None) -> Svg:
    """Only what bears on the picture, with the `stand_ins` in place of their nodes."""
    # Names and values do not show, unless a style sheet selects by them.
    styled = any(tag(node) == "style" for node in svg.root.iter())
    unseen = ("{", "on") if styled else ("{", "on", "data-", "aria-")

    def copy(node: Node) -> Node:
        name, attributes = (stand_ins or {}).get(node, (node.tag, node.attrib))
        twin = Node(name.removeprefix(SVG))
        for key, value in attributes.items():
            if key == _XML_SPACE or not (key == "href" or key.startswith(unseen)):
                twin.set(key, value)
        address = href(node)
        # On an <image>, even "#a" is taken for the name of a file.
        if _EMBEDDED.match(address) or (svg.target(node) is not None and tag(node) != "image"):
            twin.set("href", address)
        twin.text, twin.tail = node.text, node.tail
        twin.extend([copy(child) for child in node if _draws(child)])
        return twin

    return Svg(copy(svg.root), {}, svg.page)


def serialised(svg: Svg, size: tuple[int, int]) -> bytes:
    """What `drawable` gave, `size` pixels large."""
    root = Node("svg", svg.root.attrib)
    root.extend(svg.root)
    root.set("xmlns", SVG.strip("{}"))
    root.set("viewBox", " ".join(map(repr, svg.page.view)))
    root.set("width", str(size[0]))
    root.set("height", str(size[1]))
    text: bytes = ElementTree.tostring(root, encoding="utf-8")
    return text


def _draws(node: Node) -> bool:
    return tag(node) not in _DROPPED and not tag(node).startswith("{")
