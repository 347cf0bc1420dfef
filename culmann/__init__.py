"""Graphic statics: true-to-scale plates, with the results read off the drawing.

Every public name of `constructions` and `graphics` is here too. They are loaded on first use,
because pytest imports this package in every project that shares an environment with it.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from constructions import *  # noqa: F403
    from graphics import *  # noqa: F403
else:

    def __getattr__(name):
        if name == "__version__":
            from importlib.metadata import version

            return version("culmann")
        # Tools such as pytest and doctest probe a module for names like these.
        if name == "__all__" or not name.startswith(("_", "pytest")):
            import constructions
            import graphics

            public = {n: getattr(p, n) for p in (constructions, graphics) for n in p.__all__}
            globals().update(public, __all__=sorted(public))
        if name not in globals():
            raise AttributeError(f"module 'culmann' has no attribute {name!r}")
        return globals()[name]

    def __dir__():
        return __getattr__("__all__")
