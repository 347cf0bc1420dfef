"""Marking answer files. Those of one variant and scale are judged together."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from constructions.errors import ProblemError
from constructions.inputs.answers import Answer, AnswerFile, read_answers
from constructions.inputs.fields import shown
from constructions.inputs.spreadsheets.numbers import doubt
from constructions.teaching.marking.feedback import on_answers
from constructions.teaching.marking.names import Names
from constructions.teaching.marking.results import Result
from constructions.teaching.marking.slips import Slips
from constructions.teaching.marking.tolerances import hand_accuracy
from constructions.teaching.marking.verdicts import Answers, judge
from constructions.teaching.worksheets.assignment import Assignment
from constructions.teaching.worksheets.exercise import Exercise
from graphics import Scale

_BATCH = 500


class _AnswerSheet(NamedTuple):
    result: Result
    answers: Answers


def mark_answer_files(
    assignment: Assignment, files: Sequence[str], mm: float, degrees: float
) -> Iterator[Result]:
    """A result for every file, readable or not, in no particular order."""
    by_variant: dict[int | None, list[tuple[str, AnswerFile]]] = {}
    for file in files:
        try:
            content = read_answers(Path(file))
            if not content.answers:
                raise ProblemError(
                    file,
                    "",
                    "lists no readings",
                    "Fill in the answers.csv that came with the worksheet",
                )
            number = assignment.number(file, content.extras.get("variant", ""))
            by_variant.setdefault(number, []).append((file, content))
        except ProblemError as error:
            yield Result(file, error=str(error))
    for contents in by_variant.values():
        yield from _mark_variant(assignment, contents, mm, degrees)


def _mark_variant(
    assignment: Assignment, contents: Sequence[tuple[str, AnswerFile]], mm: float, degrees: float
) -> Iterator[Result]:
    by_scales: dict[frozenset[tuple[Scale, float]], list[_AnswerSheet]] = {}
    exercise = names = None
    for file, content in contents:
        try:
            exercise = assignment.exercise(
                file, *(content.extras.get(key, "") for key in ("variant", "sheet"))
            )
            names = names or Names(exercise.solution.readings)
            answers, scales = _identified(file, content, names, exercise)
        except ProblemError as error:
            yield Result(file, error=str(error))
            continue
        result = Result(file, exercise, student=content.extras.get("student", ""))
        by_scales.setdefault(frozenset(scales.items()), []).append(_AnswerSheet(result, answers))
    if exercise is None:
        return
    slips = Slips(exercise)
    for other_scales, sheets in by_scales.items():
        tolerance = hand_accuracy(exercise, mm, degrees, dict(other_scales)).tolerance
        for start in range(0, len(sheets), _BATCH):
            batch = sheets[start : start + _BATCH]
            judged = judge(exercise.solution.board, tolerance, [sheet.answers for sheet in batch])
            for (result, _), marks in zip(batch, judged, strict=True):
                result.marks = marks
                result.feedback = list(on_answers(result, slips))
                yield result


def _identified(
    file: str, content: AnswerFile, names: Names, exercise: Exercise
) -> tuple[Answers, Mapping[Scale, float]]:
    """The answers by their true names, and any scale that differs from that of the worksheet."""
    answers: dict[str, float | None] = {}
    scales = {}
    for answer in content.answers:
        name = names.find(answer.name)
        if name is None:
            guesses = " or ".join(names.suggest(answer.name))
            cure = (
                f"Did you mean {guesses}? " if guesses else ""
            ) + "`culmann read PROBLEM --all` lists them"
            raise ProblemError(
                file, answer.where, f"there is no reading {shown(answer.name)}", cure
            )
        _refuse_thousands(file, answer, exercise.solution.readings[name].value)
        if answers.setdefault(name, answer.value) != answer.value:
            raise ProblemError(
                file, answer.where, f"{name} is given twice, differently", "Keep one of the rows"
            )
        recorded = answer.scale and re.match(
            r"1 cm = (\d+(?:\.\d+)?(?:e[-+]?\d\d?)?)(?: |$)", answer.scale
        )
        stored = exercise.solution.readings[name].plate in exercise.stored
        if (
            recorded
            and not stored
            and (on_sheet := exercise.scale_of(exercise.solution.readings[name]))
        ):
            ratio = float(recorded[1]) / 10 / on_sheet[1]
            # Another language or release may have chosen a neighbouring scale. No more is believed,
            # or a student could buy tolerance by editing the file.
            if 1 / 2.01 < ratio < 2.01 and abs(ratio - 1) > 1e-6:
                scales[on_sheet[0]] = float(recorded[1]) / 10
    return answers, scales


def _refuse_thousands(file: str, answer: Answer, expected: float) -> None:
    """14.477 counts as a decimal, unless 14 477 is nearer to the truth: then it may be either."""
    small, large = answer.value, answer.thousands
    if small and large and expected**2 > small * large:
        raise ProblemError(file, f"{answer.where}, column value", *doubt(small, large))
