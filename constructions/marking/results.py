"""What marking finds out about one piece of work."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from constructions.worksheets.exercise import Exercise
from graphics import Text

Verdict = Literal["right", "wrong", "follows", "missing"]
VERDICTS: tuple[Verdict, ...] = ("right", "wrong", "follows", "missing")


class Mark(NamedTuple):
    given: float | None
    expected: float
    tolerance: float
    verdict: Verdict


@dataclass
class Result:
    """`marks` are in the order of the construction. With an `error`, there are none."""

    file: str
    exercise: Exercise | None = None
    marks: dict[str, Mark] = field(default_factory=dict)
    feedback: list[Text] = field(default_factory=list)
    student: str = ""
    error: str | None = None

    @property
    def tally(self) -> Counter[Verdict]:
        return Counter(mark.verdict for mark in self.marks.values())

    @property
    def passed(self) -> bool:
        return set(self.tally) == {"right"}

    @property
    def first_wrong(self) -> str | None:
        return next(iter(self.named("wrong")), None)

    def named(self, verdict: Verdict) -> list[str]:
        return [name for name, mark in self.marks.items() if mark.verdict == verdict]

    def where(self) -> dict[str, Any]:
        """The plate and step at which it first goes wrong."""
        if self.exercise is None or self.first_wrong is None:
            return {"plate": None, "step": None}
        step = self.exercise.solution.readings[self.first_wrong].step
        return {"plate": step.plate, "step": step.number}
