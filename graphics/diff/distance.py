"""How far one outline lies from another."""

from collections.abc import Sequence
from itertools import pairwise

from graphics.diff.outlines import Outline

ROUNDING = 0.002
"""Plates round to 0.001 mm, so points that move as one can disagree by this much."""

_MOST_SAMPLES, _SAMPLE_MM = 5000, 0.25


def displacements(old: Outline, new: Outline) -> list[complex] | None:
    """Point by point, if the outlines are built alike."""
    if list(map(len, old)) != list(map(len, new)):
        return None
    return [b - a for pair in zip(old, new, strict=True) for a, b in zip(*pair, strict=True)]


def translation(old: Outline, new: Outline) -> complex | None:
    """The displacement of an outline that kept its shape."""
    moves = displacements(old, new)
    if moves and all(abs(move - moves[0]) <= ROUNDING for move in moves):
        return moves[0]
    return None


def distance(old: Outline, new: Outline) -> float:
    """How far the furthest point has moved.

    Where points do not correspond, as in hatching with another number of strokes, it is the
    widest gap between the two.
    """
    if old == new:
        return 0.0
    moves = displacements(old, new)
    if moves is not None:
        return max(map(abs, moves))
    return max(_furthest(old, new), _furthest(new, old))


def _furthest(these: Sequence[Sequence[complex]], those: Sequence[Sequence[complex]]) -> float:
    import shapely

    def strokes(lines: Sequence[Sequence[complex]]) -> list[tuple[complex, complex]]:
        return [ends for line in lines for ends in pairwise([*line, line[-1]])]

    edges = strokes(these)
    spacing = max(_SAMPLE_MM, sum(abs(b - a) for a, b in edges) / _MOST_SAMPLES)
    samples = []
    for a, b in edges:
        count = int(abs(b - a) / spacing) + 1
        samples += [a + (b - a) * k / count for k in range(count)]
    targets = shapely.linestrings([[(p.real, p.imag) for p in ends] for ends in strokes(those)])
    tree = shapely.STRtree(list(targets))
    points = shapely.points([(p.real, p.imag) for p in samples])
    _, gaps = tree.query_nearest(points, return_distance=True, all_matches=False)
    return float(gaps.max())
