"""Marking work that was done by hand."""
