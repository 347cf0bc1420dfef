"""All wording of the plates, in one catalogue per language."""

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
    keys = (key for key in catalogue("en") if key.startswith("player."))
    return {key.removeprefix("player."): say(key) for key in keys}


@cache
def catalogue(lang: str) -> dict[str, str]:
    tables = tomllib.loads(Path(__file__).with_name(f"{lang}.toml").read_text(encoding="utf-8"))
    return {
        f"{table}.{key}": " ".join(text.split("\n")).strip()
        for table, entries in tables.items()
        for key, text in entries.items()
    }


def _entry(key: str, lang: str) -> str:
    return catalogue(lang)[key]
