"""Writing HTML. Every string is escaped on its way in, unless it is already `Html`."""

import json
import re
from collections.abc import Iterable, Mapping
from functools import cache
from html import escape
from pathlib import Path

from graphics.text.numbers import SUPERSCRIPTS
from graphics.text.words import Run

_SLOT = re.compile(r"\{\{([\w.-]+)\}\}")
_IMPORT = re.compile(r'^import \{[^}]*\} from "(.+)";\n', re.MULTILINE)
_UNBUNDLED = re.compile(r"^ */\*\*(?s:.*?)\*/\n|^ *//.*\n|^export |^ +|^\n", re.MULTILINE)
_READY_MADE = re.compile(f"([{SUPERSCRIPTS}]+)")
_LOWER = str.maketrans(SUPERSCRIPTS, "0123456789−")
_FACES = {"italic": "i", "bold": "b"}


class Html(str):
    """Text that is markup already."""


def join(pieces: Iterable[str], between: str = "") -> Html:
    return Html(between.join(p if isinstance(p, Html) else escape(p) for p in pieces))


def tag(name: str, /, *content: str, **attributes: str | float | None) -> Html:
    """An element. `data_step` is written `data-step`, `class_` is `class`; None is left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(str(value))}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Html(f"<{name}{written}>{join(content)}</{name}>")


def set_runs(runs: Iterable[Run]) -> Html:
    """Text with the italics and scripts that it has on the plate."""
    pieces: list[str] = []
    primed = False
    for text, face, level in (run for run in runs if run.text):
        # Few text fonts have a raised minus, so the powers of units become true superscripts.
        piece = join(
            tag("sup", part.translate(_LOWER)) if index % 2 else part
            for index, part in enumerate(_READY_MADE.split(text))
        )
        if face in _FACES:
            piece = tag(_FACES[face], piece)
        if level < 0:
            piece = tag("sub", piece, class_="under-prime" if primed else None)
        elif level > 0:
            piece = tag("sup", piece)
        primed = not level and text.endswith("′")
        pieces.append(piece)
    return join(pieces)


def script_data(value: object) -> Html:
    """JSON that cannot end the script element it stands in."""
    return Html(json.dumps(value, separators=(",", ":")).replace("<", "\\u003c"))


@cache
def source(*names: str | Path) -> Html:
    """Files, one after the other. A bare name is one of this folder."""
    folder = Path(__file__).parent
    return Html("\n".join((folder / name).read_text(encoding="utf-8") for name in names))


@cache
def bundle(entry: str) -> Html:
    """A module of the folder `script`, after all that it imports, as one script.

    The modules thus share their top-level names, and none may rename what it imports.
    Comments and indents are left out: they are a quarter of it.
    """
    texts: dict[Path, str] = {}

    def add(path: Path) -> None:
        if path not in texts:
            text = source(path)
            for name in _IMPORT.findall(text):
                add((path.parent / name).resolve())
            texts[path] = _UNBUNDLED.sub("", _IMPORT.sub("", text))

    add(Path(__file__).resolve().parent / "script" / entry)
    return Html("\n".join(texts.values()))


def fill(template: str | Path, words: Mapping[str, str] | None = None, **slots: str) -> Html:
    """A page from its template, whose slots are `{{name}}` and, for words, `{{player.key}}`.

    There is one pass only, so braces in a user's text are not taken for slots.
    """
    values = slots | {f"player.{key}": word for key, word in (words or {}).items()}
    return Html(_SLOT.sub(lambda slot: join([values[slot[1]]]), source(template)))
