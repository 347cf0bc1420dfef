"""What the plates of all kinds have in common."""

import cmath
import math
from collections.abc import Iterable

from constructions.captions import say
from constructions.inputs.settings import Settings
from graphics import Board, Part, Plate, Reading, Role, Text
from graphics.record.drafting import Direction
from graphics.record.nodes import Length, Line, Number, Point, Quantity
from graphics.record.operations import dot
from graphics.record.table import Table
from graphics.text.words import Words, amount, literal, nested


def new_board(settings: Settings, kind: str) -> Board:
    subject = literal(settings.title)
    return Board(subject, say(f"{kind}.source"), say(f"{kind}.signs"), settings.paper)


def new_plate(board: Board, name: str) -> Plate:
    number = say("course.figure", number=len(board.plates) + 1)
    return board.plate(name, say(f"{name}.title"), number, say(f"{name}.task"))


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
    ordered = sorted(points, key=lambda point: dot(point.value, line.value[1]))
    part.draw(role, ordered[0], ordered[-1], name=name)


def lane_towards(side: Direction, length: Length, lane: int) -> int:
    """The lane that lies on one `side` of a length, whichever way that runs."""
    wanted = side.value[1] if isinstance(side, Line) else 1j ** (float(side) / 90)
    return lane if dot(length.direction * 1j, wanted) > 0 else -lane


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
