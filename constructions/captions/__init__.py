"""All wording of the plates: a folder for each language, and in it a file for each subject."""

import tomllib
from functools import cache, partial
from pathlib import Path
from typing import SupportsFloat

from graphics import Text

LANGUAGES = ("en", "de")


def say(key: str, /, **fields: Text | str | SupportsFloat) -> Text:
    """The entry `table.key` of whichever catalogue the plate is rendered with."""
    return Text(partial(_entry, key), **fields)


def player_words() -> dict[str, Text]:
    """The `[player]` table, for `Board.player_words`."""
    keys = (key for key in _common("en") if key.startswith("player."))
    return {key.removeprefix("player."): say(key) for key in keys}


@cache
def catalogue(lang: str) -> dict[str, str]:
    files = sorted(Path(__file__).with_name(lang).glob("*.toml"))
    return {key: text for file in files for key, text in _entries(file).items()}


@cache
def _entries(file: Path) -> dict[str, str]:
    return {
        f"{table}.{key}": " ".join(text.split("\n")).strip()
        for table, entries in tomllib.loads(file.read_text(encoding="utf-8")).items()
        for key, text in entries.items()
    }


@cache
def _common(lang: str) -> dict[str, str]:
    return _entries(Path(__file__).with_name(lang) / "common.toml")


def _entry(key: str, lang: str) -> str:
    """The further subjects are read only when a plate asks for one of their entries."""
    common = _common(lang)
    return common[key] if key in common else catalogue(lang)[key]
