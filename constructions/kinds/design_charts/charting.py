"""What the book's charts have in common."""

from collections.abc import Callable

from constructions.captions import say
from constructions.drawing.book import begin
from constructions.polygons import roman
from graphics import Board, Plate


def begin_chart(board: Board, number: int) -> Plate:
    """Begin a Tafel, and its first step."""
    name = f"tafel-{number:02}"
    plate = begin(board, name, f"Tafel {roman(number)}", name)
    plate.step(say("charts.step-family"), given=True)
    return plate


def sampled(
    function: Callable[[float], float], low: float, high: float, count: int = 48
) -> list[complex]:
    """The path of a curve for a chart."""
    places = (low + (high - low) * k / count for k in range(count + 1))
    return [complex(x, function(x)) for x in places]


def guides(x: float, y: float) -> list[complex]:
    """The path that the reading of a point will take on a chart."""
    return [complex(x, 0), complex(x, y), complex(0, y)]
