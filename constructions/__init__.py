"""Graphic statics: load a problem, construct it, and read the results off its plates."""

from importlib.util import find_spec as _find_spec

# `graphics.py` is a common teaching module, and one in the user's folder hides our package.
_spec = _find_spec("graphics")
if _spec is not None and _spec.submodule_search_locations is None:
    raise ImportError(
        f"{_spec.origin} hides culmann's package `graphics`. "
        "Rename that file, or run your script from another folder."
    )

from constructions.errors import ProblemError  # noqa: E402
from constructions.polygons.force_polygon import ForcePolygon, LoadLine  # noqa: E402
from constructions.polygons.funicular import Funicular  # noqa: E402
from constructions.polygons.mohr_circle import MohrCircle  # noqa: E402
from constructions.problems.loading import load  # noqa: E402
from constructions.solution import Solution, construct  # noqa: E402

__all__ = [
    "ForcePolygon",
    "Funicular",
    "LoadLine",
    "MohrCircle",
    "ProblemError",
    "Solution",
    "construct",
    "load",
]
