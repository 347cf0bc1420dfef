"""Worksheets, and the marking of the work that is done on them."""
