"""A problem carried out: its plates, its readings, and the computed value beside each."""

from dataclasses import dataclass
from functools import cache, cached_property, partial

from constructions.captions import player_words
from constructions.core.conventions import adopt
from constructions.core.problem import Problem
from graphics import Board, FitError, Plate, Reading


class _Plates(dict[str, Plate]):
    def __missing__(self, name: str) -> Plate:
        raise KeyError(f"there is no plate {name!r}: choose from {', '.join(self)}")


class _Unchecked(dict[str, float]):
    """Empty, but a program that asks for a value by its name still gets it."""

    def __init__(self, problem: Problem) -> None:
        self._values = cache(problem.compute)

    def __missing__(self, name: str) -> float:
        return self._values()[_plain(name)]


@dataclass(frozen=True)
class Solution:
    """What `construct` gives."""

    problem: Problem
    board: Board

    @property
    def plates(self) -> dict[str, Plate]:
        """The plates by name, in the order in which they are presented."""
        plates = self.board.plates
        return _Plates({name: plates[name] for name in self.board.order} | plates)

    @property
    def readings(self) -> dict[str, Reading]:
        """The readings by name, in the order of the construction."""
        return self.board.readings

    @cached_property
    def computed(self) -> dict[str, float]:
        """For each reading, the same theory by arithmetic, from separate code.

        It lists none where the plates are plotted from those formulas, which would check nothing.
        """
        if self.problem.plotted:
            return _Unchecked(self.problem)
        values = self.problem.compute()
        return {name: self._as_read(name, values) for name in self.readings}

    @cached_property
    def exact(self) -> dict[str, float]:
        """Where the problem knows terms that the theory drops: the readings with them."""
        values = self.problem.compute_exactly()
        return {n: self._as_read(n, values) for n in self.readings if _plain(n) in values}

    def _as_read(self, name: str, values: dict[str, float]) -> float:
        """Theory works in the file's units throughout."""
        settings, value = self.problem.settings, values[_plain(name)]
        return settings.stress(value) if self.readings[name].unit == settings.stress_unit else value


def _plain(name: str) -> str:
    return name.removesuffix(".check").removesuffix(".table")


def construct(problem: Problem) -> Solution:
    board = problem.draw()
    board.player_words.update(player_words())
    for plate in board.plates.values():
        plate.document = problem.saved_document
    solution = Solution(problem, board)
    adopt(solution.plates.values(), problem.settings.conventions)
    for plate in board.plates.values():
        plate.twin = cache(partial(_twin, problem, plate))
    return solution


def _twin(problem: Problem, plate: Plate) -> Plate | None:
    live = problem.live(plate.name)
    twin = construct(live).plates.get(plate.name) if live else None
    if not twin:
        return None
    twin.number, twin.title = plate.number, plate.title
    if twin.paper:  # which may be too small for what the handles add
        try:
            twin.sheet()
        except FitError:
            return None
    return twin
