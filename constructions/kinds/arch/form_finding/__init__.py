"""Abb. 30–33: the axis as the thrust line of a dead load that depends on the axis."""
