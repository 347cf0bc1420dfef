"""Seeded simulated pictures of pencil work, and how the checker does on them."""

import random
from functools import cache
from typing import NamedTuple

import numpy as np

from constructions.marking.course import Course
from constructions.marking.tolerances import hand_accuracy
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
    return Course("burgdorfer" if plate in PLATES else plate.partition("-")[0])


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
    return camera.saved(picture, quality=int(rng.integers(60, 93))), view
