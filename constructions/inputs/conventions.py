"""A lecturer's own conventions: the keys of `[drawing]` for symbols, inks and the title block."""

import re
from typing import NamedTuple

from constructions.inputs.fields import Fields, shown
from graphics.record.palette import BLACK, BLACK_AND_WHITE, Palette, lightness
from graphics.text.notation import Notation

KEYS = (
    *("shear_symbol", "inertia_symbol", "moment_side"),
    *("tension_colour", "compression_colour", "black_and_white", "course", "figure"),
)

# Whatever else has the chosen letter gives way: an upright reaction V, or an I that is no inertia.
_SHEAR = {"Q": {}, "V": {"Q": "V", "V": "R_v", "\\V": "U"}}
_INERTIA = {"I": {"J": "I", "\\I": "K"}, "J": {"I": "J", "\\J": "K"}}
_COLOURS = {
    **{"black": BLACK, "grey": "#707070", "gray": "#707070", "red": "#c4001d"},
    **{"blue": Palette().funicular, "green": Palette().force, "orange": Palette().accent},
    **{"purple": "#9c1f9c", "brown": "#7a4a12"},
}
_PALEST = 0.75
_LONGEST_COURSE, _LONGEST_FIGURE = 60, 16


class Conventions(NamedTuple):
    notation: Notation = Notation()
    palette: Palette = Palette()
    course: str = ""
    figure: str = ""


def read_conventions(drawing: Fields) -> Conventions:
    letters = dict(_SHEAR[drawing.choice("shear_symbol", _SHEAR, "Q")])
    if "inertia_symbol" in drawing:
        letters |= _INERTIA[drawing.choice("inertia_symbol", _INERTIA)]
    side = drawing.choice("moment_side", ("tension", "compression"), "tension")
    return Conventions(
        Notation(tuple(letters.items()), mirrored=side == "compression"),
        _palette(drawing),
        _short_text(drawing, "course", _LONGEST_COURSE),
        _figure(drawing),
    )


def _palette(drawing: Fields) -> Palette:
    usual = Palette()
    tension = _colour(drawing, "tension_colour", usual.tension)
    compression = _colour(drawing, "compression_colour", usual.compression)
    if tension == compression:
        keys = "compression_colour", "tension_colour"
        key, other = keys if keys[0] in drawing else keys[::-1]
        fault = f"is the colour of {other.removesuffix('_colour')} too"
        raise drawing.error(key, fault, f"Give {other} another, or set black_and_white = true")
    if drawing.flag("black_and_white", False):
        return BLACK_AND_WHITE
    return usual.with_bars(tension, compression)


def _colour(drawing: Fields, key: str, default: str) -> str:
    given = drawing.text(key, default)
    colour = _COLOURS.get(name := given.strip().lower(), name)
    if not re.fullmatch("#[0-9a-f]{6}", colour):
        cure = f'Choose from {", ".join(_COLOURS)}, or give six hex digits, as in "#c4001d"'
        raise drawing.error(key, f"{shown(given)} is not a colour that culmann knows", cure)
    if lightness(colour) > _PALEST:
        fault = f"{shown(given)} is too pale for a line on white paper"
        raise drawing.error(key, fault, "Choose a darker colour")
    return colour


def _figure(drawing: Fields) -> str:
    value = drawing.values.get("figure")
    if type(value) is int and 0 <= value < 10_000:
        return f"{value}"
    # A number with a point is refused as no text, since 3.10 would come out as 3.1.
    figure = _short_text(drawing, "figure", _LONGEST_FIGURE)
    if figure and not re.search("[0-9]", figure):
        fault = f"{shown(figure)} has no number from which to count the plates"
        raise drawing.error("figure", fault, 'Write it like 12, "3.4" or "Sheet 2"')
    return figure


def _short_text(drawing: Fields, key: str, longest: int) -> str:
    text = " ".join(drawing.text(key, "").split())
    if len(text) > longest:
        fault = f"is longer than the {longest} characters that the title block has room for"
        raise drawing.error(key, fault, "Shorten it")
    return text
