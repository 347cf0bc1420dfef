"""A drawing board that records its constructions and renders them as true-to-scale plates."""

from graphics.board import Board, Plate
from graphics.diff.testing import assert_plate_matches
from graphics.errors import (
    DecisionError,
    DegenerateError,
    DrawingError,
    FitError,
    MissingGlyphWarning,
)
from graphics.record.decisions import choose, choose_point, in_order, sign_of
from graphics.record.drafting import DOWN, LEFT, RIGHT, UP
from graphics.record.marks import Role
from graphics.record.nodes import Angle, Area, Circle, Input, Length, Line, Point, Quantity, Reading
from graphics.record.part import Part
from graphics.scales import Scale, Size
from graphics.text.words import Text, Words, amount

__all__ = [
    "DOWN",
    "LEFT",
    "RIGHT",
    "UP",
    "Angle",
    "Area",
    "Board",
    "Circle",
    "DecisionError",
    "DegenerateError",
    "DrawingError",
    "FitError",
    "Input",
    "Length",
    "Line",
    "MissingGlyphWarning",
    "Part",
    "Plate",
    "Point",
    "Quantity",
    "Reading",
    "Role",
    "Scale",
    "Size",
    "Text",
    "Words",
    "amount",
    "assert_plate_matches",
    "choose",
    "choose_point",
    "in_order",
    "sign_of",
]
