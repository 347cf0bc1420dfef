"""A problem carried out: its plates, its readings, and the computed value beside each."""

from dataclasses import dataclass
from functools import cached_property

from constructions.captions import player_words
from constructions.problems.problem import Problem
from graphics import Board, Plate, Reading


@dataclass(frozen=True)
class Solution:
    """What `construct` gives."""

    problem: Problem
    board: Board

    @property
    def plates(self) -> dict[str, Plate]:
        """The plates by name, in the order of their numbers."""
        return dict(sorted(self.board.plates.items()))

    @property
    def readings(self) -> dict[str, Reading]:
        """The readings by name, in the order of the construction."""
        return self.board.readings

    @cached_property
    def computed(self) -> dict[str, float]:
        """For each reading, the same theory by arithmetic."""
        values = self.problem.compute()
        return {
            name: values[name.removesuffix(".check").removesuffix(".table")]
            for name in self.readings
        }


def construct(problem: Problem) -> Solution:
    board = problem.draw()
    board.player_words.update(player_words())
    return Solution(problem, board)
