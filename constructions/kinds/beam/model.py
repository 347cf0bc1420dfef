"""A statically determinate beam, as checked input."""

from string import ascii_uppercase
from typing import NamedTuple

from constructions.kinds.span_loads.model import Loading

NAMES = ascii_uppercase
"""Of the bearings and their reactions, from left to right."""


class Beam(NamedTuple):
    """It runs from 0 to `length`. Places are in order. `stiffness` is EI, where it is given."""

    length: float
    supports: tuple[float, ...]
    clamped: float | None
    hinges: tuple[float, ...]
    loading: Loading
    stiffness: float | None
    level_base: bool | None
    """Whether the moments are to be carried to a level base, if the file says so."""

    @property
    def bearings(self) -> list[float]:
        """The supports and the clamp."""
        return sorted([*self.supports, *([] if self.clamped is None else [self.clamped])])

    @property
    def holder(self) -> float:
        """The bearing that takes the level loads."""
        return self.supports[0] if self.clamped is None else self.clamped

    @property
    def asks_level_base(self) -> bool:
        return bool(self.hinges) if self.level_base is None else self.level_base

    @property
    def stations(self) -> list[float]:
        return self.loading.stations(0.0, *self.bearings, *self.hinges, self.length)
