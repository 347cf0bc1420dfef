"""The simulated student's work on the worksheets of random problems, and what the marking says."""

import csv
import json
import re
import tempfile
from contextlib import suppress
from functools import cache
from html import escape, unescape
from itertools import pairwise
from pathlib import Path

from constructions.loading import examples
from constructions.teaching.marking.strokes.drawn_sheets import mark_drawing, mark_svg_drawing
from constructions.teaching.marking.strokes.ink import Ink, Precision
from constructions.teaching.worksheets.assignment import Assignment
from graphics.export.formats import render
from graphics.text.words import plain
from tests.support.student import MISTAKES, CannotDraw, NoChance, do_sheet, random_problem

PENCIL = Precision(0.1, 0.1)
_ROOT = tempfile.TemporaryDirectory()
_RULED = {"beam": "bde", "stress": "b", "section-1": "bd", "section-2": "bd", "section-3": "b"}
_RULED |= {"forces": "bc", "cable": "b", "truss": "bd", "abb-07": "c"}
"""The parts whose lengths are laid off by ruler, and not taken from the print."""


def kind_of(plate):
    return "burgdorfer" if plate == "abb-07" else plate.partition("-")[0]


def sheets_of(kind, seed=None):
    """The folder of a random problem's worksheets; without a seed, of the example's."""
    text = examples()[kind].read_text("utf-8") if seed is None else random_problem(kind, seed)
    return sheets_for(text)


@cache
def sheets_for(text):
    """As `culmann worksheet` writes them, but without the slow PDFs."""
    folder = Path(tempfile.mkdtemp(dir=_ROOT.name))
    (folder / "problem.toml").write_text(text, encoding="utf-8")
    exercise, rows = Assignment(str(folder)).exercise("", "", ""), [("reading", "plate")]
    for plate in exercise.worksheets.keys() & MISTAKES.keys():
        worksheet = exercise.worksheets[plate]
        for name, sheet in zip(
            ("sheet", "solution"), worksheet.sheets(exercise.facts), strict=True
        ):
            (folder / f"{plate}.{name}.svg").write_bytes(render(sheet, "svg"))
        rows += [(reading.name, plate) for reading in worksheet.asked]
    with (folder / "answers.csv").open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(rows)
    return folder


@cache
def course_in(folder):
    return Assignment(str(folder))


def on_a_shrunk_print(folder, plate, share):
    """To the student, a true ruler makes everything too long for such a page."""
    other = Path(tempfile.mkdtemp(dir=_ROOT.name))
    for name in ("problem.toml", "answers.csv"):
        (other / name).write_bytes((folder / name).read_bytes())

    def enlarged(found):
        parts = json.loads(unescape(found[1]))
        for name in parts.keys() & set(_RULED[plate]):
            across = 1 if (plate, name) == ("beam", "d") else share  # the span is on the print
            parts[name][:2] = parts[name][0] * across, parts[name][1] * share
        return f'data-parts="{escape(json.dumps(parts))}"'

    text = (folder / f"{plate}.sheet.svg").read_text("utf-8")
    text = re.sub(r'data-parts="([^"]*)"', enlarged, text)
    (other / f"{plate}.sheet.svg").write_text(text, encoding="utf-8")
    return other


def attempt(folder, plate, seed, hand="ordinary", mistake=None):
    """None where the student finds no route on this sheet, or no chance for the mistake."""
    with suppress(CannotDraw, NoChance):
        return do_sheet(folder, plate, seed, hand, mistake)
    return None


def strokes_of(work):
    """In mm with y upward. A circle is a chain of short strokes."""
    strokes = [(complex(*s.start).conjugate(), complex(*s.end).conjugate()) for s in work.strokes]
    for centre, radius, _ in work.circles:
        count = 16 + round(3 * radius)
        rim = (
            complex(*centre).conjugate() + radius * 1j ** (4 * k / count) for k in range(count + 1)
        )
        strokes += pairwise(rim)
    return strokes


def mark_text(folder, svg):
    path = Path(_ROOT.name, "work.svg")
    path.write_text(svg, encoding="utf-8")
    return mark_svg_drawing(course_in(folder), str(path), PENCIL)


def mark_strokes(folder, plate, strokes, ink=Ink):
    exercise = course_in(folder).exercise("", "", "")
    return mark_drawing("work", exercise, exercise.stored[plate], ink(strokes), PENCIL)


def outcome(result):
    if result.error or result.referred:
        return "refused" if result.error else "referred"
    return "passed" if result.passed else "failed"


def said(result, lang="en"):
    return " ".join(plain(words, lang) for words in result.feedback)
