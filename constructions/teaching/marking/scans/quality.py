"""Whether a picture is good enough: sharp, in shades of grey, and with nothing in the way."""

import cv2
import numpy as np

from constructions.teaching.marking.scans.files import Grey
from constructions.teaching.marking.scans.raster import PAPER_PER_MM, PER_MM, bare_paper, to_pixels
from constructions.teaching.marking.scans.retakes import Retake
from constructions.teaching.marking.strokes.ink import Floats
from constructions.teaching.worksheets.printed import PrintedSheet

_MOST_BLUR = 0.8
"""How wide the frame's line of 0.25 mm may have become, at half its darkness."""
_ACROSS = np.arange(-2, 0.9, 0.5 / PER_MM)
"""From outside the frame, and not as far in as the 100 mm bar."""
_STRETCHES = 3
_HARD_EDGE, _LONGEST_EDGE = 0.75, 40
"""To what share the light drops within a millimetre, and along how many mm it may do so."""


def check_uncovered(sheet: Grey, printed: PrintedSheet) -> None:
    """For a `sheet` in its own light. Unlike a shadow, a thing on the paper has a sharp edge."""
    left, top, right, bottom = (round(mm * PAPER_PER_MM) for mm in printed.frame.grown(-2, -2))
    paper, near = bare_paper(sheet, PER_MM)[top:bottom, left:right], np.ones((3, 3), np.uint8)
    edges = cv2.erode(paper, near) < _HARD_EDGE * cv2.dilate(paper, near)
    if edges.sum() > _LONGEST_EDGE * PAPER_PER_MM:
        raise Retake("covered")


def check_shades(picture: Grey) -> None:
    """A scan in pure black and white drops the lighter lines."""
    sample = picture[::3, ::3]
    if np.sum((sample > 50) & (sample < 205)) < 0.03 * np.sum(sample <= 50):
        raise Retake("no-greys")


def check_sharpness(sheet: Grey, printed: PrintedSheet) -> None:
    """By the printed frame, whose true width is known."""
    if (widest := frame_widths(sheet, printed).max()) > _MOST_BLUR:
        raise Retake("blurred", width=round(float(widest), 2))


def frame_widths(sheet: Grey, printed: PrintedSheet) -> Floats:
    """In each third of each side: a shaken camera blurs one way, and a tilted one at one end."""
    corners = np.array(printed.frame.corners)[:, None, None]
    sides = np.roll(corners, -1, axis=0) - corners
    along = np.linspace(0.03, 0.97, 15 * _STRETCHES)[:, None]
    at = to_pixels(corners + sides * (along + 1j * _ACROSS / np.abs(sides)))
    x, y = (part.reshape(-1, len(_ACROSS)).astype(np.float32) for part in (at.real, at.imag))
    darkness = 255.0 - cv2.remap(sheet, x, y, cv2.INTER_LINEAR)
    darkness -= np.quantile(darkness, 0.2, axis=1, keepdims=True)
    share = darkness / np.maximum(darkness.max(axis=1, keepdims=True), 1)
    widths = np.clip(5 * share - 2, 0, 1).sum(axis=1) * 0.5 / PER_MM
    return np.asarray(np.median(widths.reshape(4 * _STRETCHES, -1), axis=1))
