"""Which plates and parts a command line asks for."""

import argparse
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from constructions.core.solution import Solution, construct
from constructions.errors import ProblemError
from graphics import Plate

_ADDED_BY = {"comparison": "comparison", "live": "live", "stresses": "design"}


class Choice(NamedTuple):
    """A plate, or one part of it, and the name of its files."""

    name: str
    plate: Plate
    part: str | None = None


def add_plate(parser: argparse.ArgumentParser) -> None:
    text = "only this plate, such as abb-09 or 9; may be repeated"
    parser.add_argument("--plate", metavar="ID", action="append", default=[], help=text)


def choose(solution: Solution, plates: Sequence[str], parts: Sequence[str]) -> list[Choice]:
    """With neither `plates` nor `parts`, every plate."""
    if not plates and not parts:
        plates = list(solution.plates)
    chosen = [_plate(solution, name) for name in plates] + [_part(solution, name) for name in parts]
    return list(dict.fromkeys(chosen))


def _spellings(plate: Plate) -> list[str]:
    """`abb-09` may also be written `abb-9`, `09` or `9`."""
    numbered = re.fullmatch(r"(\D+-)(0*)(\d.*)", plate.name)
    if not numbered:
        return [plate.name]
    prefix, zeros, number = numbered.groups()
    return [plate.name, prefix + number, zeros + number, number]


def _plate(solution: Solution, asked: str) -> Choice:
    for plate in solution.plates.values():
        if asked.lower() in _spellings(plate):
            return Choice(plate.name, plate)
    cure = f"Choose from {', '.join(solution.plates)}"
    if table := _ADDED_BY.get(asked.lower()):
        cure = f"An arch gets it with the table [{table}]. {cure}"
    raise ProblemError(
        solution.problem.settings.file, "--plate", f"there is no plate {asked!r}", cure
    )


def _part(solution: Solution, asked: str) -> Choice:
    wanted = asked.lower().replace("″", "3").replace("''", "3").replace("′", "2").replace("'", "2")
    sample = "9b" if "abb-09" in solution.plates else f"{next(iter(solution.plates))}:a"
    cure = (
        f"Write a plate and a part, such as {sample}. The plates are {', '.join(solution.plates)}"
    )
    for plate in solution.plates.values():
        for spelling in _spellings(plate):
            if found := re.fullmatch(rf"{re.escape(spelling)}[-:. ]?([a-z]\w*)", wanted):
                if found[1] in plate.parts:
                    joint = (
                        ""
                        if re.fullmatch(r"[a-z]\d*", found[1]) and plate.name[-1].isdigit()
                        else "-"
                    )
                    return Choice(plate.name + joint + found[1], plate, found[1])
                cure = f"The parts of {plate.name} are {', '.join(sorted(plate.parts))}"
    # A figure that today's plate does without still answers to the ID that it was released with.
    if released := solution.problem.as_first_released():
        with suppress(ProblemError):
            return _part(construct(released), asked)
    raise ProblemError(
        solution.problem.settings.file, "--part", f"there is no part {asked!r}", cure
    )
