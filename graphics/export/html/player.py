"""The page that plays one sheet step by step."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from graphics.export.html.contents import INDEX, Contents, ListedReading
from graphics.export.html.live.scene import LiveScene
from graphics.export.html.live.state import state
from graphics.export.html.markup import Html, bundle, fill, join, script_data, set_runs, source, tag
from graphics.export.svg import gaps_path, render_svg
from graphics.layout.style import RECEDED
from graphics.text.words import Words, amount, runs, spell


def render_player(page: Contents, folder: Sequence[Contents] = ()) -> str:
    """`folder` lists the pages that are written with this one; without it, there are no links."""
    sheet = page.sheet
    main = [reading for reading in page.readings if reading.symbol]
    others = [reading for reading in page.readings if not reading.symbol]
    name = " ".join(filter(None, (spell(page.number), spell(page.title))))
    scene = LiveScene.of(page)

    def say(words: Words) -> Html:
        return scene.wording.html(words) if scene else set_runs(runs(words, sheet.lang))

    steps = join(_steps(page, say), "\n")
    lists = [join((_reading(page, r, say) for r in listed), "\n") for listed in (main, others)]
    data = state(page.plate) | (scene.data() if scene else {})
    styles = source("page.css", "player.css", *["live/live.css"] * bool(scene))
    return fill(
        "player.html",
        page.words,
        lang=sheet.lang,
        name=" · ".join(filter(None, (name, spell(page.subject)))),
        number=set_runs(page.number),
        title=set_runs(page.title),
        navigation=_navigation(page, folder) if folder else "",
        drawing=Html(render_svg(sheet, scene.wording.glyphs if scene else ())),
        introduction=page.words["live-introduction" if scene else "introduction"],
        live_tools=fill("live/tools.html", page.words) if scene else "",
        live_keys=fill("live/keys.html", page.words) if scene else "",
        steps=steps,
        main_readings=lists[0],
        other_readings=lists[1],
        rays=join(_rays(page), "\n"),
        receded=f"{RECEDED}",
        gaps=script_data(_gaps(page)),
        sources=script_data(_sources(page)),
        record=script_data(data),
        style=Html(styles + page.own_colours),
        script=bundle("live/start.js" if scene else "start.js"),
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


def _steps(page: Contents, say: Callable[[Words], Html]) -> Iterator[Html]:
    captions = page.sheet.captions
    for step in page.steps:
        name = page.say("step", step=step, count=len(captions))
        yield tag(
            "li",
            tag("a", f"{step}", href=f"#step-{step}", aria_label=name),
            tag("p", say(page.plate.steps[step - 1].caption)),
            id=f"step-{step}",
            data_number=step,
        )


def _reading(page: Contents, reading: ListedReading, say: Callable[[Words], Html]) -> Html:
    taken = page.plate.record.readings[reading.name]
    symbol = say(taken.symbol or "") or reading.name
    content: list[str] = [tag("span", symbol, " = ", say(amount(taken, taken.unit)), class_="says")]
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
