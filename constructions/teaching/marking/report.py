"""The reports of `check`: a page for each piece of work, and the class's marks as a table."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path, PurePath

from constructions.captions import LANGUAGES, say
from constructions.inputs.variation import significant
from constructions.teaching.marking.feedback import plate_name, summary
from constructions.teaching.marking.results import VERDICTS, MarkedDrawing, Result
from constructions.teaching.worksheets.exercise import Exercise
from graphics import Role, Text
from graphics.export.files import WINDOWS_DEVICE
from graphics.export.html.markup import Html, fill, join, set_runs, source, tag
from graphics.export.svg import render_svg
from graphics.layout.elements import Element, Lettering, Place, Shape, Sheet
from graphics.layout.views import at_step, bare
from graphics.text.typeset import typeset
from graphics.text.words import Run, amount, plain, runs

_HERE = Path(__file__).parent
_COLUMNS = ("reading", "given", "expected", "tolerance", "verdict", "where")


def page_names(results: Sequence[Result]) -> list[str]:
    """A file name for each page. Students' files are often all called answers.csv."""
    names: list[str] = []
    taken = set()
    for result in results:
        path = PurePath(result.file)
        stem = (
            f"{path.parent.name}-{path.stem}"
            if path.stem.lower() == "answers" and path.parent.name
            else path.stem
        )
        stem = "".join(c if c.isalnum() or c in "-_" else "_" for c in stem)[:60] or "work"
        stem += f"-page-{result.page}" if result.page else ""
        name, count = stem, 1
        while name.casefold() in taken or WINDOWS_DEVICE.match(name):
            name = f"{stem}-{(count := count + 1)}"
        taken.add(name.casefold())
        names.append(f"{name}.html")
    return names


def marks_rows(results: Sequence[Result], pages: Sequence[str]) -> Iterator[Sequence[object]]:
    yield (
        "file",
        "student",
        "variant",
        "passed",
        *VERDICTS,
        "first_wrong",
        "plate",
        "step",
        "report",
        "error",
        "referred",
    )
    for result, page in zip(results, pages, strict=True):
        variant = result.exercise.variant if result.exercise else None
        counts = (result.tally[verdict] for verdict in VERDICTS)
        passed = "yes" if result.passed else "no"
        yield (
            result.name,
            result.student,
            variant,
            passed,
            *counts,
            result.first_wrong,
            *result.where().values(),
            page,
            result.error,
            "yes" if result.referred else "no",
        )


def page(result: Result, lang: str) -> str:
    def set_(words: Text) -> Html:
        return set_runs(runs(words, result.language(lang)))

    return fill(
        _HERE / "report.html",
        lang=lang,
        style=source("page.css", _HERE / "report.css"),
        title=" · ".join(filter(None, (result.student, result.name))),
        outcome="passed" if result.passed else "failed",
        summary=result.error or set_(summary(result)),
        feedback=join(tag("p", set_(words)) for words in result.feedback),
        figure=_figure(result, lang),
        table=_table(result, lang) if result.marks else "",
    )


def notice(result: Result, message: str, lang: str) -> str:
    """Takes the place of a page that could not be made, so that no older one stays."""
    return page(Result(result.file, student=result.student, error=message, page=result.page), lang)


def _table(result: Result, lang: str) -> Html:
    assert result.exercise
    rows = []
    for name, mark in result.marks.items():
        reading = result.exercise.solution.readings[name]
        numbers: Sequence[float | None] = (
            mark.given,
            mark.expected,
            significant(mark.tolerance, 2),
        )
        if result.discreet:
            numbers = (mark.given, None, None)
        cells = [
            set_runs(runs(amount(n, reading.unit), lang)) if n is not None else "" for n in numbers
        ]
        where = plain(plate_name(result, reading), lang)
        cells = [*cells, plain(say(f"marking.{mark.verdict}"), lang), where]
        rows.append(
            tag(
                "tr",
                tag("th", name, scope="row"),
                *(tag("td", cell) for cell in cells),
                class_=mark.verdict,
            )
        )
    head = tag(
        "tr", *(tag("th", plain(say(f"marking.{key}"), lang), scope="col") for key in _COLUMNS)
    )
    return tag("table", tag("thead", head), tag("tbody", *rows))


