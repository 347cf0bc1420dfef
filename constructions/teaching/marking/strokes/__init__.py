"""Marking a construction from the strokes that were drawn on a worksheet."""
