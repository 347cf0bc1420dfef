"""CSS without its comments and spare white space. What is unusual raises `ValueError`."""

import re
from functools import lru_cache
from typing import NamedTuple

_QUOTED = r""""[^"\n]*"|'[^'\n]*'|(?<![\w-])(?i:url)\([^'"()]*\)"""
_SPACE = re.compile(rf"({_QUOTED})|(?:[ \t\r\n]|/\*.*?\*/)+", re.DOTALL)
_COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
_PIECE = re.compile(rf"((?:{_QUOTED}|[^{{}};])*+)([{{}};]|\Z)")
_ENCLOSED = re.compile(rf"""{_QUOTED}|\([^()\[\]'"]*\)|\[[^()\[\]'"]*\]""")
_DECLARATION = re.compile(r"([-\w]+) ?: ?(.*)", re.ASCII | re.DOTALL)
_WITHIN_SELECTOR = re.compile(rf"({_QUOTED})| ?([,>]) ?")
_SIMPLE = re.compile(r"\*|[.#]?[a-zA-Z_][-\w]*", re.ASCII)
_BY_ANCESTRY = re.compile(
    r"""@(media|supports|keyframes|font-face)\b.*
    |(?:[-\w .\#*,>%()]
      |::?(root|hover|focus|active|link|visited|not|is|where|before|after)(?![-\w])
      |\[(data|aria)-[-a-z]+([~|^$*]?=("[^"]*"|'[^']*'|[-\w]+))?\])++""",
    re.VERBOSE,
)


class Rule(NamedTuple):
    """One declaration under its selectors. The start of a block is a rule with no name."""

    selectors: tuple[str, ...]
    name: str = ""
    value: str = ""

    @property
    def goes_by_ancestry(self) -> bool:
        """Whether it chooses by the tags, classes, ids and data of an element and its ancestors."""
        return bool(self.selectors) and all(map(_BY_ANCESTRY.fullmatch, self.selectors))

    @property
    def is_simple(self) -> bool:
        """Whether each of its selectors is just `*`, a tag, a class or an id."""
        return len(self.selectors) == 1 and all(
            map(_SIMPLE.fullmatch, self.selectors[0].split(","))
        )


def rules(css: str) -> list[Rule]:
    if "\\" in css:
        raise ValueError("an escape")
    found, selectors = [], list[str]()
    for text, end in _PIECE.findall(_SPACE.sub(_space, css)):
        text = _balanced(text.strip(" "))
        if end == "{":
            selectors.append(_WITHIN_SELECTOR.sub(r"\1\2", text))
            found.append(Rule(tuple(selectors)))
        elif not selectors:
            if text or end:
                found.append(Rule((), value=text + end))
        else:
            if text:
                found.append(Rule(tuple(selectors), *_declaration(text)))
            if end == "}":
                selectors.pop()
    return found


@lru_cache(maxsize=4096)
def declarations(style: str) -> list[tuple[str, str]]:
    """Of a `style` attribute."""
    if "{" in style or "}" in style:
        raise ValueError("a block")
    return [(rule.name, rule.value) for rule in rules("*{" + style) if rule.name]


def _space(found: re.Match[str]) -> str:
    if found[1]:
        return found[1]
    # A comment alone parts two words, but is no space: a/**/b is not "a b".
    css, (start, end) = found.string, found.span()
    before, after = css[start - 1 : start], css[end : end + 1]
    return " " if _COMMENT.sub("", found[0]) or before in "{};" or after in "{};" else "/**/"


def _balanced(text: str) -> str:
    rest = text.replace("/**/", "")
    for _ in range(8):
        rest = _ENCLOSED.sub("", rest)
    if re.search(r"""[()\[\]'"]|/\*""", rest):
        raise ValueError("an open bracket, string or comment")
    return text


def _declaration(text: str) -> tuple[str, str]:
    found = _DECLARATION.fullmatch(text)
    if not found:
        raise ValueError("no declaration")
    return found[1] if found[1].startswith("--") else found[1].lower(), found[2]
