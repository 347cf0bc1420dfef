"""The pen that an element ends up with, wherever and however its properties are written."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from xml.etree.ElementTree import Element as Node

from graphics.diff.svg_file import STRICT_NUMBER, strict_length

Value = str | tuple[float, ...]
Style = Mapping[str, Value]

PEN: Style = {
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
    "stroke-miterlimit": (4,),
}
TYPE: Style = {
    "font-family": "the viewer's",
    "font-size": "medium",
    "font-style": "normal",
    "font-weight": "400",
    "text-anchor": "start",
}
DEFAULTS: Style = {**PEN, "opacity": (1,), "visibility": "visible", "display": "inline"}
_KEYWORDS = {
    "fill": ("none",),
    "stroke": ("none",),
    "stroke-dasharray": ("none",),
    "fill-rule": ("nonzero", "evenodd"),
    "stroke-linecap": ("butt", "round", "square"),
    "stroke-linejoin": ("miter", "round", "bevel"),
    "display": ("none", "inline"),
    "font-style": ("normal", "italic", "oblique"),
    "font-weight": tuple(str(weight) for weight in range(100, 1000, 100)),
    "text-anchor": ("start", "middle", "end"),
}
_COLOURS = ("fill", "stroke", "color", "stop-color", "flood-color")
_OPACITIES = ("opacity", "fill-opacity", "stroke-opacity", "stop-opacity", "flood-opacity")
_WEIGHTS = {"normal": "400", "bold": "700"}
_GENERIC = re.compile(
    r"(?i)(sans-)?serif|monospace|cursive|fantasy|math|emoji|fangsong|system-ui|ui-.*"
)
_RESERVED = re.compile(r"(?i)inherit|initial|unset|revert.*|default")
_LENGTHS = ("stroke-width", "stroke-dasharray", "stroke-dashoffset")


def cascade(inherited: Style, node: Node) -> Style:
    """Attributes and `style`. Good enough to name a change, but no proof that there is none."""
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
    unused = [paint + "-" for paint in ("fill", "stroke") if style.get(paint) == "none"]
    if style.get("stroke-linejoin") != "miter":
        unused.append("stroke-miterlimit")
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
    keys = [key for key in old if key in new and not _same(key, old[key], new[key])]
    if not keys:
        return None
    return _spelled(old, keys), _spelled(new, keys)


def _same(key: str, old: Value, new: Value) -> bool:
    if old == new or isinstance(old, str) or isinstance(new, str) or len(old) != len(new):
        return old == new
    if key in ("stroke-width", *_OPACITIES) and abs(new[0] - old[0]) <= 0.002 * min(1, old[0]):
        return True  # It was rounded to three digits.
    return all(math.isclose(a, b, rel_tol=1e-4) for a, b in zip(old, new, strict=True))


def spell(value: Value) -> str:
    return value or "none" if isinstance(value, str) else " ".join(f"{v:.6g}" for v in value)


def _spelled(style: Style, keys: list[str]) -> str:
    return ", ".join(f"{key} {spell(style[key])}" for key in keys)


def number(value: Value | None) -> float:
    """Of a property that is one number. One that is not understood could be of any size."""
    return value[0] if isinstance(value, tuple) else math.inf


@lru_cache(maxsize=4096)
def understood(key: str, text: str) -> Value | None:
    """The value of a property, if it is sure that every browser takes it so."""
    if text in _KEYWORDS.get(key, ()):
        return text
    if key in _COLOURS:
        return _colour(text.lower()) if text.isascii() else None
    if key == "font-weight":
        return _WEIGHTS.get(text)
    if key == "font-family":
        return _families(text)
    if key in (*_LENGTHS, "font-size"):
        words = re.split(" *, *| +", text) if key == "stroke-dasharray" else [text]
        lengths = [size for word in words if (size := strict_length(word)) is not None]
        sound = len(lengths) == len(words) and (min(lengths) >= 0 or key == "stroke-dashoffset")
        return tuple(lengths) if sound else None
    if key in (*_OPACITIES, "offset") and re.fullmatch(STRICT_NUMBER + "%?", text):
        return (float(text[:-1]) / 100 if text.endswith("%") else float(text),)
    if key == "stroke-miterlimit" and re.fullmatch(STRICT_NUMBER, text) and float(text) >= 1:
        return (float(text),)
    return None


def _families(text: str) -> str | None:
    """In one spelling. Quotes make a font's name of a word such as serif."""
    names = []
    for given in (name.strip(" ") for name in text.split(",")):
        quoted = re.fullmatch(r"""(['"])([-\w ]+)\1""", given)
        words = given.split(" ")
        if quoted:
            names.append(f"'{quoted[2]}'")
        elif _GENERIC.fullmatch(given) and re.fullmatch("[-a-zA-Z]+", given):
            names.append(given)
        elif all(re.fullmatch(r"[a-zA-Z][-\w]*", word) for word in words) and not (
            _GENERIC.fullmatch(words[0]) or any(map(_RESERVED.fullmatch, words))
        ):
            names.append(f"'{given}'")
        else:
            return None
    return ", ".join(names)


def _colour(text: str) -> str | None:
    if re.fullmatch("#[0-9a-f]{6}", text):
        return text
    from PIL import ImageColor

    spelled_out = r"#[0-9a-f]{3}|rgb\( *\d+ *(, *\d+ *){2}\)|rgb\( *\d+% *(, *\d+% *){2}\)"
    if text in ImageColor.colormap or re.fullmatch(spelled_out, text):
        return "#" + bytes(min(level, 255) for level in ImageColor.getrgb(text)).hex()
    return None


def _value(key: str, text: str) -> Value:
    # The id of a gradient or pattern says nothing of its look.
    text = text.strip()
    return understood(key, text) or ("pattern" if text.startswith("url(") else text.lower())
