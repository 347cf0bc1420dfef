"""Dimension chains, so that a figure can be read without its problem file."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import groupby, pairwise

from graphics import Part, Text
from graphics.record.decisions import unless
from graphics.record.gauges import greatest, least, magnitude, ranked
from graphics.record.nodes import Number, Point, Quantity

_MOST_LINKS, _FEW = 12, 8
_NEGLIGIBLE = 1e-6

Link = tuple[Number, Number, Text]


def level_chain(part: Part, xs: Iterable[Number], y: Number, lane: int) -> None:
    """A positive `lane` is above."""
    _chain(part, xs, lambda x: part.point(x, y), lane, "stretch")


def upright_chain(part: Part, ys: Iterable[Number], x: Number, lane: int) -> None:
    """A positive `lane` is on the left."""
    _chain(part, ys, lambda y: part.point(x, y), lane, "height")


def _chain(
    part: Part, values: Iterable[Number], at: Callable[[Number], Point], lane: int, name: str
) -> None:
    """Places that are dragged may part or pass. A shortened chain then gives way to its sum."""

    def draw(links: Iterable[Link], first: int = 1, prefix: str = name) -> None:
        for k, (a, b, words) in enumerate(links, first):
            part.dimension(words, at(a), at(b), lane=lane, name=f"{prefix}.{k}")

    numbers = list(dict.fromkeys(values))
    places = sorted(map(float, numbers))
    whole = places[-1] - places[0]
    places[1:] = [b for a, b in pairwise(places) if b - a > _NEGLIGIBLE * whole]
    links, moving = _links(places), [n for n in numbers if isinstance(n, Quantity)]
    if not moving:
        draw(links)
    elif len(links) == len(places) - 1:
        pairs = pairwise(ranked(k, *numbers) for k in range(len(numbers)))
        shown_first = sorted(pairs, key=lambda p: p[1].value - p[0].value <= _NEGLIGIBLE * whole)
        for k, (a, b) in enumerate(shown_first, 1):
            with part.whenever(b - a - _NEGLIGIBLE * whole):
                draw([(a, b, _size(b - a))], k)
    else:
        moved = greatest(*(magnitude(number - number.value) for number in moving))
        with part.whenever(unless(moved)):
            draw(links)
        low, high = least(*numbers), greatest(*numbers)
        with part.whenever(moved):
            draw([(low, high, _size(high - low))], prefix=f"{name}.whole")


def _links(places: Sequence[float]) -> Sequence[Link]:
    """Of many, equal ones are counted together. Of too many, only the sum is given."""
    links: list[Link] = [(a, b, _size(b - a)) for a, b in pairwise(places)]
    if len(links) > _FEW:
        links = list(_counted(places))
    whole = places[-1] - places[0]
    return links if len(links) <= _MOST_LINKS else [(places[0], places[-1], _size(whole))]


def _counted(places: Sequence[float]) -> Iterator[Link]:
    digits = 4 - math.floor(math.log10(places[-1] - places[0]))
    for _, group in groupby(pairwise(places), lambda link: round(link[1] - link[0], digits)):
        run = list(group)
        a, b = run[0][0], run[-1][1]
        size = _size((b - a) / len(run))
        yield a, b, Text("{count} × {size}", count=len(run), size=size) if run[1:] else size


def _size(value: Number) -> Text:
    return Text("{size}", size=value)
