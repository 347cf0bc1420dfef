"""Telling quickly that two SVG files differ only in how they are written."""

import re
from collections.abc import Iterator, Mapping
from itertools import zip_longest
from xml.etree.ElementTree import Element as Node

from graphics.diff.svg_file import GEOMETRY, NUMBER, tag

_NUMERIC = {
    *GEOMETRY,
    *("viewBox", "opacity", "fill-opacity", "stroke-opacity", "stroke-width", "stroke-dasharray"),
    *("data-value", "data-scale", "data-step", "data-order"),
}
_TOKEN = re.compile(rf"({NUMBER.pattern})|([^\s,])")
_SPACE_MATTERS = ("text", "tspan", "textPath", "a")


def same_but_for_format(old: Node, new: Node) -> bool:
    """False is no proof of a difference: it only means that the files need a closer look."""
    for a, b in zip_longest(old.iter(), new.iter()):
        if a.tag != b.tag or len(a) != len(b):
            return False
        if a.attrib != b.attrib and not _same_attributes(a.attrib, b.attrib):
            return False
        if _words(a) != _words(b):
            return False
    return True


def _words(node: Node) -> list[str]:
    pieces = [node.text or "", *(child.tail or "" for child in node)]
    return pieces if tag(node) in _SPACE_MATTERS else "".join(pieces).split()


def _same_attributes(old: Mapping[str, str], new: Mapping[str, str]) -> bool:
    return old.keys() == new.keys() and all(
        value == new[key] or (key in _NUMERIC and _same_numbers(value, new[key]))
        for key, value in old.items()
    )


def _same_numbers(old: str, new: str) -> bool:
    return all(a == b for a, b in zip_longest(_tokens(old), _tokens(new)))


def _tokens(text: str) -> Iterator[float | str]:
    return (float(token[1]) if token[1] else token[0] for token in _TOKEN.finditer(text))
