"""Abb. 38, 39 and 49–51: the edge stresses of an arch under all its loads, and a better axis."""
