"""Comparing plates from their files alone: geometry first, then pixels."""

TOLERANCE = 0.02
"""How far an element may move unremarked, in millimetres."""
