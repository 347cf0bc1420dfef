"""What the plates of chapters III and IV have in common."""

from collections.abc import Callable
from typing import SupportsFloat

from constructions.captions import say
from constructions.polygons.numbering import roman
from constructions.problems.settings import Settings
from graphics import Board, Plate, Text
from graphics.text.words import literal


def begin(
    board: Board, name: str, number: Text | str, key: str, **fields: Text | SupportsFloat
) -> Plate:
    """Begin the plate whose words are in the table `key` of the catalogue."""
    plate = board.plate(name, say(f"{key}.title", **fields), number, say(f"{key}.task"))
    plate.source, plate.signs = say("design.source"), say(f"{key}.signs")
    return plate


def begin_chart(board: Board, number: int) -> Plate:
    """Begin a Tafel, and its first step."""
    name = f"tafel-{number:02}"
    plate = begin(board, name, f"Tafel {roman(number)}", name)
    plate.step(say("charts.step-family"), given=True)
    return plate


def per_length(settings: Settings, power: int = 1) -> str:
    return f"{settings.force}/{settings.unit(power)}" if settings.force and settings.length else ""


def new_board(settings: Settings) -> Board:
    return Board(literal(settings.title), paper=settings.paper)


def sampled(
    function: Callable[[float], float], low: float, high: float, count: int = 48
) -> list[complex]:
    """The path of a curve for a chart."""
    places = (low + (high - low) * k / count for k in range(count + 1))
    return [complex(x, function(x)) for x in places]


def guides(x: float, y: float) -> list[complex]:
    """The path that the reading of a point will take on a chart."""
    return [complex(x, 0), complex(x, y), complex(0, y)]
