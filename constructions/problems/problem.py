"""What a kind of problem must offer."""

from random import Random
from typing import Any, Protocol, runtime_checkable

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


@runtime_checkable
class HasExactTheory(Protocol):
    """A problem whose construction follows a theory that drops terms."""

    def compute_exactly(self) -> dict[str, float]:
        """Those readings that the dropped terms bear on, with them."""


@runtime_checkable
class HasFurtherTables(Protocol):
    """A problem whose file has other tables beside that of its kind."""

    def further_tables(self, table: dict[str, Any], rng: Random | None) -> dict[str, Any]:
        """By name, to go with a `table` that the problem gave."""


def further_tables(
    problem: Problem, table: dict[str, Any], rng: Random | None = None
) -> dict[str, Any]:
    return problem.further_tables(table, rng) if isinstance(problem, HasFurtherTables) else {}
