"""Telling quickly that two plates differ only in indentation, attribute order and number format."""

import re
from xml.etree.ElementTree import Element as Node

from graphics.diff.figure import FigureFile
from graphics.diff.svg_file import GAP, STRICT_NUMBER, Svg, strict_numbers, tag
from graphics.diff.vocabulary import NUMERIC_ATTRIBUTES, PLATE_ATTRIBUTES, PLATE_TAGS

_LISTS = ("d", "points", "transform")
_NUMERIC = NUMERIC_ATTRIBUTES | {"stroke-width", "stroke-dasharray", "data-value", "data-scale"}
_WORD = r"[MLQZ)]|(?:translate|rotate|scale)\("
_WELL_FORMED = re.compile(rf"(?:{_WORD}|{STRICT_NUMBER}(?:{GAP}{STRICT_NUMBER})*+| )*+")
_TOKEN = re.compile(rf"({STRICT_NUMBER})|({_WORD})")


def only_plate_words(svg: Svg) -> bool:
    """Whether it has no kind of element or attribute that culmann's own plates do not have."""
    nodes = list(svg.root.iter())
    keys = {key for node in nodes for key in node.attrib} - PLATE_ATTRIBUTES
    return (
        not svg.instructions
        and {tag(node) for node in nodes} <= PLATE_TAGS
        and all(key.startswith("data-") for key in keys)
    )


def same_but_for_format(old: FigureFile, new: FigureFile) -> bool:
    """False is no proof of a difference: it only means that the files need a closer look."""
    if not (old.svg and new.svg) or any(b"DOCTYPE" in figure.content for figure in (old, new)):
        return False
    return (
        not new.svg.instructions
        and only_plate_words(old.svg)
        # Nodes of equal lengths make trees of equal size.
        and all(map(_same_node, old.svg.root.iter(), new.svg.root.iter()))
    )


def _same_node(old: Node, new: Node) -> bool:
    was, now = ((n.tag, len(n), n.attrib.keys(), (n.text or "").strip()) for n in (old, new))
    return was == now and all(
        value == new.attrib[key] or _same_numbers(key, value, new.attrib[key])
        for key, value in old.items()
    )


def _same_numbers(key: str, old: str, new: str) -> bool:
    if key in _LISTS:
        was, now = (_tokens(text) for text in (old, new))
        return was is not None and was == now
    return (
        key in _NUMERIC
        and strict_numbers(old) is not None
        and strict_numbers(old) == strict_numbers(new)
    )


def _tokens(text: str) -> list[float | str] | None:
    """None for anything but the few words of a plate."""
    if not _WELL_FORMED.fullmatch(text):
        return None
    return [float(number) if number else word for number, word in _TOKEN.findall(text)]
