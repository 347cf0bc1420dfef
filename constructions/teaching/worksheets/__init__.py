"""Worksheets: a problem as an exercise, and its variants."""
