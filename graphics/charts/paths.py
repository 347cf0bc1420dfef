"""The plain geometry by which a chart cuts its curves and finds room for their names."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from statistics import fmean

from graphics.record.roots import bracket

Path = Sequence[complex]
"""Corners as x + iy."""


def apart(places: Sequence[float], pitch: float) -> list[float]:
    """The nearest places that are `pitch` apart: neighbours that crowd move as one group."""
    groups: list[list[float]] = []
    for k, place in enumerate(places):
        groups.append([place - k * pitch])
        while len(groups) > 1 and fmean(groups[-2]) > fmean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    starts = (fmean(group) for group in groups for _ in group)
    return [start + k * pitch for k, start in enumerate(starts)]


def within(offset: complex, half: complex) -> bool:
    return abs(offset.real) < half.real and abs(offset.imag) < half.imag


def crosses(a: complex, b: complex, half: complex) -> bool:
    """Whether a stroke meets the box round the origin: no axis, nor its own normal, parts them."""
    reach, middle = (b - a) / 2, (a + b) / 2
    x, y = abs(reach.real), abs(reach.imag)
    beside = abs((reach.conjugate() * middle).imag) <= half.real * y + half.imag * x
    return beside and within(middle, half + complex(x, y))


def runs(path: Path, shown: Callable[[complex], bool]) -> Iterator[list[complex]]:
    """The stretches of a path that are `shown`, each cut off just where that ends."""
    run = [path[0]] if shown(path[0]) else []
    for a, b in pairwise(path):
        if bool(run) != shown(b):
            border = _last_shown(a, b, shown) if run else _last_shown(b, a, shown)
            if run:
                yield [*run, border]
            run = [] if run else [border]
        if run:
            run.append(b)
    if len(run) > 1:
        yield run


def _last_shown(inner: complex, outer: complex, shown: Callable[[complex], bool]) -> complex:
    share, _ = bracket(lambda share: -1 if shown(inner + (outer - inner) * share) else 1, 0, 1, 20)
    return inner + (outer - inner) * share
