"""Seeded simulated pictures of pencil work, and how the checker does on them."""

import io
import random
import tempfile
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image

from constructions.teaching.marking.results import Result
from constructions.teaching.marking.scans.scanned_sheets import mark_pictures, sight
from constructions.teaching.marking.strokes.ink import Precision
from constructions.teaching.marking.tolerances import hand_accuracy
from constructions.teaching.worksheets.assignment import Assignment
from tests.support import camera, paper
from tests.support.arches import EXAMPLE
from tests.support.course_student import RULED, CourseStudent, course_slip, text_of
from tests.support.draughtsman import PLATES, Draughtsman, blank_sheet, exercise
from tests.support.simulated_marking import drawing_slip, step_of_slip

ALL_PLATES = (*RULED, *PLATES)


class Work(NamedTuple):
    """`step` is that of the slip, if there is one."""

    plate: str
    strokes: list
    printed_at: float
    step: int | None = None


def problem_text(plate):
    return EXAMPLE if plate in PLATES else text_of(plate)


@cache
def course_of(plate):
    return Assignment("burgdorfer" if plate in PLATES else plate.partition("-")[0])


def work(plate, seed, slipped=False, printed_at=1.0):
    """A slip is gross: it moves an answer by twice its tolerance or more."""

    def student(slip):
        if plate in PLATES:
            return Draughtsman(seed, plate, slip=slip, own_poles=True, printed_at=printed_at)
        return CourseStudent(seed, plate, slip, printed_at)

    honest, rng = student(None), random.Random(seed)
    if not slipped:
        return Work(plate, honest.strokes, printed_at)
    tolerance = hand_accuracy(exercise(problem_text(plate))).tolerance
    while True:
        slip = (drawing_slip if plate in PLATES else course_slip)(rng, plate)
        spoilt = student(slip)
        moves = (abs(spoilt.answers[n] - v) / tolerance[n] for n, v in honest.answers.items())
        if max(moves) >= 2 and _on_the_paper(spoilt.strokes, plate):
            step = step_of_slip(plate, slip) if plate in PLATES else slip[0].step.number
            return Work(plate, spoilt.strokes, printed_at, step)


def _on_the_paper(strokes, plate):
    page = exercise(problem_text(plate)).worksheets[plate].layout.page
    return all(0 < p.real < page.width and 0 < -p.imag < page.height for s in strokes for p in s)


def picture_of(drawn, seed, megapixels=None):
    """A JPEG, and the view that it was taken with. One in five is a scan."""
    rng = np.random.default_rng(seed)
    sheet = blank_sheet(drawn.plate, problem_text(drawn.plate))
    page = paper.drawn_on(sheet, drawn.strokes, rng)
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
        (result,) = mark_pictures(course, str(Path(folder, name)), Precision(0.1, 0.1))
        return result


def misregistration(content, view, course):
    """How far, at worst within the frame, the reader's place is from the true one, in mm."""
    seen = sight(course, np.asarray(Image.open(io.BytesIO(content)).convert("L"))).view
    left, top, right, bottom = seen.sheet.frame
    points = np.linspace(left, right, 21) + 1j * np.linspace(top, bottom, 21)[:, None]
    return float(np.abs(view.seen_at(seen.pixels(points)) - points).max())


class Trial(NamedTuple):
    """`off` is the misregistration, unless the picture was refused."""

    work: Work
    result: Result
    off: float | None


def trial(plate, seed, slipped, printed_at, megapixels=None):
    drawn = work(plate, seed, slipped, printed_at)
    content, view = picture_of(drawn, seed, megapixels)
    result = mark_picture(content, course_of(plate))
    off = None if result.error else misregistration(content, view, course_of(plate))
    return Trial(drawn, result, off)


def scan(strokes, plate="forces", ghosts=(), sheet=None, dpi=150):
    """A quick grey scan, for tests of one thing at a time. It is upright and fills the picture."""
    rng = np.random.default_rng(1)
    page = paper.drawn_on(sheet or blank_sheet(plate, problem_text(plate)), strokes, rng, ghosts)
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
