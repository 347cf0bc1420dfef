"""Figures as pixels on white."""

import math
import subprocess
import sys
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib.util import find_spec
from pathlib import Path

from PIL import Image

from graphics.diff.errors import FigureError
from graphics.diff.figure import MOST_PIXELS, FigureFile
from graphics.diff.png_file import decoded, on_paper
from graphics.diff.sanitising import drawable, serialised
from graphics.diff.svg_file import Svg

PER_MM = 8.0
"""The thinnest pen of a plate, 0.13 mm, is then one pixel wide."""

MOST_SECONDS = 10.0
"""For an A4 page or less; larger pages get more in proportion."""

_A4_PIXELS, _LEAST_SIDE = 210 * 297 * PER_MM**2, 600


def resolution(figures: Sequence[FigureFile]) -> float:
    """Pixels per mm, the same for all; 1 for PNG files, which are measured in pixels."""
    pages = [figure.svg.page for figure in figures if figure.svg]
    if not pages:
        return 1.0
    width, height = max(page.width for page in pages), max(page.height for page in pages)
    wanted = max(PER_MM, _LEAST_SIDE / max(width, height))
    return min(wanted, math.sqrt(MOST_PIXELS / (width * height)))


def rasterise(figures: Sequence[FigureFile], cleaned: Sequence[Svg] = ()) -> list[Image.Image]:
    """Each figure at their common `resolution`. `cleaned` is what `drawable` made of them."""
    per_mm = resolution(figures)

    def picture(figure: FigureFile, svg: Svg | None) -> Image.Image:
        png = figure.content
        if figure.svg:
            svg = svg or drawable(figure.svg)
            size = max(1, round(svg.page.width * per_mm)), max(1, round(svg.page.height * per_mm))
            seconds = MOST_SECONDS * max(1, size[0] * size[1] / _A4_PIXELS)
            png = _run_resvg(serialised(svg, size), figure.file, seconds)
        return on_paper(decoded(png, figure.file))

    with ThreadPoolExecutor() as pool:
        return list(pool.map(picture, figures, cleaned or [None] * len(figures)))


def on_one_canvas(pictures: Sequence[Image.Image]) -> list[Image.Image]:
    size = max(p.width for p in pictures), max(p.height for p in pictures)
    canvases = [Image.new("RGB", size, "white") for _ in pictures]
    for canvas, picture in zip(canvases, pictures, strict=True):
        canvas.paste(picture)
    return canvases


def _run_resvg(svg: bytes, file: str, seconds: float) -> bytes:
    # -P keeps the script's folder, with its everyday module names, off the import path.
    command = [sys.executable, "-P", str(Path(__file__).with_name("resvg_worker.py")), *_fonts()]
    cure = "Simplify its filters, patterns and markers, or compare it as a PNG"
    try:
        done = subprocess.run(command, input=svg, capture_output=True, timeout=seconds)
    except subprocess.TimeoutExpired:
        raise FigureError(file, f"takes more than {seconds:.3g} s to draw", cure) from None
    if done.returncode:
        said = done.stderr.decode(errors="replace").strip().splitlines() or ["resvg gave up"]
        reason = next(line for line in [*said[::-1], "no reason"] if not line.startswith("note:"))
        if reason.startswith(("ModuleNotFoundError", "ImportError")):
            cure = "Install resvg-py"
        raise FigureError(file, f"cannot be drawn ({reason[:120]})", cure)
    return done.stdout


def _fonts() -> list[str]:
    """The fonts that matplotlib ships, found without the cost of importing it."""
    spec = find_spec("matplotlib")
    return [str(Path(spec.origin).parent / "mpl-data/fonts/ttf")] if spec and spec.origin else []
