"""A simulated sheet of paper: printed, drawn on in pencil, written on, and rubbed out in places.

It knows nothing of how pictures are read. Points are in the sheet's own mm, with y upward.
"""

import io
from functools import lru_cache

import cv2
import numpy as np
import resvg_py
from PIL import Image

PER_MM = 12


@lru_cache(maxsize=2)
def printed(svg):
    png = resvg_py.svg_to_bytes(svg, dpi=25.4 * PER_MM, skip_system_fonts=True)
    return np.asarray(Image.open(io.BytesIO(png)).convert("RGB"))


def drawn_on(svg, strokes, rng, ghosts=()):
    """The sheet as RGB. `ghosts` were drawn and rubbed out, besides some of its own."""
    page = printed(svg)
    lead, width = rng.uniform(0.35, 1.1), rng.uniform(0.2, 0.35)
    graphite, smear = np.zeros((2, *page.shape[:2]), np.float32)
    pressure = lead
    for k, (a, b) in enumerate(strokes):
        if not k or a != strokes[k - 1][1]:  # the pieces of a circle are one stroke
            pressure = lead * rng.uniform(0.7, 1.3)
        _rule(graphite, a, b, pressure, width * rng.uniform(0.85, 1.15), rng)
    for word in _handwriting(strokes, rng):
        _dab(graphite, word, np.full(len(word), lead), width)
    for a, b in (*ghosts, *_second_thoughts(strokes, rng)):
        _rule(smear, a, b, lead * rng.uniform(0.08, 0.2), 1.4 * width, rng)
    density = cv2.GaussianBlur(graphite, (0, 0), 0.5) + cv2.GaussianBlur(smear, (0, 0), 1.3)
    marked = density > 0.005
    tooth = rng.gamma(9, 1 / 9, marked.sum())
    page = cv2.convertScaleAbs(page, alpha=0.88, beta=22)  # neither toner nor paper is pure
    page[marked] = page[marked] * np.exp(-density[marked] * tooth)[:, None]
    return page


def _rule(canvas, a, b, pressure, width, rng):
    """Along a ruler: the pressure comes and goes, and the point wanders a little."""
    length = abs(b - a)
    if length < 0.05:
        return
    along = np.linspace(0, length, 2 + int(length / 0.04))

    def drift(every):
        knots = np.arange(0, length + 2 * every, every) - rng.uniform(0, every)
        return np.interp(along, knots, rng.uniform(-1, 1, len(knots)))

    path = a + (along + 0.035j * drift(12)) * (b - a) / length
    _dab(canvas, path, pressure * (1 + 0.3 * drift(7) + 0.15 * drift(1.5)), width)


def _dab(canvas, path, pressure, width):
    step = np.gradient(path)
    fibres = np.linspace(-0.4, 0.4, 5)[:, None] * width * 1j * step / (np.abs(step) + 1e-12)
    at = ((path + fibres).conjugate() * PER_MM - (0.5 + 0.5j)).ravel()
    amount = np.tile(pressure * np.abs(step) * width / 5 * PER_MM**2, 5)
    x, y = np.floor(at.real).astype(int), np.floor(at.imag).astype(int)
    on = (x >= 0) & (y >= 0) & (x < canvas.shape[1] - 1) & (y < canvas.shape[0] - 1)
    for dx, dy in ((0, 0), (0, 1), (1, 0), (1, 1)):
        share = (1 - np.abs(at.real - x - dx)) * (1 - np.abs(at.imag - y - dy))
        np.add.at(canvas, (y[on] + dy, x[on] + dx), (amount * share)[on])


def _some(strokes, count, rng):
    long = [(a, b) for a, b in strokes if abs(b - a) > 8]
    return [long[k] for k in rng.permutation(len(long))[:count]]


def _handwriting(strokes, rng):
    """Scrawls of the size of numerals, beside and now and then across the lines."""
    time = np.linspace(0, 1, 300)
    for a, b in _some(strokes, 16, rng):
        aside = 1j * (b - a) / abs(b - a) * rng.choice([-1, 1]) * rng.uniform(1.5, 4)
        start = a + (b - a) * rng.uniform(0.3, 0.7) + aside
        for letter in range(rng.integers(1, 3)):
            turns, phases = rng.uniform(3, 10, 2), rng.uniform(0, 7, 2)
            x, y = np.sin(turns[:, None] * time + phases[:, None])
            yield start + 1.9 * letter + 0.7 * x + 1.3j * y + 0.3 * y


def _second_thoughts(strokes, rng):
    for a, b in _some(strokes, rng.integers(2, 7), rng):
        turn = np.exp(1j * np.radians(rng.choice([-1, 1]) * rng.uniform(2, 10)))
        shift = rng.choice([0, 1]) * complex(*rng.uniform(-3, 3, 2))
        yield a + shift, a + shift + (b - a) * turn
