"""Bézier curves, drawn on a part."""
