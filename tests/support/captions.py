"""The captions of a language as they stand in its files."""

import tomllib
from pathlib import Path

from constructions import captions

CAPTIONS = Path(captions.__file__).parent


def catalogue(lang):
    return {
        f"{table}.{key}": text.replace("\n", " ").strip()
        for file in CAPTIONS.glob(f"{lang}/*.toml")
        for table, entries in tomllib.loads(file.read_text("utf-8")).items()
        for key, text in entries.items()
    }
