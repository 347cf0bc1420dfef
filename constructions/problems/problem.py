"""What a kind of problem must offer."""

from typing import Protocol

from constructions.problems.settings import Settings
from graphics import Board


class Problem(Protocol):
    """A checked problem, as `load` gives it."""

    @property
    def settings(self) -> Settings: ...

    def draw(self) -> Board:
        """Carry out the construction."""

    def compute(self) -> dict[str, float]:
        """Every reading by arithmetic, from code that shares nothing with `draw`."""
