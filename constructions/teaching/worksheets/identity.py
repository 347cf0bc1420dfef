"""What the corner marks of a sheet say: its variant, its plate, and a check on the rest."""

import hashlib
from typing import NamedTuple

from graphics.layout.corner_marks import NUMBERS

_NO_VARIANT = 419  # not 0, whose mark is all but black


class MarkNumbers(NamedTuple):
    """Clockwise from the top left."""

    series: int
    plate: int
    check: int
    second_check: int

    @property
    def variant(self) -> int | None:
        return (self.series - _NO_VARIANT) % NUMBERS or None


def mark_numbers(fingerprint: str, variant: int | None, plate: str, lang: str) -> MarkNumbers:
    """The language counts, since a sheet's layout depends on it."""
    check = _digest(f"{fingerprint} {variant or 0} {plate} {lang}") % NUMBERS**2
    series = (_NO_VARIANT + (variant or 0)) % NUMBERS
    return MarkNumbers(series, _digest(plate) % NUMBERS, *divmod(check, NUMBERS))


def _digest(text: str) -> int:
    return int.from_bytes(hashlib.sha256(text.encode()).digest()[:8])
