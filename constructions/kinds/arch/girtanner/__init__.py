"""Girtanner 1883: the deflections of a fixed parabolic arch, drawn on the true curve."""
