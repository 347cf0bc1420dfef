"""From a path, an example's name or a dict to a checked problem."""

import os
from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from constructions.core.problem import Problem
from constructions.errors import ProblemError
from constructions.inputs.fields import Fields, suggestion
from constructions.inputs.files import read_toml
from constructions.inputs.limits import DEEPEST_NESTING
from constructions.kinds.registry import plugins, read_problem

_DICT = "the problem"


def examples(*, installed: bool = True) -> dict[str, Path]:
    """Our own, and then those of the kinds that other packages have `installed`."""
    others = [plugin.folder for plugin in plugins().values()] if installed else []
    found: dict[str, Path] = {}
    for folder in (Path(__file__).parent, *others):
        for path in sorted(folder.glob("examples/*.toml")):
            found.setdefault(path.stem, path)
    return found


def load(problem: str | os.PathLike[str] | Mapping[str, Any]) -> Problem:
    """Read a problem file, the example of that name if there is no such file, or a dict.

    The dict has the keys of a file. Files that it names are sought from the current folder.
    """
    if isinstance(problem, Mapping):
        return read_problem(Fields(_as_toml(problem), _DICT), Path())
    name = os.fspath(problem)
    path = Path(name)
    if not os.path.isfile(path):  # noqa: PTH113 (it never raises)
        path = examples(installed=False).get(name) or examples().get(name, path)
    if not os.path.lexists(path):
        cure = "Check the path. " + suggestion(name, examples(), "The bundled examples are")
        raise ProblemError(name, "", "there is no such file or example", cure)
    return read_problem(Fields(read_toml(path, name), name), path.parent)


def _as_toml(value: Any, depth: int = 0) -> Any:
    """A copy in the types that a file gives: tuples and arrays are lists, and None is left out."""
    if depth > DEEPEST_NESTING:
        fault = f"is nested more than {DEEPEST_NESTING} deep"
        raise ProblemError(_DICT, "", fault, "Give it the tables and lists of a problem file")
    match value.tolist() if hasattr(value, "tolist") else value:
        case bool() | str() as plain:
            return plain
        case Integral():
            return int(value)
        case Real():
            return float(value)
        case os.PathLike():
            return os.fspath(value)
        case Mapping():
            return {f"{key}": _as_toml(v, depth + 1) for key, v in value.items() if v is not None}
        case Iterable():
            return [_as_toml(item, depth + 1) for item in value]
    return value
