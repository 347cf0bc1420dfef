"""Importing matplotlib whatever back end the environment names. We draw without one."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress


@contextmanager
def any_backend() -> Iterator[None]:
    """matplotlib fails on import if MPLBACKEND names one that is not installed.

    Jupyter sets it for every program that a notebook starts, also in other environments.
    """
    backend = None if "matplotlib" in sys.modules else os.environ.pop("MPLBACKEND", None)
    try:
        yield
    finally:
        if backend is not None:
            os.environ["MPLBACKEND"] = backend
    if backend:
        import matplotlib

        with suppress(ValueError, RuntimeError):  # the caller's own plots get the one they chose
            matplotlib.rcParams["backend"] = backend
