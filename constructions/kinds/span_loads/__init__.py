"""Loads along a span, as beams and cables carry them."""
