"""A drawing board that records its constructions and renders them as true-to-scale plates."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from graphics.diff.testing import assert_plate_matches
    from graphics.errors import DegenerateError, DrawingError, FitError, MissingGlyphWarning
    from graphics.record.board import Board
    from graphics.record.drafting import DOWN, LEFT, RIGHT, UP
    from graphics.record.marks import Role
    from graphics.record.nodes import Reading
    from graphics.record.part import Part
    from graphics.record.plate import Plate
    from graphics.scales import Scale, Size
    from graphics.text.words import Text
else:
    from graphics.lazy import exports as _exports

    __getattr__ = _exports(
        globals(),
        {
            "diff.testing": "assert_plate_matches",
            "errors": "DegenerateError DrawingError FitError MissingGlyphWarning",
            "record.board": "Board",
            "record.drafting": "DOWN LEFT RIGHT UP",
            "record.marks": "Role",
            "record.nodes": "Reading",
            "record.part": "Part",
            "record.plate": "Plate",
            "scales": "Scale Size",
            "text.words": "Text",
        },
    )

__all__ = [
    "DOWN",
    "LEFT",
    "RIGHT",
    "UP",
    "Board",
    "DegenerateError",
    "DrawingError",
    "FitError",
    "MissingGlyphWarning",
    "Part",
    "Plate",
    "Reading",
    "Role",
    "Scale",
    "Size",
    "Text",
    "assert_plate_matches",
]
