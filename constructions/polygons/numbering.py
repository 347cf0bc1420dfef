"""Numbers for loads, numerals for rays, and which of them a crowded plate shows."""

import math
from collections.abc import Sequence
from typing import NamedTuple, Self

from graphics import Quantity

_ALL_DRAWN, _LAST_ROMAN = 50, 20
_NUMERALS = (
    *((1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L")),
    *((40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")),
)


def roman(number: int) -> str:
    """
    >>> [roman(n) for n in (0, 4, 24)]
    ['0', 'IV', 'XXIV']
    """
    text = ""
    for value, letters in _NUMERALS:
        count, number = divmod(number, value)
        text += letters * count
    return text or "0"


def numeral(number: int, last: int) -> str:
    """Roman, unless the series runs past XX: then all of it is Arabic.

    >>> numeral(18, 20), numeral(18, 24)
    ('XVIII', '18')
    """
    return roman(number) if last <= _LAST_ROMAN else f"{number}"


class Tag(NamedTuple):
    """Its marks are named by `alias`, if it has one: saved plates know numerals as Roman.

    A load that a drag may rename has `spellings`: each shows while its test is positive.
    """

    name: str
    drawn: bool = True
    lettered: bool = True
    alias: str = ""
    spellings: Sequence[tuple[str, Quantity]] = ()

    @property
    def key(self) -> str:
        return self.alias or self.name


class Thinning:
    """Which of the numbers 0 to `count` are drawn, and which are lettered. `keep` always are."""

    def __init__(self, count: int, keep: Sequence[int] = ()) -> None:
        self.count = count
        self.thinned = count > _ALL_DRAWN
        self._keep = {0, count, *keep}
        self.stride = math.ceil(count / 24) if self.thinned else 1
        shown = count / self.stride
        self._lettered = self.stride * (
            1 if shown <= 10 else 2 if shown <= 18 else 4 if shown <= 36 else 8
        )

    def drawn(self, number: int) -> bool:
        return number % self.stride == 0 or number in self._keep

    def lettered(self, number: int) -> bool:
        return number % self._lettered == 0 or number in self._keep

    def tag(self, number: int, name: str, alias: str = "") -> Tag:
        return Tag(name, self.drawn(number), self.lettered(number), alias)

    def ray(self, number: int) -> Tag:
        return self.tag(number, numeral(number, self.count), roman(number))


class Numbering(NamedTuple):
    """A tag for each load, and for each ray: one more than there are loads."""

    loads: Sequence[Tag]
    rays: Sequence[Tag]

    @property
    def thinned(self) -> bool:
        return not all(tag.drawn for tag in self.rays)

    @classmethod
    def of(cls, thinning: Thinning) -> Self:
        numbers = range(thinning.count + 1)
        return cls(
            [thinning.tag(k, f"{k}") for k in numbers[1:]],
            [thinning.ray(k) for k in numbers],
        )
