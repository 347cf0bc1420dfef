"""Comparing two figures or two folders, doing no more work than the verdict needs."""

import math
import os
from pathlib import Path

from graphics.diff import TOLERANCE
from graphics.diff.errors import FigureError
from graphics.diff.figure import FigureFile, read_content, unreadable
from graphics.diff.results import Comparison, PlateDiff

_ENDINGS = (".svg", ".png")


def compare_paths(old: Path, new: Path, tolerance: float = TOLERANCE) -> Comparison:
    """Two files, two folders, or a file and its namesake in a folder."""
    for path in (old, new):
        try:
            path.stat()
        except FileNotFoundError:
            raise FigureError(path, "there is no such file or folder", "Check the path") from None
        except OSError as error:
            raise unreadable(path, error) from None
    paths: dict[str, tuple[Path | None, Path | None]]
    if old.is_dir() and new.is_dir():
        before, after = _figures_in(old), _figures_in(new)
        if not before and not after:
            fault = f"has no SVG or PNG file, and nor has {new}"
            raise FigureError(old, fault, "Give the folders that the plates were drawn to")
        paths = {name: (before.get(name), after.get(name)) for name in sorted(before | after)}
    else:
        old, new = _namesake(old, new), _namesake(new, old)
        paths = {new.name: (old, new)}
    # All are read first, so that a broken file is refused before any slow work.
    figures = {name: _load(*pair) for name, pair in paths.items()}
    plates = [
        compare_figures(name, was, now, tolerance) if was and now else PlateDiff(name, was, now)
        for name, (was, now) in figures.items()
    ]
    return Comparison(str(old), str(new), tolerance, plates)


def compare_figures(
    name: str, old: FigureFile, new: FigureFile, tolerance: float = TOLERANCE
) -> PlateDiff:
    if not 0 <= tolerance < math.inf:
        raise ValueError(f"the tolerance is {tolerance}: give millimetres, 0 or more")
    if old.content == new.content:
        return PlateDiff(name, old, new)
    if (old.svg is None) != (new.svg is None):
        fault = f"cannot be compared with {old.file}: one is an SVG and the other a PNG"
        raise FigureError(new.file, fault, "Give two files of the same format")
    from graphics.diff.formatting import same_but_for_format

    if old.svg and new.svg and same_but_for_format(old.svg.root, new.svg.root):
        return PlateDiff(name, old, new)
    from graphics.diff.examine import examine

    return examine(name, old, new, tolerance)


def _load(old: Path | None, new: Path | None) -> tuple[FigureFile | None, FigureFile | None]:
    was = FigureFile(read_content(old), str(old)) if old else None
    if new is None:
        return was, None
    content = read_content(new)
    return was, was if was and was.content == content else FigureFile(content, str(new))


def _namesake(path: Path, other: Path) -> Path:
    if not path.is_dir():
        return path
    if not (path / other.name).is_file():
        fault = f"is a folder, and has no {other.name} to compare with {other}"
        raise FigureError(path, fault, "Give two files or two folders")
    return path / other.name


def _figures_in(folder: Path) -> dict[str, Path]:
    def refuse(error: OSError) -> None:
        raise unreadable(error.filename, error)

    found = {}
    for parent, folders, files in os.walk(folder, onerror=refuse):
        folders[:] = [name for name in folders if not name.startswith(".")]
        for name in files:
            if name.lower().endswith(_ENDINGS) and not name.startswith("."):
                path = Path(parent, name)
                found[path.relative_to(folder).as_posix()] = path
    return found
