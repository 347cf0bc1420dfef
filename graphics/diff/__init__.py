"""Comparing plates from their files alone: the same only if all that differs is harmless."""

TOLERANCE = 0.02
"""How far an element may move unremarked, in millimetres."""
