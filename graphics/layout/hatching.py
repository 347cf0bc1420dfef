"""Hatching by winding number, so that an outline may cross itself or run round twice."""

from collections.abc import Sequence

import numpy as np

_SPACING = 0.9
_RISING, _FALLING = 1j**-0.5, 1j**0.5


def hatch(outline: Sequence[complex]) -> list[complex]:
    """The ends of the strokes, in pairs. What is enclosed twice is hatched crosswise."""
    return _strokes(outline, _RISING, 1) + _strokes(outline, _FALLING, 2)


def _strokes(outline: Sequence[complex], direction: complex, least_turns: int) -> list[complex]:
    # Measured from the outline's own start, so the strokes move with their part. The odd
    # offset keeps them from passing exactly through the corners of a regular figure.
    starts = (np.array(outline) - outline[0]) / direction
    ends = np.roll(starts, -1)
    low, high = starts.imag.min() / _SPACING, starts.imag.max() / _SPACING
    levels = (np.arange(np.floor(low), np.ceil(high)) + 0.437) * _SPACING
    row, edge = np.nonzero((starts.imag > levels[:, None]) != (ends.imag > levels[:, None]))
    run = (ends - starts)[edge]
    xs = starts.real[edge] + (levels[row] - starts.imag[edge]) * run.real / run.imag
    order = np.lexsort((xs, row))
    # Each row's crossings cancel, so one running sum serves all rows.
    inside = np.abs(np.cumsum(np.sign(run.imag)[order])) >= least_turns
    changes = np.diff(inside, prepend=False)
    pairs = ((xs + 1j * levels[row])[order][changes] * direction + outline[0]).reshape(-1, 2)
    points: list[complex] = pairs[np.abs(pairs[:, 1] - pairs[:, 0]) > 0.05].ravel().tolist()
    return points
