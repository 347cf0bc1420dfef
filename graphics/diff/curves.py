"""How far two contours lie apart that are cut into segments in different ways."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from graphics.diff.contours import Contour, Segment, heading

_SMOOTH = 0.02
"""The greatest turn, in radians, that is no corner."""
_CHORDS, _MOST_SEGMENTS = 64, 2000


def aligned(
    old: Sequence[Contour], new: Sequence[Contour]
) -> tuple[list[Contour], list[Contour]] | None:
    """Both with one segment from corner to corner, whose points lie equally far along it.

    None unless they have the same number of corners.
    """
    if len(old) != len(new) or sum(len(c.segments) for c in (*old, *new)) > _MOST_SEGMENTS:
        return None
    found: tuple[list[Contour], list[Contour]] = [], []
    for was, now in zip(old, new, strict=True):
        runs = _runs(was), _runs(now)
        if len(runs[0]) != len(runs[1]):
            return None
        sides = zip(*(_side_by_side(*pair) for pair in zip(*runs, strict=True)), strict=True)
        for contours, segments, contour in zip(found, sides, (was, now), strict=True):
            contours.append(Contour(tuple(segments), contour.closed))
    return found


def _runs(contour: Contour) -> list[list[Segment]]:
    runs = [[contour.segments[0]]]
    for before, after in pairwise(contour.segments):
        if abs(heading(before[::-1]) + heading(after)) > _SMOOTH:
            runs.append([])
        runs[-1].append(after)
    return runs


def _side_by_side(old: list[Segment], new: list[Segment]) -> list[Segment]:
    lines = [np.concatenate([_flattened(segment) for segment in run]) for run in (old, new)]
    lengths = [np.cumsum(np.abs(np.diff(line, prepend=line[0]))) for line in lines]
    shares = [length / (length[-1] or 1) for length in lengths]
    # Two polylines lie furthest apart at a point of one of them.
    places = np.union1d(*shares)
    return [
        tuple(np.interp(places, share, line).tolist())
        for share, line in zip(shares, lines, strict=True)
    ]


def _flattened(segment: Segment) -> NDArray[np.complex128]:
    degree = len(segment) - 1
    t = np.linspace(0, 1, _CHORDS + 1 if degree > 1 else 2)
    weights = [math.comb(degree, k) * t**k * (1 - t) ** (degree - k) for k in range(degree + 1)]
    return np.asarray(np.array(segment) @ np.array(weights), dtype=np.complex128)
