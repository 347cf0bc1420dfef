"""What a kind of problem must offer."""

from random import Random
from typing import Any, Protocol

from constructions.problems.settings import Settings
from graphics import Board


class Problem(Protocol):
    """A checked problem, as `load` gives it."""

    @property
    def settings(self) -> Settings: ...

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        """The table named like the kind, naming no other file.

        With `rng`, that of a variant: the same sort of problem with other, handy numbers.
        """

    def draw(self) -> Board:
        """Carry out the construction."""

    def compute(self) -> dict[str, float]:
        """Every reading by arithmetic, from code that shares nothing with `draw`."""
