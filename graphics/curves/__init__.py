"""Bézier curves, and the places where a curve crosses its base."""
