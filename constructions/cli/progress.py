"""A progress bar on the terminal, for work on many files."""

import sys
from collections.abc import Iterable
from typing import TypeVar

Item = TypeVar("Item")


def with_progress(items: Iterable[Item], count: int, what: str) -> Iterable[Item]:
    if count < 2 or not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    return track(
        items, what, total=count, console=Console(stderr=True), transient=True, auto_refresh=False
    )
