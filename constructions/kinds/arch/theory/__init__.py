"""The arch by arithmetic: by the hand method, and with every strain.

Nothing here is shared with the construction, and no drawing may use it. Points, forces and
displacements are complex numbers, x + iy from the hinge.
"""

from collections.abc import Iterator

Values = Iterator[tuple[str, float]]
