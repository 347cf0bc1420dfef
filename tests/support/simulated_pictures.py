"""Seeded simulated pictures of pencil work, and how the checker does on them."""

import io
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image

from constructions.teaching.marking.results import Result
from constructions.teaching.marking.scans.scanned_sheets import mark_pictures, sight
from constructions.teaching.worksheets.assignment import Assignment
from tests.support import camera, paper
from tests.support.class_work import (
    PENCIL,
    attempt,
    course_in,
    kind_of,
    on_a_shrunk_print,
    sheets_of,
    strokes_of,
)
from tests.support.draughtsman import blank_sheet


class Work(NamedTuple):
    folder: Path
    plate: str
    strokes: list

    @property
    def sheet(self):
        return (self.folder / f"{self.plate}.sheet.svg").read_text("utf-8")


@cache
def course_of(plate):
    """By the example's name, so without stored sheets."""
    return Assignment("burgdorfer" if plate.startswith("abb-") else kind_of(plate))


def sheet_of(plate):
    if plate.startswith("abb-"):
        return blank_sheet(plate)
    return Work(sheets_of(kind_of(plate)), plate, []).sheet


def work(plate, seed, mistake=None, printed_at=1.0, problem=None):
    """On the example, or on the random `problem` of that number. None if it cannot be done."""
    folder = sheets_of(kind_of(plate), problem)
    seen = folder if printed_at == 1 else on_a_shrunk_print(folder, plate, printed_at)
    done = attempt(seen, plate, seed, mistake=mistake)
    return done and Work(folder, plate, strokes_of(done))


def picture_of(drawn, seed, megapixels=None):
    """A JPEG, and the view that it was taken with. One in five is a scan."""
    rng = np.random.default_rng(seed)
    page = paper.drawn_on(drawn.sheet, drawn.strokes, rng)
    size = complex(*page.shape[1::-1]) / paper.PER_MM
    if not megapixels and rng.random() < 0.2:
        view = camera.scanner(size, rng, dpi=rng.choice([200, 300]))
        picture = camera.expose(page, view, rng, rng.uniform(0.4, 0.8), 0.05, (235, 235, 235))
    else:
        view = camera.phone(
            size, rng, megapixels or (12 if abs(size) > 400 else rng.choice([8, 12]))
        )
        picture = camera.expose(page, view, rng, rng.uniform(0.5, 1.3), rng.uniform(0.1, 0.5))
    return as_file(Image.fromarray(picture), quality=int(rng.integers(60, 93))), view


def mark_picture(content, course, name="work.jpg"):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_bytes(content)
        (result,) = mark_pictures(course, str(Path(folder, name)), PENCIL)
        return result


def misregistration(content, view, course):
    """How far, at worst within the frame, the reader's place is from the true one, in mm."""
    seen = sight(course, np.asarray(Image.open(io.BytesIO(content)).convert("L"))).view
    left, top, right, bottom = seen.sheet.frame
    points = np.linspace(left, right, 21) + 1j * np.linspace(top, bottom, 21)[:, None]
    return float(np.abs(view.seen_at(seen.pixels(points)) - points).max())


class Trial(NamedTuple):
    """`off` is the misregistration, unless the picture was refused."""

    result: Result
    off: float | None


def trial(drawn, seed, megapixels=None):
    content, view = picture_of(drawn, seed, megapixels)
    course = course_in(drawn.folder)
    result = mark_picture(content, course)
    return Trial(result, None if result.error else misregistration(content, view, course))


def scan(strokes, plate="forces", ghosts=(), sheet=None, dpi=150):
    """A quick grey scan, for tests of one thing at a time. It is upright and fills the picture."""
    rng = np.random.default_rng(1)
    page = paper.drawn_on(sheet or sheet_of(plate), strokes, rng, ghosts)
    scale = dpi / 25.4 / paper.PER_MM
    grey = Image.fromarray(page).convert("L")
    return grey.resize([round(side * scale) for side in grey.size], Image.Resampling.BOX)


@cache
def honest_scan():
    return scan(work("forces", 1).strokes)


def as_file(picture, kind="JPEG", **options):
    stream = io.BytesIO()
    picture.save(stream, kind, **options)
    return stream.getvalue()
