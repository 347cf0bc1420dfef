"""An author's own symbols and wording, put in when a text is set, so that it is written only once.

Between dollar signs a capital may be replaced, unless it is in double quotes. One with a backslash
before it means something else than usual, and is looked up with its backslash. Outside them,
`{below|above}` is the first word, or the second where diagrams are `mirrored`.
"""

from __future__ import annotations

import re
from typing import NamedTuple

_MARKUP = re.compile(r"\\\$|(\$[^$]+\$)|\{([\w ]*)\|([\w ]*)\}")
_CAPITAL = re.compile(r'"[^"]*"|\\?[A-Z]')


class Notation(NamedTuple):
    """`letters` are pairs of a capital and the markup that takes its place."""

    letters: tuple[tuple[str, str], ...] = ()
    mirrored: bool = False

    def respell(self, template: str) -> str:
        letters = dict(self.letters)

        def capital(found: re.Match[str]) -> str:
            return letters.get(found[0], found[0].removeprefix("\\"))

        def piece(found: re.Match[str]) -> str:
            if found[1]:
                return _CAPITAL.sub(capital, found[1])
            return found[0] if found[2] is None else found[3 if self.mirrored else 2]

        return _MARKUP.sub(piece, template)

    def language(self, code: str) -> Language:
        language = Language(code)
        language.notation = self
        return language


class Language(str):
    """A language's code that takes a notation along to wherever words are set.

    It equals the plain code, so a cache of set words must not be keyed by a template and this.
    """

    notation = Notation()
