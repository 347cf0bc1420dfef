"""The default tolerance, on its own so that naming it imports nothing."""

TOLERANCE = 0.02
"""How far an element may move unremarked, in millimetres."""
