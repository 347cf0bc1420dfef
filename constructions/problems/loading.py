"""From a path or an example's name to a checked problem."""

import os
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from constructions.errors import ProblemError
from constructions.problems.fields import Fields, suggestion
from constructions.problems.files import read_toml
from constructions.problems.problem import Problem

Reader = Callable[[Fields, Path], Problem]


def _late(package: str, function: str = "read_problem") -> Reader:
    """A kind is imported when a file asks for it, so that none slows the start of another."""

    def read(document: Fields, folder: Path) -> Problem:
        reader: Reader = getattr(import_module(f"constructions.{package}.problem"), function)
        return reader(document, folder)

    return read


def _read_arch(document: Fields, folder: Path) -> Problem:
    designed = "design" in document or "form" in document.table("arch")
    reader = _late("design") if designed else _late("arch", "read_arch_problem")
    return reader(document, folder)


KINDS: dict[str, Reader] = {
    "arch": _read_arch,
    "forces": _late("course.forces"),
    "beam": _late("course.beam"),
    "cable": _late("course.cable"),
    "stress": _late("course.stress"),
    "section": _late("course.section"),
    "truss": _late("course.truss"),
    "sizing": _late("design.sizing"),
    "charts": _late("design.charts"),
}
"""For each `kind`, what reads it from the file's top table and folder."""


def examples() -> dict[str, Path]:
    folder = Path(__file__).parent.with_name("examples")
    return {path.stem: path for path in sorted(folder.glob("*.toml"))}


def load(problem: str | os.PathLike[str]) -> Problem:
    """Read a problem file, or the bundled example of that name if there is no such file."""
    name = os.fspath(problem)
    path = Path(name)
    if not os.path.isfile(path) and name in examples():  # noqa: PTH113 (it never raises)
        path = examples()[name]
    elif not os.path.lexists(path):
        cure = "Check the path. " + suggestion(name, examples(), "The bundled examples are")
        raise ProblemError(name, "", "there is no such file or example", cure)
    document = Fields(read_toml(path, name), name)
    return KINDS[document.choice("kind", KINDS)](document, path.parent)
