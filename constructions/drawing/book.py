"""What the plates after Burgdorfer's book share, whichever kind draws them."""

from typing import SupportsFloat

from constructions.captions import say
from graphics import Board, Plate, Text


def begin(
    board: Board, name: str, number: Text | str, key: str, **fields: Text | SupportsFloat
) -> Plate:
    """Begin the plate whose words are in the table `key` of the catalogue."""
    plate = board.plate(name, say(f"{key}.title", **fields), number, say(f"{key}.task"))
    plate.source, plate.signs = say("design.source"), say(f"{key}.signs")
    return plate


def in_book_order(board: Board) -> Board:
    """His figures are presented by their numbers, which is not the order of the work."""
    board.order = sorted(name for name in board.plates if name.startswith("abb-"))
    return board
