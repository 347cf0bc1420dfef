"""Entering the loads of a span in the record, and keeping their places in order."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from constructions.captions import say
from constructions.kinds.span_loads.model import Loading, PointLoad, Slant, SpreadLoad
from graphics import Board, Words
from graphics.record.decisions import hold_above
from graphics.record.nodes import Input, Key, Number

_NEAREST = 1e-6
"""As a share of the span. Much nearer places would be one in the saved problem."""


class SpanInputs:
    """Whatever stands at one x is one input, so a support carries the load that stands on it.

    `held` has the keys and places of what is no load. A size of zero is no input.
    """

    def __init__(self, board: Board, kind: str, loading: Loading, held: Mapping[Key, float]):
        self.board = board
        self.places: dict[float, Input] = {}
        for key, x in held.items():
            self._place(key, x)
        points, spreads = [], []
        for k, (x, down, moment) in enumerate(loading.points):
            key = kind, "loads", k
            sizes = self._size((*key, "down"), down), self._size((*key, "moment"), moment)
            points.append(PointLoad[Number](self._place((*key, "x"), x), *sizes))
        for k, (start, end, first, last) in enumerate(loading.spreads, len(points)):
            key = kind, "loads", k
            ends = self._place((*key, "from"), start), self._place((*key, "to"), end)
            if first == last:
                sizes = (even := self._size((*key, "down"), first)), even
            else:
                sizes = self._size((*key, "down", 0), first), self._size((*key, "down", 1), last)
            spreads.append(SpreadLoad[Number](*ends, *sizes))
        slants = tuple(
            Slant[Number](k, self._size((kind, "loads", k, "right"), right), y)
            for k, right, y in loading.slants
        )
        self.loading = Loading[Number](tuple(points), tuple(spreads), slants=slants)

    def stations(self, places: Sequence[float], reasons: Mapping[float, Words]) -> list[Number]:
        """The inputs at these places. None may pass another; some have `reasons` of their own."""
        for a, b in pairwise(places):
            why = reasons.get(a) or reasons.get(b) or say("loads.keep-order")
            gap = min(_NEAREST * (places[-1] - places[0]), (b - a) / 2)
            hold_above(self.places[b] - self.places[a], gap, why)
        return [self.places[x] for x in places]

    def _place(self, key: Key, x: float) -> Input:
        if x in self.places:
            self.places[x].keys.append(key)
        else:
            self.places[x] = self.board.input(key, x)
        return self.places[x]

    def _size(self, key: Key, size: float) -> Number:
        return self.board.input(key, size) if size else 0.0
