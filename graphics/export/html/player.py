"""The page that plays one sheet step by step."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from graphics.export.html.contents import INDEX, Contents, ListedReading
from graphics.export.html.markup import Html, fill, join, script_data, set_runs, source, tag
from graphics.export.svg import gaps_path, render_svg
from graphics.layout.style import RECEDED
from graphics.text.words import spell

_SCRIPTS = ("view.js", "targets.js", "highlight.js", "steps.js", "player.js")


def render_player(page: Contents, folder: Sequence[Contents] = ()) -> str:
    """`folder` lists the pages that are written with this one; without it, there are no links."""
    sheet = page.sheet
    main = [reading for reading in page.readings if reading.symbol]
    others = [reading for reading in page.readings if not reading.symbol]
    name = " ".join(filter(None, (spell(page.number), spell(page.title))))
    return fill(
        "player.html",
        page.words,
        lang=sheet.lang,
        name=" · ".join(filter(None, (name, spell(page.subject)))),
        number=set_runs(page.number),
        title=set_runs(page.title),
        navigation=_navigation(page, folder) if folder else "",
        drawing=Html(render_svg(sheet)),
        steps=join(_steps(page), "\n"),
        main_readings=join(map(_reading, main), "\n"),
        other_readings=join(map(_reading, others), "\n"),
        rays=join(_rays(page), "\n"),
        receded=f"{RECEDED}",
        gaps=script_data(_gaps(page)),
        sources=script_data(_sources(page)),
        style=Html(source("page.css", "player.css") + page.own_colours),
        script=source(*_SCRIPTS),
    )


def _gaps(page: Contents) -> dict[str, list[int]]:
    """Each ring of the light lines' clip path, with the first and the last step that has it.

    Gaps only open and merge, so a ring that is gone never returns. A whole path for each step
    would outweigh the drawing.
    """
    spans: dict[str, list[int]] = {}
    for step in page.steps:
        drawn = [element for element in page.sheet.elements if element.place.step <= step]
        for ring in gaps_path(replace(page.sheet, elements=drawn)).split("M")[1:]:
            spans.setdefault(f"M{ring}", [step, step])[1] = step
    return spans


def _sources(page: Contents) -> dict[int, list[str]]:
    """For each step, the names of the earlier elements that stay in full ink."""
    names = {}
    for step in page.steps:
        sheet = replace(page.sheet, current=step)
        earlier = (element for element in sheet.elements if 0 < element.place.step < step)
        names[step] = sorted({e.place.name for e in earlier if sheet.strength(e) == 1})
    return names


def _navigation(page: Contents, folder: Sequence[Contents]) -> Html:
    place = [other.file for other in folder].index(page.file)
    links = [tag("a", page.words["all-plates"], href=INDEX, class_="up")]
    for relation, key, index in (("prev", "previous", place - 1), ("next", "next", place + 1)):
        if 0 <= index < len(folder):
            other = folder[index]
            short = other.short_name
            hint = f"{page.words[f'{key}-plate']}: {short}, {spell(other.title)}"
            links.append(
                tag("a", short, href=other.address, rel=relation, title=hint, aria_label=hint)
            )
    return tag("nav", *links, aria_label=page.words["plates"])


def _steps(page: Contents) -> Iterator[Html]:
    captions = page.sheet.captions
    for step in page.steps:
        name = page.say("step", step=step, count=len(captions))
        yield tag(
            "li",
            tag("a", f"{step}", href=f"#step-{step}", aria_label=name),
            tag("p", set_runs(captions[step - 1])),
            id=f"step-{step}",
            data_number=step,
        )


def _reading(reading: ListedReading) -> Html:
    symbol = set_runs(reading.symbol) or reading.name
    content: list[str] = [tag("span", symbol, " = ", set_runs(reading.amount), class_="says")]
    if reading.where:
        content += [" ", tag("small", set_runs(reading.where))]
    return tag("li", _pointer(reading.name, *content), data_from=reading.step, title=reading.name)


def _rays(page: Contents) -> Iterator[Html]:
    for title, rays in page.rays:
        buttons = (
            tag(
                "li",
                _pointer(ray.link, tag("span", ray.numeral, class_="says")),
                data_from=ray.step,
            )
            for ray in rays
        )
        yield tag(
            "div",
            tag("h3", set_runs(title)),
            tag("ul", *buttons),
            role="group",
            aria_label=spell(title),
            data_from=min(ray.step for ray in rays),
        )


def _pointer(key: str, *content: str) -> Html:
    """A button that lights up a part of the drawing, once the script has enabled it."""
    return tag("button", *content, type="button", disabled="", data_points_at=key)
