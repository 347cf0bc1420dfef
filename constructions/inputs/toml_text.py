"""What people and word processors type into TOML, outside its strings and comments.

`tomllib` does the parsing. This module mends what has one meaning only, and refuses what
`tomllib` would misread or choke on.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from constructions.errors import ProblemError
from constructions.inputs.limits import DEEPEST_NESTING, LONGEST_WORD
from constructions.inputs.spreadsheets.numerals import MINUS_SIGNS, numeral

_SPACES = "\xa0\u2007\u2009\u200a\u202f\u200b\ufeff"
_DOUBLE, _SINGLE = "“”„‟«»″", "‘’‚‛‹›′"
_PLAIN = str.maketrans(dict.fromkeys(MINUS_SIGNS, "-") | dict.fromkeys(_SPACES, " "))
_ENDS_VALUE = r"(?=[ \t]*+(?:[,\]}#=]|$))"
# Every string may also end unclosed, so that no text is searched twice.
_TOKEN = re.compile(
    rf"""(?P<comment>\#.*)
    |(?P<string>"{{3}}(?s:[^"\\]|\\.?|"(?!""))*+"{{0,5}}
        |'{{3}}(?:[^']|'(?!''))*+'{{0,5}}
        |"(?:[^"\\\n]|\\.?)*+"?
        |'[^'\n]*+'?)
    |(?P<curly>[{_DOUBLE}].*?(?:[{_DOUBLE}"]{_ENDS_VALUE}|$)
        |[{_SINGLE}].*?(?:[{_SINGLE}']{_ENDS_VALUE}|$))
    |(?P<word>(?:[\w+\-{MINUS_SIGNS}]|(?<=\d)['’{_SPACES}](?=\d{{3}}))++)
    |(?P<space>[ \t{_SPACES}]+)
    |(?P<mark>(?s:.))""",
    re.VERBOSE | re.MULTILINE,
)
_LONE_NUMBER = re.compile(
    rf"[ \t{_SPACES}]*+(?P<number>[-+{MINUS_SIGNS}]?\d(?:[\d.]|[,'’ {_SPACES}]\d)*+"
    rf"(?:[eE][-+{MINUS_SIGNS}]?\d+)?){_ENDS_VALUE}",
    re.MULTILINE,
)
_LISTS_OF_WHOLE_NUMBERS = ("sections",)


def error_at(text: str, position: int, file: str, fault: str, cure: str) -> ProblemError:
    return ProblemError(file, "", f"{fault}, in {quoted_line(text, position)}", cure)


def quoted_line(text: str, position: int) -> str:
    """The number and the text of a line; of a long one, the part around `position`."""
    start = text.rfind("\n", 0, position) + 1
    line = text[start:].partition("\n")[0]
    first = max(0, position - start - 50) if len(line) > 100 else 0
    part = "".join(c if c.isprintable() else " " for c in line[first : first + 100]).strip()
    before, after = "..." if first else "", "..." if line[first + 100 :] else ""
    number = text.count("\n", 0, start) + 1
    return f"line {number}: `{before}{part}{after}`"


def check_extent(text: str, file: str) -> None:
    """Deep brackets overflow the parser's stack, and long dotted keys cost it minutes."""
    depth = dots = 0
    for token in _TOKEN.finditer(text):
        if token.lastgroup == "mark":
            depth = max(0, depth + (token[0] in "[{") - (token[0] in "]}"))
            dots = dots + 1 if token[0] == "." else 0
            if max(depth, dots + 1) > DEEPEST_NESTING:
                fault = f"is nested deeper than the limit of {DEEPEST_NESTING}"
                raise error_at(text, token.start(), file, fault, "Close each bracket that you open")
        elif token.lastgroup == "word" and len(token[0]) > LONGEST_WORD:
            fault = f"has a key or number longer than the limit of {LONGEST_WORD} characters"
            raise error_at(text, token.start(), file, fault, "Shorten it")


def mended(text: str, file: str) -> str:
    """With plain quotes, minus signs, spaces and numbers. Every line keeps its number."""
    return "".join(_mended_tokens(text, file))


def _mended_tokens(text: str, file: str) -> Iterator[str]:
    position = 0
    while token := _TOKEN.match(text, position):
        position, piece = token.end(), token[0]
        if token.lastgroup == "curly" and len(piece) > 1 and piece[-1] in f"{_DOUBLE}{_SINGLE}\"'":
            yield json.dumps(piece[1:-1], ensure_ascii=False)
        elif token.lastgroup == "string" and piece.count('"') == 1 and piece[0] == '"':
            yield re.sub(rf"[{_DOUBLE}]{_ENDS_VALUE}", '"', piece, count=1)
        elif token.lastgroup == "word":
            yield re.sub("['’ ]", "_", piece.translate(_PLAIN))
        elif token.lastgroup == "space":
            yield piece.translate(_PLAIN)
        elif piece == "=" and (lone := _LONE_NUMBER.match(text, position)):
            yield f"= {_plain_number(lone, text, file)}"
            position = lone.end()
        else:
            yield piece


def _plain_number(lone: re.Match[str], text: str, file: str) -> str:
    """Outside a list a comma between digits cannot separate, so it belongs to the number."""
    written = lone["number"]
    found = numeral(written)
    if found is None or found.unit or re.fullmatch(r"[-+\d.eE]+", written.translate(_PLAIN)):
        return written.translate(_PLAIN)
    small, large = min(found.values.values(), key=abs), max(found.values.values(), key=abs)
    if small != large:
        fault = f"{written} may mean {small:g} or {large:g}"
        raise error_at(text, lone.start("number"), file, fault, "Write the one that you mean")
    return f"{small:.0f}" if found.proves is None else repr(small)


@dataclass
class _List:
    """Where a list has commas between two digits, and whether it has others too."""

    key: str
    tight: list[int] = field(default_factory=list)
    spaced: bool = False
    wrapped: bool = False
    run: int = 0
    longest_run: int = 0

    def add_comma(self, text: str, at: int) -> None:
        if text[at - 1].isdigit() and text[at + 1 : at + 2].isdigit():
            self.run += 1
            self.longest_run = max(self.longest_run, self.run)
            if not re.search(r"\.\d+$", text[max(0, at - 30) : at]):
                self.tight.append(at)
            return
        self.run = 0
        gap = _GAP.match(text, at + 1)
        if gap and not text.startswith("]", gap.end()):
            self.wrapped |= "\n" in gap[0]
            self.spaced |= "\n" not in gap[0] and bool(gap[0])

    @property
    def suspect(self) -> bool:
        # [1,2,3] is merely compact, even where it runs over several lines.
        two_kinds = self.spaced or (self.wrapped and self.longest_run == 1)
        return bool(self.tight) and two_kinds and self.key not in _LISTS_OF_WHOLE_NUMBERS


_GAP = re.compile(r"(?:\s|#.*)*+")


def check_commas(text: str, file: str) -> None:
    """To TOML, [1,5, 2,5] is four numbers. Its author most likely meant two."""
    opened: list[_List | None] = []
    key = word = ""
    for token in _TOKEN.finditer(text):
        piece = token[0]
        if token.lastgroup == "word":
            word = piece
        elif piece == "=":
            key = word
        elif piece in ("[", "{"):
            opened.append(_List(key) if piece == "[" else None)
        elif piece == "," and opened and opened[-1]:
            opened[-1].add_comma(text, token.start())
        elif piece in ("]", "}") and opened and (closed := opened.pop()) and closed.suspect:
            at = closed.tight[0]
            whole = re.split(r"\D", text[max(0, at - 20) : at])[-1]
            fraction = re.split(r"\D", text[at + 1 : at + 21])[0]
            fault = f"{whole},{fraction} may be one number or two"
            cure = (
                f"Write {whole}.{fraction} for a decimal, no commas between thousands, "
                "and a space after each comma that separates"
            )
            raise error_at(text, at, file, fault, cure)
