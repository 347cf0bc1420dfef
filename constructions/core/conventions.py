"""Giving a finished board the lecturer's conventions, whichever kind drew it."""

import re
from collections.abc import Iterable

from constructions.captions import say
from constructions.inputs.conventions import Conventions
from graphics import Plate, Text
from graphics.text.words import literal, nested, plain


def adopt(plates: Iterable[Plate], conventions: Conventions) -> None:
    """`plates` are in the order in which they are presented."""
    for index, plate in enumerate(plates):
        plate.notation, plate.palette = conventions.notation, conventions.palette
        plate.course = conventions.course
        if conventions.figure:
            _renumber(plate, _counted_on(conventions.figure, index))


def _renumber(plate: Plate, figure: str) -> None:
    # Captions refer to the plates of a book by their numbers, so those stay in sight.
    # A single word, such as "Stresses", is no number.
    own = plain(plate.number)
    if " " in own and not own.startswith(plain(say("course.figure", number=""))):
        plate.title = Text("{title} ({own})", title=nested(plate.title), own=nested(plate.number))
    plate.number = say("course.figure", number=figure) if figure[0].isdigit() else literal(figure)


def _counted_on(figure: str, steps: int) -> str:
    """Its last number counts.

    >>> _counted_on("3.9", 1), _counted_on("S-07 a", 2)
    ('3.10', 'S-09 a')
    """
    return re.sub("[0-9]+(?=[^0-9]*$)", lambda n: f"{int(n[0]) + steps:0{len(n[0])}}", figure)
