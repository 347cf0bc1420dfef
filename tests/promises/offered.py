"""What a public name offers to a program, in a form that can be stored and compared."""

import inspect
from contextlib import suppress
from enum import Enum


def arguments(thing):
    """Each as "name", "name=" with a default, or "*name"; after "*", by keyword only."""
    listed = []
    is_enum = inspect.isclass(thing) and issubclass(thing, Enum)
    with suppress(TypeError, ValueError):
        for name, parameter in () if is_enum else inspect.signature(thing).parameters.items():
            if parameter.kind is parameter.KEYWORD_ONLY and not any("*" in n for n in listed):
                listed.append("*")
            stars = {parameter.VAR_POSITIONAL: "*", parameter.VAR_KEYWORD: "**"}
            default = "" if parameter.default is parameter.empty else "="
            listed.append(stars.get(parameter.kind, "") + name + default)
    return listed


def members(thing):
    """The public methods, properties and constants that our own classes define."""
    ours = [c for c in getattr(thing, "__mro__", ()) if c.__module__.startswith(("graph", "const"))]
    return sorted({name for owner in ours for name in vars(owner) if not name.startswith("_")})
