"""Variants of a problem, one for each student."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from random import Random

import tomli_w

from constructions.core.problem import Problem
from constructions.core.solution import construct
from constructions.errors import ProblemError
from constructions.inputs.fields import Fields
from constructions.kinds.registry import read_problem
from constructions.teaching.worksheets.exercise import Exercise
from graphics import DrawingError

_PATIENCE = 200
_HEADING = "# The problem of the worksheets in this folder. `culmann check` reads it.\n"


def problem_text(problem: Problem) -> str:
    """A problem file that stands alone."""
    document = problem.document()
    kind = document["kind"]
    head = tomli_w.dumps({key: value for key, value in document.items() if key != kind})
    # Written by hand, since the library gives every number of a list a line of its own.
    return (
        _HEADING
        + head
        + f"\n[{kind}]\n"
        + "".join(f"{key} = {_inline(v)}\n" for key, v in document[kind].items())
    )


def is_generated(path: Path) -> bool:
    return path.read_bytes().startswith(_HEADING.rstrip().encode())


def variants(
    problem: Problem, count: int, seed: int, plates: Sequence[str], lang: str
) -> Iterator[Exercise]:
    """All differ, from the problem too. A larger `count` keeps the earlier ones."""
    rng = Random(seed)
    seen = {Exercise(construct(problem)).fingerprint}
    for number in range(1, count + 1):
        for _ in range(_PATIENCE):
            exercise = _sound(problem, rng, number, plates, lang)
            if exercise and exercise.fingerprint not in seen:
                seen.add(exercise.fingerprint)
                yield exercise
                break
        else:
            fault = f"only {number - 1} distinct variants could be made and drawn"
            raise ProblemError(
                problem.settings.file, "--variants", fault, "Ask for fewer, or leave [drawing] out"
            )


def _sound(
    problem: Problem, rng: Random, number: int, plates: Sequence[str], lang: str
) -> Exercise | None:
    """A variant, if it passes as a problem file, can be constructed, and fits its paper."""
    document = Fields(problem.document(rng), problem.settings.file)
    try:
        exercise = Exercise(construct(read_problem(document, Path())), lang, number)
        fits = all(
            name in exercise.worksheets and exercise.worksheets[name].layout for name in plates
        )
    except (ProblemError, DrawingError):
        return None
    return exercise if fits else None


def _inline(value: object) -> str:
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_inline, value)) + "]"
    if isinstance(value, Mapping):
        pairs = (
            tomli_w.dumps({key: 0}).removesuffix("0\n") + _inline(v) for key, v in value.items()
        )
        return "{ " + ", ".join(pairs) + " }"
    return tomli_w.dumps({"v": value}).removeprefix("v = ").removesuffix("\n")
