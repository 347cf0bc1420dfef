"""One page that needs no other file. All text from the compared files is escaped here."""

import base64
import hashlib
from collections.abc import Iterable, Sequence
from html import escape
from importlib.resources import files
from pathlib import Path
from string import Template

from graphics.backends.files import write_whole
from graphics.diff import summary
from graphics.diff.errors import FigureError
from graphics.diff.outlines import bounds, corners
from graphics.diff.report.pictures import Pictures, pictures_of
from graphics.diff.results import Box, Comparison, PlateDiff
from graphics.text.numbers import format_unit

_MOST_MARKS = 25
"""More boxes than this would hide the overlay."""


def write_report(comparison: Comparison, folder: Path) -> Path:
    page = folder / "index.html"
    content = render_report(comparison).encode(errors="replace")
    try:
        write_whole({page: content})
    except OSError as error:
        reason = "it is not a folder" if isinstance(error, FileExistsError) else error.strerror
        cure = "Choose a folder that you can write to and that has room"
        raise FigureError(folder, f"the report cannot be written ({reason})", cure) from None
    return page


def render_report(comparison: Comparison) -> str:
    script = _source("script.js")
    keys = {plate.name: f"plate-{index}" for index, plate in enumerate(comparison.plates, 1)}
    differing = [plate for plate in comparison.plates if plate.status != "same"]
    start = comparison.first_step(layout=False) or comparison.first_step()
    # The plate where the trouble begins comes first, since the rest usually follows from it.
    differing.sort(key=lambda plate: not (start and plate is start[0]))
    same = ", ".join(plate.name for plate in comparison.plates if plate.status == "same")
    several = len(comparison.plates) > 1
    index = "".join(
        f'<li><a href="#{keys[p.name]}">{escape(p.name)}</a> {escape(summary.tally(p))}</li>'
        for p in differing
    )
    return Template(_source("page.html")).substitute(
        style=_source("style.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        heading="No difference" if comparison.same else "What changed",
        old=escape(comparison.old),
        new=escape(comparison.new),
        verdict=escape(summary.verdict(comparison)),
        beginnings="<br>".join(map(escape, summary.beginnings(comparison))) if several else "",
        index=index if several else "",
        same=f"Same: {escape(same)}" if same else "",
        plates="\n".join(_section(plate, keys[plate.name]) for plate in differing),
    )


def _source(name: str) -> str:
    return files("graphics.diff.report").joinpath(name).read_text(encoding="utf-8")


def _section(plate: PlateDiff, key: str) -> str:
    pictures = pictures_of(plate)
    size = f'width="{pictures.width:.3f}" height="{pictures.height:.3f}"'
    boxes, boxed = _boxes(plate)
    template = "changed.html" if plate.status == "changed" else "single.html"
    return Template(_source(template)).substitute(
        key=key,
        name=escape(plate.name),
        tally=escape(summary.tally(plate)),
        side="new" if plate.new else "old",
        view=f"0 0 {pictures.width:.3f} {pictures.height:.3f}",
        ratio=f"{pictures.width / pictures.height:.4f}",
        images="".join(
            f'<image id="{key}-{view}" {size} href="{source}"/>'
            for view, source in pictures.sources.items()
        ),
        marks=_marks(boxes, pictures),
        boxed=boxed,
        first="".join(
            f'<p class="first"><b>{words[0].upper()}{words[1:]}.</b> {escape(caption)}</p>'
            for words, caption in summary.first_steps(plate)
        ),
        tables=_readings(plate) + _changes(plate) + _pixels(plate),
    )


def _boxes(plate: PlateDiff) -> tuple[list[Box], str]:
    """What to mark, and what to call it: each change, or if they are many, where they begin."""
    boxes = [change.box for change in plate.changes if change.box]
    boxes += [reading.box for reading in plate.readings]
    boxes += plate.pixels.regions[:_MOST_MARKS] if plate.pixels else []
    boxes = list(dict.fromkeys(boxes))
    if len(boxes) <= _MOST_MARKS:
        return boxes, "changes"
    first = plate.first_step(layout=False) or plate.first_step()
    step = first.number if first else 0
    begin = [c.box for c in plate.changes if c.box and c.step == step]
    begin += [reading.box for reading in plate.readings if reading.step == step]
    return [_around(begin or boxes)], f"step {step}" if step else "changes"


def _around(boxes: Sequence[Box]) -> Box:
    return bounds(corner for box in boxes for corner in corners(box))


def _marks(boxes: Sequence[Box], pictures: Pictures) -> str:
    margin = max(pictures.width, pictures.height) / 250
    return "".join(
        f'<rect x="{left - margin:.2f}" y="{top - margin:.2f}" rx="{margin:.2f}" '
        f'width="{right - left + 2 * margin:.2f}" height="{bottom - top + 2 * margin:.2f}"/>'
        for left, top, right, bottom in boxes
    )


def _readings(plate: PlateDiff) -> str:
    rows = []
    for reading in plate.readings:
        values = [cell.replace("-", "−") for cell in summary.reading_cells(reading)]
        unit = format_unit(reading.unit)
        rows.append(_row([reading.name, *values, unit, str(reading.step)], [reading.box]))
    return _table("Readings", ("Reading", "Old", "New", "Change", "Unit", "Step"), rows)


def _changes(plate: PlateDiff) -> str:
    rows = [
        _row(
            [
                ", ".join(change.name for change in group),
                group[0].kind,
                summary.detail(group[0]).replace(" mm", "\N{NO-BREAK SPACE}mm"),
                summary.where(group).removeprefix("steps ").removeprefix("step "),
            ],
            [change.box for change in group if change.box],
        )
        for group in summary.grouped(plate.changes)
    ]
    return _table("Elements", ("Element", "Change", "How", "Step"), rows)


def _pixels(plate: PlateDiff) -> str:
    if plate.pixels is None:
        return ""
    unit = plate.pixels.unit
    rows = [
        _row(
            [f"Place {n}", *(f"{round(a, 1):g}–{round(b, 1):g}" for a, b in (box[::2], box[1::2]))],
            [box],
        )
        for n, box in enumerate(plate.pixels.regions[:_MOST_MARKS], 1)
    ]
    words = f'<p class="first">{escape(summary.pixel_words(plate.pixels))}.</p>'
    return words + _table("Pixels", ("Place", f"x in {unit}", f"y in {unit}"), rows)


def _row(cells: Sequence[str], boxes: Sequence[Box]) -> str:
    name, *others = map(escape, cells)
    if boxes:
        box = " ".join(f"{edge:.2f}" for edge in _around(boxes))
        name = f'<button type="button" data-box="{box}">{name}</button>'
    return f'<tr><th scope="row">{name}</th>{"".join(f"<td>{c}</td>" for c in others)}</tr>'


def _table(title: str, heads: Iterable[str], rows: Sequence[str]) -> str:
    if not rows:
        return ""
    head = "".join(f'<th scope="col">{text}</th>' for text in heads)
    return (
        f'<h3>{title}</h3><div class="scroll"><table class="{title.lower()}">'
        f"<thead><tr>{head}</tr></thead><tbody>\n" + "\n".join(rows) + "</tbody></table></div>"
    )
