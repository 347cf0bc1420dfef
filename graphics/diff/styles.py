"""The pen that an element ends up with, wherever and however its properties are written."""

import math
from collections.abc import Mapping
from functools import lru_cache
from xml.etree.ElementTree import Element as Node

from PIL import ImageColor

from graphics.diff.svg_file import length, numbers

Value = str | tuple[float, ...]
Style = Mapping[str, Value]

DEFAULTS: Style = {
    "fill": "#000000",
    "fill-opacity": (1,),
    "fill-rule": "nonzero",
    "stroke": "none",
    "stroke-width": (1,),
    "stroke-opacity": (1,),
    "stroke-dasharray": "none",
    "stroke-dashoffset": (0,),
    "stroke-linecap": "butt",
    "stroke-linejoin": "miter",
    "opacity": (1,),
    "visibility": "visible",
    "display": "inline",
}
_LENGTHS = ("stroke-width", "stroke-dasharray", "stroke-dashoffset")


def cascade(inherited: Style, node: Node) -> Style:
    """Attributes and `style`. What a style sheet does is left to the pixels."""
    own = {key: value for key, value in node.items() if key in DEFAULTS}
    for declaration in node.get("style", "").split(";"):
        key, _, text = declaration.partition(":")
        if key.strip() in DEFAULTS:
            own[key.strip()] = text
    style = {key: _value(key, text) for key, text in own.items() if text.strip() != "inherit"}
    inner, outer = style.get("opacity"), inherited["opacity"]
    if isinstance(inner, tuple) and isinstance(outer, tuple):
        style["opacity"] = (inner[0] * outer[0],)
    return {**inherited, **style} if style else inherited


def on_paper(style: Style, scale: float, *, fillable: bool) -> Style:
    """With lengths in millimetres, and without the properties of a paint that is not used."""
    unused = [paint + "-" for paint in ("fill", "stroke") if style[paint] == "none"]
    prefixes = tuple(unused if fillable else [*unused, "fill"])
    return {
        key: tuple(scale * v for v in value)
        if key in _LENGTHS and isinstance(value, tuple)
        else value
        for key, value in style.items()
        if not key.startswith(prefixes)
    }


def differences(old: Style, new: Style) -> tuple[str, str] | None:
    """The properties that differ, as they were and as they are."""
    keys = [key for key in old if key in new and not _same(old[key], new[key])]
    if not keys:
        return None
    return _spelled(old, keys), _spelled(new, keys)


def _same(old: Value, new: Value) -> bool:
    if old == new or isinstance(old, str) or isinstance(new, str) or len(old) != len(new):
        return old == new
    return all(math.isclose(a, b, rel_tol=1e-4) for a, b in zip(old, new, strict=True))


def _spelled(style: Style, keys: list[str]) -> str:
    def spell(value: Value) -> str:
        return value or "none" if isinstance(value, str) else " ".join(f"{v:.6g}" for v in value)

    return ", ".join(f"{key} {spell(style[key])}" for key in keys)


@lru_cache(maxsize=1024)
def _value(key: str, text: str) -> Value:
    text = text.strip()
    if key in ("fill", "stroke"):
        if text.startswith("url("):
            # The id of a gradient or pattern says nothing of its look.
            return "pattern"
        try:
            return "#" + bytes(ImageColor.getrgb(text)).hex()
        except ValueError:
            return text.lower()
    if key.endswith("opacity") and (found := numbers(text)):
        return (found[0] / 100 if text.endswith("%") else found[0],)
    if key in _LENGTHS:
        lengths = [length(word) for word in text.replace(",", " ").split()]
        if lengths and None not in lengths:
            return tuple(value or 0.0 for value in lengths)
    return text
