"""The players of several sheets, and the index page that ties them together."""

from collections.abc import Sequence

from graphics.export.html.contents import INDEX, Contents, ListedReading
from graphics.export.html.markup import Html, fill, join, set_runs, source, tag
from graphics.export.html.player import render_player
from graphics.export.html.preview import preview
from graphics.text.words import spell


def render_folder(pages: Sequence[Contents]) -> dict[str, bytes]:
    """By file name. The pages link to each other, so they belong in one folder."""
    files = {page.file: render_player(page, pages) for page in pages} | {INDEX: _index(pages)}
    return {name: text.encode() for name, text in files.items()}


def _index(pages: Sequence[Contents]) -> str:
    first = pages[0]
    return fill(
        "index.html",
        first.words,
        lang=first.sheet.lang,
        name=spell(first.subject) or first.words["plates"],
        subject=set_runs(first.subject) or first.words["plates"],
        source=set_runs(first.source),
        plates=join(map(_entry, pages), "\n"),
        style=Html(source("page.css", "index.css") + first.own_colours),
    )


def _entry(page: Contents) -> Html:
    title = tag(
        "h2", tag("span", set_runs(page.number), class_="number"), " ", set_runs(page.title)
    )
    count = page.say("step-count", count=len(page.steps))
    readings = (_reading(page, reading) for reading in page.readings if reading.symbol)
    return tag(
        "li",
        tag("a", tag("div", preview(page.sheet), class_="preview"), title, href=page.address),
        tag("p", count),
        tag("ul", *readings),
    )


def _reading(page: Contents, reading: ListedReading) -> Html:
    says = tag("span", set_runs(reading.symbol), " = ", set_runs(reading.amount), class_="says")
    where = (
        tag("small", set_runs(reading.where), title=spell(reading.where)) if reading.where else ""
    )
    return tag("li", tag("a", says, " ", where, href=f"{page.address}#step-{reading.step}"))
