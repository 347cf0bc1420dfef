"""Seeded simulated work, and how the checker does on it. The tests run a share of the benchmark."""

import random
import tempfile
from collections import Counter
from functools import cache
from pathlib import Path

import numpy as np

from constructions.teaching.marking.strokes.drawn_sheets import mark_svg_drawing
from constructions.teaching.marking.strokes.ink import Precision
from constructions.teaching.marking.tolerances import hand_accuracy
from constructions.teaching.marking.verdicts import judge
from constructions.teaching.worksheets.assignment import Assignment
from graphics import Reading
from graphics.record.nodes import Angle, Length, Line, Point
from tests.support.draughtsman import PLATES, Draughtsman, exercise

POLYGONS = {
    "abb-07": {"c": 8},
    "abb-08": {"a": 8, "c": 8},
    "abb-09": {"a": 4, "a2": 4, "e": 8, "c": 4, "c2": 4},
}
FUNICULARS = {
    "abb-07": {"d": 8, "e": 8},
    "abb-08": {"b": 8, "d": 8},
    "abb-09": {"b": 4, "b2": 4, "f": 8, "d": 4, "d2": 4},
}
READING_SLIPS = {"sign": -1, "ten": 10, "tenth": 0.1, "half": 0.5, "a quarter more": 1.25}


@cache
def tolerance():
    return hand_accuracy(exercise()).tolerance


@cache
def course():
    return Assignment("burgdorfer")


def marks_of(sheets):
    return judge(exercise().solution.board, tolerance(), sheets)


def passes(marks):
    return all(mark.verdict == "right" for mark in marks.values())


def step_of(name):
    return exercise().solution.readings[name].step


def drawing_slip(rng, plate, kinds=("left out", "length", "askew", "corner")):
    kind = rng.choice(kinds)
    part, count = rng.choice(
        list((POLYGONS if kind in ("left out", "length", "no ray") else FUNICULARS)[plate].items())
    )
    size = {
        "length": rng.choice([-1, 0.5, 2]),
        "askew": rng.choice([-1, 1]) * rng.uniform(5, 12),
        "corner": rng.choice([-4, 4]),
    }
    return kind, part, rng.randrange(kind == "askew", count), size.get(kind, 0)


def whole_course(count, seed, slips=None):
    """Answers to all nine plates, each student going on with their own values throughout.

    The record is run by a hand unlike the checker's: errors are uniform, points stray along one
    random direction, and every reading is rounded to three digits.
    """
    rng, placed = (
        np.random.default_rng(seed),
        {p: at for name in exercise().worksheets for p, at in exercise().placements(name).items()},
    )

    def uniform(deviation):
        return rng.uniform(-1, 1, count) * deviation * 3**0.5

    def hand(node, value):
        if isinstance(node, Reading):
            factors = np.array([f if name == node.name else 1 for name, f in slips]) if slips else 1
            return np.array([float(f"{v:.3g}") for v in np.broadcast_to(value * factors, count)])
        if isinstance(node, Angle):
            return value + uniform(0.1)
        if isinstance(node, Length):
            across, upright, _ = placed[node.part]
            return value + uniform(0.1) * (upright if abs(node.direction.imag) > 0.99 else across)
        if node.step.given:
            return value
        if isinstance(node, Point):
            off = uniform(0.14) * np.exp(1j * rng.uniform(0, np.pi, count))
            return (
                value
                + off.real * placed[node.part].across
                + 1j * off.imag * placed[node.part].upright
            )
        if (
            isinstance(node, Line)
            and node.operation.__name__ != "join"
            and len(set(placed[node.part][:2])) == 1
        ):
            return value[0], value[1] * np.exp(1j * np.radians(uniform(0.1)))
        return value

    values = exercise().solution.board.replay(hand=hand)
    names = asked()
    return [{name: float(values[name][k]) for name in names} for k in range(count)]


def asked():
    wanted = {reading.name for sheet in exercise().worksheets.values() for reading in sheet.asked}
    return [name for name in exercise().solution.readings if name in wanted]


def score_slips(honest, slipped, causes):
    """Of the slips that move an answer by twice its tolerance: caught, and rightly placed."""
    tally = Counter()
    for clean, sheet, marks, cause in zip(honest, slipped, marks_of(slipped), causes, strict=True):
        moved = [
            name for name in marks if abs(sheet[name] - clean[name]) > 1e-9 * tolerance()[name]
        ]
        if any(abs(sheet[name] - clean[name]) >= 2 * tolerance()[name] for name in moved):
            first = next((name for name, mark in marks.items() if mark.verdict == "wrong"), None)
            tally["gross"] += 1
            tally["caught"] += not passes(marks)
            tally["placed"] += first is not None and step_of(first) == step_of(cause or moved[0])
    return tally


def answers_to_the_whole_course(count, seed=1):
    rng = random.Random(seed)
    slips = [(rng.choice(asked()), rng.choice(list(READING_SLIPS.values()))) for _ in range(count)]
    honest = whole_course(count, seed)
    tally = score_slips(honest, whole_course(count, seed, slips), [name for name, _ in slips])
    return tally + Counter(honest=count, passed=sum(map(passes, marks_of(honest))))


def answers_from_the_draughtsman(count, seed=1):
    rng = random.Random(seed)
    plates = [PLATES[k % 3] for k in range(count)]
    honest = [Draughtsman(seed + k, plate).answers for k, plate in enumerate(plates)]
    slipped = [
        Draughtsman(seed + k, p, slip=drawing_slip(rng, p)).answers for k, p in enumerate(plates)
    ]
    tally = score_slips(honest, slipped, [None] * count)
    return tally + Counter(honest=count, passed=sum(map(passes, marks_of(honest))))


def mark_svg(text):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "work.svg")
        path.write_text(text, encoding="utf-8")
        return mark_svg_drawing(course(), str(path), Precision(0.1, 0.1))


def step_of_slip(plate, slip):
    """The step in which the part with the slip is begun."""
    return (
        exercise()
        .solution.plates[plate]
        .parts[slip[1] if slip[0] in ("left out", "length") else slip[1][0]]
        .step.number
    )


def drawings_from_the_draughtsman(count, seed=1, log=lambda *_: None):
    """Each student has poles and starts of their own."""
    rng, tally = random.Random(seed), Counter()
    for k in range(count):
        plate = PLATES[k % 3]
        result = mark_svg(Draughtsman(seed + k, plate, own_poles=True).svg())
        tally.update(honest=1, passed=result.passed)
        if not result.passed:
            log(seed + k, plate, None, result)
        for _ in range(20):
            slip = drawing_slip(rng, plate)
            clean, spoilt = (
                Draughtsman(seed + k, plate, slip=s, own_poles=True) for s in (None, slip)
            )
            if any(
                abs(spoilt.answers[n] - v) >= 2 * tolerance()[n] for n, v in clean.answers.items()
            ):
                result = mark_svg(spoilt.svg())
                placed = result.where()["step"] == step_of_slip(plate, slip)
                tally.update(gross=1, caught=not result.passed, placed=placed)
                if not placed:
                    log(seed + k, plate, slip, result)
                break
    return tally
