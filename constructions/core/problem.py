"""What a kind of problem must offer."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from random import Random
from typing import Any, Generic, TypeVar

from constructions.inputs.settings import Settings
from graphics import Board

Model = TypeVar("Model")


@dataclass(frozen=True)
class Problem(ABC):
    """A checked problem, as `load` gives it. Each kind derives a frozen dataclass from it."""

    settings: Settings
    plotted: bool = field(default=False, kw_only=True)
    """Whether `draw` plots the very formulas that `compute` works out: then it is no check."""

    @abstractmethod
    def table(self, rng: Random | None = None) -> dict[str, Any]:
        """The table named like the kind, naming no other file.

        With `rng`, that of a variant: the same sort of problem with other round numbers.
        """

    @abstractmethod
    def draw(self) -> Board:
        """Carry out the construction."""

    @abstractmethod
    def compute(self) -> dict[str, float]:
        """Every reading by arithmetic, from code that shares nothing with `draw`."""

    def compute_exactly(self) -> dict[str, float]:
        """Where the construction's theory drops terms: the readings with those terms."""
        return {}

    def live(self, plate: str) -> "Problem | None":
        """One that draws this `plate` again with handles, where they would slow down `draw`."""
        return None

    def as_first_released(self) -> "Problem | None":
        """Where the first release drew another construction: the problem that still draws it."""
        return None

    def further_tables(self, table: dict[str, Any], rng: Random | None = None) -> dict[str, Any]:
        """The file's other tables by name, to go with a `table` that the problem gave."""
        return {}

    def document(self, rng: Random | None = None) -> dict[str, Any]:
        """The keys of a whole file that stands alone. Those of the inputs lead into it."""
        keys, table = self.settings.keys, self.table(rng)
        return {**keys, keys["kind"]: table, **self.further_tables(table, rng)}

    def saved_document(self) -> dict[str, Any]:
        """The file that a page saves. It must give the same readings as this problem."""
        return self.document()


@dataclass(frozen=True)
class ModelProblem(Problem, Generic[Model]):
    """The problem of a kind that is one table, and a function of its `model` for each method."""

    model: Model
    plates: Callable[[Model, Settings], Board]
    theory: Callable[[Model], dict[str, float]]
    write: Callable[[Model, Random | None], dict[str, Any]]
    released_model: Model | None = None

    def as_first_released(self) -> Problem | None:
        model = self.released_model
        return None if model is None else replace(self, model=model, released_model=None)

    def table(self, rng: Random | None = None) -> dict[str, Any]:
        return self.write(self.model, rng)

    def draw(self) -> Board:
        return self.plates(self.model, self.settings)

    def compute(self) -> dict[str, float]:
        return self.theory(self.model)
