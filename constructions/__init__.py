"""Graphic statics: load a problem, construct it, and read the results off its plates."""

from importlib.util import find_spec as _find_spec
from typing import TYPE_CHECKING

# `graphics.py` is a common teaching module, and one in the user's folder hides our package.
_spec = _find_spec("graphics")
if _spec is not None and _spec.submodule_search_locations is None:
    raise ImportError(
        f"{_spec.origin} hides culmann's package `graphics`. "
        "Rename that file, or run your script from another folder."
    )

if TYPE_CHECKING:
    from constructions.errors import ProblemError
    from constructions.polygons.force_polygon import ForcePolygon, LoadLine
    from constructions.polygons.funicular import Funicular
    from constructions.polygons.mohr_circle import MohrCircle
    from constructions.problems.loading import load
    from constructions.solution import Solution, construct
else:
    from graphics.lazy import exports as _exports

    __getattr__ = _exports(
        globals(),
        {
            "errors": "ProblemError",
            "polygons.force_polygon": "ForcePolygon LoadLine",
            "polygons.funicular": "Funicular",
            "polygons.mohr_circle": "MohrCircle",
            "problems.loading": "load",
            "solution": "Solution construct",
        },
    )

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
