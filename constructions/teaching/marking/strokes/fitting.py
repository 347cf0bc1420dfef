"""Where on the sheet, and how large, the student drew a figure that may stand anywhere."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from constructions.teaching.marking.strokes.ink import (
    Floats,
    Ink,
    Points,
    Segment,
    cross,
    degrees_between,
    meeting,
)

_FURTHEST = 85.0
_UNSEEN = 3.0
"""A line that is further from the ink counts as this far."""
_MOST_EDGES, _MOST_GUESSES = 30, 250
GOOD_FIT = 0.3 * _UNSEEN


class FigureFit(NamedTuple):
    """The figure, `size` times as large about its `middle`, and moved by `shift`."""

    misfit: float
    middle: complex
    shift: complex = 0j
    size: float = 1.0

    def __call__(self, point: complex) -> complex:
        return self.middle + (point - self.middle) * self.size + self.shift


class FigureFitter:
    """Strokes that are `taken` belong to other figures."""

    def __init__(self, ink: Ink, edges: Sequence[Segment], taken: set[int]) -> None:
        self.ink = ink
        edges = sorted(edges, key=lambda edge: -abs(edge[1] - edge[0]))
        self.edges = np.array(edges[:8] + edges[8 :: 1 + len(edges) // _MOST_EDGES])
        self.middle = complex(self.edges.mean())
        near = ink.distances(self.middle) < _FURTHEST + np.abs(self.edges - self.middle).max()
        # One upright may serve all the figures that it passes through.
        near[[k for k in taken if abs(ink.units[k].real) > 0.02]] = False
        self.alike = [
            np.flatnonzero(near & (degrees_between(ink.units, b - a) < 3 + 60 / (abs(b - a) + 1)))
            for a, b in self.edges
        ]

    def at_size(self, size: float) -> FigureFit:
        guesses = np.unique(np.array([0j, *self._guesses(size)]).round(1))
        guesses = guesses[np.argsort(np.abs(guesses))][:_MOST_GUESSES]
        guesses = guesses[np.abs(guesses) < _FURTHEST]
        shift = guesses[(self._misfits(guesses, size) + np.abs(guesses) / 600).argmin()]
        for step in (1.0, 0.5, 0.2, 0.08):  # a stroke's end may overshoot, so close in
            around = shift + step * np.array([0, 1, -1, 1j, -1j, 1 + 1j, 1 - 1j, 1j - 1, -1 - 1j])
            misfits = self._misfits(around, size)
            shift = around[misfits.argmin()]
        return FigureFit(float(misfits.min()), self.middle, complex(shift), size)

    def at_another_size(self) -> FigureFit:
        """The sizes that are tried are those of strokes like the longest lines."""
        sizes = {
            round(float(length / abs(b - a)), 2)
            for (a, b), alike in zip(self.edges[:2], self.alike, strict=False)
            for length in np.sort(self.ink.lengths[alike])[-5:]
        }
        usual = {0.5, 0.75, 0.8, 1.25, 2.0}
        fits = (self.at_size(size) for size in sorted(sizes | usual) if size > 0.3)
        return min(fits, key=lambda fit: fit.misfit / min(1, abs(fit.size)))

    def _guesses(self, size: float) -> Iterator[complex]:
        """Shifts that lay a long line on a stroke end to end, or two lines on two strokes."""
        ink, edges = self.ink, self.middle + (self.edges - self.middle) * size
        long = [
            (a, b, alike[ink.lengths[alike] > 0.3 * abs(b - a)])
            for (a, b), alike in zip(edges[:12], self.alike, strict=False)
        ]
        for a, b, strokes in long[:4]:
            for k in strokes:
                ends = ink.segment(k)[:: 1 if (ink.units[k] / (b - a)).real > 0 else -1]
                yield from (ends[0] - a, ends[1] - b)
        for a, b, strokes in long[:2]:
            across = (
                e
                for e in long
                if abs(cross(b - a, e[1] - e[0])) > 0.4 * abs((b - a) * (e[1] - e[0]))
            )
            for c, d, others in list(across)[:1]:
                corner = meeting((a, b - a), (c, d - c))
                for k, j in product(strokes[:10], others[:10]):
                    yield meeting(ink.ruled(k).line, ink.ruled(j).line) - corner

    def _misfits(self, shifts: Points, size: float) -> Floats:
        total, weights = np.zeros(len(shifts)), np.sqrt(np.abs(self.edges[:, 1] - self.edges[:, 0]))
        edges = self.middle + (self.edges - self.middle) * size
        for (a, b), alike, weight in zip(edges, self.alike, weights, strict=True):
            samples = shifts[:, None] + a + (b - a) * np.array([0.04, 0.5, 0.96])
            misses = self.ink.distances(samples, alike).min(axis=-1, initial=_UNSEEN)
            total += weight * misses.mean(axis=1)
        return np.asarray(total / weights.sum())
