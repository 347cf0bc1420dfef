"""Graphic statics: load a problem, construct it, and read the results off its plates."""

from importlib.util import find_spec as _find_spec

# `graphics.py` is a common teaching module, and one in the user's folder hides our package.
_spec = _find_spec("graphics")
if _spec is not None and _spec.submodule_search_locations is None:
    raise ImportError(
        f"{_spec.origin} hides culmann's package `graphics`. "
        "Rename that file, or run your script from another folder."
    )

# ruff: noqa: E402
from constructions.captions import say
from constructions.core.problem import Problem
from constructions.core.solution import Solution, construct
from constructions.errors import ProblemError
from constructions.inputs.fields import Fields
from constructions.inputs.settings import Settings, open_kind
from constructions.loading import load
from constructions.polygons import ForcePolygon, Funicular, LoadLine, MohrCircle

__all__ = [
    "Fields",
    "ForcePolygon",
    "Funicular",
    "LoadLine",
    "MohrCircle",
    "Problem",
    "ProblemError",
    "Settings",
    "Solution",
    "construct",
    "load",
    "open_kind",
    "say",
]