def _figure(result: Result, lang: str) -> Html:
    """The drawing marked up; for answers, the solution up to the first wrong reading."""
    if result.exercise and result.drawing:
        key = say("picture.key" if result.photograph else "drawing.key")
        drawn = _on_its_sheet(result.exercise, result.drawing, result.photograph, result.discreet)
        return tag("figure", drawn, tag("figcaption", plain(key, lang)))
    if result.exercise is None or result.first_wrong is None or result.discreet:
        return Html()
    step = result.exercise.solution.readings[result.first_wrong].step
    picture = _step_picture(result.exercise, step.plate, step.number, lang)
    attribute = f'data-reading="{result.first_wrong}"'
    marked = Html(picture.replace(attribute, f'{attribute} data-wrong=""'))
    return tag("figure", marked, tag("figcaption", plain(say("marking.figure"), lang)))


def _on_its_sheet(
    exercise: Exercise, drawing: MarkedDrawing, photograph: bytes | None, discreet: bool
) -> Html:
    """Made from our own print and the strokes that were found, so nothing of the file gets in."""
    sheet = drawing.sheet
    if not photograph:
        lang = sheet.lang if sheet.lang in LANGUAGES else "en"
        sheet = replace(exercise, lang=lang).printed(drawing.plate)
    drawn = Html(render_svg(_marked_up(drawing, bool(photograph), discreet)))
    if sheet.placements != drawing.sheet.placements:  # its print is of another layout
        return drawn
    kind, content = ("jpeg", photograph) if photograph else ("svg+xml", sheet.as_svg())
    picture = Html(f'<img alt="" src="data:image/{kind};base64,{b64encode(content).decode()}">')
    return tag("div", picture, drawn, class_="photograph")


def _marked_up(drawing: MarkedDrawing, over_picture: bool, discreet: bool) -> Sheet:
    findings = [*drawing.faults, *drawing.doubts]
    # On a picture the short strokes are handwriting, which must stay legible.
    other = [(a, b) for a, b in drawing.other if not over_picture or abs(b - a) > 5]
    layers = (
        ("other", Role.LOAD if over_picture else Role.RAY, other),
        ("recognised", Role.FUNICULAR, drawing.recognised),
        ("surplus", Role.DOTTED, drawing.surplus),
        ("fault", Role.READING, [] if discreet else [fault.where for fault in findings]),
    )
    shapes: list[Element] = [
        Shape(
            Place(name, "marking", 0),
            role,
            "strokes",
            [end.conjugate() for ends in strokes for end in ends],
        )
        for name, role, strokes in layers
        if strokes
    ]
    for number, fault in enumerate(findings, 1):
        middle, place = sum(fault.where).conjugate() / 2, Place(f"fault.{number}", "marking", 0)
        shapes.append(Shape(place, Role.ACCENT, "circle", (middle, middle + 3.5)))
        shapes.append(
            Lettering(
                place.detail("label"),
                typeset((Run(f"{number}", "bold"),), 3.5),
                middle + 3 - 3j,
                Role.READING,
            )
        )
    return Sheet(drawing.plate, "", "en", *drawing.sheet.size, shapes, ())


@lru_cache(maxsize=32)
def _step_picture(exercise: Exercise, plate: str, step: int, lang: str) -> str:
    return render_svg(at_step(_sheet(exercise, plate, lang), step))


@lru_cache(maxsize=16)
def _sheet(exercise: Exercise, plate: str, lang: str) -> Sheet:
    return bare(exercise.solution.plates[plate].sheet(lang))
