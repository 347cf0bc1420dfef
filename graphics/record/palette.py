"""The inks of a plate. `layout/style.py` says which role is drawn in which."""

import math
from typing import NamedTuple

BLACK = "#000000"
_ALIKE = 200
"""By `_difference`, up to which two thin lines may be taken for one colour."""
_OTHER_ACCENTS = ("#9c1f9c", "#8f7400", "#0087d1")


class Palette(NamedTuple):
    """Three colours of the Okabe–Ito set, darkened where a thin line would fade in a grey copy."""

    force: str = "#00755a"
    funicular: str = "#00609c"
    accent: str = "#cc4c00"
    tension: str = "#00609c"
    compression: str = BLACK

    def with_bars(self, tension: str, compression: str) -> "Palette":
        """The accent gives way to a colour like it, so that no bar passes for a reading."""
        accents = (self.accent, *_OTHER_ACCENTS)

        def clearance(accent: str) -> float:
            return min(_ALIKE, _difference(accent, tension), _difference(accent, compression))

        accent = max(accents, key=clearance)
        return self._replace(accent=accent, tension=tension, compression=compression)


BLACK_AND_WHITE = Palette(*[BLACK] * len(Palette._fields))


def lightness(colour: str) -> float:
    """As a grey copy shows it: from 0 for black to 1 for white."""
    red, green, blue = _channels(colour)
    return (0.299 * red + 0.587 * green + 0.114 * blue) / 255


def _difference(a: str, b: str) -> float:
    """The distance in RGB, with the channels weighted roughly as the eye does."""
    steps = (x - y for x, y in zip(_channels(a), _channels(b), strict=True))
    return math.sqrt(sum(weight * step**2 for weight, step in zip((2, 4, 3), steps, strict=True)))


def _channels(colour: str) -> bytes:
    return bytes.fromhex(colour[1:])
