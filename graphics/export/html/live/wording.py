"""Words whose numbers follow a drag. They are set here, but for those numbers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any, SupportsFloat

from graphics.export.html.live.program import Program
from graphics.export.html.markup import Html, join, set_runs, tag
from graphics.record.nodes import Quantity
from graphics.text.fonts import EM, Glyph
from graphics.text.numbers import HARD_SPACE, SUPERSCRIPTS, THIN_SPACE, format_number
from graphics.text.typeset import LEADING, Setting, typeset
from graphics.text.words import Run, Words, as_run, pieces_of, spell

_IN_NUMBERS = f"0123456789.,−·=≈{SUPERSCRIPTS}{THIN_SPACE}"


@dataclass(frozen=True)
class Slot:
    """A number or sign that the page letters by a `rule`; numbers.js lists the rules."""

    rule: dict[str, Any]

    def __float__(self) -> float:
        return 0.0


Piece = Run | Slot


class LiveWording:
    """`glyphs` are all that the page may come to need."""

    def __init__(self, program: Program, lang: str) -> None:
        self.program = program
        self.lang = lang
        self.glyphs: set[Glyph] = set()
        self.characters = {char: self._set([Run(char)]) for char in _IN_NUMBERS}

    def number(self, number: Quantity | float, **manner: Any) -> Slot:
        return Slot({"entry": self.program.enter(number), **manner})

    def pieces(self, words: Words) -> list[Piece]:
        return [self._piece(piece) for piece in pieces_of(words, self.lang)]

    def lines(self, pieces: Sequence[Piece], like: Setting | None = None) -> list[list[Any]]:
        """Each line as set stretches and rules. They break where those of `like` do."""
        words = _words(pieces)
        rows = [round(at.imag / (LEADING * EM)) for at, _ in like.words] if like else []
        lines: dict[int, list[Piece]] = {}
        for row, word in zip(rows or [0] * len(words), words, strict=True):
            line = lines.setdefault(row, [])
            line += [Run(HARD_SPACE), *word] if line else word
        return [[*self._stretches(line)] for line in lines.values()]

    def html(self, words: Words) -> Html:
        """Each number that follows stands in an element that names its entry."""
        written: list[str] = []
        for moves, pieces in groupby(pieces_of(words, self.lang), self._moves):
            if moves:
                written += [self._span(piece) for piece in pieces if isinstance(piece, Quantity)]
            else:
                written.append(set_runs(as_run(piece, self.lang) for piece in pieces))
        return join(written)

    def _span(self, number: Quantity) -> Html:
        text = format_number(number.value, self.lang)
        return tag("span", text, data_entry=self.program.enter(number))

    def _moves(self, piece: object) -> bool:
        return isinstance(piece, Quantity) and piece in self.program.moving

    def _piece(self, piece: Run | SupportsFloat) -> Piece:
        if isinstance(piece, Quantity) and self._moves(piece):
            return self.number(piece)
        return piece if isinstance(piece, Slot) else as_run(piece, self.lang)

    def _stretches(self, line: Sequence[Piece]) -> Iterator[dict[str, Any]]:
        for fixed, group in groupby(line, lambda piece: isinstance(piece, Run)):
            if fixed:
                yield self._set([piece for piece in group if isinstance(piece, Run)])
            else:
                yield from (piece.rule for piece in group if isinstance(piece, Slot))

    def _set(self, runs: Sequence[Run]) -> dict[str, Any]:
        """In thousandths of the em."""
        setting = typeset(tuple(runs), EM)
        self.glyphs.update(placed.glyph for placed in setting.glyphs)
        return {
            "text": spell(setting.runs),
            "box": [round(side, 1) for side in (setting.width, setting.top, setting.bottom)],
            "glyphs": [
                (glyph.key, round(at.real, 1), round(at.imag), size)[: 2 if size == 1 else 4]
                for glyph, at, size in setting.glyphs
            ],
        }


def _words(pieces: Sequence[Piece]) -> list[list[Piece]]:
    words: list[list[Piece]] = [[]]
    for piece in pieces:
        if isinstance(piece, Slot):
            words[-1].append(piece)
            continue
        for index, text in enumerate(piece.text.split(" ")):
            if index:
                words.append([])
            if text:
                words[-1].append(piece._replace(text=text))
    return [word for word in words if word]
