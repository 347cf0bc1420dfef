"""Cutting a section into trapezoids, by parallel cuts through its corners."""

from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from constructions.kinds.section.model import Ring, edges

Edge = tuple[complex, complex]


class Trapezoid(NamedTuple):
    """Its two parallel sides. Either may be a point."""

    near: Edge
    far: Edge


def trapezoids(rings: Iterable[Ring], across: complex, resolution: float) -> list[Trapezoid]:
    """The cuts are square to the unit vector `across`, and follow each other in its direction."""
    sides = [(a / across, b / across) for ring in rings for a, b in edges(ring)]
    levels: list[float] = []
    for level in sorted(a.real for a, _ in sides):
        if not levels or level - levels[-1] > resolution:
            levels.append(level)
    # A piece is known by the two edges that bound it, and runs on past cuts that miss both.
    pieces: list[tuple[Edge, Edge, float, float]] = []
    latest: dict[tuple[Edge, Edge], int] = {}
    for start, end in pairwise(levels):
        middle = (start + end) / 2
        met = [side for side in sides if (side[0].real < middle) != (side[1].real < middle)]
        met.sort(key=lambda side: _at(side, middle).imag)
        for pair in zip(met[::2], met[1::2], strict=True):
            if pair in latest and pieces[latest[pair]][3] == start:
                pieces[latest[pair]] = *pieces[latest[pair]][:3], end
            else:
                latest[pair] = len(pieces)
                pieces.append((*pair, start, end))
    return [
        Trapezoid(*((_at(first, level) * across, _at(second, level) * across) for level in ends))
        for first, second, *ends in pieces
    ]


def _at(side: Edge, level: float) -> complex:
    a, b = side
    share = min(1.0, max(0.0, (level - a.real) / (b - a).real))
    return complex(level, a.imag + share * (b - a).imag)
