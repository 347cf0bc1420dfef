"""Marking a construction that was drawn on a worksheet."""
