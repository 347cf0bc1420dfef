"""Wording that is settled late: in any language, with numbers, symbols and users' own text.

Between dollar signs, letters are italic and `_` and `^` lower and raise the next character or
the next braced group: `$J_{x′}$`. Letters in double quotes stay upright.
Write `\\$` for a dollar sign. A `Notation` may replace letters and words.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Literal, NamedTuple, SupportsFloat

from graphics.text.notation import Language, Notation
from graphics.text.numbers import HARD_SPACE, THIN_SPACE, format_number, format_unit, unit_suffix

Face = Literal["upright", "italic", "bold"]


class Run(NamedTuple):
    """Characters in one face; `level` is -1 for a subscript and 1 for a superscript."""

    text: str
    face: Face = "upright"
    level: int = 0


class Text:
    """A template with `{name}` fields, or a function that gives the template for a language.

    A string put in a field is never read as markup, so that is the place for users' text.
    """

    def __init__(
        self, template: str | Callable[[str], str], /, **fields: Text | str | SupportsFloat
    ) -> None:
        self.template = template
        self.fields = fields


Words = str | Text

_TOKEN = re.compile(r"\\\$|\$[^$]+\$|\{\w+\}")
_SCRIPT = re.compile(r"([_^])(?:\{([^}]*)\}|(.))|(.)")
_UPRIGHT_IN_MATH = re.compile(r'("[^"]*"|sin|cos|tan|max|min|[ΣΔ]|[^\w"]+|\d+)')


def literal(text: str) -> Text:
    """Text that is shown as it is, whatever signs it holds."""
    return Text("{text}", text=text)


def nested(words: Words) -> Text:
    """Words for a field of another text, with their markup kept."""
    return words if isinstance(words, Text) else Text(words)


def amount(value: SupportsFloat, unit: str) -> Text:
    return Text("{value}{unit}", value=value, unit=unit_suffix(unit))


def runs(words: Words, lang: str) -> tuple[Run, ...]:
    return tuple([as_run(piece, lang) for piece in pieces_of(words, lang)])


def as_run(piece: Run | SupportsFloat, lang: str) -> Run:
    return piece if isinstance(piece, Run) else Run(format_number(float(piece), lang))


def pieces_of(words: Words, lang: str) -> list[Run | SupportsFloat]:
    """The runs, with the numbers between them not yet lettered."""
    text = nested(words)
    template = text.template if isinstance(text.template, str) else text.template(lang)
    found: list[Run | SupportsFloat] = []
    notation = (lang if isinstance(lang, Language) else Language).notation
    for piece in _parse(template, notation):
        if isinstance(piece, Run):
            found.append(piece)
            continue
        field = text.fields.get(piece, f"{{{piece}}}")
        if isinstance(field, Text):
            found += pieces_of(field, lang)
        elif isinstance(field, str):
            found.append(Run(_printable(field)))
        else:
            found.append(field)
    return found


def numbers_in(words: Words) -> Iterator[SupportsFloat]:
    for field in nested(words).fields.values():
        if isinstance(field, Text):
            yield from numbers_in(field)
        elif not isinstance(field, str):
            yield field


def bare_number(words: Words | None) -> float | None:
    """The number of a text that holds nothing else."""
    if isinstance(words, Text) and words.template in ("{value}", "{value}{unit}"):
        value = words.fields["value"]
        if not isinstance(value, Text | str) and not words.fields.get("unit"):
            return float(value)
    return None


def plain(words: Words, lang: str = "en") -> str:
    """The words as ordinary text."""
    return spell(runs(words, lang))


def spell(pieces: tuple[Run, ...]) -> str:
    return "".join(run.text for run in pieces).replace(HARD_SPACE, " ").replace(THIN_SPACE, " ")


@lru_cache(maxsize=4096)
def _parse(template: str, notation: Notation) -> tuple[Run | str, ...]:
    """Runs, and the names of the fields between them."""
    template = notation.respell(_printable(template))
    pieces: list[Run | str] = []
    done = 0
    for match in _TOKEN.finditer(template):
        token = match[0]
        pieces.append(Run(template[done : match.start()]))
        if token == "\\$":
            pieces.append(Run("$"))
        elif token.startswith("$"):
            pieces += _math(token[1:-1])
        else:
            pieces.append(token[1:-1])
        done = match.end()
    pieces.append(Run(template[done:]))
    return tuple(piece for piece in pieces if isinstance(piece, str) or piece.text)


def _math(formula: str) -> Iterator[Run]:
    levels: list[tuple[int, str]] = []
    for sign, group, single, ordinary in _SCRIPT.findall(formula.replace(" ", HARD_SPACE)):
        level = {"_": -1, "^": 1, "": 0}[sign]
        if levels and levels[-1][0] == level:
            levels[-1] = level, levels[-1][1] + group + single + ordinary
        else:
            levels.append((level, group + single + ordinary))
    for level, text in levels:
        for index, piece in enumerate(_UPRIGHT_IN_MATH.split(text)):
            yield Run(piece.strip('"'), "upright" if index % 2 else "italic", level)


@lru_cache(maxsize=4096)
def _printable(text: str) -> str:
    """Control characters have no glyph, and XML forbids them."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(
        " " if unicodedata.category(char) in ("Cc", "Cs", "Cn", "Zl", "Zp") else char
        for char in unicodedata.normalize("NFC", text)
    )


def headed(symbol: Words, unit: str) -> Text:
    """A symbol with its unit, for an axis or a row of values."""
    template = "{symbol} ({unit})" if unit else "{symbol}"
    return Text(template, symbol=nested(symbol), unit=format_unit(unit))
