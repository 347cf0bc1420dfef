"""The four marks by which a picture of a sheet is rectified, each carrying a number.

They are the original ArUco markers (Garrido-Jurado and others, 2014), which OpenCV reads as
`DICT_ARUCO_ORIGINAL`. Their patterns follow from a rule, so printing them needs no library.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby

from graphics.layout.elements import FRAME, Box, Place, Shape
from graphics.layout.paper import Page
from graphics.record.marks import Role

MARGIN = 20.5
"""What the marks need above and below the frame, in mm."""
NUMBERS = 1023
"""A mark's number is less than this. The pattern of 1023 is the same upside down."""

_CELL, _CELLS = 1.5, 7
_FROM_EDGE = 7.5  # office printers leave up to a quarter of an inch blank
_ROWS = ("10000", "10111", "01001", "01110")


def pattern(number: int) -> list[str]:
    """The rows of a mark, with its black border. "1" is white; each row holds two bits."""
    inner = [f"0{_ROWS[number >> shift & 3]}0" for shift in (8, 6, 4, 2, 0)]
    return ["0" * _CELLS, *inner, "0" * _CELLS]


def mark_boxes(page: Page) -> list[Box]:
    """Clockwise from the top left, flush with the sides of the frame."""
    half = _CELL * _CELLS / 2
    outer = Box(page.frame.left, _FROM_EDGE, page.frame.right, page.height - _FROM_EDGE)
    return [Box.around([centre]).grown(half, half) for centre in outer.grown(-half, -half).corners]


def corner_marks(page: Page, numbers: Sequence[int]) -> Iterator[Shape]:
    for index, (box, number) in enumerate(zip(mark_boxes(page), numbers, strict=True), 1):
        points = [box.corners[0] + _CELL * corner for corner in _black_runs(pattern(number))]
        yield Shape(Place(f"frame.mark.{index}", FRAME, 0), Role.OUTLINE, "blocks", points, "ink")


def _black_runs(rows: Sequence[str]) -> Iterator[complex]:
    for y, row in enumerate(rows):
        x = 0
        for colour, cells in groupby(row):
            start, x = x, x + len(list(cells))
            if colour == "0":
                yield from Box(start, y, x, y + 1).corners
