"""The middle lines of all that is dark on a rectified sheet, as points with directions.

They are found to a fraction of a pixel from the Hessian, after Steger (1998).
"""

from collections.abc import Iterator
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from constructions.teaching.marking.scans.files import Grey
from constructions.teaching.marking.scans.raster import PER_MM, as_complex, to_mm, values_at
from constructions.teaching.marking.strokes.ink import Floats, Points, Segment

_SMOOTHING = 1.0
_FAINTEST = 0.035
_ACROSS = np.arange(-2, 3)[:, None] * 1j / PER_MM


class Ridges:
    """In mm with y downward. `darkness` is the share of the light that the paper swallows.

    There are no points on what is `hidden`, as the edge of the sheet must be.
    """

    def __init__(self, sheet: Grey, hidden: NDArray[Any]) -> None:
        bell = cv2.getGaussianKernel(7, _SMOOTHING)
        smooth = cv2.sepFilter2D(sheet, cv2.CV_32F, bell, bell)
        sample = smooth[::13, ::13]
        paper, lighter = np.quantile(sample, [0.5, 0.84]).tolist()
        self.darkness: NDArray[Any] = cv2.addWeighted(smooth, -1 / paper, smooth, 0, 1, smooth)
        grain = (lighter - paper) / paper
        self.faintest = max(_FAINTEST, 5 * grain)
        dark = np.flatnonzero((self.darkness > self.faintest) & (hidden == 0))
        width = sheet.shape[1]
        a, b, c, d, e, f, g, h, i = (
            self.darkness.take(dark + y * width + x) for y in (-1, 0, 1) for x in (-1, 0, 1)
        )
        xx, yy, xy = d - 2 * e + f, b - 2 * e + h, (a - c - g + i) / 4
        skew = (xx - yy) / 2 + 1j * xy
        bend = np.abs(skew) - (xx + yy) / 2
        along = np.exp(0.5j * np.angle(skew))
        across = 1j * along
        slope = (across.real * (f - d) + across.imag * (h - b)) / 2
        offset = across * slope / np.maximum(bend, 1e-9)
        on = (bend > 0.04 * e) & (np.maximum(np.abs(offset.real), np.abs(offset.imag)) < 0.62)
        y, x = np.divmod(dark[on], width)
        self.points: Points = to_mm(x + 1j * y + offset[on])
        self.directions: Points = along[on].astype(np.complex128)
        self.heights: Floats = e[on].astype(np.float64)
        self._numbers = np.zeros(sheet.shape, np.int32)
        self._numbers[y, x] = np.arange(len(x)) + 1
        self._mask = np.zeros(sheet.shape, np.uint8)
        self._mask[y, x] = 1

    def beside(self, origin: complex, unit: complex, low: float, high: float) -> NDArray[Any]:
        """The points within a quarter of a millimetre of a stretch of line, in no order."""
        places = origin + (np.arange(low, high, 0.8 / PER_MM) + _ACROSS) * unit
        found = values_at(self._numbers, places)
        found = np.sort(found[found > 0]) - 1
        return np.concatenate([found[:1], found[1:][found[1:] != found[:-1]]])

    def straight_runs(self, shortest: float) -> Iterator[Segment]:
        """Rough stretches in which the points follow each other."""
        seen = set()
        for outline in cv2.findContours(self._mask, cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)[0]:
            if len(outline) > shortest * PER_MM:
                corners = to_mm(as_complex(cv2.approxPolyDP(outline, 1.3, True)[:, 0])).tolist()
                for a, b in zip(corners, corners[1:] + corners[:1], strict=True):
                    # An outline goes along a line and back.
                    key = round((a + b).real), round((a + b).imag), round(abs(b - a))
                    if abs(b - a) >= shortest and key not in seen:
                        seen.add(key)
                        yield a, b
