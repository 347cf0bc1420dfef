"""What the plates of all kinds have in common."""

import cmath
import math
from collections.abc import Iterable

from constructions.captions import say, subject
from constructions.inputs.settings import Settings
from graphics import Board, Part, Plate, Reading, Role, Text
from graphics.record.drafting import Direction
from graphics.record.gauges import outermost
from graphics.record.nodes import Length, Line, Number, Point, Quantity
from graphics.record.operations import dot
from graphics.record.table import Table
from graphics.text.words import Words, amount, nested


def new_board(settings: Settings, kind: str) -> Board:
    return Board(
        subject(settings.title), say(f"{kind}.source"), say(f"{kind}.signs"), settings.paper
    )


def new_plate(board: Board, name: str, *tasks: str) -> Plate:
    """`tasks` are the keys of what this very problem asks, besides the plate's own task."""
    number = say("course.figure", number=len(board.plates) + 1)
    task = sentences(*(say(f"{name}.{key}") for key in ("task", *tasks)))
    return board.plate(name, say(f"{name}.title"), number, task)


def sentences(first: Text, *others: Text) -> Text:
    return Text("{first} {rest}", first=first, rest=sentences(*others)) if others else first


def equals(symbol: Words, value: Number, unit: str) -> Text:
    return Text("{symbol}\u00a0=\u00a0{value}", symbol=nested(symbol), value=amount(value, unit))


def withheld(words: Text, answer: Quantity) -> Text:
    """A note that would give away an `answer`, and so is left off the worksheet."""
    return Text("{words}", words=words, answer=answer)


def plot(part: Part, point: complex) -> Point:
    return part.point(point.real, point.imag)


def degrees(direction: complex) -> float:
    return math.degrees(cmath.phase(direction))


def draw_over(part: Part, role: Role, line: Line, points: Iterable[Point], name: str) -> None:
    """Ink as much of `line` as holds the `points`."""
    part.draw(role, *outermost(list(points), line), name=name)


def lane_towards(side: Direction, length: Length, lane: int) -> int:
    """The lane that lies on one `side` of a length, whichever way that runs."""
    wanted = side.value[1] if isinstance(side, Line) else 1j ** (float(side) / 90)
    return lane if dot(length.direction * 1j, wanted) > 0 else -lane


def read_place(name: str, x: Length, unit: str, of: str | None, datum: float = 0.0) -> None:
    """Where an extreme lies. The legend tells it, if it has the symbol `of` one."""
    part = x.part
    assert isinstance(part, Part)
    place = x + datum if datum else x
    if datum:
        Reading(name, place, 1.0, unit)
    else:
        part.read(name, x, unit=unit, role=Role.PROJECTION)
    if of:
        part.note(withheld(say("course.place", moment=Text(of), x=amount(place, unit)), place))


def read_from_datum(
    table: Table | None, name: str, length: Length, datum: float, unit: str, symbol: str
) -> Reading:
    """Read a coordinate. Where zero is off the sheet, measure from a `datum` and add it."""
    part = length.part
    assert isinstance(part, Part)
    if not datum:
        return part.read(name, length, unit=unit, symbol=symbol)
    assert table is not None
    part.dimension(f"Δ{symbol}", *length.points, name=f"{name}.from-datum")
    reading = table.read(name, length + datum, unit, symbol)
    table.result(Text(f"{symbol} = {{datum}} + Δ{symbol}", datum=datum), reading, unit)
    return reading
