"""Dimension chains, so that a figure can be read without its problem file."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from graphics import Part, Quantity, Text
from graphics.record.decisions import choose
from graphics.record.nodes import Number

_MOST_LINKS, _FEW = 12, 8


def level_chain(part: Part, xs: Iterable[float], y: Number, lane: int) -> None:
    """A positive `lane` is above."""
    for k, (a, b, words) in enumerate(_links(xs), 1):
        part.dimension(words, part.point(a, y), part.point(b, y), lane=lane, name=f"stretch.{k}")


def moving_chain(part: Part, xs: Sequence[Number], y: Number, lane: int) -> None:
    """A level chain between places that are dragged, and that stay in this order."""
    least = 1e-6 * (float(xs[-1]) - float(xs[0]))
    links = sorted(pairwise(xs), key=lambda link: float(link[1]) - float(link[0]) <= least)
    if sum(float(b) - float(a) > least for a, b in links) > _FEW:
        # Equal links are counted together, which holds only till one of them changes.
        shifts = [x - x.value for x in xs if isinstance(x, Quantity)]
        moved = sum((shift * shift for shift in shifts[1:]), shifts[0] * shifts[0])
        with part.whenever(choose(moved, 0, 1)):
            level_chain(part, map(float, xs), y, lane)
        spans = {"stretch.whole": (xs[0], xs[-1], moved)}
    else:
        spans = {}
        for k, (a, b) in enumerate(links, 1):
            width = b - a
            assert isinstance(width, Quantity)
            spans[f"stretch.{k}"] = a, b, width - least
    for name, (a, b, test) in spans.items():
        with part.whenever(test):
            part.dimension(_size(b - a), part.point(a, y), part.point(b, y), lane=lane, name=name)


def upright_chain(part: Part, ys: Iterable[float], x: float, lane: int) -> None:
    """A positive `lane` is on the left."""
    for k, (a, b, words) in enumerate(_links(ys), 1):
        part.dimension(words, part.point(x, a), part.point(x, b), lane=lane, name=f"height.{k}")


def _links(values: Iterable[float]) -> Sequence[tuple[float, float, Text]]:
    """Of many, equal ones are counted together. Of too many, only the sum is given."""
    places = sorted(values)
    whole = places[-1] - places[0]
    places[1:] = [b for a, b in pairwise(places) if b - a > 1e-6 * whole]
    links = [(a, b, _size(b - a)) for a, b in pairwise(places)]
    if len(links) > _FEW:
        links = list(_counted(places))
    return links if len(links) <= _MOST_LINKS else [(places[0], places[-1], _size(whole))]


def _counted(places: Sequence[float]) -> Iterator[tuple[float, float, Text]]:
    digits = 4 - math.floor(math.log10(places[-1] - places[0]))
    for _, group in groupby(pairwise(places), lambda link: round(link[1] - link[0], digits)):
        run = list(group)
        a, b = run[0][0], run[-1][1]
        size = _size((b - a) / len(run))
        yield a, b, Text("{count} × {size}", count=len(run), size=size) if run[1:] else size


def _size(value: Number) -> Text:
    return Text("{size}", size=value)
