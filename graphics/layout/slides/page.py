"""How a slide divides into figures and the column beside them.

The page is small, so that the plates' own pens and lettering come out large on the screen.
"""

from graphics.layout.elements import Box

WIDTH, HEIGHT = 176.0, 99.0
LEAST_EM = 2.5  # just over 1/40 of the height

FIGURES = Box(3, 2.5, 127, HEIGHT - 2.5)
COLUMN = Box(132, 4, WIDTH - 3.5, HEIGHT - 4)
