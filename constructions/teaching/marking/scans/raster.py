"""Between pixels and points. A pixel's point is its middle; y runs downward."""

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from constructions.teaching.marking.scans.files import Grey
from constructions.teaching.marking.strokes.ink import Floats, Points

PER_MM = 8
"""The pixels of a rectified sheet. A fine pencil line is two of them wide."""
PAPER_PER_MM = 2


def to_pixels(points: Any, per_mm: float = PER_MM) -> Any:
    return points * per_mm - (0.5 + 0.5j)


def to_mm(pixels: Any, per_mm: float = PER_MM) -> Any:
    return (pixels + (0.5 + 0.5j)) / per_mm


def values_at(raster: NDArray[Any], points: Points) -> NDArray[Any]:
    """What a rectified sheet has at points in mm. Beyond its edge, what it has there."""
    pixels = points * PER_MM
    places = pixels.imag.astype(np.intp), pixels.real.astype(np.intp)
    return raster.take(np.ravel_multi_index(places, raster.shape, mode="clip"))


def as_pairs(points: Points) -> NDArray[np.float32]:
    return np.stack([points.real, points.imag], axis=-1).astype(np.float32)


def as_complex(pairs: NDArray[Any]) -> Points:
    return np.asarray(pairs[..., 0] + 1j * pairs[..., 1], dtype=np.complex128)


def projected(matrix: NDArray[Any], points: Points) -> Points:
    x, y, w = (row[0] * points.real + row[1] * points.imag + row[2] for row in matrix)
    return np.asarray((x + 1j * y) / w, dtype=np.complex128)


def shrunk(picture: Grey, scale: float) -> tuple[Grey, Floats]:
    """The picture at about `scale`, and the matrix that takes pixels there.

    It shrinks by a whole factor, for which OpenCV is several times as fast.
    """
    factor = max(1, min(round(1 / scale), *picture.shape))
    rows, columns = (side // factor for side in picture.shape)
    if factor > 1:
        whole = picture[: rows * factor, : columns * factor]
        picture = np.asarray(cv2.resize(whole, (columns, rows), interpolation=cv2.INTER_AREA))
    offset = (1 / factor - 1) / 2
    return picture, np.array([[1 / factor, 0, offset], [0, 1 / factor, offset], [0, 0, 1]])


def bare_paper(sheet: Grey, per_mm: float) -> Grey:
    """At `PAPER_PER_MM`, and without what is narrower than 4 mm. Shadows and tints remain."""
    small, _ = shrunk(sheet, PAPER_PER_MM / per_mm)
    return np.asarray(cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((9, 9), np.uint8)))


def evened(picture: Grey, per_mm: float) -> Grey:
    """As under an even light."""
    paper = cv2.resize(cv2.blur(bare_paper(picture, per_mm), (3, 3)), picture.shape[::-1])
    return np.asarray(cv2.divide(picture, paper, scale=255))


def is_empty(picture: Grey) -> bool:
    """Whether it is a bare page. A scanner leaves shadows along the edges."""
    small, _ = shrunk(picture, 800 / max(picture.shape))
    rows, columns = (side // 40 for side in small.shape)
    inner = small[rows : len(small) - rows, columns : small.shape[1] - columns]
    paper = np.median(inner[::4, ::4])
    return bool(paper > 160 and np.mean(inner < 0.8 * paper) < 2e-4)
