"""Cutting a section into trapezoids, by parallel cuts through its corners."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from constructions.captions import say
from constructions.kinds.section.model import edges
from graphics import Part, Point
from graphics.record.decisions import keep_clear

Edge = tuple[Point, Point]


class Trapezoid(NamedTuple):
    """Its two parallel sides. Either may be a point."""

    near: Edge
    far: Edge


def trapezoids(
    part: Part, rings: Sequence[Sequence[Point]], across: float, size: float
) -> list[Trapezoid]:
    """The cuts are square to the direction `across`, and follow each other in it.

    Edges that are neighbours along a cut are guarded against meeting, with or without material
    between them.
    """
    turned = {point: point.value / 1j ** (across / 90) for ring in rings for point in ring}
    corner_at = {place.real: point for point, place in turned.items()}
    sides = [edge for ring in rings for edge in edges(ring)]

    def height(edge: Edge, level: float) -> float:
        a, b = turned[edge[0]], turned[edge[1]]
        return a.imag + (level - a.real) / (b - a).real * (b - a).imag

    @cache
    def cut(edge: Edge, level: float) -> Point:
        own = next((end for end in edge if turned[end].real == level), None)
        return own or part.intersect(part.join(*edge), part.parallel(across + 90, corner_at[level]))

    # A piece is known by the two edges that bound it, and runs on past cuts that miss both.
    pieces: list[tuple[Edge, Edge, bool, list[float]]] = []
    latest: dict[tuple[Edge, Edge], list[float]] = {}
    for start, end in pairwise(sorted(corner_at)):
        met = [(a, b) for a, b in sides if (turned[a].real <= start) != (turned[b].real <= start)]
        met.sort(key=lambda side: height(side, (start + end) / 2))
        for k, pair in enumerate(pairwise(met)):
            if pair in latest and latest[pair][1] == start:
                latest[pair][1] = end
            else:
                latest[pair] = [start, end]
                pieces.append((*pair, k % 2 == 0, latest[pair]))
    found = []
    for first, second, solid, levels in pieces:
        piece = Trapezoid(*((cut(first, level), cut(second, level)) for level in levels))
        for a, b in piece:
            if a is not b:
                keep_clear(part.gauge(a, b, across + 90), 1e-3 * size, say("section.stop-edges"))
        found += [piece] * solid
    return found
